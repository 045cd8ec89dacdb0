"""Calls C with every buffer between guard zones, and words what strayed into them."""

from __future__ import annotations

import ctypes
import itertools
import weakref
from ctypes import c_int, c_size_t, c_ssize_t, c_uint16, c_void_p
from typing import Any

import numpy as np

_UNSUPPORTED = -1
_ACCESSES = {1: "read", 2: "written"}
# Repeated, each is a NaN in both float formats. They differ, so that copying one zone into another shows.
_POISONS = range(0x7FF8, 0x8000)


class Buffer:
    """A flat array that C sees at one address for as long as it lives."""

    def __init__(self, name: str, array: np.ndarray, zone: int | None = None) -> None:
        self.name, self.array, self.zone = name, array, zone
        self.constant: bytes | None = None
        self._as_parameter_ = c_void_p(array.ctypes.data)


class Guard:
    def __init__(self, library: str) -> None:
        self.faults: list[str] = []
        self._watching = True
        self._poisons = itertools.cycle(_POISONS)
        self._c = ctypes.CDLL(library)
        self._c.guard_open.argtypes, self._c.guard_open.restype = [c_size_t, c_uint16], c_void_p
        self._c.guard_data.argtypes, self._c.guard_data.restype = [c_void_p], c_void_p
        self._c.guard_inspect.argtypes = [c_void_p, c_int, c_void_p]
        self._c.guard_close.argtypes = [c_void_p]
        self._c.guard_start()

    def reset(self, *, watching: bool) -> None:
        """The worker calls this before each request. Timed calls go unwatched."""
        self.faults, self._watching = [], watching

    def output(self, name: str, count: int, dtype: Any) -> Buffer:
        """Filled with NaNs, so that a value which is never written shows."""
        if not self._watching:
            return Buffer(name, np.empty(count, dtype))
        size = count * np.dtype(dtype).itemsize
        zone = self._c.guard_open(size, next(self._poisons))
        if not zone:
            raise MemoryError(f"no room for {size} bytes of {name}")
        memory = (ctypes.c_char * size).from_address(self._c.guard_data(zone))
        weakref.finalize(memory, self._c.guard_close, zone)
        return Buffer(name, np.frombuffer(memory, dtype), zone)

    def state(self, values: np.ndarray) -> Buffer:
        buffer = self.output("state", values.size, values.dtype)
        buffer.array[:] = values.ravel()
        return buffer

    def input(self, name: str, values: np.ndarray) -> Buffer:
        if not self._watching:
            return Buffer(name, values.ravel())
        buffer = self.output(name, values.size, values.dtype)
        buffer.array[:] = values.ravel()
        buffer.constant = buffer.array.tobytes()
        return buffer

    def call(self, function: Any, *arguments: Any) -> None:
        """Raises what the function's status stands for, unless it has strayed: that is a finding anyhow."""
        status = function(*arguments)
        for each in arguments:
            if isinstance(each, Buffer) and each.zone:
                self._inspect(each)
        if status == _UNSUPPORTED and not self.faults:
            raise NotImplementedError(f"{function.__name__} returned FILTERPROOF_UNSUPPORTED")
        if status:
            raise ValueError(f"{function.__name__} returned {status}")

    def _inspect(self, buffer: Buffer) -> None:
        name, offset = buffer.name, c_ssize_t()
        for side in (0, 1):
            access = self._c.guard_inspect(buffer.zone, side, ctypes.byref(offset))
            if access:
                unit = "bytes" if buffer.array.itemsize == 1 else "values"
                self.faults.append(
                    f"expected the code to stay inside the {buffer.array.size} {unit} of {name}, "
                    f"but {name}[{offset.value // buffer.array.itemsize}] was {_ACCESSES[access]}"
                )
        if buffer.constant is not None and buffer.constant != buffer.array.tobytes():
            self.faults.append(f"expected the inputs to be left alone, but {name} was overwritten")
