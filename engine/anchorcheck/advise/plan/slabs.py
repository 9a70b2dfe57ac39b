"""How many slabs the tests take, when they stand as close as their conditions allow."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from anchorcheck.advise.plan.conditions import Conditions
from anchorcheck.advise.plan.layouts import item_of
from anchorcheck.advise.plan.programme import Plan
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Text
from anchorcheck.base.numbers import TOLERANCE
from anchorcheck.pack.extras.order import Place, SlabRules

_STEP = 10  # mm; sizes are rounded up to it
_CORNERS, _LONG_EDGES = 4, 2


class Slabs(NamedTuple):
    """Of one kind and size."""

    title: Text
    length: float
    width: float
    thickness: float
    is_exact: bool  # the thickness is itself under test; else it is the least
    rows: list[PlanRow]
    needed: int
    with_optional: int


class _Use(NamedTuple):
    row: PlanRow
    title: Text
    length: float
    width: float
    thickness: float
    is_exact: bool
    share: float  # of a slab


def count_slabs(plan: Plan, conditions: Mapping[PlanRow, Conditions], rules: SlabRules) -> tuple[list[Slabs], bool]:
    """And whether every row could be counted."""
    assessment, world = plan.assessment, plan.assessment.world
    least = {row: _least_values(found) for row, found in conditions.items()}
    by_item = grouped(least, lambda row: item_of(row.source.subject))
    size = world.evaluate(rules.length, world.root), world.evaluate(rules.width, world.root)
    uses, complete = [], True
    for row, own in least.items():
        subject = row.source.subject
        kind = next((one for one in rules.kinds if world.evaluate(one.when, subject) is True), None)
        if kind is None:
            continue
        # A row with no limit of its own is given the room that the item's other tests need.
        fellows = [least[one] for one in by_item[item_of(subject)]]
        apart = _greatest([own], rules.apart) or _greatest(fellows, rules.apart)
        edge = _greatest([own], rules.edge) or _greatest(fellows, rules.edge)
        is_exact = kind.place != "field" and rules.thickness in own
        thickness = own[rules.thickness] if is_exact else world.evaluate(rules.least_thickness, subject)
        if row.amounts is None or not (apart and edge and isinstance(thickness, float)):
            complete = False
            continue
        length, width, tests = _fit(kind.place, size, apart, edge, own.get(rules.span, 0.0))
        title = assessment.namer.fill(kind.title, subject)
        uses.append(_Use(row, title, length, width, thickness, is_exact, row.amounts.left / tests))
    alike = grouped(uses, lambda use: (use.title, use.length, use.width, use.is_exact and use.thickness))
    return list(map(_summed, alike.values())), complete


def _least_values(conditions: Conditions) -> dict[str, float]:
    values = {fact.slot.name: limit.low for fact, limit in conditions.demands}
    values |= {slot.name: value for slot, value in conditions.layout.items()}
    return {name: value for name, value in values.items() if isinstance(value, float)}


def _greatest(values: Sequence[Mapping[str, float]], names: Sequence[str]) -> float:
    return max((one[name] for one in values for name in names if name in one), default=0.0)


def _fit(place: Place, size: tuple[float, float], apart: float, edge: float, span: float) -> tuple[float, float, int]:
    """The slab, enlarged if it must be, and the tests that it holds. `span` is the extent of a group."""
    end = max(edge, apart / 2) if place == "edge" else edge  # a row along an edge keeps out of the corners
    across = 2 * edge + (span if place == "field" else apart)
    along = across if place == "corner" else 2 * end + span
    length, width = (
        side if side >= needed else float(_up(needed / _STEP) * _STEP)
        for side, needed in zip(sorted(size, reverse=True), (along, across), strict=True)
    )

    def in_row(side: float) -> int:
        return math.floor((side - 2 * end - span) / (apart + span) + TOLERANCE) + 1

    if place == "corner":
        return length, width, _CORNERS
    return length, width, in_row(length) * (_LONG_EDGES if place == "edge" else in_row(width))


def _summed(uses: list[_Use]) -> Slabs:
    first, thickness = uses[0], max(use.thickness for use in uses)
    needed = math.fsum(use.share for use in uses if use.row.amounts and not use.row.amounts.skippable)
    rows, in_all = [use.row for use in uses], math.fsum(use.share for use in uses)
    return Slabs(first.title, first.length, first.width, thickness, first.is_exact, rows, _up(needed), _up(in_all))


def _up(number: float) -> int:
    return math.ceil(number - TOLERANCE)
