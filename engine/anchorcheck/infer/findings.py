"""Findings: one for each check that applies, and those that the engine makes for any pack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from anchorcheck.base.language import Message, Wording
from anchorcheck.base.problems import Origin
from anchorcheck.formula.gaps import Gap, Unknown, Withheld
from anchorcheck.infer.blame import blamed_by, entered_behind
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import CREDIBILITY
from anchorcheck.pack.model import Rule

UNUSED_FACT, SET_ASIDE, NOTHING_TO_JUDGE = "unused-fact", "set-aside", "nothing-to-judge"


@dataclass(eq=False, slots=True)
class Finding:
    rule: str
    clause: str
    part: str
    status: str
    subject: Subject
    title: Wording
    node: Node | None = None
    detail: Wording | None = None  # in place of the numbers compared
    remedy: Wording | None = None
    advisory: bool = False  # a note only because its subject changes no result
    accepted_by: Subject | None = None  # the reviewer's decision that made it a note
    confirmed_by: Subject | None = None  # likewise, of a doubt
    credibility: str | None = None  # impossible or improbable, where it doubts the data
    blamed: Sequence[Node] = ()

    @property
    def decided_by(self) -> Subject | None:
        return self.accepted_by or self.confirmed_by

    @property
    def is_open_doubt(self) -> bool:
        return self.credibility is not None and self.status == "missing"

    @property
    def places(self) -> list[Origin]:
        """The cells that it points to."""
        entered = filter(None, map(entered_behind, self.blamed))
        return list(dict.fromkeys(node.origin for node in entered if node.origin))

    @property
    def place(self) -> Origin | None:
        """The first of those cells, or else where its subject was entered."""
        subject = self.subject
        entered = subject if subject.record or not subject.parts else subject.parts[0]
        return next(iter(self.places), entered.origin)

    @property
    def gap(self) -> Gap | None:
        """What kept the rule from deciding."""
        return self.node.value if self.node and isinstance(self.node.value, Gap) else None


def as_doubt(finding: Finding, credibility: str) -> None:
    """One that blocks a pass says how it is cleared."""
    finding.credibility = credibility
    if finding.status == "missing":
        finding.remedy = finding.remedy or Message("credibility.remedy")
        if credibility == "improbable":
            finding.remedy = Message("credibility.or_confirm", remedy=finding.remedy, rule=finding.rule)


class FindingMaker:
    def __init__(self, world: World, namer: Namer) -> None:
        self.world = world
        self.namer = namer
        self._advisory: dict[Subject, bool] = {}

    def make(self) -> list[Finding]:
        findings: list[Finding] = []
        for rule in self.world.pack.rules.values():
            value = self.world.pack.kinds[rule.kind].values[rule.slot.name] if rule.slot else None
            if rule.sort == "check":
                findings += self._of_check(rule)
            elif value and value.passport:
                findings += self._of_passport_value(rule)
        findings += [*self._of_set_aside(), *self._of_unused_facts()]
        return [*findings, *self._of_empty_parts(findings)]

    def _decisions(self, rule: Rule) -> Iterator[Node]:
        for subject in self.world.subjects[rule.kind]:
            node = subject.decisions.get(rule)
            if node is not None and node.role == "derived":
                yield node

    def is_advisory(self, subject: Subject) -> bool:
        if subject not in self._advisory:
            kind = subject.kind
            own = kind.advisory is not None and self.world.evaluate(kind.advisory, subject) is True
            self._advisory[subject] = own or (bool(kind.around) and self.is_advisory(subject.parent))
        return self._advisory[subject]

    def _of_check(self, rule: Rule) -> Iterator[Finding]:
        assert rule.otherwise is not None
        for node in self._decisions(rule):
            subject = node.subject
            finding = Finding(rule.id, rule.clause, rule.part, "pass", subject, rule.declared.title, node)
            advisory = self.is_advisory(subject)
            if node.value is False:
                status = self.world.evaluate(rule.otherwise, subject)
                finding.status = "note" if advisory else status if isinstance(status, str) else "missing"
                finding.advisory = advisory
                finding.detail = self.namer.fill(rule.message, subject) if rule.message else None
                finding.remedy = self.namer.fill(rule.remedy, subject) if rule.remedy and not advisory else None
                finding.blamed = blamed_by(self.world, rule.blame, subject) if rule.blame else ()
                if rule.credibility:
                    as_doubt(finding, rule.credibility)
            elif advisory or ((rule.only_advises or rule.credibility) and node.value is not True):
                continue
            elif node.value is not True:
                finding.status = "missing"
            yield finding

    def _of_passport_value(self, rule: Rule) -> Iterator[Finding]:
        """No verdict is a pass while a passport value is unknown, or undefined with no rule to account for it."""
        assert rule.slot is not None
        for node in self._decisions(rule):
            lacking = isinstance(node.value, Unknown) or (isinstance(node.value, Withheld) and not node.value.clause)
            if lacking and node.subject.nodes[rule.slot.name] is node:
                yield Finding(rule.id, rule.clause, rule.part, "missing", node.subject, rule.slot.label, node)

    def _note(self, rule: str, subject: Subject, fact_name: str, detail: Message) -> Finding:
        fact = subject.kind.facts[fact_name]
        part = self.world.pack.declared.default_part
        return Finding(rule, fact.declared.clause or "", part, "note", subject, fact.slot.label, detail=detail)

    def _of_set_aside(self) -> Iterator[Finding]:
        for subject in self.world.set_aside:
            name = subject.kind.declared.set_aside_by or ""
            reason = subject.nodes[name].value
            yield self._note(SET_ASIDE, subject, name, Message("result.set_aside", reason=reason))

    def _of_unused_facts(self) -> Iterator[Finding]:
        for subjects in self.world.subjects.values():
            for subject in subjects:
                for name in subject.record.facts if subject.record else ():
                    if subject.kind.facts[name].when is not None and subject.nodes[name].role == "unused":
                        yield self._note(UNUSED_FACT, subject, name, Message("result.unused_fact", name=name))

    def _of_empty_parts(self, findings: list[Finding]) -> Iterator[Finding]:
        advice = {rule.id for rule in self.world.pack.rules.values() if rule.only_advises or rule.credibility}
        judged = {finding.part for finding in findings if finding.status != "note" and finding.rule not in advice}
        declared = self.world.pack.declared
        for name, part in declared.parts.items():
            if name == CREDIBILITY:  # having nothing to doubt is no lack
                continue
            # Even where every part is optional, a case with no judgement at all is no pass.
            if name not in judged and (not part.optional or (not judged and name == declared.default_part)):
                detail = Message("result.nothing_to_judge")
                yield Finding(NOTHING_TO_JUDGE, "", name, "missing", self.world.root, part.title, detail=detail)
