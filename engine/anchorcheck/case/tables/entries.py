"""A subject as its tables give it, before it takes its place in the tree."""

from dataclasses import dataclass, field

from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Given
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import Target
from anchorcheck.case.tables.values import meaning
from anchorcheck.pack.model import Kind
from anchorcheck.read.scalars import shown
from anchorcheck.read.tree import Fields, Items


@dataclass(eq=False, slots=True)
class Entry:
    kind: Kind
    fields: Fields
    number: Given | None = None
    planned: bool = False  # it counts only if it holds more than a plan would print
    members: list["Entry"] = field(default_factory=list)
    marks: dict[str, Given] = field(default_factory=dict)  # what the plan printed beside its facts

    def put(self, ledger: Ledger, target: Target, given: Given) -> None:
        """A second value for the same fact must agree with the first."""
        fields, key = self.fields, target.name
        if target.kind != self.kind.name:  # of a single subject inside this one
            fields = _mapping(fields, ledger.pack.kinds[target.kind].declared.key or "", given.origin)
        if target.holds == "curve" or target.part:
            fields, key = _mapping(fields, key, given.origin), target.part or "file"
        if fields.get(key) is None:
            fields.put(key, *given)
        elif fields[key] != given.value and meaning(target.fact, fields[key]) != meaning(target.fact, given.value):
            value, other, first = shown(given.value), shown(fields[key]), fields.origins[key]
            ledger.report(given.origin, "case.conflict_in_group", key=key, value=value, other=other, first=first)

    def adopt(self, ledger: Ledger, child: "Entry") -> None:
        key, origin = child.kind.declared.key or "", child.fields.origin
        if not child.kind.declared.single:
            if not isinstance(self.fields.get(key), Items):
                self.fields.put(key, Items(origin), origin)
            self.fields[key].put(child.fields, origin)
        elif isinstance(self.fields.get(key), Fields):
            ledger.report(origin, "case.given_twice", key=key, first=self.fields[key].origin)
        else:
            self.fields.put(key, child.fields, origin)


def _mapping(fields: Fields, key: str, origin: Origin) -> Fields:
    if not isinstance(fields.get(key), Fields):
        inner = Fields(origin)
        if fields.get(key) is not None:
            inner.put("file", fields[key], fields.origins[key])
        fields.put(key, inner, origin)
    found: Fields = fields[key]
    return found
