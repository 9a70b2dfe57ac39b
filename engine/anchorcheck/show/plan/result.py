"""The JSON result of `plan`: that of show/result.py, with `plan` and on request `comparison` added."""

from collections.abc import Iterable

from anchorcheck.advise.plan.comparison import Comparison, compare_schemes
from anchorcheck.advise.plan.programme import Plan, Totals, make_plan
from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark
from anchorcheck.base.language import Lang
from anchorcheck.base.units import json_unit
from anchorcheck.infer.assessment import Assessment
from anchorcheck.show.result import Json, plan_result


def plan_json(assessment: Assessment, lang: Lang, trace: bool = False, compare: bool = False) -> Json:
    result = plan_result(assessment, lang, trace)
    plan = make_plan(assessment)
    places = {row: place for place, row in enumerate(plan.rows)}
    result["plan"] = {
        **_summary(plan),
        "totals_by": {
            column.key: [{column.key: _value(plan, cell), **_totals(plan, totals)} for cell, totals in groups]
            for column, groups in plan.breakdowns
        },
        "rows": [_row(plan, row, places, lang) for row in plan.rows],
        "units": {one.key: unit.en for one in plan.planning.columns if (unit := one.terms[0].type.unit)},
        "cautions": _remarks(plan, plan.cautions, lang),
    }
    if compare:
        result["comparison"] = _comparison(compare_schemes(assessment))
    return result


def _summary(plan: Plan) -> Json:
    return {
        "complete": plan.complete,
        "totals": _totals(plan, plan.totals) if plan.totals else None,
        "currency": plan.currency,
        "unpriced": [_value(plan, cell) for cell in plan.unpriced],
    }


def _totals(plan: Plan, totals: Totals) -> Json:
    return {
        name: {
            "tests": work.tests,
            "anchors": work.anchors,
            "cost": work.cost if plan.priced else None,
            "unpriced_tests": work.unpriced,
        }
        for name, work in totals._asdict().items()
    }


def _value(plan: Plan, cell: Cell) -> object:
    values = [plan.assessment.namer.plain(value, cell.column.terms[0].type) for value in cell.values]
    return None if cell.gap is not None else values[0] if len(values) == 1 else values


def _row(plan: Plan, row: PlanRow, places: dict[PlanRow, int], lang: Lang) -> Json:
    entry = {key: _value(plan, cell) for key, cell in row.cells.items()}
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
            "notes": _remarks(plan, row.notes, lang),
            "if_skipped": _remarks(plan, row.skipping, lang),
        }
    return entry


def _remarks(plan: Plan, remarks: Iterable[Remark], lang: Lang) -> list[Json]:
    return [{"text": one.text.say(lang), "values": [_figure(plan, cell) for cell in one.cells]} for one in remarks]


def _figure(plan: Plan, cell: Cell) -> Json:
    unit = cell.column.terms[0].type.unit
    entry: Json = {"name": cell.column.key, "value": _value(plan, cell), "unit": json_unit(unit)}
    return entry | ({"provisional": True} if cell.provisional and cell.gap is None else {})


def _comparison(comparison: Comparison) -> list[Json]:
    slot = comparison.fact.slot
    return [
        {
            slot.name: comparison.assessment.namer.plain(option.choice, slot.type),
            "chosen": option.chosen,
            "claims": {cell.column.key: _value(option.plan, cell) for cell in option.claims},
            **_summary(option.plan),
        }
        for option in comparison.options
    ]
