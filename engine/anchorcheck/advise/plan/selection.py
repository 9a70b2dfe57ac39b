"""Under one scheme: the optional rows that the claims need."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from anchorcheck.advise.plan.blanks import begun_on
from anchorcheck.advise.plan.layouts import Objection, Want, arrangement_of, item_of
from anchorcheck.advise.plan.programme import Plan, make_plan
from anchorcheck.advise.plan.rehearsal import Outcomes, Rehearsal
from anchorcheck.advise.plan.rows import Pick, PlanRow
from anchorcheck.base.groups import grouped
from anchorcheck.case.model import Record
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.cheapest import Rehearsing


@dataclass
class Selection:
    assessment: Assessment
    picks: dict[Subject, Pick]  # the rows that get a new test
    needed_for: dict[Subject, list[Want]]  # of those among them that could have been skipped
    outcomes: Outcomes
    tried: list[Outcomes]
    objections: list[Objection]

    @cached_property
    def plan(self) -> Plan:
        return make_plan(self.assessment, self.picks)

    @property
    def unmet(self) -> list[Want]:
        return [want for want, outcome in self.outcomes.items() if outcome.held is False]


def shortfall(outcomes: Outcomes, wants: Iterable[Want]) -> tuple[int, int]:
    """Claims that fail, then those that cannot be told."""
    held = [outcomes[want].held for want in wants if want in outcomes]
    return sum(one is False for one in held), sum(not isinstance(one, bool) for one in held)


def select_rows(assessment: Assessment, rehearsing: Rehearsing) -> Selection:
    """An item whose claims fall short starts with all its optional rows, and gives up each that it does not miss.

    That finds the cheapest set, as long as no row can stand in for another. The dearest are given up first.
    """
    picks, spare, objections = _open_rows(assessment, rehearsing)
    rehearsal = Rehearsal(assessment, rehearsing, picks)
    wants: dict[Record | None, list[Want]] = {}
    fixed = [row for row in picks if row not in spare]
    best = rehearsal.outcomes(fixed)
    entries = {one.record: one for one in assessment.world.subjects[assessment.pack.claimables[0].rule.kind]}
    for want in best:
        wants.setdefault(item_of(entries[want[0]]), []).append(want)
    taken = [row for row in spare if any(shortfall(best, wants.get(item_of(row), ())))]
    tried, needed_for = [best], {}
    if taken:
        best = rehearsal.outcomes([*fixed, *taken])
        tried.append(best.copy())
    # Items hardly bear on each other's claims, so one run tries a row of each.
    for turn in zip_longest(*grouped(taken, item_of).values()):
        without = rehearsal.outcomes([*fixed, *(row for row in taken if row not in turn)])
        tried.append(without)
        for row in filter(None, turn):
            own = wants[item_of(row)]
            if shortfall(without, own) <= shortfall(best, own):
                taken.remove(row)
                best |= {want: without[want] for want in own}
            else:
                needed_for[row] = [want for want in own if shortfall(without, [want]) > shortfall(best, [want])]
    if len(wants) > 1 and len(tried) > 1:
        best = rehearsal.outcomes([*fixed, *taken])
    chosen = {row: picks[row] for row in (*fixed, *taken)}
    doubts = [one for row, found in objections.items() for one in found if one.is_final or row in chosen]
    return Selection(assessment, chosen, needed_for, best, tried, doubts)


def _open_rows(
    assessment: Assessment, rehearsing: Rehearsing
) -> tuple[dict[Subject, Pick], list[Subject], dict[Subject, list[Objection]]]:
    """Those that may get a new test; those of them that need not, dearest first; and the doubts about layouts."""
    picks, spare, objections = {}, [], {}
    for row in make_plan(assessment).rows:
        subject = row.source.subject
        arrangement = arrangement_of(assessment, rehearsing, subject)
        objections[subject] = arrangement.objections if arrangement else []
        again = bool(begun_on(assessment, rehearsing.preparation, subject))
        if not again or (arrangement and arrangement.is_claimed):
            picks[subject] = Pick(arrangement, again)
            spare += [row] if again or (row.amounts and row.amounts.optional) else []
    return picks, [row.source.subject for row in sorted(spare, key=_weight, reverse=True)], objections


def _weight(row: PlanRow) -> tuple[float, int]:
    amounts = row.amounts
    if amounts is None:
        return 0, 0
    return float("inf") if amounts.price is None else amounts.price * amounts.count, amounts.all_anchors
