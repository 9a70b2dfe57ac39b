"""A live world's quick start: it takes over a finished run's decisions, and fires none until a change reaches it.

The run's trace says which nodes each decision read. It does not say what chose the rules, put a fact in use or keyed
a search, so a change to any of that wakes every decision. A sleeper has its value, if any, but no inputs.
"""

from collections import defaultdict
from functools import lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from anchorcheck.formula.gaps import Unknown
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.incremental.rounds import Firing, Round
from anchorcheck.infer.matching.network import guards
from anchorcheck.infer.trace import Node, Subject, bare_node
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Pack, Rule
from anchorcheck.pack.stages import fact_sources, read_by, reads

if TYPE_CHECKING:
    from anchorcheck.infer.incremental.live import LiveWorld

_HOLD_SUBJECTS = frozenset((Subject, Unknown, list))


class Sleepers:
    def __init__(self, world: "LiveWorld", run: World, only: frozenset[Rule]) -> None:
        """Before any rule has fired in `world`. Both are of one case."""
        self._world, self._run, self._only = world, run, only
        self._untraced = _untraced_reads(world.pack, only)
        self._twins: dict[Subject, Subject] = {}
        self._originals: dict[Subject, Subject] = {}
        self._decided: dict[Subject, dict[int, list[Rule]]] = {}  # by stage, in the order of firing
        self._readers: dict[Node, list[Firing]] = defaultdict(list)  # of the run's nodes
        self._changed: dict[Slot, set[Subject]] = {}
        for original, twin in zip((run.root, *run.root.inside()), (world.root, *world.root.inside()), strict=True):
            self._pair(original, twin)

    def take_over(self, one: Round) -> None:
        """In place of its first firing. Only the rules that make subjects fire."""
        subject, one.due = one.subject, False
        original, readers = self._originals[subject], self._readers
        for position, rule in enumerate(self._decided[subject].get(one.stage, ())):
            firing = one.firings[rule] = Firing(one, rule, position)
            if rule.makes is not None:
                self._make(firing, rule.makes)
                continue
            old, firing.due = original.decisions[rule], False
            for source in old.inputs:
                readers[source].append(firing)
            if old.role == "skipped":
                continue
            node = firing.node = subject.decisions[rule] = bare_node()
            node.role, node.subject, node.slot = old.role, subject, old.slot
            node.rule, node.inputs, node.origin = rule, (), None
            node.value = self._own(old.value) if type(old.value) in _HOLD_SUBJECTS else old.value
            node.comparisons = old.comparisons
            if rule in self._world.sole_givers and rule.slot is not None:
                subject.nodes[rule.slot.name] = node
            elif rule.slot is not None:
                self._world.decision_changed(rule, subject)

    def wake(self, subject: Subject, name: str) -> None:
        """Those that this name could alter."""
        slot = subject.kind.slots[name]
        if subject in self._changed.get(slot, ()) or subject not in self._originals:
            return
        self._changed.setdefault(slot, set()).add(subject)
        if slot in self._untraced.anywhere:
            self.wake_all()
            return
        for firing in self._readers.pop(self._originals[subject].nodes.get(name), ()):  # type: ignore[arg-type]
            firing.disturb()
        is_stood_in_for = name in subject.kind.facts and name in subject.kind.values
        for one in self._world.rounds_of(subject) if is_stood_in_for or slot in self._untraced.on_its_subject else ():
            one.disturb()
            for firing in one.firings.values():
                if firing.rule.slot is slot:
                    firing.disturb()

    def wake_all(self) -> None:
        self._world.sleepers = None
        for rounds in self._world.rounds:
            for one in rounds.values():
                one.disturb()
                for firing in one.firings.values():
                    firing.disturb()

    def to_validate(self, rule: Rule) -> list[Subject]:
        """The subjects on which it may come out otherwise than in the run, where it held."""
        subjects, read = self._world.subjects[rule.kind], read_by(rule)
        if read.kinds or not self._changed.keys().isdisjoint(read.other):
            return subjects
        changed = set[Subject]().union(*(self._changed.get(slot, ()) for slot in read.own))
        return [one for one in subjects if one in changed or one not in self._originals]

    def _pair(self, original: Subject, twin: Subject) -> None:
        self._twins[original], self._originals[twin] = twin, original
        by_stage = groupby(filter(self._only.__contains__, original.decisions), self._world.stage_of.__getitem__)
        self._decided[twin] = {stage: [*rules] for stage, rules in by_stage}

    def _make(self, firing: Firing, kind: str) -> None:
        """Subjects are made in the same order in both worlds."""
        count = len(self._world.subjects[kind])
        firing.run()
        for at, twin in enumerate(self._world.subjects[kind][count:], count):
            self._pair(self._run.subjects[kind][at], twin)

    def _own(self, value: Any) -> Any:
        """With this world's subjects in it."""
        if type(value) is Unknown:
            return Unknown([(self._twins[subject], fact) for subject, fact in value.waits])
        if type(value) is list:
            return [self._own(one) if type(one) in _HOLD_SUBJECTS else one for one in value]
        return self._twins[value]


class _Untraced(NamedTuple):
    on_its_subject: set[Slot]  # the matcher chooses that subject's rules by it
    anywhere: set[Slot]


@lru_cache(maxsize=16)
def _untraced_reads(pack: Pack, rules: frozenset[Rule]) -> _Untraced:
    found = _Untraced(set(), set())
    for rule in rules:
        for _, slot, _ in guards(rule.when):
            (found.on_its_subject if slot.kind == rule.kind else found.anywhere).add(slot)
        searching = rule.terms() if read_by(rule).kinds else []
        for search in (part for term in searching for part in term.walk() if part.op == "find"):
            kind, keys = search.data
            found.anywhere.update(reads(keys, "").other)
            found.anywhere.update(_lists_of(pack, kind))
    for kind in pack.kinds.values():
        for fact in kind.facts.values():
            found.anywhere.update(fact_sources(pack, fact))
            found.anywhere.update(kind.slots[holder] for holder in fact.holders if holder in kind.facts)
    return found


def _lists_of(pack: Pack, kind: str) -> list[Slot]:
    holders = ((one, key) for one in pack.kinds.values() for key, child in one.children.items() if child.name == kind)
    return [holder.slots[key] for holder, key in holders if key in holder.slots]
