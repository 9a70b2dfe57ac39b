"""The sheets that are only for reading: how to fill the workbook in, and the programme."""

from anchorcheck.base.language import Lang
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.model import Pack
from anchorcheck.render.workbook import Sheet
from anchorcheck.show.plan.table import plan_table
from anchorcheck.show.workbook.columns import word
from anchorcheck.show.workbook.sheets import HEAD, HEADING_ROW, put_headings, put_title

_GUIDE_WIDTH = 120
_WIDEST = 70
_PROSE = 24  # wider columns hold sentences


def draw_guide(sheet: Sheet, lang: Lang, pack: Pack, has_prepared_rows: bool) -> None:
    put_title(sheet, sheet.name, "guide", f"{pack.declared.name.say(lang)}. {pack.declared.title.say(lang)}")
    sheet.widen((5, _GUIDE_WIDTH))
    steps = ["fill", "units", *["prepared"] * has_prepared_rows, "add", "check", *["again"] * has_prepared_rows]
    row = HEADING_ROW
    for number, step in enumerate(steps, 1):
        row += 1
        sheet.put(row, 1, number, "prose", "number")
        sheet.put(row, 2, word(lang, f"guide_{step}"), "prose")
        sheet.fit_height(row, [word(lang, f"guide_{step}")], [_GUIDE_WIDTH])
    for line, look in enumerate(("needed", "free", "printed", "unused"), row + 2):
        sheet.put(line, 1, None, look)
        sheet.put(line, 2, word(lang, f"look_{look}"), "prose")
    sheet.fit_page()


def draw_programme(sheet: Sheet, lang: Lang, assessment: Assessment) -> None:
    header, *rows = plan_table(assessment, lang)
    widths = [
        3 + min(_WIDEST, max(len(text) for text in (*label.split(), *cells)))
        for label, *cells in zip(header, *rows, strict=True)
    ]
    put_title(sheet, sheet.name, "programme", word(lang, "programme_note"))
    put_headings(sheet, header, widths)
    for row, texts in enumerate(rows, HEADING_ROW + 1):
        for column, text in enumerate(texts, 1):
            sheet.put(row, column, text, "label" if widths[column - 1] > _PROSE else "figure", "text")
        sheet.fit_height(row, texts, widths)
    sheet.keep_in_sight(HEAD, 2, filter_to=HEADING_ROW + len(rows))
    sheet.protect()
    sheet.fit_page()
