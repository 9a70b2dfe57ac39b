"""Puts a changed case into a live world, and disturbs what read the old one."""

from typing import Any

from anchorcheck.case.model import Case, Record
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.live import LiveWorld, Supposed
from anchorcheck.infer.incremental.rounds import Round
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Kind, Pack


def can_enter(pack: Pack, change: Change) -> bool:
    """False where the entered subjects would be others, unless plain ones only join the end of a list."""
    if change.removed:
        return False
    for record, facts in change.facts.items():
        if not _shaping_facts(pack.kinds[record.kind]).isdisjoint(facts):
            return False
    for model, facts in change.copies:
        kind = pack.kinds[model.kind]
        makes = any(rule.makes for stage in pack.stages if stage.kind == kind.name for rule in stage.rules)
        if makes or kind.children or kind.declared.single or not kind.declared.inside:
            return False
        if not _shaping_facts(kind).isdisjoint(model.facts.keys() | facts.keys()):
            return False
    return True


def _shaping_facts(kind: Kind) -> set[str | None]:
    return {"id", kind.declared.set_aside_by, *kind.around[:1]}


class Entry:
    def __init__(self, world: LiveWorld) -> None:
        self.world = world
        self._subjects = {node.subject.record: node.subject for node in world.entered} | {world.case.root: world.root}
        self._renewed: dict[Record, Record] = {}
        self._added: dict[tuple[Subject, str], list[Subject]] = {}
        self._supposed_on: dict[tuple[Subject, str], object] = {}

    def enter(self, case: Case, renewed: dict[Record, Record], supposed: dict[tuple[Subject, str], object]) -> None:
        """From whatever change it last held. `supposed` is on this world's subjects."""
        world = self.world
        old_case, world.case = world.case, case
        for name in old_case.readings.keys() | case.readings.keys():
            if old_case.readings.get(name) != case.readings.get(name):
                world.memos["reading", name].disturb()
                if world.sleepers:
                    world.sleepers.wake_all()
        for original in self._renewed | renewed:
            self._enter_record(original, renewed.get(original, original))
        self._renewed = renewed
        world.twins.follow(renewed)
        for subject, name in self._supposed_on.keys() | supposed.keys():
            if self._supposed_on.get((subject, name)) != supposed.get((subject, name)):
                world.nodes_of(subject).cell(name).disturb()
        self._supposed_on = supposed
        by_key: Supposed = {(world.twins.key(subject), name): value for (subject, name), value in supposed.items()}
        world.supposed = by_key

    def _enter_record(self, original: Record, new: Record) -> None:
        world, subject = self.world, self._subjects[original]
        old, subject.record = subject.record, new
        assert old is not None
        for name in () if old.facts == new.facts else old.facts.keys() | new.facts.keys():
            if old.facts.get(name) != new.facts.get(name):
                if name in subject.kind.values:  # a rule may stand in for it
                    world.memos["fact", subject, name].disturb()
                world.nodes_of(subject).cell(name).disturb()
        if list(old.facts) != list(new.facts):  # which facts are entered is seen without reading a node
            for gathering in world.gatherings[subject.kind.name].values():
                if subject in gathering.parts:
                    gathering.parts[subject].disturb()
        for key, listed in original.children.items():
            copies = new.children[key][len(listed) :]
            if copies or (subject, key) in self._added:
                self._lengthen(subject, key, listed, copies)

    def _lengthen(self, parent: Subject, key: str, listed: list[Record], copies: list[Record]) -> None:
        """The copies take the place of any that were added to this list before."""
        world, kind = self.world, parent.kind.children[key]
        gone = self._added.pop((parent, key), [])
        number = sum(1 + record.blanks_before for record in listed)
        added = []
        for position, record in enumerate(copies, number + 1):
            subject = world.create(kind, parent.around, record.origin)
            subject.record = record
            subject.nodes["number"] = Node("structure", subject, kind.slots["number"], float(position))
            added.append(subject)
        if added:
            self._added[parent, key] = added
        last = self._subjects[listed[-1]]
        _splice(parent.parts, last, len(gone), added)
        numbers = [world.nodes_of(subject).get("number") for subject in (last, *added)]
        _splice(world.entered, numbers[0], len(gone), numbers[1:])
        old = world.nodes_of(parent).get(key)
        assert old is not None
        kept = old.value[: len(old.value) - len(gone)]
        new = world.entered[world.entered.index(old)] = Node("structure", parent, old.slot, kept + added)
        world.nodes_of(parent).put(key, new)
        if kept[-1] in world.subjects[kind.name]:  # else the parent is set aside, and no rule runs on its list
            _splice(world.subjects[kind.name], kept[-1], len(gone), added)
            self._schedule(kind.name, gone, added)

    def _schedule(self, kind: str, gone: list[Subject], added: list[Subject]) -> None:
        world = self.world
        for at, stage in enumerate(world.agenda):
            if stage.kind == kind:
                for subject in gone:
                    del world.rounds[at][subject]
                for subject in added:
                    world.rounds[at][subject] = Round(world, at, subject)
                    world.rounds[at][subject].disturb()
        for subject in gone:
            subject.decisions.clear()
        for gathering in world.gatherings[kind].values():
            gathering.disturb()


def _splice(items: list[Any], after: object, count: int, new: list[Any]) -> None:
    at = items.index(after) + 1
    items[at : at + count] = new
