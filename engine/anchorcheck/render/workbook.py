"""A workbook with our few looks, in which text stays text and the same content gives the same bytes."""

import io
import re
import textwrap
import zipfile
from collections.abc import Iterable, Sequence
from copy import copy
from itertools import groupby
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import MultiCellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import refusal
from anchorcheck.render.archives import EPOCH, archive

_LONGEST_TEXT = 32767
_LONGEST_NAME = 31
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_PROMPT = 255
_LINE, _RULE = Side("thin", color="C8CDD3"), Side("medium", color="5B6B7D")
_PLAIN, _QUIET = Font(name="Calibri", size=11), Font(name="Calibri", size=9, color="5F6B78")
# A look's font, its fill, and whether its text wraps.
_LOOKS: dict[str, tuple[Font, str | None, bool]] = {
    "title": (Font(name="Calibri", size=14, bold=True, color="1F3A56"), None, False),
    "section": (Font(name="Calibri", size=12, bold=True, color="1F3A56"), None, False),
    "line": (_PLAIN, None, False),
    "note": (Font(name="Calibri", size=10, color="5F6B78"), None, False),
    "prose": (_PLAIN, None, True),
    "heading": (Font(name="Calibri", size=10, bold=True, color="FFFFFF"), "1F3A56", True),
    "key": (_QUIET, "DDE4EC", True),
    "unit": (Font(name="Calibri", size=10, bold=True), "DDE4EC", True),
    "label": (_PLAIN, "F4F6F9", True),
    "figure": (_PLAIN, "F4F6F9", True),
    "hint": (_QUIET, "F4F6F9", True),
    "needed": (_PLAIN, "FFF8D6", False),
    "entry": (_PLAIN, "FFF8D6", True),
    "optional": (_PLAIN, "F1E9F7", False),
    "from_curve": (_PLAIN, "E6F3E1", False),
    "breach": (Font(name="Calibri", size=11, bold=True, color="9C0006"), "FFC7CE", False),
    "target": (Font(name="Calibri", size=10, italic=True, color="3D5166"), "F4F6F9", True),
    "band": (Font(name="Calibri", size=11, bold=True, color="1F3A56"), "DDE4EC", False),
    "listing": (_QUIET, "E3EEF9", True),
    "free": (_PLAIN, None, False),
    "unused": (Font(name="Calibri", size=11, color="6B6B6B"), "D9D9D9", False),
    "printed": (_PLAIN, "E3EEF9", False),
}


class Book:
    def __init__(self, lang: Lang) -> None:
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self._formats = {"text": "@", "choice": "@", "date": "dd.mm.yyyy" if lang == "ru" else "yyyy-mm-dd"}
        self._styles: dict[tuple[object, ...], Any] = {}

    def sheet(self, title: str, fallback: str, hidden: bool = False) -> "Sheet":
        name = " ".join(_NOT_IN_NAMES.sub(" ", title).split())
        if len(name) > _LONGEST_NAME:
            name = name[: _LONGEST_NAME + 1].rpartition(" ")[0]
        if not name or name.casefold() in (taken.casefold() for taken in self.workbook.sheetnames):
            name = fallback[:_LONGEST_NAME]
        sheet: Worksheet = self.workbook.create_sheet(name)
        sheet.sheet_view.showGridLines, sheet.sheet_state = False, "hidden" if hidden else "visible"
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9
        return Sheet(self, sheet)

    def style(self, cell: Any, look: str, holds: str, ruled: bool, quoted: bool) -> None:
        """Styling a cell anew is slow in openpyxl, so each combination is made once."""
        key = (look, holds, ruled, quoted)
        if key not in self._styles:
            cell.font, fill, wraps = _LOOKS[look]
            if fill:
                cell.fill = PatternFill("solid", fgColor=fill)
            if look not in ("title", "section", "line", "note", "prose"):
                cell.border = Border(left=_LINE, right=_LINE, top=_RULE if ruled else _LINE, bottom=_LINE)
            centred = look in ("heading", "key", "unit", "figure", "target") or holds in ("number", "date", "choice")
            cell.alignment = Alignment(
                "center" if centred else "left", "center", wrap_text=wraps, indent=int(look == "prose" and not centred)
            )
            cell.number_format, cell.quotePrefix = self._formats.get(holds, "General"), quoted
            self._styles[key] = cell._style
        cell._style = copy(self._styles[key])

    def saved(self) -> bytes:
        properties = self.workbook.properties
        properties.creator, properties.created, properties.modified = "anchorcheck", EPOCH, EPOCH
        ExcelWriter(self.workbook, zipfile.ZipFile(draft := io.BytesIO(), "w")).save()
        with zipfile.ZipFile(draft) as parts:
            return archive({name: parts.read(name) for name in parts.namelist()})


class Sheet:
    """Rows and columns count from 1. Widths are in characters."""

    def __init__(self, book: Book, sheet: Worksheet) -> None:
        self._book, self._sheet, self.name = book, sheet, sheet.title
        self._widths: dict[int, int] = {}

    def put(self, row: int, column: int, value: Any, look: str, holds: str = "", ruled: bool = False) -> None:
        """A `ruled` cell opens a group of rows."""
        cell: Any = self._sheet.cell(row, column)
        if isinstance(value, str):
            if len(value) > _LONGEST_TEXT:
                raise refusal(None, "workbook.text_too_long", start=value[:40], limit=_LONGEST_TEXT)
            cell.value = _NOT_IN_XML.sub(lambda sign: f"_x{ord(sign[0]):04X}_", value) or None
            cell.data_type = "s" if value else "n"
        else:
            cell.value = value
        self._book.style(cell, look, holds, ruled, isinstance(value, str) and value.startswith(("=", "+", "-", "@")))
        if look == "title":
            self._sheet.row_dimensions[row].height = 24

    def put_title(self, row: int, title: str, note: str) -> None:
        """The note runs on in the title's cell."""
        self.put(row, 1, title, "title")
        if note:
            fonts = (
                InlineFont(one.name, sz=one.sz, b=one.b, color=one.color)
                for one in (_LOOKS["title"][0], _LOOKS["note"][0])
            )
            self._sheet.cell(row, 1).value = CellRichText(list(map(TextBlock, fonts, (f"{title}. ", note))))

    def hide_row(self, row: int) -> None:
        self._sheet.row_dimensions[row].hidden = True

    def hide_column(self, column: int) -> None:
        self._sheet.column_dimensions[get_column_letter(column)].hidden = True

    def wrap_left(self, row: int, column: int) -> None:
        self._sheet.cell(row, column).alignment = Alignment("left", "center", wrap_text=True)

    def widen(self, widths: Iterable[int]) -> None:
        for column, width in enumerate(widths, 1):
            self._widths[column] = max(width, self._widths.get(column, 0))
            self._sheet.column_dimensions[get_column_letter(column)].width = self._widths[column]

    def fit_height(self, row: int, texts: Iterable[str], widths: Iterable[int]) -> None:
        """Excel does not size wrapped rows on opening."""
        lines = (
            sum(len(textwrap.wrap(line, max(1, width - 2))) for line in text.split("\n"))
            for text, width in zip(texts, widths, strict=True)
        )
        self._sheet.row_dimensions[row].height = min(400, 4 + 14 * max(1, *lines))

    def fit_page(self) -> None:
        self._sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        self._sheet.page_setup.fitToHeight = 0

    def keep_in_sight(self, head: range, columns: int = 0, filter_to: int | None = None) -> None:
        """The rows of the head and the first columns stay on the screen and on every printed page."""
        self._sheet.freeze_panes = f"{get_column_letter(columns + 1)}{head.stop}"
        self._sheet.print_title_rows = f"{head.start}:{head[-1]}"
        if columns:
            self._sheet.print_title_cols = f"A:{get_column_letter(columns)}"
        if filter_to:
            self._sheet.auto_filter.ref = f"A{head[-1]}:{get_column_letter(len(self._widths))}{filter_to}"

    def protect(self) -> None:
        protection = self._sheet.protection
        protection.sheet = True
        protection.autoFilter = protection.formatColumns = protection.formatRows = False  # these stay allowed

    def reference(self, column: int, rows: range) -> str:
        letter = get_column_letter(column)
        return f"{quote_sheetname(self.name)}!${letter}${rows.start}:${letter}${rows[-1]}"

    def name_cell(self, row: int, column: int) -> str:
        """A name by which the highlights of other sheets can read it."""
        names, cell = (
            self._book.workbook.defined_names,
            f"{quote_sheetname(self.name)}!${get_column_letter(column)}${row}",
        )
        name = next((name for name in names if names[name].attr_text == cell), f"answer_{len(names) + 1}")
        names[name] = DefinedName(name, attr_text=cell, hidden=True)
        return name

    def highlight(self, column: int, rows: Sequence[int], formula: str, look: str) -> None:
        """The cells take this look while the formula holds. It is written for the first of them."""
        font, fill, _ = _LOOKS[look]
        style = DifferentialStyle(Font(b=font.b, color=font.color), fill=PatternFill("solid", bgColor=fill or "FFFFFF"))
        self._sheet.conditional_formatting.add(_runs(column, rows), Rule("expression", dxf=style, formula=[formula]))

    def guard(
        self, column: int, rows: Sequence[int], expected: str | Sequence[float] | None, warning: str, hint: str
    ) -> None:
        """What is expected is in a drop-down list, given by its `reference`, or lies between two bounds."""
        guard = DataValidation(allow_blank=True, errorStyle="warning")
        if isinstance(expected, str):
            guard.type, guard.formula1 = "list", expected
        elif expected:
            guard.type, guard.operator = "decimal", "between"
            guard.formula1, guard.formula2 = (f"{bound:.14g}" for bound in expected)
        if expected and warning:
            guard.showErrorMessage, guard.error = True, warning
        if hint:
            guard.showInputMessage, guard.prompt = True, textwrap.shorten(hint, _LONGEST_PROMPT, placeholder="…")
        if expected or hint:
            guard.sqref = MultiCellRange(_runs(column, rows))
            self._sheet.add_data_validation(guard)


def _runs(column: int, rows: Sequence[int]) -> str:
    letter = get_column_letter(column)
    runs = ([row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]))
    return " ".join(f"{letter}{run[0]}:{letter}{run[-1]}" for run in runs)
