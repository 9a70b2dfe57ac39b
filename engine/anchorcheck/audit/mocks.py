"""Mock subjects that hold what an example gives, in a world that the real rules can fire in."""

from typing import Any

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, Origin, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.base.units import UNITS
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.curves.inspection import curves_in
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld
from anchorcheck.formula.shapes import Point
from anchorcheck.formula.terms import Slot, Type, list_type, subject_type
from anchorcheck.infer.trace import Node, Role, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import ROOT, Pack
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of
from anchorcheck.read.scalars import parse_boolean, parse_date, parse_number
from anchorcheck.read.source import Sources
from anchorcheck.read.tree import Fields

_GAPS: dict[str, Gap] = {"unknown": Unknown(()), "withheld": Withheld(Message("rules.withheld_by_example"), "—")}


def literal(raw: Any, wanted: Type) -> Any:
    """What an example's text means for a value of this type. Subjects stay their ids."""
    if raw is None:
        return NOT_APPLICABLE
    if isinstance(raw, str) and raw in _GAPS and raw not in (wanted.choices or ()):
        return _GAPS[raw]
    if wanted.item is not None or wanted.name == "curve":
        if not isinstance(raw, list):
            raise BadValueError("rules.expected_list")
        return [literal(item, wanted.item) for item in raw] if wanted.item else _curve(raw)
    if wanted.name == "point":
        if not isinstance(raw, list) or len(raw) != len(Point._fields):
            raise BadValueError("rules.expected_point")
        return Point(*(parse_number(one, wanted.unit, ".") for one in raw))
    if not isinstance(raw, str):
        raise BadValueError("rules.expected_single")
    match wanted.name:
        case "number":
            return parse_number(raw, wanted.unit, ".")
        case "boolean":
            return parse_boolean(raw)
        case "date":
            return parse_date(raw)
    return raw if wanted.choices is None else one_of(raw, wanted.choices)


def _curve(points: list[Any]) -> Curve:
    if not points or not all(isinstance(point, list) and len(point) == 2 for point in points):
        raise BadValueError("rules.expected_curve")
    loads, moves = zip(*points, strict=True)
    weighed = any(str(load).endswith("kg") for load in loads)
    forces = [parse_number(str(load).replace("kg", "kgf") if weighed else load, UNITS["kN"], ".") for load in loads]
    return curves_in(forces, [[parse_number(move, UNITS["mm"], ".") for move in moves]], weighed)[0]


class MockWorld(World):
    """One subject of `kind` with all that surrounds it. No rule has run: a value that is not given is unknown."""

    def __init__(self, pack: Pack, kind: str, given: Fields) -> None:
        self._scope = PackScope(pack)
        self._models: dict[Subject, Subject] = {}
        self.labels: dict[Subject, str] = {}
        super().__init__(Case(pack, Record(ROOT, given.origin), Sources(pack.folder)))
        singles = [self.root, *(self._new(name, {}) for name in self._single_kinds())]
        for single in singles:
            single.around |= {one.kind.name: one for one in singles}
        self.subject = self.root.around.get(kind) or self._new(
            kind, self._surroundings(kind, self.root, Fields(given.origin))
        )
        self._fill(self.subject, given)

    def _single_kinds(self) -> list[str]:
        return [kind.name for kind in self.root.kind.children.values() if kind.declared.single]

    def _enter_records(self) -> None:
        """There are none."""

    def _new(self, kind: str, around: dict[str, Subject]) -> Subject:
        subject = self.create(self.pack.kinds[kind], around, self.root.origin)
        self.subjects[kind].append(subject)
        return subject

    def resolve(self, subject: Subject, name: str) -> Node:
        if subject in self._models:
            return self._models[subject].nodes[name]
        if name in subject.kind.facts:
            return super().resolve(subject, name)
        slot, child = subject.kind.slots[name], subject.kind.children.get(name)
        if child and child.declared.single:  # a case always has it, even if it is empty
            return Node("structure", subject, slot, self._new(child.name, subject.around))
        return Node("absent", subject, slot, Unknown([(subject, name)]))

    def _surroundings(self, kind: str, beside: Subject, given: Fields) -> dict[str, Subject]:
        """A linked subject shares those of the subject that names it, unless it says something else about them."""
        terms = (self._scope.name(kind, name) for name in given)
        described = {term.data.kind for term in terms if term is not None and term.op == "name"}
        around, apart = dict(self.root.around), False
        for name in reversed(self.pack.kinds[kind].around):
            shared = beside.around.get(name)
            if name in self.root.around:
                continue
            if (named := self._known(name, given.get(name))) is not None:
                around, apart = dict(named.around), named is not shared
            elif shared is None or name in given or name in described or apart:
                around, apart = self._new(name, around).around, True
                if shared is not None and name not in given:
                    self._models[around[name]] = shared
            else:
                around = dict(shared.around)
        return around

    def _known(self, kind: str, raw: Any) -> Subject | None:
        """Within one example, subjects of a kind with the same id are one subject."""
        if raw == "self":
            return self.subject.around.get(kind)
        label = raw.get("id") if isinstance(raw, Fields) else raw
        return self._by_id.get((kind, label)) if isinstance(label, str) else None

    def _fill(self, subject: Subject, given: Fields) -> None:
        # Ids first, so that other entries may refer to them.
        for name in sorted(given, key=lambda name: (name != "id", name not in subject.around)):
            try:
                self._give(subject, name, given[name], given.origins[name])
            except BadValueError as error:
                raise refusal(given.origins[name], "rules.bad_given", name=name, cause=error.message) from None

    def _give(self, subject: Subject, name: str, raw: Any, origin: Origin) -> None:
        prefix, _, rest = name.partition(".")
        if rest and prefix == "reading":
            reading = self._scope.reading(rest.replace("-", "_"))
            self.case.readings[reading.data] = Given(one_of(str(raw), reading.type.choices or ()), origin)
            return
        if rest and prefix == "find":
            self._value(raw, list_type(subject_type(self._scope.kind(rest))), subject, origin)
            return
        if name == "id":
            self.labels[subject] = str(raw)
            self._by_id[subject.kind.name, str(raw)] = subject
            if name not in subject.kind.slots:
                return
        term = self._scope.name(subject.kind.name, name)
        if term is None or term.op == "set" or (term.op == "around" and term.data not in subject.around):
            hint = suggestion(name, self._scope.names(subject.kind.name))
            raise BadValueError("rules.unseen_name", kind=subject.kind.name, hint=hint)
        if term.op == "name":
            self._put(subject.around[term.data.kind], term.data, self._value(raw, term.type, subject, origin), origin)
        elif raw != "self":
            self._fill(subject.around[term.data], _as_fields(raw, origin))

    @staticmethod
    def _put(subject: Subject, slot: Slot, value: Any, origin: Origin) -> None:
        role: Role = "absent" if isinstance(value, Gap) else "given"
        subject.nodes[slot.name] = Node(role, subject, slot, value, origin=origin)

    def _value(self, raw: Any, wanted: Type, beside: Subject, origin: Origin) -> Any:
        if wanted.item is not None and isinstance(raw, list):
            items = [self._value(item, wanted.item, beside, origin) for item in raw]
            for number, item in enumerate(items, 1):
                if isinstance(item, Subject) and "number" in item.kind.slots and "number" not in item.nodes:
                    self._put(item, item.kind.slots["number"], float(number), origin)
            return items
        if wanted.name != "subject" or raw is None or (isinstance(raw, str) and raw in _GAPS):
            return literal(raw, wanted)
        given = _as_fields(raw, origin)
        subject = self._known(wanted.kind, raw) or self.root.around.get(wanted.kind)
        subject = subject or self._new(wanted.kind, self._surroundings(wanted.kind, beside, given))
        if raw != "self":
            self._fill(subject, given)
        return subject


def _as_fields(raw: Any, origin: Origin) -> Fields:
    """A subject is a mapping, or just its id."""
    if isinstance(raw, Fields):
        return raw
    if not isinstance(raw, str):
        raise BadValueError("rules.expected_subject")
    fields = Fields(origin)
    fields.put("id", raw, origin)
    return fields
