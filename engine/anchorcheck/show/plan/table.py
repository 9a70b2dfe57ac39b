"""The plan as one table of text, a row for each row of the programme."""

from anchorcheck.advise.plan.programme import Plan
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.base.language import Lang
from anchorcheck.render.document import Table
from anchorcheck.show.plan.describer import NOTHING, PlanWords

_PROGRESS = ("need", "tests", "anchors", "done", "left", "step", "after", "notes", "if_skipped")


def flat_table(plan: Plan, lang: Lang) -> Table:
    words = PlanWords(plan, lang)
    header = [*map(words.title, plan.planning.columns), words.say("purpose"), words.say("clause")]
    rows = [[*map(words.bare, row.cells.values()), row.purpose.say(lang), row.source.clause] for row in plan.rows]
    if plan.totals is not None:
        header += map(words.say, _PROGRESS)
        for cells, row in zip(rows, plan.rows, strict=True):
            cells += _progress(words, row)
    return Table(rows, [header], style="dense")


def _progress(words: PlanWords, row: PlanRow) -> list[str]:
    return [
        words.need(row),
        *words.counts(row),
        str(row.step or NOTHING),
        words.lines([one for wait in row.waits for one in wait.rows]),
        words.remarks(row.notes),
        words.remarks(row.skipping),
    ]
