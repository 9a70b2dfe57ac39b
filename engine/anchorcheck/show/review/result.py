"""The JSON of a review and of a comparison. Its keys are the public contract; docs/results.md lists them."""

from typing import Any

from anchorcheck.advise.review.changes import Changes, FactChange
from anchorcheck.advise.review.register import Register, Row
from anchorcheck.advise.review.remarks import Remark
from anchorcheck.advise.review.requests import Request
from anchorcheck.advise.review.rounds import Review
from anchorcheck.advise.whatif.sensitivity import ValueChange
from anchorcheck.base.language import Lang
from anchorcheck.base.units import json_unit
from anchorcheck.case.model import Record
from anchorcheck.infer.trace import Subject
from anchorcheck.show.describer import Describer
from anchorcheck.show.json_entries import Json, finding_entry
from anchorcheck.show.result import RESULT_FORMAT, check_result
from anchorcheck.show.review.rows import register_of, remarks_under


def review_result(review: Review, lang: Lang) -> Json:
    register = register_of(review, lang)
    remarks = zip(review.remarks, register.rows("remark"), strict=True)
    requests = zip(review.requests, register.rows("request"), strict=False)
    result = check_result(review.assessment, lang)
    result |= {
        "remarks": [_remark(register, remark, row) for remark, row in remarks],
        "requests": [_request(review, request, row) for request, row in requests if request.origin],
        "unread_files": review.received.unused,
    }
    if review.received.archive_sha256:
        result["record"]["archive"] = {"file": review.received.name, "sha256": review.received.archive_sha256}
    if review.received.journal:
        result["journal"] = [entry.fields() for entry in review.received.journal]
    if review.changes:
        result["changes"] = changes_result(review.changes, lang)
    return result


def _remark(register: Register, remark: Remark, row: Row) -> Json:
    entry, cause = register.entry(row), remark.cause
    result = row.result | {key: row.printed.get(key, "") for key in ("required", "found", "remedy")}
    result["can_be"] = row.answer
    if cause and remark.state != "resolved":
        result["findings"] = [finding_entry(cause.assessment, one) for one in cause.findings]
        result["follows"] = [finding_entry(cause.assessment, one) for one in cause.follows]
        result |= {"fingerprint": " ".join(remark.marks)} if row.answer else {"why_not": row.printed["decision"]}
    if entry.agreed:
        result["decision"] = {"by": entry.by, "reason": entry.reason}
    if remark.lapsed:
        result["lapsed"] = dict(zip(("by", "reason"), remark.lapsed, strict=True))
    return result | ({"reply": entry.reply} if entry.reply else {})


def _request(review: Review, request: Request, row: Row) -> Json:
    result: Json = {"kind": request.answer, "number": row.number, "place": str(request.origin), "state": request.state}
    if request.reading:
        values = request.effect.values if request.effect and request.state != "granted" else []
        result |= {"reading": request.reading[0], "choice": request.reading[1], "values": [*map(_moved, values)]}
    elif request.written:
        findings = dict.fromkeys(point.finding for point in request.points)
        result |= _written(request.written) | {"remarks": remarks_under(review, request)}
        result["findings"] = [finding_entry(review.judgement.undecided.assessment, one) for one in findings]
    return result | {"verdict": request.verdict, "message": row.printed["required"], "effect": row.printed["found"]}


def _moved(change: ValueChange) -> Json:
    namer, (value, node) = change.owner.namer, change.result
    old, new = (namer.plain(side.node.value, value.slot.type) if side else None for side in change.sides)
    return _pair(value.published_as or "", dict(namer.identity(node.subject)), old, new)


def _written(record: Record) -> Json:
    return {
        name: int(value) if isinstance(value, float) and value.is_integer() else value
        for name, (value, _) in record.facts.items()
    }


def changes_result(changes: Changes, lang: Lang) -> Json:
    sides = changes.old, changes.new
    words = [Describer(side, lang) for side in sides]

    def subject(subjects: tuple[Subject | None, ...]) -> Json:
        return next(dict(side.namer.identity(one)) for side, one in [*zip(sides, subjects, strict=True)][::-1] if one)

    def fact(change: FactChange) -> Json:
        kind = change.fact.slot.type
        old, new = (None if one is None else changes.new.namer.plain(one, kind) for one in change.values)
        result = _pair(change.name, subject(change.subjects), old, new) | {"measured": change.measured}
        result["rewritten"] = change.rewrites_a_measurement
        return result | {"unit": json_unit(kind.unit), "of": change.subject.kind.name, "place": str(change.place)}

    values = []
    for pair in changes.values:
        value = next(one.value for one in pair if one)
        old, new = (one and changes.new.namer.plain(one.node.value, value.slot.type) for one in pair)
        where = subject(tuple(one.node.subject if one else None for one in pair))
        values.append(_pair(value.published_as or "", where, old, new) | {"unit": json_unit(value.slot.type.unit)})
    findings = []
    for was, now in changes.findings:
        at, last = (1, now) if now and (now.status != "pass" or was is None) else (0, was)
        assert last is not None
        statuses = {"old": was and was.status, "new": now and now.status}
        findings.append(finding_entry(sides[at], last) | statuses | {"message": words[at].message(last)})
    requests = [_pair(name, {}, *choices) for name, choices in changes.readings.items()]
    for records in changes.waivers:
        key = next(changes.new.pack.kinds[one.kind].declared.key or "" for one in records if one)
        requests.append(_pair(key, {}, *(one and _written(one) for one in records)))
    return {
        "format": RESULT_FORMAT,
        "standard": changes.new.pack.id,
        "facts": [*map(fact, changes.facts)],
        "values": values,
        "findings": findings,
        "requests": requests,
        "verdict": {"old": changes.old.verdict, "new": changes.new.verdict},
        "inputs": {"old": dict(changes.old.case.sources.hashes), "new": dict(changes.new.case.sources.hashes)},
    }


def _pair(name: str, subject: Json, old: Any = None, new: Any = None) -> Json:
    return {"name": name, "subject": subject, "old": old, "new": new}
