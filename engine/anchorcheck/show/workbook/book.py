"""An openpyxl workbook with our few looks, in which text stays text and the same content gives the same bytes."""

import datetime
import io
import re
import zipfile
from copy import copy
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import refusal
from anchorcheck.show.archives import repacked

_LONGEST_TEXT = 32767
_LONGEST_NAME = 31
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_EPOCH = datetime.datetime(2000, 1, 1)
_LINE, _RULE = Side("thin", color="C8CDD3"), Side("medium", color="5B6B7D")
_PLAIN, _QUIET = Font(name="Calibri", size=11), Font(name="Calibri", size=9, color="5F6B78")
# A look's font, its fill, and whether its text wraps.
_LOOKS: dict[str, tuple[Font, str | None, bool]] = {
    "title": (Font(name="Calibri", size=14, bold=True, color="1F3A56"), None, False),
    "note": (Font(name="Calibri", size=10, color="5F6B78"), None, False),
    "prose": (_PLAIN, None, True),
    "heading": (Font(name="Calibri", size=10, bold=True, color="FFFFFF"), "1F3A56", True),
    "key": (_QUIET, "DDE4EC", True),
    "unit": (Font(name="Calibri", size=10, bold=True), "DDE4EC", True),
    "label": (_PLAIN, "F4F6F9", True),
    "figure": (_PLAIN, "F4F6F9", True),
    "hint": (_QUIET, "F4F6F9", True),
    "needed": (_PLAIN, "FFF8D6", False),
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

    def sheet(self, title: str, fallback: str) -> Worksheet:
        name = " ".join(_NOT_IN_NAMES.sub(" ", title).split())
        if len(name) > _LONGEST_NAME:
            name = name[: _LONGEST_NAME + 1].rpartition(" ")[0]
        if not name or name.casefold() in (taken.casefold() for taken in self.workbook.sheetnames):
            name = fallback[:_LONGEST_NAME]
        sheet: Worksheet = self.workbook.create_sheet(name)
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9
        return sheet

    def put(
        self, sheet: Worksheet, row: int, column: int, value: Any, look: str, holds: str = "", ruled: bool = False
    ) -> None:
        """Rows and columns count from 1. A `ruled` cell opens a group of rows."""
        cell: Any = sheet.cell(row, column)
        quoted = isinstance(value, str) and value.startswith(("=", "+", "-", "@"))
        if isinstance(value, str):
            if len(value) > _LONGEST_TEXT:
                raise refusal(None, "workbook.text_too_long", start=value[:40], limit=_LONGEST_TEXT)
            cell.value = _NOT_IN_XML.sub(lambda sign: f"_x{ord(sign[0]):04X}_", value) or None
            cell.data_type = "s" if value else "n"
        else:
            cell.value = value
        # Styling a cell anew is slow in openpyxl, so each combination is made once.
        key = (look, holds, ruled, quoted)
        if key not in self._styles:
            self._style(cell, look, holds, ruled)
            cell.quotePrefix = quoted
            self._styles[key] = cell._style
        cell._style = copy(self._styles[key])

    def _style(self, cell: Any, look: str, holds: str, ruled: bool) -> None:
        cell.font, fill, wraps = _LOOKS[look]
        if fill:
            cell.fill = PatternFill("solid", fgColor=fill)
        if look not in ("title", "note", "prose"):
            cell.border = Border(left=_LINE, right=_LINE, top=_RULE if ruled else _LINE, bottom=_LINE)
        centred = look in ("heading", "key", "unit", "figure") or holds in ("number", "date", "choice")
        cell.alignment = Alignment(
            "center" if centred else "left", "center", wrap_text=wraps, indent=int(look == "prose" and not centred)
        )
        cell.number_format = self._formats.get(holds, "General")

    def saved(self) -> bytes:
        properties = self.workbook.properties
        properties.creator, properties.created, properties.modified = "anchorcheck", _EPOCH, _EPOCH
        draft = io.BytesIO()
        ExcelWriter(self.workbook, zipfile.ZipFile(draft, "w")).save()
        return repacked(draft, _EPOCH)
