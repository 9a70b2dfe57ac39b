"""Columns and sheets of prose, which are skipped with a note. Whatever might be a misnamed fact is not one."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any

from anchorcheck.base.language import LANGUAGES, Message, Wording
from anchorcheck.base.problems import BadValueError, Origin
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.tables.conventions import READINGS, REMARK, entered_kinds, marker, plain, spellings
from anchorcheck.case.tables.header import Header, filled_rows, is_number, top_rows
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import REMARKS, Names, table_names
from anchorcheck.case.tables.sheets import kind_key
from anchorcheck.case.unread import LeftOut
from anchorcheck.pack.model import ROOT, Pack
from anchorcheck.read.grid import Grid
from anchorcheck.read.headers import split_header
from anchorcheck.read.scalars import is_dash, parse_boolean, parse_date

_MOST_NUMBERS_IN_PROSE = 2
_PRINTED_HEADINGS = 3  # rows


@cache
def _spellings(key: str) -> set[str]:
    return spellings(key)


def says_remarks(heading: str) -> bool:
    return plain(heading) in _spellings("remarks")


def says_read_me(name: str) -> bool:
    return plain(name) in _spellings("read_me") or says_remarks(name)


def skip_remark_columns(ledger: Ledger, grid: Grid, header: Header, names: Names) -> None:
    for at, (row, text) in sorted(header.texts.items()):
        if at in header.targets or grid.is_spill(row, at):
            continue
        below = (line[at] for line in grid.rows[header.rows[-1] + 1 :])
        cells = [cell for cell in below if cell is not None and cell != text and not is_dash(cell)]
        if cells and (says_remarks(text) or _is_prose_column(ledger.pack, text, cells, names)):
            header.targets[at] = REMARKS
            ledger.unread.left_out.append(LeftOut("column", grid.origin(row, at), text))


def note_titles(ledger: Ledger, grid: Grid, heading: int) -> None:
    """Whatever stands above the headings, less what the plan printed there and the name of the standard."""
    planned = marker(grid.rows[0][0]) is not None
    for row in range(heading):
        cells = {at: cell for at, cell in grid.own_cells(row).items() if not (planned and row < 2 and at == 0)}
        if cells and ledger.pack.id not in cells.values():
            ledger.unread.lines.append((grid.origin(row, min(cells)), list(cells.values())))


def note_printed_sheet(ledger: Ledger, grid: Grid) -> None:
    """Such a sheet is made anew each time, but a column of the laboratory's own on it is its work."""
    for top in top_rows(grid)[:_PRINTED_HEADINGS]:
        for at in (at for at, cell in grid.own_cells(top).items() if str(cell).startswith(REMARK)):
            filled = (row for row in filled_rows(grid, top + 1) if grid.rows[row][at] is not None)
            ledger.unread.lines += [(grid.origin(row, at), [grid.rows[top][at], grid.rows[row][at]]) for row in filled]


def _is_prose_column(pack: Pack, heading: str, cells: list[Any], names: Names) -> bool:
    is_close = isinstance(names.hint(heading), Message) or plain(heading) in _fact_names(pack)
    return not (is_close or split_header(heading)[1] or any(_is_a_value(pack, cell) for cell in set(cells)))


def _is_a_value(pack: Pack, cell: Any) -> bool:
    if not isinstance(cell, str) or is_number(cell) or fold(cell) in _choices(pack):
        return True
    for parse in (parse_boolean, parse_date):
        try:
            parse(cell)
        except BadValueError:
            continue
        return True
    return False


@lru_cache(maxsize=16)
def _choices(pack: Pack) -> set[str]:
    return {one for kind in pack.kinds.values() for fact in kind.facts.values() for one in fact.spellings}


@lru_cache(maxsize=16)
def _fact_names(pack: Pack) -> set[str]:
    """Of every table: a fact put on the wrong sheet is no remark."""
    slots = [fact.slot for kind in pack.kinds.values() for fact in kind.facts.values()]
    return {plain(name) for slot in slots for name in (slot.name, *(slot.label.say(lang) for lang in LANGUAGES))}


def sheet_hint(pack: Pack, name: str) -> Wording:
    kinds = list(entered_kinds(pack.kinds[ROOT]))
    titles = (kind.declared.title.say(lang) for kind in kinds for lang in LANGUAGES)
    return suggestion(name, [*map(kind_key, kinds), READINGS, *titles])


def skip_prose_sheet(ledger: Ledger, grid: Grid) -> bool:
    """Whether a sheet that is none of the case's tables was skipped."""
    name = grid.sheet
    if name is None or _has_headings(ledger.pack, grid):
        return False
    if not says_read_me(name):
        numbers = sum(map(is_number, _cells(grid)))
        if numbers > _MOST_NUMBERS_IN_PROSE or isinstance(sheet_hint(ledger.pack, name), Message):
            return False
    ledger.unread.left_out.append(LeftOut("sheet", Origin(grid.file, sheet=name), name))
    ledger.unread.sheets.append(grid)
    return True


def _cells(grid: Grid) -> Iterator[Any]:
    return (cell for row in filled_rows(grid) for cell in grid.own_cells(row).values())


def _has_headings(pack: Pack, grid: Grid) -> bool:
    """A row of facts' names, or a fact's name with a value beside it."""
    tables = [table_names(pack, kind) for kind in entered_kinds(pack.kinds[ROOT])]

    def facts(cells: Iterable[Any]) -> int:
        return sum(any(target.kind for names in tables for target in names.meanings(cell)) for cell in cells)

    rows = [list(grid.own_cells(row).values()) for row in top_rows(grid)]
    valued = any(_is_a_value(pack, cell) for cells in rows for cell in cells)
    return any(
        (named := facts(cells)) > 1 or (named and valued and (len(cells) == 1 or _is_a_value(pack, cells[1])))
        for cells in rows
    )
