"""Pieces of work that know what they read, and who read them.

A node's value never changes. When a name gets another node, every step that read the name is disturbed, and is done
again before its result is used.
"""

from typing import TYPE_CHECKING, Any

from anchorcheck.formula.gaps import Unknown, Withheld
from anchorcheck.infer.trace import Node, Nodes, Subject

if TYPE_CHECKING:
    from anchorcheck.infer.incremental.live import LiveWorld

STALE = object()


class Step:
    __slots__ = ("log", "readers")

    def __init__(self) -> None:
        self.log: dict[Step | Node, None] = {}  # the steps that it read and the nodes that it made, in order
        self.readers: set[Step] = set()

    def disturb(self) -> None:
        """Something that it read has changed."""

    def disturb_readers(self) -> None:
        if self.readers:
            readers, self.readers = self.readers, set()
            for reader in readers:
                reader.disturb()

    def replay(self, nodes: list[Node], seen: set["Step"]) -> None:
        """Adds its nodes in the order in which a fresh run makes them: each when it is first needed."""
        for entry in self.log:
            if isinstance(entry, Node):
                nodes.append(entry)
            elif entry.log and entry not in seen:
                seen.add(entry)
                entry.replay(nodes, seen)


class Memo(Step):
    """A result that is worked out when it is asked for."""

    __slots__ = ("value",)

    def __init__(self) -> None:
        self.log, self.readers = {}, set()
        self.value: Any = STALE

    def disturb(self) -> None:
        self.value = STALE
        self.disturb_readers()


class Gathering(Memo):
    """A result for each subject of a kind."""

    __slots__ = ("parts",)

    def __init__(self) -> None:
        super().__init__()
        self.parts: dict[Subject, Memo] = {}


class Cell(Step):
    """One name on one subject."""

    __slots__ = ("name", "nodes")

    def __init__(self, nodes: "LiveNodes", name: str) -> None:
        self.log, self.readers = {}, set()
        self.nodes, self.name = nodes, name

    def disturb(self) -> None:
        self.nodes.pop(self.name, None)
        self.nodes.world.unsettled.add(self)
        self.disturb_readers()

    def disturb_readers(self) -> None:
        if sleepers := self.nodes.world.sleepers:
            sleepers.wake(self.nodes.subject, self.name)
        Step.disturb_readers(self)


class LiveNodes(Nodes):
    """Notes every reading, so whatever code reads a node is followed without knowing it."""

    __slots__ = ("cells",)
    world: "LiveWorld"

    def __init__(self, world: "LiveWorld", subject: Subject) -> None:
        self.world, self.subject = world, subject
        self.cells: dict[str, Cell] = {}

    def cell(self, name: str) -> Cell:
        return self.cells.get(name) or self.cells.setdefault(name, Cell(self, name))

    def put(self, name: str, node: Node) -> None:
        """For the nodes that come with the subject, which no rule on it gives."""
        if self.get(name) is not node:
            self[name] = node
            self.cell(name).disturb_readers()

    def __getitem__(self, name: str) -> Node:
        world = self.world
        if world.validating and (typed := world.as_typed(self.subject, name)):
            return typed
        reader = world.current
        cell = self.cells.get(name) or self.cells.setdefault(name, Cell(self, name))
        reader.log[cell] = None
        cell.readers.add(reader)
        return self.get(name) or self.settle(cell)

    def settle(self, cell: Cell) -> Node:
        world = self.world
        outer, world.current, cell.log = world.current, cell, {}
        try:
            node = self[cell.name] = world.settled(self.subject, cell.name)
        finally:
            world.current = outer
        return node


def same(old: Any, new: Any) -> bool:
    """Whether no formula could tell these two values apart."""
    if old is new:
        return True
    if type(old) is not type(new):
        return False
    if type(old) is float or old == new:  # gaps and subjects are equal only to themselves
        return bool(old == new)
    if isinstance(old, list):
        return len(old) == len(new) and all(map(same, old, new))
    if isinstance(old, Unknown):
        return bool(old.waits == new.waits)
    if isinstance(old, Withheld):
        return bool(old.reason == new.reason and old.clause == new.clause)
    return False
