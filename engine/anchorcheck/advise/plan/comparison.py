"""The schemes side by side: the rules are run again for each choice of one fact."""

from typing import Any, NamedTuple

from anchorcheck.advise.plan.programme import Plan, make_plan, totals_of
from anchorcheck.advise.plan.rows import Cell, by_line, cell_of
from anchorcheck.base.language import Text
from anchorcheck.base.problems import refusal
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
    options = [_option(assessment, alternatives, choice) for choice in alternatives.choices]
    return Comparison(assessment, alternatives.fact, options)


def _option(assessment: Assessment, alternatives: Alternatives, choice: Any) -> Option:
    slot = alternatives.fact.slot
    holder = assessment.world.subjects[slot.kind][0]
    assert holder.record is not None
    trial = evaluator_of(assessment).trial(Change({holder.record: {slot.name: choice}}), once=True).assessment
    claims = [cell_of(trial, claim, trial.world.subjects[slot.kind][0]) for claim in alternatives.claims]
    return Option(choice, holder.nodes[slot.name].value == choice, make_plan(trial), claims)
