"""Linear-phase filters from samples of their amplitude."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..checks import require, whole
from .taps import nyquist_of, offsets, require_forced_zeros, sequence
from .windowed import taper


def frequency_sampling(
    numtaps: int, gain: Any, *, half_step: bool = False, antisymmetric: bool = False
) -> np.ndarray:
    count, gain = whole("numtaps", numtaps, 1), sequence("gain", gain)
    steps = np.arange(1 if half_step else 0, count + 1, 2)
    require(len(gain) == len(steps), f"gain must have {len(steps)} values")
    amplitude = np.zeros(count + 1)
    amplitude[steps] = gain
    require_forced_zeros(count, antisymmetric, amplitude[0], amplitude[-1])
    # Every other sample is left out, so the rest count twice.
    return 2 * _impulse_response(amplitude, count, antisymmetric)


def firwin2(
    numtaps: int,
    freq: Any,
    gain: Any,
    *,
    nfreqs: Any = None,
    window: Any = "hamming",
    antisymmetric: bool = False,
    fs: Any = None,
) -> np.ndarray:
    count, nyquist = whole("numtaps", numtaps, 1), nyquist_of(fs)
    freq, gain = sequence("freq", freq), sequence("gain", gain)
    require(len(freq) == len(gain), "freq and gain must be equally long")
    require(freq[0] == 0 and freq[-1] == nyquist, "freq must run from 0 to fs/2")
    gaps = np.diff(freq, prepend=0, append=nyquist)
    require((gaps[1:] >= 0) & (gaps[1:] + gaps[:-1] > 0), "freq must rise, but for single jumps inside it")
    require_forced_zeros(count, antisymmetric, gain[0], gain[-1])

    steps = 2 ** (count - 1).bit_length() if nfreqs is None else whole("nfreqs", nfreqs, count + 1) - 1
    # Nothing is divided, so a sample that is on a jump stays on it. It gets the mean of the two sides.
    mesh, corners = nyquist * np.arange(steps + 1), steps * freq
    amplitude = (np.interp(mesh, corners, gain) + np.interp(-mesh, -corners[::-1], gain[::-1])) / 2
    h = _impulse_response(amplitude, count, antisymmetric)
    return h if window is None else h * taper(window, count)


def _impulse_response(amplitude: np.ndarray, count: int, antisymmetric: bool) -> np.ndarray:
    """The middle taps of the inverse transform of even samples from 0 to π.

    It is taken at every half sample, so that no delay has to be applied, whose angle would be large.
    """
    spectrum = np.append(amplitude[:-1], amplitude[-1] / 2)  # the sample at π is shared with −π
    halves = 2 * np.fft.irfft(spectrum * (1j if antisymmetric else 1), 4 * (len(amplitude) - 1))
    m = offsets(count)
    return halves[np.abs(2 * m).astype(int)] * (np.sign(m) if antisymmetric else 1)
