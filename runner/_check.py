"""Checking a backend from Python."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ._plan import Plan, command_line
from ._session import run_plan
from .backends._client import DEFAULT_TIMEOUT
from .backends._launch import BackendError
from .oracle._errors import InputError
from .reports._known import known_causes
from .reports._report import Report
from .suites._locate import locate
from .suites._selection import select_cases


def check(
    backend: str | Path = "scipy",
    *,
    cases: str | Path | Sequence[str | Path] = (),
    ops: str | Sequence[str] = (),
    suites: str | Sequence[str] = (),
    tags: str | Sequence[str] = (),
    ids: str | Sequence[str] = (),
    python: str | None = None,
    jobs: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    progress: Callable[[int, int], None] | None = None,
) -> Report:
    """Judge a backend on the shipped library, or on `cases`, as `filterproof check` does.

    `progress` is called with the number of cases done and their total. Raises InputError for a bad case
    file or a backend that does not start.
    """
    started = time.perf_counter()
    name, paths = os.fspath(backend), _several(cases)
    if not 0 < timeout < 1e6 or (jobs is not None and jobs < 1):
        raise InputError("the timeout must be a positive number of seconds, and jobs at least 1")
    try:
        launch = locate(name, python)
    except BackendError as error:
        raise InputError(str(error)) from None
    chosen = select_cases(
        paths, ops=_several(ops), suites=_several(suites), tags=_several(tags), ids=_several(ids)
    )
    plan = Plan(launch, timeout, chosen, command_line(name, python, paths))
    gathered = run_plan(plan, jobs, progress)
    results = [gathered.results[case.id] for case in chosen if case.id in gathered.results]
    used = {cause for result in results for cause in result.known}
    causes = known_causes(launch.name, gathered.version) if used else []
    return Report(
        backend=launch.name,
        results=results,
        backend_version=gathered.version,
        command=plan.command,
        reasons={cause.id: cause.reason for cause in causes if cause.id in used},
        errors=list(gathered.errors),
        seconds=time.perf_counter() - started,
    )


def _several(given: Any) -> list[Any]:
    return [given] if isinstance(given, str | Path) else list(given)
