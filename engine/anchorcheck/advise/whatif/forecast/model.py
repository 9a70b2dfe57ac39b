"""The case as it will stand when its programme is done, with a law for every result that is still to come."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.advise.plan.rows import Amounts, amounts_of
from anchorcheck.advise.whatif.forecast.choice import Chooser, Chosen, specimens_of
from anchorcheck.advise.whatif.forecast.draft import Draft
from anchorcheck.advise.whatif.forecast.laws import Event
from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Problem, refusal
from anchorcheck.case.model import Given, Record
from anchorcheck.formula.gaps import Unknown, Wait
from anchorcheck.infer.assessment import Assessment, assess, written_position
from anchorcheck.infer.naming import Named, Namer
from anchorcheck.infer.requests import WaitOrder, gather_requests
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.forecast import Forecasting, forecasting_of
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.model import Rule

_AMOUNTS_TRIED = 3  # for one series


class Blank(NamedTuple):
    record: Record
    to_nominal: float


class Drawn(NamedTuple):
    chosen: Chosen
    blanks: list[Blank]
    spare_to_nominal: float

    def typed(self, value: Any, to_nominal: float) -> Any:
        """As it would be measured in the concrete of its test."""
        return value if self.chosen.measure.event else value / to_nominal


@dataclass(eq=False)
class Series:
    subject: Subject  # in the completed assessment
    row: Subject
    count: int  # of its specimens, once the programme is done
    drawn: list[Drawn]
    amounts: Amounts | None
    may_grow: bool
    spares: list[Record] = field(default_factory=list)
    additions: dict[int, float] = field(default_factory=dict)  # the cost of each number of spares that may be advised

    @property
    def main(self) -> Drawn | None:
        return next((one for one in self.drawn if one.chosen.measure.main), None)


class Model:
    """`completed` holds every law's centre in place of its results, and the spare specimens too."""

    def __init__(self, assessment: Assessment, budget: float | None) -> None:
        forecasting = forecasting_of(assessment.pack)
        if forecasting is None:
            raise refusal(assessment.case.root.origin, "forecast.no_tests", standard=assessment.pack.declared.name)
        self.assessment, self.budget = assessment, budget
        self.forecasting: Forecasting = forecasting
        _refuse_lacking(
            assessment.world, ((subject, one.fact) for one in assessment.programme_requests for subject in one.subjects)
        )
        priced = planning_of(assessment.pack).priced
        self.priced = priced is not None and assessment.world.evaluate(priced, assessment.world.root) is True
        self._complete(set())
        if for_claims := set(self._rows_for_claims()):
            self._complete(for_claims)
        self._refuse_undecided()

    def judges(self, rule: Rule) -> bool:
        """Whether a draw is held to this check."""
        taken_as_met = rule.part in self.forecasting.taken_as_met or rule.credibility
        return rule.sort == "check" and not taken_as_met and not rule.only_advises

    def _complete(self, also: set[Hashable]) -> None:
        draft = self.draft = Draft(self.assessment, self.forecasting, also)
        chooser = Chooser(draft.world, self.forecasting, draft.as_entered)
        self.series = [self._series(chooser, one) for one in draft.series()]
        self.series.sort(key=lambda one: written_position(one.row))
        self.laws = list(chooser.chosen.values())
        _refuse_lacking(draft.world, draft.lacking | chooser.lacking)
        for series in self.series:
            self._add_spares(series)
            for drawn in series.drawn:
                law, name = drawn.chosen.law, drawn.chosen.measure.slot.name
                centre = law.outcomes[1] if isinstance(law, Event) else law.centre
                for record, to_nominal in (*drawn.blanks, *((one, drawn.spare_to_nominal) for one in series.spares)):
                    record.facts[name] = Given(drawn.typed(centre, to_nominal), record.origin)
        self.completed = assess(draft.case, self.assessment.matcher, trial=True)
        self._twins = {
            old: new
            for kind, listed in self.completed.world.subjects.items()
            if kind != self.forecasting.specimen.name
            for old, new in zip(draft.world.subjects[kind], listed, strict=True)
        }
        for series in self.series:
            series.subject, series.row = self._twins[series.subject], self._twins[series.row]
        for chosen in self.laws:
            chosen.series = self._twins[chosen.series]
            chosen.expectation = chosen.expectation and self._twins[chosen.expectation]

    def _series(self, chooser: Chooser, subject: Subject) -> Series:
        draft, specimens, drawn = self.draft, specimens_of(subject), []
        for measure in chooser.measures(subject):
            blank = (
                one
                for one in specimens
                if one.record in draft.added.blanks or one.nodes[measure.slot.name].role == "absent"
            )
            blanks = [Blank(one.own_record, chooser.number(measure.to_nominal, one)) for one in blank]
            last = chooser.number(measure.to_nominal, specimens[-1]) if specimens else 1.0
            drawn.append(Drawn(chooser.law(subject, measure), blanks, last))
        row = draft.row(subject)
        assert row is not None
        amounts = amounts_of(draft.world, planning_of(draft.case.pack), row)
        may_grow = draft.world.evaluate(self.forecasting.may_grow, subject) is True
        return Series(subject, row, len(specimens), drawn, amounts, may_grow)

    def _add_spares(self, series: Series) -> None:
        draft, amounts = self.draft, series.amounts
        if amounts is None or not series.may_grow:
            return
        each = amounts.price if self.priced else amounts.anchors
        if each is None:
            return
        more = [count - series.count for count in self.forecasting.counts if count > series.count][:_AMOUNTS_TRIED]
        if self.budget is not None and each:
            affordable = int(self.budget / each + 1e-9)
            more = sorted({min(one, affordable) for one in more} - {0})
        series.additions = {one: round(one * float(each), 2) for one in more}
        series.spares = draft.lengthen(series.subject.parts[-1].own_record, max(more, default=0))
        draft.presume_on_spares(series.subject, series.spares)

    def _rows_for_claims(self) -> Iterator[Hashable]:
        """The optional rows that might earn a claim which is not earned without them."""
        unearned = [claim for claim in self.completed.claims if claim.finding.status == "fail"]
        for row in self.draft.rows_not_begun() if unearned else ():
            item = self._twins[row].parent
            names = {one.value.published_as for one in unearned if item in one.claimed.subject.around.values()}
            for when, earns in self.forecasting.for_claims:
                if not names.isdisjoint(earns) and self.draft.world.evaluate(when, row) is True:
                    yield self.draft.key(row)

    def _refuse_undecided(self) -> None:
        """A check that can fail is never taken as met for want of a fact."""
        waits: set[Wait] = set()
        for finding in self.completed.findings:
            rule = finding.node.rule if finding.node else None
            if rule and isinstance(finding.gap, Unknown) and self.judges(rule) and rule.can_fail:
                waits |= finding.gap.waits
        _refuse_lacking(self.completed.world, waits)


def _refuse_lacking(world: World, waits: Iterable[Wait]) -> None:
    namer, problems = Namer(world), []
    for request in gather_requests(WaitOrder(world), (), (wait for wait in waits if wait[1])):
        slot, names = request.kind.slots[request.fact or ""], [Named(namer, one) for one in request.subjects]
        key = "forecast.needs_of" if request.kind.around and not request.kind.declared.single else "forecast.needs"
        problems.append(
            Problem(request.subjects[0].origin, Message(key, fact=slot.name, label=slot.label, names=names))
        )
    if problems:
        raise InputError(problems)
