# Windows, symmetric and periodic, and the lobes of their spectra.
version: 1
shared:
  fixed: &fixed
    - windows.boxcar
    - windows.bartlett
    - windows.triang
    - windows.barthann
    - windows.cosine
    - windows.hann
    - windows.hamming
    - windows.blackman
    - windows.blackmanharris
    - windows.nuttall
    - windows.flattop
    - windows.lanczos
    - windows.tukey
  usual-lengths: &usual-lengths [[15, true], [32, true], [15, false], [32, false]]
  tiny-lengths: &tiny-lengths {M: [0, 1, 2, 3], sym: [true, false]}
cases:
  - id: window
    sweep: {op: *fixed, "M,sym": *usual-lengths}
    catches: A window divided by N instead of N - 1, or the symmetric one given for the periodic one.
  - id: window-tiny
    sweep: {op: *fixed, M: [0, 1, 2, 3], sym: [true, false]}
    tags: [tiny]
    catches: Division by M - 1 = 0, and a dropped middle or last point.
  - id: window-long
    sweep: {op: *fixed, "M,sym": [[257, true], [200, false]]}
    tags: [long]
  - id: window-very-long
    sweep: {"op,M,sym": [[windows.hann, 4096, false], [windows.blackman, 2049, true], [windows.hamming, 1025, true]]}
    tags: [long]
    catches: An angle that is accumulated or rotated step by step, and a table of fixed size.
  - id: window-single-precision
    dtype: float32
    args: {M: 21}
    sweep: {op: *fixed}

  - {id: kaiser, op: windows.kaiser, sweep: {beta: [0, 0.4, 3.7, 8.6, 14], "M,sym": *usual-lengths}}
  - {id: kaiser-tiny, op: windows.kaiser, args: {beta: 5}, sweep: *tiny-lengths, tags: [tiny]}
  - id: kaiser-steep
    op: windows.kaiser
    sweep: {beta: [25, 38.5, 100, 700, 750], M: [21, 64]}
    tags: [extreme]
    catches: A Bessel series of fixed length, and I0(beta) overflowing although the quotient is at most 1.
  - {id: kaiser-long, op: windows.kaiser, args: {M: 513, beta: 9.25}, tags: [long]}
  - {id: kaiser-single-precision, op: windows.kaiser, dtype: float32, args: {M: 25}, sweep: {beta: [2, 9]}}

  - {id: tukey, op: windows.tukey, sweep: {alpha: [0, 0.25, 0.4, 0.9, 1], "M,sym": *usual-lengths}}
  - id: tukey-slight-taper
    op: windows.tukey
    sweep: {"M,alpha": [[101, 0.05], [400, 0.013], [1000, 0.0031], [32, 1e-9], [33, 0.999999]]}
    tags: [extreme]
    catches: A right-hand taper whose angle is the difference of two large numbers.
  - {id: tukey-out-of-range, op: windows.tukey, args: {M: 9}, sweep: {alpha: [-0.5, 1.5]}, expect: either}

  - {id: gaussian, op: windows.gaussian, sweep: {std: [0.3, 2.5, 7, 1e6], "M,sym": *usual-lengths}}
  - {id: gaussian-tiny, op: windows.gaussian, args: {std: 0.8}, sweep: *tiny-lengths, tags: [tiny]}
  - {id: gaussian-underflow, op: windows.gaussian, args: {M: 129, std: 1.1}, tags: [extreme]}

  - {id: chebwin, op: windows.chebwin, sweep: {at: [25, 50, 80, 120], "M,sym": *usual-lengths}}
  - {id: chebwin-tiny, op: windows.chebwin, args: {at: 60}, sweep: *tiny-lengths, tags: [tiny]}
  - id: chebwin-long
    op: windows.chebwin
    sweep: {"M,at": [[7, 200], [101, 45], [128, 100], [255, 60], [300, 180]]}
    tags: [long]
    catches: The Chebyshev polynomial evaluated from an argument that is 1 to most of its digits.

  - id: general-hamming
    op: windows.general_hamming
    sweep: {alpha: [0.5, 0.53836, 0.75], "M,sym": *usual-lengths}
  - {id: general-hamming-tiny, op: windows.general_hamming, args: {alpha: 0.6}, sweep: *tiny-lengths, tags: [tiny]}
  - id: general-cosine
    op: windows.general_cosine
    sweep:
      a:
        - [1]
        - [1, 1.942604, 1.340318, 0.440811, 0.043097]
        - [0.27105140069342, 0.43329793923448, 0.21812299954311, 0.06592544638803, 0.01081174209837, 0.00077658482522, 0.00001388721735]
        - [-3e-9, 0, 2e-9]
      "M,sym": *usual-lengths
    catches: Signs that do not alternate, and a sum that stops after a few terms or at a zero.
  - {id: general-cosine-tiny, op: windows.general_cosine, args: {a: [0.5, 0.3, 0.2]}, sweep: *tiny-lengths, tags: [tiny]}

  - id: lanczos-to-a-power
    op: windows.lanczos
    sweep: {power: [0.5, 2, 3.5], "M,sym": [[15, true], [16, false]]}
    catches: A window that is 1/2 at its centre, and a root of the rounding error at its ends.

  - id: window-invalid
    sweep: {op: *fixed, M: [-1, 7.5]}
    expect: refusal
    tags: [invalid]
  - {id: kaiser-invalid, op: windows.kaiser, args: {beta: 5}, sweep: &bad {M: [-1, 7.5]}, expect: refusal, tags: [invalid]}
  - {id: gaussian-invalid, op: windows.gaussian, args: {std: 2}, sweep: *bad, expect: refusal, tags: [invalid]}
  - {id: chebwin-invalid, op: windows.chebwin, args: {at: 60}, sweep: *bad, expect: refusal, tags: [invalid]}
  - {id: general-hamming-invalid, op: windows.general_hamming, args: {alpha: 0.6}, sweep: *bad, expect: refusal, tags: [invalid]}
  - {id: general-cosine-invalid, op: windows.general_cosine, args: {a: [1, 1]}, sweep: *bad, expect: refusal, tags: [invalid]}

  - id: lobes
    op: window_lobes
    sweep:
      w:
        - {design: windows.boxcar, M: 8}
        - {design: windows.bartlett, M: 21}
        - {design: windows.hann, M: 24, sym: false}
        - {design: windows.hamming, M: 25, times: -1e-9}
        - {design: windows.kaiser, M: 20, beta: 12}
        - {design: windows.chebwin, M: 21, at: 70}
        - {design: windows.flattop, M: 31}
        - [1, 3, 4, 4, 3.5, 2]
    catches: A main lobe that ends at a ripple of a flat top, and a peak read off a coarse grid.
  - {id: lobes-in-hertz, op: window_lobes, args: {w: {design: windows.blackman, M: 16}, fs: 48000}}
  - {id: lobes-invalid, op: window_lobes, sweep: {w: [[], [1], [1, 2, 1], [1, -1]]}, expect: refusal, tags: [invalid]}
