"""A program that repeats a finding with numpy and the backend alone, to paste into a bug report."""

from __future__ import annotations

import dataclasses
import os
import textwrap
from pathlib import Path
from typing import Any

import numpy as np

from ..cases._documents import KeyMistake
from ..cases._schema import Case
from ..cases._values import checked_arguments, operation_name
from ..oracle._errors import InputError
from ..reports._report import Report
from ..reports._words import explanation, printable
from ..suites._call import Call
from ..suites._judges.filtering import cascade_of
from ..suites._judges.values import Budgeted
from ..suites._procedures.blocks import block_edges
from ..suites._results import Check, Result
from ..suites._trial import call_of
from .expectation import ResponseBound, expectation
from .literals import assignment, generator_source, literal

_MOST_COMPARED = 24
_MOST_SHOWN = 300
_REPEATED_CLAUSES = {"blocks", "after"}
_RESPONSES = {
    "ba": "h = np.polyval(answer[0][::{step}], w) / np.polyval(answer[1][::{step}], w)",
    "sos": (
        "sections = [np.polyval(s[:3][::{step}], w) / np.polyval(s[3:][::{step}], w) for s in answer]\n"
        "h = np.prod(sections, axis=0)"
    ),
    "zpk": "h = answer[2] * np.prod(w[:, None] - answer[0], 1) / np.prod(w[:, None] - answer[1], 1)",
}
_VERDICT = """\
i = np.argmax(np.nan_to_num(abs(got - expected) / allowed, nan=np.inf))
print(f"{where}: expected {{expected[i]}}, got {{got[i]}}")
print(f"off by {{abs(got - expected)[i]:.2g}} where {{allowed[i]:.2g}} is allowed")"""


def snippet(report: Report, result: Result) -> str | None:
    """None where the result has no case, or one that this release cannot read."""
    try:
        case = Case(**(result.case or {}))
        # A saved run is input like any other, and its names are about to become code.
        op = operation_name(case.op, "op")
        case = dataclasses.replace(case, op=op, args=checked_arguments(op, case.args, "args"))
        return _program(report, result, case)
    except (InputError, KeyMistake, TypeError):
        return None


def _program(report: Report, result: Result, case: Case) -> str:
    call = call_of(case, report.precision)
    required, optional = call.as_passed()
    inputs = "\n".join(
        assignment(name, value, case.args.get(name)) for name, value in {**required, **optional}.items()
    )
    notes = [f"{result.id}: {result.verdict}", explanation(result)]
    if others := [*sorted(set(case.clauses) - _REPEATED_CLAUSES), *({case.dtype} & {"q15", "q31"})]:
        notes.append(f"This is only the case's plain call, without its {' and '.join(others)} check.")
    calls = _calls(case, call)
    if result.worst_check.name == "inputs":
        arrays = [name for name, value in {**required, **optional}.items() if isinstance(value, np.ndarray)]
        ending = "\n".join(f'print("{name} changed:", ({name} != {name}_before).any())' for name in arrays)
        calls = "\n".join([*(f"{name}_before = {name}.copy()" for name in arrays), calls])
    else:
        ending = _comparison(case, call, result)
    body = f"{calls}\n\n{ending}"
    if result.worst_check.name == "answer":
        handler = 'except Exception as error:\n    print("raised", repr(error))'
        body = f"try:\n{textwrap.indent(calls, '    ')}\n{handler}"
    if not report.module:
        notes.append("The backend is no Python module. Pass show() an object whose method calls your code.")
        body = f"def show(backend):\n{textwrap.indent(body, '    ')}"
    comments = [f"# {line}" for note in notes for line in textwrap.wrap(printable(note), 108)]
    parts = ["\n".join([*comments, "import numpy as np", *_import(report)])]
    parts += [generator_source().rstrip()] if "generate(Signal(" in inputs else []
    return "\n\n".join([*parts, inputs, body]) + "\n"


def _import(report: Report) -> list[str]:
    if report.backend == "scipy":
        return ["import scipy.signal as backend"]
    if len(report.module) < 2:
        return []
    kind, target = report.module[:2]
    if kind == "module":
        if all(part.isidentifier() for part in target.split(".")):
            return [f"import {target} as backend"]
        return ["import pkgutil", f"backend = pkgutil.resolve_name({target!r})"]
    path = report.backend if Path(target).name == Path(report.backend).name else target
    return [
        "import importlib.util, sys",
        "",
        f"sys.path.insert(0, {os.path.dirname(path) or '.'!r})"
        if path == report.backend
        else f"sys.argv[1:] = {report.module!r}",
        f"spec = importlib.util.spec_from_file_location('backend', {path!r})",
        "backend = sys.modules['backend'] = importlib.util.module_from_spec(spec)",
        "spec.loader.exec_module(backend)",
    ]


def _invocation(call: Call, **replaced: str) -> str:
    required, optional = call.as_passed()
    words = [replaced.get(name, name) for name in required]
    words += [
        f"{name}={replaced.get(name, name)}" for name in {**optional, **replaced} if name not in required
    ]
    return f"backend.{call.op}({', '.join(words)})"


def _calls(case: Case, call: Call) -> str:
    """Statements that leave the backend's answer in `answer`."""
    if "blocks" in case.clauses:
        return _in_blocks(case.clauses["blocks"], call)
    plain = f"answer = {_invocation(call)}"
    if "after" not in case.clauses:
        return plain
    changed = checked_arguments(case.op, case.clauses["after"], "after", partial=True)
    other = call_of(dataclasses.replace(case, args={**case.args, **changed}), call.dtype)
    passed = {name: value for part in other.as_passed() for name, value in part.items()}
    before = {name for part in call.as_passed() for name in part}
    differing = {
        name: literal(value)
        for name, value in passed.items()
        if name not in before or not _same(value, call.complete[name])
    }
    return (
        f"{_invocation(other, **differing)}  # an earlier call, which must leave no trace\n{plain}\n{plain}"
    )


def _same(one: Any, other: Any) -> bool:
    return np.array_equal(one, other) if isinstance(one, np.ndarray) else literal(one) == literal(other)


def _in_blocks(clause: dict[str, Any], call: Call) -> str:
    cascade = cascade_of(call)
    count = sum(1 for _ in block_edges(clause["sizes"], cascade.x.shape[cascade.axis]))
    lines = [
        f"sizes = np.resize({literal(clause['sizes'])}, {count - 1})",
        f"blocks = np.split(x, np.cumsum(sizes), axis={cascade.axis})",
    ]
    if clause["via"] == "stream":
        start = f"backend.stream(sos, {call.dtype!r})"
        lines += [f"feed = {start}", *([f"feed_other = {start}"] if clause["interleave"] else [])]
        step, other = "y = feed(block.copy())", "feed_other(np.ones_like(block))"
    else:
        at_rest = np.zeros((len(cascade.channels()), len(cascade.sections), cascade.order))
        dtype = np.result_type(call.dtype, cascade.x.dtype, *cascade.sections[0])
        start = (
            f"np.zeros({cascade.join_states(at_rest).shape}, {dtype.name!r})" if cascade.zi is None else "zi"
        )
        lines += [f"state = {start}", *(["other = state.copy()"] if clause["interleave"] else [])]
        step = f"y, state = {_invocation(call, x='block.copy()', zi='state')}"
        other = f"_, other = {_invocation(call, x='np.ones_like(block)', zi='other')}"
    lines += ["outputs = []", "for block in blocks:", f"    {step}", "    outputs.append(np.array(y))"]
    lines += [f"    {other}"] if clause["interleave"] else []
    joined = f"np.concatenate(outputs, axis={cascade.axis})"
    return "\n".join([*lines, f"answer = {joined}" + ("" if cascade.zi is None else ", state")])


def _comparison(case: Case, call: Call, result: Result) -> str:
    if case.expect == "refusal":
        return 'print("expected an exception, got", answer)'
    shown = 'print("got", answer)'
    try:
        expected = expectation(call)
    except InputError:
        return shown
    failed = {each.name: each for each in result.checks if each.verdict.is_finding}
    check = failed.get("response", result.worst_check)
    if check.name not in ("shape", "coefficients", "stability"):
        worst = _worst_place(check)
        if expected.response:
            return _compare_response(expected.response, worst)
        if expected.members:
            names = [member.name for member in expected.members]
            number = (
                names.index(name) if (name := {"state": "zf"}.get(check.name, check.name)) in names else 0
            )
            source = "answer" if len(names) == 1 else f"answer[{number}]"
            rms = expected.rms_budget if check.name == "noise" else None
            if expected.members[number].high.size:
                return _compare_values(expected.members[number], source, worst, rms)
    parts = expected.rounded if isinstance(expected.rounded, tuple) else [expected.rounded]
    if expected.rounded is None or sum(map(np.size, parts)) > _MOST_SHOWN:
        return shown
    right = assignment("expected", expected.rounded)
    return f'{right}\nnp.set_printoptions(precision=17)\nprint("a right answer is", expected)\n{shown}'


def _worst_place(check: Check) -> float | None:
    """Where on its axis the error is furthest over budget, as the finding's plot has it."""
    for plot in check.plots:
        series = plot.get("series", {})
        points = zip(series.get("error", []), series.get("budget", []), plot.get("x", []), strict=False)
        if scored := [(error / budget, x) for error, budget, x in points if error and budget]:
            return max(scored)[1]
    return None


def _sample(size: int) -> np.ndarray:
    return np.unique(np.linspace(0, size - 1, _MOST_COMPARED).astype(int))


def _compare_values(member: Budgeted, source: str, worst: float | None, rms: float | None) -> str:
    at = _sample(member.high.size)
    if worst is not None and member.high.ndim:  # in every row, since the plot does not say which
        starts = np.arange(0, member.high.size, member.high.shape[-1])[:_MOST_COMPARED]
        at = np.union1d(at, np.minimum(starts + int(worst), member.high.size - 1))
    lines = [
        "# The true values, rounded, at some places of the flattened answer.",
        assignment("at", at.tolist()),
        assignment("expected", member.high.ravel()[at]),
        assignment("allowed", _rough(member.budget.ravel()[at])),
        f"got = np.ravel({source})[at]",
        _VERDICT.format(where=f"{member.name}[{{at[i]}}]"),
    ]
    if rms:
        lines.append("rms = np.sqrt(np.mean(abs(got - expected) ** 2))")
        lines.append(f'print(f"their rms is off by {{rms:.2g}} where {rms:.2g} is allowed")')
    return "\n".join(lines)


def _compare_response(bound: ResponseBound, worst: float | None) -> str:
    at = _sample(len(bound.h))
    if worst is not None:  # the plot's frequencies are rounded, so take the nearest few
        at = np.argsort(np.abs(bound.frequencies - worst))[:3]
    in_delays = bound.form != "zpk" and not bound.analog
    lines = [
        f"# The true response at some points of the {'s' if bound.analog else 'z'}-plane.",
        assignment("points", bound.points[at]),
        assignment("expected", bound.h[at]),
        assignment("allowed", _rough(bound.budget[at])),
        f"w = {'1 / ' if in_delays else ''}points.astype(np.clongdouble)",
        _RESPONSES[bound.form].format(step=-1 if in_delays else 1).replace("[::1]", ""),
        "got = h.astype(complex)",
        _VERDICT.format(where="H({points[i]:.6g})"),
    ]
    return "\n".join(lines)


def _rough(values: np.ndarray) -> np.ndarray:
    return np.array([float(f"{each:.2g}") for each in values])
