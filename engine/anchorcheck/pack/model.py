"""A loaded pack: kinds of subject, their facts, and rules with parsed formulas."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from anchorcheck.base.language import Lang, Text
from anchorcheck.base.problems import Origin
from anchorcheck.formula.tables import Interval, Table
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.pack.declarations import (
    FactDeclaration,
    KindDeclaration,
    PackDeclaration,
    ReadingDeclaration,
    SetAsideDeclaration,
)

ROOT = "case"
SET_ASIDE_LIST = "set_aside_{key}"  # beside a list whose entries may be set aside: those that are
STATUSES = ("fail", "missing", "limited", "note", "pass")


class Template(NamedTuple):
    """Pack text with `{formula}` places, already split into pieces for each language."""

    text: Text
    pieces: dict[Lang, tuple[str | Term, ...]]

    def terms(self) -> list[Term]:
        return [piece for pieces in self.pieces.values() for piece in pieces if isinstance(piece, Term)]


@dataclass(eq=False, repr=False)
class Fact:
    """Something that a case may state."""

    slot: Slot
    declared: FactDeclaration
    origin: Origin
    range: Interval | None = None
    spellings: dict[str, str] = field(default_factory=dict)  # folded spelling of a choice: the choice
    default: Any = None
    when: Term | None = None
    holders: tuple[str, ...] = ()  # kinds to take the fact from where this subject lacks it, nearest first
    home: str = ""  # the kind that declares it
    offers: dict[str, Text] = field(default_factory=dict)  # by choice: the words that a list to pick from has for it

    def name_at(self, origin: Origin) -> Text | str:
        """As the file has it there: a workbook shows labels, and hides its keys."""
        return self.slot.name if origin.sheet is None else self.slot.label

    def offered(self, choice: str, lang: Lang) -> str:
        return self.offers.get(choice, Text()).say(lang) or choice


class Refusal(NamedTuple):
    when: Term
    because: Text
    clause: str


@dataclass(eq=False, repr=False, slots=True)
class Rule:
    """`sort` is derive, check, row or validate for the rules that authors write.

    The declarations of kinds add rules of the sorts link, group and spawn, which only relate subjects.
    """

    id: str
    sort: str
    kind: str
    origin: Origin
    declared: Any = None  # the RuleDeclaration of its sort
    clause: str = ""
    part: str = ""
    when: Term = TRUE
    formula: Term = TRUE  # the value, or the requirement
    slot: Slot | None = None
    refusals: tuple[Refusal, ...] = ()
    otherwise: Term | None = None
    doubts: Term | None = None
    blame: Term | None = None
    credibility: str | None = None  # impossible or improbable: it asks whether the data can be true
    message: Template | None = None
    remedy: Template | None = None
    makes: str | None = None  # the kind of subject that it creates
    fields: dict[str, Term] = field(default_factory=dict)  # of a subject that it creates

    def __repr__(self) -> str:
        return f"<rule {self.id}>"

    @property
    def restored(self) -> bool:
        """Its source has lost it, and there was no copy to check against."""
        return self.declared is not None and bool(self.declared.restored)

    @property
    def only_advises(self) -> bool:
        """A check that can only ever give a note."""
        return self.otherwise is not None and [*(self.otherwise.type.choices or ())] == ["note"]

    @property
    def can_fail(self) -> bool:
        return self.otherwise is not None and "fail" in (self.otherwise.type.choices or ["fail"])

    def terms(self) -> list[Term]:
        """The formulas that run when the rule fires."""
        return [self.when, *(refusal.when for refusal in self.refusals), self.formula, *self.fields.values()]


@dataclass(eq=False, repr=False)
class Value:
    """Something that rules give."""

    slot: Slot
    rules: list[Rule]
    published_as: str | None = None
    passport: str | None = None  # the safe side to claim and round to: lower, higher or exact


@dataclass(eq=False, repr=False)
class Kind:
    """What its subjects can hold, and how they are named."""

    name: str
    declared: KindDeclaration
    origin: Origin
    around: tuple[str, ...] = ()  # the kinds that it lies within, nearest first
    slots: dict[str, Slot] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    children: dict[str, "Kind"] = field(default_factory=dict)  # entered under this one, by their key in the case
    identity: dict[str, Term] = field(default_factory=dict)
    display: Template | None = None
    advisory: Term | None = None
    bears_on: Term | None = None
    exists_when: Term = TRUE


class Reading(NamedTuple):
    id: str
    slot: Slot
    declared: ReadingDeclaration
    origin: Origin


class Programme(NamedTuple):
    kind: str
    listed: Term
    columns: dict[str, Term]


class SetAside(NamedTuple):
    declared: SetAsideDeclaration
    repeats: Term
    rules: frozenset[Rule]  # all that judging one needs


class Claimable(NamedTuple):
    claimed: Slot
    value: Value
    rule: Rule  # gives what is earned


class Stage(NamedTuple):
    """Rules on one kind whose inputs from other subjects are all complete when it begins."""

    kind: str
    rules: tuple[Rule, ...]


@dataclass(eq=False, repr=False)
class Pack:
    """One standard, ready to run."""

    declared: PackDeclaration
    folder: Path
    sha256: str
    kinds: dict[str, Kind] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    sets: dict[str, tuple[str, ...]] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)  # as written, by id
    structure: list[Rule] = field(default_factory=list)
    programme: Programme | None = None
    set_aside: SetAside | None = None
    claimables: list[Claimable] = field(default_factory=list)
    stages: list[Stage] = field(default_factory=list)
    stand_ins_behind: dict[Slot, set[Slot]] = field(default_factory=dict)  # see stages.py

    @property
    def id(self) -> str:
        return self.declared.id

    @property
    def decision_kinds(self) -> list[str]:
        """Those whose entries are a reviewer's decisions and no facts of the case."""
        accepted = self.declared.acceptances
        return [kind for kind in (accepted.kind if accepted else None, self.declared.confirmations) if kind]

    def title_of(self, sort: str, name: str) -> Text:
        if sort == "choice":
            return self._choices.get(name, Text())
        return (self.readings[name] if sort == "reading" else self.kinds[name]).declared.title

    @cached_property
    def _choices(self) -> dict[str, Text]:
        """Where several share a name, the first label."""
        slots = [slot for kind in self.kinds.values() for slot in kind.slots.values()]
        choices = (item for slot in reversed(slots) for item in (slot.type.choices or {}).items())
        return {choice: label for choice, label in choices if label.en or label.ru}

    @cached_property
    def positions(self) -> dict[Rule, int]:
        """Of the rules, in the order that they are written."""
        return {rule: position for position, rule in enumerate(self.rules.values())}
