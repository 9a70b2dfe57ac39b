"""A formula run again under watch, with the engine's own evaluator."""

from functools import cached_property, lru_cache
from itertools import repeat
from operator import is_
from typing import Any

from anchorcheck.advise.why.steps import EXTREMES, LOOPS, Step, holds
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.infer.compiler import Compiler, Frame, Run
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World

# A part, its value, the node that it read, the place of the first mark made within it, and the loop's item.
_Mark = tuple[Term, Any, Node | None, int, Any]


class Tape:
    """The parts of a formula in the order that they were worked out, so the whole is last. A part goes by its place."""

    terms: tuple[Term, ...]
    values: tuple[Any, ...]
    nodes: tuple[Any, ...]  # None where a part read none

    def __init__(self, marks: list[_Mark], signs: list[object]) -> None:
        self.terms, self.values, self.nodes, self._starts, self._items = zip(*marks, strict=True)
        self.value, self._signs = self.values[-1], signs

    def course(self) -> tuple[object, ...]:
        """Two tapes of one course differ only in their numbers, texts and subjects: the same parts decided both."""
        return self.terms, *map(type, self.values), *map(is_, self.values, repeat(True)), *self._signs

    @cached_property
    def steps(self) -> list[Step]:
        steps: list[Step] = []
        loose: list[Step] = []  # whose own step has not come yet
        for at, (term, start) in enumerate(zip(self.terms, self._starts, strict=True)):
            first = len(loose)
            while first and loose[first - 1].at >= start:
                first -= 1
            steps.append(Step(self, at, term, self.values[at], loose[first:], self.nodes[at], self._items[at]))
            loose[first:] = steps[-1:]
        return steps


def record(world: World, term: Term, subject: Subject) -> Tape:
    frame = _WatchedFrame(world, subject)
    frame.marks, frame.signs, frame.item = [], [], None
    _watched(term)(frame)
    return Tape(frame.marks, frame.signs)


def watch(world: World, term: Term, subject: Subject) -> Step:
    return record(world, term, subject).steps[-1]


def suppose(world: World, term: Term, subject: Subject, values: dict[Term, Any]) -> Any:
    """What `term` would come to if these parts of it had other values."""
    return _Supposer(values).compile(term)(Frame(world, subject))


class _Supposer(Compiler):
    def __init__(self, values: dict[Term, Any]) -> None:
        self.values = values

    def compile(self, term: Term, report: bool = False) -> Run:
        return (lambda _frame: self.values[term]) if term in self.values else super().compile(term, report)


class _WatchedFrame(Frame):
    __slots__ = ("item", "marks", "signs")
    marks: list[_Mark]
    signs: list[object]  # what else decides, beyond the type and the truth of each value
    item: Any  # that the innermost loop is at


@lru_cache(maxsize=4096)
def _watched(term: Term) -> Run:
    return _Watcher().compile(term)


class _Watcher(Compiler):
    def __init__(self) -> None:
        self._variables: dict[Term, str] = {}  # of the loops, by their conditions and elements

    def compile(self, term: Term, report: bool = False) -> Run:
        variable = self._variables.pop(term, None)
        if term.op in LOOPS:
            self._variables |= {part: term.data for part in term.args[1:] if part is not TRUE}
        run = _LEAVES[term.op](term) if term.op in _LEAVES else _operation(term, super().compile(term, report))
        if term.type.name == "list":
            run = _with_contents(run)
        elif term.op == "call" and term.data.name in EXTREMES:
            run = _with_winners(run)
        return _on_item(run, variable) if variable else run


def _name(term: Term) -> Run:
    kind, name = term.data.kind, term.data.name

    def run(frame: _WatchedFrame) -> Any:
        node = frame.subject.around[kind].nodes[name]
        frame.reads.append(node)
        frame.marks.append((term, node.value, node, len(frame.marks), frame.item))
        return node.value

    return run


def _constant(term: Term) -> Run:
    value = NOT_APPLICABLE if term.data is None else term.data

    def run(frame: _WatchedFrame) -> Any:
        frame.marks.append((term, value, None, len(frame.marks), frame.item))
        return value

    return run


def _variable(term: Term) -> Run:
    def run(frame: _WatchedFrame) -> Any:
        value = frame.variables[term.data]
        frame.marks.append((term, value, None, len(frame.marks), frame.item))
        return value

    return run


_LEAVES = {"name": _name, "const": _constant, "var": _variable}


def _operation(term: Term, inner: Run) -> Run:
    reads = term.op == "reading" or (term.op == "attr" and isinstance(term.data, Slot))

    def run(frame: _WatchedFrame) -> Any:
        marks, start = frame.marks, len(frame.marks)
        value = inner(frame)
        node = frame.reads[-1] if reads and not (term.args and type(marks[-1][1]) in GAPS) else None
        marks.append((term, value, node, start, frame.item))
        return value

    return run


def _on_item(inner: Run, variable: str) -> Run:
    def run(frame: _WatchedFrame) -> Any:
        outer, frame.item = frame.item, frame.variables[variable]
        value = inner(frame)
        frame.item = outer
        return value

    return run


def _with_contents(inner: Run) -> Run:
    def run(frame: _WatchedFrame) -> Any:
        value = inner(frame)
        frame.signs.append(_contents(value))
        return value

    return run


def _contents(value: Any) -> object:
    """Which sorts of value a list holds."""
    if not isinstance(value, list):
        return value if type(value) is bool else type(value)
    types = frozenset(map(type, value))
    return frozenset(map(_contents, value)) if bool in types or list in types else types


def _with_winners(inner: Run) -> Run:
    def run(frame: _WatchedFrame) -> Any:
        start, value = len(frame.marks), inner(frame)
        if type(value) not in GAPS:
            frame.signs += [holds(mark[1], value) for mark in frame.marks[start:-1] if type(mark[1]) in (float, list)]
        return value

    return run
