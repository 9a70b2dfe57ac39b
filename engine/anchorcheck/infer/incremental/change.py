"""What is changed, and the case that comes of it."""

from dataclasses import dataclass, field, replace
from itertools import filterfalse
from typing import Any

from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.infer.trace import Subject


@dataclass
class Change:
    """It names the records and subjects of the original assessment, and alters none of them.

    A value is in engine units, or a Given where its origin matters. None takes a fact or a reading away.
    """

    facts: dict[Record, dict[str, Any]] = field(default_factory=dict)
    copies: list[tuple[Record, dict[str, Any]]] = field(default_factory=list)  # each joins the end of its model's list
    removed: set[Record] = field(default_factory=set)
    readings: dict[str, Any] = field(default_factory=dict)
    supposed: dict[tuple[Subject, str], Any] = field(default_factory=dict)  # in place of what the rules would give

    def __or__(self, later: "Change") -> "Change":
        facts = {one: self.facts.get(one, {}) | later.facts.get(one, {}) for one in self.facts | later.facts}
        return Change(
            facts,
            self.copies + later.copies,
            self.removed | later.removed,
            self.readings | later.readings,
            self.supposed | later.supposed,
        )


class Reviser:
    """Makes changed cases, which share every record that a change does not reach."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._places = {
            child: (record, key)
            for record in case.root.walk()
            for key, listed in record.children.items()
            for child in listed
        }

    def revised(self, change: Change) -> tuple[Case, dict[Record, Record]]:
        """The changed case, and for each record that had to be made anew, the new one."""
        root = self._case.root
        reached: dict[Record, set[str]] = {root: set()}  # each with the keys of its lists that lead to a change
        for record in (*change.facts, *change.removed, *(model for model, _ in change.copies)):
            reached.setdefault(record, set())
            while record is not root:
                record, key = self._places[record]
                reached.setdefault(record, set()).add(key)
        added: dict[tuple[Record, str], list[Record]] = {}
        for model, facts in change.copies:
            added.setdefault(self._places[model], []).append(_copy(model, facts))
        renewed: dict[Record, Record] = {}

        def renew(old: Record) -> Record:
            facts = _merged(old.facts, change.facts.get(old, {}), old.origin)
            children = dict(old.children)
            for key in reached[old]:
                kept = filterfalse(change.removed.__contains__, old.children[key])
                children[key] = [renew(one) if one in reached else one for one in kept] + added.get((old, key), [])
            renewed[old] = Record(old.kind, old.origin, facts, children, old.blanks_before, old.blanks_after)
            return renewed[old]

        readings = _merged(self._case.readings, change.readings, root.origin)
        return replace(self._case, root=renew(root), readings=readings), renewed


def _copy(model: Record, facts: dict[str, Any]) -> Record:
    children = {key: [_copy(child, {}) for child in listed] for key, listed in model.children.items()}
    return replace(model, facts=_merged(model.facts, facts, model.origin), children=children, blanks_before=0)


def _merged(entered: dict[str, Given], changed: dict[str, Any], origin: Origin) -> dict[str, Given]:
    merged = dict(entered)
    for name, value in changed.items():
        if value is None:
            merged.pop(name, None)
        elif isinstance(value, Given):
            merged[name] = value
        else:
            merged[name] = Given(value, entered[name].origin if name in entered else origin)
    return merged
