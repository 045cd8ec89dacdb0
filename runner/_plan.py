"""Everything that a run needs, as data that can travel to pytest-xdist's workers."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .backends._launch import Launch
from .cases._schema import Case


@dataclass(frozen=True)
class Plan:
    launch: Launch
    timeout: float
    cases: list[Case]
    command: list[str]  # repeats the run, before any selection

    def dumps(self) -> str:
        return json.dumps(self, default=vars)

    @classmethod
    def loads(cls, text: str) -> Plan:
        data = json.loads(text)
        cases = [Case(**each) for each in data["cases"]]
        return cls(Launch(**data["launch"]), data["timeout"], cases, data["command"])


def command_line(backend: str, python: str | None, paths: Sequence[str | Path]) -> list[str]:
    options = [("--python", python), *(("--cases", str(path)) for path in paths)]
    return ["filterproof", "check", backend, *(word for pair in options if pair[1] for word in pair if word)]
