"""Q15 and Q31: bit-exact against the declared arithmetic, and within budget of the real values."""

from __future__ import annotations

from .._fixed_point.bounds import against_real_values
from .._fixed_point.exact import bit_exact, problem_of
from .._results import Check
from .._trial import Trial
from . import Procedure


def fixed_point(trial: Trial) -> list[Check]:
    problem = problem_of(trial)
    y, checks = bit_exact(trial, problem)
    return checks if y is None else [*checks, *against_real_values(problem, y)]


PROCEDURE = Procedure(fixed_point, suite="fixed-point", dtypes=("q15", "q31"))
