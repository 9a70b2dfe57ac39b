"""Sheets of data laid out as tables and forms, with their drop-down lists."""

from collections.abc import Iterable, Sequence

from anchorcheck.base.language import Lang
from anchorcheck.case.tables.conventions import marked
from anchorcheck.render.workbook import Sheet
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Cell, Table, blank_look

HEADING_ROW = 3
HEAD = range(HEADING_ROW, HEADING_ROW + 1)
_FIRST_ROW = HEADING_ROW + 3  # after the labels, the keys and the units
_SPARE_ROWS = 20
_ROWS_WITH_LISTS = 500  # beyond those drawn
FORM_WIDTHS = (50, 40, 10, 22, 64)
_FORM_CHARACTERS = (50, 40, 26, 78)  # in a line of a label, a value, a key and a hint


def put_title(sheet: Sheet, title: str, key: str, note: str = "") -> None:
    sheet.put(1, 1, marked(title, key), "title")
    sheet.put(2, 1, note, "note")


def put_headings(sheet: Sheet, labels: Sequence[str], widths: Sequence[int]) -> None:
    for place, label in enumerate(labels, 1):
        sheet.put(HEADING_ROW, place, label, "heading")
    sheet.widen(widths)
    sheet.fit_height(HEADING_ROW, labels, widths)


class Painter:
    def __init__(self, lang: Lang, lists: Sheet) -> None:
        self.lang, self.lists = lang, lists
        self._choice_ranges: dict[tuple[str, ...], str] = {}
        self._id_ranges: dict[str, str] = {}

    def offer_ids(self, sheet: Sheet, table: Table) -> None:
        """Lets the columns that refer to this table list its ids."""
        for place, column in enumerate(table.columns, 1):
            if column.key == "id" and not table.is_form:
                self._id_ranges[table.kind.name] = sheet.reference(place, _guarded_rows(table))

    def table(self, sheet: Sheet, table: Table) -> None:
        spare = [Cell(None, "free" if table.rows else blank_look(column)) for column in table.columns]
        rows = [*table.rows, *[spare] * _SPARE_ROWS]
        widths = [_width(column, (row[at].value for row in table.rows)) for at, column in enumerate(table.columns)]
        put_headings(sheet, [column.label for column in table.columns], widths)
        for place, column in enumerate(table.columns, 1):
            sheet.put(HEADING_ROW + 1, place, column.key, "key")
            sheet.put(HEADING_ROW + 2, place, column.unit, "unit")
            self._guard(sheet, column, place, _guarded_rows(table))
        for index, row in enumerate(rows):
            for place, (column, cell) in enumerate(zip(table.columns, row, strict=True), 1):
                sheet.put(_FIRST_ROW + index, place, cell.value, cell.look, column.holds, index in table.group_starts)
        sheet.keep_in_sight(range(HEADING_ROW, _FIRST_ROW), table.frozen, filter_to=_FIRST_ROW + len(rows) - 1)

    def form(self, sheet: Sheet, lines: Iterable[tuple[Column, Cell]]) -> None:
        put_headings(sheet, [word(self.lang, key) for key in ("fact", "value", "unit", "key", "hint")], FORM_WIDTHS)
        for row, (column, cell) in enumerate(lines, HEADING_ROW + 1):
            sheet.put(row, 1, column.label, "label")
            sheet.put(row, 2, cell.value, cell.look, column.holds)
            sheet.wrap_left(row, 2)
            sheet.put(row, 3, column.unit, "label")
            sheet.put(row, 4, column.key, "hint")
            sheet.put(row, 5, column.hint, "hint")
            sheet.fit_height(row, (column.label, str(cell.value), column.key, column.hint), _FORM_CHARACTERS)
            self._guard(sheet, column._replace(hint=""), 2, range(row, row + 1))
        sheet.keep_in_sight(HEAD)
        sheet.fit_page()

    def _guard(self, sheet: Sheet, column: Column, place: int, rows: range) -> None:
        """Only warns: a number with its unit, or another spelling of a choice, is good input too."""
        listed = self._choices(column.choices) if column.choices else self._id_ranges.get(column.refers_to)
        takes_many = column.fact and column.fact.declared.many
        warning = "" if takes_many else word(self.lang, "not_listed" if listed else "not_plausible")
        sheet.guard(place, rows, listed or column.bounds, warning, column.hint)

    def _choices(self, choices: tuple[str, ...]) -> str:
        if choices not in self._choice_ranges:
            place = len(self._choice_ranges) + 1
            for row, choice in enumerate(choices, HEADING_ROW):
                self.lists.put(row, place, choice, "free", "text")
            self._choice_ranges[choices] = self.lists.reference(place, range(HEADING_ROW, HEADING_ROW + len(choices)))
        return self._choice_ranges[choices]


def _guarded_rows(table: Table) -> range:
    return range(_FIRST_ROW, _FIRST_ROW + len(table.rows) + _ROWS_WITH_LISTS + 1)


def _width(column: Column, values: Iterable[object]) -> int:
    longest_word = max(map(len, column.label.split()), default=0)
    content = max((len(text) for text in (*values, *column.choices) if isinstance(text, str)), default=0)
    least = {"number": 6, "date": 10}.get(column.holds, 8 if column.choices or content else 14)
    return 2 + min(34, max(least, longest_word + 1, len(column.label) // 3, len(column.key) - 2, content))
