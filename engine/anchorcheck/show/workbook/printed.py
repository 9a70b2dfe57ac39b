"""The sheets that are only for reading: how to fill the workbook in, and the programme."""

from collections.abc import Collection

from anchorcheck.advise.plan.programme import Plan
from anchorcheck.base.language import Lang
from anchorcheck.infer.assessment import Assessment
from anchorcheck.render.workbook import Sheet
from anchorcheck.render.xlsx import put_table
from anchorcheck.show.plan.table import flat_table
from anchorcheck.show.workbook.columns import word
from anchorcheck.show.workbook.sheets import HEAD, HEADING_ROW, put_title

_GUIDE_WIDTH = 120
_SELDOM = ("from_curve", "optional")
_LEGEND = ("needed", *_SELDOM, "free", "printed", "unused", "breach")


def draw_guide(
    sheet: Sheet, lang: Lang, assessment: Assessment, looks: Collection[str], is_plan: bool, has_folders: bool
) -> None:
    """`looks` are those that the tables use."""
    declared = assessment.pack.declared
    put_title(sheet, sheet.name, "guide")
    sheet.widen((5, _GUIDE_WIDTH))
    sheet.put(HEADING_ROW, 2, heading := f"{declared.name.say(lang)}. {declared.title.say(lang)}", "prose")
    sheet.fit_height(HEADING_ROW, [heading], [_GUIDE_WIDTH])
    steps = {
        "first": bool(assessment.programme_requests),
        "fill": True,
        "targets": True,
        "prepared": is_plan,
        "curves": has_folders,
        "units": True,
        "add": True,
        "check": True,
        "again": True,
    }
    row = HEADING_ROW + 1
    for number, step in enumerate(filter(steps.get, steps), 1):
        row += 1
        sheet.put(row, 1, number, "prose", "number")
        sheet.put(row, 2, word(lang, f"guide_{step}"), "prose")
        sheet.fit_height(row, [word(lang, f"guide_{step}")], [_GUIDE_WIDTH])
    legend = (look for look in _LEGEND if look in looks or look not in _SELDOM)
    for line, look in enumerate(legend, row + 2):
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
