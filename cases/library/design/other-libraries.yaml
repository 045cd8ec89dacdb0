# Inputs on which libraries other than scipy have gone wrong, the options that only they can be given, and
# faults seen in one operation, tried on the others that they could strike.
version: 1
shared:
  # A low-pass in Q14, as firmware holds it. Sums and products of these numbers leave int16.
  q14: &q14 [{values: [9000, 18000, 9000], dtype: int16}, &q14-a {values: [16384, 14000, 5616], dtype: int16}]
  roots: &roots {z: {values: [-200, -300], dtype: int16}, p: {values: [-250, -150], dtype: int16}, k: 2}
  sections: &sections {values: [[200, 300, 100, 1, 0, 0], [300, -100, 200, 1, 0, 0]], dtype: int16}
  noise: &noise {signal: noise, length: 40, seed: 1}
  awkward: &awkward [[[1e-20, 3e-20], [1, 0.5]], [[-1e18, -3e18], [1, 0.5]], [[0, 0, 3], [4, 2, 1]], *q14]
  wraps: &wraps {catches: "arithmetic in an argument's own type, which wraps around", tags: [types]}
  trims: &trims {catches: "a fixed threshold, a lost delay, an a[0] taken for 1, and wrap-around"}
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

  - <<: *wraps
    id: short-integer-coefficients
    args: {ba: *q14}
    sweep:
      op: [tf2zpk, tf2sos, residuez, lfilter_zi, freqs, freqz, paley_wiener, lp2lp, lp2hp, lp2bp, lp2bs, bilinear,
           backward_difference, central_difference, matched_z]
  - {<<: *wraps, id: short-integer-filter, args: {ba: *q14, x: *noise}, sweep: {op: [lfilter, filtfilt]}}
  - {<<: *wraps, id: short-integer-past, op: lfiltic, args: {ba: *q14, y: {values: [300, -200], dtype: int16}}}
  - {<<: *wraps, id: short-integer-delay, op: group_delay, args: {system: {tuple: *q14}, w: 5}}
  - {<<: *wraps, id: short-integer-sampled, op: cont2discrete, args: {system: {tuple: *q14}, dt: 0.5}}
  - <<: *wraps
    id: short-integer-strictly-proper
    op: impinvar
    args: {b: &q14-b {values: [0, 18000, 9000], dtype: int16}, a: *q14-a}
  - <<: *wraps
    id: short-integer-transient
    args: {system: {tuple: [*q14-b, *q14-a, 1]}, n: 8}
    sweep: {op: [dimpulse, dstep]}
  - <<: *wraps
    id: short-integer-roots
    args: *roots
    sweep: {op: [zpk2tf, lp2lp_zpk, lp2hp_zpk, lp2bp_zpk, lp2bs_zpk, freqs_zpk]}
  - {<<: *wraps, id: short-integer-roots-to-z, op: bilinear_zpk, args: {<<: *roots, fs: 100}}
  - {<<: *wraps, id: short-integer-zeros, op: zpk2sos, args: {<<: *roots, p: [0.5, -0.25]}}
  - <<: *wraps
    id: short-integer-sections
    args: {sos: *sections}
    sweep: {op: [sos2tf, sos2zpk, sosfilt_zi, freqz_sos]}
  - {<<: *wraps, id: short-integer-cascade, args: {sos: *sections, x: *noise}, sweep: {op: [sosfilt, sosfiltfilt]}}

  - {<<: *trims, id: awkward-prewarp, op: bilinear_prewarp, args: {fs: 2, fp: 0.3}, sweep: {ba: *awkward}}
  - {<<: *trims, id: awkward-allpass, op: allpass_transform, args: {d: [1, -0.4]}, sweep: {ba: *awkward}}
  - {<<: *trims, id: awkward-to-edge, args: {wo: 0.3, wt: 0.6}, sweep: {op: [iirlp2lp, iirlp2hp], ba: *awkward}}
  - {<<: *trims, id: awkward-to-band, args: {wo: 0.3, wt: [0.2, 0.6]}, sweep: {op: [iirlp2bp, iirlp2bs], ba: *awkward}}
  - {<<: *trims, id: awkward-ripple, op: band_ripple, args: {wp: 0.2, ws: 0.8}, sweep: {ba: *awkward}}
  - <<: *trims
    id: awkward-edges
    op: band_edges
    sweep: {"ba,gpass,gstop": [[[[0, 1, 1], [4, -2]], 1, 20], [*q14, 1, 20], [[[1e-20, 1e-20], [2]], 401, 420]]}
  - id: awkward-taps
    sweep: {op: [minimum_phase, even_odd_parts], h: [[1e-20, 3e-20, 1e-20], {values: [9000, 30000, 9000], dtype: int16}]}
    catches: a fixed threshold, and wrap-around
  - id: awkward-state
    op: lfilter
    args: {b: [1, 1], a: [1, -0.5], x: [0, 0, 0]}
    sweep: {zi: [[1e-20], [1e18], {values: [30001], dtype: int16}]}
    catches: &state a small state flushed to zero, and a state kept in its integer type
  - id: awkward-state-of-sections
    op: sosfilt
    args: {sos: [[1, 1, 0, 1, -0.5, 0.25]], x: [0, 0, 0]}
    sweep: {zi: [[[1e-20, 2e-20]], [[1e18, 2e18]], {values: [[30001, 20001]], dtype: int16}]}
    catches: *state
  - id: iirfilter-extreme-ripple
    op: iirfilter
    args: {N: 1, Wn: 0.2, btype: lowpass, output: zpk}
    sweep: {"ftype,rp,rs": [[cheby1, 1e-6, null], [cheby2, null, 1e-4], [cheby2, null, 150], [ellip, 1e-6, 150]]}
    catches: 10^(dB/10) - 1 computed by subtraction
    tags: [ripple]
