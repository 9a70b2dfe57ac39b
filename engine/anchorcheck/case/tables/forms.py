"""A sheet with one fact a row: its name, its value, and perhaps its unit."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from anchorcheck.base.language import LANGUAGES
from anchorcheck.base.problems import BadValueError
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import APPLIES_TO, REMARK, SCOPE, TARGET, is_form, plain, spellings
from anchorcheck.case.tables.header import filled_rows, top_rows
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import (
    FORMAT,
    REMARKS,
    STANDARD,
    Meanings,
    Names,
    Target,
    best,
    unit_in_cell,
    unit_in_heading,
)
from anchorcheck.case.tables.remarks import note_titles, says_remarks
from anchorcheck.case.tables.values import is_blank, is_typed_over_target, tree_value
from anchorcheck.case.unread import LeftOut, OwnCell, row_name
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.read.grid import Grid, column_letters
from anchorcheck.read.headers import bare_unit
from anchorcheck.read.scalars import comma_if_shown, is_dash, shown


class Layout(NamedTuple):
    start: int
    names: list[int]
    value: int
    unit: int | None
    remarks: list[int]
    own: tuple[int, ...] = ()  # those of the remarks that the plan did not print
    marks: tuple[tuple[str, int], ...] = ()  # those that it did print, each with its key


class FormLine(NamedTuple):
    target: Target
    given: Given
    marks: dict[str, Given]


@lru_cache(maxsize=64)
def form_names(kind: Kind) -> Names:
    names = Names()
    names.add_kind(kind, kind.facts.values())
    for target in (STANDARD, FORMAT) if kind.name == ROOT else ():
        names.add_word(target, target.name, target.name)
    return names


def attestation_names(pack: Pack) -> Names:
    names = Names()
    for kind in (kind for kind in pack.kinds[ROOT].children.values() if is_form(pack, kind)):
        names.add_kind(kind, (fact for fact in kind.facts.values() if fact.slot.type.name == "boolean"))
    return names


def reading_names(pack: Pack) -> Names:
    names = Names()
    for name, reading in pack.readings.items():
        titles = [(2, reading.declared.title.say(lang)) for lang in LANGUAGES]
        names.add(Target("readings", name), [name], titles)
    return names


def form_layout(grid: Grid, names: Names) -> Layout | None:
    """None where the names run along a row, as in a table."""
    words = {word: spellings(word) for word in ("fact", "key", "value", "unit", "hint")}
    words |= {key: spellings(key.removeprefix(REMARK)) for key in (TARGET, SCOPE, APPLIES_TO)}
    rows = top_rows(grid)
    for row in rows:
        texts = {at: cell for at, cell in enumerate(grid.rows[row]) if isinstance(cell, str)}
        found = {word: [at for at, text in texts.items() if plain(text) in words[word]] for word in words}
        if found["value"] and len(texts) > 1:
            own = tuple(at for at, text in texts.items() if text.startswith(REMARK) or says_remarks(text))
            marks = tuple((key, at) for key in (TARGET, SCOPE, APPLIES_TO) for at in found[key] if at not in own)
            remarks = [*found["hint"], *own, *(at for at, text in texts.items() if text == "№")]
            remarks += [at for _, at in marks]
            others = [at for at in texts if at < found["value"][0] and at not in remarks + found["unit"]]
            naming = found["fact"] + found["key"] or others
            return Layout(row + 1, naming, found["value"][0], next(iter(found["unit"]), None), remarks, own, marks)
    named = [[at for at, cell in enumerate(grid.rows[row]) if names.meanings(cell)] for row in rows]
    first = next((columns[0] for columns in named if columns), 0)
    if max(map(len, named)) > sum(first in columns for columns in named):
        return None
    return Layout(0, [first], first + 1, first + 2, [])


def read_form(ledger: Ledger, grid: Grid, layout: Layout, names: Names, own: str) -> Iterator[FormLine]:
    lines = []
    note_titles(ledger, grid, layout.start - 1)
    headings = _own_headings(ledger, grid, layout, own)
    for row in filled_rows(grid, layout.start):
        cells = {at: cell for at, cell in grid.cells(row).items() if not grid.is_spill(row, at)}
        _note_unread(ledger, grid, row, cells, layout, headings, names, own)
        for at in (at for key, at in layout.marks if key == TARGET and at in cells and is_typed_over_target(cells[at])):
            ledger.report(grid.origin(row, at), "case.stray_cell", value=shown(cells[at]), column=column_letters(at))
        if (target := _target(ledger, grid, row, cells, layout, names, own)) and target != REMARKS:
            lines.append((row, target, cells))
    numbers = (cells[layout.value] for _, target, cells in lines if target.is_numeric)
    decimal = comma_if_shown(numbers)
    for row, target, cells in lines:
        origin = grid.origin(row, layout.value)
        if row in grid.hidden_rows:
            ledger.report(origin, "case.hidden_row")
        try:
            units = [unit_in_heading(cells.get(at), target) for at in layout.names]
            units.append(None if layout.unit is None else unit_in_cell(cells.get(layout.unit), target))
            unit = next(filter(None, units), None)
            if other := next((one for one in units if one and one != unit), None):
                raise BadValueError("case.units_disagree", key=target.label, first=unit, second=other)
            marks = {key: Given(cells[at], grid.origin(row, at)) for key, at in layout.marks if at in cells}
            yield FormLine(target, Given(tree_value(cells[layout.value], target, unit, decimal), origin), marks)
        except BadValueError as error:
            ledger.report(origin, "case.bad_fact", key=target.label, cause=error.message)


def _own_headings(ledger: Ledger, grid: Grid, layout: Layout, kind: str) -> dict[int, str]:
    headings = {at: str(grid.rows[layout.start - 1][at]) for at in layout.own}
    for at, heading in headings.items():
        ledger.unread.headings.append((kind, heading))
        if not heading.startswith(REMARK):
            ledger.unread.left_out.append(LeftOut("column", grid.origin(layout.start - 1, at), heading))
    return headings


def _note_unread(
    ledger: Ledger,
    grid: Grid,
    row: int,
    cells: dict[int, Any],
    layout: Layout,
    headings: dict[int, str],
    names: Names,
    kind: str,
) -> None:
    meant = [target for at in reversed(layout.names) for target in names.meanings(cells.get(at))]
    if REMARKS in meant:
        ledger.unread.lines.append((grid.origin(row, min(cells)), list(cells.values())))
        return
    fact = ".".join(filter(None, (meant[0].name, meant[0].part))) if meant else None
    subjects = (cells.get(at) for key, at in layout.marks if key == APPLIES_TO)
    name = row_name((meant and meant[0].kind) or kind, fact, *subjects)
    for at in headings.keys() & cells.keys():
        ledger.unread.cells.append(OwnCell(headings[at], cells[at], grid.origin(row, at), grid.origin(row, at), name))


def _target(
    ledger: Ledger, grid: Grid, row: int, cells: dict[int, Any], layout: Layout, names: Names, own: str
) -> Target | None:
    """The fact that the row gives a value to, if it gives any."""
    texts = [cells[at] for at in layout.names if at in cells]
    found = [meanings for meanings in map(names.meanings, texts) if meanings]
    if any(REMARKS in meanings for meanings in found):
        return None
    origin = grid.origin(row, next((at for at in layout.names if at in cells), layout.value))
    strays = [at for at in cells if at not in (*layout.names, layout.value, layout.unit, *layout.remarks)]
    if strays and (found or layout.start):
        column = column_letters(strays[0])
        ledger.report(grid.origin(row, strays[0]), "case.stray_cell", value=shown(cells[strays[0]]), column=column)
    if layout.value not in cells:
        beside = cells.get(layout.unit) if found and layout.unit is not None else None
        if beside is not None and not _is_unit(beside, found[0]):  # a value typed one cell too far
            place, column = grid.origin(row, layout.unit), column_letters(layout.unit or 0)
            ledger.report(place, "case.stray_cell", value=shown(beside), column=column)
        return None
    if not found:
        text = texts[0] if texts else ""
        ledger.report(origin, "case.unknown_row", text=shown(text), hint=names.hint(text))
        return None
    common: Meanings = {
        target: min(one[target] for one in found) for target in found[0] if all(target in one for one in found)
    }
    if not common:
        ledger.report(origin, "case.headings_disagree", first=texts[0], second=texts[-1])
        return None
    target, *rivals = best(common, own)
    if rivals:
        ledger.report(origin, "case.ambiguous_column", text=texts[0], names=[one.name for one in (target, *rivals)])
        return None
    return None if is_blank(cells[layout.value], target) else target


def _is_unit(cell: Any, meanings: Meanings) -> bool:
    return is_dash(cell) or any(bare_unit(cell, target.unit.measures if target.unit else None) for target in meanings)
