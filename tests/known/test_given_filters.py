"""Second routes for the known findings in scipy's conversions, responses and states."""

import mpmath
import numpy as np
import pytest
import scipy
from scipy import interpolate, signal

from filterproof.backends.builtin import core
from filterproof.reports._known import known_causes
from support.given_filters import X, verdict

pytestmark = pytest.mark.filterwarnings("ignore")

LISTED = {cause.id for cause in known_causes("scipy", scipy.__version__)}
IMPULSE = np.eye(1, 4)[0]


def test_a_small_gain_loses_the_zeros():
    assert [len(signal.tf2zpk(np.array([1, 2, 1]) * k, [1, 0.5, 0.1])[0]) for k in (1, 2.0**-60)] == [2, 0]


def test_the_delay_is_dropped_both_ways():
    assert list(signal.lfilter([0, 1], [1, -0.5], IMPULSE)) == [0, 1, 0.5, 0.25]
    assert signal.sosfilt(signal.tf2sos([0, 1], [1, -0.5]), IMPULSE)[0] == 1
    assert signal.lfilter(*signal.sos2tf(np.array([[0, 1, 0, 1, -0.5, 0]])), IMPULSE)[0] == 1


@pytest.mark.parametrize(
    ("z", "p", "pairing"),
    [([1j, -1j], [0.9, 0.2 + 0.5j, 0.2 - 0.5j], "minimal"), ([0.8, 1j, -1j], [0.9, 0.5, 0.1], "keep_odd")],
)
def test_a_pairing_runs_out_of_real_zeros(z, p, pairing):
    assert signal.zpk2sos(z, p, 1).shape == (2, 6)
    with pytest.raises(IndexError):
        signal.zpk2sos(z, p, 1, pairing)


@pytest.mark.parametrize("convert", [signal.sos2tf, signal.sos2zpk])
def test_rows_of_five_are_converted(convert):
    rows = np.array([[1, 2, 1, 1, 0.5]])
    assert raises(ValueError, signal.sosfilt, rows, [1.0])
    assert not raises(ValueError, convert, rows)


def test_residues_do_not_scale_with_the_gain():
    b, a = signal.butter(2, 0.25)
    assert not np.allclose(signal.residuez(b * 2.0**-30, a)[0] * 2.0**30, signal.residuez(b, a)[0])


def test_residues_from_differences_keep_their_digits():
    args = dict(zip("ba", signal.butter(6, 0.05), strict=True))
    assert verdict("residuez", args, signal.residuez(**args)) == "lossy"
    assert verdict("residuez", args, core.residuez(**args)) == "pass"


def test_eigenvalues_are_now_and_then_worse_than_rounded_roots():
    def roots(polynomial):
        with mpmath.workdps(40):
            found = mpmath.eig(mpmath.matrix(scipy.linalg.companion(polynomial)), right=False)
        return np.array(found, dtype=complex)

    # Which filters it strikes depends on the processor.
    designs = (
        signal.cheby2(5, 35, [0.023, edge], "bandpass", analog=True) for edge in np.arange(0.03, 0.09, 2e-4)
    )
    b, a = next(
        (b, a) for b, a in designs if verdict("tf2zpk", {"b": b, "a": a}, signal.tf2zpk(b, a)) == "lossy"
    )
    assert verdict("tf2zpk", {"b": b, "a": a}, (roots(b), roots(a), b[0])) == "pass"


def test_the_order_of_the_roots_decides_the_digits():
    z = np.exp(2j * np.pi * np.arange(-15, 16) / 32)
    spread = [z[0]]
    while len(spread) < len(z):
        spread.append(z[np.argmax(np.abs(z[:, None] - spread).prod(axis=1))])
    args = {"z": z, "p": [], "k": 1}
    assert verdict("zpk2tf", args, signal.zpk2tf(z, [], 1)) != "pass"
    assert verdict("zpk2tf", args, signal.zpk2tf(spread, [], 1)) == "pass"


def test_the_order_of_the_sections_decides_the_digits():
    sos = signal.cheby2(12, 140, [0.001, 0.85], "bandstop", output="sos")
    together = sos[np.argsort(sos[:, 1] / sos[:, 0])]
    in_turns = np.stack([together[:6], together[:5:-1]], axis=1).reshape(-1, 6)
    assert verdict("sos2tf", {"sos": sos}, signal.sos2tf(together)) == "lossy"
    assert verdict("sos2tf", {"sos": sos}, signal.sos2tf(in_turns)) in ("pass", "unfit")


def test_a_small_delay_is_left_over_from_the_order():
    args = {"system": ([0.1], [1, 1e-5]), "w": [0.3, 0.4, 0.5]}
    w, delay = signal.group_delay(**args)
    assert not (delay % 2.0**-53).any()
    assert verdict("group_delay", args, (w, delay)) == "lossy"
    assert verdict("group_delay", args, (w, -(1e-5 / (np.exp(1j * w) + 1e-5)).real)) == "pass"


def test_the_delays_of_b_and_a_alone_are_right():
    b, a = signal.butter(4, [0.02, 0.03], "bandpass")
    args = {"system": (b, a), "w": [0.025 * np.pi]}
    (w, of_b), (_, of_a) = (signal.group_delay((each, [1]), args["w"]) for each in (b, a))
    assert verdict("group_delay", args, signal.group_delay(**args)) == "fail"
    assert verdict("group_delay", args, (w, of_b - of_a)) == "pass"


def test_integer_coefficients_wrap_around():
    system = np.array([[30000, 20000], [4, 1]], dtype=np.int16)
    assert not np.allclose(*(signal.group_delay(tuple(each), 4)[1] for each in (system, system * 1.0)))


def test_a_finite_response_overflows():
    z, p, k = signal.butter(20, 1e6, "highpass", analog=True, output="zpk")
    assert abs(k * np.prod((1e16j - z) / (1e16j - p))) == pytest.approx(1)
    assert np.isnan(signal.freqs_zpk(z, p, k, [1e16])[1]).all()


def test_the_last_sample_is_lost():
    assert [len(signal.dstep(([1], [1, -0.5], dt), n=44)[0]) for dt in (1, 0.1)] == [44, 43]


def test_a_single_sample_is_read_past_the_end_of_its_spline():
    # The sample itself is left-over memory, so nothing can be asserted of it.
    line = interpolate.make_interp_spline([0.0], [1.0], k=1)
    assert len(line.c) < line.k + 1
    assert signal.dstep(([1, 0], [1, -0.5], 1), n=2)[1][0][0, 0] == 1


def test_sections_of_crowded_poles_keep_their_digits():
    zpk = signal.butter(6, 0.01, output="zpk")
    args = {"system": (*zpk, 1), "n": 150}
    t, y = signal.dstep(**args)
    assert verdict("dstep", args, (t, y)) == "lossy"
    assert (
        verdict("dstep", args, (t, (signal.sosfilt(signal.zpk2sos(*zpk), np.ones(150))[:, None],))) == "pass"
    )


@pytest.mark.parametrize("x", [np.array([20000, 0] * 15, dtype=np.int16), X.astype(np.float32)])
def test_the_pad_depends_on_the_type_of_the_data(x):
    as_given, widened = (signal.filtfilt(*signal.butter(2, 0.2), each) for each in (x, x.astype(float)))
    assert as_given.dtype == np.float64
    assert np.abs(as_given - widened).max() > 1e-10


def test_gustafssons_method_drops_an_imaginary_part():
    with pytest.warns(np.exceptions.ComplexWarning, match="discards the imaginary part"):
        signal.filtfilt([1, 3], [1, 0.5j], X, method="gust")


def raises(error, function, *args):
    try:
        function(*args)
    except error:
        return True
    return False


def cuts_a_complex_gain():
    return signal.zpk2tf([-1], [0.5], 1 - 2j)[0][0] != 1 - 2j


def delays_a_complex_denominator_wrongly():
    of_pole, of_zero = (signal.group_delay(system, 4)[1] for system in (([1], [1, 0.5j]), ([1, 0.5j], [1])))
    return not np.allclose(of_pole, -of_zero)


def refuses_a_complex_gain():
    assert signal.freqz([1j, 1j], [1, -0.5], 1)[1] == 4j
    return raises(TypeError, signal.freqz_zpk, [-1], [0.5], 1j)


def narrows_for_integer_roots():
    return not np.array_equal(*(signal.freqz_zpk([root], [0], 1.0)[0] for root in (1.0, 1)))


def misses_nyquist():
    w, h = signal.freqz([1, 1], worN=4, include_nyquist=True)
    return not np.allclose(h, signal.freqz([1, 1], worN=w)[1])


def refuses_a_plain_gain():
    assert signal.lfilter([2], [4], [1], zi=[])[0] == 0.5
    return raises(ValueError, signal.lfilter_zi, [2], [4])


def accepts_a_zero_denominator():
    assert raises(ValueError, signal.lfilter, [1, 1], [0, 0], [1.0])
    return not raises(ValueError, signal.lfilter_zi, [1, 1], [0, 0])


def breaks_off_the_signal():
    y = signal.lfilter([1, 1], [2, -1], [1.0, 0])
    return signal.lfilter([1, 1], [2, -1], [0], zi=signal.lfiltic([1, 1], [2, -1], y[:1], [1]))[0][0] != y[1]


def wraps_integer_roots():
    zeros = np.array([-200, -300], np.int16)
    assert signal.zpk2tf(zeros.astype(float), [], 1)[0][2] == 60000
    return signal.zpk2tf(zeros, [], 1)[0][2] != 60000


SYMPTOMS = {
    "integer-roots-wrap-around": wraps_integer_roots,
    "complex-numerator-cut": cuts_a_complex_gain,
    "delay-without-conjugate": delays_a_complex_denominator_wrongly,
    "complex-gain-refused": refuses_a_complex_gain,
    "integer-roots-in-single-precision": narrows_for_integer_roots,
    "nyquist-fft-misplaced": misses_nyquist,
    "stateless-filter-refused": refuses_a_plain_gain,
    "zero-denominator-accepted": accepts_a_zero_denominator,
    "lfiltic-not-normalised": breaks_off_the_signal,
}


@pytest.mark.parametrize("cause", SYMPTOMS)
def test_a_fault_of_some_releases_is_listed_for_just_those(cause):
    assert SYMPTOMS[cause]() == (cause in LISTED)
