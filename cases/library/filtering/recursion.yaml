# The difference equation, as b/a and as a cascade.
version: 1
shared:
  noise: &noise {signal: noise, length: 1024, seed: 1}
  signals: &signals [impulse, step, sine, chirp, alternating]
cases:
  - id: sosfilt-noise
    op: sosfilt
    args: {x: *noise}
    sweep:
      sos:
        - {design: butter, N: 1, Wn: 0.3}
        - {design: butter, N: 2, Wn: 0.25}
        - {design: butter, N: 5, Wn: 0.1, btype: highpass}
        - {design: butter, N: 4, Wn: 0.01}
        - {design: cheby1, N: 6, rp: 1, Wn: 0.4}
        - {design: cheby2, N: 3, rs: 50, Wn: [0.2, 0.5], btype: bandstop}
        - {design: ellip, N: 8, rp: 0.5, rs: 80, Wn: 0.1}
        - {design: ellip, N: 4, rp: 1, rs: 60, Wn: [0.3, 0.32], btype: bandpass}
        - {design: bessel, N: 7, Wn: 0.8}
      dtype: [float64, float32]
    tags: [everyday]
  - id: sosfilt-signals
    op: sosfilt
    args: {sos: {design: ellip, rp: 1, rs: 50, Wn: 0.3}, x: {length: 300}}
    sweep: {sos.N: [2, 5], x.signal: *signals, dtype: [float64, float32]}
    tags: [everyday]
  - id: sosfilt-poles-near-the-circle
    op: sosfilt
    args: {sos: {design: butter, N: 2}, x: {signal: noise, length: 4096, seed: 2}}
    sweep: {sos.Wn: [1e-4, 1e-3, 0.999], sos.btype: [lowpass, highpass]}
    catches: states or coefficients that are kept in a narrower format
    tags: [narrow]
  - id: sosfilt-written-out
    op: sosfilt
    args: {x: [1, -2, 0.5, 3, 0, 0, -1, 0.25]}
    sweep:
      sos:
        - [[1, 0, 0, 1, 0, 0]]
        - [[0, 0, 1, 1, 0, 0]]
        - [[0, 1, 0, 1, -0.5, 0]]
        - [[-3, 2, 1, 1, 0.25, 0.5], [0.5, 0, -1, 1, 0, -0.25]]
        - [[1, 0, 0, 1, -1, 0]]
        - [[1, 0, 0, 1, -1.5, 0]]
    catches: swapped or negated coefficients, lost delays, and refusing an integrator or a growing filter
  - id: sosfilt-state
    op: sosfilt
    args: {x: {signal: noise, seed: 3}}
    sweep:
      "sos,zi":
        - [{design: butter, N: 2, Wn: 0.2}, [[0.5, -0.25]]]
        - [{design: cheby1, N: 5, rp: 1, Wn: 0.3}, [[0.1, -0.2], [0.3, 0.4], [-0.5, 0.6]]]
      x.length: [1, 2, 3, 100]
      dtype: [float64, float32]
    catches: a state that is ignored, reordered, or not that of the transposed direct form II
    tags: [state]
  - id: sosfilt-invalid
    op: sosfilt
    args: {x: [1, 2, 3]}
    sweep:
      "sos,zi":
        - [[[1, 0, 0, 1, 0]], null]
        - [[[1, 0, 0, 0, 0.5, 0]], null]
        - [[[1, 0, 0, 1, 0.5, 0]], [[0, 0, 0]]]
    needs: [axis]
    expect: refusal
    tags: [invalid]

  - id: lfilter-noise
    op: lfilter
    args: {x: *noise}
    sweep:
      ba:
        - {design: butter, N: 1, Wn: 0.3}
        - {design: butter, N: 2, Wn: 0.25}
        - {design: butter, N: 4, Wn: 0.2}
        - {design: butter, N: 3, Wn: 0.6, btype: highpass}
        - {design: cheby1, N: 6, rp: 1, Wn: 0.5}
        - {design: cheby2, N: 2, rs: 40, Wn: [0.3, 0.6], btype: bandstop}
        - {design: ellip, N: 5, rp: 1, rs: 40, Wn: 0.4}
        - {design: butter, N: 12, Wn: 0.45}
      dtype: [float64, float32]
    tags: [everyday]
  - id: lfilter-signals
    op: lfilter
    args: {ba: {design: cheby1, rp: 1, Wn: 0.4}, x: {length: 300}}
    sweep: {ba.N: [2, 5], x.signal: *signals, dtype: [float64, float32]}
    tags: [everyday]
  - id: lfilter-written-out
    op: lfilter
    args: {x: {signal: noise, length: 300, seed: 4}}
    sweep:
      "b,a":
        - [[2], [1]]
        - [[1, 1], [2, -1]]
        - [[0.4, 1], [-0.9, 0.6]]
        - [[0, 0, 1], [1, -0.5]]
        - [[1, 2, 3, 4, 5], [3]]
        - [[1], [1, 0, 0, 0, -0.7]]
        - [[1e-20, 2e-20], [1e-20, 0.5e-20]]
        - [[1], [1, -1]]
    catches: a0 taken for 1, unequal lengths, lost delays, and thresholds on small coefficients
  - id: lfilter-fir
    op: lfilter
    args: {b: {signal: noise, seed: 5}, a: [1], x: {signal: noise, seed: 6}}
    sweep: {b.length: [1, 2, 7, 16, 33, 255], x.length: [5, 600], dtype: [float64, float32]}
    catches: reversed taps, a dropped last tap, and more taps than samples
    tags: [fir]
  - id: lfilter-state
    op: lfilter
    args: {x: {signal: noise, seed: 7}}
    sweep:
      "b,a,zi":
        - [[1, 1], [1, -0.5], [3]]
        - [[0.4, 1], [0.9, 0.6], [0.475]]
        - [[1, -2, 3, 0.5], [2], [0.5, -1, 2]]
        - [[0.2, 0.1], [1, -0.9, 0.4, -0.1], [1, -2, 0.5]]
      x.length: [1, 2, 5, 100]
    tags: [state]
  - id: lfilter-invalid
    op: lfilter
    args: {x: [1, 2, 3]}
    sweep: {"b,a,zi": [[[1, 1], [0, 1], null], [[1, 1], [1, 0.5], [0, 0]], [[], [1], null]]}
    needs: [axis]
    expect: refusal
    tags: [invalid]
