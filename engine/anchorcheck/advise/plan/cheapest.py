"""The scheme and the optional rows that can earn a case's claims with the least outlay."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from anchorcheck.advise.plan.comparison import Option, assessed_with, option_of
from anchorcheck.advise.plan.layouts import Objection, Want
from anchorcheck.advise.plan.programme import Plan, Work
from anchorcheck.advise.plan.reach import Shortfall, out_of_reach
from anchorcheck.advise.plan.rows import Cell
from anchorcheck.advise.plan.selection import Selection, select_rows, shortfall
from anchorcheck.base.problems import refusal
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.cheapest import Extension
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.model import Fact


class Candidate(NamedTuple):
    """A scheme at its cheapest."""

    option: Option
    selection: Selection
    afresh: Selection  # as if no test had been entered; the same where that could earn no more

    @property
    def work(self) -> Work:
        assert self.option.plan.totals is not None
        return self.option.plan.totals.remaining

    @property
    def allows(self) -> set[str]:
        return {cell.column.key for cell in self.option.claims if cell.values[0] is True}

    @property
    def lack(self) -> tuple[int, int, int]:
        """A claim that only the entered results deny still calls for its scheme."""
        outcomes = self.selection.outcomes
        return len(set(self.selection.unmet) & set(self.afresh.unmet)), *shortfall(outcomes, outcomes)


@dataclass
class Cheapest:
    assessment: Assessment  # of the case as it stands
    fact: Fact
    candidates: list[Candidate]
    chosen: Candidate
    by_cost: bool  # else by anchors
    extensions: list[Extension]
    shortfalls: list[Shortfall]

    @property
    def plan(self) -> Plan:
        return self.chosen.option.plan

    @property
    def choice(self) -> Any:
        """None where no scheme has a row to run."""
        return self.chosen.option.choice if self.plan.rows else None

    @property
    def doubts(self) -> list[Objection]:
        """About layouts that can be built, but whose results would be hard to believe."""
        return list({one.want: one for one in self.chosen.selection.objections if not one.is_final}.values())

    def lost_by(self, other: Candidate) -> list[Want]:
        """The claims for which the chosen scheme is the better."""
        pairs = ((other.selection, self.chosen.selection), (other.afresh, self.chosen.afresh))
        return list(dict.fromkeys(want for its, ours in pairs for want in its.unmet if want not in ours.unmet))

    @property
    def next_up(self) -> list[Candidate]:
        """Those that allow more, with no scheme between."""
        above = [one for one in self.candidates if one.allows > self.chosen.allows]
        return [one for one in above if not any(one.allows > other.allows for other in above)]

    def gains(self, other: Candidate) -> list[Cell]:
        return [cell for cell in other.option.claims if cell.column.key in other.allows - self.chosen.allows]

    def extra_cost(self, other: Candidate) -> float | None:
        """None unless both leave the same tests unpriced."""
        if not other.option.plan.priced or _unpriced(other) != _unpriced(self.chosen):
            return None
        return round((other.work.cost or 0) - (self.chosen.work.cost or 0), 2)


def find_cheapest(assessment: Assessment) -> Cheapest:
    planning = planning_of(assessment.pack)
    alternatives, rehearsing = planning.alternatives, planning.rehearsing
    if alternatives is None or rehearsing is None:
        raise refusal(None, "cheapest.not_offered", name=assessment.pack.declared.name)
    failed = {finding.rule for finding in assessment.findings if finding.status == "fail"}
    extensions = [one for one in rehearsing.extensions if one.unmet in failed]
    extended = [(one.fact, one.choice) for one in extensions]
    facts = [[*extended, (alternatives.fact, choice)] for choice in alternatives.choices]
    selections = [select_rows(assessed_with(assessment, one), rehearsing) for one in facts]
    entered = assessment.case.root.children.get(rehearsing.preparation.kind.declared.key or "")
    afresh = selections
    if entered and all(one.unmet for one in selections):
        afresh = [select_rows(assessed_with(assessment, one, without=entered), rehearsing) for one in facts]
    candidates = [
        Candidate(option_of(assessment, alternatives, choice, selection.plan), selection, fresh)
        for choice, selection, fresh in zip(alternatives.choices, selections, afresh, strict=True)
    ]
    least = min(one.lack for one in candidates)
    chosen, by_cost = _least_outlay([one for one in candidates if one.lack == least])
    others = [(one.option.choice, one.selection, one.afresh) for one in candidates]
    shortfalls = out_of_reach(chosen.selection, chosen.afresh, others, rehearsing)
    return Cheapest(assessment, alternatives.fact, candidates, chosen, by_cost, extensions, shortfalls)


def _least_outlay(rivals: Sequence[Candidate]) -> tuple[Candidate, bool]:
    """Prices decide only if every rival must also run whatever the winner leaves unpriced."""

    def bulk(one: Candidate) -> tuple[int, int, bool, int]:
        return one.work.anchors, one.work.tests, not one.option.chosen, -len(one.allows)

    lowest = min(rivals, key=lambda one: (one.work.cost or 0, bulk(one)))
    has_cost = lowest.option.plan.priced and lowest.work.cost is not None
    if has_cost and all(_unpriced(lowest) <= _unpriced(other) for other in rivals):
        return lowest, True
    return min(rivals, key=bulk), False


def _unpriced(candidate: Candidate) -> Counter[object]:
    plan, tests = candidate.option.plan, Counter[object]()
    for row in plan.rows:
        if row.amounts and row.amounts.price is None:
            by = plan.planning.priced_by
            tests[row.cells[by.key].values if by else row.line] += row.amounts.left
    return tests
