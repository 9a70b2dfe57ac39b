"""The parts of a form."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from anchorcheck.base.language import Lang, Message, Text, Wording, say
from anchorcheck.case.starter import Facts
from anchorcheck.pack.extras.starter import Shorthand
from anchorcheck.pack.model import Fact, Kind

_MOST_NUMBERS = 8
_AT_FIELD = {"case.bad_fact": "work.cause", "case.required": "web.fill_in", "case.repeated_id": "web.id_taken"}


@dataclass(eq=False)
class Field:
    name: str  # in the form
    path: str  # in the case, as the origin of a problem gives it
    fact: Fact
    typed: str
    hint: Text | None
    choices: list[str]
    folded: bool  # out of sight until the user asks for more
    implied: Any = None  # by the shorthand
    applies: bool | None = True  # None while its condition waits for another answer
    is_needed: bool = False  # optional as a rule, but not with these answers
    errors: list[Wording] = field(default_factory=list)

    @property
    def shown(self) -> bool:
        return bool(self.applies or self.errors or (self.typed and self.applies is None))

    @property
    def value(self) -> str | list[str]:
        item = self.fact.slot.type.item
        return self.typed.split(";") if item and item.name != "point" else self.typed

    def options(self, lang: Lang) -> dict[str, str]:
        return options_of(self.fact, self.choices, lang)


def at_field(message: Wording) -> Wording:
    """Beside its field, a problem needs neither the key of its fact nor a path of keys."""
    if isinstance(message, Message) and message.key in _AT_FIELD:
        return Message(_AT_FIELD[message.key], **message.args)
    return message


def options_of(fact: Fact, choices: list[str], lang: Lang) -> dict[str, str]:
    """Empty where the fact is typed and not picked."""
    wanted = fact.slot.type
    if wanted.item:
        return {}
    if wanted.name == "boolean":
        return {"true": say(lang, "result.yes"), "false": say(lang, "result.no")}
    written = (f"{choice:g}" if isinstance(choice, float) else choice for choice in choices or _numbers(fact))
    return {choice: fact.offered(choice, lang) for choice in written}


def _numbers(fact: Fact) -> list[str]:
    """A whole number with few possible values is picked from a list."""
    bounds = fact.range
    if fact.declared.type != "integer" or bounds is None or bounds.high - bounds.low > _MOST_NUMBERS:
        return []
    return [str(number) for number in range(int(bounds.low), int(bounds.high) + 1) if bounds.holds(number)]


@dataclass(eq=False)
class Group:
    """The fields of one subject."""

    kind: Kind
    name: str
    fields: list[Field]
    inner: list["Group"]
    implied: Facts

    def walk(self) -> Iterator["Group"]:
        yield self
        for group in self.inner:
            yield from group.walk()

    def facts(self) -> Facts:
        typed = {one.fact.slot.name: one.value for one in self.fields if one.typed and one.applies is not False}
        inner = {group.kind.declared.key or "": facts for group in self.inner if (facts := group.facts())}
        return self.implied | typed | inner


@dataclass(eq=False)
class Section:
    kind: Kind
    groups: list[Group]
    shorthand: Shorthand | None = None
    typed: str = ""
    errors: list[Wording] = field(default_factory=list)

    @property
    def key(self) -> str:
        return self.kind.declared.key or ""
