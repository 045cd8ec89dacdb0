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
