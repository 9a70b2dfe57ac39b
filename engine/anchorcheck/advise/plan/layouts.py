"""The distances at which a test must be run for the claims to come of it."""

from typing import Any, NamedTuple

from anchorcheck.advise.plan.blanks import begun_on, tests_of
from anchorcheck.base.language import Text
from anchorcheck.case.model import Record
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.cheapest import Dimension, Layout, Rehearsing
from anchorcheck.pack.limits import Limit
from anchorcheck.pack.model import Rule

Want = tuple[Record | None, str]  # an entry of the claims, and the value that it claims or a check on it


class Objection(NamedTuple):
    """A check that would doubt a test laid out as one claim asks."""

    want: Want
    rule: Rule
    limit: Limit
    bound: float

    @property
    def is_final(self) -> bool:
        return self.rule.credibility != "improbable"


class Arrangement(NamedTuple):
    text: Text
    values: dict[Slot, float | Gap]
    is_claimed: bool  # false where every value merely stands in
    objections: list[Objection]


def item_of(subject: Subject) -> Record | None:
    """What a row or a claim is about. The record is the same in every trial."""
    return subject.parent.record


def arrangement_of(assessment: Assessment, rehearsing: Rehearsing, row: Subject) -> Arrangement | None:
    world = assessment.world
    layout = _layout_of(assessment, rehearsing, row)
    if layout is None:
        return None
    values, is_claimed, objections = {}, False, []
    for dimension in layout.dimensions:
        aims, found = _aims(assessment, dimension, row)
        values[dimension.slot] = min(aims) if aims else world.evaluate(dimension.otherwise, row)
        is_claimed |= bool(aims)
        objections += found
    return Arrangement(layout.text, values, is_claimed, objections)


def entered_layout(
    assessment: Assessment, rehearsing: Rehearsing, row: Subject, begun: Subject | None = None
) -> dict[Slot, Any]:
    """That of a series begun on the row; unless one is named, of the shortest."""
    layout, series = _layout_of(assessment, rehearsing, row), begun_on(assessment, rehearsing.preparation, row)
    if layout is None or not series:
        return {}
    tests = tests_of(begun or min(series, key=lambda one: sum(len(test.parts) for test in tests_of(one))))
    return {one.slot: tests[0].nodes[one.slot.name].value for one in layout.dimensions}


def _layout_of(assessment: Assessment, rehearsing: Rehearsing, row: Subject) -> Layout | None:
    return next((one for one in rehearsing.layouts if assessment.world.evaluate(one.when, row) is True), None)


def _aims(assessment: Assessment, dimension: Dimension, row: Subject) -> tuple[list[float], list[Objection]]:
    """What the claims ask, less what cannot be built."""
    world = assessment.world
    bounds = [(rule, limit, world.evaluate(limit.bound, row)) for rule, limit in dimension.limits]
    aims, objections = [], []
    for claim in assessment.claims:
        entry, name = claim.claimed.subject, claim.value.slot.name
        if name not in dimension.aims or item_of(entry) is not item_of(row):
            continue
        aim = world.evaluate(dimension.aims[name], entry)
        broken = [
            Objection((entry.record, name), rule, limit, bound)
            for rule, limit, bound in bounds
            if not isinstance(bound, Gap) and not limit.admits(aim, bound)
        ]
        final = [one for one in broken if one.is_final]
        objections += (final or broken)[:1]
        aims += [] if final else [aim]
    return aims, objections
