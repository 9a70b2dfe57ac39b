"""The plan as one table of text, a row for each row of the programme."""

from anchorcheck.advise.plan.programme import Plan
from anchorcheck.advise.plan.rows import PlanRow, Remark
from anchorcheck.base.language import Lang
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.render.document import Table
from anchorcheck.show.plan.view import NOTHING, PlanView

_PROGRESS = ("need", "tests", "anchors", "done", "left", "step", "after", "notes", "if_skipped")


class _TerseView(PlanView):
    def figures(self, remark: Remark) -> str:
        """A cell has no room for the names of the facts that are lacking."""
        cells = [cell for cell in remark.cells if cell.gap is not NOT_APPLICABLE]
        is_unknown = cells and all(isinstance(cell.gap, Unknown) for cell in cells)
        return self.say("not_yet_known") if is_unknown else super().figures(remark)


def flat_table(plan: Plan, lang: Lang) -> Table:
    view = _TerseView(plan, lang)
    header = [*map(view.title, plan.planning.columns), view.say("purpose"), view.say("clause")]
    rows = [[*map(view.bare, row.cells.values()), row.purpose.say(lang), row.source.clause] for row in plan.rows]
    if plan.totals is not None:
        header += map(view.say, _PROGRESS)
        for cells, row in zip(rows, plan.rows, strict=True):
            cells += _progress(view, row)
    return Table(rows, [header], style="dense")


def _progress(view: PlanView, row: PlanRow) -> list[str]:
    return [
        view.need(row),
        *view.counts(row),
        str(row.step or NOTHING),
        view.lines([one for wait in row.waits for one in wait.rows]),
        view.remarks(row.notes),
        view.remarks(row.skipping),
    ]
