"""Colours that follow the typing: red for a breach of a limit, and yellow for what an answer has made needed."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.advise.entry.guidance import Entry
from anchorcheck.advise.entry.limits import Limit
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import TOLERANCE
from anchorcheck.base.units import in_unit
from anchorcheck.read.grid import column_letters
from anchorcheck.render.workbook import Sheet
from anchorcheck.show.workbook.cells import Cell, Trigger
from anchorcheck.show.workbook.columns import Column, word

_ROW = "\0"  # stands for the row in a formula that several rows share


class Stretch(NamedTuple):
    """Cells of one fact, one under another."""

    sheet: Sheet
    column: Column
    place: int
    cells: dict[int, Cell]  # by row
    unit_cell: str  # where its unit is shown, and may be changed
    rows: Sequence[int] = ()  # of a table: all that a row may be sorted or copied to


class Highlights:
    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self.stretches: list[Stretch] = []

    def draw(self) -> None:
        """Once every sheet is laid out, since an answer may stand on any."""
        places = {
            cell.entry: (one.sheet, row, one.place)
            for one in self.stretches
            for row, cell in one.cells.items()
            if cell.entry
        }
        for stretch in self.stretches:
            rules = [
                (row, rule) for row, cell in stretch.cells.items() for rule in self._rules(stretch, row, cell, places)
            ]
            for (formula, look, finds_rows), found in grouped(rules, lambda one: one[1]).items():
                rows = stretch.rows if finds_rows else [row for row, _ in found]
                stretch.sheet.highlight(stretch.place, rows, formula.replace(_ROW, str(rows[0])), look)

    def _rules(
        self, stretch: Stretch, row: int, cell: Cell, places: dict[Entry, tuple[Sheet, int, int]]
    ) -> Iterator[tuple[str, str, bool]]:
        """Each is a formula, a look, and whether it finds its own rows by the target beside them."""

        def holds(trigger: Trigger) -> str:
            sheet, top, left = places[trigger.entry]
            answer = _beside(left) if sheet is stretch.sheet and top == row else sheet.name_cell(top, left)
            return f"OR({','.join(f'{answer}={_quoted(one)}' for one in trigger.answers)})"

        for limit, trigger in cell.limits:
            if limit.is_pending or (trigger and trigger.entry not in places):
                continue
            finds_rows = bool(stretch.rows and cell.target and not trigger)
            tests = [*self._breach(stretch, limit), *([holds(trigger)] if trigger else ())]
            tests += [f"{_beside(stretch.place + 1)}={_quoted(cell.target)}"] * finds_rows
            yield f"AND({','.join(tests)})", "breach", finds_rows
        if cell.turns and cell.turns[0].entry in places:
            yield holds(cell.turns[0]), cell.turns[1], False

    def _breach(self, stretch: Stretch, limit: Limit) -> Iterator[str]:
        own, fact = _beside(stretch.place), stretch.column.fact
        assert fact is not None
        if limit.answer is not None:
            yield f"{own}={_quoted(word(self.lang, 'no' if limit.answer else 'yes'))}"
            return
        beyond = []
        for bound, is_met, sign, outwards in (
            (limit.low, limit.low_is_met, "<", -1),
            (limit.high, limit.high_is_met, ">", 1),
        ):
            if bound is not None:
                number = in_unit(bound, fact.slot.type.unit)
                slack = abs(number) * TOLERANCE * (outwards if is_met else -outwards)
                beyond.append(f"{own}{sign}{'' if is_met else '='}{number + slack:.14G}")
        yield f"ISNUMBER({own})"
        yield f"OR({','.join(beyond)})"
        if stretch.column.unit:
            yield f"{stretch.unit_cell}={_quoted(stretch.column.unit)}"


def cell_address(row: int, place: int) -> str:
    return f"${column_letters(place - 1)}${row}"


def _beside(place: int) -> str:
    return f"${column_letters(place - 1)}{_ROW}"


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
