"""The design function of filterproof.h, as the five classical operations."""

from __future__ import annotations

import ctypes
from typing import Any

import numpy as np

from .guard import Guard

FAMILIES = ("butter", "cheby1", "cheby2", "ellip", "bessel")
_BANDS = {
    "low": 0,
    "lowpass": 0,
    "high": 1,
    "highpass": 1,
    "band": 2,
    "bandpass": 2,
    "stop": 3,
    "bandstop": 3,
}


class _Design(ctypes.Structure):
    _fields_ = (
        ("family", ctypes.c_int),
        ("band", ctypes.c_int),
        ("order", ctypes.c_int),
        ("edges", ctypes.c_double * 2),
        ("ripple", ctypes.c_double),
        ("attenuation", ctypes.c_double),
    )


class Designs:
    def __init__(self, function: Any, dtype: str, guard: Guard) -> None:
        self._function, self._dtype, self._guard = function, dtype, guard

    def butter(self, N: int, Wn: Any, **options: Any) -> np.ndarray:
        return self._design("butter", N, 0, 0, Wn, **options)

    def cheby1(self, N: int, rp: float, Wn: Any, **options: Any) -> np.ndarray:
        return self._design("cheby1", N, rp, 0, Wn, **options)

    def cheby2(self, N: int, rs: float, Wn: Any, **options: Any) -> np.ndarray:
        return self._design("cheby2", N, 0, rs, Wn, **options)

    def ellip(self, N: int, rp: float, rs: float, Wn: Any, **options: Any) -> np.ndarray:
        return self._design("ellip", N, rp, rs, Wn, **options)

    def bessel(self, N: int, Wn: Any, **options: Any) -> np.ndarray:
        return self._design("bessel", N, 0, 0, Wn, **options)

    def _design(
        self,
        family: str,
        N: int,
        rp: float,
        rs: float,
        Wn: Any,
        btype: str = "low",
        output: str = "ba",
        fs: float = 2,
    ) -> np.ndarray:
        edges = 2 * np.atleast_1d(np.asarray(Wn, float)) / fs
        two_edges = _BANDS.get(btype, 0) >= _BANDS["band"]
        if output != "sos" or btype not in _BANDS or int(N) != N or N < 1 or edges.shape != (1 + two_edges,):
            raise NotImplementedError("filterproof.h has designs as sections only, from order 1")
        design = _Design(FAMILIES.index(family), _BANDS[btype], int(N), tuple(edges), rp, rs)
        sections = int(N) if two_edges else (int(N) + 1) // 2
        sos = self._guard.output("sos", 6 * sections, self._dtype)
        self._guard.call(self._function, ctypes.byref(design), sos, ctypes.c_size_t(sections))
        return sos.array.reshape(sections, 6)
