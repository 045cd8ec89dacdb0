"""From a digital low-pass filter to another band, with an all-pass in place of each delay."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..checks import require
from .arguments import angle, finite, warped
from .substitution import normalised, substitute


def allpass_transform(b: Any, a: Any, d: Any, sign: int = 1) -> Any:
    d = finite("d", d)
    require(sign in (1, -1), "sign must be 1 or -1")
    require(
        len(d) > 1 and np.isreal(d).all() and _is_stable(d.real), "d must be real, stable and not constant"
    )
    return _with_allpass(d.real, sign, b, a)


def iirlp2lp(b: Any, a: Any, wo: float, wt: float, fs: float = 2.0) -> Any:
    old, new = warped(wo, fs), warped(wt, fs)
    return _with_allpass([1, (new - old) / (new + old)], 1, b, a)


def iirlp2hp(b: Any, a: Any, wo: float, wt: float, fs: float = 2.0) -> Any:
    old, new = 1 / warped(wo, fs), warped(wt, fs)
    return _with_allpass([1, (new - old) / (new + old)], -1, b, a)


def iirlp2bp(b: Any, a: Any, wo: float, wt: Any, fs: float = 2.0) -> Any:
    return _with_allpass(_band(wt, 1 / warped(wo, fs), fs), -1, b, a)


def iirlp2bs(b: Any, a: Any, wo: float, wt: Any, fs: float = 2.0) -> Any:
    return _with_allpass(_band(wt, warped(wo, fs), fs), 1, b, a)


def _band(edges: Any, stretch: float, fs: float) -> list[float]:
    """The denominator of Constantinides' second-order all-pass."""
    require(np.shape(edges) == (2,) and edges[0] < edges[1], "wt must be two rising edges")
    low, high = (angle("wt", each, fs) / 2 for each in edges)
    cosine, k = math.cos(high + low) / math.cos(high - low), stretch * math.tan(high - low)
    return [1 + k, -2 * cosine, 1 - k]


def _is_stable(d: np.ndarray) -> bool:
    """Whether every reflection coefficient is below 1."""
    while len(d) > 1 and abs(d[-1]) < abs(d[0]):
        d = (d - d[-1] / d[0] * d[::-1])[:-1]
    return len(d) == 1


def _with_allpass(d: Any, sign: int, b: Any, a: Any) -> Any:
    b, a = finite("b", b), finite("a", a)
    require(len(b) and len(a) and a[0] != 0, "b must not be empty, and a[0] must not be 0")
    # Reversed, these are polynomials in the delay with the highest power first, and so is the result.
    b, a = substitute(b[::-1], a[::-1], np.multiply(sign, d), d[::-1])
    return normalised(b[::-1], a[::-1])
