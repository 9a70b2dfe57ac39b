"""A formula run again under watch: the value of each of its parts, and which parts decided the result."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from anchorcheck.base.numbers import compare
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Gap
from anchorcheck.formula.notation import OPPOSITE_SIGNS
from anchorcheck.formula.operators import ORDERS
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.infer.compiler import Compiler, Frame, Run
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World

LOOPS = ("each", "flat")
_ALL_DECIDE = frozenset(("+", "-", "*", "/", "**", "compare", "in", "not"))
_MAY_HAVE_GAP = GAPS | {list}


@dataclass(eq=False, repr=False, slots=True)
class Step:
    """One part of a formula, evaluated once. The body of a loop gives a step for each item."""

    term: Term
    value: Any = None
    parts: list["Step"] = field(default_factory=list)  # the operands that were evaluated, in order
    node: Node | None = None  # the one that a name, an attribute or a reading read
    item: Any = None  # inside a loop: the item that the innermost loop was at
    function: str = ""  # the name of the function called; empty for any other operation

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
        if self.function not in ("min", "max") or isinstance(self.value, Gap):
            return None
        return next(one for one in self.contenders() if _holds(one.value, self.value))

    def decisive(self) -> list["Step"]:
        """The parts that account for the value; the others could change a little and it would stay."""
        op, function = self.term.op, self.function
        if op == "if":
            return self.parts[-1:]
        if type(self.value) in GAPS:
            return [part for part in self.parts if _has_gap_like(part.value, self.value)] or self.parts
        if op == "attr":
            return []
        if op in LOOPS:
            unsure = (part for part in self.parts if type(part.value) in _MAY_HAVE_GAP)
            gaps = [part for part in unsure if _has_gap_like(part.value, None)]
            return gaps or self.elements() or self.parts[:1]
        if not function and op not in ("and", "or"):
            return self.parts
        if winner := self.winner():
            return [winner]
        if function == "either":
            return [part for part in self.parts if part.value is not NOT_APPLICABLE][:1]
        if (op, self.value) in (("and", False), ("or", True)):
            return self.parts[-1:]
        if (function, self.value) in (("all", False), ("any", True)):
            return [one for one in self.contenders() if _holds(one.value, self.value)]
        return self.parts

    def sign(self, at: int) -> str:
        """Of a comparison of numbers: the sign that is true between operand `at` and the next."""
        wanted, order = self.term.data[at], compare(self.parts[at].value, self.parts[at + 1].value)
        holds = order in ORDERS[wanted]
        return str(wanted) if holds else OPPOSITE_SIGNS[wanted]

    def walk_decisive(self) -> list["Step"]:
        found, pending = [], [self]
        while pending:
            step = pending.pop()
            found.append(step)
            if step.parts:
                is_plain = step.term.op in _ALL_DECIDE and type(step.value) not in GAPS
                pending += (step.parts if is_plain else step.decisive())[::-1]
        return found


def _holds(value: Any, wanted: Any) -> bool:
    if isinstance(value, list):
        return any(_holds(one, wanted) for one in value)
    return compare(value, wanted) == 0 if isinstance(value, float) else value is wanted


def _has_gap_like(value: Any, gap: Gap | None) -> bool:
    """Without a `gap` to match, any that is more than "not applicable" counts."""
    if isinstance(value, list):
        return any(_has_gap_like(one, gap) for one in value)
    return type(value) is type(gap) if gap is not None else isinstance(value, Gap) and value is not NOT_APPLICABLE


class _WatchedFrame(Frame):
    __slots__ = ("item", "parts")
    parts: list[Step]  # of the step being worked out
    item: Any  # that the innermost loop is at


class _Watcher(Compiler):
    def __init__(self) -> None:
        self._variables: dict[Term, str] = {}  # of the loops, by their conditions and elements

    def compile(self, term: Term, report: bool = False) -> Run:
        variable = self._variables.pop(term, None)
        if term.op in LOOPS:
            self._variables |= {part: term.data for part in term.args[1:] if part is not TRUE}
        leaf = _LEAVES.get(term.op)
        run = leaf(term) if leaf else _operation_watched(term, super().compile(term, report))

        def run_on_item(frame: _WatchedFrame) -> Any:
            outer, frame.item = frame.item, frame.variables[variable or ""]
            value = run(frame)
            frame.item = outer
            return value

        return run_on_item if variable else run


_bare_step: Callable[[], Step] = partial(object.__new__, Step)  # a report makes them by the ten thousand


def _name_watched(term: Term) -> Run:
    kind, name = term.data.kind, term.data.name

    def run(frame: _WatchedFrame) -> Any:
        step = _bare_step()
        node = step.node = frame.subject.around[kind].nodes[name]
        step.term, step.value, step.parts = term, node.value, []
        step.item, step.function = frame.item, ""
        frame.reads.append(node)
        frame.parts.append(step)
        return node.value

    return run


def _constant_watched(term: Term) -> Run:
    outside_loops = Step(term, NOT_APPLICABLE if term.data is None else term.data)

    def run(frame: _WatchedFrame) -> Any:
        frame.parts.append(outside_loops if frame.item is None else Step(term, outside_loops.value, item=frame.item))
        return outside_loops.value

    return run


_LEAVES = {"name": _name_watched, "const": _constant_watched}


def _operation_watched(term: Term, inner: Run) -> Run:
    reads = term.op == "reading" or (term.op == "attr" and isinstance(term.data, Slot))
    function = term.data.name if term.op == "call" else ""

    def run(frame: _WatchedFrame) -> Any:
        step, outer = _bare_step(), frame.parts
        parts = step.parts = frame.parts = []
        value = step.value = inner(frame)
        frame.parts = outer
        step.term, step.item, step.function = term, frame.item, function
        step.node = frame.reads[-1] if reads and not (parts and type(parts[0].value) in GAPS) else None
        outer.append(step)
        return value

    return run


@lru_cache(maxsize=4096)
def _watched(term: Term) -> Run:
    return _Watcher().compile(term)


def watch(world: World, term: Term, subject: Subject) -> Step:
    """Runs `term` on `subject` with the engine's own evaluator."""
    if term is TRUE:
        return Step(TRUE, True)
    frame = _WatchedFrame(world, subject)
    frame.parts, frame.item = [], None
    _watched(term)(frame)
    return frame.parts[0]


class _Supposer(Compiler):
    def __init__(self, values: dict[Term, Any]) -> None:
        self.values = values

    def compile(self, term: Term, report: bool = False) -> Run:
        return (lambda _frame: self.values[term]) if term in self.values else super().compile(term, report)


def suppose(world: World, term: Term, subject: Subject, values: dict[Term, Any]) -> Any:
    """What `term` would come to if these parts of it had other values."""
    return _Supposer(values).compile(term)(Frame(world, subject))
