"""Signals held as the sum of two doubles, and convolution that is exact to about 30 digits."""

from __future__ import annotations

import math
from typing import NamedTuple

import flint
import numpy as np

_SPLITTER = 2.0**27 + 1  # Veltkamp's constant: halves of 26 bits multiply without rounding
_CHUNK = 8192  # keeps the temporaries in the processor's cache
_MOST_DIRECT_TAPS = 48  # past this, one big-integer product beats a pass per tap
_FIXED_POINT_BITS = 160


class Doubled(NamedTuple):
    high: np.ndarray
    low: np.ndarray

    @classmethod
    def of(cls, values: np.ndarray) -> Doubled:
        high = values.astype(np.result_type(values.dtype, np.float64))
        return cls(high, np.zeros_like(high))

    def scaled(self, exponent: int) -> Doubled:
        return Doubled(ldexp(self.high, exponent), ldexp(self.low, exponent))

    def plus(self, other: Doubled) -> Doubled:
        high, error = two_sum(self.high, other.high)
        return Doubled(high, error + (self.low + other.low))

    def padded(self, length: int) -> Doubled:
        if len(self.high) == length:
            return self
        return Doubled(*(np.concatenate([part, np.zeros(length - len(part))]) for part in self))


def ldexp(values: np.ndarray, exponent: int) -> np.ndarray:
    if not exponent:
        return values
    if np.iscomplexobj(values):
        return np.ldexp(np.ascontiguousarray(values).view(np.float64), exponent).view(np.complex128)
    return np.ldexp(values, exponent)


def peak(values: np.ndarray) -> float:
    if np.iscomplexobj(values):
        values = np.abs(values)
    return float(max(values.max(initial=0.0), -values.min(initial=0.0)))


def two_sum(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rounded sum, and exactly what the rounding lost."""
    total = x + y
    from_y = total - x
    return total, (x - (total - from_y)) + (y - from_y)


def convolve(taps: np.ndarray, x: Doubled) -> Doubled:
    """The full convolution. Moduli must stay within about 2^±400, or the products leave the range."""
    if np.iscomplexobj(taps):
        turned = convolve(taps.imag, x)
        return convolve(taps.real, x).plus(Doubled(1j * turned.high, 1j * turned.low))
    if np.iscomplexobj(x.high):
        real = convolve(taps, Doubled(x.high.real, x.low.real))
        imag = convolve(taps, Doubled(x.high.imag, x.low.imag))
        return Doubled(real.high + 1j * imag.high, real.low + 1j * imag.low)
    return _by_taps(taps, x) if len(taps) <= _MOST_DIRECT_TAPS else _by_integers(taps, x)


def _halves(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    spread = _SPLITTER * x
    upper = spread - (spread - x)
    return upper, x - upper


def _by_taps(taps: np.ndarray, x: Doubled) -> Doubled:
    high, low = np.zeros((2, len(x.high) + len(taps) - 1))
    terms = [term for term in enumerate(zip(taps, *_halves(taps), strict=True)) if term[1][0]]
    for start in range(0, len(x.high), _CHUNK):
        part, rest = x.high[start : start + _CHUNK], x.low[start : start + _CHUNK]
        upper, lower = _halves(part)
        for delay, (tap, tap_upper, tap_lower) in terms:
            product = tap * part
            lost = tap * rest
            if abs(math.frexp(tap)[0]) != 0.5:  # a power of two multiplies exactly
                lost += (
                    tap_upper * upper - product + tap_upper * lower + tap_lower * upper + tap_lower * lower
                )
            window = slice(start + delay, start + delay + len(part))
            high[window], error = two_sum(high[window], product)
            low[window] += error + lost
    return Doubled(high, low)


def _by_integers(taps: np.ndarray, x: Doubled) -> Doubled:
    def fixed(values: np.ndarray, shift: int) -> flint.fmpz_poly:
        return flint.fmpz_poly([int(each) for each in np.ldexp(values, shift).tolist()])

    tap_shift, x_shift = (_FIXED_POINT_BITS - math.frexp(peak(each))[1] for each in (taps, x.high))
    product = fixed(taps, tap_shift) * (fixed(x.high, x_shift) + fixed(x.low, x_shift))
    whole = [int(each) for each in product.coeffs()]
    high = [float(each) for each in whole]
    low = [float(each - int(part)) for each, part in zip(whole, high, strict=True)]
    result = Doubled(np.array(high), np.array(low)).scaled(-tap_shift - x_shift)
    return result.padded(len(x.high) + len(taps) - 1)
