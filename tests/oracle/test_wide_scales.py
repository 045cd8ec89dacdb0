"""Terms so small that two runs at ordinary precisions would both lose them, against closed forms."""

from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest

from filterproof import oracle

TINY = 1e-100


@pytest.mark.parametrize(
    ("computed", "closed_form"),
    [
        (lambda: oracle.cont2discrete(([1], [1, 251, 250]), 1)[1][2], lambda: mpmath.exp(-251)),
        (lambda: oracle.impinvar([1], [1, 301, 300])[1][2], lambda: mpmath.exp(-301)),
        (lambda: oracle.matched_z([1], [1, 301, 300])[1][2], lambda: mpmath.exp(-301)),
        (lambda: oracle.group_delay(([1, -1], [1]), [1e-85])[1][0], lambda: 0.5),
        (lambda: oracle.lfilter([1], [1, -1], [1, TINY, -1])[2], lambda: TINY),
        (lambda: oracle.lfilter([1], [1], [2**60 + 1, 0.5])[0], lambda: 2**60 + 1),
        (lambda: oracle.lfilter_zi([1, 0.5], [1, 0.5, TINY])[0], lambda: -TINY / (1.5 + mpmath.mpf(TINY))),
        (lambda: max(oracle.lp2bp_zpk([], [-1], 1, 2.0**-200, 1)[1]), lambda: -(2.0**-400)),
        (lambda: oracle.zpk2tf([1, TINY, -1], [], 2)[0][1], lambda: -2 * TINY),
        (lambda: oracle.bilinear([1], [1, TINY, -4])[0][0], lambda: 0.5 / mpmath.mpf(TINY)),
        (lambda: oracle.lp2lp([1], [1, 1], mpmath.pi)[0][0], lambda: +mpmath.pi),
    ],
)
def test_a_small_term_is_kept(computed, closed_form):
    value = computed()
    with mpmath.workdps(70):
        assert abs(value / closed_form() - 1) < mpmath.mpf("1e-50")


@pytest.mark.parametrize("dps", [15, 50])
@pytest.mark.parametrize("tilt", [1e-9, 1e-60, TINY])
def test_a_nearly_real_polynomial_has_its_own_roots_and_not_their_mirror_images(tilt, dps):
    poles = oracle.tf2zpk([1], [1, tilt * 1j, 1], dps=dps)[1]
    assert sorted(float(pole.imag) for pole in poles) == pytest.approx(
        [-1 - tilt / 2, 1 - tilt / 2], abs=1e-14
    )


@pytest.mark.parametrize(
    ("a", "verdict"),
    [
        ([1, Fraction(-4, 3), Fraction(1, 3)], "marginal"),
        ([1.0, Decimal("-1.1"), Decimal("0.1")], "marginal"),
        ([1, -1 - Fraction(1, 10**20)], "unstable"),
        ([1, -1 + Fraction(1, 10**20)], "stable"),
    ],
)
def test_stability_takes_fractions_exactly(a, verdict):
    assert oracle.stability(a) == verdict


def test_results_serve_as_arguments_at_any_precision():
    taps = oracle.firwin(5, 0.3)
    again = oracle.causal_from_even(oracle.even_odd_parts(taps)[0])
    assert np.array_equal(again.astype(float), taps.astype(float))
    sections = oracle.zpk2sos(*oracle.butter(4, 0.2, output="zpk", dps=120))
    assert np.array_equal(sections.astype(float), oracle.butter(4, 0.2, output="sos").astype(float))
