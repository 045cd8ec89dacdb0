"""H on the unit circle."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._arguments import integer, numbers, positive, reals
from .._operation import Real, Reals, operation
from .._polynomials import evaluate
from .._precision import Number, mp

_MOST_POINTS = 1 << 20


@operation()
def freqz(
    b: Reals,
    a: Reals = 1,
    worN: Reals = 512,
    whole: bool = False,
    plot: None = None,
    fs: Real = 2 * np.pi,
    include_nyquist: bool = False,
) -> tuple[list[Number], list[Number]]:
    """(w, H) of b/a at z = exp(2πj·w/fs). A whole number `worN` asks for that many even steps."""
    rate = positive("fs", fs)
    w = frequencies(worN, whole, rate, include_nyquist)
    numerator, denominator = numbers("b", b)[::-1], numbers("a", a)[::-1]
    delays = [mp.expjpi(-2 * each / rate) for each in w]
    return w, [evaluate(numerator, delay) / evaluate(denominator, delay) for delay in delays]


def frequencies(worN: Any, whole: bool, fs: Number, include_nyquist: bool = False) -> list[Number]:
    if worN is not None and not isinstance(worN, int | np.integer):
        return reals("worN", worN)
    count = 512 if worN is None else integer("worN", worN, 0, _MOST_POINTS)
    steps = max(count - 1, 1) if include_nyquist and not whole else count
    return [fs * index / (steps if whole else 2 * steps) for index in range(count)]
