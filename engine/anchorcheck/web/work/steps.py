"""What an edit does to the tree of a case. A path is that of case/dossier/tree.py."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.case.dossier.changes import names_along, node_at
from anchorcheck.case.dossier.journal import CASE_FILE, Change
from anchorcheck.case.dossier.tree import CONTROL, READINGS, Tree, copied, is_within, joined, kind_at, places, split
from anchorcheck.case.tables.conventions import parted
from anchorcheck.pack.literals import as_written, convert
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.read.scalars import comma_if_shown, is_dash
from anchorcheck.web import limits


class Put(NamedTuple):
    """A record beyond the end of its list is made. A value is as typed, or as YAML holds it; None takes it away."""

    at: str  # of a fact, such as "tests/3/date", or of a reading: "readings/NAME"
    value: Any


class Add(NamedTuple):
    at: str  # of a list
    facts: Mapping[str, Any]


class Remove(NamedTuple):
    at: str  # of a record, as the tree stood before the edit


Step = Put | Add | Remove


def steps_from(sent: Any) -> list[Step]:
    """From JSON: {"put": path, "value": …}, {"add": path, "facts": {…}} or {"remove": path}."""
    steps: list[Step] = []
    for one in sent if isinstance(sent, list) and len(sent) <= limits.EDIT_STEPS else [None]:
        match one:
            case {"put": str(at), "value": value}:
                steps.append(Put(at, value))
            case {"add": str(at), "facts": dict(facts)}:
                steps.append(Add(at, facts))
            case {"remove": str(at)}:
                steps.append(Remove(at))
            case _:
                raise refusal(None, "work.not_understood")
    return steps


def collides(steps: Iterable[Step], changes: Iterable[Change]) -> bool:
    """Whether these changes, which the author of the steps has not seen, touch or move what the steps name."""
    for step, change in ((step, change) for change in changes for step in steps):
        changed = joined(change.at, change.fact or "")
        if is_within(step.at, changed) or (isinstance(step, Remove) and is_within(changed, step.at)):
            return True
        listed, position = split(change.at)
        if change.fact is None and step.at != listed and is_within(step.at, listed):
            own = step.at.removeprefix(f"{listed}/").partition("/")[0]
            if not own.isdecimal() or int(own) >= int(position):
                return True
    return False


class Editor:
    """Works on a copy of a tree. Removals come last, so that no step moves what another names."""

    def __init__(self, pack: Pack, tree: Tree, decimal: str | None) -> None:
        self.pack, self.tree, self._decimal = pack, copied(tree), decimal
        self._problems: list[Problem] = []

    def enter(self, steps: Sequence[Step]) -> None:
        """All but the removals. Raises InputError with a problem for each value that cannot be used."""
        self._decimal = comma_if_shown(self._numbers_typed(steps)) or self._decimal
        try:
            for step in steps:
                if isinstance(step, Put):
                    self._put(*split(step.at), step.value)
                elif isinstance(step, Add):
                    self._add(step.at, step.facts)
        except (LookupError, ValueError, TypeError, AttributeError):
            raise refusal(None, "work.not_understood") from None
        if self._problems:
            raise InputError(self._problems)

    def remove(self, paths: Iterable[str]) -> list[Change]:
        removed = []
        try:
            for path in sorted(set(paths), key=_in_order, reverse=True):
                listed, position = split(path)
                self._listed_kind(listed)
                names = names_along(self.tree, path)
                removed.append(Change(path, None, node_at(self.tree, listed).pop(int(position)), None, names))
        except (LookupError, ValueError, TypeError, AttributeError):
            raise refusal(None, "work.not_understood") from None
        return removed

    def _numbers_typed(self, steps: Sequence[Step]) -> Iterator[Any]:
        facts = (fact for kind in self.pack.kinds.values() for fact in kind.facts.values())
        numeric = {fact.slot.name for fact in facts if fact.slot.type.name == "number"}
        return (step.value for step in steps if isinstance(step, Put) and split(step.at)[1] in numeric)

    def _listed_kind(self, path: str) -> Kind:
        kind = kind_at(self.pack, path)
        if kind.declared.single or split(path)[1].isdecimal():
            raise KeyError(path)
        return kind

    def _add(self, path: str, facts: Mapping[str, Any]) -> None:
        kind = self._listed_kind(path)
        outer, key = split(path)
        place = joined(path, len(self._record(outer).get(key, ())))
        self._record(place)
        for name, value in facts.items():
            if name not in kind.children:
                self._put(place, name, value)
            elif kind.children[name].declared.single:
                for inner, typed in value.items():
                    self._put(joined(place, name), inner, typed)
            else:
                for inner in value:
                    self._add(joined(place, name), inner)

    def _record(self, path: str) -> Tree:
        kind, record, steps = self.pack.kinds[ROOT], self.tree, iter(path.split("/") if path else ())
        for key in steps:
            kind = kind.children[key]
            if kind.declared.single:
                record = record.setdefault(key, {})
                continue
            records, position = record.setdefault(key, []), next(steps, "")
            if not position.isdecimal() or int(position) > len(records) + limits.ROWS_SKIPPED:
                raise KeyError(path)
            records += [{} for _ in range(int(position) + 1 - len(records))]
            record = records[int(position)]
        return record

    def _put(self, path: str, name: str, typed: Any) -> None:
        if path == READINGS:
            self.tree[READINGS] = {key: one for key, one in self.tree.get(READINGS, {}).items() if key != name}
            self.tree[READINGS] |= {name: typed} if typed else {}
            return
        kind = kind_at(self.pack, path)
        try:
            value = self._value(kind.facts[name], typed)
        except BadValueError as error:
            self._problems.append(Problem(Origin(CASE_FILE, cell=joined(path, name)), error.message))
            return
        if value is None and not self._exists(path):  # a blank cell makes no record
            return
        record = self._record(path)
        old = record.pop(name, None)
        if isinstance(old, dict) and isinstance(value, str):  # another file, with the same columns
            value = old | {"file": value}
        record |= {} if value is None else {name: value}
        if name == "id" and old is not None:
            self._rename(kind, path, old, value)

    def _exists(self, path: str) -> bool:
        try:
            names_along(self.tree, path)
        except LookupError:
            return False
        return True

    def _value(self, fact: Fact, typed: Any) -> Any:
        if isinstance(typed, str):
            typed = CONTROL.sub(" ", typed).strip()
            if len(typed) > limits.CELL_CHARACTERS:
                raise BadValueError("work.too_long", limit=limits.CELL_CHARACTERS)
        wanted = fact.slot.type.single
        if typed in (None, "", []) or (is_dash(typed) and (wanted.name != "text" or wanted.choices)):
            return None
        if fact.declared.type == "curve":
            return typed
        if fact.declared.many and isinstance(typed, str) and wanted.name != "point":
            typed = parted(typed)
        return as_written(convert(fact, typed, self._decimal), fact.slot.type)

    def _rename(self, kind: Kind, path: str, old: str, new: str | None) -> None:
        """Whatever named the record goes on naming it."""
        if new is None:
            if kind.declared.id_from:
                self._problems.append(Problem(Origin(CASE_FILE, cell=joined(path, "id")), Message("work.needs_name")))
            return
        for _, other, facts in places(self.pack.kinds[ROOT], self.tree):
            is_decision = other.name in self.pack.decision_kinds
            for name in [name for name in facts if name in other.facts]:
                refers = other.facts[name].slot.type.kind == kind.name or (is_decision and name == kind.name)
                if refers and fold(facts[name]) == fold(old):
                    facts[name] = new


def _in_order(path: str) -> list[tuple[int, str]]:
    return [(int(step), "") if step.isdecimal() else (-1, step) for step in path.split("/")]
