"""A changed copy of a case, on which the pack's rules are run only as far as a question needs them."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from anchorcheck.case.model import Case, Given, Record
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.terms import Term
from anchorcheck.infer.firing import fire
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Pack, Rule


@dataclass
class Change:
    facts: dict[Record, dict[str, Any]] = field(default_factory=dict)  # new values, in engine units
    copies: list[tuple[Record, dict[str, Any]]] = field(default_factory=list)  # each joins its model's list


class Original:
    """The finished trace that trials are compared with: what each node rests on, and what rests on it."""

    def __init__(self, world: World) -> None:
        self.world = world
        self._parents = {
            child: record
            for record in world.case.root.walk()
            for listed in record.children.values()
            for child in listed
        }

    @cached_property
    def _readers(self) -> dict[Node, list[Node]]:
        readers = defaultdict(list)
        for node in self.world.nodes:
            for source in (*node.inputs, *_ruled_out_by(node)):
                readers[source].append(node)
        return readers

    @cached_property
    def subjects(self) -> dict[Hashable, Subject]:
        """By the key that they share with their twins."""
        twins = Twins(self.world, {})
        return {twins.key(subject): subject for listed in self.world.subjects.values() for subject in listed}

    def upstream(self, nodes: Iterable[Node]) -> set[Node]:
        found, pending = set(nodes), list(nodes)
        while pending:
            fresh = set(pending.pop().inputs) - found
            found |= fresh
            pending += fresh
        return found

    def downstream(self, nodes: Iterable[Node]) -> set[Node]:
        found, pending = set(nodes), list(nodes)
        while pending:
            fresh = set(self._readers.get(pending.pop(), ())) - found
            found |= fresh
            pending += fresh
        return found

    def records_behind(self, nodes: Iterable[Node]) -> set[Record]:
        """The records that these nodes are on or name, with all that those lie within."""
        subjects = {node.subject for node in nodes}
        for node in nodes:
            named = node.value if isinstance(node.value, list) else [node.value]
            subjects.update(one for one in named if isinstance(one, Subject))
        subjects |= {member for one in subjects if one.record is None for member in one.parts}
        return {around.record for one in subjects for around in one.around.values() if around.record}

    def changed(self, change: Change, only: set[Record] | None = None) -> tuple[Case, dict[Record, Record]]:
        """The changed case, and the original of each record made anew. `only` prunes the case's own lists."""
        root = self.world.case.root
        dirty = {root}
        for record in (*change.facts, *(model for model, _ in change.copies)):
            while record not in dirty:
                dirty.add(record)
                record = self._parents[record]
        originals: dict[Record, Record] = {}

        def rebuilt(record: Record) -> Record:
            if record not in dirty:
                return record
            twin = _with_facts(record, change.facts.get(record, {}))
            originals[twin] = record
            for key, listed in record.children.items():
                kept = [one for one in listed if only is None or record is not root or one in only]
                added = [_with_facts(model, facts) for model, facts in change.copies if model in listed]
                twin.children[key] = [*map(rebuilt, kept), *added]
            return twin

        return replace(self.world.case, root=rebuilt(root)), originals


def _ruled_out_by(node: Node) -> Iterator[Node]:
    """For a value: the nodes on whose account the matcher ruled out a rule that could give it."""
    subject = node.subject
    value = subject.kind.values.get(node.slot.name) if node.slot else None
    if value is None or subject.nodes.get(value.slot.name) is not node:
        return
    for rule in value.rules:
        for term in rule.when.walk() if rule not in subject.decisions else ():
            if term.op == "name" and (source := subject.around[term.data.kind].nodes.get(term.data.name)):
                yield source


def _with_facts(record: Record, facts: dict[str, Any]) -> Record:
    changed = {name: Given(value, record.origin) for name, value in facts.items()}
    return Record(record.kind, record.origin, record.facts | changed, dict(record.children))


class Twins:
    """Finds, in a changed copy, the subject that answers to one of the original."""

    def __init__(self, world: World, originals: dict[Record, Record]) -> None:
        self._world = world
        self._originals = originals
        self._keys: dict[Subject, Hashable] = {}
        self._by_kind: dict[str, dict[Hashable, Subject]] = {}

    def of(self, subject: Subject) -> Subject | None:
        kind = subject.kind.name
        if kind not in self._by_kind:
            if isinstance(self._world, Trial):
                self._world.make_all(kind)
            self._by_kind[kind] = {self.key(one): one for one in self._world.subjects[kind]}
        return self._by_kind[kind].get(self.key(subject))

    def key(self, subject: Subject) -> Hashable:
        """The same for a subject and its twin."""
        if subject.record is not None:
            return self._originals.get(subject.record, subject.record)
        if subject not in self._keys:
            self._keys[subject] = self._made_key(subject)
        return self._keys[subject]

    def _made_key(self, subject: Subject) -> Hashable:
        maker = subject.made_by
        assert maker is not None and maker.rule is not None
        names = subject.kind.declared.over or (maker.rule.fields if maker.rule.sort == "row" else ())
        choices = tuple(value for name in names if isinstance(value := subject.nodes[name].value, str))
        return maker.rule, self.key(maker.subject), choices


@cache
def _makers(pack: Pack) -> dict[str, list[Rule]]:
    makers = defaultdict(list)
    for rule in (rule for stage in pack.stages for rule in stage.rules if rule.makes):
        makers[rule.makes or ""].append(rule)
    return dict(makers)


class Trial(World):
    """Fires a rule when its value is first read, so a question about one series costs a small part of a check."""

    def __init__(
        self, original: Original, change: Change, only: set[Record] | None = None, stale: set[Node] | None = None
    ) -> None:
        """`only` prunes the case. `stale`, if known, is all that the change can alter; the rest is taken as it was."""
        case, originals = original.changed(change, only)
        self._original, self._stale = original, stale
        self._made: set[str] = set()
        super().__init__(case)
        self.twins = Twins(self, originals)

    def decide(self, rule: Rule, subject: Subject) -> Node:
        if rule not in subject.decisions:
            fire(self, rule, subject)
        return subject.decisions[rule]

    def suppose(self, subject: Subject, name: str, value: Any) -> None:
        """Puts a value in place of the one that the rules would give."""
        subject.nodes[name] = self.add(Node("default", subject, subject.kind.slots[name], value))

    def make_all(self, kind: str) -> None:
        if kind not in self._made:
            self._made.add(kind)
            for rule in _makers(self.pack).get(kind, ()):
                self.make_all(rule.kind)
                for subject in self.subjects[rule.kind]:
                    self.decide(rule, subject)

    def find(self, kind: str, keys: tuple[Term, ...], values: Sequence[Any]) -> Any:
        self.make_all(kind)
        return super().find(kind, keys, values)

    def _resolve(self, subject: Subject, name: str) -> Node:
        kind, nodes = subject.kind, subject.nodes
        if self._stale is not None and name in kind.values:
            before = self._original.subjects.get(self.twins.key(subject))
            node = before.nodes.get(name) if before else None
            # Anything else may name a subject, and those belong to the original.
            if (
                node
                and node not in self._stale
                and (isinstance(node.value, float | bool | str) or node.value is NOT_APPLICABLE)
            ):
                return node
        if name in kind.facts:  # first, since a rule that stands in for a fact looks whether it was typed
            nodes[name] = super()._resolve(subject, name)
        if name in self.pack.kinds and self.pack.kinds[name].declared.groups == kind.name:
            self.make_all(name)
        for rule in kind.values[name].rules if name in kind.values else ():
            self.decide(rule, subject)
        return nodes[name] if name in nodes else super()._resolve(subject, name)
