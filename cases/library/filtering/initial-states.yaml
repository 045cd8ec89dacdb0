# The steady state, and the state that a given past leaves.
version: 1
shared:
  designs: &designs
    - {design: butter, N: 1, Wn: 0.3}
    - {design: butter, N: 2, Wn: 0.25}
    - {design: butter, N: 4, Wn: 0.2}
    - {design: butter, N: 3, Wn: 0.6, btype: highpass}
    - {design: cheby1, N: 6, rp: 1, Wn: 0.5}
    - {design: cheby2, N: 2, rs: 40, Wn: [0.3, 0.6], btype: bandstop}
    - {design: ellip, N: 5, rp: 1, rs: 40, Wn: 0.4}
    - {design: bessel, N: 3, Wn: [0.2, 0.5], btype: bandpass}
  third: &third {design: ellip, N: 3, rp: 1, rs: 40, Wn: 0.3}
  gains: &gains [-1, 1e-9, -1e-20, 1e-100, -1e30]
  narrow: &narrow
    - {design: butter, N: 2, Wn: 1e-5}
    - {design: butter, N: 4, Wn: 0.005}
    - {design: butter, N: 3, Wn: 0.002, btype: highpass}
    - {design: ellip, N: 4, rp: 1, rs: 60, Wn: 0.99}
  written: &written
    - [[2], [4]]
    - [[1, 1], [2, -1]]
    - [[0, 0, 1], [1, -0.5]]
    - [[1, -2, 3, -4, 5], [3]]
    - [[0.4], [-0.9, 0.6, 0.1, -0.05]]
    - [[1, 1], [1, -1.5]]
    - [[1e-20, 2e-20], [1e-20, 0.5e-20]]
    - [["1+2j", 3, -1j], [2j, 0.5, "0.1-0.3j"]]
    - [{values: [1, 3], dtype: int64}, {values: [1, 2, 4], dtype: int64}]
    - [{values: [1, 3], dtype: int64}, {values: [4, 2, 1], dtype: int64}]
    - [{values: [1, 0.3], layout: list}, {values: [2, 0.2, 0.1], layout: list}]
cases:
  - {id: lfilter-zi-designs, op: lfilter_zi, sweep: {ba: *designs, dtype: [float64, float32]}, tags: [everyday]}
  - {id: lfilter-zi-gain, op: lfilter_zi, args: {ba: *third}, sweep: {ba.times: *gains}}
  - id: lfilter-zi-narrow
    op: lfilter_zi
    sweep: {ba: *narrow}
    catches: a state found by running a step for a fixed time, and a small sum of a taken for zero
    tags: [narrow]
  - id: lfilter-zi-written-out
    op: lfilter_zi
    sweep: {"b,a": *written}
    catches: a0 taken for 1, unequal lengths, and a state cut to the coefficients' type
  - id: lfilter-zi-fir
    op: lfilter_zi
    args: {b: {signal: noise, seed: 1}, a: [1]}
    sweep: {b.length: [2, 16, 101]}
    tags: [fir]
  - id: lfilter-zi-invalid
    op: lfilter_zi
    args: {b: [1, 1]}
    sweep: {a: [[1, -1], [0, 0], [[1, 0.5], [1, 0.5]]]}
    expect: refusal
    tags: [invalid]

  - {id: sosfilt-zi-designs, op: sosfilt_zi, sweep: {sos: *designs, dtype: [float64, float32]}, tags: [everyday]}
  - {id: sosfilt-zi-gain, op: sosfilt_zi, args: {sos: *third}, sweep: {sos.times: *gains}}
  - {id: sosfilt-zi-narrow, op: sosfilt_zi, sweep: {sos: *narrow}, tags: [narrow]}
  - id: sosfilt-zi-written-out
    op: sosfilt_zi
    sweep:
      sos:
        - [[1, 0, 0, 1, 0, 0]]
        - [[0, 0, 1, 1, 0, 0], [0, 1, 0, 1, -0.5, 0]]
        - [[-3, 2, 4, 1, 0.25, 0.5], [0.5, 0, 1, 1, 0, -0.25], [1, 1, 0, 1, 0.5, 0]]
        - [[1, -2, 1, 1, -0.5, 0.1], [1, 2, 1, 1, 0.3, 0.2]]
        - [["1+1j", 0.5, -2j, 1, "-0.3-0.4j", 0.1j], [1, 1, 0, 1, 0.5, 0]]
        - {values: [[1, 2, 3, 1, 1, 1], [2, -1, 5, 1, 0, 2]], dtype: int64}
    catches: a section that does not get the gain of those before it
  - id: sosfilt-zi-invalid
    op: sosfilt_zi
    sweep: {sos: [[[1, 0, 0, 1, 0]], [[1, 0, 0, 1, -1, 0]]]}
    expect: refusal
    tags: [invalid]

  - id: lfiltic-designs
    op: lfiltic
    args: {y: {signal: noise, length: 6, seed: 1}, x: {signal: noise, length: 6, seed: 2}}
    sweep: {ba: *designs, dtype: [float64, float32]}
    tags: [everyday]
  - {id: lfiltic-leading-coefficient, op: lfiltic, args: {b: [1, 1], a: [2, -1], y: [0.5], x: [1]}, catches: a0 taken for 1}
  - id: lfiltic-written-out
    op: lfiltic
    args: {y: [0.5, -1, 2], x: [1, 0.25, -3, 0.7]}
    sweep: {"b,a": *written}
    catches: a0 taken for 1, unequal lengths, and the past in the wrong order
  - id: lfiltic-short-past
    op: lfiltic
    args: {ba: *third}
    sweep: {y: [[], [0.5], [0.5, -1, 2, 9]], x: [null, [1], [1, 0.25, -3, 9]]}
    catches: a short past padded at the wrong end, and a long one used past the filter's order
  - id: lfiltic-types
    op: lfiltic
    args: {ba: *third}
    sweep:
      "y,x":
        - [["1+2j", -1j, 3], null]
        - [[1, 2, 3], ["1+2j", -1j]]
        - [{values: [30000, -30000], dtype: int16}, {values: [20000, 30000, 1], dtype: int16}]
        - [{values: [0.1, 0.2], layout: list}, {values: [0.3], layout: list}]
        - [[1e-200, 3e-200], [-2e-200]]
    catches: a state cut to the type of the past
  - id: lfiltic-invalid
    op: lfiltic
    args: {b: [1, 1], y: [1]}
    sweep: {a: [[0, 1], []]}
    expect: refusal
    tags: [invalid]
