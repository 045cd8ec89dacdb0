"""Cases as pytest items: one collector for each suite, one item for each case."""

from __future__ import annotations

import functools
import shlex
import traceback
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

import pytest

from ._plan import Plan, command_line
from .backends._client import DEFAULT_TIMEOUT
from .backends._launch import BackendError
from .cases._schema import Case
from .oracle._errors import InputError
from .reports._known import Cause, explained, known_causes
from .suites._locate import locate
from .suites._procedures import suite_of
from .suites._results import Result, Verdict
from .suites._run import connect, run_case
from .suites._selection import select_cases


def plan_from_options(config: pytest.Config) -> Plan:
    def option(name: str) -> Any:
        return config.getoption(f"filterproof_{name}")

    backend = config.getoption("filterproof")
    try:
        cases = select_cases(option("cases"), ops=option("op"), suites=option("suite"), tags=option("tag"))
        launch = locate(backend, option("python"))
    except (InputError, BackendError) as error:
        raise pytest.UsageError(f"filterproof: {error}") from None
    command = command_line(backend, option("python"), option("cases"))
    return Plan(launch, option("timeout") or DEFAULT_TIMEOUT, cases, command)


class Suites:
    """Adds a plan's cases to a pytest session, and owns the backend that answers them."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.backend = connect(plan.launch, plan.timeout)
        self._added = False
        self._start_error: BackendError | None = None
        self._verdicts: set[str] = set()

    @functools.cached_property
    def causes(self) -> list[Cause]:
        return known_causes(self.plan.launch.name, self.backend.description.version)

    def run(self, case: Case) -> Result:
        if self._start_error:
            raise self._start_error
        try:
            result = run_case(case, self.backend)
        except BackendError as error:
            self._start_error = error
            raise
        return explained(result, self.causes) if result.verdict.is_finding else result

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(self, collector: pytest.Collector) -> Generator[None, Any, Any]:
        report = yield
        if isinstance(collector, pytest.Session) and not self._added:
            self._added = True
            by_suite: dict[str, list[Case]] = {}
            for case in self.plan.cases:
                by_suite.setdefault(suite_of(case), []).append(case)
            report.result += [
                _Suite.from_parent(
                    collector, name=name, nodeid=f"filterproof::{name}", cases=cases, owner=self
                )
                for name, cases in by_suite.items()
            ]
        return report

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self, item: pytest.Item, call: Any) -> Generator[None, Any, Any]:
        report = yield
        if isinstance(item, _CaseItem) and call.when == "call":
            report.filterproof = item.take_outcome()
        return report

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput["filterproof"] = self.plan.dumps()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if result := getattr(report, "filterproof", {}).get("result"):
            self._verdicts.add(result["verdict"])

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        # A misspelt function would otherwise skip every case and leave the run green.
        if self._verdicts == {Verdict.UNSUPPORTED.value} and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.NO_TESTS_COLLECTED

    def pytest_unconfigure(self) -> None:
        self.backend.close()


class _Suite(pytest.Collector):
    def __init__(self, *, cases: list[Case], owner: Suites, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.cases, self.owner = cases, owner

    def collect(self) -> Iterator[pytest.Item]:
        for case in self.cases:
            yield _CaseItem.from_parent(self, name=case.id, case=case, owner=self.owner)


class _CaseItem(pytest.Item):
    def __init__(self, *, case: Case, owner: Suites, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.case, self.owner = case, owner
        self.extra_keyword_matches.update([case.op, *case.tags])
        self._outcome: dict[str, Any] = {}

    def take_outcome(self) -> dict[str, Any]:
        outcome, self._outcome = self._outcome, {}
        return outcome

    def runtest(self) -> None:
        try:
            result = self.owner.run(self.case)
        except (InputError, BackendError) as error:
            self._outcome = {"error": str(error), "fatal": isinstance(error, BackendError)}
            pytest.fail(str(error), pytrace=False)
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            cause = f"{type(error).__name__}: {error} ({Path(place.filename).name}:{place.lineno})"
            self._outcome = {"error": f"{self.case.source}: {self.case.id}: a bug in filterproof: {cause}"}
            raise
        self._outcome = {"result": result.to_json(), "version": self.owner.backend.description.version}
        message = f"{result.verdict}: {result.worst_check.message}"
        if result.known:
            pytest.xfail(f"known ({', '.join(result.known)}) {message}")
        if result.verdict.is_finding:
            repeat = shlex.join([*self.owner.plan.command, "--case", result.id])
            pytest.fail(f"{result.call}\n{message}\n{repeat}", pytrace=False)
        if result.verdict is not Verdict.PASS:
            pytest.skip(message)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, pytest.fail.Exception):
            return str(excinfo.value)  # much quicker than pytest's own rendering
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[str, int, str]:
        file, _, line = self.case.source.rpartition(":")
        return file, int(line or 1) - 1, self.case.id
