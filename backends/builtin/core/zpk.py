"""A filter as zeros, poles and gain, and the substitutions that move it."""

from __future__ import annotations

import math
from typing import Any, Iterable, NamedTuple

import numpy as np


class Gain(NamedTuple):
    """mantissa·2^exponent. A narrow filter of high order has a gain that no float can hold."""

    mantissa: Any = 1.0
    exponent: int = 0

    def times(self, factors: Iterable[Any], over: Iterable[Any] = ()) -> Gain:
        mantissa, exponent = self
        for factor, divides in [*((each, False) for each in factors), *((each, True) for each in over)]:
            mantissa = mantissa / factor if divides else mantissa * factor
            shift = math.frexp(abs(mantissa))[1]
            mantissa, exponent = _shifted(mantissa, -shift), exponent + shift
        return Gain(mantissa, exponent)

    def value(self) -> Any:
        return _shifted(self.mantissa, self.exponent)


def _shifted(value: Any, exponent: int) -> Any:
    real, imag = np.ldexp([value.real, value.imag], exponent).tolist()
    return complex(real, imag) if imag else real


class Zpk(NamedTuple):
    z: np.ndarray
    p: np.ndarray
    k: Gain

    @classmethod
    def of(cls, z: Any, p: Any, k: Any) -> Zpk:
        return cls(np.array(z, complex, ndmin=1), np.array(p, complex, ndmin=1), Gain().times([k]))

    @property
    def excess(self) -> int:
        """How many zeros lie at infinity."""
        return len(self.p) - len(self.z)


def with_conjugates(upper: Any) -> np.ndarray:
    return np.concatenate([upper, np.conj(upper)]).astype(complex)


def is_symmetric(roots: np.ndarray) -> bool:
    return np.array_equal(np.sort_complex(roots), np.sort_complex(roots.conj()))


def factors_at(point: float, roots: np.ndarray) -> list[Any]:
    """The factors of Π(point − root), all of them real if the roots come in conjugate pairs."""
    differences = point - roots
    if not is_symmetric(roots):
        return differences.tolist()
    return np.where(roots.imag == 0, differences.real, np.abs(differences)).tolist()


def _filled(roots: np.ndarray, value: float, count: int) -> np.ndarray:
    return np.append(roots, [value] * count)


def to_lowpass(f: Zpk, edge: float) -> Zpk:
    """s → s/edge."""
    return Zpk(f.z * edge, f.p * edge, f.k.times([edge] * f.excess, [edge] * -f.excess))


def to_highpass(f: Zpk, edge: float) -> Zpk:
    """s → edge/s. A root at the origin goes to infinity, and the other way round."""
    z, p = f.z[f.z != 0], f.p[f.p != 0]
    gain = f.k.times(factors_at(0, z), factors_at(0, p))
    gain = gain.times([edge] * (len(f.z) - len(z)), [edge] * (len(f.p) - len(p)))
    return Zpk(_filled(edge / z, 0, f.excess), _filled(edge / p, 0, -f.excess), gain)


def to_bandpass(f: Zpk, centre: float, width: float) -> Zpk:
    """s → (s² + centre²)/(s·width)."""

    def split(roots: np.ndarray) -> np.ndarray:
        half = roots * (width / 2)
        offset = np.sqrt((half - centre) * (half + centre))
        # half − offset would cancel in a wide band. The two images multiply to centre², so divide instead.
        larger = half + np.where((half.conj() * offset).real < 0, -offset, offset)
        is_pair = (half.imag == 0) & (offset.real == 0)
        return np.concatenate([larger, np.where(is_pair, larger.conj(), centre * (centre / larger))])

    gain = f.k.times([width] * f.excess, [width] * -f.excess)
    return Zpk(_filled(split(f.z), 0, f.excess), _filled(split(f.p), 0, -f.excess), gain)


def to_bandstop(f: Zpk, centre: float, width: float) -> Zpk:
    """s → s·width/(s² + centre²)."""
    return to_bandpass(to_highpass(f, 1), centre, width)


def to_digital(f: Zpk, fs: float) -> Zpk:
    """The bilinear map s → 2·fs·(z − 1)/(z + 1)."""
    rate = 2 * fs

    def image(s: np.ndarray) -> np.ndarray:
        # As a small step from z = 1 or z = −1, a root near either is rounded only once.
        return np.where(np.abs(s) < rate, 1 + 2 * s / (rate - s), 2 * rate / (rate - s) - 1)

    z = f.z[f.z != rate]
    gain = f.k.times(factors_at(rate, z) + [-2 * rate] * (len(f.z) - len(z)), factors_at(rate, f.p))
    return Zpk(_filled(image(z), -1, f.excess), _filled(image(f.p), -1, -f.excess), gain)
