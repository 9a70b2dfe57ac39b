"""Tables and forms drawn on their sheets. The keys that the reader goes by stand in hidden rows and columns."""

from collections.abc import Iterable, Sequence

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.case.tables.conventions import APPLIES_TO, NUMBER, SHARED, TARGET, marked
from anchorcheck.render.workbook import Sheet
from anchorcheck.show.workbook.cells import Cell
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Filled, Table
from anchorcheck.show.workbook.forms import Form, Line
from anchorcheck.show.workbook.highlights import Highlights, Stretch, cell_address

HEADING_ROW = 3
HEAD = range(HEADING_ROW, HEADING_ROW + 1)
_KEY_ROW, _UNIT_ROW, _FIRST_ROW = range(HEADING_ROW + 1, HEADING_ROW + 4)
_SPARE_ROWS, _SPARE_LINES = 12, 6
_ROWS_WITH_LISTS = 500  # beyond those drawn
_LISTING_WIDTH, _OFFER_WIDTH = 70, 16
# The headings of a form, each with its width.
_FORM = {"fact": 56, "value": 34, "unit": 9, "key": 22, "target": 20, "hint": 62}
_SHARED_FORM = {"fact": 40, "scope": 24, "value": 18, "unit": 9, "key": 22, "target": 16, "applies_to": 52, "hint": 48}
_SMALL_PRINT = 1.25  # characters to a unit of width


def put_title(sheet: Sheet, title: str, key: str, note: str = "", part: str = "") -> None:
    sheet.put(1, 1, marked(title, key, part), "note")
    sheet.hide_row(1)
    sheet.put_title(2, title, note)


def put_headings(sheet: Sheet, labels: Sequence[str], widths: Sequence[int]) -> None:
    for place, label in enumerate(labels, 1):
        sheet.put(HEADING_ROW, place, label, "heading")
    sheet.widen(widths)
    sheet.fit_height(HEADING_ROW, labels, widths)


def form_widths(form: Form) -> dict[str, int]:
    return _SHARED_FORM if form.part == SHARED else _FORM


class Painter:
    def __init__(self, lang: Lang, lists: Sheet) -> None:
        self.lang, self.lists, self.highlights = lang, lists, Highlights(lang)
        self._choice_ranges: dict[tuple[str, ...], str] = {}
        self._id_ranges: dict[str, str] = {}

    def offer_ids(self, sheet: Sheet, table: Table) -> None:
        """Lets the columns that refer to this table list its ids."""
        for place, (column, _) in enumerate(table.columns, 1):
            if column.key == "id" and table.page == 1:
                self._id_ranges[table.kind.name] = sheet.reference(place, _guarded_rows(table))

    def table(self, sheet: Sheet, table: Table, numbered_from: int | None) -> None:
        """`numbered_from` is the number of the first spare row, where several sheets are tied by numbers."""
        columns = list(table.columns)
        if table.offered:
            columns.append(
                Filled(Column("", word(self.lang, "other_column"), ""), [Cell(None, "free")] * len(table.records))
            )
            self._offer(sheet, len(columns), HEAD, table.offered, "hint_add_column")
        widths = [_width(column, (cell.value for cell in cells)) for column, cells in columns]
        put_headings(sheet, [column.label for column, _ in columns], widths)
        for place, (column, cells) in enumerate(columns, 1):
            sheet.put(_KEY_ROW, place, column.key, "key")
            sheet.put(_UNIT_ROW, place, column.unit, "unit")
            rows = dict(enumerate([*cells, *_spare_cells(table, column, numbered_from)], _FIRST_ROW))
            for row, cell in rows.items():
                sheet.put(row, place, cell.value, cell.look, column.holds, row - _FIRST_ROW in table.group_starts)
                if cell.look == "listing" and cell.value:
                    sheet.fit_height(row, [cell.value], [round(_LISTING_WIDTH * _SMALL_PRINT)])
            guarded = _guarded_rows(table)
            for hint, hinted in grouped(
                guarded, {row: cell.hint for row, cell in rows.items() if cell.hint}.get
            ).items():
                self._guard(sheet, column._replace(hint=hint or column.hint), place, hinted)
            self.highlights.stretches.append(
                Stretch(sheet, column, place, rows, cell_address(_UNIT_ROW, place), guarded)
            )
        sheet.hide_row(_KEY_ROW)
        last = _FIRST_ROW + len(table.records) + _SPARE_ROWS - 1
        sheet.keep_in_sight(range(HEADING_ROW, _FIRST_ROW), table.frozen, filter_to=last)
        sheet.fit_page()

    def form(self, sheet: Sheet, form: Form) -> dict[int, Line]:
        """Gives the lines by their rows."""
        widths = form_widths(form)
        places = {key: place for place, key in enumerate(widths, 1)}
        put_headings(sheet, [word(self.lang, key) for key in widths], list(widths.values()))
        rows: dict[int, Line] = {}
        row, section = HEADING_ROW, ""
        for line in form.lines:
            if line.section != section:
                row, section = row + 1, line.section
                for place in places.values():
                    sheet.put(row, place, section if place == 1 else None, "band")
            rows[row := row + 1] = line
            self._line(sheet, row, line, widths, places)
        spare = range(row + 1, row + 1 + _SPARE_LINES * bool(form.offered))
        for row in spare:
            for key, place in places.items():
                sheet.put(row, place, None, "free", "" if key == "value" else "text")
        if spare:
            self._offer(sheet, places["fact"], spare, form.offered, "hint_add_line")
        if spare and "applies_to" in places:
            hint = word(self.lang, "hint_some_ids")
            sheet.guard(
                places["applies_to"], spare, self._id_ranges.get(form.lines[0].kind) if form.lines else None, "", hint
            )
        sheet.hide_column(places["key"])
        if not any(line.cell.target for line in form.lines):
            sheet.hide_column(places["target"])
        sheet.keep_in_sight(HEAD)
        sheet.fit_page()
        return rows

    def _line(self, sheet: Sheet, row: int, line: Line, widths: dict[str, int], places: dict[str, int]) -> None:
        column, cell = line.column, line.cell
        printed = {
            "fact": (column.label, "label"),
            "scope": (line.scope, "label"),
            "unit": (column.unit, "figure"),
            "key": (column.key, "hint"),
            "target": (cell.target, "target"),
            "applies_to": (line.ids, "listing"),
            "hint": (cell.hint or column.hint, "hint"),
        }
        shown = {key: printed[key] for key in widths if key in printed}
        for key, (text, look) in shown.items():
            sheet.put(row, places[key], text, look, "text")
        sheet.put(row, places["value"], cell.value, cell.look, column.holds)
        sheet.wrap_left(row, places["value"])
        rooms = [
            round(widths[key] * (_SMALL_PRINT if look in ("hint", "listing") else 1))
            for key, (_, look) in shown.items()
        ]
        sheet.fit_height(row, [*(text for text, _ in shown.values()), str(cell.value)], [*rooms, widths["value"]])
        self._guard(sheet, column._replace(hint=""), places["value"], [row])
        self.highlights.stretches.append(
            Stretch(sheet, column, places["value"], {row: cell}, cell_address(row, places["unit"]))
        )

    def _offer(self, sheet: Sheet, place: int, rows: range, offered: Sequence[Column], hint: str) -> None:
        sheet.guard(place, rows, self._choices(tuple(column.heading for column in offered)), "", word(self.lang, hint))

    def _guard(self, sheet: Sheet, column: Column, place: int, rows: Sequence[int]) -> None:
        """Only warns: a number with its unit, or another spelling of a choice, is good input too."""
        listed = self._choices(column.choices) if column.choices else self._id_ranges.get(column.refers_to)
        takes_many = column.fact and column.fact.declared.many
        warning = "" if takes_many else word(self.lang, "not_listed" if listed else "not_plausible")
        sheet.guard(place, rows, listed or column.bounds, warning, column.hint)

    def _choices(self, choices: tuple[str, ...]) -> str:
        if choices not in self._choice_ranges:
            stacked = sum(map(len, self._choice_ranges))  # in one column, one list under another
            rows = range(HEADING_ROW + stacked, HEADING_ROW + stacked + len(choices))
            for row, choice in zip(rows, choices, strict=True):
                self.lists.put(row, 1, choice, "free", "text")
            self._choice_ranges[choices] = self.lists.reference(1, rows)
        return self._choice_ranges[choices]


def _spare_cells(table: Table, column: Column, numbered_from: int | None) -> list[Cell]:
    if column.key == NUMBER and numbered_from is not None:
        return [Cell(numbered_from + row, "printed") for row in range(_SPARE_ROWS)]
    cells = [Cell(None, "target" if column.key == TARGET else "free")] * _SPARE_ROWS
    fact, kind = column.fact, table.kind
    if fact and not (table.records or kind.declared.optional or kind.declared.inside or kind.advisory):
        is_plain = not (fact.declared.optional or fact.when or fact.holders) and fact.default is None
        cells[0] = Cell(None, "needed" if is_plain else "free")
    return cells


def _guarded_rows(table: Table) -> range:
    return range(_FIRST_ROW, _FIRST_ROW + len(table.records) + _ROWS_WITH_LISTS + 1)


def _width(column: Column, values: Iterable[object]) -> int:
    if not column.key or column.key == APPLIES_TO:
        return _LISTING_WIDTH if column.key else _OFFER_WIDTH
    longest_word = max(map(len, column.label.split()), default=0)
    content = max((len(text) for text in (*values, *column.choices) if isinstance(text, str)), default=0)
    least = {"number": 6, "date": 10}.get(column.holds, 8 if column.choices or content else 16)
    return 2 + min(40, max(least, longest_word + 1, len(column.label) // 4, content))
