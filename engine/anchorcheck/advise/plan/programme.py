"""The plan of tests: the programme's rows, with totals and an order of work."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import fsum
from typing import NamedTuple

from anchorcheck.advise.plan.rows import Amounts, Cell, Pick, PlanRow, Remark, by_line, plan_rows, remarks_on
from anchorcheck.base.groups import grouped
from anchorcheck.formula.gaps import Unknown
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.requests import Request, gather_requests
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.planning import Column, Planning, planning_of


class Work(NamedTuple):
    tests: int
    anchors: int
    cost: float | None  # of the tests that have a price; None where none has
    unpriced: int  # tests left out of the cost


class Totals(NamedTuple):
    required: Work
    optional: Work
    remaining: Work  # of the required rows, and of optional ones already begun


class Breakdown(NamedTuple):
    column: Column
    groups: list[tuple[Cell, Totals]]


@dataclass
class Plan:
    assessment: Assessment
    planning: Planning
    rows: list[PlanRow]
    totals: Totals | None  # None where the pack does not count
    breakdowns: list[Breakdown]
    savings: list[tuple[list[PlanRow], Work]]  # the rows of each line that may still be skipped
    complete: bool  # false while an absent fact may hide rows or their counts
    requests: list[Request]  # facts that the rows and their figures wait for
    cautions: list[Remark]
    assumptions: list[Node]  # about the product; those about single tests do not bear on a plan
    begun: bool
    priced: bool
    unpriced: list[Cell]  # where the case gives prices, the series that have none
    currency: str | None


def make_plan(assessment: Assessment, picks: Mapping[Subject, Pick] | None = None) -> Plan:
    """With `picks`, the choice is made: an optional row that is neither picked nor begun is left out."""
    planning = planning_of(assessment.pack)
    rows = plan_rows(assessment, planning, picks)
    counted = [row.amounts for row in rows if row.amounts]
    has_prices = planning.priced and assessment.world.evaluate(planning.priced, assessment.world.root)
    priced = has_prices is True or any(amounts.price is not None for amounts in counted)
    priceless = [row for row in rows if priced and row.amounts and row.amounts.price is None]
    currency = assessment.world.evaluate(planning.currency, assessment.world.root) if planning.currency else None
    programme = assessment.pack.programme
    planned = assessment.pack.kinds[programme.kind].around if programme else ()
    return Plan(
        assessment,
        planning,
        rows,
        totals_of(rows) if planning.amounts else None,
        [_breakdown(rows, column) for column in planning.totals_by],
        [(same, totals_of(same).optional) for same in by_line([r for r in rows if r.amounts and r.amounts.skippable])],
        not assessment.programme_requests and (not planning.amounts or len(counted) == len(rows)),
        _requests(assessment, rows),
        remarks_on(assessment, planning.cautions, assessment.world.root),
        [node for node in assessment.assumptions if node.subject.kind.name in planned],
        any(amounts.done for amounts in counted),
        priced,
        [cell for cell, _ in _by_column(priceless, planning.priced_by)] if planning.priced_by else [],
        currency if isinstance(currency, str) else None,
    )


def totals_of(rows: Sequence[PlanRow]) -> Totals:
    counted = [row.amounts for row in rows if row.amounts]
    return Totals(
        _work((one, one.count) for one in counted if not one.optional),
        _work((one, one.count) for one in counted if one.optional),
        _work((one, one.left) for one in counted if not one.skippable),
    )


def _work(shares: Iterable[tuple[Amounts, int]]) -> Work:
    listed = list(shares)
    tests = sum(count for _, count in listed)
    unpriced = sum(count for one, count in listed if one.price is None)
    cost = round(fsum(count * one.price for one, count in listed if one.price is not None), 2)
    anchors = sum(count * one.anchors for one, count in listed)
    return Work(tests, anchors, None if unpriced and unpriced == tests else cost, unpriced)


def _by_column(rows: Sequence[PlanRow], column: Column) -> list[tuple[Cell, list[PlanRow]]]:
    groups = grouped(rows, lambda row: row.cells[column.key].values)
    return [(same[0].cells[column.key], same) for same in groups.values()]


def _breakdown(rows: Sequence[PlanRow], column: Column) -> Breakdown:
    """In the order in which the column's choices are declared, or else in that of the rows."""
    places = {choice: place for place, choice in enumerate(column.terms[0].type.choices or ())}
    groups = sorted(_by_column(rows, column), key=lambda group: places.get(group[0].values[0], len(places)))
    return Breakdown(column, [(cell, totals_of(group)) for cell, group in groups])


def _requests(assessment: Assessment, rows: Sequence[PlanRow]) -> list[Request]:
    """Results still to come are the plan itself, so only facts are asked for."""
    waits = [(subject, one.fact) for one in assessment.programme_requests for subject in one.subjects]
    for row in rows:
        cells = [*row.cells.values(), *(cell for remark in (*row.notes, *row.skipping) for cell in remark.cells)]
        gaps = (value for cell in cells for value in cell.values if isinstance(value, Unknown))
        waits += [wait for gap in gaps for wait in gap.waits if wait[1]]
    return gather_requests(assessment.wait_order, (), waits)
