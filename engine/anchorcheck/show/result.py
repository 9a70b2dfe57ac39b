"""The JSON result. Its keys are the public contract; docs/results.md lists them."""

import json
from typing import TYPE_CHECKING

from anchorcheck.base.language import Lang
from anchorcheck.base.version import VERSION
from anchorcheck.formula.gaps import GAPS, Gap
from anchorcheck.infer.acceptances import Acceptance
from anchorcheck.infer.assessment import Assessment, ProgrammeRow, Result
from anchorcheck.infer.claims import Claim
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.naming import state_of
from anchorcheck.infer.requests import Request
from anchorcheck.infer.trace import Node
from anchorcheck.show.banner import heavy_limits
from anchorcheck.show.decisions import decisions_result
from anchorcheck.show.describer import Describer
from anchorcheck.show.json_entries import Json, finding_entry, value_entry
from anchorcheck.show.unread import file_keys

if TYPE_CHECKING:
    from anchorcheck.advise.whatif.sensitivity import Sensitivity, ValueChange

RESULT_FORMAT = 1


def check_result(
    assessment: Assessment, lang: Lang, trace: bool = False, readings: "Sensitivity | None" = None
) -> Json:
    describer = Describer(assessment, lang)
    judgement = {
        "verdict": assessment.verdict,
        "provisional": assessment.provisional,
        "accepted": [_acceptance(assessment, one) for one in assessment.acceptances],
        "confirmed": [_acceptance(assessment, one) for one in assessment.confirmations],
        "decisions": decisions_result(assessment),
        "heavy_limits": [finding_entry(assessment, one) | {"message": words} for one, words in heavy_limits(describer)],
        **file_keys(assessment.case),
        "parts": assessment.parts,
    }
    findings = {
        "findings": [_finding(describer, finding) for finding in assessment.findings],
        "claims": [_claim(assessment, claim) for claim in assessment.claims],
    }
    if readings is not None:
        findings["sensitivity"] = _sensitivity(assessment, readings)
    return _result(describer, judgement, findings, assessment.requests, trace)


def plan_result(assessment: Assessment, lang: Lang, trace: bool = False) -> Json:
    return _result(Describer(assessment, lang), {}, {}, assessment.programme_requests, trace)


def as_json(result: Json) -> str:
    """One line, so that several results make JSON lines; ASCII, which no shell's redirection can spoil."""
    return json.dumps(result, allow_nan=False, check_circular=False) + "\n"


def _result(describer: Describer, judgement: Json, findings: Json, requests: list[Request], trace: bool) -> Json:
    assessment, pack = describer.assessment, describer.assessment.pack
    result: Json = {
        "format": RESULT_FORMAT,
        "standard": pack.id,
        **judgement,
        "programme": programme_rows(assessment, assessment.programme),
        **findings,
        "values": [_value(describer, one) for one in assessment.values],
        "missing": [_request(assessment, request) for request in requests],
        "assumptions": [_assumption(assessment, node) for node in assessment.assumptions],
        "readings": {node.slot.name: node.value for node in assessment.readings if node.slot},
        "restored": [rule.id for rule in assessment.restored_rules],
        "matcher": assessment.matcher,
        "record": {
            "anchorcheck": VERSION,
            "pack": {"id": pack.id, "version": pack.declared.version, "sha256": pack.sha256},
            "inputs": dict(assessment.case.sources.hashes),
        },
    }
    if (imposed := assessment.case.imposed) and imposed.file:
        result["record"]["decisions"] = {"file": imposed.file, "sha256": imposed.sha256}
    if trace:
        from anchorcheck.show.trace import trace_result

        result["trace"] = trace_result(describer)
    return result


def programme_rows(assessment: Assessment, rows: list[ProgrammeRow]) -> list[Json]:
    columns = assessment.pack.programme.columns if assessment.pack.programme else {}
    return [
        {name: assessment.namer.plain(row.cells[name], term.type) for name, term in columns.items()}
        | {"clause": row.clause}
        for row in rows
    ]


def _finding(describer: Describer, finding: Finding) -> Json:
    entry = {
        "rule": finding.rule,
        "clause": finding.clause,
        "part": finding.part,
        "status": finding.status,
        "subject": dict(describer.assessment.namer.identity(finding.subject)),
        "message": describer.message(finding),
    }
    if finding.remedy is not None:
        entry["remedy"] = finding.remedy.say(describer.lang)
    if place := finding.place:
        entry["place"] = str(place)
    if finding.credibility:
        entry["credibility"] = finding.credibility
    for name, decision in (("accepted", finding.accepted_by), ("confirmed", finding.confirmed_by)):
        if decision:
            entry[name] = {key: decision.nodes[key].value for key in ("by", "reason")}
    return entry


def _acceptance(assessment: Assessment, acceptance: Acceptance) -> Json:
    findings = [finding_entry(assessment, finding) for finding in acceptance.findings]
    return {"by": acceptance.by, "reason": acceptance.reason, "findings": findings}


def _claim(assessment: Assessment, claim: Claim) -> Json:
    figures = {"claimed": claim.claimed.value, "earned": claim.earned.value}
    entry = value_entry(assessment, claim.value.published_as, claim.claimed.subject, claim.value.slot.type, **figures)
    return entry | {"status": claim.finding.status}


def _value(describer: Describer, result: Result) -> Json:
    node, wanted = result.node, result.value.slot.type
    assert node.rule is not None
    entry = value_entry(describer.assessment, result.value.published_as, node.subject, wanted, value=node.value)
    entry["clause"] = node.rule.clause
    if type(node.value) in GAPS:
        entry["state"] = state_of(node.value)
    elif not describer.assessment.world.marks.any:
        return entry
    elif node.provisional:
        entry["provisional"] = True
    if isinstance(rated := describer.assessment.rated(node).value, Gap):
        entry["reason"] = describer.gap(rated)
    return entry


def _request(assessment: Assessment, request: Request) -> Json:
    identity = assessment.namer.identity
    waiting = dict.fromkeys(finding.subject for finding in request.findings)
    return {
        "fact": request.fact,
        "of": request.kind.name,
        "subjects": [dict(identity(subject)) for subject in request.subjects],
        "waiting": [dict(identity(subject)) for subject in waiting],
    }


def _assumption(assessment: Assessment, node: Node) -> Json:
    return value_entry(assessment, node.own_slot.name, node.subject, node.own_slot.type, value=node.value)


def _sensitivity(assessment: Assessment, found: "Sensitivity") -> list[Json]:
    return [
        {
            "reading": effect.reading.id,
            "used": effect.used,
            "alternative": effect.alternative,
            "verdict": effect.trial.verdict,
            "parts": {part: after for part, (_, after) in effect.parts.items()},
            "programme_added": programme_rows(effect.trial, effect.rows_added),
            "programme_removed": programme_rows(assessment, effect.rows_removed),
            "values": [_change(change) for change in effect.values],
        }
        for effect in found.differences
    ]


def _change(change: "ValueChange") -> Json:
    value, node = change.result
    before, after = (side.node.value if side else None for side in change.sides)
    return value_entry(change.owner, value.published_as, node.subject, value.slot.type, before=before, after=after)
