"""A whole run's results."""

from __future__ import annotations

import collections
import shlex
from dataclasses import dataclass, field
from typing import Any

from filterproof.suites._results import Result, Verdict

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Report:
    """What `check` found. `errors` are cases that could not be judged, through no fault of the backend."""

    backend: str
    results: list[Result]
    backend_version: str = ""
    command: list[str] = field(default_factory=list)  # repeats the run, before any selection
    reasons: dict[str, str] = field(default_factory=dict)  # by the id of each known cause
    errors: list[str] = field(default_factory=list)
    seconds: float = 0.0

    @property
    def counts(self) -> dict[Verdict, int]:
        counted = collections.Counter(result.verdict for result in self.results)
        return {verdict: counted[verdict] for verdict in Verdict}

    @property
    def findings(self) -> list[Result]:
        return [result for result in self.results if result.verdict.is_finding]

    @property
    def new_findings(self) -> list[Result]:
        return [result for result in self.findings if not result.known]

    @property
    def exit_status(self) -> int:
        """0 for no new finding, 1 for new findings, 2 for bad input or nothing judged."""
        if self.errors or not (self.counts[Verdict.PASS] or self.counts[Verdict.UNFIT] or self.findings):
            return 2
        return 1 if self.new_findings else 0

    def repeat_command(self, result: Result) -> str:
        return shlex.join([*self.command, "--case", result.id])

    def to_json(self) -> dict[str, Any]:
        return {"version": FORMAT_VERSION, **vars(self), "results": [each.to_json() for each in self.results]}
