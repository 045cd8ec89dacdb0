"""Judges a returned filter by what it does: its complex response, and its exact stability."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from filterproof.oracle._conditioning import nudged_results
from filterproof.oracle._exact import rounded
from filterproof.oracle._forms import in_form
from filterproof.oracle._precision import mp, settle, working
from filterproof.oracle._transfer import Transfer
from filterproof.oracle._zpk import Zpk

from .._call import Call
from .._results import Check, Verdict
from . import plots
from .base import REFERENCE_DIGITS, ROUNDINGS, Judge, Reference
from .coefficients import budgeted_coefficients, check_coefficients
from .facts import family_of, filter_facts
from .forms import approximate_roots, is_finite, is_real, read_filter, rounded_filter
from .grid import Grid
from .response import Response
from .storage import coefficient_effect, root_effect
from .values import Budgeted

_CLEARLY_INSIDE = 1e-30  # nearer the boundary than this, a pole is on it as far as the oracle's digits go


@dataclass(frozen=True, kw_only=True)
class DesignReference(Reference):
    form: str
    response: Response
    budget: np.ndarray
    stable: bool
    roots: dict[str, np.ndarray]
    coefficients: list[Budgeted]


@dataclass(frozen=True)
class DesignJudge(Judge):
    """For any operation that returns a filter.

    `form` defaults to the `output` argument or the operation's declared form, and `analog` to the argument
    of that name. `exact` gives the true filter as a Zpk or as (b, a), and defaults to the operation
    itself; roots are needed to judge zpk and sos. `extra` gives log2 of the further change in H, per unit
    roundoff, at the grid's points: for roundings that every sound algorithm makes, and for the inputs
    named in `unnudged`.
    """

    suite: str = "design"
    form: str | None = None
    analog: bool | None = None
    exact: Callable[..., Any] | None = None
    extra: Callable[[Call, np.ndarray], np.ndarray] | None = None
    unnudged: tuple[str, ...] = ()
    unique_coefficients: bool = True  # whether normalised b/a has one right answer
    method: str = "Complex response on a grid around the poles, exact stability, and b/a value by value."

    def prepare(self, call: Call) -> DesignReference:
        form = str(self.form or call.complete.get("output") or call.definition.form).lower()
        analog = bool(call.complete.get("analog")) if self.analog is None else self.analog

        def compute(**args: Any) -> Any:
            if self.exact is not None:
                return self.exact(**args)
            return call.definition.compute(**{**args, "output": "zpk"} if "output" in args else args)

        def written(exact: Any) -> Any:
            return in_form(Zpk(*exact), form, analog=analog) if len(exact) == 3 else exact

        def transfer(exact: Any) -> Transfer:
            return Transfer.of("zpk" if len(exact) == 3 else "ba", exact, analog=analog)

        exact, bits = settle(lambda: compute(**call.complete), REFERENCE_DIGITS)
        inputs = [name for name in call.definition.real_inputs if name not in self.unnudged]
        nudged = list(nudged_results(compute, call.complete, inputs, bits))
        with working(bits):
            zeros, poles, margins = _roots(exact, transfer(exact))
        # Expanded polynomials cancel by up to a double's worth of bits before the case is unfit anyway.
        with working(bits + 64):
            stored = written(exact)
            best = rounded_filter(form, stored, call.dtype)
            two_sided = not is_real(form, best)
            grid = Grid.around(poles, np.abs(margins), zeros, analog=analog, two_sided=two_sided)
            response = Response.of(transfer(exact), grid)
            if form == "ba":
                storage = coefficient_effect(Transfer.of("ba", stored, analog=analog), response.points)
            else:
                storage = root_effect(exact, response.points, sections=form == "sos")
            effect = response.scaled(storage.absolute) + response.input_effect(map(transfer, nudged))
            if self.extra is not None:
                effect += response.scaled(self.extra(call, response.points))
            coefficients = []
            if form == "ba" and self.unique_coefficients:
                moved = [written(each) for each in nudged]
                coefficients = budgeted_coefficients(call, stored, moved, (zeros, poles), bits, analog=analog)
            out_of_range = _out_of_range(form, stored, call)

        budget = response.budget(effect, call.roundoff)
        stable = bool((margins > _CLEARLY_INSIDE * (np.abs(poles) if analog else 1)).all())
        cause = None
        if out_of_range:
            cause, coefficients = f"a coefficient is beyond the range of {call.dtype}", []
        elif stable and Transfer.of(form, best, analog=analog).stability() != "stable":
            cause = "even correctly rounded, it is unstable"
        elif storage.denominator.max() >= -np.log2(ROUNDINGS * call.roundoff):
            cause = "a few roundings of its coefficients can move a pole across the stability boundary"
        elif response.peak and budget.max() >= response.peak:
            cause = "a few roundings leave no digit of its response"
        return DesignReference(
            rounded=best,
            unfit=cause
            and f"{form} in {call.dtype} cannot hold this filter: {cause}. {self._remedy(call, form)}",
            facts={
                "form": form,
                "family": family_of(call),
                **filter_facts(exact, zeros, poles, margins, analog=analog),
            },
            form=form,
            response=response,
            budget=budget,
            stable=stable,
            roots={"reference zeros": zeros, "reference poles": poles},
            coefficients=coefficients,
        )

    def _remedy(self, call: Call, form: str) -> str:
        if "output" in call.complete and self.form is None:
            other = {"ba": "sos", "sos": "zpk"}.get(form)
            if other:
                unfit = self.prepare(dataclasses.replace(call, args={**call.args, "output": other})).unfit
                return unfit.partition(". ")[2] if unfit else f'output="{other}" would hold it.'
        if call.dtype == "float32":
            return "Try float64."
        return (
            "Try second-order sections."
            if "output" not in call.complete and form == "ba"
            else ("Only sections with the gain spread over them, or a wider number format, could hold it.")
        )

    def assess(self, call: Call, reference: DesignReference, answer: Any) -> list[Check]:
        stored = read_filter(reference.form, answer)
        analog = reference.response.grid.analog
        checks = check_coefficients(reference.coefficients, stored, analog=analog)
        if reference.unfit:
            return [Check("response", Verdict.UNFIT, reference.unfit), *checks]
        if not is_finite(stored):
            return [Check("finite", Verdict.FAIL, "expected a filter, got NaN or infinite coefficients")]
        candidate = Transfer.of(reference.form, stored, analog=analog)
        if not all(any(each) for each in candidate.denominators):
            return [Check("finite", Verdict.FAIL, "expected a filter, got a denominator of zero")]
        both_sides = reference.response.grid.frequencies[0] >= 0 and not is_real(reference.form, stored)
        response = reference.response.check(candidate, reference.budget, both_sides=both_sides)
        if response.verdict.is_finding:
            response.plots.append(_root_plot(reference, candidate))
        checks.insert(0, response)
        if reference.stable:
            found = candidate.stability()
            message = "" if found == "stable" else f"expected a stable filter, but as returned it is {found}"
            checks.append(Check("stability", Verdict.FAIL if message else Verdict.PASS, message))
        return checks


def _roots(exact: Any, transfer: Transfer) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Zeros, poles, and how far each pole is on the stable side of the boundary."""
    if len(exact) == 3:
        margins = [float(-p.real if transfer.analog else 1 - abs(p)) for p in exact[1]]
        return rounded(exact[0]).astype(complex), rounded(exact[1]).astype(complex), np.array(margins)
    zeros, poles = approximate_roots(transfer.numerators[0]), approximate_roots(transfer.denominators[0])
    distances = -poles.real if transfer.analog else 1 - np.abs(poles)
    # Approximate roots cannot tell the boundary from its neighbourhood, but the exact test can. It gets
    # more digits than the oracle settled, so a pole on the boundary is first moved clearly past it.
    a, step = transfer.denominators[0], mp.mpf(_CLEARLY_INSIDE)
    pushed = a if transfer.analog else [each * (1 + step) ** k for k, each in enumerate(a)]
    scale = np.abs(poles) if transfer.analog else 1.0
    if Transfer([], [pushed], transfer.analog).stability() == "stable":
        return zeros, poles, np.maximum(np.abs(distances), 2.0**-53 * scale)
    near = np.abs(distances) <= 2.0 ** (-48 / min(max(len(poles), 1), 4)) * scale
    return zeros, poles, np.where(near, 0.0, distances)


def _out_of_range(form: str, stored: Any, call: Call) -> bool:
    """Whether a number overflows, or a gain or a whole polynomial's end loses digits to underflow."""
    if form == "zpk":
        everything, vital = [*stored[0], *stored[1], stored[2]], [stored[2]]
    else:
        polynomials = stored if form == "ba" else [half for row in stored for half in (row[:3], row[3:])]
        everything = [each for polynomial in polynomials for each in polynomial]
        vital = [max(map(abs, polynomial)) for polynomial in polynomials]
        if call.complete.get("analog"):
            vital = everything
    return any(abs(each) > call.huge for each in everything) or any(
        0 < abs(each) < call.tiny for each in vital
    )


def _root_plot(reference: DesignReference, candidate: Transfer) -> dict[str, Any]:
    sets = dict(reference.roots)
    for name, factors in (("zeros", candidate.numerators), ("poles", candidate.denominators)):
        try:
            with working(64), np.errstate(all="ignore"):
                sets[f"candidate {name}"] = np.concatenate([[], *map(approximate_roots, factors)])
        except (np.linalg.LinAlgError, OverflowError):  # coefficients too wild to draw
            continue
    return plots.roots(sets, analog=candidate.analog)
