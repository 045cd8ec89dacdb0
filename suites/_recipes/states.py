"""Initial states, and filtering forwards and backwards."""

from __future__ import annotations

from typing import Any

from .._draw import Draw
from . import Entry, Recipe
from ._given import coefficients, digital_design, precision, written_ba, written_sos
from ._parts import design, signal

_LONGEST_DEFAULT_PAD = 39  # for the twelve poles that a design here can have


def _ba(draw: Draw) -> dict[str, Any]:
    # Rounding a hard design can put a pole at z = 1, where there is no steady state.
    return written_ba(draw) if draw.one_in(3) else {"ba": digital_design(draw, 4, hard=False)}


def _sos(draw: Draw, dtype: str) -> dict[str, Any]:
    return written_sos(draw) if draw.one_in(3) else {"sos": digital_design(draw, 6, hard=dtype == "float64")}


def _lfilter_zi(draw: Draw) -> Entry:
    return {"args": _ba(draw)}


def _sosfilt_zi(draw: Draw) -> Entry:
    dtype = precision(draw)
    return {"dtype": dtype, "args": _sos(draw, dtype)}


def _lfiltic(draw: Draw) -> Entry:
    past = {name: coefficients(draw, draw.integer(0, 9)) for name in draw.pick("yx", "y")}
    return {"dtype": precision(draw), "args": {**_ba(draw), **past}}


def _padded(draw: Draw) -> dict[str, Any]:
    x = signal(draw, _LONGEST_DEFAULT_PAD + 2, 500)
    args = {"x": x, "padtype": draw.pick("odd", "even", "constant", None)}
    if draw.one_in(3):
        args["padlen"] = draw.integer(0, x["length"] - 2)
    match draw.pick("plain", "plain", "channels", "types"):
        case "channels":
            length, args["axis"] = x.pop("length"), draw.pick(-1, 0)
            x["shape"] = [2, length] if args["axis"] else [length, 2]
        case "types":
            x |= draw.pick(
                {"dtype": "complex"}, {"layout": "strided"}, {"dtype": "int16", "amplitude": 32767}
            )
    return args


def _filtfilt(draw: Draw) -> Entry:
    if not draw.one_in(4):
        return {"args": {**_ba(draw), **_padded(draw)}}
    irlen = draw.integer(15, 30) if draw.one_in(3) else None
    return {"args": {"ba": design(draw, 2), "x": signal(draw, 16, 50), "method": "gust", "irlen": irlen}}


def _sosfiltfilt(draw: Draw) -> Entry:
    dtype = precision(draw)
    return {"dtype": dtype, "args": {**_sos(draw, dtype), **_padded(draw)}}


RECIPES: dict[str, Recipe] = {
    "lfilter_zi": _lfilter_zi,
    "sosfilt_zi": _sosfilt_zi,
    "lfiltic": _lfiltic,
    "filtfilt": _filtfilt,
    "sosfiltfilt": _sosfiltfilt,
}
