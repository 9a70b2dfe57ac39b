"""The parts of a formula that was run under watch, and which of them decided the result."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from anchorcheck.base.numbers import compare
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap
from anchorcheck.formula.notation import OPPOSITE_SIGNS
from anchorcheck.formula.operators import ORDERS
from anchorcheck.formula.terms import Term
from anchorcheck.infer.trace import Node

if TYPE_CHECKING:
    from anchorcheck.advise.why.watching import Tape

LOOPS = ("each", "flat")
EXTREMES = ("min", "max")


@dataclass(eq=False, repr=False, slots=True)
class Step:
    """One part of a formula, evaluated once. The body of a loop gives a step for each item.

    Whatever `decisive` and `winner` go by must be part of `Tape.course`.
    """

    tape: "Tape"
    at: int
    term: Term
    value: Any
    parts: list["Step"]  # the operands that were evaluated, in order
    node: Node | None  # the one that a name, an attribute or a reading read
    item: Any  # inside a loop: the item that the innermost loop was at

    @property
    def function(self) -> str:
        """The name of the function called; empty for any other operation."""
        return str(self.term.data.name) if self.term.op == "call" else ""

    def walk(self) -> Iterator["Step"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    def elements(self) -> list["Step"]:
        """The steps behind the items of a list that is written out or looped over; otherwise this step."""
        if self.term.op == "list":
            return self.parts
        if self.term.op not in LOOPS or isinstance(self.value, Gap):
            return [self]
        bodies = [part for part in self.parts[1:] if part.term is self.term.args[2]]
        return bodies if self.term.op == "each" else [one for body in bodies for one in body.elements()]

    def contenders(self) -> list["Step"]:
        """What a function such as min or mean chose from or gathered, less what does not apply."""
        return [one for part in self.parts for one in part.elements() if one.value is not NOT_APPLICABLE]

    def winner(self) -> "Step | None":
        """Of a min or max: the first contender that gave its value."""
        if self.function not in EXTREMES or isinstance(self.value, Gap):
            return None
        return next(one for one in self.contenders() if holds(one.value, self.value))

    def decisive(self) -> list["Step"]:
        """The parts that account for the value; the others could change a little and it would stay."""
        op, function = self.term.op, self.function
        if op == "if":
            return self.parts[-1:]
        if isinstance(self.value, Gap):
            return [part for part in self.parts if _has_gap_like(part.value, self.value)] or self.parts
        if op == "attr":
            return []
        if op in LOOPS:
            gaps = [part for part in self.parts if _has_gap_like(part.value, None)]
            return gaps or self.elements() or self.parts[:1]
        if winner := self.winner():
            return [winner]
        if function == "either":
            return [part for part in self.parts if part.value is not NOT_APPLICABLE][:1]
        if (op, self.value) in (("and", False), ("or", True)):
            return self.parts[-1:]
        if (function, self.value) in (("all", False), ("any", True)):
            return [one for one in self.contenders() if holds(one.value, self.value)]
        return self.parts

    def sign(self, at: int) -> str:
        """Of a comparison of numbers: the sign that is true between operand `at` and the next."""
        wanted, order = self.term.data[at], compare(self.parts[at].value, self.parts[at + 1].value)
        return str(wanted) if order in ORDERS[wanted] else OPPOSITE_SIGNS[wanted]

    def walk_decisive(self) -> list["Step"]:
        found, pending = [], [self]
        while pending:
            step = pending.pop()
            found.append(step)
            if step.parts:
                pending += step.decisive()[::-1]
        return found


def holds(value: Any, wanted: Any) -> bool:
    if isinstance(value, list):
        return any(holds(one, wanted) for one in value)
    return compare(value, wanted) == 0 if isinstance(value, float) else value is wanted


def _has_gap_like(value: Any, gap: Gap | None) -> bool:
    """Without a `gap` to match, any that is more than "not applicable" counts."""
    if isinstance(value, list):
        return any(_has_gap_like(one, gap) for one in value)
    return type(value) is type(gap) if gap is not None else isinstance(value, Gap) and value is not NOT_APPLICABLE
