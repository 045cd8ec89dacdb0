# Sizes past those at which a buffer, a table or a counter ends, or another algorithm takes over.
version: 1
shared:
  ba: &ba {b: [0.3, 0.7], a: [1, -0.5]}
  sos: &sos [[0.3, 0.7, 0.1, 1, -0.9, 0.3]]
  many-sections: &many-sections {design: butter, N: 66, Wn: 0.5}
  many-taps: &many-taps {signal: noise, length: 4100, seed: 55}
  long-feedback: &long-feedback {design: iircomb, w0: 50, Q: 30, fs: 6500}
  many-roots: &many-roots {design: butter, N: 26, Wn: 0.5}
cases:
  - id: past-order-cap
    op: buttap
    args: {N: 65}
    catches: &order a greatest order
    tags: [high-order, prototype]
  - {id: past-order-cap-cheb1ap, op: cheb1ap, args: {N: 65, rp: 1}, catches: *order, tags: [high-order, prototype]}
  - {id: past-order-cap-cheb2ap, op: cheb2ap, args: {N: 65, rs: 60}, catches: *order, tags: [high-order, prototype]}
  - {id: past-order-cap-butter, op: butter, args: {N: 65, Wn: 0.4, output: zpk}, catches: *order, tags: [high-order]}
  - {id: past-order-cap-cheby1, op: cheby1, args: {N: 65, rp: 1, Wn: 0.4, output: zpk}, catches: *order, tags: [high-order]}
  - {id: past-order-cap-cheby2, op: cheby2, args: {N: 65, rs: 60, Wn: 0.4, output: zpk}, catches: *order, tags: [high-order]}
  - {id: past-order-cap-ellipap, op: ellipap, args: {N: 33, rp: 0.5, rs: 200}, catches: *order, tags: [high-order, prototype]}
  - {id: past-order-cap-ellip, op: ellip, args: {N: 65, rp: 0.01, rs: 280, Wn: 0.4, output: zpk}, catches: *order, tags: [high-order]}
  - {id: past-order-cap-bessel, op: bessel, args: {N: 65, Wn: 0.4, output: zpk}, catches: *order, tags: [high-order]}
  - {id: past-order-cap-ellipord, op: ellipord, args: {wp: 0.3, ws: 0.3000001, gpass: 0.01, gstop: 140}, catches: *order, tags: [high-order]}
  - id: high-odd-band-stop
    args: {N: 13, Wn: [0.2, 0.4], btype: bandstop, output: zpk}
    sweep: {op: [butter, bessel]}
    catches: polarity that is inverted at odd orders, past those that a table serves
    tags: [high-order]
  - id: every-tabulated-order
    op: besselap
    sweep: {N: [4, 5, 7, 9, 10]}
    catches: &table one wrong row in a table of poles
    tags: [prototype]
  - {id: every-tabulated-order-design, args: {Wn: 0.4, output: zpk}, sweep: {"op,N": [[butter, 10], [bessel, 6], [bessel, 8], [bessel, 10]]}, catches: *table}

  - id: many-roots
    args: {zpk: *many-roots}
    sweep: {op: [zpk2tf, zpk2sos]}
    catches: &work another algorithm, or a shorter table, past some order
    tags: [high-order]
  - {id: many-roots-response, args: {zpk: *many-roots, worN: [0.3, 1.1]}, sweep: {op: [freqz_zpk, freqs_zpk]}, catches: *work, tags: [high-order]}
  - id: many-coefficients
    args: {ba: {design: butter, N: 26, Wn: 0.5}}
    sweep: {op: [tf2zpk, tf2sos]}
    catches: *work
    tags: [high-order]
  - id: many-coefficients-analog
    args: {ba: {design: buttap, N: 9, times: 0.7}}
    sweep: {op: [lp2lp, lp2hp]}
    catches: *work
    tags: [high-order]
  - {id: many-roots-moved, args: {zpk: &many-poles {design: buttap, N: 34}, wo: 3}, sweep: {op: [lp2lp_zpk, lp2hp_zpk]}, catches: *work, tags: [high-order]}
  - {id: many-roots-split, args: {zpk: *many-poles, wo: 3, bw: 2}, sweep: {op: [lp2bp_zpk, lp2bs_zpk]}, catches: *work, tags: [high-order]}
  - {id: many-roots-mapped, op: bilinear_zpk, args: {zpk: *many-poles, fs: 0.7}, catches: *work, tags: [high-order]}
  - {id: many-sections, op: sosfilt_zi, args: {sos: *many-sections}, catches: &sections a greatest number of sections}
  - {id: many-sections-converted, args: {sos: *many-sections}, sweep: {op: [sos2tf, sos2zpk]}, catches: *sections}
  - {id: many-sections-response, op: freqz_sos, args: {sos: *many-sections, worN: 4}, catches: *sections}
  - {id: many-sections-zero-phase, op: sosfiltfilt, args: {sos: *many-sections, x: {signal: noise, length: 210, seed: 56}}, catches: *sections}

  - {id: many-taps, op: lfilter, args: {b: *many-taps, a: [1], x: {signal: impulse, length: 4100}}, catches: &taps a greatest number of taps, tags: [fir]}
  - {id: many-taps-response, op: freqz, args: {b: *many-taps, worN: [0.3]}, catches: *taps, tags: [fir]}
  - id: every-remainder-of-taps
    op: lfilter
    args: {b: {signal: noise, seed: 55, amplitude: 0.1}, a: [1], x: {signal: noise, length: 90, seed: 58, amplitude: 0.4}}
    sweep: {b.length: [64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79], dtype: [float64, float32, q15]}
    catches: an unrolled loop that mishandles one number of taps left over
    tags: [fir]
  - id: many-taps-in-words
    op: lfilter
    args: {b: {signal: noise, length: 1030, seed: 55, amplitude: 0.1}, a: [1], x: {signal: impulse, length: 1030, amplitude: 0.9}}
    sweep: {dtype: [q15, q31]}
    catches: *taps
    tags: [fir]
  - id: many-taps-in-blocks
    op: lfilter
    args: {b: {signal: noise, length: 300, seed: 57}, a: [1], x: {signal: noise, length: 900, seed: 58}}
    blocks: {sizes: [400, 7, 100]}
    catches: a path for long filters that loses the state
    tags: [fir, state]
  - id: long-feedback
    args: {ba: *long-feedback, x: {signal: noise, length: 400, seed: 59}}
    sweep: {op: [lfilter, filtfilt]}
    catches: &feedback a greatest order of the recursion
  - {id: long-feedback-response, op: freqz, args: {ba: *long-feedback, worN: [0.3]}, catches: *feedback}
  - id: feedback-of-a-reverberator
    op: lfilter
    args: {ba: {design: iircomb, w0: 40, Q: 30, fs: 44000}, x: {signal: impulse, length: 1110}}
    catches: *feedback
  - id: many-channels
    args: {<<: *ba, x: &channels {signal: noise, shape: [33, 10], seed: 60}}
    sweep: {op: [lfilter, filtfilt]}
    catches: &channels-why a greatest number of channels, and the longest axis taken for time
    tags: [channels]
  - {id: many-channels-sections, args: {sos: *sos, x: *channels}, sweep: {op: [sosfilt, sosfiltfilt]}, catches: *channels-why, tags: [channels]}
  - id: many-samples
    op: lfilter
    args: {<<: *ba, x: {signal: noise, length: 65536, seed: 61}}
    catches: &samples a 16-bit counter, and another kernel for long signals
    tags: [long]
  - {id: many-samples-sections, op: sosfilt, args: {sos: *sos, x: {signal: noise, length: 65536, seed: 61}}, catches: *samples, tags: [long]}
  - {id: many-samples-filtfilt, op: filtfilt, args: {<<: *ba, x: &long {signal: noise, length: 66000, seed: 62}}, catches: *samples, tags: [long]}
  - {id: many-samples-sosfiltfilt, op: sosfiltfilt, args: {sos: *sos, x: *long}, catches: *samples, tags: [long]}
  - {id: many-samples-in-a-block, op: sosfilt, args: {sos: *sos, x: *long}, blocks: {sizes: [3, 65990], via: stream}, catches: *samples, tags: [long, state]}
  - {id: many-words, op: sosfilt, dtype: q15, args: {sos: *sos, x: &words {signal: noise, length: 4400, seed: 63, amplitude: 0.2}}, catches: &buffer a buffer that long blocks are cut to fit}
  - {id: many-words-fir, op: lfilter, dtype: q15, args: {b: [0.3, 0.7], a: [1], x: *words}, catches: *buffer, tags: [fir]}
  - {id: very-many-words-fir, op: lfilter, dtype: q15, args: {b: [0.3, 0.7], a: [1], x: {<<: *words, length: 66000}}, catches: *samples, tags: [fir, long]}
  - {id: few-samples-zero-phase, op: sosfiltfilt, args: {sos: *sos, x: [1, -2, 0.5], padlen: 1}, catches: vector code that skips the shortest signals}

  - {id: many-frequencies, op: freqz, args: {<<: *ba, worN: 1030}, catches: &points a greatest number of points}
  - {id: many-frequencies-sections, op: freqz_sos, args: {sos: *sos, worN: 1030}, catches: *points}
  - {id: many-frequencies-zpk, op: freqz_zpk, args: {z: [], p: [-0.5], k: 1.3, worN: 1030}, catches: *points}
  - {id: many-steps, args: {system: [[0.001], [1, -0.999], 1], n: 1030}, sweep: {op: [dimpulse, dstep]}, catches: *points}

  - id: many-points
    args: {M: 1030}
    sweep:
      op:
        - windows.boxcar
        - windows.bartlett
        - windows.triang
        - windows.barthann
        - windows.cosine
        - windows.tukey
        - windows.hamming
        - windows.blackmanharris
        - windows.nuttall
        - windows.flattop
        - windows.lanczos
    catches: &table-ends a table or a recurrence that serves only short windows
    tags: [long]
  - {id: many-points-gaussian, op: windows.gaussian, args: {M: 1030, std: 170}, catches: *table-ends, tags: [long]}
  - {id: many-points-kaiser, op: windows.kaiser, args: {M: 1030, beta: 7}, catches: *table-ends, tags: [long]}
  - {id: very-many-points, args: {M: 16400}, sweep: {op: [windows.hamming, windows.blackman]}, catches: "an index, doubled, that has to fit 16 bits", tags: [long]}

  - id: many-edges
    op: firwin
    args: {numtaps: 11, cutoff: [0.05, 0.1, 0.2, 0.3, 0.35, 0.5, 0.6, 0.7, 0.9]}
    sweep: {pass_zero: [true, false]}
    catches: &bands room for only so many edges, bands or weights
  - id: many-bands-firls
    op: firls
    args:
      numtaps: 11
      bands: [0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 1]
      desired: [0, 0, 1, 1, 0, 0, 1, 0.5, 0, 0, 1, 1, 0, 0, 0.5, 1, 0, 0]
      weight: [9, 1, 7, 2, 5, 3, 8, 4, 6]
    catches: *bands
  - id: many-bands-remez
    op: remez
    args: {numtaps: 21, bands: [0, 0.04, 0.09, 0.13, 0.18, 0.22, 0.27, 0.31, 0.36, 0.4, 0.45, 0.5], desired: [0, 1, 0, 1, 0, 1], weight: [4, 1, 3, 2, 8, 5]}
    catches: *bands
  - id: many-jumps
    op: firwin2
    args: {numtaps: 9, freq: [0, 0.125, 0.125, 0.25, 0.25, 0.5, 0.5, 0.6, 0.6, 0.75, 0.75, 1], gain: [0, 0, 1, 1, 0.2, 0.2, 0.7, 0.7, 0, 0, 1, 1]}
    catches: only the first repeated frequency taken for a jump
  - id: many-cosines
    op: windows.general_cosine
    args: {M: 12, a: {signal: noise, length: 18, seed: 66}}
    catches: room for only so many terms
  - id: many-times-repeated
    op: residuez
    args: {b: [1, 2, 3, 4, 5], tol: 0.05}
    sweep: {a: &repeated [[1, 2, 1.5, 0.5, 0.0625], [1, 2.5, 2.5, 1.25, 0.3125, 0.03125]]}
    catches: &factorial a factorial or a derivative that is right only up to a triple pole
  - {id: many-times-repeated-sampled, op: impinvar, args: {b: [1, 2, 3, 4]}, sweep: {a: *repeated}, catches: *factorial}
  - id: very-long-feedback
    op: lfilter
    args: {ba: &comb {design: iircomb, w0: 50, Q: 30, fs: 13500}, x: {signal: noise, length: 560, seed: 67}}
    catches: &byte a delay line whose index has to fit 8 bits
  - {id: very-long-feedback-response, op: freqz, args: {ba: *comb, worN: [0.3]}, catches: *byte}
  - id: long-padding
    op: filtfilt
    args: {<<: &slow {b: [0.005], a: [1, -0.995]}, x: &drawn-out {signal: noise, length: 2200, seed: 68}, padlen: 2100}
    catches: &forgotten a greatest padding, or a greatest length of the impulse response, which a slow pole outlasts
  - {id: long-padding-sections, op: sosfiltfilt, args: {sos: [[0.005, 0, 0, 1, -0.995, 0]], x: *drawn-out, padlen: 2100}, catches: *forgotten}
  - {id: long-memory-gustafsson, op: filtfilt, args: {<<: *slow, x: *drawn-out, method: gust}, catches: *forgotten}
