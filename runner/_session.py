"""Runs a plan under pytest, cut off from the settings of whatever folder we are in."""

from __future__ import annotations

import contextlib
import os
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest

from ._collection import Suites
from ._plan import Plan
from .oracle._errors import InputError
from .suites._results import Result

_CASES_WORTH_A_PROCESS = 100
_UNUSED_PLUGINS = (
    "cacheprovider",
    "faulthandler",
    "logging",
    "warnings",
    "threadexception",
    "unraisableexception",
)


class Gathered:
    """A pytest plugin that keeps the results and keeps pytest quiet."""

    def __init__(self, total: int, progress: Callable[[int, int], None] | None) -> None:
        self.results: dict[str, Result] = {}
        self.errors: dict[str, None] = {}
        self.version = ""
        self.fatal: str | None = None
        self._total, self._done, self._progress = total, 0, progress

    @pytest.hookimpl(trylast=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        config.pluginmanager.unregister(name="terminalreporter")
        config.pluginmanager.unregister(name="terminaldistreporter")

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        outcome: dict[str, Any] = getattr(report, "filterproof", {})
        if "result" in outcome:
            self.results[outcome["result"]["id"]] = Result.from_json(outcome["result"])
            self.version = outcome["version"]
        elif outcome.get("fatal"):
            self.fatal = outcome["error"]
            pytest.exit("the backend did not start", returncode=pytest.ExitCode.TESTS_FAILED)
        elif outcome or report.failed:
            self.errors[outcome.get("error") or f"{report.nodeid}: {report.longreprtext}"] = None
        else:
            return
        self._done += 1
        if self._progress:
            self._progress(self._done, self._total)

    def pytest_internalerror(self, excinfo: pytest.ExceptionInfo[BaseException]) -> bool:
        self.errors[f"pytest stopped: {excinfo.exconly()}"] = None
        return True


def run_plan(plan: Plan, jobs: int | None, progress: Callable[[int, int], None] | None) -> Gathered:
    processes = min(jobs or min(_cores(), len(plan.cases) // _CASES_WORTH_A_PROCESS), len(plan.cases))
    gathered = Gathered(len(plan.cases), progress)
    with tempfile.TemporaryDirectory(prefix="filterproof-") as folder, _own_environment():
        settings = Path(folder, "pytest.ini")
        settings.write_text("[pytest]\n")
        arguments = [folder, "-c", str(settings), "--noconftest", "--assert=plain", "--capture=no"]
        arguments += [f"--basetemp={Path(folder, 'temporary')}"]
        arguments += [word for name in _UNUSED_PLUGINS for word in ("-p", f"no:{name}")]
        if processes > 1:
            arguments += [
                "-p",
                "xdist.plugin",
                "-p",
                "filterproof._plugin",
                f"-n{processes}",
                "--dist=worksteal",
            ]
        status = pytest.main(arguments, plugins=[Suites(plan), gathered])
    if gathered.fatal:
        raise InputError(gathered.fatal)
    if status == pytest.ExitCode.INTERRUPTED:
        raise KeyboardInterrupt
    if len(gathered.results) < len(plan.cases) and not gathered.errors:
        gathered.errors[f"{len(plan.cases) - len(gathered.results)} cases did not run (pytest: {status})"] = (
            None
        )
    return gathered


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextlib.contextmanager
def _own_environment() -> Iterator[None]:
    before = dict(os.environ)
    for name in [name for name in os.environ if name.startswith("PYTEST_")]:
        del os.environ[name]
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)
