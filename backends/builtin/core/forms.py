"""Writes zeros, poles and gain as b/a or as second-order sections."""

from __future__ import annotations

from typing import Any

import numpy as np

from .checks import require
from .compensated import multiply_out
from .zpk import Gain, Zpk, is_symmetric


def in_form(f: Zpk, output: str, analog: bool) -> Any:
    require(output in ("zpk", "ba", "sos"), "output must be zpk, ba or sos")
    if output == "zpk":
        return f.z, f.p, f.k.value()
    return to_ba(f, analog) if output == "ba" else to_sos(f, analog)


def groups(roots: np.ndarray) -> list[np.ndarray]:
    """Conjugate pairs, then real roots in twos, then a real root that is left over."""
    require(is_symmetric(roots), "complex roots must come in conjugate pairs")
    real = np.sort_complex(roots[roots.imag == 0])
    pairs = [np.array([root, root.conjugate()]) for root in roots[roots.imag > 0]]
    return pairs + [real[start : start + 2] for start in range(0, len(real), 2)]


def monic(roots: np.ndarray) -> np.ndarray:
    if not is_symmetric(roots):
        return multiply_out(np.array([1, -root]) for root in roots)
    # Pair by pair, so that everything stays real and no imaginary part has to cancel.
    return multiply_out(np.poly(group).real for group in groups(roots))


def to_ba(f: Zpk, analog: bool) -> tuple[np.ndarray, np.ndarray]:
    """In powers of 1/z, each zero at infinity is one sample of delay."""
    b = f.k.value() * monic(f.z)
    return (b if analog else np.append(np.zeros(f.excess), b)), monic(f.p)


def to_sos(f: Zpk, analog: bool) -> np.ndarray:
    """The sharpest poles choose their zeros first, and their section comes last."""
    require(f.excess >= 0, "sections cannot hold more zeros than poles")
    zeros, poles, none = groups(f.z), groups(f.p), np.zeros(0, complex)
    sections = [(zeros.pop() if len(f.z) % 2 else none, poles.pop())] if len(f.p) % 2 else []
    chosen = []
    for pair in sorted(poles, key=lambda p: abs(p[0].real / (abs(p[0]) or 1) if analog else 1 - abs(p[0]))):
        distances = [abs(each[0] - pair[0]) for each in zeros]
        chosen.append((zeros.pop(int(np.argmin(distances))) if zeros else none, pair))
    sections = sections + chosen[::-1] or [(none, none)]

    # Powers of two share the gain among the sections without rounding it.
    share, rest = divmod(f.k.exponent, len(sections))
    rows = []
    for index, (z, p) in enumerate(sections):
        gain = Gain(f.k.mantissa, share + rest) if index == 0 else Gain(1.0, share)
        halves = to_ba(Zpk(z, p, gain), analog)
        rows.append([np.pad(half, (3 - len(half), 0) if analog else (0, 3 - len(half))) for half in halves])
    return np.reshape(rows, (-1, 6))
