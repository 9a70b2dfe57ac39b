"""The key `cheapest` of a plan's JSON result."""

from anchorcheck.advise.plan.cheapest import Candidate, Cheapest
from anchorcheck.advise.plan.layouts import Want
from anchorcheck.advise.plan.reach import Shortfall
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.base.language import Lang
from anchorcheck.base.units import json_unit
from anchorcheck.show.json_entries import Json
from anchorcheck.show.plan.cheapest import Reasons
from anchorcheck.show.plan.json_parts import cell_value, rows_json, summary_json, work_json


def cheapest_json(cheapest: Cheapest, lang: Lang) -> Json:
    reasons, plan, plain = Reasons(cheapest, lang), cheapest.plan, cheapest.assessment.namer.plain
    summary = summary_json(plan)
    return {
        cheapest.fact.slot.name: plain(cheapest.choice, cheapest.fact.slot.type),
        "optional": [_optional(reasons, row) for row in reasons.optional_rows()],
        **summary,
        "totals": work_json(plan, cheapest.chosen.work) | summary["totals"],
        "by": "cost" if cheapest.by_cost else "anchors",
        "extended": {fact.slot.name: plain(choice, fact.slot.type) for _, fact, choice in cheapest.extensions},
        "unearnable": [_shortfall(reasons, one) for one in cheapest.shortfalls if one.cause != "undecided"],
        "undecided": [_shortfall(reasons, one) for one in cheapest.shortfalls if one.cause == "undecided"],
        "doubtful": [_want(reasons, one.want) | {"reason": reasons.objection(one)} for one in cheapest.doubts],
        "cautions": reasons.cautions(),
        "schemes": [_scheme(reasons, one) for one in cheapest.candidates],
        "next": [_step_up(reasons, one) for one in cheapest.next_up],
        "rows": rows_json(plan, lang),
    }


def _want(reasons: Reasons, want: Want) -> Json:
    namer = reasons.assessment.namer
    entry: Json = {"name": want[1], "subject": namer.identity(reasons.entry(want))}
    if claim := reasons.claims.get(want):
        kind = claim.value.slot.type
        entry |= {"claimed": namer.plain(claim.claimed.value, kind), "unit": json_unit(kind.unit)}
    return entry


def _shortfall(reasons: Reasons, shortfall: Shortfall) -> Json:
    claim = reasons.claims.get(shortfall.want)
    best = reasons.assessment.namer.plain(shortfall.earned, claim.value.slot.type) if claim else None
    return _want(reasons, shortfall.want) | {
        "cause": shortfall.cause,
        "best": best,
        "reason": reasons.reason(shortfall),
    }


def _optional(reasons: Reasons, row: PlanRow) -> Json:
    plan = reasons.cheapest.plan
    wants = reasons.cheapest.chosen.selection.needed_for.get(row.source.subject, ())
    layout = row.pick.arrangement.values if row.pick and row.pick.arrangement else {}
    return {
        **{key: cell_value(plan, cell) for key, cell in row.cells.items() if key in row.source.cells},
        "tests": row.amounts.left if row.amounts else None,
        "layout": {slot.name: plan.assessment.namer.plain(value, slot.type) for slot, value in layout.items()},
        "claims": [_want(reasons, want) for want in wants],
        "reason": reasons.why_row(row),
    }


def _named(reasons: Reasons, candidate: Candidate) -> Json:
    slot = reasons.cheapest.fact.slot
    return {slot.name: reasons.assessment.namer.plain(candidate.option.choice, slot.type)}


def _scheme(reasons: Reasons, candidate: Candidate) -> Json:
    return _named(reasons, candidate) | {
        "totals": work_json(candidate.option.plan, candidate.work),
        "loses": [_want(reasons, want) for want in reasons.cheapest.lost_by(candidate)],
    }


def _step_up(reasons: Reasons, higher: Candidate) -> Json:
    cheapest = reasons.cheapest
    return _named(reasons, higher) | {
        "adds": [cell.column.key for cell in cheapest.gains(higher)],
        "tests": higher.work.tests - cheapest.chosen.work.tests,
        "anchors": higher.work.anchors - cheapest.chosen.work.anchors,
        "cost": cheapest.extra_cost(higher),
    }
