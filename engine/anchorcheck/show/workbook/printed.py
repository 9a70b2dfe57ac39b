"""The sheets that are only for reading: how to fill the workbook in, and the programme."""

from anchorcheck.advise.plan.programme import Plan
from anchorcheck.base.language import Lang
from anchorcheck.pack.model import Pack
from anchorcheck.render.workbook import Sheet
from anchorcheck.render.xlsx import put_table
from anchorcheck.show.plan.table import flat_table
from anchorcheck.show.workbook.columns import word
from anchorcheck.show.workbook.sheets import HEAD, HEADING_ROW, put_title

_GUIDE_WIDTH = 120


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


def draw_programme(sheet: Sheet, lang: Lang, plan: Plan) -> None:
    table = flat_table(plan, lang)
    put_title(sheet, sheet.name, "programme", word(lang, "programme_note"))
    put_table(sheet, table, HEADING_ROW)
    sheet.keep_in_sight(HEAD, 2, filter_to=HEADING_ROW + len(table.rows))
    sheet.protect()
    sheet.fit_page()
