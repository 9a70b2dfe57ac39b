"""What a report tells a page that can edit: the place of each entered fact, and how a doubt is confirmed."""

import json
from collections.abc import Iterable

from anchorcheck.base.curve import Curve
from anchorcheck.case.dossier.tree import joined, paths_of
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject


class Places:
    """Each answer is empty where there is nothing to edit, and always in a report that is only to be read."""

    def __init__(self, assessment: Assessment, editable: bool) -> None:
        self._assessment, self._editable = assessment, editable
        self._paths = paths_of(assessment.case) if editable else {}

    def of_record(self, subject: Subject) -> str:
        return self._paths.get(subject.record, "") if subject.record else ""

    def of_fact(self, node: Node) -> str:
        if node.role not in ("given", "default") or node.slot is None or node.subject.record not in self._paths:
            return ""
        return joined(self.of_record(node.subject), node.slot.name)

    def entered(self, subject: Subject) -> list[Subject]:
        """Itself, or those that it gathers."""
        return [one for one in ([subject] if subject.record else subject.parts) if self.of_record(one)]

    def curve(self, findings: Iterable[Finding]) -> str:
        """The record whose own curve the first of these is about."""
        if not self._editable:
            return ""
        from anchorcheck.pack.extras.curves import curve_guide  # it brings pydantic, which a plain report does without

        read = (
            (one.subject, node) for one in findings if one.node and one.status != "pass" for node in one.node.inputs
        )
        owners = (subject for subject, node in read if node.subject is subject and isinstance(node.value, Curve))
        return next(map(self.of_record, owners), "") if curve_guide(self._assessment.pack) else ""

    def confirmation(self, findings: Iterable[Finding]) -> str:
        """As JSON: the steps that confirm these doubts, less who and why."""
        pack = self._assessment.pack
        doubts = [one for one in findings if one.is_open_doubt and one.credibility == "improbable"]
        if not (self._editable and doubts and pack.declared.confirmations):
            return ""
        kind, identity = pack.kinds[pack.declared.confirmations], self._assessment.namer.identity
        named = [
            {"rule": one.rule} | {key: value for key, value in identity(one.subject).items() if key in kind.facts}
            for one in doubts
        ]
        distinct = [facts for at, facts in enumerate(named) if facts not in named[:at]]
        return json.dumps([{"add": kind.declared.key, "facts": facts} for facts in distinct], ensure_ascii=False)
