"""The JSON result of `plan`: that of show/result.py, with `plan` and on request `comparison` or `cheapest` added."""

from anchorcheck.advise.plan.comparison import Comparison, compare_schemes
from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.base.language import Lang
from anchorcheck.infer.assessment import Assessment
from anchorcheck.show.json_entries import Json
from anchorcheck.show.plan.json_parts import cell_value, remarks_json, rows_json, summary_json, totals_json
from anchorcheck.show.result import plan_result


def plan_json(
    assessment: Assessment, lang: Lang, trace: bool = False, compare: bool = False, cheapest: bool = False
) -> Json:
    result = plan_result(assessment, lang, trace)
    plan = make_plan(assessment)
    result["plan"] = {
        **summary_json(plan),
        "totals_by": {
            column.key: [{column.key: cell_value(plan, cell), **totals_json(plan, totals)} for cell, totals in groups]
            for column, groups in plan.breakdowns
        },
        "rows": rows_json(plan, lang),
        "units": {one.key: unit.en for one in plan.planning.columns if (unit := one.terms[0].type.unit)},
        "cautions": remarks_json(plan, plan.cautions, lang),
    }
    if compare:
        result["comparison"] = _comparison(compare_schemes(assessment))
    if cheapest:
        from anchorcheck.advise.plan.cheapest import find_cheapest
        from anchorcheck.show.plan.cheapest_result import cheapest_json

        result["cheapest"] = cheapest_json(find_cheapest(assessment), lang)
    return result


def _comparison(comparison: Comparison) -> list[Json]:
    slot = comparison.fact.slot
    return [
        {
            slot.name: comparison.assessment.namer.plain(option.choice, slot.type),
            "chosen": option.chosen,
            "claims": {cell.column.key: cell_value(option.plan, cell) for cell in option.claims},
            **summary_json(option.plan),
        }
        for option in comparison.options
    ]
