"""Works out what a table without names holds, or says which option would tell."""

from __future__ import annotations

from ._arrays import Array, Hints, Rows

SECTION = ("b0", "b1", "b2", "a0", "a1", "a2")
_NAME_THEM = "Name the columns, as in --columns"


def named_parts(table: Array, hints: Hints, notes: list[str]) -> list[Array]:
    if hints.columns:
        return _by_columns(table, hints.column_names)
    if hints.form == "zpk":
        raise table.mistake("zeros, poles and gain need the names z, p and k")
    if _has_index(table):
        notes.append("The first column was read as row numbers (--columns).")
        table = Array(table.name, table.where, [row[1:] for row in table.rows], table.row_places)
    form = hints.form or _form_of(table)
    if form == "taps":
        return [Array("taps", table.where, [table.flat])]
    return _sections(table, notes) if form == "sos" else _polynomials(table, notes)


def _has_index(table: Array) -> bool:
    if table.is_vector or {len(row) for row in table.rows} not in ({2}, {7}):
        return False
    first, count = [row[0] for row in table.rows], len(table.rows)
    return (count > 2 or len(table.rows[0]) == 7) and first in (list(range(count)), list(range(1, count + 1)))


def _form_of(table: Array) -> str:
    rows, flat = table.rows, table.flat
    if table.is_vector:
        if len(flat) > 2 and flat in (list(range(len(flat))), list(range(1, len(flat) + 1))):
            raise table.mistake("these look like row numbers. If they are taps, pass --form taps.")
        is_symmetric = flat[::-1] in (flat, [-each for each in flat])
        like_sections = len(flat) in (5, 6) or (len(flat) % 6 == 0 and _ones(flat[3::6]))
        if len(rows) == 1 and len(flat) == 6 and flat[3] == 1 and not is_symmetric:
            return "sos"
        if like_sections and not is_symmetric:
            cause = f"these {len(flat)} numbers may be FIR taps or second-order sections"
            raise table.mistake(f"{cause}. Pass --form taps or --form sos.")
        return "taps"
    if len(rows) == 2 and len(rows[0]) != len(rows[1]) and not (len(rows[0]) == 6 and rows[0][3] == 1):
        if rows[1][0] == 1:
            return "ba"
        raise table.mistake("these two rows may be b and a, or one list. Pass --form ba or --form taps.")
    columns = table.columns()
    if len(columns) == 6 and _ones(columns[3]):
        return "sos"
    if len(rows) == 2 and len(columns) in (5, 6):
        cause = f"two rows of {len(columns)} numbers may be b and a, or two sections"
        raise table.mistake(f"{cause}. Pass --form ba or --form sos.")
    if len(columns) in (5, 6):
        return "sos"
    if len(rows) == 6 and _ones(rows[3]):
        raise table.mistake("each column looks like a section. If so, pass --form sos.")
    if (len(rows) == 2 and rows[1][0] == 1) or (len(columns) == 2 and rows[0][1] == 1):
        return "ba"
    raise table.mistake(
        f"a table of {len(rows)} rows and {len(columns)} columns is not plainly a filter. Pass --form ba "
        "(b, then a), --form taps (one list, row after row), or --columns to name the columns."
    )


def _sections(table: Array, notes: list[str]) -> list[Array]:
    flat = table.flat
    if table.is_vector and len(flat) % 6 == 0:
        table = Array("", table.where, [flat[start : start + 6] for start in range(0, len(flat), 6)])
    elif len(table.rows) == 6 and len(table.columns()) != 6 and _ones(table.rows[3]):
        table = Array("", table.where, table.columns())
    columns = table.columns()
    if len(columns) == 5 or (table.is_vector and len(flat) % 5 == 0):
        raise table.mistake(
            f"five numbers to a section leave their order open. {_NAME_THEM} b0,b1,b2,a1,a2, "
            "and give the sign of a1 and a2 with --feedback."
        )
    if len(columns) != 6:
        raise table.mistake(f"a section has 6 numbers, not {len(columns)}. {_NAME_THEM} -,b0,b1,b2,a1,a2.")
    if not _ones(columns[3]):
        cause = "the fourth column is not all 1, so the order of the columns is open"
        raise table.mistake(f"{cause}. {_NAME_THEM} {','.join(SECTION)}.")
    if _ones(columns[0]):
        notes.append("Both halves of each row start with 1. The first was read as b (--columns).")
    return _by_columns(table, list(SECTION))


def _polynomials(table: Array, notes: list[str]) -> list[Array]:
    pair: Rows = table.rows
    if len(pair) != 2:
        pair = table.columns()
    elif len(pair[0]) == len(pair[1]) == 2 and pair[0][1] == 1:
        cause = "b and a may be the rows or the columns"
        raise table.mistake(f"{cause}. Pass --columns b,a for columns, or start the rows with b and a.")
    if len(pair) != 2:
        raise table.mistake("b and a need two rows or two columns")
    if pair[0][0] == 1:
        notes.append(
            "The first list starts with 1, as a does. It was read as b; label the lists to change that."
        )
    return [Array(name, table.where, [values]) for name, values in zip("ba", pair, strict=True)]


def _by_columns(table: Array, names: list[str]) -> list[Array]:
    flat, width = table.flat, len(names)
    if table.is_vector and len(flat) % width == 0:
        columns = [flat[index::width] for index in range(width)]
    elif len(columns := table.columns()) != width:
        raise table.mistake(f"--columns names {width} columns, but the table has {len(columns)}")
    return [
        Array(name, table.where, [each]) for name, each in zip(names, columns, strict=True) if name != "-"
    ]


def _ones(values: list[complex]) -> bool:
    return all(each == 1 for each in values)
