"""Measurements of a given filter."""

from __future__ import annotations

from typing import Any

from .._draw import Draw
from . import Entry, Recipe
from ._parts import design, edge, two_edges


def _filter(draw: Draw) -> dict[str, Any]:
    if draw.one_in(3):
        taps = {"design": "firwin", "numtaps": draw.integer(3, 60), "cutoff": edge(draw, hard=False)}
        return {"b": taps, "a": [draw.pick(1, -1, 1.01)]}
    return {"ba": {**design(draw, 3), "times": draw.pick(1, -1, 0.99)}}


def _band_ripple(draw: Draw) -> Entry:
    fs = draw.pick(2.0, 1.0, 48000.0)
    low, high = two_edges(draw)
    inner, outer = ([low], [high]) if draw.one_in(2) else ([low, high], [low / 2, (1 + high) / 2])
    wp, ws = ([each * fs / 2 for each in edges] for edges in draw.pick((inner, outer), (outer, inner)))
    return {"args": {**_filter(draw), "wp": wp, "ws": ws, "fs": fs}}


def _band_edges(draw: Draw) -> Entry:
    # Off the round numbers that designs take: a ripple that just touches a level may or may not cross it.
    levels = {"gpass": draw.number(3.1, 6) + 0.00137, "gstop": draw.number(8, 19) + 0.00137}
    return {"args": {**_filter(draw), **levels, "fs": draw.pick(2.0, 1.0, 48000.0)}}


RECIPES: dict[str, Recipe] = {"band_ripple": _band_ripple, "band_edges": _band_edges}
