"""A formula's tree into nested closures. Reading a name records its node, which is how the trace is made."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from anchorcheck.base.language import Message
from anchorcheck.base.numbers import compare
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld, applicable, gap_among
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.infer.trace import Comparison, Node, Subject

UNDEFINED = Withheld(Message("result.undefined"))
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}
ORDERS = {"=": (0,), "≠": (-1, 1), "<": (-1,), "≤": (-1, 0), ">": (1,), "≥": (0, 1)}
# Comparisons under these are the requirement itself; elsewhere they only choose a branch or filter a list.
_REPORTED_THROUGH = {"and", "or", "call"}


class Surroundings(Protocol):
    def reading(self, name: str) -> Node: ...
    def find(self, kind: str, keys: tuple[Term, ...], values: Sequence[Any]) -> Any: ...


class Frame:
    """One evaluation on one subject."""

    __slots__ = ("comparisons", "reads", "subject", "variables", "world")

    def __init__(self, world: Surroundings, subject: Subject) -> None:
        self.world = world
        self.subject = subject
        self.reads: list[Node] = []
        self.comparisons: list[Comparison] = []
        self.variables: dict[str, Any] = {}


Run = Callable[[Frame], Any]


class Compiler:
    """A subclass may wrap `compile` to see the value of every part of a formula."""

    def compile(self, term: Term, report: bool = False) -> Run:
        """With `report`, the numeric comparisons that decide the result are kept in the frame."""
        if term.op == "compare":
            return _comparison(term, [self.compile(argument) for argument in term.args], report)
        through = report and term.type.name in ("boolean", "list")
        operands = [
            self.compile(argument, through and _carries_result(term, position))
            for position, argument in enumerate(term.args)
        ]
        return _BUILDERS[term.op](term, *operands)


def _carries_result(term: Term, position: int) -> bool:
    branch = (term.op == "if" and position > 0) or (term.op in ("each", "flat") and position == 2)
    return branch or term.op in _REPORTED_THROUGH


def _fixed(value: Any) -> Run:
    return lambda _frame: value


def _name(term: Term) -> Run:
    kind, name = term.data.kind, term.data.name

    def run(frame: Frame) -> Any:
        node = frame.subject.around[kind].nodes[name]
        frame.reads.append(node)
        return node.value

    return run


def _reading(term: Term) -> Run:
    def run(frame: Frame) -> Any:
        node = frame.world.reading(term.data)
        frame.reads.append(node)
        return node.value

    return run


def _attribute(term: Term, owner: Run) -> Run:
    kind, name = (term.data.kind, term.data.name) if isinstance(term.data, Slot) else (term.data, None)

    def run(frame: Frame) -> Any:
        subject = owner(frame)
        if isinstance(subject, Gap):
            return subject
        if name is None:
            return subject.around[kind]
        node = subject.around[kind].nodes[name]
        frame.reads.append(node)
        return node.value

    return run


def _arithmetic(term: Term, left: Run, right: Run) -> Run:
    calculate = _ARITHMETIC[term.op]

    def run(frame: Frame) -> Any:
        first, second = left(frame), right(frame)
        if isinstance(first, Gap) or isinstance(second, Gap):
            return gap_among((first, second))
        try:
            result = calculate(first, second)
        except (ArithmeticError, ValueError):
            return UNDEFINED
        return result if math.isfinite(result) else UNDEFINED

    return run


def _strictly(calculate: Callable[..., Any], operands: Sequence[Run]) -> Run:
    def run(frame: Frame) -> Any:
        values = [operand(frame) for operand in operands]
        gap = gap_among(values)
        return calculate(*values) if gap is None else gap

    return run


def _order(left: Any, right: Any) -> int:
    if isinstance(left, float):
        return compare(left, right)
    return 0 if left == right else -1 if hasattr(left, "toordinal") and left < right else 1


def _comparison(term: Term, operands: list[Run], report: bool) -> Run:
    pairs = list(enumerate(term.data))
    first, second, simple = operands[0], operands[1], len(operands) == 2
    report = report and term.args[0].type.name == "number"

    def run(frame: Frame) -> Any:
        values = (first(frame), second(frame)) if simple else [operand(frame) for operand in operands]
        all_held, complete = True, True
        for at, symbol in pairs:
            left, right = values[at], values[at + 1]
            if isinstance(left, Gap) or isinstance(right, Gap):
                complete = False
                continue
            held = _order(left, right) in ORDERS[symbol]
            all_held &= held
            if report:
                frame.comparisons.append(Comparison(term.args[at], symbol, term.args[at + 1], left, right, held))
        return all_held if complete or not all_held else gap_among(values)

    return run


def _membership(term: Term, value: Run, options: Run) -> Run:
    negated = term.data

    def run(frame: Frame) -> Any:
        wanted, listed = value(frame), options(frame)
        if isinstance(wanted, Gap) or isinstance(listed, Gap):
            return gap_among((wanted, listed))
        if isinstance(wanted, float):
            found = any(isinstance(one, float) and compare(wanted, one) == 0 for one in listed)
        else:
            found = wanted in listed
        gap = None if found or term.args[1].op == "set" else gap_among(applicable(listed))
        return found != negated if gap is None else gap

    return run


def _connective(term: Term, *operands: Run) -> Run:
    """`false and unknown` is false, and `true or unknown` is true."""
    deciding = term.op == "or"

    def run(frame: Frame) -> Any:
        gaps = []
        for operand in operands:
            value = operand(frame)
            if value is deciding:
                return deciding
            if isinstance(value, Gap) and not (deciding and value is NOT_APPLICABLE):
                gaps.append(value)
        return gap_among(gaps) if gaps else not deciding

    return run


def _choice(_term: Term, condition: Run, then: Run, otherwise: Run) -> Run:
    def run(frame: Frame) -> Any:
        chosen = condition(frame)
        return then(frame) if chosen is True else otherwise(frame) if chosen is False else chosen

    return run


def _each(term: Term, source: Run, condition: Run, element: Run) -> Run:
    """An item that may or may not belong stays in the list as a gap, so that no aggregate overlooks it."""
    variable, joins, filters = term.data, term.op == "flat", term.args[1] is not TRUE

    def run(frame: Frame) -> Any:
        items = source(frame)
        if isinstance(items, Gap):
            return items
        results: list[Any] = []
        for item in items:
            frame.variables[variable] = item
            kept = item if isinstance(item, Gap) else condition(frame) if filters else True
            if kept is False or kept is NOT_APPLICABLE:
                continue
            result = element(frame) if kept is True else kept
            if joins and isinstance(result, list):
                results.extend(result)
            elif not (joins and result is NOT_APPLICABLE):
                results.append(result)
        return results

    return run


def _call(term: Term, *operands: Run) -> Run:
    calculate, first, alone = term.data.run, operands[0], len(operands) == 1

    def run(frame: Frame) -> Any:
        arguments = (first(frame),) if alone else [operand(frame) for operand in operands]
        try:
            return calculate(*arguments)
        except (ArithmeticError, ValueError):
            return UNDEFINED

    return run


def _needed(term: Term, name: Run) -> Run:
    slot = term.args[0].data

    def run(frame: Frame) -> Any:
        value = name(frame)
        return Unknown([(frame.subject.around[slot.kind], slot.name)]) if value is NOT_APPLICABLE else value

    return run


def _typed(_term: Term, name: Run) -> Run:
    def run(frame: Frame) -> bool:
        name(frame)
        return frame.reads[-1].role == "given"

    return run


def _lookup(term: Term, *keys: Run) -> Run:
    table, column = term.data
    method = table.look_up if term.op == "lookup" else table.interpolate
    return _strictly(lambda *values: method(values, column), keys)


def _find(term: Term, *values: Run) -> Run:
    kind, keys = term.data
    return lambda frame: frame.world.find(kind, keys, [value(frame) for value in values])


_BUILDERS: dict[str, Callable[..., Run]] = {
    "const": lambda term: _fixed(NOT_APPLICABLE if term.data is None else term.data),
    "unit": lambda term: _fixed(term.data.factor),
    "set": lambda term: _fixed(list(term.data[1])),
    "reading": _reading,
    "name": _name,
    "around": lambda term: lambda frame: frame.subject.around[term.data],
    "attr": _attribute,
    "var": lambda term: lambda frame: frame.variables[term.data],
    **dict.fromkeys(_ARITHMETIC, _arithmetic),
    "neg": lambda _term, *operands: _strictly(operator.neg, operands),
    "concat": lambda _term, *operands: _strictly(operator.add, operands),
    "not": lambda _term, *operands: _strictly(operator.not_, operands),
    "and": _connective,
    "or": _connective,
    "in": _membership,
    "if": _choice,
    "list": lambda _term, *items: lambda frame: [item(frame) for item in items],
    "each": _each,
    "flat": _each,
    "call": _call,
    "needed": _needed,
    "typed": _typed,
    "lookup": _lookup,
    "interpolate": _lookup,
    "find": _find,
}


class Compiled(dict[Term, Run]):
    """Each formula's closure, made on first use."""

    def __init__(self, report: bool = False) -> None:
        self.report = report

    def __missing__(self, term: Term) -> Run:
        run = self[term] = Compiler().compile(term, self.report)
        return run
