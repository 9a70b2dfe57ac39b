"""The totals and rows of a plan, as JSON holds them."""

from collections.abc import Iterable

from anchorcheck.advise.plan.programme import Plan, Totals, Work
from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark
from anchorcheck.base.language import Lang
from anchorcheck.base.units import json_unit
from anchorcheck.show.json_entries import Json


def summary_json(plan: Plan) -> Json:
    return {
        "complete": plan.complete,
        "totals": totals_json(plan, plan.totals) if plan.totals else None,
        "currency": plan.currency,
        "unpriced": [cell_value(plan, cell) for cell in plan.unpriced],
    }


def totals_json(plan: Plan, totals: Totals) -> Json:
    return {name: work_json(plan, work) for name, work in totals._asdict().items()}


def work_json(plan: Plan, work: Work) -> Json:
    return {
        "tests": work.tests,
        "anchors": work.anchors,
        "cost": work.cost if plan.priced else None,
        "unpriced_tests": work.unpriced,
    }


def rows_json(plan: Plan, lang: Lang) -> list[Json]:
    places = {row: place for place, row in enumerate(plan.rows)}
    return [_row(plan, row, places, lang) for row in plan.rows]


def cell_value(plan: Plan, cell: Cell) -> object:
    values = [plan.assessment.namer.plain(value, cell.column.terms[0].type) for value in cell.values]
    return None if cell.gap is not None else values[0] if len(values) == 1 else values


def _row(plan: Plan, row: PlanRow, places: dict[PlanRow, int], lang: Lang) -> Json:
    entry = {key: cell_value(plan, cell) for key, cell in row.cells.items()}
    entry |= {"purpose": row.purpose.say(lang), "clause": row.source.clause}
    if amounts := row.amounts:
        entry |= {
            "optional": amounts.optional,
            "tests": amounts.count,
            "anchors": amounts.all_anchors,
            "done": amounts.done,
            "left": amounts.left,
            "price": amounts.price,
        }
    if plan.totals:
        entry |= {
            "step": row.step,
            "after": [{"rows": [places[one] for one in rows], "because": why.say(lang)} for rows, why in row.waits],
            "notes": remarks_json(plan, row.notes, lang),
            "if_skipped": remarks_json(plan, row.skipping, lang),
        }
    return entry


def remarks_json(plan: Plan, remarks: Iterable[Remark], lang: Lang) -> list[Json]:
    return [{"text": one.text.say(lang), "values": [_figure(plan, cell) for cell in one.cells]} for one in remarks]


def _figure(plan: Plan, cell: Cell) -> Json:
    unit = cell.column.terms[0].type.unit
    entry: Json = {"name": cell.column.key, "value": cell_value(plan, cell), "unit": json_unit(unit)}
    return entry | ({"provisional": True} if cell.provisional and cell.gap is None else {})
