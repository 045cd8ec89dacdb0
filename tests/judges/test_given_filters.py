"""Conversions, responses and states: other right answers pass, and wrong ones do not."""

import numpy as np
import pytest
from scipy import signal

from filterproof.backends.builtin import core
from filterproof.cases._loader import make_case
from support import run, write
from support.given_filters import SOS, ZPK, A, B, X, coarse, verdict

BA = {"b": B, "a": A}
ROOTS = dict(zip("zpk", ZPK, strict=True))
SMOOTH = dict(zip("ba", signal.butter(2, 0.25), strict=True))
W = np.linspace(0, 3, 9)
NOISE = np.random.default_rng(1).uniform(-1, 1, 1000)
DELAYED = np.array([[0, 1, 0, 1, -0.5, 0]])


def test_sections_may_come_in_any_order_pairing_and_split():
    sos = signal.zpk2sos(*ZPK, "keep_odd")
    other = sos[::-1].copy()
    other[:, :3] = sos[:, :3] * [[-4], [-0.25]]
    assert verdict("zpk2sos", ROOTS, other) == "pass"


def test_sections_must_be_ready_to_run():
    assert verdict("zpk2sos", ROOTS, signal.zpk2sos(*ZPK, "minimal")) == "fail"
    assert verdict("zpk2sos", ROOTS, 2 * signal.zpk2sos(*ZPK)) == "fail"
    assert verdict("zpk2sos", {**ROOTS, "pairing": "minimal"}, signal.zpk2sos(*ZPK)) == "pass"
    assert verdict("zpk2sos", {**ROOTS, "pairing": "keep_odd"}, signal.zpk2sos(*ZPK)) == "fail"


@pytest.mark.parametrize(
    ("op", "args", "right", "wrong"),
    [
        ("tf2sos", {"b": [0, 1], "a": [1, -0.5]}, DELAYED, [[1, 0, 0, 1, -0.5, 0]]),
        ("sos2tf", {"sos": DELAYED}, ([0, 1], [1, -0.5]), ([1, 0], [1, -0.5, 0])),
        ("sos2zpk", {"sos": DELAYED}, ([0], [0.5, 0], 1), ([], [0.5, 0], 1)),
        ("sos2zpk", {"sos": DELAYED}, ([0, 0], [0.5, 0], 1), ([0, 0], [0.5, 0], -1)),
        ("tf2zpk", {"b": [1], "a": [1, -0.5]}, ([], [0.5], 1), ([0], [0.5], 1)),
        ("zpk2tf", {"z": [], "p": [0.5], "k": 1}, ([0, 1], [1, -0.5]), ([1, 0], [1, -0.5])),
        ("zpk2tf", {"z": [0.5], "p": [], "k": 1}, ([1, -0.5], [1]), ([1, -0.5], [1, 0])),
        ("zpk2tf", {"z": [], "p": [-9], "k": 1}, ([0, 1], [1, 9]), ([1, 0], [1, 9])),
        ("residuez", {"b": [0, 1], "a": [1, -1, 0.25]}, ([-2, 2], [0.5] * 2, []), ([2, -2], [0.5] * 2, [])),
        (
            "dimpulse",
            {"system": ([1], [1, -0.5], 1), "n": 2},
            ([0, 1], ([[0], [1]],)),
            ([0, 1], ([[1], [0.5]],)),
        ),
        ("lfiltic", {"b": [1, 1], "a": [2, -1], "y": [0.5], "x": [1]}, [0.75], [1.5]),
        (
            "freqz",
            {"b": [1], "a": [1, -1], "worN": 2},
            ([0, np.pi / 2], [np.nan, 0.5 - 0.5j]),
            ([0, np.pi / 2], [1, np.nan]),
        ),
    ],
)
def test_a_lost_delay_sign_or_order_shows(op, args, right, wrong):
    assert (verdict(op, args, right), verdict(op, args, wrong)) == ("pass", "fail")


def test_an_ignored_tolerance_or_rule_shows():
    args = {"b": [1, 0.5], "a": [1, -1.0004, 0.2502], "rtype": "max"}
    assert verdict("residuez", args, signal.residuez(**args)) == "pass"
    for ignored in ({"tol": 1e-6}, {"rtype": "avg"}):
        assert verdict("residuez", args, signal.residuez(**{**args, **ignored})) == "fail"


def test_poles_that_rounding_scatters_past_the_tolerance_are_unfit():
    args = {"b": [1], "a": np.poly([0.5] * 7)}
    assert verdict("residuez", args, signal.residuez(**args)) == "unfit"


def test_residues_without_a_long_division_pass():
    b, a = signal.cheby2(4, 77, 0.17)
    assert verdict("residuez", {"b": b, "a": a}, core.residuez(b, a)) == "pass"


@pytest.mark.parametrize("b", [signal.firwin(301, 0.2), NOISE[:255], np.ones(1000), B])
def test_fft_horner_and_a_plain_sum_all_pass(b):
    w = np.pi * np.arange(32) / 32
    by_fft = np.fft.fft(b, 1024)[:512:16]
    by_sum = np.exp(-1j * np.outer(w, np.arange(len(b)))) @ b
    for h in (by_fft, by_sum, np.polyval(b[::-1], np.exp(-1j * w))):
        assert verdict("freqz", {"b": b, "worN": 32}, (w, h)) == "pass"


def test_open_frequencies_are_the_backends_choice():
    args, w = {"b": [1], "a": [1, 100], "worN": 5}, np.array([3, 50, 60, 200, 1e4])
    assert verdict("freqs", args, (w, 1 / (1j * w + 100))) == "pass"
    assert verdict("freqs", args, (w, 1 / (-1j * w + 100))) == "fail"
    for misplaced in (w * 1e-6, np.full(5, 100.0)):
        assert verdict("freqs", args, (misplaced, 1 / (1j * misplaced + 100))) == "fail"


def test_zero_phase_by_a_long_lead_in_passes():
    def settled(x):
        return signal.sosfilt(SOS, np.pad(x, (400, 0), "edge"))[400:]

    y = settled(settled(np.pad(NOISE, 12, "reflect", reflect_type="odd"))[::-1])[::-1][12:-12]
    assert verdict("sosfiltfilt", {"sos": SOS, "x": NOISE}, y, broadband=True) == "pass"


@pytest.mark.parametrize("other", [{"padlen": 8}, {"padtype": "even"}, {"method": "gust"}])
def test_another_edge_treatment_fails(other):
    assert verdict("filtfilt", {**SMOOTH, "x": X}, signal.filtfilt(**SMOOTH, x=X, **other)) == "fail"


def test_using_the_whole_impulse_response_is_within_irlen():
    args = {**SMOOTH, "x": X, "method": "gust"}
    assert verdict("filtfilt", {**args, "irlen": 15}, signal.filtfilt(**args)) == "pass"
    assert verdict("filtfilt", args, signal.filtfilt(**args, irlen=15)) == "fail"


@pytest.mark.parametrize(
    ("op", "args", "bits"),
    [
        ("tf2zpk", BA, 8),
        ("tf2sos", BA, 9),
        ("zpk2tf", ROOTS, 8),
        ("zpk2sos", ROOTS, 9),
        ("sos2zpk", {"sos": SOS}, 9),
        ("residuez", SMOOTH, 9),
        ("freqz", {**BA, "worN": W}, 8),
        ("freqz_zpk", {**ROOTS, "worN": W}, 10),
        ("freqz_sos", {"sos": SOS, "worN": W}, 10),
        ("freqs", {**BA, "worN": W}, 8),
        ("group_delay", {"system": (B, A), "w": W}, 9),
        ("lfilter_zi", SMOOTH, 10),
        ("sosfilt_zi", {"sos": SOS}, 9),
        ("filtfilt", {**SMOOTH, "x": NOISE}, 8),
        ("filtfilt", {**SMOOTH, "x": X, "method": "gust"}, 12),
    ],
)
def test_a_few_lost_bits_show(op, args, bits):
    answer = getattr(signal, op)(**args)

    def cut(bits):
        if op.startswith(("freq", "group")):
            return answer[0], coarse(answer[1], bits)
        return (
            tuple(coarse(each, bits) for each in answer)
            if isinstance(answer, tuple)
            else coarse(answer, bits)
        )

    assert verdict(op, args, cut(1), broadband=True) == "pass"
    assert verdict(op, args, cut(bits), broadband=True) == "lossy"


def test_a_round_trip_blames_the_leg_that_is_wrong(tmp_path):
    backend = write(
        tmp_path / "negated.py",
        """
        import numpy as np

        def zpk2tf(z, p, k):
            return k * np.poly(z), np.poly(p)

        def tf2zpk(b, a):
            return np.roots(b), np.roots(a), abs(b[0])
        """,
    )
    args = {"z": [-1], "p": ["0.5+0.5j", "0.5-0.5j"]}
    trip = {"op": "zpk2tf", "relation": {"kind": "round-trip"}}
    results = run(backend, [make_case({"id": f"k{k}", "args": {**args, "k": k}, **trip}) for k in (2, -2)])
    assert results["k2"].verdict == "pass"
    assert "response on the way back" in [check.name for check in results["k2"].checks]
    assert results["k-2"].verdict == "fail"
    assert results["k-2"].case["op"] == "tf2zpk"


def test_a_plain_running_sum_is_a_sound_steady_state():
    args = {"b": np.full(1000, 0.001), "a": [1.0]}
    running = np.cumsum(args["b"][:0:-1])[::-1]
    assert verdict("lfilter_zi", args, running) == "pass"
    assert verdict("lfilter_zi", args, coarse(running, 13)) == "lossy"
