# An odd whole rate, as an integer and as a float. The edges lie well up the band, where a Nyquist frequency that is
# half a unit short shows most.
version: 1
shared:
  why: &why
    catches: a Nyquist frequency of fs // 2, or any other whole division of the rate
    tags: [types]
  audio: &audio [11025, 11025.0]
  slow: &slow [125, 125.0]
  ba: &ba {b: [0.3, 0.7], a: [1, -0.5]}
  mask: &mask {wp: 40, ws: 61.8, gpass: 1, gstop: 80}  # so near the top that the order changes too
cases:
  - {<<: *why, id: odd-rate-design, args: {N: 1, Wn: 4000}, sweep: {op: [butter, bessel], fs: *audio}}
  - {<<: *why, id: odd-rate-cheby1, op: cheby1, args: {N: 1, rp: 1, Wn: 4000}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-cheby2, op: cheby2, args: {N: 1, rs: 20, Wn: 4000}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-ellip, op: ellip, args: {N: 1, rp: 1, rs: 20, Wn: 4000}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-iirfilter, op: iirfilter, args: {N: 1, Wn: [3000, 5000]}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-orders, args: *mask, sweep: {op: [buttord, cheb1ord, cheb2ord, ellipord, iirdesign], fs: *slow}}

  - {<<: *why, id: odd-rate-section, args: {w0: 50, Q: 5}, sweep: {op: [iirnotch, iirpeak, biquad], fs: *slow}}
  - {<<: *why, id: odd-rate-comb, op: iircomb, args: {w0: 25, Q: 5}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-one-pole, op: one_pole, args: {w0: 50}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-placed, args: {w0: 50, bw: 5}, sweep: {op: [place_notch, place_resonator], fs: *slow}}
  - {<<: *why, id: odd-rate-placed-roots, op: place_zpk, args: {z: [-1], p: [0.5], w0: 50}, sweep: {fs: *slow}}

  - {<<: *why, id: odd-rate-firwin, op: firwin, args: {numtaps: 7, cutoff: 4000}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-firwin2, op: firwin2, args: {numtaps: 7, freq: [0, 4000, 5512.5], gain: [1, 0.7, 0]}, sweep: {fs: *audio}}
  - {<<: *why, id: odd-rate-firls, op: firls, args: {numtaps: 5, bands: [0, 30, 45, 62], desired: [1, 1, 0, 0]}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-remez, op: remez, args: {numtaps: 9, bands: [0, 35, 50, 62], desired: [1, 0]}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-pulse, args: {numtaps: 8, rolloff: 0.3}, sweep: {op: [raised_cosine, root_raised_cosine], sps: [3, 3.0]}}

  - {<<: *why, id: odd-rate-moved, args: {<<: *ba, wo: 40, wt: 55}, sweep: {op: [iirlp2lp, iirlp2hp], fs: *slow}}
  - {<<: *why, id: odd-rate-split, args: {<<: *ba, wo: 40, wt: [35, 55]}, sweep: {op: [iirlp2bp, iirlp2bs], fs: *slow}}
  - <<: *why
    id: odd-rate-mapped
    args: {b: [70], a: [1, 90]}
    sweep: {op: [bilinear, backward_difference, central_difference, matched_z, impinvar], fs: *slow}
  - {<<: *why, id: odd-rate-mapped-roots, op: bilinear_zpk, args: {z: [], p: [-90], k: 70}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-prewarp, op: bilinear_prewarp, args: {b: [70], a: [1, 90], fp: 50}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-step, op: cont2discrete, args: {system: [[0.3], [1, 0.2]], dt: 3}, sweep: {method: [bilinear, foh]}}

  - {<<: *why, id: odd-rate-response, op: freqz, args: *ba, sweep: {"fs,worN": &grids [[125, 4], [125.0, [20, 60]]]}}
  - {<<: *why, id: odd-rate-response-roots, op: freqz_zpk, args: {z: [-0.3], p: [0.5], k: 1.3}, sweep: {"fs,worN": *grids}}
  - {<<: *why, id: odd-rate-response-sections, op: freqz_sos, args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]]}, sweep: {"fs,worN": *grids}}
  - {<<: *why, id: odd-rate-delay, op: group_delay, args: {system: [[0.3, 0.7], [1, -0.5, 0.1]]}, sweep: {"fs,w": *grids}}
  - {<<: *why, id: odd-rate-ripple, op: band_ripple, args: {<<: *ba, wp: 20, ws: 50}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-edges, op: band_edges, args: {b: [0.5, 0.5], a: [1], gpass: 1, gstop: 20}, sweep: {fs: *slow}}
  - {<<: *why, id: odd-rate-lobes, op: window_lobes, args: {w: [0.7, 1, 1, 0.7]}, sweep: {fs: *slow}}
