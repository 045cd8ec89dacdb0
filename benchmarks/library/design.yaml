# How long a design takes. An id names a series in users' histories, and a change outside its sweep starts a new one.
version: 1
cases:
  - id: butter-order
    op: butter
    args: {Wn: 0.2, output: sos}
    sweep: {N: [2, 4, 8, 16]}
  - id: cheby1-order
    op: cheby1
    args: {rp: 1, Wn: 0.2, output: sos}
    sweep: {N: [2, 4, 8, 16]}
  - id: ellip-order
    op: ellip
    args: {rp: 0.5, rs: 80, Wn: 0.2, output: sos}
    sweep: {N: [2, 4, 8]}
  - id: bessel-order
    op: bessel
    args: {Wn: 0.2, output: sos}
    sweep: {N: [2, 4, 8]}
  - id: firwin-taps
    op: firwin
    args: {cutoff: 0.2}
    sweep: {numtaps: [31, 255, 1023]}
  - id: remez-taps
    op: remez
    args: {bands: [0, 0.1, 0.13, 0.5], desired: [1, 0]}
    sweep: {numtaps: [15, 31, 63]}
