"""Remarks: causes with numbers that hold from round to round."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from anchorcheck.advise.review.causes import Cause, causes_of
from anchorcheck.advise.review.decisions import Decisions
from anchorcheck.advise.review.judging import Judgement, judge
from anchorcheck.advise.review.pairing import Pairing
from anchorcheck.advise.review.points import Point, finding_key
from anchorcheck.advise.review.register import Entry, Row, State


@dataclass
class Remark:
    number: int
    state: State
    keys: list[str]
    marks: list[str]
    raised_on: str  # the revision
    cause: Cause | None = None  # of a resolved one: as it last was, if that revision is at hand
    row: Row | None = None  # in the workbook of decisions
    entry: Entry = field(default_factory=Entry)

    @property
    def is_open(self) -> bool:
        return self.state in ("new", "open")

    @property
    def lapsed(self) -> tuple[str, str] | None:
        """By whom and why it was closed, before its data changed."""
        if not self.is_open or self.cause is None:
            return None
        decision = self.cause.lapsed or (self.entry if self.entry.agreed and self.cause.answer else None)
        return (decision.by, decision.reason) if decision else self.row.lapsed if self.row else None


def remarks_of(judgement: Judgement, decisions: Decisions, past: Sequence[Judgement]) -> list[Remark]:
    """Open doubts come first and resolved remarks last; otherwise they go by number.

    The first numbers are those of the workbook. Without one they are those that the oldest revision got before
    anything was decided, and each later revision is gone through in turn.
    """
    register, earlier = decisions.register, [one.revision for one in past]
    taken = register.last_own_number() if register else 0
    if register is not None:
        remarks = [
            Remark(row.number, "open", row.keys, row.marks, row.raised_on, None, row, register.entry(row))
            for row in register.rows("remark")
        ]
    else:
        first = earlier[0] if earlier else judgement.revision
        remarks = _continued([], judge(first, Decisions()) if decisions.file or earlier else judgement)
    digests = [revision.digest for revision in (*earlier, judgement.revision)]
    written_at = digests.index(register.stored.revision) if register and register.stored.revision in digests else 0
    stood: set[int] = set()
    for at, judged in enumerate(past):
        then = _continued(remarks, judged, taken, past[at - 1] if at else None)
        stood = {remark.number for remark in then if remark.state != "resolved"}
        if at < written_at:  # the workbook is later, so this revision only tells what its resolved remarks were about
            stood &= {remark.number for remark in remarks if remark.raised_on in digests[: at + 1]}
            then = [replace(remark, cause=old.cause) for remark, old in zip(remarks, then, strict=False)]
        remarks = then
    remarks = _continued(remarks, judgement, taken, past[-1] if past else None)
    for remark in remarks:
        if remark.is_open:
            is_new = remark.raised_on == judgement.revision.digest and remark.number not in stood
            remark.state = "new" if is_new else "open"
    return sorted(
        remarks,
        key=lambda one: (not (one.is_open and one.cause and one.cause.is_doubt), one.state == "resolved", one.number),
    )


def _former_keys(before: Judgement | None, judgement: Judgement) -> Callable[[Point], str]:
    """A test that is only given another name brings its remarks along."""
    if before is None:
        return lambda point: point.finding_key
    old = before.undecided.assessment
    twins = cache(lambda: Pairing(old, judgement.undecided.assessment).twins)

    def former(point: Point) -> str:
        twin = twins().get(point.finding.subject)
        return finding_key(point.finding, old, twin) if twin else point.finding_key

    return former


def _continued(
    remarks: list[Remark], judgement: Judgement, taken: int = 0, before: Judgement | None = None
) -> list[Remark]:
    former_key = _former_keys(before, judgement)
    by_mark = {mark: one.number for one in remarks for mark in one.marks if mark not in one.keys}
    # A key may be in several remarks, of which one that was still open is the likeliest to be meant.
    by_key = {key: one.number for one in sorted(remarks, key=lambda one: one.is_open) for key in one.keys}

    def number_of(point: Point) -> int | None:
        known = by_mark.get(point.mark) or by_key.get(point.finding_key) or by_key.get(point.key)
        return known or by_key.get(former_key(point))

    numbered = {one.number: replace(one, state="resolved") for one in remarks}
    causes, last = causes_of(judgement, number_of), max([taken, *numbered])
    heirs = {cause.number: cause for cause in sorted(causes, key=lambda one: one.decision is not None)}
    for cause in causes:
        keys = list(dict.fromkeys(one.finding_key if one.finding_key in by_key else one.key for one in cause.points))
        marks = list(dict.fromkeys(point.mark for point in cause.points if point.mark != point.key))
        if cause.number is None or heirs[cause.number] is not cause:
            last += 1
            numbered[last] = Remark(last, "open", keys, marks, judgement.revision.digest)
            remark = numbered[last]
        else:
            remark = numbered[cause.number]
        remark.state, remark.cause = "accepted" if cause.decision else "open", cause
        remark.keys, remark.marks = keys, marks
    return list(numbered.values())
