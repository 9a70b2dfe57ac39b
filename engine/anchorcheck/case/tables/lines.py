"""The rows of a table that hold data. Summaries are left out, and whatever is not understood is reported."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from anchorcheck.base.problems import BadValueError, Origin
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import MARKS, REMARK, TARGET, plain, spellings
from anchorcheck.case.tables.header import Header, filled_rows, is_number
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import NUMBERING, PLANNED, REMARKS, STANDARD, UNKNOWN, Names, Target
from anchorcheck.case.tables.remarks import note_titles
from anchorcheck.case.tables.summaries import Summaries
from anchorcheck.case.tables.values import is_blank, is_ditto, is_free_text, is_typed_over_target, tree_value
from anchorcheck.case.unread import LeftOut, OwnCell, row_name
from anchorcheck.read.grid import Grid, column_letters
from anchorcheck.read.scalars import comma_if_shown, shown


@dataclass(slots=True)
class Line:
    origin: Origin
    after_gap: bool
    cells: dict[Target, Given] = field(default_factory=dict)
    copies: set[Target] = field(default_factory=set)  # those merged with the row above, or marked "ditto"
    number: Given | None = None
    planned: bool = False  # a row that the plan prepared
    kept: bool = False  # a record even with no facts
    marks: dict[str, Given] = field(default_factory=dict)  # what the plan printed beside the facts


class LineReader:
    def __init__(self, ledger: Ledger, grid: Grid, header: Header, names: Names, kind: str) -> None:
        """`kind` is that of which each row is one."""
        self.kind = kind
        self.ledger, self.grid, self.header, self.names = ledger, grid, header, names
        self.targets = header.targets
        self._reported: set[int] = set()
        self._columns: dict[Target, int] = {}
        self._above: dict[int, Any] = {}
        self._entered = spellings("entered")
        self._marks = {
            at: target.name for at, target in self.targets.items() if not target.kind and target.name in MARKS
        }
        self._own_columns = _own_columns(grid, header)
        ledger.unread.headings += [(kind, heading) for heading in self._own_columns.values()]
        numeric = [column for column, target in self.targets.items() if target.is_numeric]
        cells = (row[column] for row in grid.rows[header.rows[-1] + 1 :] for column in numeric)
        self.decimal = comma_if_shown(cells)

    def lines(self) -> Iterator[Line]:
        grid, previous, under_header = self.grid, self.header.rows[-1], True
        headings = [grid.rows[row] for row in self.header.rows]
        summaries, unread = Summaries(self.ledger, grid, self.header, self.kind), self.ledger.unread
        self._refuse_data_above()
        note_titles(self.ledger, grid, self.header.rows[0])
        for row in filled_rows(grid, previous + 1):
            own = grid.own_cells(row)
            marks = self._lift_marks(row, own)
            if not own:
                continue
            if _is_remark(own):
                unread.lines.append((grid.origin(row, min(own)), list(own.values())))
                continue
            if grid.rows[row] in headings or (under_header and _counts_columns(own, headings)):
                under_header = True
            else:
                under_header = False
                if summaries.is_one(row, own, self._is_entered(own)):
                    origin, cells = grid.origin(row, min(own)), list(own.values())
                    unread.left_out.append(LeftOut("row", origin, "; ".join(map(shown, cells))))
                    unread.lines.append((origin, cells))
                else:
                    line = self._line(row, own, after_gap=row > previous + 1)
                    line.marks = marks
                    self._note_own_cells(row, own, line)
                    yield line
            previous = row

    def _lift_marks(self, row: int, own: dict[int, Any]) -> dict[str, Given]:
        """Takes them out of `own`: a row that holds nothing else is blank."""
        marks = {}
        for at in self._marks.keys() & own.keys():
            key, given = self._marks[at], Given(own.pop(at), self.grid.origin(row, at))
            if key == TARGET and is_typed_over_target(given.value):
                self.ledger.report(given.origin, "case.stray_cell", value=shown(given.value), column=column_letters(at))
            marks[key] = given
        return marks

    def _refuse_data_above(self) -> None:
        for row in filled_rows(self.grid):
            if row >= self.header.rows[0]:
                return
            cells = self.grid.cells(row)
            numbers = [at for at, cell in cells.items() if is_number(cell) and self._target(at).is_numeric]
            if numbers and all(self._fits(cell, self._target(at)) for at, cell in cells.items()):
                self.ledger.report(self.grid.origin(row, numbers[0]), "case.data_above_header")
                return

    def _target(self, column: int) -> Target:
        return self.targets.get(column, UNKNOWN)

    def _fits(self, cell: Any, target: Target) -> bool:
        if target.fact and target.fact.spellings:
            return fold(str(cell)) in target.fact.spellings
        return is_number(cell) if target.is_numeric or target is NUMBERING else target is not UNKNOWN

    def _is_entered(self, own: dict[int, Any]) -> bool:
        return any(self._target(at) is PLANNED and plain(str(cell)) in self._entered for at, cell in own.items())

    def _note_own_cells(self, row: int, own: dict[int, Any], line: Line) -> None:
        if cells := [(at, own[at]) for at in self._own_columns if at in own]:
            ids = (given.value for target, given in line.cells.items() if target.name == "id")
            name = row_name(self.kind, next(ids, None), line.number.value if line.number else None)
            self.ledger.unread.cells += [
                OwnCell(self._own_columns[at], cell, self.grid.origin(row, at), line.origin, name) for at, cell in cells
            ]

    def _line(self, row: int, own: dict[int, Any], after_gap: bool) -> Line:
        grid, line = self.grid, Line(self.grid.origin(row, min(own)), after_gap)
        for at, cell in enumerate(grid.rows[row]):
            if cell is None or (source := grid.copies.get((row, at), (row, at)))[1] != at:
                continue
            target, origin = self._target(at), grid.origin(*source)
            if (
                source[0] <= self.header.rows[-1]
                or target.name == REMARK
                or at in self._marks
                or is_blank(cell, target)
            ):
                continue
            is_copy = source[0] != row
            if is_ditto(cell) and at in self._above and not is_free_text(target):
                cell, is_copy = self._above[at], True
            self._above[at] = cell
            if target is UNKNOWN or self._columns.setdefault(target, at) != at:
                self._refuse_column(at, target, origin, cell)
            elif target.kind:
                self._add(line, target, cell, at, origin, is_copy)
            elif target is NUMBERING:
                line.number = None if is_copy else Given(cell, origin)
            elif target is PLANNED:
                line.kept = plain(str(cell)) in self._entered
                line.planned = not line.kept
            elif target is STANDARD and fold(str(cell)) != fold(self.ledger.pack.id):
                self.ledger.report(origin, "case.conflict", key="standard", value=cell, other=self.ledger.pack.id)
        if row in grid.hidden_rows and any(not line.planned or _is_measured(target) for target in line.cells):
            self.ledger.report(line.origin, "case.hidden_row")
        return line

    def _add(self, line: Line, target: Target, cell: Any, at: int, origin: Origin, is_copy: bool) -> None:
        try:
            line.cells[target] = Given(tree_value(cell, target, self.header.units.get(at), self.decimal), origin)
        except BadValueError as error:
            self.ledger.report(origin, "case.bad_fact", key=target.label, cause=error.message)
            return
        if is_copy:
            line.copies.add(target)
        if target.name == "id":
            self.ledger.ids.add(fold(str(cell)))

    def _refuse_column(self, at: int, target: Target, origin: Origin, cell: Any) -> None:
        if at in self._reported:
            return
        self._reported.add(at)
        if at not in self.header.texts:
            self.ledger.report(origin, "case.no_heading", value=shown(cell), column=column_letters(at))
            return
        row, text = self.header.texts[at]
        if target is UNKNOWN:
            self.ledger.report(self.grid.origin(row, at), "case.unknown_column", text=text, hint=self.names.hint(text))
        else:
            columns = [column_letters(one) for one in sorted((self._columns[target], at))]
            self.ledger.report(self.grid.origin(row, at), "case.column_twice", key=target.label, columns=columns)


def _own_columns(grid: Grid, header: Header) -> dict[int, str]:
    """Their headings. Two that are alike are told apart by a number."""
    found: dict[int, str] = {}
    for at in (at for at, target in sorted(header.targets.items()) if target == REMARKS):
        texts = [str(grid.rows[row][at]) for row in header.rows if grid.rows[row][at] is not None]
        heading = " ".join(dict.fromkeys(sorted(texts, key=lambda text: not text.startswith(REMARK))))
        found[at] = f"{heading} ({column_letters(at)})" if heading in found.values() else heading
    return found


def _is_measured(target: Target) -> bool:
    return target.fact is not None and target.fact.declared.measured


def _is_remark(own: dict[int, Any]) -> bool:
    first = next(iter(own.values()))
    return len(own) == 1 and isinstance(first, str) and first.startswith(f"{REMARK} ")


def _counts_columns(own: dict[int, Any], headings: list[list[Any]]) -> bool:
    """The row 1, 2, 3... that Russian tables carry under the header."""
    if len(own) < 3 or any(cell is not None and at not in own for row in headings for at, cell in enumerate(row)):
        return False
    return list(map(str, own.values())) == [str(number) for number in range(1, len(own) + 1)]
