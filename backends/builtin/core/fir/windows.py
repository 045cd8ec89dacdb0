"""Windows. A periodic one is the symmetric one of one more point, without its last."""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np

from ..checks import positive, whole
from .taps import number, sequence

_LARGEST_EXPONENT = 700  # whose exponential a double holds


def _window(M: int, sym: bool, shape: Callable[[np.ndarray, int], np.ndarray]) -> np.ndarray:
    """`shape(n, N)` is given each point's distance from the nearer end, and that between the ends.

    So both halves are the same, and no angle is the difference of two large ones.
    """
    length = whole("M", M)
    if length <= 1:
        return np.ones(length)
    N = length - 1 if sym else length
    n = np.arange(N + 1)
    return shape(np.minimum(n, N - n), N)[:length]


def boxcar(M: int, sym: bool = True) -> np.ndarray:
    return np.ones(whole("M", M))


def bartlett(M: int, sym: bool = True) -> np.ndarray:
    return _window(M, sym, lambda n, N: 2 * n / N)


def triang(M: int, sym: bool = True) -> np.ndarray:
    return _window(M, sym, lambda n, N: (2 * n + 2 - N % 2) / (N + 2 - N % 2))


def barthann(M: int, sym: bool = True) -> np.ndarray:
    return 0.24 * bartlett(M, sym) + 0.76 * hann(M, sym)


def cosine(M: int, sym: bool = True) -> np.ndarray:
    return _window(M, sym, lambda n, N: np.sin(np.pi * (n + 0.5) / (N + 1)))


def general_cosine(M: int, a: Any, sym: bool = True) -> np.ndarray:
    weights = sequence("a", a)
    k = np.arange(len(weights))
    # Whole turns are taken off the angle while it is still an integer.
    return _window(M, sym, lambda n, N: np.cos(2 * np.pi * (np.outer(n, k) % N) / N) @ (weights * (-1) ** k))


def general_hamming(M: int, alpha: float, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [alpha, 1 - alpha], sym)


def hann(M: int, sym: bool = True) -> np.ndarray:
    return tukey(M, 1, sym)


def hamming(M: int, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [0.54, 0.46], sym)


def blackman(M: int, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [0.42, 0.5, 0.08], sym)


def blackmanharris(M: int, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [0.35875, 0.48829, 0.14128, 0.01168], sym)


def nuttall(M: int, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [0.3635819, 0.4891775, 0.1365995, 0.0106411], sym)


def flattop(M: int, sym: bool = True) -> np.ndarray:
    return general_cosine(M, [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368], sym)


def tukey(M: int, alpha: float = 0.5, sym: bool = True) -> np.ndarray:
    tapered = min(number("alpha", alpha), 1)
    if tapered <= 0:
        return boxcar(M)
    # (1 − cos 2x)/2 would cancel near the ends, and sin² x does not.
    return _window(M, sym, lambda n, N: np.sin(np.pi * np.minimum(n / (tapered * N), 0.5)) ** 2)


def lanczos(M: int, *, sym: bool = True, power: float = 1) -> np.ndarray:
    exponent = positive("power", power)

    def shape(n: np.ndarray, N: int) -> np.ndarray:
        # sin πx = sin π(1 − x), and near the ends only the second has all its digits.
        x, rest = (N - 2 * n) / N, 2 * n / N
        return np.where(x < rest, np.sinc(x), np.sinc(rest) * rest / np.maximum(x, rest)) ** exponent

    return _window(M, sym, shape)


def gaussian(M: int, std: float, sym: bool = True) -> np.ndarray:
    spread = positive("std", std)
    return _window(M, sym, lambda n, N: np.exp(-(((N / 2 - n) / spread) ** 2) / 2))


def kaiser(M: int, beta: float, sym: bool = True) -> np.ndarray:
    steepness = abs(number("beta", beta))

    def shape(n: np.ndarray, N: int) -> np.ndarray:
        # I₀ overflows long before the quotient does, so its exponential growth is divided out first.
        x = steepness * (2 * np.sqrt(n * (N - n)) / N)
        return _scaled_i0(x) / _scaled_i0(steepness) * np.exp(x - steepness)

    return _window(M, sym, shape)


def _scaled_i0(x: Any) -> np.ndarray:
    """exp(−x)·I₀(x). Where I₀ would overflow, its asymptotic series is exact after a few terms."""
    small, large = np.minimum(x, _LARGEST_EXPONENT), np.maximum(x, _LARGEST_EXPONENT)
    series = 1.0
    for k in range(6, 0, -1):
        series = 1 + series * (2 * k - 1) ** 2 / (8 * k * large)
    return np.where(x < _LARGEST_EXPONENT, np.i0(small) * np.exp(-small), series / np.sqrt(2 * np.pi * large))


def chebwin(M: int, at: float, sym: bool = True) -> np.ndarray:
    """Its amplitude is T_N(x) at x = x₀·cos(ω/2), where T_N(x₀) is the main lobe over the side lobes."""
    steepness = math.acosh(10 ** (abs(number("at", at)) / 20))

    def shape(n: np.ndarray, N: int) -> np.ndarray:
        angle = np.pi * np.arange(N // 2 + 1) / (N + 1)
        # At x = 1 the slope of T_N is N², so x is never rounded: this is (x − 1)/2, from half angles.
        above = math.sinh(steepness / (2 * N)) ** 2 * np.cos(angle) - np.sin(angle / 2) ** 2
        main, side = np.sqrt(np.maximum(above, 0)), np.sqrt(np.maximum(-above, 0))
        amplitude = np.cosh(2 * N * np.arcsinh(main)) * np.cos(2 * N * np.arcsin(side))
        w = np.fft.irfft(amplitude, 2 * N + 2)[N - 2 * n]  # at every half sample from the centre
        return w / w.max()

    return _window(M, sym, shape)
