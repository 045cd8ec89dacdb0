// The library under test: a cascade of biquads in transposed direct form II.
"use strict";

class Cascade {
  // Six coefficients and two states for each section.
  constructor(sos, state = new Float64Array(sos.length / 3)) {
    this.sos = sos;
    this.state = state;
  }

  process(x) {
    const { sos, state } = this;
    const y = Float64Array.from(x);
    for (let k = 0; k < sos.length / 6; k++) {
      const [b0, b1, b2, , a1, a2] = sos.subarray(6 * k, 6 * k + 6);
      for (let n = 0; n < y.length; n++) {
        const sample = y[n];
        y[n] = b0 * sample + state[2 * k];
        state[2 * k] = b1 * sample - a1 * y[n] + state[2 * k + 1];
        state[2 * k + 1] = b2 * sample - a2 * y[n];
      }
    }
    return y;
  }
}

module.exports = { Cascade };
