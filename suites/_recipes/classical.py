"""The classical designs and their prototypes."""

from __future__ import annotations

import functools
from typing import Any

from .._draw import Draw
from . import Entry, Recipe
from ._parts import FAMILIES, band, ripples


def _order(draw: Draw) -> int:
    return draw.integer(1, 24 if draw.one_in(5) else 8)


def _design(family: str, draw: Draw) -> Entry:
    args: dict[str, Any] = {"N": _order(draw), **ripples(draw, family), **band(draw)}
    args["output"] = draw.pick("zpk", "sos", "ba")
    units = draw.pick("nyquist", "nyquist", "hertz", "analog")
    if units != "nyquist":
        factor = draw.pick(500, 22050, 0.5) if units == "hertz" else draw.scale(1, draw.pick(1e7, 1e-3))
        edges = args["Wn"]
        args["Wn"] = [each * factor for each in edges] if isinstance(edges, list) else edges * factor
        args |= {"fs": 2 * factor} if units == "hertz" else {"analog": True}
    return {"args": args}


def _iirfilter(draw: Draw) -> Entry:
    family = draw.pick(*FAMILIES)
    args = _design(family, draw)["args"]
    norm = args.pop("norm", None)
    return {"args": {**args, "ftype": f"bessel_{norm}" if norm else family}}


def _prototype(family: str, draw: Draw) -> Entry:
    return {"args": {"N": _order(draw), **ripples(draw, family)}}


RECIPES: dict[str, Recipe] = {
    **{family: functools.partial(_design, family) for family in FAMILIES},
    **{
        op: functools.partial(_prototype, family)
        for op, family in zip(("buttap", "cheb1ap", "cheb2ap", "ellipap", "besselap"), FAMILIES, strict=True)
    },
    "iirfilter": _iirfilter,
}
