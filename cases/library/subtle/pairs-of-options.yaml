# Rows that bring together values of two options which meet in no other case: band, form, rate, parity of the size,
# axis, type of the data and so on. Each row covers several such pairs, so its other values are arbitrary. Add rows
# rather than change them, since they make up the ids.
version: 1
shared:
  why: &why
    catches: a branch for one option that drops or misreads another
  noise: &noise {signal: noise, seed: 70, amplitude: 100}
cases:
  - {<<: *why, id: pairs-cheby1, op: cheby1, args: {N: 2, rp: 1, Wn: [30, 60], btype: bandpass, fs: 200}}
  - {<<: *why, id: pairs-cheby2, op: cheby2, args: {N: 2, rs: 20, Wn: [30, 60], btype: bandpass, fs: 200}}
  - {<<: *why, id: pairs-ellip, op: ellip, args: {N: 2, rp: 1, rs: 30, Wn: [30, 60], btype: bandpass, fs: 200}}
  - <<: *why
    id: pairs-bessel
    op: bessel
    sweep:
      "N,norm,btype,Wn,analog,output,fs":
        - [2, delay, highpass, 60, false, sos, 200]
        - [3, delay, highpass, 0.6, true, sos, null]
        - [3, mag, lowpass, 0.3, true, zpk, null]
        - [3, mag, lowpass, 30, false, zpk, 200]
  - <<: *why
    id: pairs-iirfilter
    op: iirfilter
    args: {rp: 1, rs: 30}
    sweep:
      "N,ftype,btype,Wn,analog,output,fs":
        - [2, bessel, highpass, 0.6, true, zpk, null]
        - [2, bessel_delay, highpass, 0.6, true, sos, null]
        - [2, bessel_mag, bandpass, [30, 60], false, sos, 200]
        - [2, cheby1, lowpass, 0.3, true, zpk, null]
        - [2, cheby2, highpass, 60, false, zpk, 200]
        - [3, bessel, bandstop, [30, 60], false, sos, 200]
        - [3, bessel_delay, lowpass, 30, false, ba, 200]
        - [3, bessel_mag, highpass, 0.6, true, zpk, null]
        - [3, cheby1, highpass, 60, false, sos, 200]
        - [3, ellip, bandpass, [0.3, 0.6], true, sos, null]
        - [3, ellip, highpass, 60, false, zpk, 200]
  - {<<: *why, id: pairs-ellipord, op: ellipord, args: {wp: 70, ws: 20, gpass: 1, gstop: 20, fs: 200}}
  - <<: *why
    id: pairs-iirdesign
    op: iirdesign
    args: {gpass: 1, gstop: 20, ftype: butter, fs: 200}
    sweep:
      "output,wp,ws":
        - [sos, [40, 50], [10, 80]]
        - [zpk, [10, 80], [40, 50]]
  - <<: *why
    id: pairs-firwin
    op: firwin
    args: {fs: 200}
    sweep:
      "numtaps,cutoff,width,window,pass_zero,scale":
        - [8, [30, 60], 30, hamming, false, false]
        - [9, 40, null, [kaiser, 4], false, false]
        - [9, [30, 60], null, blackman, true, true]
  - <<: *why
    id: pairs-firwin2
    op: firwin2
    args: {freq: [0, 40, 40, 100], gain: [0, 1, 0.5, 0], nfreqs: 33, antisymmetric: true, fs: 200}
    sweep:
      "numtaps,window":
        - [8, blackman]
        - [9, [kaiser, 4]]
  - {<<: *why, id: pairs-raised-cosine, op: raised_cosine, args: {numtaps: 8, sps: 4, rolloff: 0.3, offset: 0.3}}
  - {<<: *why, id: pairs-root-raised-cosine, op: root_raised_cosine, args: {numtaps: 8, sps: 4, rolloff: 0.3, offset: 0.3}}
  - <<: *why
    id: pairs-savgol-coeffs
    op: savgol_coeffs
    args: {polyorder: 2, delta: 0.3, pos: 1, use: dot}
    sweep:
      "window_length,deriv":
        - [5, 0]
        - [6, 2]
  - {<<: *why, id: pairs-firls, op: firls, args: {numtaps: 7, bands: [0, 20, 40, 60, 80, 100], desired: [0, 0, 1, 1, 0, 0], weight: [1, 3, 2], fs: 200}}
  - <<: *why
    id: pairs-remez
    op: remez
    args: {numtaps: 11, bands: [2, 10, 20, 30, 40, 48], desired: [0, 1, 0], weight: [1, 3, 2], fs: 100}
    sweep:
      "type,grid_density":
        - [differentiator, 16]
        - [hilbert, 24]
  - {<<: *why, id: pairs-place-zpk, op: place_zpk, args: {z: [-0.8], p: [0.5], w0: 0, fs: 200}}
  - <<: *why
    id: pairs-band-ripple
    op: band_ripple
    args: {b: [0.3, 0.7], a: [1, -0.5], fs: 200}
    sweep:
      "wp,ws":
        - [70, 20]
        - [[10, 80], [40, 50]]
        - [[40, 50], [10, 80]]
  - <<: *why
    id: pairs-freqz
    op: freqz
    args: {whole: true, fs: 10, include_nyquist: true}
    sweep:
      "b,a,worN":
        - [[0.3, 0.7], [2, -0.5], [0.3, 2]]
        - [[0.3, 0.7j], [1, -0.5], 5]
  - <<: *why
    id: pairs-freqz-zpk
    op: freqz_zpk
    args: {z: [-0.3], k: 1.3}
    sweep:
      "p,worN,whole,fs":
        - [[0.5], [0.3, 2], true, 10]
        - [[0.5j], 5, false, 10]
        - [[0.5j], [0.3, 2], true, 6.283185307179586]
  - <<: *why
    id: pairs-freqz-sos
    op: freqz_sos
    sweep:
      "sos,worN,whole,fs":
        - [[[0.3, 0.7, 0.1, 1, -0.9, 0.3]], [0.3, 2], true, 10]
        - [[[0.3, 0.7j, 0.1, 1, -0.9, 0.3]], 5, false, 10]
        - [[[0.3, 0.7j, 0.1, 1, -0.9, 0.3]], [0.3, 2], true, 6.283185307179586]
  - <<: *why
    id: pairs-group-delay
    op: group_delay
    sweep:
      "system,w,whole,fs":
        - [[[0.3, 0.7, 0.1], [1, -0.5]], [0.3, 2], true, 10]
        - [[[0.3, 0.7], [1]], 5, false, 10]
        - [[[0.3, 0.7j, 0.1], [1, -0.5]], 5, false, 10]
        - [[[0.3, 0.7j, 0.1], [1, -0.5]], [0.3, 2], false, 6.283185307179586]
  - {<<: *why, id: pairs-dimpulse, op: dimpulse, args: {system: [[-0.3], [0.5], 1.3, 0.5], t: [0.0, 0.5, 1.0, 1.5]}}
  - {<<: *why, id: pairs-dstep, op: dstep, args: {system: [[-0.3], [0.5], 1.3, 0.5], t: [0.0, 0.5, 1.0, 1.5]}}
  - <<: *why
    id: pairs-tf2sos
    op: tf2sos
    args: {a: [1, 0.9, 0.3]}
    sweep:
      "b,pairing,analog":
        - [[2, 1, 0.5], keep_odd, false]
        - [[2, 1, 0.5], nearest, false]
        - [[2, 1], minimal, true]
  - <<: *why
    id: pairs-zpk2sos
    op: zpk2sos
    args: {k: 1.3}
    sweep:
      "z,p,pairing,analog":
        - [[-0.2, 0.7, -0.9], [-0.4+0.3j, -0.4-0.3j, -0.5], nearest, false]
        - [[-0.2, 0.7], [-0.4+0.3j, -0.4-0.3j, -0.5], minimal, true]
        - [[-0.2], [-0.4+0.3j, -0.4-0.3j], nearest, false]
  - <<: *why
    id: pairs-residuez
    op: residuez
    args: {a: [1, -1.004, 0.252]}
    sweep:
      "b,tol,rtype":
        - [[1, 2, 3], 0.01, max]
        - [[1, 2, 3], 0.01, min]
        - [[1, 2j, 3], 0.001, min]
        - [[1, 2j, 3], 0.01, max]
  - {<<: *why, id: pairs-lp2bp, op: lp2bp, args: {b: [0.7], a: [1, 0.9], bw: 2}}
  - {<<: *why, id: pairs-lp2bp-zpk, op: lp2bp_zpk, args: {z: [], p: [-0.9], k: 0.7, bw: 2}}
  - {<<: *why, id: pairs-lp2bs, op: lp2bs, args: {b: [0.7], a: [1, 0.9], bw: 2}}
  - {<<: *why, id: pairs-lp2bs-zpk, op: lp2bs_zpk, args: {z: [], p: [-0.9], k: 0.7, bw: 2}}
  - {<<: *why, id: pairs-impinvar, op: impinvar, args: {b: [0.7], a: [1, 2, 0], fs: 10, scaled: false}}
  - <<: *why
    id: pairs-matched-z
    op: matched_z
    args: {b: [0.7]}
    sweep:
      "a,fs,excess":
        - [[1, 0], 1.0, nyquist]
        - [[1, 0], 1.0, origin]
        - [[1, 2, 0], 10, delay]
  - {<<: *why, id: pairs-central-difference, op: central_difference, args: {b: [0.7], a: [1, 0], weights: [0.6, -0.1]}}
  - {<<: *why, id: pairs-allpass-transform, op: allpass_transform, args: {b: [0.3, 0.7], a: [1, -0.9, 0.3], d: [1, 0.3, 0.2], sign: -1}}
  - <<: *why
    id: pairs-cont2discrete
    op: cont2discrete
    args: {dt: 0.5}
    sweep:
      "system,method,alpha":
        - [[[-3], [0], 2], backward_diff, null]
        - [[[-3], [0], 2], gbt, 0.3]
        - [[[2, 1], [1, 0]], euler, null]
  - <<: *why
    id: pairs-lfilter
    op: lfilter
    args: {b: [0.3, 0.7], x: *noise}
    sweep:
      "a,x.shape,axis,x.dtype,dtype,zi":
        - [[2, -0.5], [12, 2], 0, float32, float32, {signal: noise, shape: [1, 2]}]
        - [[2, -0.5], [2, 12, 3], 1, float32, float32, {signal: noise, shape: [2, 1, 3]}]
        - [[2, -0.5], [2, 12], -1, float32, float32, null]
        - [[2], [2, 12, 3], 1, int16, float64, {signal: noise, shape: [2, 1, 3]}]
  - <<: *why
    id: pairs-lfilter-complex
    op: lfilter
    args: {b: [0.3, 0.7j], x: *noise}
    sweep:
      "a,x.shape,axis,x.dtype,dtype,zi":
        - [[1, -0.5], [2, 12, 3], 1, complex, float32, {signal: noise, shape: [2, 1, 3]}]
        - [[1], [2, 12], -1, complex, float32, {signal: noise, shape: [2, 1]}]
        - [[2, -0.5], [12, 2], 0, int16, float64, {signal: noise, shape: [1, 2]}]
        - [[2], [12, 2], 0, complex, float32, null]
        - [[2], [2, 12], -1, int16, float64, {signal: noise, shape: [2, 1]}]
  - <<: *why
    id: pairs-sosfilt
    op: sosfilt
    args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], x: *noise}
    sweep:
      "x.shape,axis,x.dtype,dtype,zi":
        - [[12, 2], 0, float32, float32, {signal: noise, shape: [1, 2, 2]}]
        - [[12, 2], 0, int16, float64, {signal: noise, shape: [1, 2, 2]}]
        - [[2, 12, 3], 1, float32, float32, null]
        - [[2, 12], -1, complex, float32, null]
        - [[2, 12], -1, float32, float32, {signal: noise, shape: [1, 2, 2]}]
  - <<: *why
    id: pairs-sosfilt-complex
    op: sosfilt
    args: {sos: [[0.3, 0.7j, 0.1, 1, -0.9, 0.3]], x: *noise}
    sweep:
      "x.shape,axis,x.dtype,dtype,zi":
        - [[12, 2], 0, complex, float64, null]
        - [[2, 12, 3], 1, complex, float32, {signal: noise, shape: [1, 2, 2, 3]}]
        - [[2, 12, 3], 1, int16, float64, {signal: noise, shape: [1, 2, 2, 3]}]
        - [[2, 12], -1, int16, float64, {signal: noise, shape: [1, 2, 2]}]
  - <<: *why
    id: pairs-filtfilt
    op: filtfilt
    args: {b: [0.3, 0.7], x: *noise}
    sweep:
      "a,x.shape,axis,x.dtype,dtype,method,padtype,padlen,irlen":
        - [[1, -0.5], [2, 12, 3], 1, float32, float32, gust, odd, null, 5]
        - [[1, -0.5], [2, 12, 3], 1, float32, float32, pad, null, null, null]
        - [[1, -0.5], [2, 12, 3], 1, float64, float64, pad, odd, 0, null]
        - [[1, -0.5], [2, 12], -1, complex, float32, gust, odd, null, 5]
        - [[1, -0.5], [2, 12], -1, float32, float32, pad, constant, null, null]
        - [[1, -0.5], [2, 12], -1, float32, float32, pad, odd, 0, null]
        - [[1, -0.5], [2, 12], -1, float64, float64, pad, even, 4, null]
        - [[2, -0.5], [12, 2], 0, float32, float32, pad, even, 4, null]
        - [[2, -0.5], [12, 2], 0, float32, float32, pad, null, null, null]
        - [[2, -0.5], [12, 2], 0, float32, float32, pad, odd, 0, null]
        - [[2, -0.5], [12, 2], 0, float64, float64, gust, odd, null, 5]
        - [[2, -0.5], [12, 2], 0, float64, float64, pad, constant, 4, null]
        - [[2, -0.5], [2, 12, 3], 1, float32, float32, pad, constant, 4, null]
        - [[2, -0.5], [2, 12, 3], 1, float64, float64, pad, even, null, null]
        - [[2, -0.5], [2, 12], -1, float32, float32, gust, odd, null, 5]
        - [[2, -0.5], [2, 12], -1, float64, float64, pad, null, null, null]
  - <<: *why
    id: pairs-filtfilt-unpadded
    op: filtfilt
    args: {b: [0.3, 0.7], a: [1, -0.5], x: {signal: noise, length: 12, seed: 70}, method: gust, padtype: even, padlen: 4}
  - <<: *why
    id: pairs-filtfilt-complex
    op: filtfilt
    args: {b: [0.3, 0.7j], x: *noise}
    sweep:
      "a,x.shape,axis,x.dtype,dtype,method,padtype,padlen,irlen":
        - [[1, -0.5], [2, 12, 3], 1, int16, float64, pad, odd, 0, null]
        - [[1], [12, 2], 0, complex, float64, pad, odd, 0, null]
        - [[1], [2, 12], -1, complex, float64, pad, null, null, null]
        - [[2], [12, 2], 0, int16, float64, pad, even, 4, null]
        - [[2], [2, 12, 3], 1, complex, float32, pad, constant, 4, null]
        - [[2], [2, 12, 3], 1, int16, float64, gust, odd, null, 5]
        - [[2], [2, 12], -1, int16, float64, pad, null, null, null]
  - <<: *why
    id: pairs-sosfiltfilt
    op: sosfiltfilt
    args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], x: *noise}
    sweep:
      "x.shape,axis,x.dtype,dtype,padtype,padlen":
        - [[12, 2], 0, float32, float32, even, null]
        - [[12, 2], 0, float32, float32, odd, 0]
        - [[12, 2], 0, float64, float64, constant, null]
        - [[12, 2], 0, float64, float64, null, null]
        - [[12, 2], 0, int16, float64, null, null]
        - [[2, 12, 3], 1, float32, float32, constant, 4]
        - [[2, 12, 3], 1, float32, float32, even, null]
        - [[2, 12, 3], 1, float32, float32, null, null]
        - [[2, 12, 3], 1, float64, float64, odd, 0]
        - [[2, 12], -1, complex, float32, odd, 0]
        - [[2, 12], -1, float32, float32, odd, 0]
        - [[2, 12], -1, float64, float64, constant, 4]
        - [[2, 12], -1, float64, float64, even, 4]
        - [[2, 12], -1, float64, float64, null, null]
  - <<: *why
    id: pairs-sosfiltfilt-complex
    op: sosfiltfilt
    args: {sos: [[0.3, 0.7j, 0.1, 1, -0.9, 0.3]], x: *noise}
    sweep:
      "x.shape,axis,x.dtype,dtype,padtype,padlen":
        - [[12, 2], 0, complex, float64, null, null]
        - [[2, 12, 3], 1, complex, float32, constant, 4]
        - [[2, 12, 3], 1, int16, float64, even, 4]
        - [[2, 12], -1, int16, float64, odd, 0]
  - <<: *why
    id: pairs-lfiltic
    op: lfiltic
    args: {a: [1], y: [0.9]}
    sweep: {b: [[0.3, 0.7j], [0.3, 0.7]]}
  - {<<: *why, id: pairs-lfilter-zi, op: lfilter_zi, args: {b: [0.3, 0.7j], a: [1]}}
