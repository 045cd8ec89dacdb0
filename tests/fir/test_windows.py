"""The windows, against MATLAB's values, their formulas in plain mpmath, and their defining properties."""

import numpy as np
import pytest
from mpmath import mp, mpf

from filterproof import InputError, oracle
from filterproof.oracle import windows
from support import distance, golden

CLOSE = 1e-48


@pytest.mark.parametrize(
    ("file", "name", "parameters"),
    [
        ("hanning128", "hann", ()),
        ("hamming128", "hamming", ()),
        ("triang128", "triang", ()),
        ("bartlett128", "bartlett", ()),
        ("bartlett_hann128", "barthann", ()),
        ("blackman128", "blackman", ()),
        ("blackmanharris_4term_128", "blackmanharris", ()),
        ("nuttall_4term_128", "nuttall", ()),
        ("flattop", "flattop", ()),
        ("kaiser128,0.4", "kaiser", (0.4,)),
        ("tukey128,0.4", "tukey", (0.4,)),
    ],
)
def test_matlabs_windows(file, name, parameters):
    assert (
        distance(getattr(windows, name)(128, *parameters), np.loadtxt(golden(f"dspjl/windows/{file}.txt")))
        < 1e-15
    )


def cosines(*weights):
    return lambda x, M: mp.fsum(mpf(weight) * mp.cospi(k * x) for k, weight in enumerate(weights))


# Each by the position x, from -1 to 1.
FORMULAS = {
    "boxcar": ({}, lambda x, M: 1),
    "bartlett": ({}, lambda x, M: 1 - abs(x)),
    "triang": ({}, lambda x, M: 1 - abs(x) * (M - 1) / (M + M % 2)),
    "barthann": ({}, lambda x, M: mpf("0.62") - mpf("0.24") * abs(x) + mpf("0.38") * mp.cospi(x)),
    "cosine": ({}, lambda x, M: mp.cospi(x * (M - 1) / (2 * M))),
    "hann": ({}, lambda x, M: mp.cospi(x / 2) ** 2),
    "hamming": ({}, cosines("0.54", "0.46")),
    "blackman": ({}, cosines("0.42", "0.5", "0.08")),
    "blackmanharris": ({}, cosines("0.35875", "0.48829", "0.14128", "0.01168")),
    "nuttall": ({}, cosines("0.3635819", "0.4891775", "0.1365995", "0.0106411")),
    "flattop": ({}, cosines("0.21557895", "0.41663158", "0.277263158", "0.083578947", "0.006947368")),
    "general_hamming": ({"alpha": 0.75}, cosines(0.75, 0.25)),
    "general_cosine": ({"a": [0.1, -2, 0, 7]}, cosines(0.1, -2, 0, 7)),
    "kaiser": ({"beta": 9}, lambda x, M: mp.besseli(0, 9 * mp.sqrt(1 - x**2)) / mp.besseli(0, 9)),
    "lanczos": ({"power": 3}, lambda x, M: mp.sincpi(x) ** 3),
    "tukey": ({"alpha": 0.75}, lambda x, M: (1 + mp.cospi(max(abs(x) - 0.25, 0) / mpf(0.75))) / 2),
    "gaussian": ({"std": 1.5}, lambda x, M: mp.exp(-((x * (M - 1) / 3) ** 2) / 2)),
}


@pytest.mark.parametrize("name", FORMULAS)
@pytest.mark.parametrize("M", [2, 3, 10, 11])
def test_formula(name, M):
    args, formula = FORMULAS[name]
    wanted = [formula(mpf(2 * n) / (M - 1) - 1, M) for n in range(M)]
    assert distance(getattr(windows, name)(M, **args), wanted) < CLOSE


@pytest.mark.parametrize("name", windows.__all__)
def test_periodic_and_tiny(name):
    window, args = getattr(windows, name), {"at": 60} if name == "chebwin" else FORMULAS[name][0]
    for M in (2, 7, 8):
        assert distance(window(M, **args, sym=False), window(M + 1, **args)[:-1]) == 0
    for sym in (True, False):
        assert window(0, **args, sym=sym).shape == (0,)
        assert list(window(1, **args, sym=sym)) == [1]


def test_only_operations_are_public():
    assert sorted(name for name in vars(windows) if name[0] != "_") == windows.__all__


@pytest.mark.parametrize(("M", "at"), [(8, 30), (15, 100), (24, 60)])
def test_every_side_lobe_of_chebwin_is_at_the_level(M, at):
    w = windows.chebwin(M, at)
    ratio = mpf(10) ** (mpf(at) / 20)
    for k in range(1, (M + 1) // 2):
        peak = 2 * mp.acos(mp.cospi(mpf(k) / (M - 1)) / mp.cosh(mp.acosh(ratio) / (M - 1)))
        amplitude = mp.fsum(each * mp.cos(peak * (n - mpf(M - 1) / 2)) for n, each in enumerate(w))
        assert abs(amplitude * ratio / mp.fsum(w) - (-1) ** k) < 1e-42
    assert max(w) == 1


def test_lobes_of_the_rectangle_by_its_closed_form():
    def dirichlet(x):
        return mp.sin(13 * x / 2) / (13 * mp.sin(x / 2))

    peak = mp.findroot(lambda x: mp.diff(dirichlet, x), (0.68, 0.7))
    assert (
        distance(oracle.window_lobes([1] * 13), [2 * mpf(2 * np.pi) / 13, 20 * mp.log10(-dirichlet(peak))])
        < CLOSE
    )


def test_lobes_of_chebwin_are_as_designed():
    width, level = oracle.window_lobes(windows.chebwin(12, 80), fs=1)
    null = mp.acos(mp.cospi(mpf(1) / 22) / mp.cosh(mp.acosh(10**4) / 11))
    assert distance([width, level], [2 * null / mp.pi, -80]) < 1e-40


def test_a_flat_tops_ripple_does_not_end_its_main_lobe():
    width, level = oracle.window_lobes(windows.flattop(32, sym=False).astype(float), fs=32, dps=10)
    assert width == pytest.approx(10)
    assert level < -70


@pytest.mark.parametrize("window", [("hann", 1), ("kaiser",), (), (3, 4), "hamm ing", None])
def test_a_wrong_window_is_refused(window):
    with pytest.raises(InputError):
        oracle.firwin(5, 0.3, window=window)
