# Laws that every linear, time-invariant, causal filter obeys, and a seeded pass over the drawn cases.
version: 1
shared:
  laws: &laws {relation.kind: [linearity, time-invariance, causality], dtype: [float64, float32]}
  noise: &noise {signal: noise, length: 200, seed: 51}
cases:
  - id: sosfilt-law
    op: sosfilt
    args: {sos: {design: ellip, N: 5, rp: 1, rs: 50, Wn: 0.3}, x: *noise}
    sweep: *laws
    catches: clipping, dither, a dependence on position in the buffer, and scaling by the signal's own level
  - {id: lfilter-law, op: lfilter, args: {ba: {design: butter, N: 3, Wn: 0.4}, x: *noise}, sweep: *laws}
  - {id: fir-law, op: lfilter, args: {b: [0.5, -1, 0.25, 2], a: [1], x: *noise}, sweep: *laws, tags: [fir]}
  - id: drawn-filtering
    sweep:
      op: [lfilter, sosfilt]
      draw.seed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24]
  - id: drawn-classical
    sweep:
      op: [butter, cheby1, cheby2, ellip, bessel, iirfilter, buttap, cheb1ap, cheb2ap, ellipap, besselap]
      draw.seed: [1, 2, 3, 4]
