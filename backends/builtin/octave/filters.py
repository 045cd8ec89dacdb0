"""Conversions between forms, responses and filtering."""

from __future__ import annotations

from typing import Any

import numpy as np

from .designs import ba, require_real, zpk
from .session import octave

__all__ = [
    "dimpulse", "filtfilt", "freqs", "freqz", "group_delay", "lfilter", "lfiltic", "residuez", "sos2tf",
    "sos2zpk", "sosfilt", "tf2sos", "tf2zpk", "zpk2sos", "zpk2tf",
]  # fmt: skip

_TURN = 2 * np.pi


def _column(x: Any) -> np.ndarray:
    return np.asarray(x)[:, np.newaxis] if np.ndim(x) == 1 else np.asarray(x)


def tf2zpk(b: Any, a: Any) -> Any:
    require_real(b, a)
    return zpk("tf2zp", b, a)


def zpk2tf(z: Any, p: Any, k: Any) -> Any:
    require_real(k, np.poly(z), np.poly(p))
    return ba("zp2tf", z, p, k)


def zpk2sos(z: Any, p: Any, k: Any) -> Any:
    if np.size(z) != np.size(p):
        raise NotImplementedError("Octave keeps the delay that missing roots stand for, where scipy drops it")
    return octave.call("zp2sos", z, p, k)


def tf2sos(b: Any, a: Any) -> Any:
    size = max(np.size(b), np.size(a))  # Octave reads descending powers of z
    return octave.call("tf2sos", *(np.pad(np.ravel(each), (0, size - np.size(each))) for each in (b, a)))


def sos2zpk(sos: Any) -> Any:
    return zpk("sos2zp", sos)


def sos2tf(sos: Any) -> Any:
    return ba("sos2tf", sos)


def residuez(b: Any, a: Any) -> Any:
    return tuple(each.ravel() for each in octave.call("residuez", b, a, outputs=3))


def _is_count(points: Any) -> bool:
    if np.ndim(points) == 0 and isinstance(points, int) and points > 0:
        return True
    if np.ndim(points) != 1 or np.size(points) < 2:
        raise NotImplementedError("Octave takes a number of points, or at least two frequencies")
    return False


def freqz(b: Any, a: Any = 1, worN: Any = 512, whole: bool = False, fs: float = _TURN) -> Any:
    if np.ndim(b) > 1 or np.ndim(a) > 1:
        raise NotImplementedError("Octave's freqz takes one filter")
    if _is_count(worN):
        h, w = octave.call("freqz", b, a, worN, "whole" if whole else "half", fs, outputs=2)
    else:
        h, w = octave.call("freqz", b, a, np.asarray(worN, float), *([] if fs == _TURN else [fs]), outputs=2)
    return w.ravel(), h.ravel()


def freqs(b: Any, a: Any, worN: Any = 200) -> Any:
    if np.ndim(worN) != 1:
        raise NotImplementedError("Octave's freqs needs its frequencies")
    return worN, octave.call("freqs", b, a, worN).ravel()


def group_delay(system: Any, w: Any = 512, whole: bool = False, fs: float = _TURN) -> Any:
    region = ["whole"] if _is_count(w) and whole else []
    delay, frequencies = octave.call("grpdelay", *system, w, *region, fs, outputs=2)
    return frequencies.ravel(), delay.ravel()


def dimpulse(system: Any, n: int = 100) -> Any:
    if len(system) != 3 or np.size(system[0]) > np.size(system[1]) or not system[2] or n < 1:
        raise NotImplementedError("Octave's impz takes polynomials in 1/z, and a sampling rate")
    b, a, dt = system
    y, t = octave.call("impz", np.pad(np.ravel(b), (np.size(a) - np.size(b), 0)), a, n, 1 / dt, outputs=2)
    return t.ravel(), (y.reshape(-1, 1),)


def lfilter(b: Any, a: Any, x: Any, axis: int = -1, zi: Any = None) -> Any:
    shape = np.shape(x)
    if not -len(shape) <= axis < len(shape) or np.ndim(b) > 1 or np.ndim(a) > 1:
        raise NotImplementedError("Octave's filter has no such call")
    if not np.size(b):
        raise NotImplementedError("in Octave an empty polynomial is zero, and not invalid")
    axis %= len(shape)
    if zi is None:
        return octave.call("filter", b, a, _column(x), [], axis + 1).reshape(shape)
    # Octave keeps each channel's state down the first dimension.
    if np.ndim(zi) != len(shape) or np.delete(np.shape(zi), axis).tolist() != np.delete(shape, axis).tolist():
        raise NotImplementedError("Octave needs a state for each channel")
    state = np.moveaxis(zi, axis, 0)
    y, final = octave.call("filter", b, a, _column(x), _column(state), axis + 1, outputs=2)
    return y.reshape(shape), np.moveaxis(final.reshape(state.shape), 0, axis)


def sosfilt(sos: Any, x: Any) -> Any:
    require_real(sos, x)
    return octave.call("sosfilt", sos, _column(x)).ravel()


def lfiltic(b: Any, a: Any, y: Any, x: Any = None) -> Any:
    return octave.call("filtic", b, a, y, *([] if x is None else [x])).ravel()


def filtfilt(b: Any, a: Any, x: Any, padlen: int | None = None) -> Any:
    if padlen != 3 * (max(np.size(b), np.size(a)) - 1):
        raise NotImplementedError("Octave's filtfilt always pads by three times the order")
    return octave.call("filtfilt", b, a, _column(x)).ravel()
