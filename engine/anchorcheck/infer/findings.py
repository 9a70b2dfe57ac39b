"""Findings: one for each check that applies, and those that the engine makes for any pack."""

from collections.abc import Iterator
from dataclasses import dataclass

from anchorcheck.base.language import Message, Wording
from anchorcheck.formula.gaps import Gap, Unknown, Withheld
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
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

    @property
    def gap(self) -> Gap | None:
        """What kept the rule from deciding."""
        return self.node.value if self.node and isinstance(self.node.value, Gap) else None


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
            elif advisory or (rule.only_advises and node.value is not True):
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
        advice = {rule.id for rule in self.world.pack.rules.values() if rule.only_advises}
        judged = {finding.part for finding in findings if finding.status != "note" and finding.rule not in advice}
        declared = self.world.pack.declared
        for name, part in declared.parts.items():
            # Even where every part is optional, a case with no judgement at all is no pass.
            if name not in judged and (not part.optional or (not judged and name == declared.default_part)):
                detail = Message("result.nothing_to_judge")
                yield Finding(NOTHING_TO_JUDGE, "", name, "missing", self.world.root, part.title, detail=detail)
