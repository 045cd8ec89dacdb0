"""Raised cosines. The textbook quotients are 0/0 at some points and lose digits near them; sincs do not."""

from __future__ import annotations

import numpy as np

from ..checks import positive, require, whole
from .taps import number, offsets


def raised_cosine(numtaps: int, sps: float, rolloff: float, *, offset: float = 0) -> np.ndarray:
    t = _times(numtaps, sps, rolloff, offset)
    return np.sinc(t) * np.pi / 4 * (np.sinc(rolloff * t - 0.5) + np.sinc(rolloff * t + 0.5))


def root_raised_cosine(numtaps: int, sps: float, rolloff: float, *, offset: float = 0) -> np.ndarray:
    """The transform of the spectrum's flat top, plus that of the quarter cosine at each side of it."""
    t, flat = _times(numtaps, sps, rolloff, offset), 1 - rolloff
    slopes = sum(np.cos(np.pi * (t + side)) * np.sinc(rolloff * t + side) for side in (-0.25, 0.25))
    return flat * np.sinc(flat * t) + rolloff * slopes


def _times(numtaps: int, sps: float, rolloff: float, offset: float) -> np.ndarray:
    """In symbols from the peak."""
    require(0 <= rolloff <= 1, "rolloff must be from 0 to 1")
    return (offsets(whole("numtaps", numtaps, 1)) + number("offset", offset)) / positive("sps", sps)
