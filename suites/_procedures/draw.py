"""A drawn case stands in for the one that asked for it."""

from __future__ import annotations

from filterproof.oracle._errors import InputError

from .._draw import Draw
from .._recipes import drawn_case, recipes
from .._results import Check
from .._trial import Trial
from . import Procedure, procedure_for


def drawn(trial: Trial) -> list[Check]:
    case = trial.case
    if case.args:
        raise InputError("a case with 'draw' takes no args")
    entry = recipes()[case.op](Draw.seeded(f"{case.op} {case.clauses['draw']['seed']}"))
    trial.case = drawn_case({"id": case.id, "op": case.op, **entry}, case.source)
    return procedure_for(trial.case).run(trial)


PROCEDURE = Procedure(drawn, "properties", required=frozenset({"draw"}), dtypes=("float64",))
