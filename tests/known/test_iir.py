"""Second routes for the known findings in scipy's orders, transforms and sections: none needs the oracle."""

import math
from fractions import Fraction

import numpy as np
import pytest
import scipy
from packaging.version import Version
from scipy import signal

pytestmark = pytest.mark.filterwarnings("ignore")


def loss(zpk, frequencies):
    return -20 * np.log10(np.abs(signal.freqs_zpk(*zpk, frequencies)[1]))


@pytest.mark.parametrize(
    ("unit", "gpass", "gstop"), [(1e-6, 1, 60), (1, 1e-4, 150)], ids=["tolerance", "overflow"]
)
def test_a_band_stop_of_lower_order_would_do(unit, gpass, gstop):
    wp, ws = np.array([1, 40]) * unit, np.array([4, 5]) * unit
    order = signal.ellipord(wp, ws, gpass, gstop, analog=True)[0]
    lower = signal.ellip(order - 1, gpass, gstop, [unit, 20 * unit], "bandstop", analog=True, output="zpk")
    assert loss(lower, wp).max() < gpass * (1 + 1e-6)
    assert loss(lower, np.linspace(*ws, 99)).min() > gstop * (1 - 1e-9)


@pytest.mark.parametrize("select", [signal.buttord, signal.cheb2ord])
def test_the_lower_edge_of_a_wide_band_cancels(select):
    # The transform is symmetric about 1 rad/s, so the edges multiply to 1 and differ by a known width.
    low, high = select([1e-4, 1e4], [4e-5, 25000], 1, 60, analog=True)[1]
    width = select(1, 2.5, 1, 60, analog=True)[1] * (1e4 - 1e-4)
    assert abs(low * (width / 2 + math.hypot(width / 2, 1)) - 1) > 1e-11
    assert high == pytest.approx(width)


def test_an_edge_beyond_nyquist_is_folded_back():
    assert signal.buttord(0.2, 1.3, 1, 40) == pytest.approx(signal.buttord(0.2, 0.7, 1, 40))
    with pytest.raises(ValueError, match="less than 1"):
        signal.iirdesign(0.2, 1.3, 1, 40)


@pytest.mark.parametrize("move", [signal.lp2lp, signal.lp2hp, signal.lp2bp, signal.lp2bs, signal.bilinear])
def test_a_small_numerator_is_cut_short(move):
    b, a = np.array([1.0, 2, 3]), [1, 1, 1]
    assert len(move(b * 2.0**-60, a)[0]) == 1 < len(move(b, a)[0])


def test_the_bilinear_map_loses_a_delay():
    assert signal.lfilter(*signal.bilinear([1, -4], [1, 4], 2), [1, 0]) == pytest.approx([-1, 0])


def test_earlier_releases_take_the_bilinear_input_as_it_comes():
    earlier = Version(scipy.__version__) < Version("1.16")
    assert signal.bilinear([1j], [1, 1])[0].any() != earlier
    assert len(signal.bilinear([3], [0, 2, 1])[1]) == 2 + earlier


def test_leading_zeros_of_a_add_a_pole():
    assert signal.lp2hp([3], [0, 2, 1])[1].tolist() == [1, 2, 0]
    assert signal.lp2hp([3], [2, 1])[1].tolist() == [1, 2]


def test_a_root_sent_to_infinity_is_kept():
    assert not np.isfinite(signal.lp2hp_zpk([0.0], [-1.0, -2.0], 1)[0]).all()
    assert np.isfinite(np.concatenate(signal.lp2hp([1, 0], [1, 3, 2]))).all()
    assert not np.isfinite(signal.bilinear_zpk([4.0], [-4.0], 1, 2)[0]).all()


def test_a_complex_gain_loses_its_imaginary_part():
    (b, a), (_, p, k) = signal.lp2hp([1], [1, 1 - 1j]), signal.lp2hp_zpk([], [-1 + 1j], 1)
    assert p == pytest.approx([-a[1]])
    assert k == pytest.approx(b[0].real)
    assert abs(b[0].imag) > 0.05


def test_the_gain_of_a_narrow_peak_cancels():
    width = Fraction(math.tan(math.pi * 1e-5 / 2e6))
    assert abs(Fraction(signal.iirpeak(1e-5, 1e6)[0][0]) / (width / (1 + width)) - 1) > 1e-7


@pytest.mark.parametrize("design", [signal.iirnotch, signal.iirpeak, signal.iircomb])
def test_an_impossible_width_gives_an_unstable_filter(design):
    for Q in (-5, 0.4 if design is not signal.iircomb else 0.8):
        assert np.abs(np.roots(design(0.5, Q)[1])).max() > 1


@pytest.mark.parametrize("scale", [2.0**-40, 2.0**40])
def test_a_discretised_numerator_does_not_scale(scale):
    plain, scaled = (signal.cont2discrete(([k, 0, k], [1, 2, 2, 1]), 0.5)[0] / k for k in (1, scale))
    assert np.abs(scaled - plain).max() > 1e-8


def test_a_moderate_gain_costs_some_digits():
    plain, scaled = (signal.cont2discrete(([k], [1, 2, 2, 1]), 0.5)[0] / k for k in (1, 2.0**-10))
    assert 1e-13 < np.abs(scaled - plain).max() / plain.max() < 1e-8


def test_eigenvalues_cost_a_few_bits():
    # Euler's method with dt = 1 takes 1/(s + 2)^6 to 1/(z + 1)^6.
    num = signal.cont2discrete(([1], np.poly([-2] * 6)), 1, "euler")[0][0]
    assert np.abs(num - [0, 0, 0, 0, 0, 0, 1]).max() > 32 * 2.0**-53


def test_a_fast_pole_costs_a_few_bits():
    steps = np.linspace(2, 5, 61)
    first = np.array([signal.cont2discrete(([1], [1, 1]), dt, "foh")[0][0, 0] for dt in steps])
    assert np.abs(first / (1 + np.expm1(-steps) / steps) - 1).max() > 16 * 2.0**-53
    held = np.array([signal.cont2discrete(([1], [1, 1]), dt)[0][0, 1] for dt in steps])
    assert np.abs(held / -np.expm1(-steps) - 1).max() > 16 * 2.0**-53


def test_crowded_poles_scatter():
    poles = signal.cont2discrete(([], [-1, -2, -3, -4], 1), 1e-4)[1]
    assert np.abs(np.sort_complex(poles) - np.exp(np.arange(-4, 0) * 1e-4)).max() > 1e-7


def test_the_unit_of_time_matters():
    b, a = signal.butter(3, 1, analog=True)
    slow = b * 2.0**-60, a * 2.0 ** (-20 * np.arange(4))
    one, other = signal.cont2discrete((b, a), 1, "foh")[0], signal.cont2discrete(slow, 2.0**20, "foh")[0]
    assert np.abs(one - other).max() > 1e-13
