"""The bands of an optimal design, and the waves whose sum is its amplitude."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..checks import require
from .taps import offsets, sequence


class Band(NamedTuple):
    low: float  # as a fraction of the Nyquist frequency
    high: float
    gains: np.ndarray
    weight: float


def weighted_bands(bands: Any, desired: Any, weight: Any, nyquist: float, gains_each: int) -> list[Band]:
    edges, gains = sequence("bands", np.ravel(bands)) / nyquist, sequence("desired", np.ravel(desired))
    count = len(edges) // 2
    weights = np.ones(count) if weight is None else sequence("weight", weight)
    require(len(edges) % 2 == 0, "bands must hold pairs of edges")
    require(np.diff(edges, prepend=0, append=1) >= 0, "bands must rise, from 0 to fs/2")
    require(len(gains) == gains_each * count, f"desired must have {gains_each} values for each band")
    require(len(weights) == count and weights.min() >= 0, "each band needs a weight of at least 0")
    kept = [
        Band(*each) for each in zip(edges[::2], edges[1::2], gains.reshape(count, -1), weights) if each[3]
    ]
    require(any(band.low < band.high for band in kept), "some band must have both a width and a weight")
    return kept


def distances(count: int, antisymmetric: bool = False) -> np.ndarray:
    """The m of each wave, cos(πmf) or if antisymmetric sin(πmf): how far its taps are from the centre."""
    return -offsets(count)[: count // 2 if antisymmetric else (count + 1) // 2]


def taps_of(amplitudes: np.ndarray, count: int, antisymmetric: bool = False) -> np.ndarray:
    """Each wave is half in the tap before the centre and half in the one after."""
    before = np.pad(amplitudes / 2, (0, count - len(amplitudes)))
    return before - before[::-1] if antisymmetric else before + before[::-1]
