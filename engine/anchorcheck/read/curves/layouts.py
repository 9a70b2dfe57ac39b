"""The columns of a file, for somebody to choose from. Files of one layout share that choice."""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import Unit
from anchorcheck.read.curves.blocks import Block
from anchorcheck.read.curves.columns import KNOWN_WORDS, LOAD, Column, Role, candidates, choice_of, split_choice
from anchorcheck.read.curves.json_tables import is_json, json_grids
from anchorcheck.read.curves.numbers import suffix_unit
from anchorcheck.read.curves.rows import is_number
from anchorcheck.read.curves.scanner import Wanted
from anchorcheck.read.curves.tables import scan, tables_in
from anchorcheck.read.delimited import batches, curve_delimiter
from anchorcheck.read.grid import Grid
from anchorcheck.read.grids import read_content
from anchorcheck.read.scalars import shown
from anchorcheck.read.source import Sources

_SAMPLES = 3
_GLANCE = 6  # cells, to tell a row of numbers by


class Picked(NamedTuple):
    """For the load, or for the displacement."""

    places: tuple[int, ...] = ()
    unit: str = ""  # of those columns that have none


class Layout(NamedTuple):
    columns: list[Column]
    is_paired: bool  # several specimens stand side by side

    @property
    def key(self) -> Hashable:
        return tuple((column.place, fold(column.header), column.under) for column in self.columns)

    def unit_of(self, column: Column, role: Role) -> Unit | None:
        return column.split(role, chosen=True)[1] or suffix_unit(column.first, role)

    def offered(self, role: Role) -> list[Column]:
        """Not those in a unit of something else. Side by side, one heading stands for all the specimens."""
        units = ((column, self.unit_of(column, role)) for column in self.columns)
        fitting = [column for column, unit in units if unit is None or unit.measures == role.measures]
        headers = [column.header for column in fitting]
        return [one for at, one in enumerate(fitting) if not (self.is_paired and one.header in headers[:at])]

    def found(self, role: Role) -> Picked:
        """What the reader takes by itself."""
        fitting = candidates(self.columns, role, None)
        return Picked((fitting[0].place,)) if len(fitting) == 1 or (fitting and self.is_paired) else Picked()

    def at(self, places: Sequence[int]) -> list[Column]:
        return [column for column in self.columns if column.place in places]

    def lacks_unit(self, picked: Picked, role: Role) -> bool:
        return any(self.unit_of(column, role) is None for column in self.at(picked.places))

    def is_settled(self, picked: Picked, role: Role) -> bool:
        return bool(picked.places) and bool(picked.unit or not self.lacks_unit(picked, role))

    def written(self, picked: Picked, role: Role) -> tuple[str, ...]:
        """As a case names these columns; nothing where the reader needs no telling."""
        if picked.places == self.found(role).places and not self.lacks_unit(picked, role):
            return ()
        names = ((one, (self.is_paired and one.header) or choice_of(one, self.columns, role)) for one in self.columns)
        return tuple(
            name if self.unit_of(column, role) else f"{name}, {picked.unit}"
            for column, name in names
            if column.place in picked.places
        )

    def picked_by(self, written: Sequence[str], role: Role) -> Picked:
        """The reverse of `written`."""
        columns = [column for name in written for column in candidates(self.columns, role, name)[:1]]
        units = [unit.en for name in written if (unit := split_choice(name, role)[1])]
        picked = Picked(tuple(column.place for column in columns))
        return picked._replace(unit=units[0]) if units and self.lacks_unit(picked, role) else picked


def layout_of(sources: Sources, name: str) -> Layout:
    """Raises InputError where the file has no table of numbers."""
    content = _content(sources, name)
    blocks = scan(content, name, Wanted(None, None))
    if not any(block.load_columns or block.displacement_columns or _is_heading(block) for block in blocks):
        blocks = scan(content, name, Wanted("1", "2", headless=True)) or blocks
    if not (blocks := [block for block in blocks if len(block.columns) > 1]):
        raise refusal(Origin(name), "attach.no_table")
    block = max(reversed(blocks), key=lambda one: (len(one.lines), bool(one.load_columns or one.displacement_columns)))
    return Layout(block.columns, bool(block.pairs))


def samples_of(sources: Sources, name: str, layout: Layout) -> dict[int, list[str]]:
    """By place: a few values from along each column, by which to know it. The first are all near zero."""
    content = _content(sources, name)
    rows: list[list[Any]] = []
    with suppress(InputError):
        if isinstance(content, str):
            rows = [row for _, some in batches(content, curve_delimiter(content), name) for row in some]
        else:
            rows = max((grid.rows for grid in content), key=len)
    rows = [row for row in rows if sum(map(is_number, row[:_GLANCE])) > 1]
    taken = [rows[len(rows) * at // (_SAMPLES + 1)] for at in range(1, _SAMPLES + 1)] if rows else []
    return {one.place: [shown(row[one.place]) for row in taken if one.place < len(row)] for one in layout.columns}


def part_labels(sources: Sources, name: str, load: str | None, displacement: str | None, count: int) -> list[str]:
    """What a file calls each of its `count` curves: by sheet, or by the heading of the load. Empty where nothing."""
    try:
        tables = tables_in(_content(sources, name), name, load, displacement)
    except InputError:
        tables = []
    sheets = [table.origin.sheet or "" for table in tables]
    headings = [table.load_columns[0].split(LOAD, chosen=True)[0] for table in tables]
    return next((some for some in (sheets, headings) if len(some) == count and len(set(some)) > 1), [""] * count)


def _is_heading(block: Block) -> bool:
    """A line of a preamble does not name every column."""
    return len(block.columns) >= len([cell for cell in block.first if cell not in (None, "")])


def _content(sources: Sources, name: str) -> str | list[Grid]:
    content = read_content(sources, sources.locate(name, None), KNOWN_WORDS, None)
    return json_grids(content, name) if isinstance(content, str) and is_json(content) else content
