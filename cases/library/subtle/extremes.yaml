# Parameters past the round numbers at which code clamps them silently.
version: 1
cases:
  - id: past-edge-clamp
    args: {N: 2, output: zpk}
    sweep:
      op: [butter, bessel]
      "btype,Wn": &edges [[lowpass, 3e-8], [highpass, 0.9999999], [bandpass, [0.3, 0.30000003]]]
    catches: &edge-clamps a least edge, a greatest edge, a least width, and a greatest radius for the poles
    tags: [narrow]
  - {id: past-edge-clamp-cheby1, op: cheby1, args: {N: 2, rp: 1, output: zpk}, sweep: {"btype,Wn": *edges}, catches: *edge-clamps, tags: [narrow]}
  - {id: past-edge-clamp-cheby2, op: cheby2, args: {N: 2, rs: 20, output: zpk}, sweep: {"btype,Wn": *edges}, catches: *edge-clamps, tags: [narrow]}
  - {id: past-edge-clamp-ellip, op: ellip, args: {N: 2, rp: 1, rs: 20, output: zpk}, sweep: {"btype,Wn": *edges}, catches: *edge-clamps, tags: [narrow]}
  - {id: past-edge-clamp-iirfilter, op: iirfilter, args: {N: 2, output: zpk}, sweep: {"btype,Wn": *edges}, catches: *edge-clamps, tags: [narrow]}
  - id: past-edge-clamp-orders
    args: {wp: 2e-7, ws: 3e-4, gpass: 1, gstop: 110}
    sweep: {op: [buttord, cheb1ord, cheb2ord, ellipord]}
    catches: a least edge
    tags: [narrow]
  - id: past-edge-clamp-iirdesign
    op: iirdesign
    args: {wp: 2e-7, ws: 3e-4, gpass: 1, gstop: 110, output: zpk}
    catches: a least edge
    tags: [narrow]
  - id: past-centre-clamp
    op: biquad
    args: {w0: 0.2, Q: 0.8, fs: 96000}
    catches: a least centre frequency
    tags: [narrow]
  - id: past-centre-clamp-placed
    args: {w0: 0.2, bw: 0.1, fs: 96000}
    sweep: {op: [place_notch, place_resonator]}
    catches: a least centre frequency
    tags: [narrow]
  - {id: past-quality-clamp, args: {w0: 0.003, Q: 0.007}, sweep: {op: [iirnotch, iirpeak]}, catches: a least Q, tags: [wide]}

  - id: past-ripple-clamp
    op: ellipap
    args: {N: 2}
    sweep: {"rp,rs": &ripples [[1e-8, 40], [25, 60], [1, 310]]}
    catches: &ripple-clamps a least or greatest ripple, and a greatest attenuation
    tags: [ripple, prototype]
  - id: past-ripple-clamp-iirfilter
    op: iirfilter
    args: {N: 2, Wn: 0.3, btype: lowpass, ftype: ellip, output: zpk}
    sweep: {"rp,rs": *ripples}
    catches: *ripple-clamps
    tags: [ripple]
  - {id: past-depth-clamp-cheby2, op: cheby2, args: {N: 5, rs: 310, Wn: 0.3, output: zpk}, catches: &depth a greatest attenuation, tags: [deep]}
  - {id: past-depth-clamp-ellip, op: ellip, args: {N: 5, rp: 1, rs: 310, Wn: 0.3, output: zpk}, catches: *depth, tags: [deep]}
  - {id: past-depth-clamp-iirdesign, op: iirdesign, args: {wp: 0.01, ws: 0.9, gpass: 1, gstop: 210, output: zpk}, catches: *depth, tags: [deep]}
  - {id: past-depth-clamp-chebwin, op: windows.chebwin, args: {M: 65, at: 280}, catches: *depth, tags: [deep]}

  - id: past-rate-clamp
    args: {b: [1e9], a: [1, 3e9, 2e18], fs: 5.6e10}
    sweep: {op: [bilinear, backward_difference, central_difference, matched_z, impinvar]}
    catches: &rates an fs that has to fit 32 bits, or a least step
  - {id: past-rate-clamp-prewarp, op: bilinear_prewarp, args: {b: [1], a: [1, 3e9, 2e18], fs: 5.6e10, fp: 1e9}, catches: *rates}
  - {id: past-rate-clamp-hold, op: cont2discrete, args: {system: [[3e11], [1, 3e11]], dt: 7e-13}, catches: *rates}
  - id: past-delay-clamp
    op: group_delay
    args: {system: [[1], [1, -0.9999997]], w: [0, 1e-7]}
    catches: a long delay that is taken for a singularity
    tags: [narrow]
  - id: past-padding-clamp
    op: filtfilt
    args: {b: [0.02], a: [1, -0.98], x: &chirp {signal: chirp, length: 300}, padlen: 270}
    catches: &padding a greatest padding
  - {id: past-padding-clamp-sections, op: sosfiltfilt, args: {sos: [[0.02, 0, 0, 1, -0.98, 0]], x: *chirp, padlen: 270}, catches: *padding}
  - id: past-shift-clamp
    op: sosfilt
    args: {sos: [[3000.3, -900.1, 7.7, 1, -0.5, 0.25]], x: {signal: noise, length: 40, seed: 52, amplitude: 1e-4}}
    sweep: {dtype: [q15, q31]}
    catches: &shift a greatest shift
  - id: past-shift-clamp-fir
    op: lfilter
    args: {b: [3000.3, -900.1], a: [1], x: {signal: noise, length: 40, seed: 52, amplitude: 1e-4}}
    sweep: {dtype: [q15, q31]}
    catches: *shift
    tags: [fir]
  - id: past-level-clamp
    op: sosfilt
    args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], x: {signal: noise, length: 16, seed: 69, amplitude: 1e25}}
    blocks: {sizes: [8]}
    sweep: {blocks.via: [zi, stream], dtype: [float64, float32]}
    catches: an output or a state that is limited to some multiple of full scale
    tags: [state, scales]
  - id: past-single-range-in-blocks
    op: sosfilt
    args: {sos: [[0.3, 0.7, 0.1, 1, -0.9, 0.3]], x: {signal: noise, length: 16, seed: 69, amplitude: 1e200}}
    blocks: {sizes: [8]}
    sweep: {blocks.via: [zi, stream]}
    catches: an output or a state that is limited to the range of float32
    tags: [state, scales]
  - id: shallow-chebwin
    op: windows.chebwin
    args: {at: 12}
    sweep: {M: [9, 10], sym: [true, false]}
    catches: a least attenuation, and a window that is scaled by its centre although its ends are higher
