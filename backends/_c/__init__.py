"""The backend that hosts a user's compiled C. filterproof.h describes the functions that it looks for.

The worker loads it by path. Its arguments are the user's library, the guard's, and `fixed_point` as JSON.
"""

from __future__ import annotations

import ctypes
import functools
import json
import sys
from typing import Any

from .designs import FAMILIES, Designs
from .guard import Guard
from .kernels import Kernels, Running

_FLOAT = ("f64", "f32")
_FIXED = ("q15", "q31")


def _offered(path: str, guard_path: str, fixed_point: str) -> dict[str, Any]:
    try:
        library = ctypes.CDLL(path)
    except OSError as error:
        cause = str(error).replace(f"{path}: ", "")
        hint = "Is a source or a library missing from the manifest?"
        runtime = " C++ may need 'link: -lstdc++'." if "symbol: _Z" in cause else ""
        raise ImportError(f"{cause}. {hint}{runtime}") from None
    guard = Guard(guard_path)
    kernels, declared = Kernels(library, guard, Running.once), json.loads(fixed_point)
    _check_fixed_point(kernels, declared)
    direct = kernels.has("lfilter", *_FLOAT) or kernels.has("fir", *_FLOAT)
    served = {
        "sosfilt": kernels.has("sosfilt", *_FLOAT),
        "stream": kernels.has("sosfilt", *_FLOAT),
        "lfilter": direct,
        "stream_lfilter": direct,
        "sosfilt_fixed": kernels.has("sosfilt", *_FIXED),
        "fir_fixed": kernels.has("fir", *_FIXED),
        "stream_fixed": kernels.has("sosfilt", *_FIXED) or kernels.has("fir", *_FIXED),
    }
    offered = {name: getattr(kernels, name) for name, present in served.items() if present}
    for name in offered.keys() - {"stream", "stream_lfilter", "stream_fixed"}:
        offered[name] = functools.partial(offered[name])  # a method cannot carry an attribute
        offered[name].timed = getattr(Kernels(library, guard, Running.timed), name)
    floating = ("sosfilt", "lfilter", "fir", "design")
    single = not any(kernels.has(each, "f64") for each in floating)
    precision = "float32" if single and any(kernels.has(each, "f32") for each in floating) else "float64"
    design = getattr(library, "filterproof_design_f32" if single else "filterproof_design_f64", None)
    if design is not None:
        offered.update({name: getattr(Designs(design, precision, guard), name) for name in FAMILIES})
    elif kernels.has("design", "f32"):
        raise ImportError(
            "beside float64 kernels, designs are judged in float64: define filterproof_design_f64"
        )
    if not offered:
        raise ImportError("its sources define no function of filterproof.h, such as filterproof_sosfilt_f64")
    return {**offered, "PRECISION": precision, "FIXED_POINT": declared, "_filterproof_guard": guard}


def _check_fixed_point(kernels: Kernels, declared: dict[str, Any] | None) -> None:
    for kernel in ("sosfilt", "fir"):
        for each in (each for each in _FIXED if kernels.has(kernel, each)):
            name = f"filterproof_{kernel}_{each}"
            if not kernels.has(kernel, f"{each}_state_size"):
                raise ImportError(f"{name} needs {name}_state_size beside it")
            if each not in map(str.lower, declared or ()):
                raise ImportError(f"{name} needs its arithmetic declared, as {each} under fixed_point")


if __name__ == "_filterproof_backend":
    globals().update(_offered(*sys.argv[-3:]))
