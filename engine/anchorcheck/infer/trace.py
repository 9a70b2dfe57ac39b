"""The trace: subjects, and a node for every fact that was read and every decision that was made."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Record
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.operators import Comparison as Comparison
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.model import Kind, Rule

if TYPE_CHECKING:
    from anchorcheck.infer.world import World

# given: typed in the case. default: assumed. absent: not typed. unused: a fact that this subject has no use for.
# reading: a choice of reading. structure: a list of entered subjects, or a position in one.
# derived: a rule's result. skipped: a rule that did not apply, or a value that no rule gave.
Role = Literal["given", "default", "absent", "unused", "reading", "structure", "derived", "skipped"]


class Node:
    __slots__ = ("comparisons", "inputs", "origin", "role", "rule", "slot", "subject", "value")

    def __init__(
        self,
        role: Role,
        subject: "Subject",
        slot: Slot | None,
        value: Any,
        rule: Rule | None = None,
        inputs: Sequence["Node"] = (),
        origin: Origin | None = None,
    ) -> None:
        self.role = role
        self.subject = subject
        self.slot = slot
        self.value = value
        self.rule = rule
        self.inputs = inputs  # in the order read, repeats included
        self.origin = origin
        self.comparisons: Sequence[Comparison] = ()

    @property
    def own_slot(self) -> Slot:
        """Of a node that is known to have one, as a check need not."""
        assert self.slot is not None
        return self.slot

    @property
    def provisional(self) -> bool:
        """Whether it rests on data that a finding doubts."""
        marks = self.subject.nodes.world.marks
        return marks.any and marks.gravest(self) is not None


bare_node: Callable[[], Node] = partial(object.__new__, Node)  # for where most are made: the class takes twice as long


def upstream(nodes: Iterable[Node]) -> set[Node]:
    """These nodes, and all that they rest on."""
    found = set(nodes)
    pending = list(found)
    while pending:
        for source in pending.pop().inputs:
            if source not in found:
                found.add(source)
                pending.append(source)
    return found


class Skip(NamedTuple):
    """A rule that the matcher ruled out, with the part of its `when` that was false."""

    rule: Rule
    condition: Term


class Skips:
    """The rules ruled out in one turn. Few runs ask which they are, so they are looked up only then."""

    __slots__ = ("_places", "_rules")

    def __init__(self, rules: Sequence[Rule], places: Sequence[tuple[int, int]]) -> None:
        """Each place is that of a rule, and of the false part of its `when`."""
        self._rules, self._places = rules, places

    def __iter__(self) -> Iterator[Skip]:
        return (Skip(self._rules[at], self._rules[at].when.conditions[part]) for at, part in self._places)


class Nodes(dict[str, Node]):
    """A subject's nodes by name. That of a fact is made when it is first read."""

    __slots__ = ("subject", "world")
    world: "World"
    subject: "Subject"

    def __missing__(self, name: str) -> Node:
        node = self[name] = self.world.resolve(self.subject, name)
        return node


class Subject:
    __slots__ = ("around", "decisions", "kind", "made_by", "nodes", "origin", "parts", "presence", "record", "skips")

    def __init__(self, kind: Kind, around: dict[str, "Subject"], origin: Origin) -> None:
        self.kind = kind
        self.around = {**around, kind.name: self}  # by kind: itself, those that it lies within, and the single ones
        self.origin = origin
        self.nodes = Nodes()
        self.decisions: dict[Rule, Node] = {}  # of the rules that the matcher let through
        self.skips: list[Skips] = []
        self.parts: list[Subject] = []  # entered inside it, or gathered by it
        self.record: Record | None = None
        self.made_by: Node | None = None
        self.presence: Gap | None = None  # set where it is not known whether this subject exists

    @property
    def parent(self) -> "Subject":
        """The subject that this one lies directly within. The root has none."""
        return self.around[self.kind.around[0]]

    @property
    def maker(self) -> Rule | None:
        return self.made_by.rule if self.made_by else None

    @property
    def own_record(self) -> Record:
        """Of a subject that is known to have been entered."""
        assert self.record is not None
        return self.record

    def inside(self) -> Iterator["Subject"]:
        """Its parts, and theirs."""
        for part in self.parts:
            yield part
            yield from part.inside()

    def __repr__(self) -> str:
        return f"<{self.kind.name} at {self.origin}>"
