"""The other findings that a fix answers for."""

from anchorcheck.advise.whatif.aftermath import UNMET
from anchorcheck.base.groups import grouped
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.levers import Levers


class Company:
    def __init__(self, assessment: Assessment, levers: Levers) -> None:
        self._series = {lever.kind for lever in levers.levers if lever.declared.vary}
        self._unmet = grouped((one for one in assessment.findings if one.status in UNMET), lambda one: one.rule)
        claims = {claim.finding for claim in assessment.claims}
        judged = (one for one in assessment.findings if one.part not in levers.repeat_parts and one not in claims)
        self._vital = grouped(filter(_can_fail, judged), lambda one: self._whole(one.subject))

    def with_its_like(self, finding: Finding) -> list[Finding]:
        """A change that meets a check for one member of a list, and not for its neighbour, is no fix."""
        holder = finding.subject.around.get(finding.subject.kind.declared.inside or "")
        if holder is None or not holder.kind.around or holder.kind.declared.single:
            return [finding]
        return [one for one in self._unmet[finding.rule] if one.subject in holder.parts]

    def vital(self, finding: Finding, acted_on: Subject) -> list[Finding]:
        """The checks, met or not, that can fail the finding's series or item, or the series that is acted on."""
        wholes = dict.fromkeys([self._whole(finding.subject), *[acted_on] * (acted_on.kind.name in self._series)])
        return [one for whole in wholes for one in self._vital.get(whole, ())]

    def _whole(self, subject: Subject) -> Subject:
        """The series that a test or a specimen is part of; any other subject stands alone."""
        for member in subject.around.values():
            for kind in self._series:
                if kind in member.nodes and isinstance(series := member.nodes[kind].value, Subject):
                    return series
        return subject


def _can_fail(finding: Finding) -> bool:
    rule = finding.node.rule if finding.node else None
    return finding.status == "fail" or (finding.status in ("pass", "limited") and rule is not None and rule.can_fail)
