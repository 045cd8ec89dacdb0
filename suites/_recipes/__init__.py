"""How to draw a valid case of each operation. Every module here defines `RECIPES`, by operation.

A recipe returns the keys of a case besides `id` and `op`, as they would stand in a case file.
"""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable
from typing import Any, TypeAlias

from filterproof.cases._discovery import modules_of
from filterproof.cases._loader import make_case
from filterproof.cases._schema import Case

from .._draw import Draw

Entry: TypeAlias = dict[str, Any]
Recipe: TypeAlias = Callable[[Draw], Entry]


@functools.cache
def recipes() -> dict[str, Recipe]:
    return {op: recipe for module in modules_of(__name__).values() for op, recipe in module.RECIPES.items()}


def drawn_case(entry: Entry, source: str) -> Case:
    return dataclasses.replace(make_case(entry), source=source)
