"""The recursion: a filter, a signal, and a way to run the one over the other."""

from __future__ import annotations

from typing import Any

from .._draw import Draw
from . import Entry, Recipe
from ._parts import design, gain, signal


def _run(draw: Draw, args: dict[str, Any], state_shape: list[int]) -> Entry:
    entry: Entry = {"dtype": draw.pick("float64", "float64", "float32"), "args": {**args, "x": signal(draw)}}
    x = entry["args"]["x"]
    match draw.pick("once", "once", "state", "blocks", "channels", "types", "relation", "relation"):
        case "state":
            entry["args"]["zi"] = {"signal": "noise", "shape": state_shape, "amplitude": gain(draw, 6)}
        case "blocks":
            sizes = [draw.integer(1, 70) for _ in range(draw.integer(1, 3))]
            x["length"] = min(x["length"], 8 * sum(sizes))
            entry["blocks"] = {"sizes": sizes, "via": draw.pick("zi", "stream")}
        case "channels":
            x["shape"] = [draw.integer(1, 5), min(x.pop("length"), 9)]
            entry["args"]["axis"] = draw.pick(-1, 0)
        case "types":
            x |= draw.pick(
                {"dtype": "complex"}, {"layout": "strided"}, {"dtype": "int16", "amplitude": 32767}
            )
        case "relation":
            entry["relation"] = {"kind": draw.pick("linearity", "time-invariance", "causality")}
    return entry


def _sosfilt(draw: Draw) -> Entry:
    sos = {**design(draw, 8, hard=draw.one_in(3)), "times": gain(draw, 6)}
    poles = sos["N"] * (2 if isinstance(sos["Wn"], list) else 1)
    return _run(draw, {"sos": sos}, [(poles + 1) // 2, 2])


def _lfilter(draw: Draw) -> Entry:
    kind = draw.pick("design", "design", "taps", "written")
    if kind == "design":
        ba = {**design(draw, 5), "times": gain(draw, 6)}
        return _run(draw, {"ba": ba}, [ba["N"] * (2 if isinstance(ba["Wn"], list) else 1)])
    b: dict[str, Any] = {
        "signal": "noise",
        "length": draw.integer(2, 80 if kind == "taps" else 6),
        "seed": draw.integer(0, 99),
    }
    # A first coefficient that outweighs the others keeps the filter stable.
    feedback = [
        draw.number(0, draw.pick(-0.3, 0.3)) for _ in range(0 if kind == "taps" else draw.integer(1, 3))
    ]
    lead = gain(draw, 6)
    a = [lead * each for each in (1, *feedback)]
    return _run(draw, {"b": b, "a": a}, [max(b["length"], len(a)) - 1])


RECIPES: dict[str, Recipe] = {"lfilter": _lfilter, "sosfilt": _sosfilt}
