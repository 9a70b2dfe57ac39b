"""The cheapest programme as a document: the choice and its reasons, then the plan that follows from it."""

from anchorcheck.advise.plan.cheapest import Candidate, Cheapest
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.base.sentences import in_sentence
from anchorcheck.render.document import Block, Document, Paragraph, Section
from anchorcheck.show.plan.sections import programme_blocks, requests, unpriced, warnings, with_basis
from anchorcheck.show.plan.view import NOTHING, PlanView, grid
from anchorcheck.show.plan.wants import WantsView


def cheapest_document(cheapest: Cheapest, lang: Lang, with_plan: bool = True) -> Document:
    reasons = Reasons(cheapest, lang)
    view = reasons.view
    parts = [*reasons.blocks(), *(programme_blocks(view) if with_plan and cheapest.plan.rows else ())]
    return with_basis(view, f"{reasons.say('title')} · {view.heading()}", parts)


class Reasons(WantsView):
    def __init__(self, cheapest: Cheapest, lang: Lang) -> None:
        super().__init__(cheapest, lang)
        self.view = PlanView(cheapest.plan, lang)

    def blocks(self) -> list[Block]:
        opening: list[Block] = [*warnings(self.view), requests(self.view)]
        if self.cheapest.choice is None:
            return [*opening, Paragraph(self.view.say("no_rows")), *self._shortfalls()]
        cautions = [Paragraph(text, "warning") for text in self.cautions()]
        return [
            Paragraph(self.answer(), "verdict"),
            *cautions,
            *unpriced(self.view, [self.cheapest.plan]),
            *opening,
            *self._shortfalls(),
            Section(self.say("heading_scheme"), [*map(Paragraph, self.why_scheme()), *self._schemes()]),
            Section(self.say("heading_optional"), self._optional()),
            Section(self.say("heading_next"), [Paragraph(self.step_up(one)) for one in self.cheapest.next_up]),
            Paragraph(self.say("no_promise"), "note"),
        ]

    def answer(self) -> str:
        cheapest, work = self.cheapest, self.cheapest.chosen.work
        if not work.tests:
            return self.say("answer_done", scheme=self.scheme(cheapest.choice))
        figures = self.say("work", tests=work.tests, anchors=work.anchors)
        if cheapest.plan.priced and work.cost is not None:
            figures = self.say("work_cost", work=figures, cost=self._sum(self.view.cost(work)))
        return self.say(
            "answer_left" if cheapest.plan.begun else "answer", scheme=self.scheme(cheapest.choice), work=figures
        )

    def cautions(self) -> list[str]:
        cheapest, selection = self.cheapest, self.cheapest.chosen.selection
        texts = [] if selection.outcomes else [self.say("no_claims")]
        if lost := len(self.told([one.want for one in cheapest.shortfalls if one.cause != "undecided"])):
            texts.append(self.say("some_lost", count=lost))
        named = [one.option.choice for one in cheapest.candidates if one.option.chosen and one is not cheapest.chosen]
        texts += [self.say("other_scheme", scheme=self.scheme(one)) for one in named]
        texts += [
            self.say("extended", fact=fact.slot.label, name=fact.slot.name, choice=self.words(choice, fact.slot.type))
            for _, fact, choice in cheapest.extensions
        ]
        claims = {claim.finding for claim in selection.assessment.claims}
        if failed := [one for one in selection.assessment.findings if one.status == "fail" and one not in claims]:
            texts.append(self.say("already_fails", clauses=self.clauses(failed)))
        return texts + [f"{self.wants([one.want])}. {self.objection(one)}" for one in cheapest.doubts]

    def losses(self) -> list[str]:
        """For a file that has no room for the reasons."""
        lost = [one.want for one in self.cheapest.shortfalls if one.cause != "undecided"]
        unsure = [one.want for one in self.cheapest.shortfalls if one.cause == "undecided"]
        return [self.say(key, wants=self.wants(wants)) for key, wants in (("lost", lost), ("unsure", unsure)) if wants]

    def why_scheme(self) -> list[str]:
        cheapest = self.cheapest
        losers = grouped(cheapest.candidates, lambda one: self.wants(cheapest.lost_by(one)))
        texts = [
            self.say(
                "loses" if len(same) == 1 else "lose",
                schemes=[self.scheme(one.option.choice) for one in same],
                wants=wants,
            )
            for wants, same in losers.items()
            if wants
        ]
        if len(losers.get("", ())) > 1:
            texts.append(
                self.say("by_cost" if cheapest.by_cost else "partly_priced" if cheapest.plan.priced else "by_anchors")
            )
        return texts

    def optional_rows(self) -> list[PlanRow]:
        """Those to run that the scheme alone does not ask for."""
        rows = [row for row in self.cheapest.plan.rows if not row.finished]
        return [row for row in rows if (row.amounts and row.amounts.optional) or (row.pick and row.pick.again)]

    def why_row(self, row: PlanRow) -> str:
        wants = self.cheapest.chosen.selection.needed_for.get(row.source.subject)
        if not wants:
            return self.say("row_begun")
        return self.say("row_again" if row.pick and row.pick.again else "row_needed", wants=self.wants(wants))

    def step_up(self, higher: Candidate) -> str:
        ours, its = self.cheapest.chosen.work, higher.work
        gains = [in_sentence(self.view.title(cell.column)) for cell in self.cheapest.gains(higher)]
        figures = self.say("work", tests=f"{its.tests - ours.tests:+}", anchors=f"{its.anchors - ours.anchors:+}")
        if (extra := self.cheapest.extra_cost(higher)) is not None:
            figures = self.say("work_cost", work=figures, cost=self._sum("+" * (extra >= 0) + self.view.money(extra)))
        elif higher.option.plan.priced:
            figures = self.say("work_unpriced", work=figures)
        text = self.say("step_up", scheme=self.scheme(higher.option.choice), gains=gains, work=figures)
        ours_lines = {row.line for row in self.cheapest.plan.rows}
        added = self.view.lines([row for row in higher.option.plan.rows if row.line not in ours_lines])
        return f"{text} {self.say('new_series', series=added)}" if added else text

    def _sum(self, amount: str) -> str:
        """For the end of a sentence, whose stop also serves an abbreviation."""
        return f"{amount} {self.cheapest.plan.currency or ''}".strip().removesuffix(".")

    def _shortfalls(self) -> list[Block]:
        sections: list[Block] = []
        for cause, same in grouped(self.cheapest.shortfalls, lambda one: one.cause).items():
            alike = grouped(same, self.reason)
            items = [
                Paragraph(f"{self.wants([one.want for one in each])}. {why}", "item") for why, each in alike.items()
            ]
            sections.append(Section(self.say(f"heading_{cause}"), items))
        return sections

    def _schemes(self) -> list[Block]:
        cheapest, view = self.cheapest, self.view
        rows = [
            [
                self.scheme(one.option.choice) + " ✓" * (one is cheapest.chosen),
                str(len(self.told(cheapest.lost_by(one))) or NOTHING),
                *view.work(one.work),
            ]
            for one in cheapest.candidates
        ]
        head = [cheapest.fact.slot.label.say(self.lang), self.say("claims_lost"), *view.measures()]
        return [grid(head, rows), Paragraph(self.say("legend_schemes"), "note")]

    def _optional(self) -> list[Block]:
        items = [
            Paragraph(f"{self.view.lines([row])}, {self.view.item(row)}: {self.why_row(row)}", "item")
            for row in self.optional_rows()
        ]
        return [*items, Paragraph(self.say("others_skipped" if items else "none_needed"))]
