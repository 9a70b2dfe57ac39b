"""Finds the tables of points among the preambles, summaries and footers of a machine's export."""

import re
from collections import deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from anchorcheck.base.problems import refusal
from anchorcheck.read import limits
from anchorcheck.read.curves.blocks import Block, Locator
from anchorcheck.read.curves.columns import (
    DISPLACEMENT,
    LOAD,
    Column,
    candidates,
    headings,
    is_units,
    side_by_side,
)
from anchorcheck.read.curves.rows import (
    LETTER,
    LOST_VALUE,
    SUMMARY,
    Row,
    could_be_heading,
    is_empty,
    is_label,
    is_lost,
    is_number,
    is_numeric,
    is_summary,
    may_name_channels,
    rejoined,
    texts,
)
from anchorcheck.read.delimited import SPACES
from anchorcheck.read.scalars import shown

_NOT_A_NUMBER = re.compile(r"\t(?! *-?[0-9])")
_HEADER_ROWS = 50
_ONE_BY_ONE = 32
_FEWEST_UNREAD = 3  # fewer rows with a load alone may be a summary


class Wanted(NamedTuple):
    load: str | None  # the case's choice of a column
    displacement: str | None
    pair: int = 0  # which, of the specimens that stand side by side
    headless: bool = False  # the columns are known by their numbers alone


class Scanner:
    """Reads the rows of one text or sheet. A row that is not a point ends the points, or is an error."""

    def __init__(self, locate: Locator, delimiter: str | None, wanted: Wanted) -> None:
        self.locate, self.delimiter, self.wanted = locate, delimiter, wanted
        self.blocks: list[Block] = []
        self._above: deque[list[str]] = deque(maxlen=_HEADER_ROWS)
        self._above_line = self._text_cells = self._headings = 0
        self._break: tuple[int, Row] | None = None  # the first row after the points that is not one
        self._stray: tuple[int, Row] | None = None  # the first row under the heading that holds a number
        self._numbered: list[str] = []  # the last row, if it would be a heading but for channels named by numbers
        self._unread: tuple[int, Row] | None = None  # the first point with a load alone
        self._unit_labels: list[str] = []
        self._block: Block | None = None
        self._places = (0, 0)
        self._width = self._numbers_end = 0
        self._labelled = False

    def scan(self, batches: Iterable[tuple[Sequence[int], Sequence[Row]]]) -> list[Block]:
        """Takes the rows in batches, each with the numbers of its lines."""
        self._take(batches)
        self._close()
        return self.blocks

    def _take(self, batches: Iterable[tuple[Sequence[int], Sequence[Row]]]) -> None:
        for lines, rows in batches:
            if self._take_points(lines, rows) or self._is_other_table(rows):
                continue
            if len(rows) > _ONE_BY_ONE:  # most of the batch around a heading or a footer is still points
                half = len(rows) // 2
                self._take([(lines[:half], rows[:half]), (lines[half:], rows[half:])])
            else:
                for line, row in zip(lines, rows, strict=True):
                    self._consider(line, row)

    def _take_points(self, lines: Sequence[int], rows: Sequence[Row]) -> bool:
        """Takes a whole batch at once if it holds nothing but points, as nearly all of a long record does."""
        block = self._block
        if block is None or self._break or self._unread or set(map(len, rows)) != {self._width}:
            return False
        columns = list(zip(*rows, strict=True))
        for place, cells in enumerate(columns):
            if self.delimiter is None:
                kinds = set(map(type, cells))
                if kinds <= {int, float} or (place not in self._places and str not in kinds):
                    continue
                if kinds != {str}:
                    return False
            text = "\t" + "\t".join(cells)
            if _NOT_A_NUMBER.search(text) and (
                place in self._places or (place == 0 and not self._labelled) or SUMMARY.search(text)
            ):
                return False
        block.loads += columns[self._places[0]]
        block.displacements += columns[self._places[1]]
        block.lines.extend(lines)
        return True

    def _is_other_table(self, rows: Sequence[Row]) -> bool:
        """Whether the batch only goes on with a table that is not a curve."""
        if self._block or self._above or self._numbered or self.wanted.headless:
            return False
        return not LETTER.search("".join([cell for row in rows for cell in row if type(cell) is str]))

    def _consider(self, line: int, row: Row) -> None:
        if not (self._block and not self._break and self._is_point(row)):
            if self._takes_load_alone(line, row):
                return
            filled = [cell for cell in row if not is_empty(cell)]
            if not filled:
                return
            numbers = sum(map(is_number, filled))
            headed = self._above or (self.wanted.headless and not self._block)
            starts = headed and is_numeric(row, numbers) and self._start(line, row)
            if not (starts and self._block and self._is_point(row)):
                self._set_aside(line, row, numbers)
                return
        assert self._block
        if self._unread:  # the gauge reads again, so it was not taken off
            raise self._damaged(*self._unread)
        self._numbered = []
        beyond = row[self._width :]
        if len(row) < self._numbers_end or any(map(is_number, beyond)):
            raise self._misfit(line)
        self._block.loads.append(row[self._places[0]])
        self._block.displacements.append(row[self._places[1]])
        self._block.lines.append(line)

    def _takes_load_alone(self, line: int, row: Row) -> bool:
        """A machine leaves the column of a gauge empty once that is taken off."""
        block, (load, gauge) = self._block, self._places
        if block is None or self._break or len(row) != self._width:
            return False
        filled = [*row[:gauge], block.displacements[-1], *row[gauge + 1 :]]
        if not ((is_empty(row[gauge]) or is_lost(row[gauge])) and self._is_point(filled)):
            return False
        self._unread = self._unread or (line, row)
        block.unread += 1
        block.loads.append(row[load])
        block.displacements.append(filled[gauge])
        block.lines.append(line)
        return True

    def _close(self) -> None:
        if self._block and self._unread and self._block.unread < _FEWEST_UNREAD:
            raise self._damaged(*self._unread)
        self._unread = None

    def _is_point(self, row: Row) -> bool:
        load, displacement = self._places
        if max(self._places) >= len(row) or not (is_number(row[load]) and is_number(row[displacement])):
            return False
        return (self._labelled or not is_label(row[0])) and not is_summary(row)

    def _set_aside(self, line: int, row: Row, numbers: int) -> None:
        """A row that adds no point: a heading, a summary, a row of another table, or damage."""
        if self._block:
            if self._is_point(row) and self._break:  # the points go on, so what stopped them was damage
                raise self._damaged(*self._break)
            cells = [row[place] if place < len(row) else None for place in self._places]
            is_note = is_summary(row) or (not self._labelled and is_label(row[0]) and not LOST_VALUE.match(row[0]))
            if not is_note and not self._break and any(is_number(cell) or is_lost(cell) for cell in cells):
                raise self._damaged(line, row)
            self._break = self._break or (line, row)
        if numbers < 2 or not is_number(next(cell for cell in row if not is_empty(cell))):
            self._text_cells += len(row) - row.count(None)
            if self._text_cells > limits.TEXT_CELLS:
                raise refusal(self.locate(line, 0), "curves.too_much_text", limit=limits.TEXT_CELLS)
        numbered, self._numbered = self._numbered, []
        if row[0] == "Y_Unit_Label":  # LabVIEW gives the units far above the names
            self._unit_labels = ["", *texts(row)[1:]]
            return
        if could_be_heading(row, numbers):
            heading = texts(row)
            self._above.extend([numbered, heading] if numbered and is_units(heading) else [heading])
            if heading[0] == "X_Value" and is_units(self._unit_labels):
                self._above.append(self._unit_labels)
            self._above_line, self._stray = line, None
            return
        if may_name_channels(row):
            self._numbered = texts(row)
        if is_numeric(row, numbers):
            self._above.clear()
        elif not is_summary(row):
            self._stray = self._stray or (line, row)

    def _start(self, line: int, row: Row) -> bool:
        """Opens a table if the rows above `row` are its heading."""
        block = self._opened(line, row)
        columns = block.columns
        if self.wanted.headless and (is_label(row[0]) or not block.is_curve):
            return False
        if self._block and not block.is_curve and sum(bool(column.split(LOAD)[1]) for column in columns) < 2:
            return False  # stray words among the points must not pass for the heading of another table
        self._close()
        self._above.clear()
        self.blocks.append(block)
        self._block, self._break = block if block.is_curve else None, None
        if block.is_curve:
            self._places = (block.load_columns[0].place, block.displacement_columns[0].place)
            self._width, self._labelled = len(row), is_label(row[0])
            self._numbers_end = max(place for place, cell in enumerate(row) if is_number(cell)) + 1
            named = columns[-1].place + 1
            if self.delimiter and (self._numbers_end > named or (self.delimiter == SPACES and len(row) != named)):
                raise self._misfit(line)
            if block.pairs:  # the other specimens may end sooner
                self._numbers_end = max(self._places) + 1
            if self.wanted.headless:
                self._stray = None
            if self._stray or not self._is_point(row):
                raise self._damaged(*(self._stray or (line, row)))
        return True

    def _opened(self, line: int, row: Row) -> Block:
        """By the nearest heading that shows a curve, or else by the nearest of all."""
        above = [rejoined(cells, len(row)) if self.delimiter in (",", SPACES) else cells for cells in self._above]
        nameless = [Column(place, "", "", cell) for place, cell in enumerate(row)]
        blocks = []
        for columns in [nameless] if self.wanted.headless else headings(above, row):
            self._headings += len(columns)
            if self._headings > limits.HEADINGS:
                raise refusal(self.locate(line, 0), "curves.too_many_headings", limit=limits.HEADINGS)
            loads = candidates(columns, LOAD, self.wanted.load)
            moves = candidates(columns, DISPLACEMENT, self.wanted.displacement)
            if (pairs := side_by_side(loads, moves)) > self.wanted.pair:
                loads, moves = [loads[self.wanted.pair]], [moves[self.wanted.pair]]
            at = line if self.wanted.headless else self._above_line
            blocks.append(Block(columns, loads, moves, self.locate, at, row, pairs))
            # A column's number fits any row of words, so it does not show which row is the heading.
            if blocks[-1].is_curve and any(column.split(LOAD)[1] for column in columns):
                return blocks[-1]
        return next((block for block in blocks if block.is_curve), blocks[0])

    def _misfit(self, line: int) -> Exception:
        return refusal(self.locate(line, 0), "read.comma_in_number" if self.delimiter == "," else "curves.row_misfit")

    def _damaged(self, line: int, row: Row) -> Exception:
        place = next((at for at in self._places if at >= len(row) or not is_number(row[at])), 0)
        return refusal(self.locate(line, place), "curves.damaged_row", row=shown(" | ".join(map(shown, row[:20]))))
