"""Which findings and requests a view lists, and which of them it tells together."""

from collections.abc import Iterable

from anchorcheck.base.groups import grouped
from anchorcheck.base.problems import Origin
from anchorcheck.formula.gaps import Unknown
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.requests import Request
from anchorcheck.show.describer import Describer


def only_waits(finding: Finding) -> bool:
    """Such a finding is not listed: what it waits for is, once."""
    return finding.status == "missing" and isinstance(gap := finding.gap, Unknown) and bool(gap.waits)


def listed(assessment: Assessment, heading: str) -> list[Finding]:
    """Under a status, or under `doubt`."""
    status = "missing" if heading == "doubt" else heading
    alike = [one for one in assessment.findings if one.status == status]
    return [one for one in alike if one.is_open_doubt is (heading == "doubt") and not only_waits(one)]


def by_rule(describer: Describer, findings: Iterable[Finding]) -> list[list[list[Finding]]]:
    """Within each rule, those that read alike stand together."""
    rules = grouped(findings, lambda one: (one.status, one.rule, one.title.say(describer.lang))).values()
    return [list(grouped(same, lambda one: (describer.detail(one), one.place)).values()) for same in rules]


def place_of(alike: list[Finding]) -> Origin | None:
    subject = alike[0].subject
    return alike[0].place or (subject.origin if len(alike) == 1 and (subject.record or subject.parts) else None)


def open_requests(assessment: Assessment) -> list[Request]:
    """Results are not asked for again where a listed finding says that they are lacking."""
    told = {finding.subject for finding in listed(assessment, "missing")}
    requests = (
        one if one.fact else one._replace(subjects=[subject for subject in one.subjects if subject not in told])
        for one in assessment.requests
    )
    return [one for one in requests if one.subjects]
