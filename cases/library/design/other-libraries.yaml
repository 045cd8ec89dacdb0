# Inputs on which libraries other than scipy have gone wrong, and the options that only they can be given.
version: 1
cases:
  - id: cheby2-deep-in-single-precision
    op: cheby2
    dtype: float32
    args: {N: 4, Wn: 0.2, output: sos}
    sweep: {rs: [60, 80, 100]}
    catches: a prototype that subtracts nearly equal numbers, and ends in NaN
  - id: ellip-converged
    op: ellip
    args: {rp: 1, rs: 60, Wn: 0.2, output: zpk}
    sweep: {N: [4, 20]}
    catches: a search for the modulus that stops early
  - id: butter-stop-by-its-short-name
    op: butter
    args: {N: 2, Wn: [0.2, 0.4], btype: stop}
    catches: a band-stop transform with the wrong gain
  - id: firwin-unscaled-low-pass
    op: firwin
    args: {cutoff: 0.3, scale: false}
    sweep: {numtaps: [20, 31], window: [hann, blackmanharris, [kaiser, 6]]}
    catches: a wrong gain, which scaling would hide
  - id: filtfilt-padded-by-three-orders
    op: filtfilt
    args: {x: {signal: noise, length: 200, seed: 1}}
    sweep:
      "ba,padlen":
        - [{design: butter, N: 2, Wn: 0.2}, 6]
        - [{design: cheby1, N: 5, rp: 1, Wn: 0.4}, 15]
        - [[[1, 2, 3, 4], [2]], 9]
    catches: a wrong initial state, at the padding that MATLAB and Octave use
