"""The recursion at numpy's speed: a float64 guess, its exact residual, and one correction.

scipy supplies the guess and the correction, and is trusted for neither. What is left of the residual is
computed without it. If that is not far below what one float64 rounding injects, mpmath does the work.
"""

from __future__ import annotations

import math

import numpy as np

from .._arguments import numbers
from .._exact import split
from .._precision import settle
from .doubled import Doubled, convolve, ldexp, peak, two_sum
from .recursion import recurse

_ROUNDOFF = 2.0**-53
# The reference may inject this fraction of what one float64 rounding of each term does.
_CERTIFIED_FRACTION = 2.0**-10
_SAFE_EXPONENT = 100  # scales within 2^±100 need no rescaling
_PLAIN_DIGITS = 34


def run_section(b: np.ndarray, a: np.ndarray, x: Doubled, zi: np.ndarray) -> tuple[Doubled, Doubled]:
    """One section's output and final state. Values beyond float64's range come out infinite."""
    b, a, zi = (Doubled.of(each).high for each in (b, a, zi))
    b_exponent, a_exponent, x_exponent, zi_exponent = (_exponent(each) for each in (b, a[:1], x.high, zi))
    exponent = b_exponent + x_exponent - a_exponent
    if zi.any():
        exponent = max(exponent, zi_exponent) if x.high.any() else zi_exponent
    with np.errstate(all="ignore"):
        scaled_x = x.scaled(b_exponent - a_exponent - exponent)
        found = _corrected(ldexp(b, -b_exponent), ldexp(a, -a_exponent), scaled_x, ldexp(zi, -exponent))
        if found is not None:
            return found[0].scaled(exponent), found[1].scaled(exponent)
    return _plain(b, a, x, zi)


def _exponent(values: np.ndarray) -> int:
    exponent = math.frexp(peak(values))[1]
    return exponent if abs(exponent) > _SAFE_EXPONENT else 0


def _corrected(b: np.ndarray, a: np.ndarray, x: Doubled, zi: np.ndarray) -> tuple[Doubled, Doubled] | None:
    length, full = len(x.high), len(x.high) + len(zi)
    drive = convolve(b, x).padded(full)
    if zi.any():
        drive = drive.plus(convolve(a[:1], Doubled.of(zi)).padded(full))
    guess = _solve(a, drive.high[:length] + drive.low[:length])
    imbalance = drive.plus(convolve(-a, Doubled.of(guess)).padded(full))
    residual = imbalance.high[:length] + imbalance.low[:length]
    correction = _solve(a, residual)
    explained = np.convolve(a, correction) if length else correction

    weight = float(np.abs(a).sum())
    left = peak(residual - explained[:length]) + len(a) * _ROUNDOFF * weight * peak(correction)
    injected = _ROUNDOFF * (
        float(np.abs(b).sum()) * peak(x.high) + weight * peak(guess) + abs(a[0]) * peak(zi)
    )
    if not left <= _CERTIFIED_FRACTION * injected < math.inf:
        return None
    # Past the last sample nothing balances the equation, and what is left over is a[0] times the state.
    tail = Doubled(imbalance.high[length:], imbalance.low[length:])
    tail = tail.plus(Doubled.of(-explained[length:]).padded(len(zi)))
    return Doubled(*two_sum(guess, correction)), _divided(tail, a[:1])


def _solve(a: np.ndarray, drive: np.ndarray) -> np.ndarray:
    if len(a) == 1 or not len(drive):
        return drive / a[0]
    from scipy.signal import lfilter  # takes most of a second, so only when needed

    return lfilter([1.0], a, drive)


def _divided(values: Doubled, divisor: np.ndarray) -> Doubled:
    quotient = (values.high + values.low) / divisor
    rest = values.plus(convolve(-divisor, Doubled.of(quotient)))
    return Doubled(quotient, (rest.high + rest.low) / divisor)


def _plain(b: np.ndarray, a: np.ndarray, x: Doubled, zi: np.ndarray) -> tuple[Doubled, Doubled]:
    def compute() -> tuple[list[object], list[object]]:
        samples = [high + low for high, low in zip(numbers("x", x.high), numbers("x", x.low), strict=True)]
        return recurse(numbers("b", b), numbers("a", a), samples, numbers("zi", zi))

    (y, zf), _ = settle(compute, _PLAIN_DIGITS)
    return Doubled(*split(y)), Doubled(*split(zf))
