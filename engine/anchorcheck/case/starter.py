"""A starter case from a few answers. It asks nothing itself, so a terminal and a form can both use it."""

import re
from collections.abc import Mapping
from typing import Any

from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import CASE_FORMAT, Record
from anchorcheck.pack.extras.starter import Shorthand, StarterGuide, answerable, starter_guide
from anchorcheck.pack.literals import as_written, convert
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.pack.vocabulary import located

Facts = dict[str, Any]
FIRST_ID = "1"


def starter(pack: Pack, answers: Mapping[str, str]) -> Facts:
    """A case for `load_case`. Raises InputError, in which each problem's origin is the key of its answer.

    The key of an answer is a fact (`colour`; on a list, for every item), a list (`parts`, with the items' names or
    shorthands between commas) or one item's fact (`left.colour`). A blank answer is no answer.
    """
    draft = _Draft(starter_guide(pack))
    draft.fill({key.strip(): str(text).strip() for key, text in answers.items() if str(text).strip()})
    if draft.problems:
        raise InputError(draft.problems)
    case: Facts = {"format": CASE_FORMAT, "standard": pack.id, **draft.entries[ROOT][0]}
    for kind in draft.guide.kinds[1:]:
        if any(entries := draft.entries[kind.name]) or (entries and not kind.declared.single):
            case[kind.declared.key or ""] = entries[0] if kind.declared.single else entries
    return case


def written_facts(kind: Kind, record: Record) -> Facts:
    return {name: as_written(given.value, kind.facts[name].slot.type) for name, given in record.facts.items()}


def _value(fact: Fact, text: str) -> Any:
    return as_written(convert(fact, text.split(";") if fact.declared.many else text), fact.slot.type)


class _Draft:
    def __init__(self, guide: StarterGuide) -> None:
        self.guide = guide
        self.problems: list[Problem] = []
        self.singles = [kind for kind in guide.kinds if kind.declared.single]
        self.lists = {kind.declared.key or "": kind for kind in guide.kinds if not kind.declared.single}
        self.entries: dict[str, list[Facts]] = {kind.name: [{}] if kind.declared.single else [] for kind in guide.kinds}

    def fill(self, answers: dict[str, str]) -> None:
        """From the widest answer to the narrowest, so that one item's own answer wins."""
        for kind in self.singles:
            for name in [name for name in answers if name in answerable(kind)]:
                self._set(name, kind.facts[name], answers.pop(name), self.entries[kind.name])
        for key, kind in self.lists.items():
            with located(Origin(key), self.problems):
                self.entries[kind.name] = self._items(kind, answers.pop(key, ""), answers)
        if self.problems:
            return
        for key in sorted(answers, key=lambda key: "." in key):
            with located(Origin(key), self.problems):
                fact, items = self._addressed(key)
                self._set(key, fact, answers[key], items)

    def _set(self, key: str, fact: Fact, text: str, entries: list[Facts]) -> None:
        with located(Origin(key), self.problems):
            for entry in entries:
                entry[fact.slot.name] = _value(fact, text)

    def _shorthand(self, kind: Kind) -> Shorthand | None:
        shorthand = self.guide.shorthand
        return shorthand if shorthand and shorthand.kind == kind.name else None

    def _items(self, kind: Kind, text: str, answers: dict[str, str]) -> list[Facts]:
        names = [name.strip() for name in re.split("[,;]", text) if name.strip()]
        if shorthand := self._shorthand(kind):
            items = [item for name in names for item in self._expanded(kind, shorthand, name)]
        else:
            items = [{"id": name} if "id" in kind.facts else {} for name in names or [FIRST_ID]]
        seen: set[str] = set()
        for item in items:
            if "id" in item and fold(item["id"]) in seen:
                raise BadValueError("plan.listed_twice", name=item["id"])
            seen.add(fold(item.get("id", "")))
            item |= self._references(kind)
        required = {name for name, fact in kind.facts.items() if fact.declared.required}
        answered = names or any(key.rpartition(".")[2] in kind.facts for key in answers)
        # An item that nobody asked for must not make the case unusable.
        return items if answered or all(required <= item.keys() for item in items) else []

    def _references(self, kind: Kind) -> Facts:
        """Where there is only one subject that a required fact could name."""
        targets = {
            name: self.entries.get(fact.slot.type.kind, [])
            for name, fact in kind.facts.items()
            if fact.declared.required
        }
        return {name: found[0]["id"] for name, found in targets.items() if len(found) == 1 and "id" in found[0]}

    def _expanded(self, kind: Kind, shorthand: Shorthand, name: str) -> list[Facts]:
        if item := self._matched(kind, shorthand, name):
            return [item]
        items = [self._matched(kind, shorthand, word) for word in name.split()]
        if not all(items):
            raise BadValueError("plan.bad_shorthand", text=name, how=shorthand.question)
        return items

    def _matched(self, kind: Kind, shorthand: Shorthand, name: str) -> Facts:
        stated = {key: value for single in self.singles for key, value in self.entries[single.name][0].items()}
        for form in shorthand.forms:
            match = re.fullmatch(form.pattern, name, re.IGNORECASE)
            if match and not any(str(stated.get(key)) == value for key, value in form.unless.items()):
                item: Facts = {"id": "".join(name.split())} if "id" in kind.facts else {}
                for key, text in (match.groupdict() | form.sets).items():
                    try:
                        item |= {key: _value(kind.facts[key], text)} if text else {}
                    except BadValueError as error:
                        cause = Message("case.bad_fact", key=key, cause=error.message)
                        raise BadValueError("case.bad_fact", key=name, cause=cause) from None
                return item
        return {}

    def _addressed(self, key: str) -> tuple[Fact, list[Facts]]:
        item, _, name = key.rpartition(".")
        kinds = [kind for kind in self.lists.values() if name in answerable(kind)]
        if not kinds:
            known = [fact for kind in (self.lists.values() if item else self.guide.kinds) for fact in answerable(kind)]
            raise BadValueError("case.unknown_key", key=name, hint=suggestion(name, [*known, *self.lists]))
        for kind in kinds:
            if found := [one for one in self.entries[kind.name] if not item or fold(one.get("id", "")) == fold(item)]:
                return kind.facts[name], found
        where = kinds[0].declared.key
        if not item:
            raise BadValueError("plan.no_items", key=where)
        hint = suggestion(item, (one.get("id", "") for one in self.entries[kinds[0].name]))
        raise BadValueError("plan.no_such_item", name=item, key=where, hint=hint)
