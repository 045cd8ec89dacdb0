"""Reports as one HTML file that needs nothing else."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

from filterproof.suites._results import Result, Verdict

from .. import _words
from .._causes import by_operation, grouped
from .._report import Report
from .svg import figures

if TYPE_CHECKING:
    from .._tables import Comparison

_HERE = Path(__file__).parent


def run_page(report: Report, snippet: Callable[[Report, Result], str | None]) -> str:
    """`snippet` writes the program that repeats a finding."""
    rows = [
        (
            result.id,
            result.op,
            result.verdict,
            _words.standing(result),
            _words.share(result.score),
            _words.explanation(result),
        )
        for result in sorted(report.results, key=_urgency)
    ]
    return render_template(
        "run.jinja",
        columns=["case", "operation", "verdict", "standing", "error", "what was found"],
        rows=rows,
        report=report,
        groups=grouped(report),
        operations=by_operation(report),
        verdicts=list(Verdict),
        snippet=snippet,
        figures=figures,
    )


def _urgency(result: Result) -> tuple[bool, bool]:
    return not (result.is_new or result.regression), not result.verdict.is_finding


def comparison_page(comparison: Comparison) -> str:
    differences = comparison.differences()
    rows = list(differences.itertuples(name=None))
    return render_template(
        "comparison.jinja", columns=["case", *differences.columns], rows=rows, comparison=comparison
    )


def render_template(template: str, *, rows: list[Any], **values: Any) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["text"] = _words.printable
    script, style = ((_HERE / name).read_text(encoding="utf-8") for name in ("cases.js", "page.css"))
    return environment.get_template(template).render(
        words=_words,
        rows=[[_words.printable(cell) for cell in row] for row in rows],
        script=script,
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=style,
        **values,
    )
