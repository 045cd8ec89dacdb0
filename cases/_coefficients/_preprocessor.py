"""Keeps the branches of C's #if that a compiler would, and asks where the file does not tell."""

from __future__ import annotations

import ast
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from filterproof.oracle._errors import InputError

_IS_C = re.compile(r"\s*#(\s*endif\b|if\s+0\b)")
_DIRECTIVE = re.compile(r"\s*#\s*(if|ifdef|ifndef|elif|elifdef|elifndef|else|endif|define|undef)\b(.*)")
_TOKEN = re.compile(r"defined\s*\(\s*(\w+)\s*\)|defined\s+(\w+)|\w+|&&|\|\||[!=<>]=|\S")
_HOLDS_NUMBERS = re.compile(r"\s*#\s*define\s+[abAB]\d\b|(?!\s*(#|//))(.*=|(.*\{)?[\s,]*[-+]?\.?\d)")
# Python's ~ binds as C's ! does.
_SIGNS = {"&&": "and", "||": "or", "!": "~"} | {
    each: each for each in ("(", ")", "+", "-", "*", "==", "!=", "<", "<=", ">", ">=")
}
_OPERATORS: dict[type, Callable[..., int]] = {
    ast.Invert: operator.not_,
    ast.USub: operator.neg,
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


class _Undecided(Exception):
    """Holds what the user can do about it."""


@dataclass
class _Group:
    """From an #if to its #endif."""

    line: int
    is_live: bool = False
    was_taken: bool = False
    doubt: str | None = None


class _Macros:
    def __init__(self, given: str | None) -> None:
        words = [] if given == "none" else (given or "").replace(",", " ").split()
        pairs = (word.partition("=") for word in words)
        self.values: dict[str, str | None] = {name: value or "1" for name, _, value in pairs}
        self.doubted: dict[str, str] = {}  # set in a branch that is itself in doubt
        self.are_all_known = given is not None

    def value(self, name: str) -> str | None:
        if name in self.doubted:
            raise _Undecided(self.doubted[name])
        if name not in self.values and not self.are_all_known:
            raise _Undecided(
                f"The file does not define {name}. Pass --define {name} or --define {name}=VALUE, "
                "or --define none if the build defines nothing."
            )
        return self.values.get(name)

    def holds(self, condition: str) -> bool:
        try:
            return bool(_evaluated(ast.parse(self._in_python(condition), mode="eval").body))
        except (SyntaxError, ValueError, KeyError, RecursionError, MemoryError):
            raise _Undecided("It is too involved to work out. Keep only the branch that applies.") from None

    def _in_python(self, condition: str) -> str:
        words = []
        for token in _TOKEN.finditer(condition):
            if name := token[1] or token[2]:
                words.append(str(int(self.value(name) is not None)))
            elif token[0].isidentifier():
                words.append(self._integer(token[0]))
            else:
                words.append(_SIGNS.get(token[0]) or _integer(token[0]))
        return " ".join(words)

    def _integer(self, name: str) -> str:
        for _ in range(len(self.values) + 1):  # one macro may name another
            if name in ("true", "false"):
                return str(int(name == "true"))
            if (value := self.value(name)) is None:
                return "0"
            if not (name := value.strip("() ")).isidentifier():
                break
        return _integer(name)


def _integer(word: str) -> str:
    digits = word.rstrip("uUlL")
    return str(int(digits, 8 if re.fullmatch(r"0\d+", digits) else 0))


def _evaluated(node: ast.expr) -> int:
    match node:
        case ast.Constant(int(value)):
            return value
        case ast.BoolOp(op, values):
            return (all if isinstance(op, ast.And) else any)(map(_evaluated, values))
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_evaluated(operand))
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
            return _OPERATORS[type(op)](_evaluated(left), _evaluated(right))
    raise ValueError


def preprocessed(lines: list[str], path: Path, define: str | None, notes: list[str]) -> list[str]:
    if not any(map(_IS_C.match, lines)):  # elsewhere, "# if" starts a comment
        return lines
    macros, groups, kept, skipped = _Macros(define), list[_Group](), list[str](), dict[int, None]()
    for place, line in enumerate(lines, 1):
        directive = _DIRECTIVE.match(line)
        word, rest = (directive[1], directive[2].partition("//")[0].strip()) if directive else ("", "")
        if word.startswith(("if", "el", "end")):
            if word.startswith("if"):
                groups.append(_Group(place))
            elif not groups:
                raise InputError(f"{path}:{place}: this #{word} has no #if")
            if word == "endif":
                groups.pop()
            else:
                _enter(groups[-1], place, _condition(word, rest, lines, place, macros), macros)
            kept.append("")
            continue
        dead = next((each for each in groups if not each.is_live and not each.doubt), None)
        open_one = next((each for each in groups if each.doubt), None)
        if _HOLDS_NUMBERS.match(line):
            if dead:
                skipped[dead.line] = None
            elif open_one:
                cause = f"these numbers depend on the condition at line {open_one.line}"
                raise InputError(f"{path}:{place}: {cause}. {open_one.doubt}")
        if word and rest and not dead:
            name, *value = rest.split(maxsplit=1)
            macros.values[name] = "".join(value) if word == "define" else None
            if open_one:
                macros.doubted[name] = str(open_one.doubt)
        kept.append("" if dead or open_one else line)
    if groups:
        raise InputError(f"{path}:{groups[-1].line}: this #if has no #endif. Is the file cut short?")
    notes += [f"The branch at line {place} is not compiled, so it was skipped." for place in skipped]
    return kept


def _condition(word: str, rest: str, lines: list[str], place: int, macros: _Macros) -> str:
    if word.endswith("def"):
        rest = f"{'!' * word.endswith('ndef')}defined {rest}"
    # An include guard, or a default, defines at once the name that it tests.
    if tested := re.fullmatch(r"!\s*defined[\s(]+(\w+)[\s)]*", rest):
        following = next(
            (lines[n] for n in range(place, len(lines)) if lines[n].partition("//")[0].strip()), ""
        )
        if re.match(rf"\s*#\s*define\s+{tested[1]}\b", following):
            macros.values.setdefault(tested[1], None)
    return "1" if word == "else" else rest


def _enter(group: _Group, place: int, condition: str, macros: _Macros) -> None:
    if group.doubt:
        return
    group.line = place
    try:
        group.is_live = not group.was_taken and macros.holds(condition)
    except _Undecided as advice:
        group.doubt = str(advice)
    group.was_taken |= group.is_live
