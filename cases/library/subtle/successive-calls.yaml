# Each operation after a near miss. Every number is one that single precision cannot hold, and no fs is whole.
version: 1
shared:
  why: &why
    catches: a cache whose key leaves out an argument, a parameter kept in float32, and fs kept as an integer
  ba: &ba {b: [0.3, 0.7], a: [1.7, 0.9]}
  other-a: &other-a {a: [1.8, 0.9]}
  proper: &proper {b: [0.7], a: [1.7, 0.9]}
  zpk: &zpk {z: [-0.1], p: [-0.7], k: 1.3}
  sos: &sos [[0.3, 0.7, 0.1, 1, -0.9, 0.3]]
  rate: &rate {fs: 1.3}
  noise: &noise {signal: noise, shape: [12, 2], seed: 51}
cases:
  - {<<: *why, id: again-butter, op: butter, args: {N: 2, Wn: 0.3, fs: 2.3}, after: {btype: highpass}}
  - {<<: *why, id: again-chebyshev-1, op: cheby1, args: {N: 2, rp: 0.7, Wn: 0.3, fs: 2.3}, after: {Wn: 0.31}}
  - {<<: *why, id: again-chebyshev-2, op: cheby2, args: {N: 2, rs: 30.1, Wn: 0.3, fs: 2.3}, after: {Wn: 0.31}}
  - {<<: *why, id: again-ellip, op: ellip, args: {N: 2, rp: 0.7, rs: 30.1, Wn: 0.3, fs: 2.3}, after: {fs: 3}}
  - {<<: *why, id: again-bessel, op: bessel, args: {N: 2, Wn: 0.3, fs: 2.3}, after: {Wn: 0.31}}
  - {<<: *why, id: again-iirfilter, op: iirfilter, args: {N: 1, Wn: [0.1, 0.3], fs: 2.3}, after: {btype: bandstop}}
  - {<<: *why, id: again-cheb1ap, op: cheb1ap, args: {N: 2, rp: 0.7}, after: {rp: 0.701}}
  - {<<: *why, id: again-cheb2ap, op: cheb2ap, args: {N: 2, rs: 30.1}, after: {rs: 30.2}}
  - {<<: *why, id: again-ellipap, op: ellipap, args: {N: 2, rp: 0.7, rs: 30.1}, after: {rs: 30.2}}
  - {<<: *why, id: again-besselap, op: besselap, args: {N: 2}, after: {norm: delay}}
  - <<: *why
    id: again-order
    args: {wp: 0.3, ws: 0.64, gpass: 0.7, gstop: 40.1, <<: *rate}
    after: {gstop: 140}
    sweep: {op: [buttord, cheb1ord, cheb2ord, ellipord, iirdesign]}
  - {<<: *why, id: again-delta2db, op: delta2db, args: {delta_pass: 0.1, delta_stop: 0.01}, after: {delta_stop: 0.02}}
  - {<<: *why, id: again-db2delta, op: db2delta, args: {gpass: 0.7, gstop: 30.1}, after: {gstop: 31}}

  - <<: *why
    id: again-by-quality
    args: {w0: 0.13, Q: 3.1, <<: *rate}
    after: {Q: 3.2}
    sweep: {op: [iirnotch, iirpeak, biquad, iircomb]}
  - {<<: *why, id: again-one-pole, op: one_pole, args: {w0: 0.13, <<: *rate}, after: {btype: high}}
  - {<<: *why, id: again-placed, args: {w0: 0.13, bw: 0.03, <<: *rate}, after: {bw: 0.04}, sweep: {op: [place_notch, place_resonator]}}
  - {<<: *why, id: again-place-zpk, op: place_zpk, args: {z: [-0.1], p: [0.7], w0: 0.13, <<: *rate}, after: {w0: 0.2}}

  - {<<: *why, id: again-to-band, args: {<<: *ba, wo: 1.1}, after: {wo: 1.2}, sweep: {op: [lp2lp, lp2hp, lp2bp, lp2bs]}}
  - <<: *why
    id: again-to-band-zpk
    args: {<<: *zpk, wo: 1.1}
    after: {wo: 1.2}
    sweep: {op: [lp2lp_zpk, lp2hp_zpk, lp2bp_zpk, lp2bs_zpk]}
  - <<: *why
    id: again-digital-to-band
    args: {<<: [*ba, *rate], wo: 0.2}
    after: {wo: 0.21}
    sweep: {"op,wt": [[iirlp2lp, 0.3], [iirlp2hp, 0.3], [iirlp2bp, [0.1, 0.3]], [iirlp2bs, [0.1, 0.3]]]}
  - {<<: *why, id: again-allpass, op: allpass_transform, args: {<<: *ba, d: [1, 0.3]}, after: {sign: -1}}
  - <<: *why
    id: again-s-to-z
    args: {<<: [*proper, *rate]}
    after: {fs: 1.4}
    sweep: {op: [bilinear, backward_difference, central_difference, matched_z, impinvar]}
  - {<<: *why, id: again-prewarp, op: bilinear_prewarp, args: {<<: [*ba, *rate], fp: 0.1}, after: {fp: 0.2}}
  - {<<: *why, id: again-bilinear-zpk, op: bilinear_zpk, args: {<<: [*zpk, *rate]}, after: {fs: 1.4}}
  - {<<: *why, id: again-hold, op: cont2discrete, args: {system: [[0.7], [1.7, 0.9]], dt: 0.3}, after: {dt: 0.31}}

  - <<: *why
    id: again-window
    args: {M: 9}
    after: {sym: false}
    sweep:
      op:
        - windows.bartlett
        - windows.triang
        - windows.barthann
        - windows.cosine
        - windows.hann
        - windows.hamming
        - windows.blackman
        - windows.blackmanharris
        - windows.nuttall
        - windows.flattop
        - windows.lanczos
  - {<<: *why, id: again-window-alpha, args: {M: 9, alpha: 0.3}, after: {alpha: 0.4}, sweep: {op: [windows.tukey, windows.general_hamming]}}
  - {<<: *why, id: again-gaussian, op: windows.gaussian, args: {M: 9, std: 1.3}, after: {std: 1.31}}
  - {<<: *why, id: again-kaiser, op: windows.kaiser, args: {M: 9, beta: 5.3}, after: {beta: 5.31}}
  - {<<: *why, id: again-chebwin, op: windows.chebwin, args: {M: 9, at: 60.1}, after: {at: 60.2}}
  - {<<: *why, id: again-cosine-sum, op: windows.general_cosine, args: {M: 9, a: [0.6, 0.4]}, after: {a: [0.7, 0.3]}}
  - {<<: *why, id: again-firwin, op: firwin, args: {numtaps: 9, cutoff: 0.3, <<: *rate}, after: {window: hann}}
  - <<: *why
    id: again-firwin2
    op: firwin2
    args: {numtaps: 9, freq: [0, 0.3, 0.65], gain: [1, 0.7, 0], <<: *rate}
    after: {gain: [1, 0.6, 0]}
  - <<: *why
    id: again-fitted
    args: {numtaps: 7, bands: [0, 0.1, 0.3, 0.45], <<: *rate}
    after: {weight: [1, 5]}
    sweep: {"op,desired": [[firls, [1, 1, 0, 0]], [remez, [1, 0]]]}
  - {<<: *why, id: again-sampled, op: frequency_sampling, args: {numtaps: 5, gain: [1, 0.3, 0]}, after: {gain: [1, 0.4, 0]}}
  - <<: *why
    id: again-pulse
    args: {numtaps: 9, sps: 2.3, rolloff: 0.3}
    after: {rolloff: 0.31}
    sweep: {op: [raised_cosine, root_raised_cosine]}
  - {<<: *why, id: again-savgol, op: savgol_coeffs, args: {window_length: 7, polyorder: 2}, after: {deriv: 1}}
  - {<<: *why, id: again-minimum-phase, op: minimum_phase, args: {h: [0.1, 0.7, 0.1]}, after: {half: false}}
  - {<<: *why, id: again-kaiser-atten, op: kaiser_atten, args: {numtaps: 31, width: 0.1}, after: {width: 0.2}}
  - {<<: *why, id: again-kaiserord, op: kaiserord, args: {ripple: 60.1, width: 0.1}, after: {width: 0.2}}

  - <<: *why
    id: again-from-ba
    args: *ba
    after: *other-a
    sweep: {op: [tf2zpk, tf2sos, residuez, lfilter_zi, paley_wiener]}
  - {<<: *why, id: again-from-zpk, args: *zpk, after: {k: 1.4}, sweep: {op: [zpk2tf, zpk2sos]}}
  - {<<: *why, id: again-freqz, op: freqz, args: {<<: [*ba, *rate], worN: 4}, after: {whole: true}}
  - {<<: *why, id: again-freqz-zpk, op: freqz_zpk, args: {<<: [*zpk, *rate], worN: 4}, after: {whole: true}}
  - {<<: *why, id: again-freqz-sos, op: freqz_sos, args: {sos: *sos, <<: *rate, worN: 4}, after: {whole: true}}
  - {<<: *why, id: again-freqs, op: freqs, args: {<<: *ba, worN: [0.1, 1.1]}, after: *other-a}
  - {<<: *why, id: again-freqs-zpk, op: freqs_zpk, args: {<<: *zpk, worN: [0.1, 1.1]}, after: {k: 1.4}}
  - {<<: *why, id: again-delay, op: group_delay, args: {system: [[0.7, 0.1], [1.7, 0.9, 0.3]], w: 4, <<: *rate}, after: {whole: true}}
  - {<<: *why, id: again-transient, args: {system: [[0.7], [1.7, 0.9], 0.1], n: 6}, after: {n: 7}, sweep: {op: [dimpulse, dstep]}}
  - {<<: *why, id: again-past, op: lfiltic, args: {<<: *ba, y: [0.1, 0.3]}, after: {x: [0.7]}}
  - {<<: *why, id: again-filtfilt, op: filtfilt, args: {<<: *ba, x: *noise, axis: 0}, after: {padtype: even}}
  - {<<: *why, id: again-sosfiltfilt, op: sosfiltfilt, args: {sos: *sos, x: {signal: noise, shape: [12, 11], seed: 51}, axis: 0}, after: {padtype: even}}
  - {<<: *why, id: again-ripple, op: band_ripple, args: {b: [0.5, 0.5], a: [1], wp: 0.1, ws: 0.3, <<: *rate}, after: {ws: 0.4}}
  - {<<: *why, id: again-edges, op: band_edges, args: {b: [0.5, 0.5], a: [1], gpass: 0.7, gstop: 20.1, <<: *rate}, after: {gstop: 30}}
  - {<<: *why, id: again-lobes, op: window_lobes, args: {w: [0.7, 0.9, 1, 0.9, 0.7], <<: *rate}, after: {fs: 2}}
  - {<<: *why, id: again-from-odd, op: causal_from_odd, args: {odd: [-0.1, 0, 0.1], h0: 0.3}, after: {h0: 0.4}}
  - {<<: *why, id: again-from-real, op: causal_from_real, args: {num: [1, 0.3]}, after: {den: [1, 0.1]}}
