"""liquid-dsp's windows, but for Hamming's and the flat top: those have other coefficients than scipy's."""

from __future__ import annotations

from typing import Any

import numpy as np

from .library import count, number


def _window(name: str, M: int, *parameters: Any) -> np.ndarray:
    return np.array([number(name, index, count(M), *parameters) for index in range(count(M))], np.float32)


def hann(M: int) -> np.ndarray:
    return _window("liquid_hann", M)


def blackmanharris(M: int) -> np.ndarray:
    return _window("liquid_blackmanharris", M)


def kaiser(M: int, beta: float) -> np.ndarray:
    if beta < 0:
        raise NotImplementedError("liquid-dsp's beta is not negative")
    return _window("liquid_kaiser", M, float(beta))


def bartlett(M: int) -> np.ndarray:
    if M == 1:
        raise NotImplementedError("liquid-dsp's triangle is at least one sample wide")
    return _window("liquid_triangular", M, count(M) - 1)


def triang(M: int) -> np.ndarray:
    return _window("liquid_triangular", M, count(M) + count(M) % 2)
