"""A table of raw cells that remembers where each stood. Rows and columns count from 0."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits

Place = tuple[int, int]


class Span(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Grid:
    """Rows of equal length. A cell is None, trimmed text, a number, a boolean, a date or time, or a `BadCell`."""

    file: str
    sheet: str | None  # None in a text file
    rows: list[list[Any]]
    hidden: bool = False
    lines: Sequence[int] = ()  # in a text file, the line on which each row starts
    copies: dict[Place, Place] = field(default_factory=dict)  # a cell of a merged range: the range's first cell
    summaries: set[Place] = field(default_factory=set)  # cells whose formula sums up those above them
    hidden_rows: set[int] = field(default_factory=set)  # hidden by hand, not by a filter

    def origin(self, row: int, column: int | None = None) -> Origin:
        if self.sheet is None:
            return Origin(self.file, self.lines[row] if row < len(self.lines) else None)
        return cell_origin(self.file, self.sheet, row, column or 0)

    def cells(self, row: int) -> dict[int, Any]:
        """Those that hold anything, by column."""
        return {at: cell for at, cell in enumerate(self.rows[row]) if cell is not None}

    def own_cells(self, row: int) -> dict[int, Any]:
        """Less the copies that merged ranges make."""
        cells = self.cells(row)
        return {at: cell for at, cell in cells.items() if (row, at) not in self.copies} if self.copies else cells

    def is_spill(self, row: int, column: int) -> bool:
        """Whether the cell only continues one merged with it from the left."""
        return self.copies.get((row, column), (row, column))[1] != column


def cell_origin(file: str, sheet: str, row: int, column: int) -> Origin:
    return Origin(file, sheet=sheet, cell=f"{column_letters(column)}{row + 1}")


def column_letters(column: int) -> str:
    higher, last = divmod(column, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + last)


def check_extent(rows: int, columns: int, origin: Origin, used: int = 0) -> None:
    """Refuses a table before room is made for it. `used` counts the cells of earlier sheets."""
    if rows > limits.ROWS or columns > limits.COLUMNS or used + rows * columns > limits.CELLS:
        raise refusal(origin, "read.table_too_large", rows=limits.ROWS, columns=limits.COLUMNS, cells=limits.CELLS)


def tidy(cell: object) -> object:
    if type(cell) is float:
        return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
    return cell.strip() or None if type(cell) is str else cell


def squared(rows: list[list[Any]]) -> list[list[Any]]:
    """Drops the empty rows at the end and pads the rest to one length, in place."""
    while rows and rows[-1].count(None) == len(rows[-1]):
        rows.pop()
    width = max(map(len, rows), default=0)
    for row in rows:
        if len(row) < width:
            row.extend([None] * (width - len(row)))
    return rows


def sheet_grid(file: str, sheet: str, rows: list[list[Any]], merges: Iterable[Span], hidden: bool) -> Grid:
    grid = Grid(file, sheet, squared(rows), hidden=hidden)
    merged = 0
    for top, left, bottom, right in merges:
        if top >= len(rows) or left >= len(rows[0]) or (value := rows[top][left]) is None:
            continue
        down, across = range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, len(rows[0])))
        merged += len(down) * len(across)
        if merged > limits.MERGED_CELLS:
            raise refusal(grid.origin(top, left), "read.too_many_merged", limit=limits.MERGED_CELLS)
        for row in down:
            for column in across:
                if (row, column) != (top, left):
                    rows[row][column] = value  # also over a value that the merge hides from the user
                    grid.copies[row, column] = (top, left)
    return grid
