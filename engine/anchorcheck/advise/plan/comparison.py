"""The schemes side by side: the rules are run again for each choice of one fact."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from anchorcheck.advise.plan.programme import Plan, make_plan, totals_of
from anchorcheck.advise.plan.rows import Cell, by_line, cell_of
from anchorcheck.base.language import Text
from anchorcheck.base.problems import refusal
from anchorcheck.case.model import Record
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import evaluator_of
from anchorcheck.pack.extras.planning import Alternatives, planning_of
from anchorcheck.pack.model import Fact


class Option(NamedTuple):
    choice: Any
    chosen: bool  # by the case
    plan: Plan
    claims: list[Cell]

    @property
    def required(self) -> dict[Text, int]:
        """The number of required tests on each line that has any."""
        counts = {rows[0].line: totals_of(rows).required.tests for rows in by_line(self.plan.rows)}
        return {line: count for line, count in counts.items() if count}


class Comparison(NamedTuple):
    assessment: Assessment
    fact: Fact
    options: list[Option]


def compare_schemes(assessment: Assessment) -> Comparison:
    alternatives = planning_of(assessment.pack).alternatives
    if alternatives is None:
        raise refusal(None, "plan.nothing_to_compare", name=assessment.pack.declared.name)
    plans = {one: make_plan(assessed_with(assessment, [(alternatives.fact, one)])) for one in alternatives.choices}
    options = [option_of(assessment, alternatives, choice, plan) for choice, plan in plans.items()]
    return Comparison(assessment, alternatives.fact, options)


def assessed_with(
    assessment: Assessment, facts: Sequence[tuple[Fact, Any]], without: Iterable[Record] = ()
) -> Assessment:
    """The facts are of single subjects."""
    change = Change(removed=set(without))
    for fact, value in facts:
        holder = assessment.world.subjects[fact.slot.kind][0]
        if holder.nodes[fact.slot.name].value != value:
            change |= Change({holder.own_record: {fact.slot.name: value}})
    return assessment if change == Change() else evaluator_of(assessment).trial(change, once=True).assessment


def option_of(assessment: Assessment, alternatives: Alternatives, choice: Any, plan: Plan) -> Option:
    slot, trial = alternatives.fact.slot, plan.assessment
    claims = [cell_of(trial, claim, trial.world.subjects[slot.kind][0]) for claim in alternatives.claims]
    return Option(choice, assessment.world.subjects[slot.kind][0].nodes[slot.name].value == choice, plan, claims)
