"""Finds a table's header among its titles: a row of names, and any rows of other names and units beside it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, takewhile
from typing import Any

from anchorcheck.base.problems import refusal, refusing
from anchorcheck.base.units import Unit
from anchorcheck.case.tables.names import REMARKS, Meanings, Names, Target, best, unit_in_cell, unit_in_heading
from anchorcheck.read.grid import Grid
from anchorcheck.read.headers import bare_unit, split_header, units_spoken_of
from anchorcheck.read.scalars import split_number

_SEARCHED_ROWS = 100
_SEARCHED_CELLS = 20_000
_TALLEST = 4


@dataclass
class Header:
    rows: list[int]  # in order
    targets: dict[int, Target] = field(default_factory=dict)  # by column
    units: dict[int, Unit] = field(default_factory=dict)
    texts: dict[int, tuple[int, str]] = field(default_factory=dict)  # by column: a row of the header, and its text


def filled_rows(grid: Grid, start: int = 0) -> Iterator[int]:
    width = len(grid.rows[0])
    return (row for row in range(start, len(grid.rows)) if grid.rows[row].count(None) < width)


def top_rows(grid: Grid) -> list[int]:
    """Those among which a header is looked for."""
    return list(islice(filled_rows(grid), min(_SEARCHED_ROWS, _SEARCHED_CELLS // len(grid.rows[0]))))


def is_number(cell: Any) -> bool:
    return bool(split_number(cell)) if isinstance(cell, str) else type(cell) in (int, float)


def find_header(grid: Grid, names: Names, own: str) -> Header | None:
    """`own` is the kind that the table is meant for."""
    searched = top_rows(grid)
    main = _main_row(grid, names, searched)
    if main is None:
        return None
    finder = _Finder(grid, names, own, searched[main])
    above, below = searched[max(0, main - _TALLEST) : main][::-1], searched[main + 1 : main + 1 + _TALLEST]
    for row in below:
        if not (finder.take_units(row) or finder.take_names(row, agreeing=0)):
            break
    for row in above:
        if not (finder.take_units(row) or finder.take_names(row, agreeing=1)):
            finder.over = row if row + 1 in finder.rows else None
            break
    return finder.header()


def _main_row(grid: Grid, names: Names, searched: list[int]) -> int | None:
    """The first row that is mostly names; else the one with the most."""
    scores = []
    for position, row in enumerate(searched):
        cells = [cell for at, cell in grid.cells(row).items() if not grid.is_spill(row, at)]
        found = [meanings for meanings in map(names.meanings, cells) if any(target.kind for target in meanings)]
        known = sum(bool(names.meanings(cell)) for cell in cells)
        if found and known > 1 and 2 * known > len(cells) and not any(map(is_number, cells)):
            return position
        if found or (known and len(cells) > 1 and not any(map(is_number, cells))):  # or "No." among unknown names
            scores.append((bool(found), known, -len(cells), -position))
    return -max(scores)[-1] if scores else None


class _Finder:
    def __init__(self, grid: Grid, names: Names, own: str, main: int) -> None:
        self.grid, self.names, self.own = grid, names, own
        self.rows = [main]
        self.unit_rows: list[int] = []
        self.over: int | None = None  # a row of wider headings, as "Load, N" over several columns
        self.meanings = self._meanings(main)

    def take_units(self, row: int) -> bool:
        cells = self.grid.own_cells(row)
        if self.unit_rows or any(map(is_number, cells.values())):
            return False
        found = False
        for column, cell in cells.items():
            for target in best(self.meanings.get(column, {}), self.own)[:1]:
                unit = bare_unit(cell, target.unit.measures if target.unit else None) if target.is_numeric else None
                # Facts named c, s or h look like units, so a row with any other name in it is a row of names.
                names_it = target in self.names.meanings(cell)
                if names_it and unit is None:
                    return False
                found |= bool(unit and (target.takes(unit) or not names_it))
        self.unit_rows += [row] * found
        return found

    def take_names(self, row: int, agreeing: int) -> bool:
        cells, found = self.grid.own_cells(row), self._meanings(row)
        shared = [column for column in found if column in self.meanings]
        clashes = [column for column in shared if not self._common(column, found[column])]
        agreed = sum(column not in clashes and REMARKS not in found[column] for column in shared)
        if any(map(is_number, cells.values())) or agreed < agreeing:
            return False
        if clashes and agreed > 1 and agreed >= len(clashes):
            texts = [self.grid.rows[at][clashes[0]] for at in (self.rows[0], row)]
            raise refusal(self.grid.origin(row, clashes[0]), "case.headings_disagree", first=texts[0], second=texts[1])
        if not agreed and any(REMARKS in found[column] for column in shared):  # a comment, not a column's heading
            return False
        if clashes or (agreed < 2 and not agreeing and 2 * len(found) <= len(cells)):
            return False
        for column, meanings in found.items():
            self.meanings[column] = self._common(column, meanings) if column in self.meanings else meanings
        self.rows.append(row)
        return True

    def header(self) -> Header:
        header = Header(sorted(self.rows + self.unit_rows))
        for row in reversed(self.rows):
            header.texts |= {at: (row, str(cell)) for at, cell in self.grid.cells(row).items()}
        for column, meanings in sorted(self.meanings.items()):
            target, *rivals = best(meanings, self.own)
            row, text = header.texts[column]
            if rivals := [one for one in rivals if one.name != target.name or one.part != target.part]:
                names = [one.name for one in (target, *rivals)]
                raise refusal(self.grid.origin(row, column), "case.ambiguous_column", text=text, names=names)
            header.targets[column] = target
            if unit := self._unit(column, target):
                header.units[column] = unit
        self._refuse_unit_in_title(header)
        return header

    def _refuse_unit_in_title(self, header: Header) -> None:
        """ "Loads in kgf" above the table must not leave a bare column to be read in its own unit."""
        bare = [target for at, target in header.targets.items() if target.unit and at not in header.units]
        for row in takewhile(lambda row: row < header.rows[0], filled_rows(self.grid)) if bare else ():
            for column, cell in self.grid.own_cells(row).items():
                for unit in units_spoken_of(cell):
                    for target in (one for one in bare if one.takes(unit) and one.unit != unit):
                        origin = self.grid.origin(row, column)
                        raise refusal(origin, "case.unit_in_title", unit=unit, key=target.label, own=target.unit)

    def _unit(self, column: int, target: Target) -> Unit | None:
        stated: Unit | None = None
        for row in sorted(self.rows + self.unit_rows):
            origin = self.grid.origin(row, column)
            read = unit_in_cell if row in self.unit_rows and (row, column) not in self.grid.copies else unit_in_heading
            with refusing(origin):
                unit = read(self.grid.rows[row][column], target)
            if unit and stated and unit != stated:
                raise refusal(origin, "case.units_disagree", key=target.label, first=stated, second=unit)
            stated = stated or unit
        if stated is None and self.over is not None and isinstance(wider := self.grid.rows[self.over][column], str):
            unit = split_header(wider)[1]
            return unit if unit and target.takes(unit) else None
        return stated

    def _meanings(self, row: int) -> dict[int, Meanings]:
        return {at: found for at, cell in enumerate(self.grid.rows[row]) if (found := self.names.meanings(cell))}

    def _common(self, column: int, found: Meanings) -> Meanings:
        known = self.meanings[column]
        if REMARKS in known or REMARKS in found:
            return {REMARKS: 0}
        return {target: min(rank, known[target]) for target, rank in found.items() if target in known}
