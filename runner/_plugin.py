"""The pytest plugin. Without --filterproof it adds these options and does nothing else."""

from __future__ import annotations

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("filterproof", "judging a filter library with filterproof")
    group.addoption("--filterproof", metavar="BACKEND", help="also run filterproof's suites on this backend")
    for name, metavar, text in (
        ("cases", "PATH", "case file or folder, in place of the shipped library"),
        ("op", "NAME", "only this operation"),
        ("suite", "NAME", "only this suite"),
        ("tag", "NAME", "only cases with this tag"),
    ):
        group.addoption(f"--filterproof-{name}", metavar=metavar, action="append", default=[], help=text)
    group.addoption("--filterproof-python", metavar="EXE", help="the interpreter that runs the backend")
    group.addoption("--filterproof-timeout", metavar="SECONDS", type=float, help="time limit for one call")


def pytest_configure(config: pytest.Config) -> None:
    sent = getattr(config, "workerinput", {}).get("filterproof")
    if sent or config.getoption("filterproof"):
        from ._collection import Suites, plan_from_options
        from ._plan import Plan

        config.pluginmanager.register(Suites(Plan.loads(sent) if sent else plan_from_options(config)))
