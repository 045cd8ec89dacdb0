# Minimum phase, and the relations that hold for every causal filter.
version: 1
shared:
  equiripple: &equiripple {design: remez, numtaps: 15, bands: [0, 0.15, 0.27, 0.5], desired: [1, 0]}
cases:
  - id: minimum-phase
    op: minimum_phase
    sweep:
      h:
        - *equiripple
        - {design: firwin, numtaps: 21, cutoff: 0.37}
        - {design: firwin, numtaps: 12, cutoff: 0.43}
        - {design: firwin, numtaps: 15, cutoff: 0.55, pass_zero: false, times: -1e-9}
        - [1, 2, 1]
      half: [true, false]
      n_fft: [null, 32768]
    catches: A maximum-phase filter, the wrong number of taps, and the logarithm of a zero on the circle.
  - id: minimum-phase-off-the-circle
    op: minimum_phase
    sweep:
      h: [[2, -5, 2], [1, 4, 9, 4, 1], [3e80, -1e80, 9e80, -1e80, 3e80], [0, 1, 3, 1, 0], [0, 0, 1, 0, 0]]
      half: [true, false]
    catches: A floor under the magnitude that biases a spectrum with no zero, where the transform is exact.
  - id: minimum-phase-transform-size
    op: minimum_phase
    args: {h: [1, -2, 7, -2, 1]}
    sweep: {n_fft: [16, 33, 100, 1001]}
    catches: A cepstrum that is folded wrongly at an odd or a short length.
  - id: minimum-phase-hilbert
    op: minimum_phase
    args: {method: hilbert}
    sweep:
      h:
        - *equiripple
        - {design: remez, numtaps: 21, bands: [0, 0.25, 0.33, 0.5], desired: [0, 1], weight: [10, 1]}
        - {design: firwin, numtaps: 13, cutoff: 0.4}
      n_fft: [null, 65536]
  - id: minimum-phase-invalid
    op: minimum_phase
    sweep:
      "h,method,n_fft,half":
        - [[1], homomorphic, null, true]
        - [[[1, 2, 1], [1, 2, 1]], homomorphic, null, true]
        - [["1j", 2, "1j"], homomorphic, null, true]
        - [[1, 3, 1], cepstral, null, true]
        - [[1, 2, 5, 2, 1], homomorphic, 4, true]
        - [[0.25, 0.5, 0.25], hilbert, null, false]
    expect: refusal
    tags: [invalid]

  - id: even-odd-parts
    op: even_odd_parts
    sweep: {h: [[3], [1, -2], [0, 0, 1], [1e-300, 0.7, -1e300], {signal: noise, length: 32, seed: 1}]}
    catches: h[0] halved in the even part, or left in the odd part.
  - {id: even-odd-parts-invalid, op: even_odd_parts, sweep: {h: [[], [[1, 2], [3, 4]]]}, expect: refusal, tags: [invalid]}
  - id: causal-from-even
    op: causal_from_even
    sweep: {even: [[3], [-1, 1, -1], [0.5, 0, 0, 0, 0.5], {design: firwin, numtaps: 21, cutoff: 0.3}]}
    catches: h[0] doubled like the rest.
  - {id: causal-from-even-invalid, op: causal_from_even, sweep: {even: [[], [1, 1], [1, 2, 3]]}, expect: refusal, tags: [invalid]}
  - id: causal-from-odd
    op: causal_from_odd
    sweep: {odd: [[0], [1, 0, -1], [-0.1, 0.35, 0, -0.35, 0.1]], h0: [0, -2.5]}
  - {id: causal-from-odd-invalid, op: causal_from_odd, args: {h0: 1}, sweep: {odd: [[-1, 1], [1, 0, 1], [-1, 2, 1]]}, expect: refusal, tags: [invalid]}
  - id: causal-from-real
    op: causal_from_real
    sweep:
      "num,den":
        - [[1, 0.5, -0.25], 1]
        - [[1, 0.9], [1.81, 1.8]]
        - [[1], [2, 1]]
        - [[1, 2, 3], [3, 1, 1]]
        - [[0.3, -1, 0.2, 0.7], [-5, 3]]
        - [[1e-40, 2e-40], [4e20, -1e20, 2e20, 0.5e20]]
        - [[1, -0.999], [1.998001, -1.998]]
        - [[1, 1], [2, 0.5, 0]]
    catches: The poles outside the circle taken for the causal ones, and an imaginary part of the wrong sign.
  - id: causal-from-real-invalid
    op: causal_from_real
    args: {num: [1]}
    sweep: {den: [[0], [1, 1], [1, 2], [1, 0, 1]]}
    expect: refusal
    tags: [invalid]
  - id: paley-wiener
    op: paley_wiener
    sweep:
      "b,a":
        - [[2], 1]
        - [[1, 1], 1]
        - [[1], [1, -0.5]]
        - [[0, 1, -3], [2, 0.4]]
        - [[-0.5, 1], [1, -0.5]]
        - [[1e-30, 2e-31], [1, 0.9]]
        - [[1, -1.2, 1], [1, -1.1, 0.85]]
        - [{design: firwin, numtaps: 9, cutoff: 0.4, times: 2}, 1]
    catches: The integral of ln |H| without its absolute value, and a quadrature that meets a zero on the circle.
  - {id: paley-wiener-invalid, op: paley_wiener, sweep: {"b,a": [[[0, 0], 1], [[1], [0]]]}, expect: refusal, tags: [invalid]}
