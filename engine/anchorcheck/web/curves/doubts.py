"""What is doubted or confirmed about each curve, and so which curves wait for the engineer."""

from collections.abc import Iterable

from anchorcheck.base.curve import Curve
from anchorcheck.base.groups import grouped
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.curves import curve_guide


def with_curves(assessment: Assessment) -> list[Subject]:
    """In the order of the case."""
    guide = curve_guide(assessment.pack)
    members = assessment.world.subjects[guide.member.name] if guide else []
    return [one for one in members if guide and isinstance(one.nodes[guide.declared.curve].value, Curve)]


def remarks_on_curves(assessment: Assessment) -> dict[Subject, list[Finding]]:
    """The unmet checks that read a subject's own curve."""
    guide = curve_guide(assessment.pack)
    unmet = (one for one in assessment.findings if guide and one.status != "pass" and one.subject.kind is guide.member)
    found = (one for one in unmet if guide and not one.gap and reads(one, [guide.declared.curve]))
    return grouped(found, lambda one: one.subject)


def waiting(assessment: Assessment) -> dict[Subject, list[Finding]]:
    """The queue, with the open doubts of each."""
    remarks = remarks_on_curves(assessment)
    doubts = {one: [found for found in remarks.get(one, ()) if found.is_open_doubt] for one in with_curves(assessment)}
    return {subject: found for subject, found in doubts.items() if found}


def confirmations_on(assessment: Assessment, subject: Subject, facts: Iterable[str]) -> list[Subject]:
    """Those about this subject alone that were given for these facts as they stand."""
    facts = list(facts)
    return [
        one.subject
        for one in assessment.confirmations
        if all(found.subject is subject and reads(found, facts) for found in one.findings)
    ]


def reads(finding: Finding, facts: Iterable[str]) -> bool:
    """Its check reads one of these facts of its own subject."""
    own = {finding.subject.nodes[name] for name in facts}
    return finding.node is not None and not own.isdisjoint(finding.node.inputs)
