"""The rows of a flat table in groups: each row is a member, and the group is the subject that they belong to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import planned_facts
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.lines import Line
from anchorcheck.case.tables.names import Target
from anchorcheck.case.tables.values import meaning
from anchorcheck.pack.model import Kind, Pack


@dataclass(eq=False)
class Group:
    keys: dict[Target, Given]  # the facts that tell it from others, with those carried down from the rows above
    lines: list[Line] = field(default_factory=list)
    numbers: set[Any] = field(default_factory=set)
    keyed_once: bool = False  # some of its rows leave the keys to the first
    blanks: int = 0  # numbered rows that hold nothing


def key_facts(pack: Pack, kind: Kind) -> set[str]:
    required = (name for name, fact in kind.facts.items() if fact.declared.required)
    return {*kind.declared.id_from, *planned_facts(pack, kind), *required} - {"id"}


class Grouper:
    def __init__(self, ledger: Ledger, kind: Kind, targets: Iterable[Target]) -> None:
        self.ledger = ledger
        self.own = [target for target in dict.fromkeys(targets) if target.kind == kind.name]
        keys = key_facts(ledger.pack, kind)
        self.keys = [target for target in self.own if target.name in keys]  # from left to right
        self.id = next((target for target in self.own if target.name == "id"), None)
        self._known: dict[Any, Group] = {}
        self._meanings: dict[tuple[Target, str], Any] = {}

    def groups(self, lines: Iterable[Line]) -> Iterator[Group]:
        """Each group comes when it opens, and goes on filling until the lines end."""
        current: Group | None = None
        for line in lines:
            if not (line.cells or line.kept):
                if current and line.number:
                    current.blanks += 1
                continue
            group = self._group_of(line, current)
            if not group.lines:
                yield group
            group.lines.append(line)
            if line.number:
                group.numbers.add(meaning(None, line.number.value))
            current = group

    def _group_of(self, line: Line, current: Group | None) -> Group:
        stated = {target: line.cells[target] for target in self.keys if target in line.cells}
        if self.id in line.cells and self.id:
            name = self._meaning(self.id, line.cells[self.id])
            if name not in self._known:
                self._known[name] = Group(self._carried(stated, current))
            group = self._known[name]
            group.keyed_once |= self.id in line.copies
            return group
        typed = [target for target in self.keys or self.own if target in line.cells and target not in line.copies]
        if current and not typed:
            if len(current.lines) > 1 and not (current.keyed_once or stated) and (self.id or self.keys):
                self.ledger.report(line.origin, "case.no_group")
            current.keyed_once = True
            return current
        if not self.keys:
            return Group({})
        keys = self._carried(stated, current)
        signature = frozenset((target, self._meaning(target, given)) for target, given in keys.items())
        same = current if current and not self._changed(stated, current) else self._known.get(signature)
        if same and not same.keyed_once and not (line.number and meaning(None, line.number.value) in same.numbers):
            same.keys = stated | same.keys
            return same
        group = self._known[signature] = Group(keys)
        return group

    def _changed(self, stated: dict[Target, Given], group: Group) -> list[Target]:
        return [
            target
            for target, given in stated.items()
            if target in group.keys and self._meaning(target, given) != self._meaning(target, group.keys[target])
        ]

    def _carried(self, stated: dict[Target, Given], current: Group | None) -> dict[Target, Given]:
        """A required key left blank is the one above it, if it stands left of the first key that is given."""
        if current is None or not stated:
            return stated
        left = self.keys[: self.keys.index(next(iter(stated)))]
        required = [target for target in left if target.fact and target.fact.declared.required]
        return {target: current.keys[target] for target in required if target in current.keys} | stated

    def _meaning(self, target: Target, given: Given) -> Any:
        key = (target, str(given.value))
        if key not in self._meanings:
            self._meanings[key] = meaning(target.fact, given.value)
        return self._meanings[key]
