"""The subject of a changed case that answers to one of the original."""

from collections.abc import Hashable

from anchorcheck.case.model import Record
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World


class Twins:
    def __init__(self, world: World, renewed: dict[Record, Record] | None = None) -> None:
        self._world = world
        self._keys: dict[Subject, Hashable] = {}
        self._by_kind: dict[str, dict[Hashable, Subject]] = {}
        self._originals: dict[Record, Record] = {}
        self.follow(renewed or {})

    def follow(self, renewed: dict[Record, Record]) -> None:
        """`renewed` gives the record that now stands for an original one."""
        self._originals = {new: original for original, new in renewed.items()}

    def find(self, kind: str, key: Hashable) -> Subject | None:
        if kind not in self._by_kind:
            self._by_kind[kind] = {self.key(one): one for one in self._world.subjects[kind]}
        return self._by_kind[kind].get(key)

    def key(self, subject: Subject) -> Hashable:
        """The same for a subject and its twin."""
        if subject.record is not None:
            return self._originals.get(subject.record, subject.record)
        if subject not in self._keys:
            maker = subject.made_by
            assert maker is not None and maker.rule is not None
            names = subject.kind.declared.over or (maker.rule.fields if maker.rule.sort == "row" else ())
            choices = tuple(value for name in names if isinstance(value := subject.nodes[name].value, str))
            self._keys[subject] = maker.rule, self.key(maker.subject), choices
        return self._keys[subject]
