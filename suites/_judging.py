"""Judging one answer: a pure function of the call and the answer."""

from __future__ import annotations

from typing import Any

from filterproof.cases._cache import cached

from ._call import Call
from ._judges.base import Malformed, Reference
from ._operations import judges
from ._results import Check, Verdict


def reference_for(call: Call) -> Reference:
    """Raises InputError if the oracle refuses the call."""
    key = ("reference", call.op, call.complete, call.dtype, call.broadband)
    return cached(key, lambda: judges()[call.op].prepare(call))


def assess(call: Call, reference: Reference, answer: Any) -> list[Check]:
    try:
        return judges()[call.op].assess(call, reference, answer)
    except Malformed as error:
        return [Check("shape", Verdict.FAIL, str(error))]
