"""The laboratory's own columns and sheets, carried into a new plan. What has no place there is set apart and named."""

import datetime
from typing import Any

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin
from anchorcheck.base.sentences import first_few
from anchorcheck.case.model import Case
from anchorcheck.case.tables.conventions import NUMBER, REMARK
from anchorcheck.case.unread import OwnCell, row_name
from anchorcheck.read.grid import Grid
from anchorcheck.read.scalars import BadCell
from anchorcheck.read.workbooks.annotations import Annotations, annotations
from anchorcheck.render.copied_sheets import SheetCopier
from anchorcheck.render.workbook import Book, Sheet
from anchorcheck.show.workbook.cells import Cell
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Filled, Table
from anchorcheck.show.workbook.forms import Form, Line
from anchorcheck.show.workbook.sheets import HEADING_ROW, form_widths, put_headings

_MOST_NAMED = 5
_WIDTH = 30


class OwnWork:
    def __init__(self, case: Case, lang: Lang) -> None:
        self.case, self.lang, self.unread = case, lang, case.unread
        self.notes: list[str] = []
        cells = [cell for cell in self.unread.cells if not isinstance(cell.value, BadCell)]
        self._by_line = {(cell.row[0], cell.line, cell.heading): cell for cell in cells}
        self._by_name = {(cell.row, cell.heading): cell for cell in cells}
        self._placed: set[Origin] = set()

    def with_own_columns(self, table: Table) -> Table:
        """They all go on a table's first sheet."""
        columns = list(table.columns)
        for heading in self._headings(table.kind.name) if table.page == 1 else ():
            values = [self._take(self._cell_of(table, row, heading)) for row in range(len(table.records))]
            dates = any(values) and all(type(value) is datetime.date for value in values if value is not None)
            column = Column(_marked(heading), _marked(heading), "date" if dates else "")
            columns.append(Filled(column, [Cell(value if dates else _plain(value), "free") for value in values]))
        return table._replace(columns=columns)

    def draw_beside_form(self, sheet: Sheet, form: Form, lines: dict[int, Line]) -> None:
        """A line that has moved to another sheet takes its cells along."""
        names = {row: row_name(one.kind, one.column.key, *filter(None, [one.ids])) for row, one in lines.items()}
        brought = (heading for name, heading in self._by_name if name in names.values())
        headings, widths = list(dict.fromkeys([*self._headings(form.owner), *brought])), form_widths(form).values()
        sheet.widen([*widths, *[_WIDTH] * len(headings)])
        for place, heading in enumerate(headings, len(widths) + 1):
            sheet.put(HEADING_ROW, place, _marked(heading), "heading")
            for row, name in names.items():
                sheet.put(row, place, _plain(self._take(self._by_name.get((name, heading)))), "free")

    def draw_sheets(self, book: Book) -> None:
        """Last of all, when it is known what found no place."""
        sources = self.case.sources
        name, data = sources.name(sources.own) if sources.own else "", sources.own_archive
        found = annotations(data, name) if data else None
        flattened = dict.fromkeys(found.sheets_with_formulas if found else ())
        copier = SheetCopier(data) if found and self.unread.sheets else None
        for number, grid in enumerate(self.unread.sheets, 1):
            sheet = book.sheet(grid.sheet or grid.file, f"{REMARK} {number}", grid.hidden)
            _put_values(sheet, grid)
            if copier and grid.file == name and copier.copy(book, sheet.name, grid.sheet or "", grid.rows):
                flattened.pop(grid.sheet or "", None)
        self._draw_leftovers(book, found)
        self._note("formulas", list(flattened))
        self._note("objects", found.objects if found else [])
        self._note("only_values", [name] if name.lower().endswith((".xls", ".ods")) else [])

    def _draw_leftovers(self, book: Book, found: Annotations | None) -> None:
        lines = [(one.origin, [one.heading, one.value]) for one in self.unread.cells if one.origin not in self._placed]
        lines += [*self.unread.lines, *((origin, [text]) for origin, text in (found.comments if found else ()))]
        if not lines:
            return
        sheet = book.sheet(word(self.lang, "sheet_leftovers"), f"{word(self.lang, 'sheet_leftovers')} 2")
        sheet.put(1, 1, word(self.lang, "leftovers_title"), "title")
        put_headings(sheet, [word(self.lang, key) for key in ("leftovers_place", "leftovers_text")], [44, 44])
        for row, (origin, values) in enumerate(lines, HEADING_ROW + 1):
            for place, value in enumerate((str(origin), *values), 1):
                sheet.put(row, place, _plain(value), "free")
        self._note("leftovers", [str(origin) for origin, _ in lines], sheet=sheet.name)

    def _note(self, key: str, names: list[str], **args: object) -> None:
        if names:
            self.notes.append(
                word(self.lang, f"not_kept_{key}", names=first_few(names, self.lang, _MOST_NAMED, ", "), **args)
            )

    def _headings(self, kind: str) -> list[str]:
        return list(dict.fromkeys(heading for owner, heading in self.unread.headings if owner == kind))

    def _cell_of(self, table: Table, row: int, heading: str) -> OwnCell | None:
        """A row that was still blank made no record, so it is found by its name and its number."""
        kind, record = table.kind.name, table.records[row]
        if found := self._by_line.get((kind, record.origin, heading)):
            return found
        cells = {column.key: cells[row].value for column, cells in table.columns}
        ids = (value for key, value in cells.items() if key.rpartition(".")[2] == "id")
        found = self._by_name.get((row_name(kind, next(ids, None), cells.get(NUMBER)), heading))
        is_blank = record.origin == self.case.root.origin
        is_further_on = found is not None and found.origin.sheet != record.origin.sheet
        return found if found and any(found.row[1:]) and (is_blank or is_further_on) else None

    def _take(self, cell: OwnCell | None) -> Any:
        if cell is None or cell.origin in self._placed:
            return None
        self._placed.add(cell.origin)
        return cell.value


def _put_values(sheet: Sheet, grid: Grid) -> None:
    sheet.widen([_WIDTH // 2] * len(grid.rows[0]))
    for row in range(len(grid.rows)):
        for at, value in grid.own_cells(row).items():
            is_date = type(value) is datetime.date
            sheet.put(row + 1, at + 1, value if is_date else _plain(value), "line", "date" if is_date else "")


def _marked(heading: str) -> str:
    return heading if heading.startswith(REMARK) else f"{REMARK} {heading}"


def _plain(value: Any) -> Any:
    """A date or a time would show as a bare number in a cell that has no format for it."""
    return value if value is None or isinstance(value, int | float) else str(value)
