"""The typed syntax tree of a formula. Evaluation, notation and the checks on rules all walk this one tree."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.base.language import Text
from anchorcheck.base.units import Unit


class Type(NamedTuple):
    name: str  # number, point, boolean, text, date, curve, file, subject, list, or none for the literal None
    unit: Unit | None = None  # the unit to show a number in
    choices: Mapping[str, Text] | None = None  # every value that a text can take, with its label
    kind: str = ""  # of a subject
    item: "Type | None" = None  # of a list

    @property
    def single(self) -> "Type":
        """That of one item, if it is a list."""
        return self.item or self


NUMBER, BOOLEAN, NONE = Type("number"), Type("boolean"), Type("none")


def subject_type(kind: str) -> Type:
    return Type("subject", kind=kind)


def list_type(item: Type) -> Type:
    return Type("list", item=item)


@dataclass(eq=False, slots=True)
class Slot:
    """A named fact, value or link of one kind of subject."""

    kind: str
    name: str
    type: Type
    label: Text
    symbol: Text | None = None


@dataclass(eq=False, slots=True)
class Term:
    """One operation.

    | op | args | data |
    |---|---|---|
    | const | | the value, in engine units; `0.4 * mm` is one constant |
    | unit | | the Unit |
    | set | | (name, values) |
    | reading | | the reading's id |
    | name | | a Slot of the rule's subject or of a subject around it |
    | around | | the kind of the subject itself or of one around it |
    | attr | subject | a Slot, or the kind of a subject around that one |
    | var | | a loop variable's name |
    | + - * / ** neg concat and or not list | operands | |
    | compare | operands | a symbol for each pair of neighbours |
    | in | value, list | True for `not in` |
    | if | condition, then, else | |
    | each, flat | list, condition, element | the variable; the elements of `flat` are lists to join |
    | call | arguments | the Function |
    | needed, typed | a name | |
    | lookup, interpolate | keys | (Table, column) |
    | find | key values | (kind, a Term on that kind for each key) |
    """

    op: str
    type: Type
    args: tuple["Term", ...] = ()
    data: Any = None
    source: str = ""  # of a whole formula only
    ready: Any = field(default=None, init=False, repr=False)  # its code, where it came from the cache; see code.py

    @property
    def conditions(self) -> tuple["Term", ...]:
        """Those that must all hold for it to."""
        return self.args if self.op == "and" else (self,)

    def walk(self) -> Iterator["Term"]:
        pending = [self]
        while pending:
            term = pending.pop()
            yield term
            pending.extend(reversed(term.args))


TRUE = Term("const", BOOLEAN, data=True)


def common_type(types: list[Type]) -> Type | None:
    """The type of a value that may come from any of `types`, or None if they do not go together."""
    real = [one for one in types if one.name != "none"]
    if not real:
        return NONE
    first = real[0]
    if any(one.name != first.name or one.kind != first.kind for one in real):
        return None
    if first.name == "list":
        item = common_type([one.item for one in real if one.item])
        return list_type(item) if item else None
    if first.name == "text":
        return Type("text", choices=_all_choices(real))
    return next((one for one in real if one.unit), first)


def _all_choices(types: list[Type]) -> dict[str, Text] | None:
    choices: dict[str, Text] = {}
    for one in types:
        if one.choices is None:
            return None
        choices |= {value: label for value, label in one.choices.items() if label.en or value not in choices}
    return choices
