"""What every document of a review says beside the verdict."""

from collections import Counter

from anchorcheck.advise.review.register import State
from anchorcheck.advise.review.rounds import Review
from anchorcheck.base.language import Lang
from anchorcheck.infer.findings import SET_ASIDE
from anchorcheck.render.document import Block, Paragraph
from anchorcheck.show.banner import limit_lines
from anchorcheck.show.decisions import lapse_lines, source_lines
from anchorcheck.show.describer import Describer
from anchorcheck.show.indices import Indices
from anchorcheck.show.journal import Journal
from anchorcheck.show.review.changes import ChangeView
from anchorcheck.show.unread import file_lines

_STATES: tuple[State, ...] = ("new", "open", "accepted", "resolved")


class ReviewView(Describer):
    area = "review"

    def __init__(self, review: Review, lang: Lang) -> None:
        super().__init__(review.assessment, lang)
        self.review = review
        self.typeset = Indices(review.assessment.pack, lang).in_runs

    def notices(self) -> list[str]:
        return [*lapse_lines(self), *source_lines(self), *limit_lines(self), *self.file_notices()]

    def file_notices(self) -> list[str]:
        received, register = self.review.received, self.review.decisions.register
        lines = file_lines(self.assessment.case, self.lang)
        if received.unused:
            lines.append(self.say("unread_files", names=self.some(received.unused)))
        if received.found:
            pairs = [f"{name} ← {file}" for name, file in received.found.items()]
            lines.append(self.say("stand_ins", names=self.some(pairs)))
        if register and register.stored.product != self.product():
            lines.append(self.say("other_product", name=register.stored.product))
        if received.journal:
            lines += Journal(received.case.pack, self.lang).summary(received.journal, received.case.sources.hashes)
        return lines

    def journal(self, most: int | None) -> list[Block]:
        received = self.review.received
        return Journal(received.case.pack, self.lang).rewritten_table(received.journal, most)

    def product(self) -> str:
        """The same in both languages."""
        singles = (one for one in self.assessment.world.root.parts if one.kind.declared.single and one.kind.display)
        return next((self.assessment.namer.name(one, "en") for one in singles), "")

    def counts(self) -> str:
        found = Counter(remark.state for remark in self.review.remarks)
        told = [self.say(f"count_{state}", count=found[state]) for state in _STATES if found[state]]
        return self.say("counts", counts="; ".join(told)) if told else self.say("no_remarks")

    def since_previous(self, most: int | None) -> list[Block]:
        review = self.review
        if review.changes is None or review.previous is None:
            return []
        view = ChangeView(review.changes, self.lang)
        line = self.say("since", name=review.previous.name, verdicts=view.verdicts(), summary=view.summary())
        return [Paragraph(line), view.measurements(most)]

    def set_aside(self) -> list[Block]:
        """The applicant chose these too, so each is shown with what it would have given."""
        found = (one for one in self.assessment.findings if one.rule == SET_ASIDE)
        return [
            Paragraph(self.say("set_aside", name=self.name(one.subject), detail=self.detail(one)), "item")
            for one in found
        ]
