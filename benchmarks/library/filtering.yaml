# What a sample costs. An id names a series in users' histories, and a change outside its sweep starts a new one.
version: 1
shared:
  noise: &noise {signal: noise, length: 65536, seed: 1, amplitude: 0.25}
  short: &short {signal: noise, length: 16384, seed: 1, amplitude: 0.25}
  cascade: &cascade {design: butter, N: 8, Wn: 0.25}
cases:
  - id: sosfilt-order
    op: sosfilt
    args: {sos: {design: butter, Wn: 0.25}, x: *noise}
    sweep: {sos.N: [2, 4, 8, 16, 32]}
    tags: [order]
  - id: lfilter-order
    op: lfilter
    args: {ba: {design: butter, Wn: 0.4}, x: *noise}
    sweep: {ba.N: [1, 2, 4, 8]}
    tags: [order]
  - id: fir-taps
    op: lfilter
    args: {b: {design: firwin, cutoff: 0.25}, a: [1], x: *short}
    sweep: {b.numtaps: [8, 32, 128, 512]}
    tags: [taps]
  - id: sosfilt-block
    op: sosfilt
    args: {sos: *cascade, x: *noise}
    sweep: {x.length: [1, 16, 256, 4096, 65536, 1048576]}
    tags: [block]
  - id: sosfilt-channels
    op: sosfilt
    args: {sos: *cascade, x: {signal: noise, seed: 1, amplitude: 0.25}}
    sweep: {x.shape: [[1, 4096], [2, 4096], [8, 4096], [32, 4096]]}
    tags: [channels]
  - id: sosfilt-format
    op: sosfilt
    args: {sos: {design: butter, N: 4, Wn: 0.25}, x: *noise}
    sweep: {dtype: [float64, float32, q31, q15]}
    tags: [format]
  - id: fir-format
    op: lfilter
    args: {b: {design: firwin, numtaps: 32, cutoff: 0.25}, a: [1], x: *short}
    sweep: {dtype: [float64, float32, q31, q15]}
    tags: [format]
  - id: sosfilt-decay
    op: sosfilt
    args: {sos: {design: butter, N: 4, Wn: 0.1}, x: *noise}
    sweep: {x.stop: [65536, 64], dtype: [float64, float32]}
    catches: speed that collapses once the input stops and the state decays into subnormal numbers
    tags: [subnormal]
