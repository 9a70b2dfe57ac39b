"""A tree of keys and values into records of validated facts, with every problem noted."""

from functools import lru_cache, partial
from typing import Any

from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.curves import CurveReader, curve_reference, hand_out, set_references
from anchorcheck.case.model import CurveSet, Given, Misstated, Record
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import Fact, Kind, Pack
from anchorcheck.read.scalars import is_dash, says_no
from anchorcheck.read.source import Sources
from anchorcheck.read.tree import Fields, Items

_given = partial(tuple.__new__, Given)  # twice as quick as the class, and a case has thousands


@lru_cache(maxsize=64)
def _keys_by_spelling(kind: Kind) -> dict[str, str]:
    """Names that differ only in case or alphabet must be typed exactly."""
    names = [*kind.facts, *kind.children]
    folded = [fold(name) for name in names]
    return {key: name for key, name in zip(folded, names, strict=True) if folded.count(key) == 1}


@lru_cache(maxsize=64)
def _positions(kind: Kind) -> dict[str, int]:
    return {name: position for position, name in enumerate(kind.facts)}


@lru_cache(maxsize=64)
def _required(kind: Kind) -> list[str]:
    return [name for name, fact in kind.facts.items() if fact.declared.required]


@lru_cache(maxsize=64)
def _naming_files(kind: Kind) -> set[str]:
    return {name for name, fact in kind.facts.items() if fact.declared.type in ("curve", "file")}


def key_named(kind: Kind, key: str) -> str | None:
    """The fact or the list that a key means."""
    return key if key in kind.facts or key in kind.children else _keys_by_spelling(kind).get(fold(key))


class RecordReader:
    def __init__(self, pack: Pack, sources: Sources, problems: list[Problem], decimal: str | None) -> None:
        self.pack = pack
        self.sources = sources
        self.problems = problems
        self.decimal = decimal
        self.curves = CurveReader(sources)
        self.misstated: list[Misstated] = []

    def read(self, kind: Kind, fields: Fields, reserved: tuple[str, ...] = ()) -> Record:
        record = Record(kind.name, fields.origin, blanks_before=fields.blanks_before, blanks_after=fields.blanks_after)
        entries = self._by_name(kind, fields, reserved)
        naming_files = _naming_files(kind)
        for name, value in self._converted(kind, entries).items():
            origin = entries[name].origin
            try:
                opened = self._opened(kind, name, value, origin) if name in naming_files else value
                record.facts[name] = _given((opened, origin))
            except InputError as error:
                self.problems.extend(error.problems)
        for name in _required(kind):
            if name not in entries or _is_dash_for_text(record, name):
                self._refuse(fields.origin, "case.required", key=kind.facts[name].name_at(fields.origin))
        for key, child in kind.children.items():
            record.children[key] = self._children(child, key, entries.get(key), fields.origin)
        for given in record.facts.values() if kind.children else ():
            if isinstance(given.value, CurveSet):
                try:
                    hand_out(kind, record, given)
                except InputError as error:
                    self.problems.extend(error.problems)
        return record

    def _refuse(self, origin: Origin, message: str, /, **args: object) -> None:
        self.problems.append(Problem(origin, Message(message, **args)))

    def _by_name(self, kind: Kind, fields: Fields, reserved: tuple[str, ...]) -> dict[str, Given]:
        entries: dict[str, Given] = {}
        for key, value in fields.items():
            if key in reserved:
                continue
            origin = fields.origins[key]
            name = key if key in kind.facts else key_named(kind, key)
            if name is None:
                self._unknown_key(kind, key, origin, reserved)
            elif name in entries:
                self._refuse(origin, "case.given_twice", key=name, first=entries[name].origin)
            elif name == kind.declared.set_aside_by and says_no(value):
                continue
            elif value is not None and not (isinstance(value, (str, list)) and not value):
                entries[name] = _given((value, origin))
        return entries

    def _unknown_key(self, kind: Kind, key: str, origin: Origin, reserved: tuple[str, ...]) -> None:
        holders = [other for other in self.pack.kinds.values() if key in other.facts and other.declared.key]
        # A decision only names such a fact to narrow itself.
        holders = [other for other in holders if other.name not in self.pack.decision_kinds] or holders
        homes = [other.declared.key for other in holders]
        if homes:
            self._refuse(origin, "case.misplaced_key", key=key, homes=homes)
        else:
            known = [*kind.facts, *kind.children, *reserved]
            self._refuse(origin, "case.unknown_key", key=key, hint=suggestion(key, known))

    def _converted(self, kind: Kind, entries: dict[str, Given]) -> dict[str, Any]:
        """In the pack's order. The good facts are kept, so that its validations can add to the same problems."""
        values, positions = {}, _positions(kind)
        for name in sorted(entries.keys() & positions.keys(), key=positions.__getitem__):
            try:
                values[name] = _value(kind.facts[name], entries[name].value, self.decimal)
            except BadValueError as error:
                origin = entries[name].origin
                self._refuse(origin, "case.bad_fact", key=kind.facts[name].name_at(origin), cause=error.message)
        return values

    def _opened(self, kind: Kind, name: str, value: Any, origin: Origin) -> Any:
        """Reads the files that a fact names, so that each is checked and hashed."""
        if (declared := kind.facts[name].declared).type == "curve":
            return self.curves.all(value, origin) if declared.many else self.curves.one(value, origin)
        for file in value if isinstance(value, list) else [value]:
            self.sources.read(self.sources.locate(file, origin), origin)
        return value

    def _children(self, kind: Kind, key: str, entry: Given | None, parent: Origin) -> list[Record]:
        if kind.declared.single:
            if entry and isinstance(entry.value, Fields):
                return [self.read(kind, entry.value)]
            if entry:
                self._refuse(entry.origin, "case.expected_keys", key=key)
            return [self.read(kind, Fields(parent))]
        if entry is None:
            return []
        if not isinstance(entry.value, Items):
            self._refuse(entry.origin, "case.expected_list", key=key)
            self._note_misstated(kind, None, self.problems[-1:])
            return []
        records = []
        for item, origin in zip(entry.value, entry.value.origins, strict=True):
            before = len(self.problems)
            if record := self.read(kind, item) if isinstance(item, Fields) else None:
                records.append(record)
            else:
                self._refuse(origin, "case.expected_keys", key=key)
            self._note_misstated(kind, record, self.problems[before:])
        return records

    def _note_misstated(self, kind: Kind, record: Record | None, problems: list[Problem]) -> None:
        if problems and kind.name in self.pack.decision_kinds:
            self.misstated.append(Misstated(kind.name, record, problems))


def _value(fact: Fact, raw: Any, decimal: str | None) -> Any:
    if fact.declared.type == "curve":
        return set_references(raw) if fact.declared.many else curve_reference(raw)
    return convert(fact, raw, decimal)


def _is_dash_for_text(record: Record, name: str) -> bool:
    return name in record.facts and is_dash(record.facts[name].value)
