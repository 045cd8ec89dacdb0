version: 1
causes:
  - id: ripple-cancellation
    ops: [cheby1, cheb1ap, cheby2, cheb2ap, iirfilter, iirdesign]
    checks: [response, coefficients]
    when:
      - {family: [cheby1], rp: {max: 0.2}}
      - {family: [cheby1], gpass: {max: 0.2}}
      - {family: [cheby2], rs: {max: 0.2}}
    worst: fail
    versions: ">=1.0"
    reason: The Chebyshev prototypes compute 10^(dB/10) - 1 by subtraction, which cancels for a small ripple.
    confirmed: The closed-form magnitude shows the same error, and the same formulas with expm1 pass.

  - id: band-split-cancellation
    ops: [butter, cheby1, cheby2, ellip, bessel, iirfilter, iirdesign]
    checks: [response, coefficients, stability]
    when: [{Wn.size: [2], root_spread: {min: 30}}, {wp.size: [2], root_spread: {min: 30}}]
    worst: fail
    versions: ">=1.0"
    reason: >-
      The band transforms take both roots of a quadratic as x ± sqrt(x² - w²), so the smaller one cancels
      when they lie far apart, as in a wide band or a low-order Chebyshev II.
    confirmed: The two roots no longer multiply to w², and taking the smaller as w² over the larger passes.

  - id: elliptic-precision
    ops: [ellip, ellipap, iirfilter, iirdesign]
    checks: [response, coefficients]
    when:
      - {family: [ellip], pole_margin: {max: 0.02}}
      - {family: [ellip], rp: {max: 0.01}}
      - {family: [ellip], rp: {min: 10}}
    worst: fail
    versions: ">=1.0"
    reason: >-
      The elliptic prototype passes its modulus around as m = k², so 1 - m and the poles lose digits as m
      nears 1, in very sharp filters and at extreme ripple.
    confirmed: The ripple peaks of the returned filter miss 0 dB by the same amount.

  - id: elliptic-scalar-pole
    ops: [ellipap]
    checks: [shape]
    when: [{N: [1]}]
    worst: fail
    versions: ">=1.0"
    reason: At order 1 the poles come as a 0-dimensional array, which has no length and cannot be iterated.
    confirmed: len(ellipap(1, 1, 40)[1]) raises TypeError.

  - id: gain-out-of-range
    ops: [butter, cheby1, cheby2, ellip, bessel, iirfilter, iirdesign]
    checks: [response, coefficients, finite, answer]
    when: [{gain_log2: {max: -1000}}, {gain_log2: {min: 1000}}, {nyquist_log2: {max: -600}}]
    worst: fail
    versions: ">=1.0"
    reason: >-
      The gain is carried as one float, which underflows or overflows at high orders and extreme edges even
      when sections could share it.
    confirmed: The first section's numerator is zero, or not finite.
