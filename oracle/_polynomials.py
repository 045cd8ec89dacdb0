"""Polynomials as lists of coefficients, highest power first."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import flint

from ._exact import from_ball, scaled_integers
from ._precision import Number, mp


def multiply(p: Sequence[Number], q: Sequence[Number]) -> list[Number]:
    return [
        mp.fdot((p[i], q[n - i]) for i in range(max(0, n - len(q) + 1), min(len(p), n + 1)))
        for n in range(len(p) + len(q) - 1)
    ]


def evaluate(p: Sequence[Number], x: Number) -> Number:
    total = mp.zero
    for coefficient in p:
        total = total * x + coefficient
    return total


def conjugate_groups(roots: Sequence[Number]) -> tuple[list[Number], list[Number], list[Number]]:
    """The real roots, the upper member of each exact conjugate pair, and the rest."""
    real, pairs = [], []
    waiting: dict[tuple[Any, ...], list[Number]] = {}
    for root in roots:
        if not hasattr(root, "_mpc_") or not root._mpc_[1][1]:
            real.append(root.real)
            continue
        # Raw tuples compare exactly, and far faster than mpmath's numbers do.
        real_part, (negative, *size) = root._mpc_
        if mirrors := waiting.get((real_part, 1 - negative, *size)):
            mirror = mirrors.pop()
            pairs.append(mirror if negative else root)
        else:
            waiting.setdefault((real_part, negative, *size), []).append(root)
    return real, pairs, [root for group in waiting.values() for root in group]


def from_roots(roots: Sequence[Number]) -> list[Number]:
    """The monic polynomial. Conjugate pairs are multiplied first, so that it comes out exactly real."""
    real, pairs, unpaired = conjugate_groups(roots)
    product = [mp.one]
    for root in pairs:
        product = multiply(product, [mp.one, -2 * root.real, root.real**2 + root.imag**2])
    for root in real + unpaired:
        product = multiply(product, [mp.one, -root])
    return product


def real_polynomial_roots(p: Sequence[Number]) -> list[Number]:
    """All roots, repeated by multiplicity, certified by flint at the working precision."""
    roots = []
    isolated: Any = flint.fmpz_poly(scaled_integers(p)[::-1]).complex_roots()
    for ball, multiplicity in isolated:
        root = from_ball(ball)
        if root.imag >= 0:
            roots += ([root, root.conjugate()] if root.imag else [root]) * multiplicity
    return roots
