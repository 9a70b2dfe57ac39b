"""Sheets of data drawn as tables and forms, with their drop-down lists."""

import textwrap
from collections.abc import Iterable, Sequence

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from anchorcheck.base.language import Lang
from anchorcheck.case.tables.conventions import marked
from anchorcheck.show.workbook.book import Book
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Cell, Table, blank_look

HEADING_ROW = 3
_FIRST_ROW = HEADING_ROW + 3  # after the labels, the keys and the units
_SPARE_ROWS = 20
_ROWS_WITH_LISTS = 500  # beyond those drawn
_LONGEST_PROMPT = 255
_FORM_WIDTHS = (50, 40, 10, 22, 64)
_FORM_CHARACTERS = (50, 40, 26, 78)  # in a line of a label, a value, a key and a hint


class Painter:
    def __init__(self, book: Book, lang: Lang, lists: Worksheet) -> None:
        self.book, self.lang, self.lists = book, lang, lists
        self._choice_ranges: dict[tuple[str, ...], str] = {}
        self._id_ranges: dict[str, str] = {}

    def title(self, sheet: Worksheet, title: str, key: str, note: str = "") -> None:
        self.book.put(sheet, 1, 1, marked(title, key), "title")
        self.book.put(sheet, 2, 1, note, "note")
        sheet.row_dimensions[1].height = 24

    def offer_ids(self, sheet: Worksheet, table: Table) -> None:
        """Lets the columns that refer to this table list its ids."""
        for place, column in enumerate(table.columns, 1):
            if column.key == "id" and not table.is_form:
                self._id_ranges[table.kind.name] = _range(sheet, place, _FIRST_ROW, _last_row(table))

    def table(self, sheet: Worksheet, table: Table) -> None:
        spare = [Cell(None, "free" if table.rows else blank_look(column)) for column in table.columns]
        rows = [*table.rows, *[spare] * _SPARE_ROWS]
        widths = [_width(column, (row[at].value for row in table.rows)) for at, column in enumerate(table.columns)]
        self.headings(sheet, [column.label for column in table.columns], widths)
        for place, column in enumerate(table.columns, 1):
            self.book.put(sheet, HEADING_ROW + 1, place, column.key, "key")
            self.book.put(sheet, HEADING_ROW + 2, place, column.unit, "unit")
            letter = get_column_letter(place)
            self._guard(sheet, column, f"{letter}{_FIRST_ROW}:{letter}{_last_row(table)}")
        for index, row in enumerate(rows):
            ruled = index in table.group_starts
            for place, (column, cell) in enumerate(zip(table.columns, row, strict=True), 1):
                self.book.put(sheet, _FIRST_ROW + index, place, cell.value, cell.look, column.holds, ruled)
        sheet.freeze_panes = f"{get_column_letter(table.frozen + 1)}{_FIRST_ROW}"
        sheet.auto_filter.ref = f"A{_FIRST_ROW - 1}:{get_column_letter(len(widths))}{_FIRST_ROW + len(rows) - 1}"
        sheet.print_title_rows = f"{HEADING_ROW}:{_FIRST_ROW - 1}"
        sheet.print_title_cols = f"A:{get_column_letter(table.frozen)}"

    def form(self, sheet: Worksheet, lines: Iterable[tuple[Column, Cell]]) -> None:
        self.headings(sheet, [word(self.lang, key) for key in ("fact", "value", "unit", "key", "hint")], _FORM_WIDTHS)
        for row, (column, cell) in enumerate(lines, HEADING_ROW + 1):
            self.book.put(sheet, row, 1, column.label, "label")
            self.book.put(sheet, row, 2, cell.value, cell.look, column.holds)
            sheet.cell(row, 2).alignment = Alignment("left", "center", wrap_text=True)
            self.book.put(sheet, row, 3, column.unit, "label")
            self.book.put(sheet, row, 4, column.key, "hint")
            self.book.put(sheet, row, 5, column.hint, "hint")
            fit_height(sheet, row, (column.label, str(cell.value), column.key, column.hint), _FORM_CHARACTERS)
            self._guard(sheet, column._replace(hint=""), f"B{row}")
        fit_page(sheet)

    def headings(self, sheet: Worksheet, labels: Sequence[str], widths: Sequence[int]) -> None:
        for place, (label, width) in enumerate(zip(labels, widths, strict=True), 1):
            self.book.put(sheet, HEADING_ROW, place, label, "heading")
            sheet.column_dimensions[get_column_letter(place)].width = width
        fit_height(sheet, HEADING_ROW, labels, widths)
        sheet.freeze_panes = f"A{HEADING_ROW + 1}"
        sheet.print_title_rows = f"{HEADING_ROW}:{HEADING_ROW}"

    def _guard(self, sheet: Worksheet, column: Column, cells: str) -> None:
        """Only warns: a number with its unit, or another spelling of a choice, is good input too."""
        guard = DataValidation(allow_blank=True, errorStyle="warning")
        listed = self._choices(column.choices) if column.choices else self._id_ranges.get(column.refers_to)
        if listed:
            guard.type, guard.formula1 = "list", listed
            guard.error = word(self.lang, "not_listed")
        elif column.bounds:
            guard.type, guard.operator = "decimal", "between"
            guard.formula1, guard.formula2 = (f"{bound:.14g}" for bound in column.bounds)
            guard.error = word(self.lang, "not_plausible")
        elif not column.hint:
            return
        guard.showErrorMessage = bool(guard.type) and not (column.fact and column.fact.declared.many)
        if column.hint:
            guard.showInputMessage, guard.prompt = True, textwrap.shorten(column.hint, _LONGEST_PROMPT, placeholder="…")
        guard.add(cells)
        sheet.add_data_validation(guard)

    def _choices(self, choices: tuple[str, ...]) -> str:
        if choices not in self._choice_ranges:
            place = len(self._choice_ranges) + 1
            for row, choice in enumerate(choices, HEADING_ROW):
                self.book.put(self.lists, row, place, choice, "free", "text")
            self._choice_ranges[choices] = _range(self.lists, place, HEADING_ROW, HEADING_ROW + len(choices) - 1)
        return self._choice_ranges[choices]


def fit_height(sheet: Worksheet, row: int, texts: Iterable[str], widths: Iterable[int]) -> None:
    """Excel does not size wrapped rows on opening."""
    lines = (len(textwrap.wrap(text, max(1, width - 2))) for text, width in zip(texts, widths, strict=True))
    sheet.row_dimensions[row].height = min(400, 4 + 14 * max(1, *lines))


def fit_page(sheet: Worksheet) -> None:
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0


def _last_row(table: Table) -> int:
    return _FIRST_ROW + len(table.rows) + _ROWS_WITH_LISTS


def _range(sheet: Worksheet, column: int, top: int, bottom: int) -> str:
    letter = get_column_letter(column)
    return f"{quote_sheetname(sheet.title)}!${letter}${top}:${letter}${bottom}"


def _width(column: Column, values: Iterable[object]) -> int:
    longest_word = max(map(len, column.label.split()), default=0)
    content = max((len(text) for text in (*values, *column.choices) if isinstance(text, str)), default=0)
    least = {"number": 6, "date": 10}.get(column.holds, 8 if column.choices or content else 14)
    return 2 + min(34, max(least, longest_word + 1, len(column.label) // 3, len(column.key) - 2, content))
