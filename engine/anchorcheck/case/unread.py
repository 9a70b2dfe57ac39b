"""What a case's tables hold beside its facts. None of it is judged, and none of it may vanish in silence."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from anchorcheck.base.problems import Origin
from anchorcheck.base.spelling import fold

if TYPE_CHECKING:
    from anchorcheck.read.grid import Grid


class LeftOut(NamedTuple):
    """Skipped by our own judgement, not at the user's wish, and so listed in the result."""

    what: Literal["row", "column", "sheet", "file", "curves"]
    origin: Origin
    text: str


class OwnCell(NamedTuple):
    """A cell in one of the laboratory's own columns."""

    heading: str
    value: Any
    origin: Origin
    line: Origin  # that of the record made from its row
    row: tuple[str, ...]  # the table's kind and what names the row, which holds even while the row is blank


class Shared(NamedTuple):
    """A value typed once for the subjects that its row names. It waits there for those not yet begun."""

    kind: str
    key: str  # a fact of theirs, or a part of one: "curves.load"
    value: Any  # in engine units
    origin: Origin
    ids: tuple[str, ...]
    scope: str  # what the plan called these subjects; empty on a row of the user's own
    is_on_its_row: bool = False  # the value is an id, and the row is that of the subject which it names


@dataclass(eq=False, repr=False)
class Unread:
    """All that one case holds of these."""

    left_out: list[LeftOut] = field(default_factory=list)
    headings: list[tuple[str, str]] = field(default_factory=list)  # of own columns, each with its table's kind
    cells: list[OwnCell] = field(default_factory=list)
    lines: list[tuple[Origin, list[Any]]] = field(default_factory=list)  # summaries, and rows that start with "#"
    sheets: list["Grid"] = field(default_factory=list)
    shared: list[Shared] = field(default_factory=list)
    folders: dict[str, str] = field(default_factory=dict)  # by a subject's folded id: where its curves are expected

    def values(self) -> list[tuple[Origin, Any]]:
        found = [(cell.origin, cell.value) for cell in self.cells]
        found += [(origin, value) for origin, values in self.lines for value in values]
        for one in (one for one in self.shared if not one.is_on_its_row):
            value = f"{one.value:.12g}" if isinstance(one.value, float) else one.value
            found.append((one.origin, f"{one.key} {value}"))
        for grid in self.sheets:
            for row in range(len(grid.rows)):
                found += [(grid.origin(row, at), value) for at, value in grid.own_cells(row).items()]
        return found


def row_name(kind: str, *cells: object) -> tuple[str, ...]:
    """By an id, the row's own or its parent's, and by its number."""
    return kind, *("" if cell is None else fold(str(cell)) for cell in cells)
