"""A judge's reference as plain numbers, for a comparison that is made elsewhere."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..suites._call import Call
from ..suites._judges.design import DesignJudge
from ..suites._judges.filtering import FilteringJudge, cascade_of
from ..suites._judges.values import Budgeted, ValuesJudge
from ..suites._judging import reference_for
from ..suites._operations import judges


@dataclass(frozen=True)
class ResponseBound:
    """At each point, the response of a right filter is within `budget` of `h`."""

    form: str
    analog: bool
    frequencies: np.ndarray  # in rad/s, or as a fraction of Nyquist
    points: np.ndarray  # z, or s
    h: np.ndarray
    budget: np.ndarray


@dataclass(frozen=True)
class Expectation:
    """With neither `members` nor a `response`, many answers are right and `rounded` is only one of them."""

    rounded: Any
    unfit: str | None = None
    members: list[Budgeted] = field(default_factory=list)  # one for each part of the answer
    rms_budget: float | None = None  # for the first member, where the signal is noise
    response: ResponseBound | None = None


def expectation(call: Call) -> Expectation:
    """Raises InputError if the oracle refuses the call."""
    judge = judges()[call.op]
    reference: Any = reference_for(call)
    if reference.unfit:
        return Expectation(None, reference.unfit)
    rounded = judge.rounded(call, reference)
    # By the method itself: a subclass that overrides it accepts other answers than these numbers describe.
    if type(judge).assess is ValuesJudge.assess:
        return Expectation(rounded, members=reference.members)
    if type(judge).assess is FilteringJudge.assess:
        return _of_filtering(call, reference, rounded)
    if type(judge).assess is DesignJudge.assess and not reference.response.exponent:
        response, analog = reference.response, reference.response.grid.analog
        points = np.array([complex(each) for each in response.points])
        frequencies = response.grid.frequencies / (1 if analog else np.pi)
        bound = ResponseBound(reference.form, analog, frequencies, points, response.high, reference.budget)
        return Expectation(rounded, response=bound)
    return Expectation(rounded)


def _of_filtering(call: Call, reference: Any, rounded: Any) -> Expectation:
    join, channels = cascade_of(call).join_outputs, reference.channels
    y = Budgeted(
        "y",
        join([each.y.high for each in channels]),
        join([np.broadcast_to(each.y.low, each.y.high.shape) for each in channels]),
        join([np.full(each.y.high.shape, each.worst_case) for each in channels]),
    )
    statistical = [each.statistical for each in channels]
    rms = (
        float(np.sqrt(np.mean(np.square(statistical)))) or None if statistical and all(statistical) else None
    )
    return Expectation(
        rounded, members=[y] if reference.state is None else [y, reference.state], rms_budget=rms
    )
