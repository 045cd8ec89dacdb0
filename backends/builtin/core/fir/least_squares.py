"""Least-squares designs, by orthogonal factors: the normal equations would lose half the digits."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..checks import require, whole
from .bands import distances, taps_of, weighted_bands
from .quadrature import nodes_and_weights
from .taps import number, nyquist_of, offsets


def firls(numtaps: int, bands: Any, desired: Any, *, weight: Any = None, fs: Any = None) -> np.ndarray:
    """A quadrature that is exact for these cosines turns the integral into a sum of squares."""
    count = whole("numtaps", numtaps, 1)
    require(count % 2, "numtaps must be odd")
    along, shares = nodes_and_weights(np.linspace(0, 1, count // 4 + 2))
    rows = []
    for low, high, (first, last), importance in weighted_bands(bands, desired, weight, nyquist_of(fs), 2):
        require(low < high, "every band must have a width")
        waves = np.cos(np.pi * np.outer(low + (high - low) * along, distances(count)))
        scale = np.sqrt(importance * (high - low) * shares)
        rows.append(scale[:, None] * np.column_stack([waves, first + (last - first) * along]))
    # The last column of R is the desired gain, rotated like the waves.
    r: Any = np.linalg.qr(np.vstack(rows), "r")
    return taps_of(np.linalg.solve(r[:-1, :-1], r[:-1, -1]), count)


def savgol_coeffs(
    window_length: int, polyorder: int, deriv: int = 0, delta: float = 1.0, pos: Any = None, use: str = "conv"
) -> np.ndarray:
    """Σ p⁽ᵈᵉʳⁱᵛ⁾(pos)·p(n) over the polynomials p that are orthonormal on the window.

    Powers of n would span the same fit, but are so nearly parallel that it cannot be solved for.
    """
    count, degree = whole("window_length", window_length, 1), whole("polyorder", polyorder)
    order, spacing = whole("deriv", deriv), number("delta", delta)
    require(degree < count, "polyorder must be below window_length")
    require(pos is None or 0 <= pos < count, "pos must lie in the window")
    require(spacing or not order, "delta must not be 0")
    require(use in ("conv", "dot"), "use must be conv or dot")
    if order > degree:
        return np.zeros(count)

    x = offsets(count)
    at = 0 if pos is None else x[0] + pos
    # A row for each polynomial: its values on the window, and its derivatives at the position.
    values, derivatives = np.zeros((degree + 1, count)), np.zeros((degree + 1, order + 1))
    values[0] = derivatives[0, 0] = count**-0.5
    for k in range(degree):
        row = x * values[k]
        slopes = at * derivatives[k] + np.arange(order + 1) * np.roll(derivatives[k], 1)
        for _ in range(2):  # the second pass takes out what the roundings of the first left in
            overlaps = values @ row
            row, slopes = row - overlaps @ values, slopes - overlaps @ derivatives
        values[k + 1], derivatives[k + 1] = row / np.linalg.norm(row), slopes / np.linalg.norm(row)
        if at in x:  # on a sample the recurrence is unstable at high degrees, and the value is at hand
            derivatives[k + 1, 0] = values[k + 1, int(at - x[0])]
    h = derivatives[:, order] @ values / spacing**order
    return h[::-1] if use == "conv" else h
