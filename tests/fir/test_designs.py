"""The FIR designs, against MATLAB and Octave and against what defines each of them."""

import json

import numpy as np
import pytest
from mpmath import mp, mpf

from filterproof import InputError, oracle
from support import distance, golden

CLOSE = 1e-45


def undelayed(h, f):
    """H at a fraction of the Nyquist frequency, without the delay of the filter's centre."""
    return mp.fsum(tap * mp.expjpi(f * (mpf(len(h) - 1) / 2 - n)) for n, tap in enumerate(h))


def records(what):
    listed = json.loads(golden("scipy_tests/fir_and_delay.json").read_text())
    return [(each, [mpf(value) for value in each["values"]]) for each in listed if each["what"] == what]


def test_firwin_is_the_windowed_integral_of_its_bands():
    h = oracle.firwin(9, [100, 250, 375], window=("kaiser", 3), pass_zero=False, scale=False, fs=1000)
    for n, weight in enumerate(oracle.windows.kaiser(9, 3)[:5]):
        ideal = sum(
            mp.quad(lambda f, n=n: mp.cospi(f * (n - 4)), band) for band in ([mpf("0.2"), 0.5], [0.75, 1])
        )
        assert abs(h[n] - ideal * weight) < CLOSE


@pytest.mark.parametrize(
    ("cutoff", "pass_zero", "unity"),
    [(0.25, True, 0), (0.25, False, 1), ([0.25, 0.5], False, 0.375), ([0.25, 0.5, 0.75], False, 0.375)],
)
def test_firwin_has_unit_gain_where_it_is_scaled(cutoff, pass_zero, unity):
    assert abs(undelayed(oracle.firwin(15, cutoff, pass_zero=pass_zero), unity) - 1) < CLOSE


def test_kaisers_formulas_meet_their_promise():
    numtaps, beta = oracle.kaiserord(60, 0.1)
    assert oracle.kaiser_atten(numtaps - 1, 0.1) < 60 <= oracle.kaiser_atten(numtaps, 0.1)
    h = oracle.firwin(numtaps, 0.4, window=beta, scale=False, dps=17).astype(float)
    stop_band = np.abs(np.fft.rfft(h, 4000))[900:]
    assert 20 * np.log10(stop_band.max()) == pytest.approx(-60, abs=1)
    assert (
        distance([oracle.kaiser_beta(a) for a in (20, 22, 60)], [0, mpf("0.66306"), mpf("5.65326")]) < CLOSE
    )


@pytest.mark.parametrize("numtaps", [7, 8])
@pytest.mark.parametrize("half_step", [False, True])
@pytest.mark.parametrize("antisymmetric", [False, True])
def test_frequency_sampling_goes_through_its_samples(numtaps, half_step, antisymmetric):
    f = [mpf(2 * k + half_step) / numtaps for k in range((numtaps - half_step) // 2 + 1)]
    zeros = [0] * antisymmetric + [1] * (antisymmetric == numtaps % 2)
    gain = [0 if each in zeros else 1.5 - k for k, each in enumerate(f)]
    h = oracle.frequency_sampling(numtaps, gain, half_step=half_step, antisymmetric=antisymmetric)
    assert distance([undelayed(h, each) for each in f], np.multiply(gain, 1j if antisymmetric else 1)) < CLOSE


@pytest.mark.parametrize("numtaps", [5, 6])
@pytest.mark.parametrize("antisymmetric", [False, True])
def test_firwin2_is_the_trapezoid_rule_for_the_inverse_transform(numtaps, antisymmetric):
    samples = [0, 0.5, 1, 1.5, 0.5, -0.75, -0.5, -0.25, 0]  # the fifth is on the jump
    wave = (lambda x: -mp.sinpi(x)) if antisymmetric else mp.cospi
    wanted = [
        mp.fsum(sample * wave(k * (n - mpf(numtaps - 1) / 2) / 8) for k, sample in enumerate(samples)) / 8
        for n in range(numtaps)
    ]
    h = oracle.firwin2(numtaps, [0, 3, 3, 6], [0, 2, -1, 0], antisymmetric=antisymmetric, fs=12)
    assert distance(h, wanted * oracle.windows.hamming(numtaps)) < CLOSE


def test_few_digits_do_not_change_what_is_valid():
    assert len(oracle.firwin2(3, [0, 0.1, 0.35], [1, 1, 0], fs=0.7, dps=1)) == 3


@pytest.mark.parametrize("rolloff", [0.25, 0.375, 0.5, 1])
@pytest.mark.parametrize(("op", "power"), [("raised_cosine", 2), ("root_raised_cosine", 1)])
def test_pulses_are_the_transforms_of_their_spectra(op, power, rolloff):
    flat = mpf(1 - rolloff) / 2
    with mp.workdps(30):
        for n, tap in enumerate(getattr(oracle, op)(9, 2, rolloff)[4:]):  # the singular points among them

            def skirt(f, n=n):
                return mp.cospi((f - flat) / (2 * rolloff)) ** power * mp.cospi(f * n)

            area = flat * mp.sincpi(flat * n) + mp.quad(skirt, [flat, 1 - flat], method="gauss-legendre")
            assert abs(tap - 2 * area) < 1e-27


def test_a_pulses_offset_is_in_samples():
    shifted = oracle.root_raised_cosine(7, 3, 0.3, offset=1)
    assert distance(shifted, oracle.root_raised_cosine(9, 3, 0.3)[2:]) < CLOSE


def test_firls_against_matlab_and_octave():
    for record, taps in records("firls"):
        h = oracle.firls(record["numtaps"], record["bands"], record["desired"], weight=record.get("weight"))
        # Taps of 8 come of normal equations with a condition number near 1e6.
        assert distance(h, taps) < (1e-9 if max(taps) > 1 else 1e-14)


def test_the_error_of_firls_is_orthogonal_to_every_cosine():
    h = oracle.firls(5, [0, 0.25, 0.5, 0.875], [1, 2, 0.5, 0], weight=[1, 3])
    bands = [(0, 0.25, 1, lambda f: 1 + 4 * f), (0.5, 0.875, 3, lambda f: (7 - 8 * f) / 6)]

    def product(k, low, high, weight, line):
        return weight * mp.quad(
            lambda f: (undelayed(h, f).real - line(f)) * mp.cospi(k * f), [low, high], method="gauss-legendre"
        )

    assert max(abs(sum(product(k, *band) for band in bands)) for k in range(3)) < CLOSE


@pytest.mark.parametrize(
    ("length", "order", "deriv", "pos"), [(7, 3, 0, None), (8, 4, 1, None), (9, 5, 2, 1)]
)
def test_savgol_is_the_shortest_filter_that_is_exact_on_polynomials(length, order, deriv, pos):
    h = oracle.savgol_coeffs(length, order, deriv, 0.25, pos, "dot")
    x = [(n - (mpf(length - 1) / 2 if pos is None else pos)) / mpf(4) for n in range(length)]
    moments = [mp.fdot(h, [each**k for each in x]) for k in range(order + 1)]
    assert distance(moments, [mp.factorial(k) * (k == deriv) for k in range(order + 1)]) < CLOSE
    assert distance(np.diff(h, order + 1), 0) < CLOSE  # the least norm: the taps are such a polynomial
    assert list(oracle.savgol_coeffs(length, order, deriv, 0.25, pos)) == list(h[::-1])


def test_the_long_savgol_filter_that_scipy_loses():
    h = oracle.savgol_coeffs(101, 10)
    assert abs(mp.fsum(h) - 1) < CLOSE
    assert h[50] == pytest.approx(0.0727096, abs=5e-8)


def test_remez_against_matlab():
    """MATLAB's taps are the best on a grid: a little worse than the optimum, and close to it."""
    for record, taps in records("remez"):
        h = oracle.remez(record["numtaps"], record["bands"], record["desired"], fs=2)
        f = np.linspace(record["bands"][::2], record["bands"][1::2], 2000)
        ours, theirs = (
            np.abs(
                np.abs(np.polyval(np.array(each, float), np.exp(1j * np.pi * f))) - record["desired"]
            ).max()
            for each in (h, taps)
        )
        assert ours < theirs < 1.02 * ours
        assert distance(h, taps) < 3e-4


@pytest.mark.parametrize(
    ("numtaps", "bands", "desired", "weight", "kind"),
    [
        (13, [0, 0.15, 0.25, 0.5], [1, 0], [1, 4], "bandpass"),
        (14, [0, 0.1, 0.18, 0.3, 0.4, 0.5], [0, -2, 0], [3, 1, 1], "bandpass"),
        (15, [0, 0.158, 0.226, 0.243, 0.312, 0.5], [1, 0, 1], [1, 1, 1], "bandpass"),
        (11, [0.05, 0.4], [1], [1], "hilbert"),
        (10, [0.08, 0.5], [1], [2], "hilbert"),
        (11, [0, 0.2, 0.3, 0.5], [2, 0], [1, 5], "differentiator"),
        (8, [0, 0.5], [1], [1], "differentiator"),
    ],
)
def test_remez_alternates(numtaps, bands, desired, weight, kind):
    """The peaks are found afresh, from the taps alone."""
    h = oracle.remez(numtaps, bands, desired, weight=weight, type=kind)
    offsets = np.arange(numtaps)[::-1] - (numtaps - 1) / 2
    peaks = []
    for low, high, gain, factor in zip(bands[::2], bands[1::2], desired, weight, strict=True):

        def error(f, lib=mp, gain=gain, factor=factor):
            taps, wave = h if lib is mp else h.astype(float), lib.cos if kind == "bandpass" else lib.sin
            amplitude = sum(tap * wave(2 * lib.pi * f * m) for tap, m in zip(taps, offsets, strict=True))
            return factor * (gain - (amplitude / f if kind == "differentiator" and gain else amplitude))

        f = np.linspace(max(low, 1e-30), high, 400)
        size = np.pad(np.abs(error(f, np)), 1)
        for i in np.flatnonzero((size[1:-1] > size[:-2]) & (size[1:-1] > size[2:])):
            top = (
                mpf(f[i]) if i in (0, 399) else mp.findroot(lambda x: mp.diff(error, x), (f[i - 1], f[i + 1]))
            )
            peaks.append(error(top))
    level = max(map(abs, peaks))
    signs = [peak > 0 for peak in peaks if level - abs(peak) < CLOSE]
    assert np.count_nonzero(np.diff(signs)) >= (numtaps + (kind == "bandpass")) // 2


def test_remez_finds_chebyshevs_filter():
    """With the gain given at one point only, the optimum is the Dolph-Chebyshev filter, however deep."""
    h = oracle.remez(61, [0, 0, 0.4, 0.5], [1, 0])
    ratio = mp.chebyt(60, 1 / mp.cospi(0.4))
    w = oracle.windows.chebwin(61, 20 * mp.log10(ratio))
    assert ratio > 1e47
    assert distance(h, w / mp.fsum(w) * ratio / (ratio + 1)) < CLOSE


def test_remez_with_nothing_to_approximate():
    assert list(oracle.remez(101, [1000, 1011.5], [1], fs=20000)) == [0] * 50 + [1] + [0] * 50


@pytest.mark.parametrize(
    ("numtaps", "bands", "desired", "kind"),
    [
        (10, [0, 0.2, 0.3, 0.5], [0, 1], "bandpass"),
        (10, [0, 0.5], [1], "hilbert"),
        (11, [0, 0.5], [1], "differentiator"),
        (11, [0, 0.2, 0.2, 0.5], [1, 0], "bandpass"),
    ],
)
def test_remez_refuses_an_optimum_that_is_not_unique(numtaps, bands, desired, kind):
    with pytest.raises(InputError, match=r"no gain|transition"):
        oracle.remez(numtaps, bands, desired, type=kind)
