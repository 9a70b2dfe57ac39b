"""A table with its targets beside its columns, parted into sheets narrow enough to be taken in."""

import math

from anchorcheck.base.language import Lang
from anchorcheck.case.tables.conventions import APPLIES_TO, NUMBER, PLAN, TARGET
from anchorcheck.show.workbook.cells import Cell
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Filled, Table
from anchorcheck.show.workbook.draft import name_of

MOST_COLUMNS = 30


def pages_of(table: Table, lang: Lang) -> list[Table]:
    """Rows of the further sheets are tied to those of the first by their id, or else by a number."""
    units = [_with_target(filled, lang) for filled in table.columns]
    room = MOST_COLUMNS - bool(table.offered)
    if sum(map(len, units)) <= room or table.kind.declared.inside:
        return [table._replace(columns=[filled for unit in units for filled in unit])]
    tie, added = _tie(table, lang)
    first, *others = _parted(units, room - max(1, len(added)), table.leading)
    pages = [table._replace(columns=[*added, *first], frozen=table.frozen + bool(added))]
    for page, columns in enumerate(others, 2):
        rows = [row for row in range(len(table.records)) if any(_is_of_use(one.cells[row]) for one in columns)]
        kept = [Filled(column, [cells[row] for row in rows]) for column, cells in (tie, *columns)]
        pages.append(Table(table.kind, kept, [table.records[row] for row in rows], 1, set(), page=page))
    return pages


def _with_target(filled: Filled, lang: Lang) -> list[Filled]:
    if not any(cell.target for cell in filled.cells):
        return [filled]
    targets = [Cell(cell.target or None, "unused" if cell.look == "unused" else "target") for cell in filled.cells]
    return [filled, Filled(Column(TARGET, word(lang, "target")), targets)]


def _tie(table: Table, lang: Lang) -> tuple[Filled, list[Filled]]:
    """The column that every sheet repeats, and those that the first needs for it."""
    by_key = {filled.column.key: filled for filled in table.columns}
    if NUMBER in by_key:
        return by_key[NUMBER], []
    if "id" in by_key and all(map(name_of, table.records)):
        column, cells = by_key["id"]
        column = column._replace(
            refers_to=table.kind.name, hint=word(lang, "hint_parent", sheet=table.kind.declared.title)
        )
        return Filled(column, [Cell(cell.value, "printed") for cell in cells]), []
    numbers = [Cell(number, "printed") for number in range(1, len(table.records) + 1)]
    added = [Filled(Column(NUMBER, word(lang, "number"), "number"), numbers)]
    if PLAN not in by_key and not any(fact.declared.required for fact in table.kind.facts.values()):
        # All the facts of a row might stand on the further sheets.
        added.append(Filled(Column(PLAN, word(lang, "plan")), [Cell(word(lang, "entered"), "printed")] * len(numbers)))
    return added[0], added


def _parted(units: list[list[Filled]], room: int, leading: int) -> list[list[Filled]]:
    """About equally, except that the first sheet takes as many of the leading columns as it can."""
    closing = [filled for unit in units for filled in unit if filled.column.key == APPLIES_TO]
    room -= len(closing)
    total = sum(map(len, units))
    even = math.ceil(total / math.ceil(total / (room - 1)))  # a column and its target are never parted
    pages: list[list[Filled]] = [[]]
    for at, unit in enumerate(unit for unit in units if unit[0].column.key != APPLIES_TO):
        if len(pages[-1]) + len(unit) > room or (len(pages[-1]) >= even and at >= leading):
            pages.append([])
        pages[-1] += unit
    return [pages[0] + closing, *pages[1:]]


def _is_of_use(cell: Cell) -> bool:
    return cell.look != "unused" or cell.value is not None
