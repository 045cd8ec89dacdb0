# Whole numbers where floats are usual, and lists where arrays are.
version: 1
shared:
  why: &why
    catches: an answer that is allocated with the type of an integer argument, and code that takes no list
    tags: [types]
  b: &b {values: [1, 2], dtype: int64}
  a: &a {values: [7, 3, 1], dtype: int64, layout: list}
  z: &z {values: [-3], dtype: int64}
  p: &p {values: [-1, -2], dtype: int64, layout: list}
cases:
  - {<<: *why, id: typed-ba, args: {b: *b, a: *a}, sweep: {op: [tf2sos, residuez, paley_wiener]}}
  - {<<: *why, id: typed-to-band, args: {b: *b, a: {values: [7, 3, 2], dtype: int64}, wo: 3}, sweep: {op: [lp2hp, lp2bs]}}
  - <<: *why
    id: typed-digital-to-band
    args: {b: *b, a: *a, wo: 2, fs: 20}
    sweep: {"op,wt": [[iirlp2lp, 3], [iirlp2hp, 3], [iirlp2bp, [1, 3]], [iirlp2bs, [1, 3]]]}
  - {<<: *why, id: typed-allpass, op: allpass_transform, args: {b: *b, a: *a, d: {values: [3, 1], dtype: int64}}}
  - {<<: *why, id: typed-prewarp, op: bilinear_prewarp, args: {b: *b, a: *a, fs: 10, fp: 1}}
  - {<<: *why, id: typed-zpk, args: {z: *z, p: *p, k: 0.3}, sweep: {op: [zpk2tf, zpk2sos, lp2lp_zpk]}}
  - {<<: *why, id: typed-bilinear-zpk, op: bilinear_zpk, args: {z: *z, p: *p, k: 3, fs: 2}}
  - {<<: *why, id: typed-place-zpk, op: place_zpk, args: {z: *z, p: {values: [0], dtype: int64, layout: list}}}
  - <<: *why
    id: typed-sections
    args: {sos: {values: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], layout: list}}
    sweep: {op: [sos2tf, sos2zpk, sosfilt_zi]}
  - {<<: *why, id: typed-steady-state, op: sosfilt_zi, args: {sos: {values: [[1, 2, 1, 1, 1, 1]], dtype: int64}}}
  - {<<: *why, id: typed-ripple, op: band_ripple, args: {b: *b, a: *a, wp: 0.1, ws: 0.7}}
  - {<<: *why, id: typed-edges, op: band_edges, args: {b: {values: [1, 1], dtype: int64}, a: {values: [2], layout: list}, gpass: 1, gstop: 20}}
  - {<<: *why, id: typed-real-part, op: causal_from_real, args: {num: *b, den: *a}}
  - <<: *why
    id: typed-cosine-sum
    op: windows.general_cosine
    args: {M: 8, a: {values: [2, 1], dtype: int64}}
    sweep: {a.layout: [contiguous, list]}
  - <<: *why
    id: typed-taps
    args: {h: {values: [1, 5, 1], dtype: int64}}
    sweep: {op: [minimum_phase, even_odd_parts], h.layout: [contiguous, list]}
  - id: analog-edges-below-one
    args: {wp: 0.3, ws: 0.9, gpass: 1, gstop: 60, analog: true}
    sweep: {op: [buttord, cheb1ord, ellipord]}
    catches: an analog specification that is taken for a digital one, which its edges would also suit
    tags: [analog]
  - id: bessel-falling-edges
    op: bessel
    args: {N: 2, Wn: [0.4, 0.2], btype: bandpass}
    expect: refusal
    catches: edges that are sorted silently
    tags: [invalid]
  - id: typed-frequencies-analog
    op: freqs
    args: {b: [1, 0, 0, 0, 3], a: [1, 4, 6, 4, 1], worN: &high {values: [3, 100000, 3000000000], dtype: int64}}
    catches: &powers whole frequencies whose powers or products wrap around
    tags: [types]
  - {id: typed-frequencies-analog-roots, op: freqs_zpk, args: {z: [], p: [-1, -2, -3, -4], k: 1.3, worN: *high}, catches: *powers, tags: [types]}
  - id: typed-one-frequency
    op: freqz
    args: {b: [0.3, 0.7], worN: &one {values: [50], dtype: int64}, fs: 1000}
    catches: &count an array of one whole frequency that is read as a count
    tags: [types]
  - {id: typed-one-frequency-roots, op: freqz_zpk, args: {z: [], p: [-0.5], k: 1.3, worN: *one, fs: 1000}, catches: *count, tags: [types]}
  - {id: typed-one-frequency-sections, op: freqz_sos, args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], worN: *one, fs: 1000}, catches: *count, tags: [types]}
  - {id: typed-one-frequency-delay, op: group_delay, args: {system: [[0.3, 0.7], [1]], w: *one, fs: 1000}, catches: *count, tags: [types]}
  - {id: typed-one-frequency-analog, op: freqs, args: {b: [1], a: [1, 30], worN: *one}, catches: *count, tags: [types]}
  - {id: typed-one-frequency-analog-roots, op: freqs_zpk, args: {z: [], p: [-30], k: 1.3, worN: *one}, catches: *count, tags: [types]}
  - id: position-between-samples
    op: savgol_coeffs
    args: {polyorder: 2}
    sweep: {"window_length,pos,deriv,use": [[5, 1.5, 0, conv], [6, 0.25, 1, dot]]}
    catches: a position that is kept as a whole number
    tags: [types]
