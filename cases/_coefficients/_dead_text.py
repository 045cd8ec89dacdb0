"""Blanks the parts of source code that never run. Every line keeps its number."""

from __future__ import annotations

import re
from pathlib import Path

from filterproof.oracle._errors import InputError

from ._arrays import Hints
from ._preprocessor import preprocessed

_BLOCK_MARK = re.compile(r"\s*[%#]([{}])\s*")
# A line comment is matched too, because nothing opens inside one.
_SPAN = re.compile(
    r"(?P<comment>/\*.*?\*/)|(?://|%|#(?! *(?:define|undef|if|el|end|include|pragma)))[^\n]*"
    r"|(?P<before>^[ \t]*|[=(][ \t]*)[rRfFuUbB]{0,2}(?P<quotes>\"\"\"|''').*?(?P=quotes)",
    re.DOTALL | re.MULTILINE,
)
_BRANCH = re.compile(r"(\s*)(?:\}\s*)?(?:if|elif|elseif|else|switch)\b(?!\s*(?:__name__|=))")
_BRANCH_END = re.compile(r"\s*(end|endif|endswitch|\})\W*")
_SETS_NUMBERS = re.compile(r"(?<![=<>!~])=\s*(?:[\w.]+\()?[\[{][\s\[{]*(?:[-+.\d]|$)|\b[ab]\d?\s*=(?!=)")


def live_text(text: str, path: Path, hints: Hints, notes: list[str]) -> str:
    text = "\n".join(_without_block_comments(text.split("\n"), path))
    is_table = path.suffix.lower() in (".csv", ".tsv")  # where three quotes start a cell with one in it

    def blanked(span: re.Match[str]) -> str:
        breaks = "\n" * span[0].count("\n")
        if span["quotes"] and not is_table:
            return f"{span['before']}{'string' * bool(span['before'].strip())}{breaks}"
        return breaks if span["comment"] else span[0]

    lines = preprocessed(_SPAN.sub(blanked, text).split("\n"), path, hints.define, notes)
    _refuse_branches(lines, path)
    return "\n".join(lines)


def _without_block_comments(lines: list[str], path: Path) -> list[str]:
    """MATLAB's and Octave's, whose marks stand alone on their lines, and which nest."""
    kept, opened = [], list[int]()
    for place, line in enumerate(lines, 1):
        mark = _BLOCK_MARK.fullmatch(line)
        if mark and mark[1] == "{":
            opened.append(place)
        kept.append("" if opened else line)
        if mark and mark[1] == "}" and opened:
            opened.pop()
    if opened:
        raise InputError(f"{path}:{opened[0]}: this block comment is never closed. Is the file cut short?")
    return kept


def _refuse_branches(lines: list[str], path: Path) -> None:
    """Only running a script would tell which way its `if` goes."""
    opened: tuple[int, int, bool] | None = None  # its line, its indent, and whether indents end it
    for place, line in enumerate(lines, 1):
        code = re.split(r"[%#]|//", line)[0].rstrip()
        indent = len(code) - len(code.lstrip())
        if opened and code and indent <= opened[1] and (opened[2] or _BRANCH_END.fullmatch(code)):
            opened = None
        if not opened and (branch := _BRANCH.match(code)):
            opened = place, len(branch[1]), bool(re.search(r":(\s|$)|\bend\w*$|;$", code))
        if opened and _SETS_NUMBERS.search(code):
            raise InputError(
                f"{path}:{place}: these numbers depend on the condition at line {opened[0]}, and a script is "
                "read, not run. Keep only the branch that applies, or save the arrays from the script."
            )
