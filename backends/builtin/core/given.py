"""Reads a filter that the caller gives, in any of the three forms."""

from __future__ import annotations

from typing import Any

import numpy as np

from .checks import doubles, require
from .zpk import Zpk


def flat(name: str, values: Any) -> np.ndarray:
    array = np.atleast_1d(doubles(values))
    require(array.ndim == 1 and np.isfinite(array), f"{name} must be a flat list of finite numbers")
    return array


def real(name: str, values: np.ndarray) -> np.ndarray:
    require(values.imag == 0, f"{name} must be real")
    return values.real


def polynomials(b: Any, a: Any) -> tuple[np.ndarray, np.ndarray]:
    b, a = flat("b", b), flat("a", a)
    require(len(b) and a.any(), "b must not be empty, and a must not be zero")
    return b, a


def difference_equation(b: Any, a: Any) -> tuple[np.ndarray, np.ndarray]:
    """In powers of 1/z and equally long, so that they are descending powers of z as well."""
    b, a = polynomials(b, a)
    require(a[0] != 0, "a[0] must not be 0")
    length = max(len(b), len(a))
    return np.pad(b, (0, length - len(b))), np.pad(a, (0, length - len(a)))


def sections(sos: Any) -> list[tuple[np.ndarray, np.ndarray]]:
    rows = np.atleast_2d(doubles(sos))
    require(rows.ndim == 2 and rows.shape[1] == 6 and len(rows), "sos must have the shape (sections, 6)")
    require(np.isfinite(rows).all() and rows[:, 3].all(), "sos must be finite, and no section's a0 may be 0")
    return [(row[:3], row[3:]) for row in rows]


def normalised_sections(sos: Any) -> list[tuple[np.ndarray, np.ndarray]]:
    rows = sections(sos)
    require([a[0] == 1 for _, a in rows], "every section's a0 must be 1")
    return rows


def zpk(z: Any, p: Any, k: Any) -> Zpk:
    require(np.size(k) == 1, "k must be one number")
    return Zpk.of(flat("z", z), flat("p", p), flat("k", k).item())
