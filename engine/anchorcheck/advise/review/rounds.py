"""One round of a review, with all that its documents say."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from anchorcheck.advise.review.changes import Changes, FactChange, changes_between
from anchorcheck.advise.review.decisions import Decisions
from anchorcheck.advise.review.judging import Judgement, Revision, judge
from anchorcheck.advise.review.remarks import Remark, remarks_of
from anchorcheck.advise.review.requests import Request, requests_of
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.case.received import Received, with_name
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import upstream


@dataclass
class Review:
    received: Received
    previous: Received | None
    decisions: Decisions
    judgement: Judgement
    remarks: list[Remark]
    requests: list[Request]
    changes: Changes | None  # since the previous revision
    revisions: list[Revision]  # the oldest first

    @property
    def assessment(self) -> Assessment:
        return self.judgement.assessment

    @property
    def as_received(self) -> Assessment:
        """With nobody's decisions and readings."""
        return self.judgement.revision.undecided({}).assessment

    def compared(self) -> tuple[Changes, tuple[str, str]]:
        """The last two revisions as received, as `compare_revisions` gives them, and their names."""
        assert self.previous is not None
        return _as_received(*self.revisions[-2:]), (self.previous.name, self.received.name)

    @cached_property
    def rewritten(self) -> list[FactChange]:
        return [one for one in self.changes.facts if one.rewrites_a_measurement] if self.changes else []

    def rewritten_under(self, remark: Remark) -> list[FactChange]:
        """The measurements that a remark rested on, where it was resolved by altering or removing them."""
        cause = remark.cause
        if remark.state != "resolved" or cause is None or not self.rewritten:
            return []
        behind = upstream(one.node for one in cause.findings if one.node)
        read = {(node.subject.record, node.slot.name) for node in behind if node.slot and node.subject.record}
        holders = {around.record for node in behind for around in node.subject.around.values()}
        found = [
            (change, old)
            for change in self.rewritten
            if (old := change.subjects[0])
            and ((old.record, change.name) in read or (change.withdraws_results and old.record in holders))
        ]
        in_the_cell = [change for change, old in found if cause.cell and old.record is cause.cell.subject.record]
        return in_the_cell or [change for change, _ in found]


def review(
    received: Received,
    decisions: Decisions | None = None,
    previous: Sequence[Received] = (),
    readings: Mapping[str, str] | None = None,
    matcher: str | None = None,
    known: Sequence[Revision] = (),
) -> Review:
    """`previous` are earlier revisions, oldest first. `readings` are the reviewer's, over those of `decisions`.

    `known` are the revisions of another review with the same readings and matcher, which need not be assessed again.
    """
    decisions = decisions or Decisions()
    *earlier, revision = revisions = _revisions([*previous, received], readings, matcher, known)
    judgement = judge(revision, decisions, earlier)
    past = [judge(one, decisions, earlier[:at], is_past=True) for at, one in enumerate(earlier)]
    changes = None
    if past:
        changes = changes_between(past[-1].assessment, judgement.assessment, (earlier[-1].case, revision.case))
    remarks, requests = remarks_of(judgement, decisions, past), requests_of(judgement, decisions)
    last = previous[-1] if previous else None
    return Review(received, last, decisions, judgement, remarks, requests, changes, revisions)


def compare_revisions(
    old: Received, new: Received, readings: Mapping[str, str] | None = None, matcher: str | None = None
) -> Changes:
    """Both are judged as received."""
    return _as_received(*_revisions([old, new], readings, matcher))


def _as_received(old: Revision, new: Revision) -> Changes:
    before, after = (one.undecided(one.readings).assessment for one in (old, new))
    return changes_between(before, after, (old.case, new.case))


def _revisions(
    received: list[Received], readings: Mapping[str, str] | None, matcher: str | None, known: Sequence[Revision] = ()
) -> list[Revision]:
    standard, revisions = received[-1].case.pack.id, []
    for one in received:
        if one.case.pack.id != standard:
            raise refusal(Origin(one.name), "review.other_standard", theirs=one.case.pack.id, ours=standard)
        revision = next((old for old in known if old.case is one.case), None) or Revision(one.case, readings, matcher)
        revisions.append(revision)
        try:
            revision.undecided(revision.readings)
        except InputError as error:
            raise with_name(error, one.name) if len(received) > 1 else error from None
    return revisions
