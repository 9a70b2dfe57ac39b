"""Provisional values: those that rest on data that an unmet check has put in doubt."""

from collections.abc import Iterable, Iterator
from itertools import filterfalse
from typing import NamedTuple

from anchorcheck.base.language import LANGUAGES, Message, Text, say
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.infer.findings import Finding, as_doubt
from anchorcheck.infer.marks import Marks, is_measured
from anchorcheck.infer.trace import Node, Subject, upstream
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import CREDIBILITY

PROVISIONAL_VALUE = "provisional-value"


class Doubt(NamedTuple):
    """What one finding doubts."""

    subjects: set[Subject]  # their measured facts
    blamed: set[Node]

    def covers(self, node: Node) -> bool:
        return node in self.blamed or (node.subject in self.subjects and is_measured(node))


def doubt_of(world: World, finding: Finding) -> Doubt:
    """The subjects that it names, their parts, and whatever they bear on. A note on credibility doubts nothing."""
    doubt = Doubt(set(), set(finding.blamed if finding.is_open_doubt else ()))
    stands = finding.is_open_doubt if finding.credibility else finding.decided_by is None
    pending: list[object] = [finding.doubted] if stands else []
    while pending:
        subject = pending.pop()
        if isinstance(subject, list):
            pending += subject
        elif isinstance(subject, Subject) and subject not in doubt.subjects:
            doubt.subjects.add(subject)
            pending += subject.parts
            if subject.kind.bears_on:
                pending.append(world.evaluate(subject.kind.bears_on, subject))
    return doubt


def doubts_in_notes(world: World, findings: Iterable[Finding]) -> Iterator[Finding]:
    """No verdict is a pass while a passport value is provisional, so a note that makes one so must be answered."""
    notes = [one for one in findings if one.doubted and one.status in ("note", "limited") and not one.credibility]
    measured = _measured_behind_passport(world) if notes else set()
    for note in notes:
        if not measured.isdisjoint(doubt_of(world, note).subjects):
            title = Text(*(say(lang, "credibility.provisional", title=note.title) for lang in LANGUAGES))
            finding = Finding(PROVISIONAL_VALUE, note.clause, _part(world, note), "missing", note.subject, title)
            finding.node, finding.detail, finding.remedy = note.node, note.detail, note.remedy
            finding.doubted, finding.blamed = note.doubted, note.blamed
            note.doubted = None
            as_doubt(finding, "improbable", world.pack, confirm_as=note.rule)
            yield finding


def _part(world: World, note: Finding) -> str:
    return CREDIBILITY if CREDIBILITY in world.pack.declared.parts else note.part


def _measured_behind_passport(world: World) -> set[Subject]:
    rated = (node for node in passport_nodes(world) if node.value is not NOT_APPLICABLE)
    return {node.subject for node in upstream(rated) if is_measured(node)}


def passport_nodes(world: World) -> Iterator[Node]:
    for kind in world.pack.kinds.values():
        for name in (name for name, value in kind.values.items() if value.passport):
            nodes = (subject.nodes.get(name) for subject in world.subjects[kind.name])
            yield from (node for node in nodes if node is not None and node.role == "derived")


def mark_provisional(world: World, findings: Iterable[Finding]) -> None:
    doubting = sorted((one for one in findings if one.doubted or one.blamed), key=_gravity)
    sources: dict[Node | Subject, int] = {}
    for rank, finding in enumerate(doubting):
        doubt = doubt_of(world, finding)
        for source in doubt.subjects | doubt.blamed:
            sources.setdefault(source, rank)
    world.marks = Marks(doubting, sources)


def _gravity(finding: Finding) -> tuple[bool, bool]:
    return not finding.is_open_doubt, finding.credibility != "impossible"


def put_doubts_first(findings: list[Finding], unmet: list[Finding], marks: Marks) -> None:
    """Nobody should be sent to test again over a slip of the pen."""
    doubts = dict.fromkeys(one for one in unmet if one.is_open_doubt)
    if not doubts:
        return
    findings[:] = [*sorted(doubts, key=_gravity), *filterfalse(doubts.__contains__, findings)]
    for finding in unmet:
        if finding.status in ("fail", "limited") and finding.node and (doubt := marks.disbelief(finding.node)):
            finding.rests_on = doubt
            first = Message("credibility.first_settle", title=doubt.title)
            then = finding.remedy
            finding.remedy = Message("credibility.only_then", first=first, remedy=then) if then else first
