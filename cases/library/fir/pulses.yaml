# Raised cosines and their roots.
version: 1
shared:
  both: &both [raised_cosine, root_raised_cosine]
cases:
  - id: pulse
    sweep: {op: *both, "numtaps,sps": [[13, 2], [25, 3], [49, 8], [20, 2.5]], rolloff: [0.22, 0.35, 0.9]}
  - id: pulse-singular-point
    sweep:
      op: *both
      "numtaps,sps,rolloff": [[33, 4, 0.25], [17, 4, 0.5], [25, 4, 1], [13, 2, 1], [19, 3, 0.75], [33, 4, 0.2], [43, 7, 0.35], [16, 2, 1]]
    tags: [singular]
    catches: Taps at which the usual quotient is 0/0, exactly or but for a rounding, as at a roll-off of 1.
  - id: pulse-near-singular-point
    args: {numtaps: 25, sps: 4}
    sweep: {op: *both, rolloff: [0.5000000001, 0.500001, 0.5003, 0.99999]}
    tags: [singular]
    catches: Cancellation beside a singular point, and the limit used within a fixed distance of it.
  - id: pulse-slight-rolloff
    args: {numtaps: 25, sps: 4}
    sweep: {op: *both, rolloff: [0, 1e-9, 0.01]}
    catches: Division by the roll-off.
  - id: pulse-offset
    args: {numtaps: 25, sps: 4, rolloff: 0.3}
    sweep: {op: *both, offset: [0.25, -0.4, 1, 1e-7]}
    catches: An offset of the wrong sign, or counted in symbols.
  - {id: pulse-tiny, args: {sps: 2, rolloff: 0.4}, sweep: {op: *both, numtaps: [1, 2, 3]}, tags: [tiny]}
  - {id: pulse-long, args: {numtaps: 321, sps: 16, rolloff: 0.15}, sweep: {op: *both}, tags: [long]}
  - id: pulse-invalid
    sweep: {op: *both, "numtaps,sps,rolloff": [[13, 2, -0.1], [13, 2, 1.5], [13, 0, 0.3], [-1, 2, 0.3]]}
    expect: refusal
    tags: [invalid]
