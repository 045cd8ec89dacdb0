"""Measurements of a given filter."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from filterproof.oracle._analysis.bands import pass_and_stop_bands
from filterproof.oracle._analysis.curve import GainCurve
from filterproof.oracle._arguments import numbers, positive
from filterproof.oracle._polynomials import evaluate
from filterproof.oracle._precision import Number, mp
from filterproof.oracle._transfer import Transfer

from .._call import Call
from .._judges.base import ROUNDINGS
from .._judges.values import ValuesJudge


def _weight(coefficients: list[Number]) -> Number:
    """How far rounding each coefficient, and each power of exp(−jω), moves a polynomial's value."""
    return mp.fsum((1 + k) * abs(each) for k, each in enumerate(coefficients))


def _ripple_roundings(call: Call, exact: Sequence[Any]) -> list[float]:
    """Nudging would see one peak only, and any of several equal ones may become the highest."""
    b, a = (numbers(name, call.complete[name]) for name in "ba")
    curves = GainCurve(Transfer([], [a], False)), GainCurve(Transfer([b], [a, a], False))
    return [
        sum(
            float(_weight(side)) * max(float(curve.greatest(*band).gain) for band in bands)
            for side, curve in zip((b, a), curves, strict=True)
        )
        for bands in pass_and_stop_bands(*(call.complete[name] for name in ("wp", "ws", "fs")))
    ]


def _edge_roundings(call: Call, exact: Sequence[Any]) -> list[list[Any]]:
    b, a = (numbers(name, call.complete[name]) for name in "ba")
    nyquist = positive("fs", call.complete["fs"]) / 2

    def shift(edge: Number, loss: Any) -> Number:
        """The relative change in |H|, over the slope of log |H|."""
        point = mp.expjpi(-edge / nyquist)
        values = [evaluate(side[::-1], point) for side in (b, a)]
        turns = [evaluate([k * each for k, each in enumerate(side)][::-1], point) for side in (b, a)]
        slope = abs((turns[0] / values[0] - turns[1] / values[1]).imag) * mp.pi / nyquist
        change = _weight(b) / abs(values[0]) + _weight(a) / abs(values[1]) + loss * mp.ln10 / 20
        is_resolved = slope and ROUNDINGS * call.roundoff * change < 1  # or the level lies in rounding noise
        return edge + (change / slope if is_resolved else nyquist / call.roundoff)

    wp, ws = (
        [shift(edge, call.complete[name]) for edge in exact[k]] for k, name in enumerate(("gpass", "gstop"))
    )
    return [wp, ws, [one + other for one, other in zip(wp, ws, strict=True)]]


JUDGES = {
    "band_ripple": ValuesJudge(
        "response",
        ("delta_pass", "delta_stop"),
        extra=_ripple_roundings,
        unnudged=("b", "a"),
        method="Value by value, against the most that rounding each coefficient, each power of exp(−jω) and "
        "each edge does to |H| in the bands.",
    ),
    "band_edges": ValuesJudge(
        "response",
        ("wp", "ws", "width"),
        extra=_edge_roundings,
        unnudged=("b", "a", "gpass", "gstop", "fs"),
        method="Value by value, against the effect on |H| of rounding each input and each power of exp(−jω), "
        "over the slope of |H|.",
    ),
}
