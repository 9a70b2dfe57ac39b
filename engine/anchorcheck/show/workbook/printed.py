"""The sheets that are only for reading: how to fill the workbook in, and the programme."""

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.model import Pack
from anchorcheck.show.plan.table import plan_table
from anchorcheck.show.workbook.columns import word
from anchorcheck.show.workbook.sheets import HEADING_ROW, Painter, fit_height, fit_page

_GUIDE_WIDTH = 120
_WIDEST = 70
_PROSE = 24  # wider columns hold sentences


def draw_guide(painter: Painter, sheet: Worksheet, pack: Pack, has_prepared_rows: bool) -> None:
    book, lang = painter.book, painter.lang
    painter.title(sheet, sheet.title, "guide", f"{pack.declared.name.say(lang)}. {pack.declared.title.say(lang)}")
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 5, _GUIDE_WIDTH
    steps = ["fill", "units", *["prepared"] * has_prepared_rows, "add", "check", *["again"] * has_prepared_rows]
    row = HEADING_ROW
    for number, step in enumerate(steps, 1):
        row += 1
        book.put(sheet, row, 1, number, "prose", "number")
        book.put(sheet, row, 2, word(lang, f"guide_{step}"), "prose")
        fit_height(sheet, row, [word(lang, f"guide_{step}")], [_GUIDE_WIDTH])
    for line, look in enumerate(("needed", "free", "printed", "unused"), row + 2):
        book.put(sheet, line, 1, None, look)
        book.put(sheet, line, 2, word(lang, f"look_{look}"), "prose")
    fit_page(sheet)


def draw_programme(painter: Painter, sheet: Worksheet, assessment: Assessment) -> None:
    header, *rows = plan_table(assessment, painter.lang)
    widths = [
        3 + min(_WIDEST, max(len(text) for text in (*label.split(), *cells)))
        for label, *cells in zip(header, *rows, strict=True)
    ]
    painter.title(sheet, sheet.title, "programme", word(painter.lang, "programme_note"))
    painter.headings(sheet, header, widths)
    for row, texts in enumerate(rows, HEADING_ROW + 1):
        for column, text in enumerate(texts, 1):
            painter.book.put(sheet, row, column, text, "label" if widths[column - 1] > _PROSE else "figure", "text")
        fit_height(sheet, row, texts, widths)
    sheet.freeze_panes = f"C{HEADING_ROW + 1}"
    sheet.auto_filter.ref = f"A{HEADING_ROW}:{get_column_letter(len(header))}{HEADING_ROW + len(rows)}"
    protection = sheet.protection
    protection.sheet = True
    protection.autoFilter = protection.formatColumns = protection.formatRows = False  # these stay allowed
    fit_page(sheet)
