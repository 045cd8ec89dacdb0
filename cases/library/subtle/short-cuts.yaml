# Input with a pattern that tempts code to take a short cut, or to play safe.
version: 1
shared:
  noise: &noise {signal: noise, length: 40, seed: 64}
  twice: &twice [[0.3, 0.7, 0.1, 1, -0.9, 0.3], [0.3, 0.7, 0.1, 1, -0.9, 0.3]]
  ringing: &ringing [[0.3, 0.7, 0.1, 1, -0.9, 0.9999997]]
  antisymmetric: &antisymmetric {b: [0.1, 0.7, 0, -0.7, -0.1], a: [1]}
cases:
  - id: equal-sections
    args: {sos: *twice}
    sweep: {op: [sosfilt_zi, sos2tf, sos2zpk]}
    catches: &equal equal sections, or their repeated roots, that count once
  - {id: equal-sections-run, args: {sos: *twice, x: *noise}, sweep: {op: [sosfilt, sosfiltfilt]}, catches: *equal}
  - {id: equal-sections-response, op: freqz_sos, args: {sos: *twice, worN: 4}, catches: *equal}
  - id: barely-damped
    args: {sos: *ringing}
    sweep: {op: [sos2tf, sos2zpk]}
    catches: &damped poles that are pulled inside the circle for safety
    tags: [narrow]
  - {id: barely-damped-run, op: sosfilt, args: {sos: *ringing, x: *noise}, catches: *damped, tags: [narrow]}
  - {id: barely-damped-response, op: freqz_sos, args: {sos: *ringing, worN: 4}, catches: *damped, tags: [narrow]}
  - id: antisymmetric-taps
    args: {<<: *antisymmetric, x: *noise}
    sweep: {op: [lfilter, filtfilt]}
    catches: &folded a folded form that adds where it should subtract
    tags: [fir]
  - {id: antisymmetric-taps-response, op: freqz, args: {<<: *antisymmetric, worN: 4}, catches: *folded, tags: [fir]}
  - id: faint-signal-in-blocks
    op: sosfilt
    args: {sos: *twice, x: *noise}
    blocks: {sizes: [8]}
    sweep: {blocks.via: [zi, stream], "dtype,x.amplitude": [[float64, 1e-280], [float32, 1e-28]]}
    catches: a state that is cleared between blocks far above underflow
    tags: [state, scales]
  - id: firwin2-with-hann
    op: firwin2
    args: {numtaps: 9, freq: [0, 0.3, 1], gain: [1, 0.7, 0], window: hann}
    catches: a window's name that is matched by its first letters
  - id: minimum-phase-at-full-even-length
    op: minimum_phase
    args: {h: [1, 2, 2, 1], half: false}
    sweep: {n_fft: [1001, 4096]}
    catches: >-
      a last tap that is lost at even lengths. These have a zero at the Nyquist frequency, so only an n_fft that is odd
      or large keeps the budget narrow
