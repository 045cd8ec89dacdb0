# The same filtering on other types of data, and at the ends of the number range.
version: 1
shared:
  sos: &sos {design: cheby1, N: 4, rp: 1, Wn: 0.45}
  ba: &ba {design: butter, N: 3, Wn: 0.45}
  taps: &taps [0.25, -0.5, 1, 0.75, 0.125]
  integers: &integers
    "x.dtype,x.amplitude,x.offset":
      - [int8, 127, 0]
      - [uint8, 127, 128]
      - [int16, 32767, 0]
      - [uint16, 32767, 32768]
      - [int32, 2e9, 0]
      - [int64, 1e15, 0]
  layouts: &layouts
    x.layout: [list, strided, reversed, readonly]
    dtype: [float64, float32]
  amplitudes: &amplitudes
    "dtype,x.amplitude":
      - [float64, 1e-300]
      - [float64, 1e-100]
      - [float64, 1e-30]
      - [float64, 1e-9]
      - [float64, 32768]
      - [float64, 1e30]
      - [float64, 1e303]
      - [float32, 1e-33]
      - [float32, 1e-12]
      - [float32, 1e12]
      - [float32, 1e34]
  noise: &noise {signal: noise, length: 300, seed: 31}
cases:
  - id: sosfilt-integers
    op: sosfilt
    args: {sos: *sos, x: *noise}
    sweep: *integers
    catches: output or state kept in the input's integer type, and wrap-around
    tags: [types]
  - {id: lfilter-integers, op: lfilter, args: {ba: *ba, x: *noise}, sweep: *integers, tags: [types]}
  - {id: fir-integers, op: lfilter, args: {b: *taps, a: [1], x: *noise}, sweep: *integers, tags: [types, fir]}
  - id: integer-coefficients
    op: lfilter
    args: {b: {values: [3, 2, 1], dtype: int64}, a: {dtype: int64}, x: *noise}
    sweep: {a.values: [[1], [2], [4, -2, 1]]}
    catches: integer division by a0
    tags: [types]
  - id: all-integers
    op: lfilter
    args:
      b: {values: [100, 200, 100], dtype: int16}
      a: {dtype: int16}
      x: {signal: noise, length: 40, amplitude: 30000, dtype: int16}
    sweep: {a.values: [[1], [3], [2, -1]]}
    expect: either
    tags: [types]

  - id: sosfilt-complex
    op: sosfilt
    args: {x: *noise}
    sweep:
      "sos,x.dtype":
        - [*sos, complex]
        - [[["1+1j", 0.5, "-0.25j", 1, "-0.5-0.5j", "0.25j"]], null]
        - [[["1+1j", 0.5, "-0.25j", 1, "-0.5-0.5j", "0.25j"], [1, "2j", 0, 1, "0.3j", 0]], complex]
      dtype: [float64, float32]
    catches: a dropped imaginary part, and a conjugate where none belongs
    tags: [types, complex]
  - id: lfilter-complex
    op: lfilter
    args: {x: *noise}
    sweep:
      "b,a,x.dtype":
        - [[1, 2, 1], [1, -0.5, 0.25], complex]
        - [["1-2j", 0.5], [1, "-0.6j"], null]
        - [[1, "1j", 3], ["2+1j", "0.5-1j", 0.25], complex]
        - [["1j", 2, "3-1j"], [1], complex]
      dtype: [float64, float32]
    tags: [types, complex]
  - id: complex-state
    op: lfilter
    args: {b: [1, 2, 1], a: [1, -0.5, 0.25], x: [1, 0, -1, 2], zi: ["1+2j", "-3j"]}
    tags: [types, complex, state]
  - id: complex-state-in-sections
    op: sosfilt
    args: {sos: [[1, 2, 1, 1, -0.5, 0.25]], x: [1, 0, -1, 2], zi: [["1+2j", "-3j"]]}
    tags: [types, complex, state]

  - id: sosfilt-layout
    op: sosfilt
    args: {sos: *sos, x: *noise}
    sweep: *layouts
    catches: code that takes every array for contiguous and writable
    tags: [types, layout]
  - {id: lfilter-layout, op: lfilter, args: {ba: *ba, x: *noise}, sweep: *layouts, tags: [types, layout]}
  - {id: fir-layout, op: lfilter, args: {b: *taps, a: [1], x: *noise}, sweep: *layouts, tags: [types, layout, fir]}
  - id: sosfilt-coefficient-layout
    op: sosfilt
    args: {sos: *sos, x: *noise}
    sweep: {sos.layout: [list, strided, fortran, readonly]}
    tags: [types, layout]
  - id: lfilter-coefficient-layout
    op: lfilter
    args: {ba: *ba, x: *noise}
    sweep: {ba.layout: [list, strided, reversed, readonly]}
    tags: [types, layout]
  - id: state-layout
    op: sosfilt
    args: {sos: *sos, x: *noise, zi: {signal: noise, shape: [2, 2], seed: 32}}
    sweep: {zi.layout: [list, fortran, readonly]}
    tags: [types, layout, state]
  - id: double-coefficients-on-single-data
    op: sosfilt
    dtype: float32
    args: {sos: {<<: *sos, dtype: float64}, x: *noise}
    tags: [types]

  - id: sosfilt-amplitude
    op: sosfilt
    args: {sos: *sos, x: *noise}
    sweep: *amplitudes
    catches: small values flushed to zero far above underflow, offsets added against subnormals, and clamps
    tags: [scales]
  - {id: lfilter-amplitude, op: lfilter, args: {ba: *ba, x: *noise}, sweep: *amplitudes, tags: [scales]}
  - {id: fir-amplitude, op: lfilter, args: {b: *taps, a: [1], x: *noise}, sweep: *amplitudes, tags: [scales, fir]}
  - id: sosfilt-gain
    op: sosfilt
    args: {sos: *sos, x: *noise}
    sweep: {sos.times: [-1, 1e-12, -1e15, 1e-150]}
    tags: [scales]
  - id: lfilter-gain
    op: lfilter
    args: {ba: *ba, x: *noise}
    sweep: {ba.times: [-1, 1e-12, -1e15, 1e-150]}
    tags: [scales]
  - id: sosfilt-silence
    op: sosfilt
    args: {sos: *sos, x: {signal: silence, length: 100}}
    sweep: {dtype: [float64, float32]}
    catches: memory that is never cleared, and division by the signal's level
    tags: [scales]
  - id: lfilter-silence
    op: lfilter
    args: {ba: *ba, x: {signal: silence, length: 100}}
    sweep: {dtype: [float64, float32]}
    tags: [scales]
  - id: small-signal-on-an-offset
    op: sosfilt
    args: {sos: {design: butter, N: 4, Wn: 0.05, btype: highpass}, x: {<<: *noise, offset: 1e6}}
    tags: [scales]
  - id: long-cascade
    op: sosfilt
    args: {sos: {design: butter}, x: {signal: noise, length: 512, seed: 33}}
    sweep: {"sos.N,sos.Wn,dtype": [[17, 0.5, float32], [34, 0.3, float64], [66, 0.5, float64], [130, 0.5, float64]]}
    catches: a limit on the number of sections
    tags: [scales]
  - id: long-fir
    op: lfilter
    args: {b: {signal: noise, seed: 34}, a: [1], x: {signal: noise, length: 5000, seed: 35}}
    sweep: {b.length: [1025, 4096]}
    catches: a limit on the number of taps, and a wrong overlap in convolution by blocks
    tags: [scales, fir]
