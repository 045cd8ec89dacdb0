"""Groups findings by cause."""

from __future__ import annotations

from dataclasses import dataclass

from filterproof.suites._results import Result

from ._report import Report


@dataclass(frozen=True)
class Group:
    """Findings with one known cause, or new ones that fail the same check of the same operation."""

    title: str
    reason: str | None  # None for new findings
    results: list[Result]  # the worst first

    @property
    def example(self) -> Result:
        return self.results[0]


def grouped(report: Report) -> list[Group]:
    """New findings first, and the largest groups first among each."""
    members: dict[tuple[str, bool], list[Result]] = {}
    for result in report.findings:
        title = result.known[0] if result.known else f"{result.op}: {result.worst_check.name}"
        members.setdefault((title, bool(result.known)), []).append(result)
    groups = [
        Group(
            title,
            report.reasons.get(title, "") if known else None,
            sorted(results, key=lambda result: (-result.verdict.severity, -(result.score or 0))),
        )
        for (title, known), results in members.items()
    ]
    return sorted(groups, key=lambda group: (group.reason is not None, -len(group.results), group.title))
