"""The recursions in several structures, in the precision of their data. C makes a million samples cheap."""

import ctypes
import functools
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest

from power.hosting import wrapped

_C_TYPES = {
    "float32": ["-DNUMBER=float", "-DWIDE=double"],
    "float64": ["-DNUMBER=double", "-DWIDE=long double"],
    "complex64": ["-DNUMBER=float _Complex", "-DWIDE=double _Complex", "-DIS_COMPLEX"],
    "complex128": ["-DNUMBER=double _Complex", "-DWIDE=long double _Complex", "-DIS_COMPLEX"],
}
_WITH_THE_STATE_OF_ZI = ("transposed_2", "state_space", "fused")


def recursions(structure, names, precision=None):
    """Those that `names` lists of `lfilter`, `sosfilt` and `stream`. `precision` forces one on all data."""
    if not shutil.which("cc"):
        pytest.skip("needs a C compiler")

    def filtered(call):
        call(x=np.take(call.x, [], call.axis))  # refuses what is invalid
        if call.zi is not None and structure not in _WITH_THE_STATE_OF_ZI:
            raise NotImplementedError("its state is another")
        is_cascade = call.op == "sosfilt"
        sections = np.reshape(call.sos, (-1, 2, 3)) if is_cascade else [(call.b, call.a)]
        given = [call.x, *sections[0], *([] if call.zi is None else [call.zi])]
        dtype = _working_type(given, precision)
        y, final = np.moveaxis(call.x, call.axis, -1).astype(dtype, order="C"), []
        for index, (b, a) in enumerate(sections):
            order = max(len(b), len(a)) - 1
            state = np.zeros((*y.shape[:-1], 2 * order + 1), dtype)
            if call.zi is not None:
                state[..., :order] = np.moveaxis(call.zi[index] if is_cascade else call.zi, call.axis, -1)
            for channel in np.ndindex(y.shape[:-1]):
                _run(structure, b, a, y[channel], state[channel])
            final.append(np.moveaxis(state[..., :order], -1, call.axis))
        y = np.moveaxis(y, -1, call.axis)
        return y if call.zi is None else (y, np.array(final) if is_cascade else final[0])

    def stream(sos, dtype):
        states = np.zeros((len(sos), 5), _working_type([sos], precision or dtype))

        def feed(block):
            y = block.astype(states.dtype)
            for row, state in zip(sos, states, strict=True):
                _run(structure, row[:3], row[3:], y, state)
            return y

        return feed

    return {name: stream if name == "stream" else wrapped(name, filtered) for name in names.split()}


def _working_type(arrays, precision):
    types = [np.asarray(each).dtype for each in arrays]
    real = precision or ("float32" if all(each.char in "fF" for each in types) else "float64")
    return np.result_type(real, 1j) if any(each.kind == "c" for each in types) else np.dtype(real)


def _run(structure, b, a, x, state):
    kernel = getattr(_library(x.dtype.name), structure, None)
    if kernel is None:
        raise NotImplementedError("it takes no complex numbers")
    coefficients = np.zeros((2, max(len(b), len(a))), x.dtype)
    coefficients[0, : len(b)], coefficients[1, : len(a)] = b, a
    b, a = coefficients / coefficients[1, 0]
    kernel(b.ctypes, a.ctypes, ctypes.c_long(len(b) - 1), x.ctypes, ctypes.c_long(len(x)), state.ctypes)


@functools.cache
def _library(dtype):
    with tempfile.TemporaryDirectory() as folder:
        built, source = Path(folder, f"{dtype}.so"), Path(__file__).with_suffix(".c")
        flags = ["-O1", "-ffp-contract=off", "-shared", "-fPIC", *_C_TYPES[dtype]]
        subprocess.run(["cc", *flags, source, "-o", built, "-lm"], check=True)
        return ctypes.CDLL(str(built))
