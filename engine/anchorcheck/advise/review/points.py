"""Points: all that keeps a dossier from passing, each with the marks by which it is known in another revision."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal

from anchorcheck.advise.review.content import digest, subject_key
from anchorcheck.advise.review.fingerprints import fingerprint
from anchorcheck.formula.gaps import Unknown
from anchorcheck.infer.acceptances import is_waivable
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject

Answer = Literal["accepted", "confirmed"]
_KEY_LENGTH = 10


@dataclass(eq=False)
class Point:
    """A finding; or, of one that only waits, one thing that it waits for."""

    finding: Finding
    answer: Answer | None  # the decision that can close it
    finding_key: str  # its rule and subject
    key: str  # the same; of a wait, what is awaited
    mark: str  # the key, and a fingerprint of the data where a decision may be about them
    fact: str | None = None  # the absent one
    awaited: list[Subject] = field(default_factory=list)  # those that lack the fact, or else their results


def key_of(mark: str) -> str:
    """Less its fingerprint."""
    return mark.rpartition("-")[0] or mark


def finding_key(finding: Finding, assessment: Assessment, subject: Subject) -> str:
    """As it would be on that subject, which may be of another revision."""
    check = finding.node.rule.id if finding.node and finding.node.rule else finding.rule
    return digest((check, subject_key(assessment, subject)), _KEY_LENGTH)


def answer_to(assessment: Assessment, finding: Finding) -> Answer | None:
    if finding.credibility:
        return "confirmed" if finding.credibility == "improbable" and assessment.pack.declared.confirmations else None
    return "accepted" if is_waivable(assessment.pack, finding) else None


def points_of(assessment: Assessment) -> list[Point]:
    """The assessment must be one with no decisions applied."""
    points = []
    for finding in assessment.findings:
        if finding.status not in ("fail", "missing"):
            continue
        answer = answer_to(assessment, finding)
        key = finding_key(finding, assessment, finding.subject)
        data = fingerprint(assessment, finding) if answer or finding.credibility else ""
        waits = _waits(assessment, finding)
        if not waits:
            points.append(Point(finding, answer, key, key, f"{key}-{data}" if data else key))
        for (fact, *where), subjects in waits.items():
            wanted = digest((fact, *where), _KEY_LENGTH)
            mark = f"{wanted}-{key}-{data}" if data else wanted
            points.append(Point(finding, answer, key, wanted, mark, fact, subjects))
    return points


def _waits(assessment: Assessment, finding: Finding) -> dict[tuple[str | None, ...], list[Subject]]:
    """An absent fact is one thing wherever it is absent; awaited results are one for each subject."""
    waits: dict[tuple[str | None, ...], list[Subject]] = defaultdict(list)
    if isinstance(gap := finding.gap, Unknown):
        for subject, fact in assessment.wait_order.sort(gap.waits):
            waits[fact, *([subject.kind.name] if fact else subject_key(assessment, subject))].append(subject)
    return waits
