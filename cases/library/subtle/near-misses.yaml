# Input that is nearly a special case, and so falls to any tolerance that stands in for equality.
version: 1
shared:
  noise: &noise {signal: noise, length: 40, seed: 53}
  nearly-monic: &nearly-monic {b: [0.3, 0.7], a: [1.00000000002, -0.5]}
  sos: &sos [[0.3, 0.7, 0.1, 1, -0.9, 0.3]]
  burst: &burst {signal: noise, length: 96, stop: 8, seed: 54}
cases:
  - {id: nearly-monic, args: {<<: *nearly-monic, x: *noise}, sweep: {op: [lfilter, filtfilt]}, catches: &monic "an a[0] near 1 that is taken for 1"}
  - {id: nearly-monic-steady-state, op: lfilter_zi, args: *nearly-monic, catches: *monic}
  - {id: nearly-monic-past, op: lfiltic, args: {<<: *nearly-monic, y: [0.9], x: [0.2]}, catches: *monic}
  - {id: sections-not-monic, args: {sos: [[0.3, 0.7, 0.1, 1.00000000002, -0.9, 0.3]]}, sweep: {op: [sos2tf, sos2zpk]}, catches: *monic}
  - id: nearly-symmetric-taps
    op: lfilter
    args: {b: [0.3, 0.7, 0.30000000002], a: [1], x: *noise}
    catches: a folded form that is chosen within a tolerance
    tags: [fir]
  - id: nearly-at-rest
    op: lfilter
    args: {b: [0.3, 0.7], a: [1, -0.5], x: {signal: silence, length: 8}, zi: [3e-200]}
    catches: &rest a small state that is taken for none, and silence that is skipped while the filter still rings
    tags: [state]
  - id: nearly-at-rest-sections
    op: sosfilt
    args: {sos: *sos, x: {signal: silence, length: 8}, zi: [[3e-200, -1e-200]]}
    catches: *rest
    tags: [state]
  - id: ringing-through-silent-blocks
    op: sosfilt
    args: {sos: *sos, x: *burst}
    blocks: {sizes: [8]}
    sweep: {blocks.via: [zi, stream], dtype: [float64, float32]}
    catches: *rest
    tags: [state]
  - id: nearly-cancelling
    args: {z: [-0.50000000003], p: [-0.5, -0.8], k: 1.3}
    sweep: {op: [lp2lp_zpk, lp2hp_zpk, lp2bp_zpk, lp2bs_zpk]}
    catches: &cancelling a pole and a zero that are cancelled within a tolerance
  - {id: nearly-cancelling-bilinear, op: bilinear_zpk, args: {z: [-0.50000000003], p: [-0.5, -0.8], k: 1.3, fs: 1}, catches: *cancelling}
  - id: nearly-cancelling-or-real
    args: {k: 1.3, worN: [0, 0.3]}
    sweep:
      op: [freqz_zpk, freqs_zpk]
      "z,p": [[[-0.50000000003], [-0.5, -0.8]], [[], ["-0.01+3e-7j", "-0.01-3e-7j"]]]
    catches: roots that are cancelled, or made real, within a tolerance
  - id: nearly-conjugate
    op: zpk2tf
    args: {z: ["0.3+0.4j", "0.3-0.40000000003j"], p: [0.5, 0.1], k: 1.3}
    catches: a small imaginary part that is taken for noise
    tags: [complex]
  - id: nearly-on-the-circle
    op: sos2zpk
    args: {sos: [[1, -1.2, 0.9999999997, 1, -0.9, 0.3]]}
    catches: zeros that are moved onto the unit circle
  - id: nearly-of-lower-order
    args: {b: [1], a: [1e-15, 2e-10, 2e-5, 1]}
    sweep: {op: [lp2lp, lp2hp, tf2zpk]}
    catches: &leading a leading coefficient that is taken for zero because it is small
    tags: [analog]
  - {id: nearly-of-lower-order-band, args: {b: [1], a: [1e-14, 1.4e-7, 1], wo: 1e7}, sweep: {"op,bw": [[lp2bp, 1], [lp2bs, 1e14]]}, catches: *leading, tags: [analog]}
  - {id: nearly-of-lower-order-sections, op: tf2sos, args: {b: [1], a: [1e-15, 2e-10, 2e-5, 1], analog: true}, catches: *leading, tags: [analog]}
  - {id: nearly-fewer-zeros, op: tf2zpk, args: {b: [3e-15, 1e-13], a: [1, 0.5]}, catches: *leading}
  - id: nearly-no-gain
    op: allpass_transform
    args: {b: [3e-20, 1e-20], a: [2, 0.5], d: [1, 0.3]}
    catches: small coefficients that are taken for zeros
  - id: nearly-no-tap
    op: firwin
    args: {numtaps: 21, cutoff: 0.33, window: [kaiser, 25]}
    catches: &taps small taps that are taken for zeros
  - {id: nearly-no-tap-pulse, op: raised_cosine, args: {numtaps: 9, sps: 2, rolloff: 0.3, offset: 3e-11}, catches: *taps}
  - {id: nearly-no-tap-root-pulse, op: root_raised_cosine, args: {numtaps: 9, sps: 2, rolloff: 0, offset: 3e-11}, catches: *taps}
  - {id: nearly-no-tail, op: windows.lanczos, args: {M: 33, power: 9}, catches: *taps}
  - id: nearly-a-tie
    op: sosfilt
    dtype: q31
    args: {sos: [[0.5, 4.656612873077393e-10, 0, 1, 0, 0]], x: {values: [-1, 1073741825, 1, 1073741825, -1, -1073741825], dtype: int32}}
    catches: a 62-bit sum that passes through a double
    tags: [rounding]

  - id: nearly-no-last-term
    args: {<<: &faint-ends {b: [0.7, 0.3, 3e-13], a: [1, -0.5, 4e-13]}, x: *noise}
    sweep: {op: [lfilter, filtfilt]}
    catches: &trimmed a last coefficient that is trimmed, or skipped, because it is small beside the others
  - {id: nearly-no-last-term-fir, op: lfilter, args: {b: [0.7, 0.3, 3e-13], a: [1], x: *noise}, catches: *trimmed, tags: [fir]}
  - {id: nearly-no-last-term-given, args: *faint-ends, sweep: {op: [lfilter_zi, tf2zpk, tf2sos]}, catches: *trimmed}
  - {id: nearly-no-last-term-past, op: lfiltic, args: {<<: *faint-ends, y: [0.9, 0.4], x: [0.2, -0.8]}, catches: *trimmed}
  - {id: nearly-no-last-term-response, args: {<<: *faint-ends, worN: [0.01, 2]}, sweep: {op: [freqz, freqs]}, catches: *trimmed}
  - {id: nearly-no-last-term-delay, op: group_delay, args: {system: {tuple: [[0.7, 0.3, 3e-13], [1, -0.5, 4e-13]]}, w: 3}, catches: *trimmed}
  - {id: nearly-no-last-term-steps, args: {system: [[0.7, 0.3, 3e-13], [1, -0.5, 4e-13], 1], n: 6}, sweep: {op: [dimpulse, dstep]}, catches: *trimmed}
  - id: nearly-first-order
    args: {sos: &faint-section [[0.7, 0.3, 3e-13, 1, -0.5, 4e-13]]}
    sweep: {op: [sosfilt_zi, sos2tf, sos2zpk]}
    catches: *trimmed
  - {id: nearly-first-order-run, args: {sos: *faint-section, x: *noise}, sweep: {op: [sosfilt, sosfiltfilt]}, catches: *trimmed}
  - {id: nearly-first-order-stream, op: sosfilt, args: {sos: *faint-section, x: *noise}, blocks: {sizes: [20], via: stream}, catches: *trimmed}
  - {id: nearly-first-order-response, op: freqz_sos, args: {sos: *faint-section, worN: 3}, catches: *trimmed}

  - id: nearly-real-roots
    args: {b: [1, 0.6, 0.0900000000002], a: [1, 1, 0.2500000000002]}
    sweep: {op: [tf2zpk, tf2sos, matched_z]}
    catches: &made-real a pair of roots that is made real because its imaginary part is small
  - {id: nearly-real-roots-section, op: sos2zpk, args: {sos: [[1, 0.6, 0.0900000000002, 1, 1, 0.2500000000002]]}, catches: *made-real}
  - {id: nearly-real-roots-slow, args: {b: [1e-13], a: [1, 1e-7, 1e-13]}, sweep: {op: [tf2zpk, impinvar]}, catches: *made-real, tags: [analog]}
  - id: nearly-real-roots-moved
    args: {z: [], p: ["-0.001+3e-9j", "-0.001-3e-9j"], k: 1.3}
    sweep: {op: [lp2lp_zpk, lp2hp_zpk]}
    catches: *made-real
    tags: [analog]
  - id: nearly-real-roots-split
    args: {z: [], p: ["-0.001+3e-9j", "-0.001-3e-9j"], k: 1.3, wo: 0.7}
    sweep: {"op,bw": [[lp2bp_zpk, 900], [lp2bs_zpk, 0.001]]}
    catches: *made-real
    tags: [analog]
  - {id: nearly-real-roots-mapped, op: bilinear_zpk, args: {z: [], p: ["-0.001+3e-9j", "-0.001-3e-9j"], k: 1.3, fs: 0.001}, catches: *made-real}

  - id: nearly-linear-phase
    op: group_delay
    args: {w: [0.3, 1.1]}
    sweep: {system: [[[0.3, 0.9, 0.30000000002], [1]], [[0.3, 0.1, -0.1, -0.30000000002], [1]]]}
    catches: &linear-phase taps that are taken for symmetric or antisymmetric within a tolerance
    tags: [fir]
  - {id: nearly-linear-phase-response, op: freqz, args: {worN: 3}, sweep: {b: &nearly-folded [[0.3, 0.9, 0.30000000002], [0.3, 0.1, -0.1, -0.30000000002]]}, catches: *linear-phase, tags: [fir]}
  - {id: nearly-linear-phase-run, op: lfilter, args: {a: [1], x: *noise}, sweep: {b: *nearly-folded}, catches: *linear-phase, tags: [fir]}
  - id: nearly-no-warping
    op: bilinear_prewarp
    args: {b: [1e4], a: [1, 1e4], fs: 48000}
    sweep: {fp: [2, 0.04]}
    catches: a tangent that is taken for its small angle
