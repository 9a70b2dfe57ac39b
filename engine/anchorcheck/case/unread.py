"""What a case's tables hold beside its facts. None of it is judged, and none of it may vanish in silence."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from anchorcheck.base.problems import Origin
from anchorcheck.base.spelling import fold
from anchorcheck.read.grid import Grid


class LeftOut(NamedTuple):
    """Skipped by our own judgement, not at the user's wish, and so listed in the result."""

    what: Literal["row", "column", "sheet", "file"]
    origin: Origin
    text: str


class OwnCell(NamedTuple):
    """A cell in one of the laboratory's own columns."""

    heading: str
    value: Any
    origin: Origin
    line: Origin  # that of the record made from its row
    row: tuple[str, ...]  # the table's kind and what names the row, which holds even while the row is blank


@dataclass
class Unread:
    left_out: list[LeftOut] = field(default_factory=list)
    headings: list[tuple[str, str]] = field(default_factory=list)  # of own columns, each with its table's kind
    cells: list[OwnCell] = field(default_factory=list)
    lines: list[tuple[Origin, list[Any]]] = field(default_factory=list)  # summaries, and rows that start with "#"
    sheets: list[Grid] = field(default_factory=list)

    def values(self) -> list[tuple[Origin, Any]]:
        found = [(cell.origin, cell.value) for cell in self.cells]
        found += [(origin, value) for origin, values in self.lines for value in values]
        for grid in self.sheets:
            for row in range(len(grid.rows)):
                found += [(grid.origin(row, at), value) for at, value in grid.own_cells(row).items()]
        return found


def row_name(kind: str, *cells: object) -> tuple[str, ...]:
    """By an id, the row's own or its parent's, and by its number."""
    return kind, *("" if cell is None else fold(str(cell)) for cell in cells)
