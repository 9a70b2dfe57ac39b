"""All the subjects of one assessment, and the facts on them."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache, partial
from typing import Any, TypeVar

from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Case, Record
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.infer.compiler import Compiled, Frame
from anchorcheck.infer.index import Index, key_of
from anchorcheck.infer.marks import Marks
from anchorcheck.infer.trace import Node, Subject, bare_node
from anchorcheck.pack.model import ROOT, SET_ASIDE_LIST, Fact, Kind, Pack, Rule

T = TypeVar("T")


@lru_cache(maxsize=16)
def _closures(_pack: Pack) -> tuple[Compiled, Compiled]:
    return Compiled(), Compiled(report=True)


class World:
    only: frozenset[Rule] | None = None  # where it runs only some rules, and so has no use for notes

    def __init__(self, case: Case, note: Callable[[Node], object] | None = None) -> None:
        """`note` is told of each new node, which is then not kept here."""
        self.case = case
        self.pack = case.pack
        self.formulas, self.requirements = _closures(case.pack)
        self.subjects: dict[str, list[Subject]] = {kind: [] for kind in case.pack.kinds}
        self.set_aside: list[Subject] = []  # in the record, out of the results
        self._nodes: list[Node] = []
        self.note = note or self._nodes.append
        self.readings: dict[str, Node] = {}
        self.marks = Marks([], {})
        self.groups: dict[tuple[Any, ...], Subject] = {}
        self._by_id: dict[tuple[str, str], Subject] = {}
        self._indexes: dict[tuple[Any, ...], Index] = {}
        self._remembered: dict[str, dict[Subject, Any]] = defaultdict(dict)
        self.root = self.create(case.pack.kinds[ROOT], {}, case.root.origin)
        self.root.record = case.root
        self.deciding = Frame(self, self.root)  # one rule fires at a time, so all can use one frame
        self.subjects[ROOT].append(self.root)
        self._enter_records()

    @property
    def nodes(self) -> list[Node]:
        """The trace. Every node comes after its inputs."""
        return self._nodes

    def evaluate(self, term: Term, subject: Subject) -> Any:
        """The value of a formula, outside the trace."""
        return term is TRUE or self.formulas[term](Frame(self, subject))

    def look_up(self, name: Term, subject: Subject) -> tuple[Any, Node | None]:
        """The value of a name, and its node. There is none where a link on the way to it is a gap."""
        frame = Frame(self, subject)
        value = self.formulas[name](frame)
        last = frame.reads[-1] if frame.reads else None
        return value, last if last and last.slot and last.slot.name == name.data.name else None

    def create(self, kind: Kind, around: dict[str, Subject], origin: Origin) -> Subject:
        """A subject that no rule runs on until it is added to `subjects`."""
        subject = Subject(kind, around, origin)
        subject.nodes.subject, subject.nodes.world = subject, self
        return subject

    def add(self, node: Node) -> Node:
        self.note(node)
        return node

    def dismantle(self) -> None:
        for subjects in self.subjects.values():
            for subject in subjects:
                subject.nodes.clear()
                subject.decisions.clear()
                subject.around, subject.parts, subject.made_by = {}, [], None
                del subject.nodes
        vars(self).clear()

    def nodes_so_far(self) -> Callable[[], Sequence[Node]]:
        """Will give the nodes that there are now, whatever is read later."""
        count = len(self.nodes)
        return lambda: self.nodes[:count]

    def remembered(self, key: str, subject: Subject, work_out: Callable[[Subject], T]) -> T:
        """What `work_out` gives for this subject, worked out once for each `key`."""
        known = self._remembered[key]
        found: T = known[subject] if subject in known else known.setdefault(subject, work_out(subject))
        return found

    def gathered(self, key: Hashable, kind: str, work_out: Callable[[Subject], T | None]) -> list[T]:
        """What `work_out` gives for each subject of `kind`, less the empty answers.

        A world that follows changes keeps each answer under `key`, until a node that was read for it changes.
        """
        return [found for subject in self.subjects[kind] if (found := work_out(subject))]

    def of_decisions(self, rule: Rule, work_out: Callable[[Rule, Subject], T | None]) -> list[T]:
        """The same, for the subjects that this rule applied to."""
        return [*filter(None, map(partial(work_out, rule), self.applied_to(rule)))]

    def applied_to(self, rule: Rule) -> list[Subject]:
        subjects = self.subjects[rule.kind]
        return [one for one in subjects if rule in one.decisions and one.decisions[rule].role == "derived"]

    def fact(self, subject: Subject, name: str) -> Node:
        """For a rule that stands in for this fact, and must know whether it was typed."""
        return subject.nodes[name]

    def forget_facts_after(self, slot: Slot) -> None:
        """A rule has stood in for this fact. Those that hang on it may have been read already, by a validation."""
        for fact, stood_in in self.pack.stand_ins_behind.items():
            for subject in self.subjects[fact.kind] if slot in stood_in else ():
                node = subject.nodes.get(fact.name)
                if node and not (node.rule and node.subject is subject):
                    del subject.nodes[fact.name]

    def reading(self, name: str) -> Node:
        if name not in self.readings:
            self.readings[name] = self._reading_node(name)
        return self.readings[name]

    def find(self, kind: str, keys: tuple[Term, ...], values: Sequence[Any]) -> Any:
        index = self._indexes.get(keys)
        if index is None:
            signature = (kind, *[key.data for key in keys])  # formulas that search by the same names share one
            index = self._indexes.get(signature) or self._index(kind, keys)
            self._indexes[signature] = self._indexes[keys or signature] = index
        return index.find(values)

    def _reading_node(self, name: str) -> Node:
        reading = self.pack.readings[name]
        choice, origin = self.case.readings.get(name, (reading.declared.default, None))
        return self.add(Node("reading", self.root, reading.slot, choice, origin=origin))

    def _index(self, kind: str, keys: tuple[Term, ...]) -> Index:
        def keyed(subject: Subject) -> tuple[Subject, tuple[Any, ...]]:
            return subject, key_of([self.evaluate(key, subject) for key in keys])

        return Index(self.gathered(("keys", *[key.data for key in keys]), kind, keyed))

    def _enter_records(self) -> None:
        # Single subjects first, since all others see them; then each kind after those that it lies within.
        top = sorted(
            self.root.kind.children.items(), key=lambda item: (not item[1].declared.single, len(item[1].around))
        )
        for key, kind in top:
            self._enter_list(self.root, key, kind, live=True)
            if kind.declared.single:
                singles = [self.root, *(one for one in self.root.parts if one.kind.declared.single)]
                for single in singles:
                    single.around |= {one.kind.name: one for one in singles}

    def _enter_list(self, parent: Subject, key: str, kind: Kind, live: bool) -> None:
        listed = []
        number = 0
        for record in parent.own_record.children.get(key, ()):
            number += 1 + record.blanks_before
            container = self._container(parent, kind, record)
            if container is None:  # reported when the case was read
                continue
            subject = self.create(kind, container.around, record.origin)
            subject.record = record
            subject.nodes["number"] = self.add(Node("structure", subject, kind.slots["number"], float(number)))
            parent.parts.append(subject)
            if "id" in record.facts:
                self._by_id[kind.name, record.facts["id"].value] = subject
            counts = live and kind.declared.set_aside_by not in record.facts
            if counts:
                listed.append(subject)
                self.subjects[kind.name].append(subject)
            elif live:
                self.set_aside.append(subject)
            else:  # a part of one that was set aside: formulas reach it only through that one
                listed.append(subject)
            for child_key, child in kind.children.items():
                self._enter_list(subject, child_key, child, counts)
        if kind.declared.set_aside_by and not kind.declared.single:
            name = SET_ASIDE_LIST.format(key=key)
            aside = [one for one in self.set_aside if one.kind is kind and one in parent.parts]
            parent.nodes[name] = self.add(Node("structure", parent, parent.kind.slots[name], aside))
        if not kind.declared.single:
            value = listed if listed or kind.declared.optional else Unknown([(parent, key)])
            parent.nodes[key] = self.add(Node("structure", parent, parent.kind.slots[key], value))
        elif kind.declared.inside:
            only = listed[0] if listed else NOT_APPLICABLE
            parent.nodes[key] = self.add(Node("structure", parent, parent.kind.slots[key], only))

    def _container(self, parent: Subject, kind: Kind, record: Record) -> Subject | None:
        within = kind.around[0]
        if within in parent.around:
            return parent
        reference = record.facts.get(within)
        return self._by_id.get((within, reference.value)) if reference else None

    def resolve(self, subject: Subject, name: str) -> Node:
        """The node of a name that no rule has given."""
        kind, node = subject.kind, bare_node()
        node.inputs, node.origin, node.value = (), None, NOT_APPLICABLE
        fact = kind.facts.get(name)
        if fact is None:
            node.role = "skipped"
            if name in kind.values:
                node.inputs = [*filter(None, map(subject.decisions.get, kind.values[name].rules))]
        elif fact.when is not None and (
            (wanted := self.formulas[fact.when](frame := Frame(self, subject))) is False or wanted is NOT_APPLICABLE
        ):
            node.role, node.inputs = "unused", frame.reads
        elif subject.record and name in subject.record.facts:
            node.role, (node.value, node.origin) = "given", subject.record.facts[name]
            if fact.slot.type.kind:
                node.value = self._by_id.get((fact.slot.type.kind, node.value), NOT_APPLICABLE)
        elif fact.holders and (held := self._held(subject, fact)):
            return held
        elif fact.default is not None:
            node.role, node.value = "default", fact.default
        else:
            node.role, node.value = "absent", NOT_APPLICABLE if fact.declared.optional else Unknown([(subject, name)])
        node.subject, node.slot = subject, kind.slots[name]
        node.rule, node.comparisons = None, ()
        self.note(node)
        return node

    def _held(self, subject: Subject, fact: Fact) -> Node | None:
        for holder in fact.holders:
            if found := subject.around.get(holder) or self._named_holder(subject, holder):
                node = found.nodes[fact.slot.name]
                # A measurement that nobody gives is asked of the subject that it was made on.
                if node.role != "unused" and not (node.role == "absent" and fact.declared.measured):
                    return node
        return None

    @staticmethod
    def _named_holder(subject: Subject, kind: str) -> Subject | None:
        """The subject that this one names in a fact called after its kind."""
        named = subject.nodes[kind].value if kind in subject.kind.facts else None
        return named if isinstance(named, Subject) else None
