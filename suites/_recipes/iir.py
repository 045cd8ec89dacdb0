"""Order selection, transformations, s-to-z mappings, placement and closed-form sections."""

from __future__ import annotations

import functools
import math
from typing import Any

from .._draw import Draw
from . import Entry, Recipe
from ._parts import FAMILIES, edge, gain, ripples, two_edges


def _short(value: float) -> float:
    return float(f"{value:.12g}")


def _in_hertz(draw: Draw, args: dict[str, Any], *names: str) -> Entry:
    """Half of the time, with an fs and these frequencies in its units."""
    if draw.one_in(2):
        nyquist = draw.pick(500, 22050, 0.5)
        for name in names:
            given = args[name]
            args[name] = [each * nyquist for each in given] if isinstance(given, list) else given * nyquist
        args["fs"] = 2 * nyquist
    return {"args": args}


def _specification(draw: Draw, *, sharpest: float = 1e-4) -> Entry:
    """The edges are drawn as analog ones, where a ratio says how sharp a transition is."""
    inner = [math.tan(math.pi * each / 2) for each in (two_edges(draw) if draw.one_in(2) else [edge(draw)])]
    width = inner[-1] - (inner[0] if len(inner) == 2 else 0)
    outer = [inner[-1] + width * draw.scale(4, sharpest)]
    if len(inner) == 2:
        outer.insert(0, inner[0] / (1 + width / inner[1] * draw.scale(4, sharpest)))
    edges = dict(zip(draw.pick(("wp", "ws"), ("ws", "wp")), (inner, outer), strict=True))
    analog = draw.one_in(4)
    unit = draw.scale(1, draw.pick(1e7, 1e-3)) if analog else 1
    losses = ripples(draw, "ellip")
    args: dict[str, Any] = {"gpass": losses["rp"], "gstop": losses["rs"]}
    for name, warped in edges.items():
        given = [
            _short(each * unit) if analog else round(2 * math.atan(each) / math.pi, 15) for each in warped
        ]
        args[name] = given if len(given) == 2 else given[0]
    return {"args": {**args, "analog": True}} if analog else _in_hertz(draw, args, "wp", "ws")


def _iirdesign(draw: Draw) -> Entry:
    family = draw.pick("ellip", "cheby1", "cheby2", "butter")
    args = _specification(draw, sharpest={"ellip": 0.02, "butter": 1}.get(family, 0.3))["args"]
    return {"args": {**args, "ftype": family, "output": draw.pick("zpk", "sos", "ba")}}


def _analog(draw: Draw, form: str, unit: float = 1.0, *, strictly_proper: bool = False) -> dict[str, Any]:
    """A filter with its edge near `unit` rad/s."""
    family, order = draw.pick(*FAMILIES), draw.integer(1, 6)
    if strictly_proper and family in ("cheby2", "ellip"):
        order |= 1
    design = {"design": family, "N": order, **ripples(draw, family, hard=False), "analog": True, "Wn": unit}
    if draw.one_in(4) and order <= 3:
        design["btype"] = "bandpass" if strictly_proper else draw.pick("bandpass", "highpass", "bandstop")
        if design["btype"] != "highpass":
            design["Wn"] = [_short(unit * draw.number(0.2, 0.95)), unit]
    return {**design, "form": form, "times": gain(draw, 18)}


def _to_band(op: str, draw: Draw) -> Entry:
    form = "zpk" if op.endswith("_zpk") else "ba"
    prototype = {key: value for key, value in _analog(draw, form).items() if key != "btype"} | {"Wn": 1.0}
    args: dict[str, Any] = {form: prototype, "wo": draw.scale(1, draw.pick(1e9, 1e-6))}
    if op.startswith("lp2b"):
        args["bw"] = _short(args["wo"] * draw.scale(1, draw.pick(1e-4, 1e3)))
    return {"args": args}


def _rate_and_edge(draw: Draw) -> tuple[float, float]:
    rate = draw.pick(1.0, 48000.0, draw.scale(1, draw.pick(1e9, 1e-3)))
    return rate, _short(rate * (draw.scale(0.1, 1e-4) if draw.one_in(3) else draw.number(0.1, 2.5)))


def _s_to_z(op: str, draw: Draw) -> Entry:
    form, (rate, unit) = "zpk" if op.endswith("_zpk") else "ba", _rate_and_edge(draw)
    args: dict[str, Any] = {form: _analog(draw, form, unit, strictly_proper=op == "impinvar"), "fs": rate}
    if op == "bilinear_prewarp":
        args["fp"] = _short(edge(draw) * rate / 2)
    if op == "central_difference":
        args["weights"] = draw.pick([0.5], [1.0], [0.6, -0.05])
    if op == "impinvar":
        args["scaled"] = draw.pick(True, False)
    if op == "matched_z":
        args["excess"] = draw.pick("delay", "nyquist", "origin")
        return {"args": args, "expect": "either" if "btype" in args["ba"] else "answer"}
    return {"args": args}


def _cont2discrete(draw: Draw) -> Entry:
    method = draw.pick("zoh", "foh", "impulse", "bilinear", "gbt", "euler", "backward_diff")
    rate, unit = _rate_and_edge(draw)
    system = _analog(draw, draw.pick("ba", "zpk"), unit, strictly_proper=method == "impulse")
    args = {"system": system, "dt": _short(1 / rate), "method": method}
    return {"args": args | ({"alpha": draw.number(0, 1)} if method == "gbt" else {})}


def _low_pass(draw: Draw) -> dict[str, Any]:
    family = draw.pick(*FAMILIES)
    design = {"design": family, "N": draw.integer(1, 4), **ripples(draw, family, hard=False)}
    return {**design, "Wn": edge(draw, hard=False), "times": gain(draw, 18)}


def _digital_to_band(op: str, draw: Draw) -> Entry:
    prototype = _low_pass(draw)
    target = two_edges(draw) if op.startswith("iirlp2b") else edge(draw)
    return _in_hertz(draw, {"ba": prototype, "wo": prototype["Wn"], "wt": target}, "wo", "wt")


def _allpass_transform(draw: Draw) -> Entry:
    # Reflection coefficients below 1 make a stable denominator.
    first, second = draw.number(0, draw.pick(0.99, -0.99)), draw.number(0, draw.pick(0.99, -0.99))
    d = draw.pick([1, first], [1, _short(first * (1 + second)), second])
    return {"args": {"ba": _low_pass(draw), "d": d, "sign": draw.pick(1, -1)}}


def _notch_or_peak(draw: Draw) -> Entry:
    return _in_hertz(draw, {"w0": edge(draw), "Q": draw.scale(1.01, 1e5)}, "w0")


def _iircomb(draw: Draw) -> Entry:
    rate = draw.pick(2.0, 1000.0, 44100.0)
    args = {"w0": rate / draw.integer(3, 120), "Q": draw.scale(1.01, 1e5), "fs": rate}
    return {"args": {**args, "ftype": draw.pick("notch", "peak"), "pass_zero": draw.pick(False, True)}}


def _one_pole(draw: Draw) -> Entry:
    return _in_hertz(draw, {"w0": edge(draw), "btype": draw.pick("lowpass", "highpass")}, "w0")


def _biquad(draw: Draw) -> Entry:
    plain = ("lowpass", "highpass", "bandpass", "bandpass_skirt", "notch", "allpass")
    args = {"w0": edge(draw), "Q": draw.scale(1, draw.pick(1e4, 0.01))}
    args |= {"ftype": draw.pick(*plain, "peaking", "lowshelf", "highshelf")}
    return _in_hertz(draw, args | {"gain": draw.number(0, draw.pick(60, -60))}, "w0")


def _placed(draw: Draw) -> Entry:
    return _in_hertz(draw, {"w0": edge(draw), "bw": draw.scale(0.6, 1e-6)}, "w0", "bw")


def _place_zpk(draw: Draw) -> Entry:
    def roots() -> list[str]:
        pairs = [
            (draw.number(0, draw.pick(0.7, -0.7)), draw.number(0.01, 0.7)) for _ in range(draw.integer(0, 3))
        ]
        return [f"{real}{sign}{imag}j" for real, imag in pairs for sign in "+-"]

    return _in_hertz(draw, {"z": roots(), "p": roots(), "w0": draw.pick(0.0, 1.0, edge(draw))}, "w0")


def _delta2db(draw: Draw) -> Entry:
    return {"args": {"delta_pass": draw.scale(0.9, 1e-12), "delta_stop": draw.scale(0.9, 1e-12)}}


def _db2delta(draw: Draw) -> Entry:
    return {"args": {"gpass": draw.scale(10, 1e-10), "gstop": draw.scale(1, 300)}}


_BANDS = ("lp2lp", "lp2hp", "lp2bp", "lp2bs")
_DIFFERENCES = ("bilinear", "bilinear_zpk", "bilinear_prewarp", "backward_difference", "central_difference")

RECIPES: dict[str, Recipe] = {
    **dict.fromkeys(("buttord", "cheb1ord", "cheb2ord", "ellipord"), _specification),
    **{op + form: functools.partial(_to_band, op + form) for op in _BANDS for form in ("", "_zpk")},
    **{op: functools.partial(_s_to_z, op) for op in (*_DIFFERENCES, "impinvar", "matched_z")},
    **{f"iir{op}": functools.partial(_digital_to_band, f"iir{op}") for op in _BANDS},
    **dict.fromkeys(("iirnotch", "iirpeak"), _notch_or_peak),
    **dict.fromkeys(("place_notch", "place_resonator"), _placed),
    "iirdesign": _iirdesign,
    "cont2discrete": _cont2discrete,
    "allpass_transform": _allpass_transform,
    "iircomb": _iircomb,
    "one_pole": _one_pole,
    "biquad": _biquad,
    "place_zpk": _place_zpk,
    "delta2db": _delta2db,
    "db2delta": _db2delta,
}
