"""Findings: one for each check that applies, and those that the engine makes for any pack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import lru_cache
from itertools import chain
from operator import attrgetter
from typing import Any

from anchorcheck.base.language import Message, Wording
from anchorcheck.base.problems import Origin
from anchorcheck.formula.gaps import GAPS, Gap, Unknown, Withheld
from anchorcheck.infer.blame import blamed_by, entered_behind
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import CREDIBILITY
from anchorcheck.pack.model import Pack, Rule

UNUSED_FACT, SET_ASIDE, NOTHING_TO_JUDGE = "unused-fact", "set-aside", "nothing-to-judge"
LEFT_OUT = "left-out"


@dataclass(eq=False, slots=True)
class Finding:
    """What one check came to on one subject."""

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
    doubted: Any = None  # the subject or subjects whose measurements it puts in doubt
    rests_on: "Finding | None" = None  # the open doubt about the data that it was judged on
    is_plain: bool = False  # it passes or only waits, so nothing but a reviewer's decision rewrites it

    def copy(self) -> "Finding":
        return Finding(*_FIELDS(self))

    @property
    def decided_by(self) -> Subject | None:
        return self.accepted_by or self.confirmed_by

    @property
    def is_open_doubt(self) -> bool:
        return self.credibility is not None and self.status == "missing"

    @property
    def place(self) -> Origin | None:
        """Of one that doubts or blames data: the first cell blamed, or else where its subject was entered."""
        if not (self.credibility or self.blamed):
            return None
        cells = (node.origin for node in map(entered_behind, self.blamed) if node)
        return next(cells, self.subject.origin)

    @property
    def gap(self) -> Gap | None:
        """What kept the rule from deciding."""
        return self.node.value if self.node and type(self.node.value) in GAPS else None


_FIELDS = attrgetter(*(field.name for field in fields(Finding)))


def as_doubt(finding: Finding, credibility: str, pack: Pack, confirm_as: str = "") -> None:
    """One that blocks a pass says how it is cleared."""
    finding.credibility = credibility
    if finding.status == "missing":
        finding.remedy = finding.remedy or Message("credibility.remedy")
        if credibility == "improbable" and pack.declared.confirmations:
            finding.remedy = Message("credibility.or_confirm", remedy=finding.remedy, rule=confirm_as or finding.rule)


@lru_cache(maxsize=16)
def _judging(pack: Pack) -> list[Rule]:
    """Checks, and the rules that give a passport value."""
    return [
        rule
        for rule in pack.rules.values()
        if rule.sort == "check" or (rule.slot and pack.kinds[rule.kind].values[rule.slot.name].passport)
    ]


@lru_cache(maxsize=16)
def _advising(pack: Pack) -> set[Rule]:
    return {rule for rule in pack.rules.values() if rule.only_advises or rule.credibility}


class FindingMaker:
    def __init__(self, world: World, namer: Namer) -> None:
        self.world = world
        self.namer = namer
        self._advising = _advising(world.pack)

    def make(self) -> list[Finding]:
        world = self.world
        findings: list[Finding] = []
        judged, of_check = set(), self.of_check
        for rule in _judging(world.pack):
            if found := world.of_decisions(rule, of_check if rule.sort == "check" else self._of_passport_value):
                findings += found
                if not (rule.part in judged or rule in self._advising or all(one.status == "note" for one in found)):
                    judged.add(rule.part)
        findings += self._of_set_aside()
        for kind in world.subjects if world.only is None else ():
            findings += chain.from_iterable(world.gathered((UNUSED_FACT, kind), kind, self._of_unused_facts))
        return [*findings, *self._of_left_out(), *self._of_empty_parts(judged)]

    def is_advisory(self, subject: Subject) -> bool:
        return self.world.remembered("advisory", subject, self._is_advisory)

    def _is_advisory(self, subject: Subject) -> bool:
        kind = subject.kind
        own = kind.advisory is not None and self.world.evaluate(kind.advisory, subject) is True
        return own or (bool(kind.around) and self.is_advisory(subject.parent))

    def status(self, rule: Rule, subject: Subject, held: Any) -> str | None:
        """Of a check that applies, by what its requirement came to. None where it gives no finding."""
        assert rule.otherwise is not None
        advisory = self.is_advisory(subject)
        if held is False:
            status = self.world.evaluate(rule.otherwise, subject)
            return "note" if advisory else status if isinstance(status, str) else "missing"
        if held is True:
            return None if advisory else "pass"
        return None if advisory or rule in self._advising else "missing"

    def of_check(self, rule: Rule, subject: Subject) -> Finding | None:
        node = subject.decisions.get(rule)
        if node is None or node.role != "derived" or (status := self.status(rule, subject, node.value)) is None:
            return None
        finding = Finding(rule.id, rule.clause, rule.part, status, subject, rule.declared.title, node)
        finding.is_plain = node.value is not False
        if node.value is False:
            finding.advisory = advisory = self.is_advisory(subject)
            finding.detail = self.namer.fill(rule.message, subject) if rule.message else None
            finding.remedy = self.namer.fill(rule.remedy, subject) if rule.remedy and not advisory else None
            finding.blamed = blamed_by(self.world, rule.blame, subject) if rule.blame else ()
            doubted = self.world.evaluate(rule.doubts, subject) if rule.doubts else None
            finding.doubted = None if isinstance(doubted, Gap) else doubted
            if rule.credibility:
                as_doubt(finding, rule.credibility, self.world.pack)
        return finding

    def _of_passport_value(self, rule: Rule, subject: Subject) -> Finding | None:
        """No verdict is a pass while a passport value is unknown, or undefined with no rule to account for it."""
        assert rule.slot is not None
        node = subject.decisions.get(rule)
        if node is None:
            return None
        lacking = isinstance(node.value, Unknown) or (isinstance(node.value, Withheld) and not node.value.clause)
        if lacking and subject.nodes[rule.slot.name] is node:
            return Finding(rule.id, rule.clause, rule.part, "missing", subject, rule.slot.label, node, is_plain=True)
        return None

    def _note(self, rule: str, subject: Subject, fact_name: str, detail: Message) -> Finding:
        fact = subject.kind.facts[fact_name]
        part = self.world.pack.declared.default_part
        return Finding(rule, fact.declared.clause or "", part, "note", subject, fact.slot.label, detail=detail)

    def _of_set_aside(self) -> Iterator[Finding]:
        for subject in self.world.set_aside:
            name = subject.kind.declared.set_aside_by or ""
            reason = subject.nodes[name].value
            yield self._note(SET_ASIDE, subject, name, Message("result.set_aside", reason=reason))

    def _of_unused_facts(self, subject: Subject) -> list[Finding]:
        return [
            self._note(UNUSED_FACT, subject, name, Message("result.unused_fact", name=subject.kind.slots[name].label))
            for name in (subject.record.facts if subject.record else ())
            if subject.kind.facts[name].when is not None and subject.nodes[name].role == "unused"
        ]

    def _of_left_out(self) -> Iterator[Finding]:
        world, title = self.world, Message("case.left_out")
        for one in world.case.unread.left_out:
            detail = Message(f"case.left_out_{one.what}", text=one.text, place=one.origin)
            yield Finding(LEFT_OUT, "", world.pack.declared.default_part, "note", world.root, title, detail=detail)

    def _of_empty_parts(self, judged: set[str]) -> Iterator[Finding]:
        declared = self.world.pack.declared
        for name, part in declared.parts.items():
            if name == CREDIBILITY:  # having nothing to doubt is no lack
                continue
            # Even where every part is optional, a case with no judgement at all is no pass.
            if name not in judged and (not part.optional or (not judged and name == declared.default_part)):
                detail = Message("result.nothing_to_judge")
                yield Finding(NOTHING_TO_JUDGE, "", name, "missing", self.world.root, part.title, detail=detail)
