"""Verify and benchmark digital filter libraries against a high-precision oracle."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from . import oracle
    from ._check import check
    from ._judge import judge
    from .oracle._errors import InputError
    from .reports._report import Report
    from .suites._results import Check, Result, Verdict

__all__ = ["Check", "InputError", "Report", "Result", "Verdict", "check", "judge", "oracle"]

# Imported on first use: pytest loads this package in every project that has it installed.
_HOMES = {
    "Check": ".suites._results",
    "InputError": ".oracle._errors",
    "Report": ".reports._report",
    "Result": ".suites._results",
    "Verdict": ".suites._results",
    "check": "._check",
    "judge": "._judge",
}


def __getattr__(name: str) -> Any:
    if name == "oracle":
        return importlib.import_module(".oracle", __name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name], __name__), name)
