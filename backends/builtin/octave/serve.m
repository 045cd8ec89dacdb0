% Calls functions for session.py, which describes the messages.
1;

function values = take (count)
  values = zeros (0, 1);
  if (count > 0)
    values = fread (stdin, count, "double");
  endif
endfunction

function value = receive (classes)
  head = take (3);
  if (isempty (head))
    exit ();
  endif
  shape = take (head(3))';
  value = reshape (take (prod (shape)), shape);
  if (head(2))
    value = complex (value, reshape (take (prod (shape)), shape));
  endif
  value = feval (classes{head(1) + 1}, value);
endfunction

function send (classes, value)
  head = [find(strcmp (classes, class (value))) - 1, iscomplex(value), ndims(value), size(value)];
  numbers = double (value(:));
  fwrite (stdout, [head'; real(numbers)], "double");
  if (iscomplex (value))
    fwrite (stdout, imag (numbers), "double");
  endif
endfunction

classes = argv ();
crash_dumps_octave_core (false);
while (true)
  counts = receive (classes);
  repeat = isempty (counts);
  if (! repeat)
    name = receive (classes);
    inputs = cell (1, counts(1));
    for index = 1:counts(1)
      inputs{index} = receive (classes);
    endfor
    wanted = counts(2);
  endif
  outputs = cell (1, wanted);
  failed = false;
  try
    [outputs{:}] = feval (name, inputs{:});
  catch failure
    outputs = {failure.message};
    failed = true;
  end_try_catch
  printf ("\n@octave %d\n", failed);
  if (failed || (wanted && ! repeat))
    cellfun (@(value) send (classes, value), outputs);
  endif
  fflush (stdout);
endwhile
