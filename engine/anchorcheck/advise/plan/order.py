"""An order for a laboratory: what is left of a plan, with its conditions and quantities."""

from typing import NamedTuple

from anchorcheck.advise.plan.conditions import Conditions, conditions_of
from anchorcheck.advise.plan.programme import Plan
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.advise.plan.slabs import Slabs, count_slabs
from anchorcheck.base.problems import refusal
from anchorcheck.pack.extras.order import Ordering, ordering_of
from anchorcheck.pack.extras.workbook import workbook_extra


class Order(NamedTuple):
    plan: Plan
    ordering: Ordering
    rows: list[PlanRow]
    conditions: dict[PlanRow, Conditions]
    slabs: list[Slabs]
    all_slabs_counted: bool


def make_order(plan: Plan) -> Order:
    pack = plan.assessment.pack
    ordering, (_, preparation) = ordering_of(pack), workbook_extra(pack)
    if ordering is None or preparation is None:
        raise refusal(None, "order.not_offered", name=pack.declared.name)
    rows = [row for row in plan.rows if not row.finished]
    conditions = conditions_of(plan, rows, ordering, preparation)
    slabs, complete = count_slabs(plan, conditions, ordering.slabs) if ordering.slabs else ([], True)
    return Order(plan, ordering, rows, conditions, slabs, complete)
