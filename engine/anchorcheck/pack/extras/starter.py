"""extras/starter.yaml: what `init` asks and writes for a pack. docs/authors/extras.md describes each key."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, refusing
from anchorcheck.pack.declarations import Declaration, Words
from anchorcheck.pack.extras.kept import kept_extra
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.pack.vocabulary import one_of

_FILES = ("curve", "file")


class _Question(Declaration):
    fact: str
    flag: str | None = None
    hint: Words | None = None
    choices: list[str] | None = None


class Form(Declaration):
    pattern: str
    sets: dict[str, str] = field(default_factory=dict)
    unless: dict[str, str] = field(default_factory=dict)


class Shorthand(Declaration):
    kind: str
    flags: list[str] = field(default_factory=list)
    question: Words
    forms: list[Form]


class _Starter(Declaration):
    default: bool = False
    questions: list[_Question] | None = None
    shorthand: Shorthand | None = None
    shown: dict[str, list[str]] | None = None
    footer: Words | None = None


class Question(NamedTuple):
    fact: Fact
    hint: Text | None
    choices: list[str]  # those offered; empty for a fact that has none


@dataclass
class StarterGuide:
    pack: Pack
    kinds: list[Kind]  # those that a starter holds, the single ones first
    questions: list[Question]
    flags: dict[str, str]  # a flag of `init`: the key of its answer
    shown: dict[str, list[Fact]]  # by kind: the facts that get a line even without an answer
    shorthand: Shorthand | None
    footer: Text | None
    default: bool


def answerable(kind: Kind) -> dict[str, Fact]:
    return {name: fact for name, fact in kind.facts.items() if fact.declared.type not in _FILES}


@lru_cache(maxsize=16)
def starter_guide(pack: Pack) -> StarterGuide:
    entry = kept_extra(pack, "starter", _Starter)
    if entry is None:
        return _guide(pack, _Starter())
    with refusing(entry.at()):
        return _guide(pack, entry.declared)


def _guide(pack: Pack, declared: _Starter) -> StarterGuide:
    kinds = {kind.name: kind for kind in _starting_kinds(pack, declared)}
    facts = {f"{kind.name}.{name}": fact for kind in kinds.values() for name, fact in answerable(kind).items()}
    asked = declared.questions
    if asked is None:
        asked = [_Question(fact=name) for name, fact in facts.items() if _wanted(fact)]
    questions = [_question(facts[one_of(one.fact, facts)], one) for one in asked]
    flags = {one.flag: facts[one.fact].slot.name for one in asked if one.flag}
    if shorthand := declared.shorthand:
        kind = kinds[one_of(shorthand.kind, (name for name, kind in kinds.items() if not kind.declared.single))]
        flags |= dict.fromkeys(shorthand.flags, kind.declared.key or "")
        for form in shorthand.forms:
            _check_form(form, kind, list(kinds.values()))
    shown = {name: [fact for fact in answerable(kind).values() if fact.home == name] for name, kind in kinds.items()}
    if declared.shown is not None:
        shown = {name: [] for name in kinds}
        for name, listed in declared.shown.items():
            shown[one_of(name, kinds)] = [facts[one_of(f"{name}.{fact}", facts)] for fact in listed]
    return StarterGuide(
        pack, list(kinds.values()), questions, flags, shown, shorthand, declared.footer, declared.default
    )


def _starting_kinds(pack: Pack, declared: _Starter) -> list[Kind]:
    """The lists that the extra names. Else those that are not optional, or the first where all are."""
    top = list(pack.kinds[ROOT].children.values())
    lists = [kind for kind in top if not kind.declared.single]
    named = {*(declared.shown or ()), *([declared.shorthand.kind] if declared.shorthand else ())}
    named |= {question.fact.partition(".")[0] for question in declared.questions or ()}
    needed = [kind for kind in lists if kind.name in named] or [kind for kind in lists if not kind.declared.optional]
    return [pack.kinds[ROOT], *(kind for kind in top if kind.declared.single), *(needed or lists[:1])]


def _wanted(fact: Fact) -> bool:
    declared = fact.declared
    has_answer = declared.optional or declared.default is not None or fact.slot.name == "id" or fact.slot.type.kind
    return fact.home == fact.slot.kind and not has_answer


def _question(fact: Fact, declared: _Question) -> Question:
    offered = [convert(fact, choice, ".") for choice in declared.choices or ()]
    return Question(fact, declared.hint or fact.declared.hint, offered or list(fact.slot.type.choices or ()))


def _check_form(form: Form, kind: Kind, kinds: list[Kind]) -> None:
    try:
        groups = re.compile(form.pattern).groupindex
    except re.error:
        raise BadValueError("pack.bad_value", key="pattern") from None
    for name in (*groups, *form.sets):
        one_of(name, kind.facts)
    for name in form.unless:
        one_of(name, (fact for single in kinds if single.declared.single for fact in single.facts))
