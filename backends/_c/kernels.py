"""The filtering functions of filterproof.h, as operations."""

from __future__ import annotations

import ctypes
import functools
from collections.abc import Callable
from ctypes import c_int, c_size_t
from typing import Any

import numpy as np

from .guard import Guard

FORMATS = {"float64": "f64", "float32": "f32", "int16": "q15", "int32": "q31"}


class Running:
    """A kernel with its coefficients and its state. Calling it filters one block."""

    def __init__(
        self, guard: Guard, function: Any, leading: list[Any], state: np.ndarray, dtype: np.dtype
    ) -> None:
        self._guard, self._function, self._leading, self._dtype = guard, function, leading, dtype
        self._state = guard.state(state)

    def __call__(self, block: Any) -> np.ndarray:
        arguments, y = self._arguments(block)
        self._guard.call(self._function, *arguments)
        return y

    def once(self, x: Any, zi: Any) -> Any:
        y = self(x)
        return y if zi is None else (y, self._state.array.reshape(np.shape(zi)))

    def timed(self, x: Any, zi: Any) -> Callable[[], Any]:
        """The call of the C function alone."""
        return functools.partial(self._function, *self._arguments(x)[0])

    def _arguments(self, block: Any) -> tuple[list[Any], np.ndarray]:
        x = np.asarray(block)
        if x.ndim != 1 or (x.size and x.dtype != self._dtype):
            raise NotImplementedError(f"{self._function.__name__} takes one channel of {self._dtype}")
        y = self._guard.output("y", x.size, self._dtype)
        return [*self._leading, self._guard.input("x", x), y, c_size_t(x.size), self._state], y.array


class Kernels:
    def __init__(
        self, library: ctypes.CDLL, guard: Guard, finish: Callable[[Running, Any, Any], Any]
    ) -> None:
        self._library, self._guard, self._finish = library, guard, finish

    def has(self, kernel: str, *formats: str) -> bool:
        return any(hasattr(self._library, f"filterproof_{kernel}_{each}") for each in formats)

    def sosfilt(self, sos: Any, x: Any, zi: Any = None) -> Any:
        dtype = _float_type(sos, x, zi)
        sos = _sections(sos, dtype)
        return self._finish(self._start("sosfilt", {"sos": sos}, (len(sos), 2), zi), x, zi)

    def lfilter(self, b: Any, a: Any, x: Any, zi: Any = None) -> Any:
        return self._finish(self._direct(b, a, _float_type(b, a, x, zi), zi), x, zi)

    def stream_lfilter(self, b: Any, a: Any, dtype: Any) -> Running:
        return self._direct(b, a, _float_type(b, a, np.empty(0, dtype)))

    def stream(self, sos: Any, dtype: Any) -> Running:
        sos = _sections(sos, _float_type(sos, np.empty(0, dtype)))
        return self._start("sosfilt", {"sos": sos}, (len(sos), 2))

    def sosfilt_fixed(self, sos: np.ndarray, x: np.ndarray, shift: int) -> np.ndarray:
        return self._finish(self.stream_fixed(sos, shift), x, None)

    fir_fixed = sosfilt_fixed

    def stream_fixed(self, coefficients: np.ndarray, shift: int) -> Running:
        kernel, name = ("sosfilt", "sos") if coefficients.ndim == 2 else ("fir", "taps")
        return self._start(kernel, {name: coefficients}, (), shift=shift)

    def _direct(self, b: Any, a: Any, dtype: np.dtype, zi: Any = None) -> Running:
        b, a = np.atleast_1d(np.asarray(b, dtype)), np.atleast_1d(np.asarray(a, dtype))
        if b.ndim != 1 or a.ndim != 1 or not b.size or not a.size:
            raise ValueError("b and a must be flat, and not empty")
        if a.tolist() == [1] and self.has("fir", FORMATS[dtype.name]):
            return self._start("fir", {"taps": b}, (len(b) - 1,), zi)
        return self._start("lfilter", {"b": b, "a": a}, (max(len(b), len(a)) - 1,), zi)

    def _start(
        self,
        kernel: str,
        coefficients: dict[str, np.ndarray],
        shape: tuple[int, ...],
        zi: Any = None,
        shift: int | None = None,
    ) -> Running:
        """`shape` is that of the default state."""
        dtype = next(iter(coefficients.values())).dtype
        name = f"filterproof_{kernel}_{FORMATS[dtype.name]}"
        if not hasattr(self._library, name):
            raise NotImplementedError(f"has no function {name}")
        state_size = getattr(self._library, f"{name}_state_size", None)
        if state_size is None:
            state = np.zeros(shape, dtype) if zi is None else np.asarray(zi, dtype)
            if state.shape != shape:
                raise ValueError(f"zi must have the shape {shape}")
        elif zi is None:
            state_size.restype = c_size_t
            state = np.zeros(state_size(*(c_size_t(len(each)) for each in coefficients.values())), np.uint8)
        else:
            raise NotImplementedError(f"{name} keeps a state of its own, so it takes no zi")
        leading: list[Any] = []
        for label, values in coefficients.items():
            leading += [self._guard.input(label, values), c_size_t(len(values))]
        leading += [] if shift is None else [c_int(shift)]
        return Running(self._guard, getattr(self._library, name), leading, state, dtype)


def _float_type(*arrays: Any) -> np.dtype:
    """The one float type of all the arrays. C has no conversions of its own to judge."""
    types = {np.asarray(each).dtype for each in arrays if each is not None}
    if len(types) > 1 or not types <= {np.dtype("float64"), np.dtype("float32")}:
        raise NotImplementedError("a C kernel takes arrays that are all float64 or all float32")
    return types.pop()


def _sections(sos: Any, dtype: Any) -> np.ndarray:
    rows = np.atleast_2d(np.asarray(sos, dtype))
    if rows.ndim != 2 or rows.shape[1] != 6 or not len(rows):
        raise ValueError("sos must have the shape (sections, 6)")
    return rows
