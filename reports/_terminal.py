"""A run's summary for the terminal."""

from __future__ import annotations

import collections

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from filterproof.suites._results import Verdict

from ._causes import Group, grouped
from ._report import Report

_MOST_ROWS = 14
_MOST_ERRORS = 10


def print_summary(report: Report, console: Console) -> None:
    for group in reversed(grouped(report)):  # new findings last, next to the verdict
        _print_group(report, group, console)
    console.print(_table(report))
    for error in report.errors[:_MOST_ERRORS]:
        console.print(Text(f"error: {error}", style="red"), soft_wrap=True)
    console.print(
        Text(headline(report), style="bold red" if report.exit_status else "bold green"), soft_wrap=True
    )


def headline(report: Report) -> str:
    name = f"{report.backend} {report.backend_version}".strip()
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in report.counts.items() if count)
    new, known = len(report.new_findings), len(report.findings) - len(report.new_findings)
    outcome = f"{new or 'No'} new finding{'' if new == 1 else 's'}" + (f", {known} known." if known else ".")
    if report.exit_status == 2:
        outcome = f"{len(report.errors)} could not be judged." if report.errors else "Nothing was judged."
    return f"{name}: {counts or 'no results'} in {report.seconds:.1f} s. {outcome}"


def _print_group(report: Report, group: Group, console: Console) -> None:
    example, is_new = group.example, group.reason is None
    label = ("NEW " if is_new else "known ", "bold red" if is_new else "yellow")
    console.print(
        Text.assemble(label, (group.title, "bold"), f" ({len(group.results)}, worst: {example.verdict})")
    )
    for line in filter(None, (group.reason, f"{example.call}: {example.worst_check.message}")):
        console.print(Padding(Text(line), (0, 0, 0, 2), expand=False))
    console.print(Text(f"  {report.repeat_command(example)}\n", style="dim"), soft_wrap=True)


def _table(report: Report) -> Table:
    rows: dict[str, collections.Counter[Verdict]] = collections.defaultdict(collections.Counter)
    for result in report.results:
        rows[result.op][result.verdict] += 1
    new = {result.op for result in report.new_findings}

    def urgency(op: str) -> tuple[bool, int, int]:
        findings = sum(count for verdict, count in rows[op].items() if verdict.is_finding)
        return op not in new, -findings, -rows[op][Verdict.PASS]

    ops = sorted(rows, key=urgency)
    shown = {op: rows[op] for op in ops[:_MOST_ROWS]}
    if rest := ops[_MOST_ROWS:]:
        shown[f"{len(rest)} more"] = sum((rows[op] for op in rest), collections.Counter())
    table = Table("operation", box=None, pad_edge=False)
    for verdict in Verdict:
        table.add_column(verdict, justify="right")
    for op, counts in shown.items():
        table.add_row(Text(op), *(str(counts[verdict] or "·") for verdict in Verdict))
    return table
