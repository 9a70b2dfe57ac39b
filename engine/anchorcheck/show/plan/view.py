"""The parts of a plan in words, shared by its views."""

from collections.abc import Sequence

from anchorcheck.advise.plan.programme import Plan, Work
from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark
from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import format_money, format_number
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.formula.terms import Type
from anchorcheck.pack.extras.planning import Column
from anchorcheck.render.document import Table
from anchorcheck.show.describer import Describer, with_unit

NOTHING, UNKNOWN = "—", "?"


def grid(head: list[str], rows: Sequence[Sequence[str]], labels: int = 1) -> Table:
    return Table(rows, [head], figures_from=labels, style="dense")


class PlanView(Describer):
    area = "plan"

    def __init__(self, plan: Plan, lang: Lang) -> None:
        super().__init__(plan.assessment, lang)
        self.plan = plan

    def title(self, column: Column) -> str:
        return with_unit(column.title.say(self.lang), column.terms[0].type.unit, self.lang)

    def bare(self, cell: Cell) -> str:
        """Without the unit, which stands in the column's title."""
        if (gap := cell.gap) is not None:
            return NOTHING if gap is NOT_APPLICABLE else UNKNOWN
        wanted = cell.column.terms[0].type
        if not isinstance(cell.values[0], float):
            return "–".join(self.words(value, wanted) for value in cell.values)
        return "–".join(self.number(value, wanted) for value in cell.values)

    def number(self, value: float, kind: Type) -> str:
        return format_number(in_unit(value, kind.unit), self.lang)

    def marked(self, cell: Cell) -> str:
        return self.bare(cell) + "*" * (cell.provisional and cell.gap is None)

    def stated(self, cell: Cell) -> str:
        """With its title and unit."""
        unit = cell.column.terms[0].type.unit
        words = f"{cell.column.title.say(self.lang)}: {self.bare(cell)}"
        words += f" {unit.say(self.lang)}" if unit and cell.gap is None else ""
        return self.say("provisional", value=words) if cell.provisional and cell.gap is None else words

    def figures(self, remark: Remark) -> str:
        cells = [cell for cell in remark.cells if cell.gap is not NOT_APPLICABLE]
        gaps = [gap for cell in cells if (gap := cell.gap) is not None]
        if gaps and len(gaps) == len(cells):
            awaited = isinstance(gaps[0], Unknown) and any(fact is None for _, fact in gaps[0].waits)
            return self.say("not_yet_known") if awaited else self.gap(gaps[0])
        return "; ".join(map(self.stated, cells))

    def remarks(self, remarks: Sequence[Remark]) -> str:
        sentences = ((remark.text.say(self.lang), self.figures(remark)) for remark in remarks)
        return " ".join(f"{text} {figures}." if figures else text for text, figures in sentences)

    def item(self, row: PlanRow) -> str:
        column = self.plan.planning.item
        return self.bare(row.cells[column.key]) if column else ""

    def items(self, rows: Sequence[PlanRow]) -> str:
        return ", ".join(map(self.item, rows))

    def lines(self, rows: Sequence[PlanRow]) -> str:
        return ", ".join(dict.fromkeys(row.line.say(self.lang) for row in rows))

    def need(self, row: PlanRow) -> str:
        return (
            UNKNOWN
            if row.amounts is None
            else self.say("required" if not row.amounts.optional else "picked" if row.pick else "optional")
        )

    def counts(self, row: PlanRow) -> list[str]:
        """Tests, anchors, tests done and tests left."""
        amounts = row.amounts
        if amounts is None:
            return [UNKNOWN] * 4
        return [str(count) for count in (amounts.count, amounts.all_anchors, amounts.done, amounts.left)]

    def measures(self) -> list[str]:
        """The titles of what `work` gives."""
        return [self.say("tests"), self.say("anchors"), *([self.cost_title()] if self.plan.priced else [])]

    def work(self, work: Work) -> list[str]:
        return [str(work.tests), str(work.anchors), *([self.cost(work)] if self.plan.priced else [])]

    def money(self, amount: float) -> str:
        return format_money(amount, self.lang)

    def cost(self, work: Work) -> str:
        """A sum that leaves tests out never looks like the whole."""
        if work.cost is None:
            return UNKNOWN
        return ("≥ " if work.unpriced else "") + self.money(work.cost)

    def cost_title(self) -> str:
        return self.say("cost") + (f", {self.plan.currency}" if self.plan.currency else "")
