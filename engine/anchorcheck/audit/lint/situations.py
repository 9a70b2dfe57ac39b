"""The search for a situation in which conditions hold together.

A condition is rewritten over variables with few values each: choices, booleans, and numbers on and between the
thresholds that they are compared with. The real compiler evaluates it, and the search branches on each variable read.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, cast

from anchorcheck.audit.formulas import is_whole
from anchorcheck.base.numbers import Quantity
from anchorcheck.formula.functions import FUNCTIONS
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.notation import notation
from anchorcheck.formula.tables import Interval
from anchorcheck.formula.terms import BOOLEAN, NONE, NUMBER, TRUE, Slot, Term
from anchorcheck.infer.compiler import Compiler, Frame
from anchorcheck.pack.model import Fact, Pack

_MOST_STEPS = 20_000
_NOTHING = Term("const", NONE)
_FIXED = ("const", "set", "unit")


@dataclass(eq=False)
class Variable:
    term: Term
    whole: bool = False
    range: Interval | None = None
    may_be_absent: bool = False
    marks: set[Any] = field(default_factory=set)  # the constants that it is compared with
    ordered: bool = False  # by < or >, and not only by =

    def values(self) -> list[Any]:
        kind = self.term.type
        values: list[Any]
        if kind.name == "number":
            values = self._numbers()
        else:
            values = [True, False] if kind.name == "boolean" else list(kind.choices or [*sorted(self.marks), "…"])
        return values + [NOT_APPLICABLE] * self.may_be_absent

    def _numbers(self) -> list[float]:
        bounds = (bound for bound in (self.range or ())[:2] if math.isfinite(bound))
        marks = sorted({*self.marks, *bounds}) or [0.0]
        points = {*marks, marks[0] - 1, marks[-1] + 1, *((low + high) / 2 for low, high in pairwise(marks))}
        if self.whole:
            points = {float(step(point)) for point in points for step in (math.floor, math.ceil)}
        return [point for point in sorted(points) if self.range is None or self.range.holds(point)]

    def describe(self, value: Any) -> str:
        shown = Quantity(value, self.term.type.unit, 8).say("en") if isinstance(value, float) else str(value)
        shown = "~" if value is NOT_APPLICABLE else shown.lower() if isinstance(value, bool) else shown
        return f"{notation(self.term, 'en', lambda part: part.data.name if part.op == 'name' else None)} = {shown}"


class _UnsetError(Exception):
    pass


class _Situation(dict[Any, Any]):
    def __missing__(self, variable: Variable) -> Any:
        raise _UnsetError(variable)


def all_of(*terms: Term) -> Term:
    return Term("and", BOOLEAN, terms)


def any_of(*terms: Term) -> Term:
    return Term("or", BOOLEAN, terms)


def surely(term: Term) -> Term:
    return Term("call", BOOLEAN, (term,), FUNCTIONS["surely"])


def unless(term: Term) -> Term:
    """True where `term` is false or not applicable, as for a rule that is skipped."""
    return Term("not", BOOLEAN, (surely(term),))


def variables_in(terms: Iterable[Term]) -> list[Variable]:
    return list(dict.fromkeys(part.data for term in terms for part in term.walk() if part.op == "var"))


def renamed(term: Term, old: Variable, new: Variable) -> Term:
    return replace(
        term, data=new if term.data is old else term.data, args=tuple(renamed(one, old, new) for one in term.args)
    )


def find_situation(goal: Term) -> dict[Variable, Any] | None:
    """None where there is none, or where the search is too long to tell."""
    run, frame = Compiler().compile(goal), Frame(cast(Any, None), cast(Any, None))
    waiting = [_Situation()]
    for _ in range(_MOST_STEPS):
        if not waiting:
            break
        frame.variables = situation = waiting.pop()
        try:
            if run(frame) is True:
                return situation
        except _UnsetError as unset:
            variable = unset.args[0]
            waiting += [_Situation({**situation, variable: value}) for value in reversed(variable.values())]
    return None


def _signature(term: Term) -> Any:
    data = term.data.name if term.op == "call" else term.data
    if term.op == "find":
        data = data[0], *map(_signature, data[1])
    return term.op, tuple(data) if isinstance(data, list) else data, *map(_signature, term.args)


class Rewriter:
    """Derived choices and booleans are replaced by their rules, so that no impossible pair of them is tried."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._variables: dict[Any, Term] = {}
        self._names: dict[Slot, Term] = {}

    def rewrite(self, term: Term) -> Term:
        if term.op in _FIXED:
            return term
        if term.op == "name":
            if term.data not in self._names:
                self._names[term.data] = self._name(term)
            return self._names[term.data]
        if term.op == "compare":
            pairs = zip(term.args, term.data, term.args[1:], strict=False)
            return all_of(*(self._comparison(*pair) for pair in pairs))
        if term.op == "in" and all(one.op in _FIXED for one in (term.args[1].args or term.args[1:])):
            options = term.args[1]
            listed = options.data[1] if options.op == "set" else [one.data for one in options.args]
            return replace(term, args=(self._marked(term.args[0], listed), options))
        logical = term.op in ("and", "or", "not") or (term.op == "if" and term.type.name != "number")
        if logical or (
            term.op == "call" and term.data.name in ("given", "surely", "either") and term.type.name != "number"
        ):
            return replace(term, args=tuple(map(self.rewrite, term.args)))
        return self._variable(term, may_be_absent=term.type.name != "boolean")

    def _comparison(self, left: Term, symbol: str, right: Term) -> Term:
        ordered = symbol not in "=≠"
        if right.op == "const":
            operands = self._marked(left, [right.data], ordered), right
        elif left.op == "const":
            operands = left, self._marked(right, [left.data], ordered)
        elif left.type.choices or left.type.name == "boolean":
            operands = self.rewrite(left), self.rewrite(right)
        else:  # two open quantities: only the sign of their difference matters
            first, second = sorted((left, right), key=lambda one: repr(_signature(one)))
            difference = self._variable(Term("-", NUMBER if left.type.name != "number" else left.type, (first, second)))
            difference.data.marks.add(0.0)
            difference.data.ordered |= ordered
            zero = Term("const", NUMBER, data=0.0)
            operands = (difference, zero) if first is left else (zero, difference)
        return Term("compare", BOOLEAN, operands, (symbol,))

    def _marked(self, term: Term, constants: Iterable[Any], ordered: bool = False) -> Term:
        rewritten = self.rewrite(term)
        for variable in _results(rewritten):
            variable.marks.update(constant for constant in constants if constant is not None)
            variable.ordered |= ordered
        return rewritten

    def _variable(self, term: Term, fact: Fact | None = None, may_be_absent: bool = False) -> Term:
        key = _signature(term)
        if key not in self._variables:
            counted = term.op == "call" and term.data.name == "len"
            bounds = fact.range if fact else Interval(0.0, math.inf) if counted else None
            whole = term.type.name == "number" and is_whole(self.pack, term)
            variable = Variable(term, whole, bounds, may_be_absent and not counted and term.op not in ("reading", "-"))
            self._variables[key] = Term("var", term.type, data=cast(Any, variable))
        return self._variables[key]

    def _name(self, term: Term) -> Term:
        kind, name = self.pack.kinds[term.data.kind], term.data.name
        if fact := kind.facts.get(name):
            own = self._variable(term, fact, fact.declared.optional and fact.default is None)
            return self._only_if(fact.when or TRUE, own, _NOTHING)
        if name not in kind.values:
            return self._key_of_group(term)
        result = _NOTHING
        for rule in reversed(kind.values[name].rules):
            is_plain = term.type.name == "boolean" or term.type.choices
            value = self.rewrite(rule.formula) if is_plain else self._variable(term, None, rule.sort == "link")
            result = self._only_if(rule.when, value, result)
        return result

    def _key_of_group(self, term: Term) -> Term:
        declared = self.pack.kinds[term.data.kind].declared
        fact = self.pack.kinds[declared.groups].facts.get(term.data.name) if declared.groups else None
        return self._variable(term, fact, bool(fact and (fact.when or fact.declared.optional)))

    def _only_if(self, condition: Term, value: Term, otherwise: Term) -> Term:
        if condition is TRUE:
            return value
        return Term("if", value.type, (surely(self.rewrite(condition)), value, otherwise))


def _results(term: Term) -> list[Variable]:
    """The variables whose value the term may take."""
    if term.op == "var":
        return [term.data]
    branches = term.args[1:] if term.op == "if" else term.args if term.op == "call" else ()
    return [variable for branch in branches for variable in _results(branch)]
