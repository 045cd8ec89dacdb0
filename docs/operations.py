"""Prints the table of operations: python docs/operations.py > docs/operations.md"""

from __future__ import annotations

import inspect

from filterproof.oracle._operation import DEFINITIONS, Definition
from filterproof.suites._operations import judges

INTRODUCTION = """# Operations

Generated from the code by `python docs/operations.py > docs/operations.md`.

Each is a function of `filterproof.oracle`, an `op` for [cases](cases.md), and a name that a
[backend](backends.md) may offer. Those that scipy.signal has carry its parameters, defaults and return
shapes. The numbers in the last column refer to the ways of judging at the end of the page.
"""


def call(definition: Definition) -> str:
    def shown(parameter: inspect.Parameter) -> str:
        default = "2π" if parameter.default == 6.283185307179586 else repr(parameter.default)
        return parameter.name if parameter.default is parameter.empty else f"{parameter.name}={default}"

    return f"**`{definition.name}`** `({', '.join(map(shown, definition.signature.parameters.values()))})`"


def page() -> str:
    methods: list[str] = []
    lines = [INTRODUCTION]
    for suite in dict.fromkeys(judge.suite for judge in judges().values()):
        lines += [f"## Suite `{suite}`", "", "| operation | convention | judged |", "|---|---|---|"]
        for name, judge in judges().items():
            if judge.suite == suite:
                methods += [] if judge.method in methods else [judge.method]
                cells = [
                    call(DEFINITIONS[name]),
                    DEFINITIONS[name].convention,
                    methods.index(judge.method) + 1,
                ]
                lines.append("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |")
        lines.append("")
    lines += ["## Ways of judging", "", "[Verdicts and budgets](verdicts.md) has the rules behind them.", ""]
    return "\n".join(lines + [f"{number}. {method}" for number, method in enumerate(methods, 1)])


if __name__ == "__main__":
    print(page())
