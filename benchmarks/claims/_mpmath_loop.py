"""The yardstick for the reference's speed: a cascade as anyone would write it with mpmath."""

from __future__ import annotations

import time
from typing import Any

import mpmath
import numpy as np

DIGITS = 30


def plain_loop(sos: np.ndarray, x: np.ndarray, digits: int = DIGITS) -> list[Any]:
    with mpmath.workdps(digits):
        signal = [mpmath.mpf(each) for each in x.tolist()]
        for row in sos.tolist():
            b0, b1, b2, _, a1, a2 = map(mpmath.mpf, row)
            first = second = mpmath.mpf(0)
            for n, sample in enumerate(signal):
                signal[n] = y = b0 * sample + first
                first = b1 * sample - a1 * y + second
                second = b2 * sample - a2 * y
    return signal


def loop_seconds(sos: np.ndarray, x: np.ndarray, timed: int) -> float:
    """For all of x, scaled up from the fastest of three runs on its first `timed` samples."""
    part, times = x[:timed], []
    for _ in range(3):
        started = time.perf_counter()
        plain_loop(sos, part)
        times.append(time.perf_counter() - started)
    seconds = min(times) * len(x) / len(part)
    print(
        f"plain mpmath loop at {DIGITS} digits ({mpmath.libmp.BACKEND} integers): {seconds:.1f} s, "
        f"scaled up from {len(part):,} of the {len(x):,} samples",
        flush=True,
    )
    return seconds
