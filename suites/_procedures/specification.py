"""A design under its own judge, and then what the case's `spec` and `margins` ask of the filter returned."""

from __future__ import annotations

from filterproof.cases._clauses.spec import Clause
from filterproof.oracle._errors import InputError

from .._judges.margins import check_margins
from .._judges.mask import check_specification
from .._judges.returned import form_of, returned_filter
from .._results import Check
from .._trial import Trial
from . import Procedure


def prove(trial: Trial) -> list[Check]:
    call, clauses = trial.call, trial.case.clauses
    if trial.case.expect != "answer":
        raise InputError("'spec' and 'margins' need an answer, so the case cannot expect a refusal")
    reply = trial.ask(call)
    reference = trial.reference(call)
    form_of(call, reference)
    checks = trial.judge(call, reply)
    found = returned_filter(call, reference, reply.value) if reply.refusal is None else None
    if found and "spec" in clauses and not reference.unfit:
        checks += check_specification(call, reference, found, Clause.model_validate(clauses["spec"]))
    if found and "margins" in clauses:
        checks += check_margins(call, reference, found, clauses["margins"]["formats"])
    return checks


PROCEDURE = Procedure(prove, "specification", required=frozenset({"spec"}), optional=frozenset({"margins"}))
