"""Octave's windows, but for flattopwin and nuttallwin: those have other coefficients than scipy's."""

from __future__ import annotations

from typing import Any, Callable

from .session import octave


def _window(name: str, M: int, *parameters: Any) -> Any:
    if M == 0:
        raise NotImplementedError("Octave's windows have at least one sample")
    return octave.call(name, M, *parameters).ravel()


def _symmetric(name: str) -> Callable[..., Any]:
    return lambda M: _window(name, M)


def _symmetric_or_periodic(name: str) -> Callable[..., Any]:
    return lambda M, sym=True: _window(name, M, "symmetric" if sym else "periodic")


barthann = _symmetric("barthannwin")
bartlett = _symmetric("bartlett")
boxcar = _symmetric("boxcar")
triang = _symmetric("triang")
blackman = _symmetric_or_periodic("blackman")
blackmanharris = _symmetric_or_periodic("blackmanharris")
hamming = _symmetric_or_periodic("hamming")
hann = _symmetric_or_periodic("hann")
nuttall = _symmetric_or_periodic("blackmannuttall")


def chebwin(M: int, at: float) -> Any:
    return _window("chebwin", M, abs(at))


def gaussian(M: int, std: float) -> Any:
    if not std:
        raise NotImplementedError("Octave takes the reciprocal of the width")
    return _window("gaussian", M, 1 / std)


def kaiser(M: int, beta: float) -> Any:
    return _window("kaiser", M, beta)


def tukey(M: int, alpha: float = 0.5) -> Any:
    return _window("tukeywin", M, alpha)
