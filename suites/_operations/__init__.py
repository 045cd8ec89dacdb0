"""Which judge each operation has. Every module here defines `JUDGES`, by the name of the operation."""

from __future__ import annotations

import functools

import filterproof.oracle  # noqa: F401  (registers the operations)
from filterproof.cases._discovery import modules_of

from .._judges.base import Judge


@functools.cache
def judges() -> dict[str, Judge]:
    return {name: judge for module in modules_of(__name__).values() for name, judge in module.JUDGES.items()}
