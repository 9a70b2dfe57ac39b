"""A filled workbook of remarks, read by its headings and numbers, so that it may be sorted and saved again."""

import re
from collections.abc import Hashable, Iterator, Mapping
from typing import Any, NamedTuple

from anchorcheck.advise.review.content import digest
from anchorcheck.advise.review.register import (
    PRINTED,
    REGISTER_FORMAT,
    SIGNATURE,
    TYPED,
    Entry,
    Register,
    Row,
    stored_in,
)
from anchorcheck.base.language import LANGUAGES, Message, say
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.read.grid import Grid
from anchorcheck.read.scalars import BadCell, is_dash

_NUMBER = re.compile(r"(\D{0,3}?)\s*(\d{1,6})\.?")
_MARKED_LETTERS = 10_000  # a longer text may be cut short in a cell
_IDENTIFYING = ("clause", "place", "required", "found")


class _Line(NamedTuple):
    cells: dict[str, str]
    origins: dict[str, Origin]


def _spellings(*keys: str) -> set[str]:
    return {fold(say(lang, f"review.{key}")) for key in keys for lang in LANGUAGES}


def read_register(grids: list[Grid]) -> Register:
    file = Origin(grids[0].file)
    hidden = next((grid for grid in grids if grid.rows[0][0] == SIGNATURE), None)
    if hidden is None:
        raise refusal(file, "review.not_remarks")
    try:
        register = Register(stored_in([row[0] for row in hidden.rows]))
    except ValueError:
        raise refusal(file, "review.damaged_register") from None
    if register.stored.format != REGISTER_FORMAT:
        raise refusal(file, "review.later_format")
    tables = [lines for grid in grids if grid is not hidden and (lines := _lines(grid)) is not None]
    if not tables:
        raise refusal(file, "review.no_table", headings=[Message(f"review.column_{key}") for key in ("number", *TYPED)])
    rows = {(row.sort, row.number): row for row in register.stored.rows}
    problems = [problem for lines in tables for line in lines for problem in _enter(register, rows, line)]
    if problems:
        raise InputError(problems)
    return register


def _lines(grid: Grid) -> list[_Line] | None:
    """None where the sheet holds no table of ours."""
    names = {
        spelling: key
        for key in ("number", *PRINTED, *TYPED)
        for spelling in _spellings(f"column_{key}", *[f"request_column_{key}"] * (key in ("required", "found")))
    }
    for top in range(len(grid.rows)):
        named = [(names.get(fold(_text(cell))), at) for at, cell in grid.own_cells(top).items()]
        columns = {key: at for key, at in named if key}
        if len(columns) < len(TYPED):
            continue
        for key in ("number", *TYPED):
            if [name for name, _ in named].count(key) != 1:
                raise refusal(grid.origin(top), "review.one_column", heading=Message(f"review.column_{key}"))
        return [_line(grid, row, columns) for row in range(top + 1, len(grid.rows))]
    return None


def _line(grid: Grid, row: int, columns: dict[str, int]) -> _Line:
    for key in TYPED:
        if isinstance(grid.rows[row][columns[key]], BadCell):
            raise refusal(grid.origin(row, columns[key]), "review.unreadable_cell")
    cells = {key: _text(grid.rows[row][at]) for key, at in columns.items()}
    return _Line(cells, {key: grid.origin(row, at) for key, at in columns.items()})


def _text(cell: Any) -> str:
    return "" if cell is None else str(cell).strip()


def _row_of(rows: Mapping[tuple[Any, int], Row], line: _Line) -> Row | None:
    number = _NUMBER.fullmatch(line.cells["number"])
    is_request = number and fold(number[1]) in _spellings("request_letter")
    if number is None or (number[1] and not is_request):
        return None
    return rows.get(("request" if is_request else "remark", int(number[2])))


def _enter(register: Register, rows: Mapping[tuple[Any, int], Row], line: _Line) -> Iterator[Problem]:
    row = _row_of(rows, line)
    if row is None:
        is_ours = any(_likeness(other, line) > len(_IDENTIFYING) // 2 for other in register.stored.rows)
        if is_ours and line.cells["decision"]:
            yield Problem(line.origins["number"], Message("review.no_such_row"))
        elif any(line.cells.values()):
            register.added.append(line.cells)
        return
    origin, typed = line.origins["decision"], line.cells["decision"]
    agreed: bool | None = None
    if fold(typed) in _spellings("choice_kept", "choice_refused"):
        agreed = False
    elif row.answer and fold(typed) in _spellings(*_agreeing(row)):
        agreed = True
    elif typed and not is_dash(typed) and fold(typed) != fold(row.printed.get("decision", "")):
        choices = [Message(f"review.{key}") for key in (choice_key(row), refusal_key(row))]
        why = Message("review.no_choice", number=line.cells["number"], why=row.printed.get("decision", ""))
        yield Problem(origin, Message("review.bad_choice", text=typed, choices=choices) if row.answer else why)
    entry = Entry(agreed, line.cells["by"], line.cells["reason"], line.cells["reply"], origin)
    if entry.is_blank:
        return
    if _is_astray(register, row, line):
        yield Problem(line.origins["number"], Message("review.row_astray", number=line.cells["number"]))
    first = register.entries.setdefault((row.sort, row.number), entry)
    if first[:-1] != entry[:-1]:
        yield Problem(origin, Message("review.row_twice", number=line.cells["number"], first=first.origin))


def choice_key(row: Row) -> str:
    return "choice_granted" if row.sort == "request" else f"choice_{row.answer or 'accepted'}"


def _agreeing(row: Row) -> list[str]:
    key = choice_key(row)
    return [key, "choice_confirmed_briefly"] if key == "choice_confirmed" else [key]


def refusal_key(row: Row) -> str:
    return "choice_refused" if row.sort == "request" else "choice_kept"


def _is_astray(register: Register, row: Row, line: _Line) -> bool:
    """Whether its words are rather those of another number, as after sorting some columns only, or renumbering."""
    own = _likeness(row, line)
    return own < len(_IDENTIFYING) and any(_likeness(other, line) > own for other in register.rows(row.sort))


def _likeness(row: Row, line: _Line) -> int:
    return sum(fold(line.cells.get(key, "")) == fold(row.printed.get(key, "")) for key in _IDENTIFYING)


def print_mark(text: str) -> str:
    return digest("".join(filter(str.isalnum, text))[:_MARKED_LETTERS], 8)


def typed_cells(grids: list[Grid]) -> list[tuple[Hashable, Origin]]:
    """All that the sheets hold beyond what anchorcheck printed, each with what its row is about."""
    register = read_register(grids)
    printed, typed = set(register.stored.others), list[tuple[Hashable, Origin]]()
    rows = {(row.sort, row.number): row for row in register.stored.rows}
    for grid in (grid for grid in grids if grid.rows[0][0] != SIGNATURE):
        lines = _lines(grid) or []
        for at, line in enumerate([None] * (len(grid.rows) - len(lines)) + lines):
            row = _row_of(rows, line) if line else None
            entered = {line.origins[key] for key in ("by", "reason", "reply")} if line else set()
            for column, cell in grid.own_cells(at).items():
                text, origin = _text(cell), grid.origin(at, column)
                if row and line and origin == line.origins["decision"] and register.entry(row).agreed is not None:
                    text = str(register.entry(row).agreed)  # in either language
                elif origin not in entered and print_mark(text) in printed:
                    continue
                typed.append(((row and (row.keys[0] if row.sort == "request" else row.number), text), origin))
    return typed
