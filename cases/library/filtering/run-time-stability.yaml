# What a filter does when it runs for long, when its input stops, and on the input that drives it hardest.
version: 1
shared:
  burst: &burst {signal: noise, length: 6000, stop: 100, seed: 41}
  filters: &filters
    - {design: butter, N: 2, Wn: 0.1}
    - {design: cheby1, N: 4, rp: 1, Wn: 0.4}
    - {design: ellip, N: 3, rp: 1, rs: 40, Wn: 0.8, btype: highpass}
cases:
  - id: sosfilt-decay
    op: sosfilt
    args: {x: *burst}
    probe: {kind: decay}
    sweep: {sos: *filters, dtype: [float64, float32]}
    catches: limit cycles, and offsets that keep the state from reaching zero
  - id: lfilter-decay
    op: lfilter
    args: {x: *burst}
    probe: {kind: decay}
    sweep: {ba: *filters, dtype: [float64, float32]}
  - id: sosfilt-worst-case
    op: sosfilt
    args: {x: {signal: worst-case, length: 400}}
    probe: {kind: bounded}
    sweep: {sos: *filters, dtype: [float64, float32]}
    catches: clipping or overflow inside the filter
  - id: lfilter-worst-case
    op: lfilter
    args: {x: {signal: worst-case, length: 400}}
    probe: {kind: bounded}
    sweep: {ba: *filters, dtype: [float64, float32]}
  - id: resonator-worst-case
    op: sosfilt
    args: {sos: [[1, 0, 0, 1, -1.9, 0.998]], x: {signal: worst-case, length: 4000}}
    probe: {kind: bounded}
  - id: sosfilt-drift
    op: sosfilt
    args: {sos: {design: butter, N: 2, Wn: 0.05}, x: {signal: noise, length: 1050000, seed: 42}}
    probe: {kind: drift}
    sweep: {dtype: [float64, float32]}
    catches: errors that build up, and counters or buffers that wrap
    tags: [long]
  - id: moving-average-drift
    op: lfilter
    dtype: float32
    args: {b: [0.2, 0.2, 0.2, 0.2, 0.2], a: [1], x: {signal: noise, length: 1050000, seed: 43}}
    probe: {kind: drift}
    catches: a running sum that never forgets its rounding errors
    tags: [long, fir]
