"""The bounds that a requirement puts directly on entered facts, read off its formula."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from anchorcheck.formula.gaps import Unknown
from anchorcheck.formula.operators import MIRRORED
from anchorcheck.formula.terms import Term
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World

_OF_EVERY_ITEM = {"min": (">", "≥"), "max": ("<", "≤")}  # a bound on the least of a list is one on each item


class Bound(NamedTuple):
    subject: Subject
    name: str
    sign: str  # the fact stands on its left
    value: float | bool | None  # None while it waits for other facts


class _Scope(NamedTuple):
    subject: Subject
    variables: dict[str, Any]
    aliases: dict[str, Term]  # variables that run over a list written out in the formula


class BoundReader:
    def __init__(self, world: World) -> None:
        self.world = world

    def bounds(self, requirement: Term, subject: Subject) -> list[Bound]:
        return list(self._of(requirement, _Scope(subject, {}, {})))

    def _of(self, term: Term, scope: _Scope) -> Iterator[Bound]:
        if term.op == "and":
            for part in term.args:
                yield from self._of(part, scope)
        elif term.op == "or":
            yield from self._of_only_way(term, scope)
        elif term.op == "if":
            if isinstance(chosen := self._value(term.args[0], scope), bool):
                yield from self._of(term.args[1 if chosen else 2], scope)
        elif term.op == "call" and term.data.name == "all":
            for element, inner in self._items(term.args[0], scope):
                yield from self._of(element, inner)
        elif term.op == "compare":
            yield from self._of_comparison(term, scope)
        elif place := self._fact(term.args[0] if term.op == "not" else term, scope):
            yield Bound(*place, "=", term.op != "not")

    def _of_only_way(self, term: Term, scope: _Scope) -> Iterator[Bound]:
        """One of several ways to comply binds only where the others are closed."""
        for part in term.args:
            if all(self._value(other, scope) is False for other in term.args if other is not part):
                yield from (bound for bound in self._of(part, scope) if not isinstance(bound.value, bool))

    def _of_comparison(self, term: Term, scope: _Scope) -> Iterator[Bound]:
        if term.args[0].type.name != "number" or "≠" in term.data:
            return
        is_chain = len(set(term.data)) == 1
        for at, operand in enumerate(term.args):
            for other, limit in enumerate(term.args):
                if other == at or (abs(other - at) > 1 and not is_chain):
                    continue
                sign = term.data[min(at, other)] if at < other else MIRRORED[term.data[other]]
                for place in self._limited(operand, sign, scope):
                    if not self._gives_way(place, self._fact(limit, scope), at < other):
                        yield from self._bound(place, sign, limit, scope)

    def _gives_way(self, place: tuple[Subject, str], other: tuple[Subject, str] | None, is_left: bool) -> bool:
        """Of two facts compared, one limits the other: a size's limits a test's, and else the right the left."""
        if other is None:
            return False
        depth, other_depth = len(place[0].kind.around), len(other[0].kind.around)
        return depth < other_depth or (depth == other_depth and not is_left)

    def _bound(self, place: tuple[Subject, str], sign: str, limit: Term, scope: _Scope) -> Iterator[Bound]:
        frame = self._frame(scope)
        value = self.world.formulas[limit](frame)
        if place[0].nodes[place[1]] not in frame.reads and isinstance(value, float | Unknown):
            yield Bound(*place, sign, value if isinstance(value, float) else None)

    def _limited(self, term: Term, sign: str, scope: _Scope) -> Iterator[tuple[Subject, str]]:
        if place := self._fact(term, scope):
            yield place
        elif term.op == "name":
            owner = scope.subject.around[term.data.kind]
            rule = owner.nodes[term.data.name].rule
            formula = rule.formula if rule and rule.sort == "derive" else term
            if formula.op == "call" and sign in _OF_EVERY_ITEM.get(formula.data.name, ()):
                items = self._items(formula.args[0], _Scope(owner, {}, {}))
                yield from filter(None, (self._fact(element, inner) for element, inner in items))

    def _items(self, loop: Term, scope: _Scope) -> Iterator[tuple[Term, _Scope]]:
        if loop.op != "each":
            return
        listed, condition, element = loop.args
        items = self._value(listed, scope)
        for at, item in enumerate(items if isinstance(items, list) else ()):
            aliases = {loop.data: listed.args[at]} if listed.op == "list" else {}
            inner = _Scope(scope.subject, scope.variables | {loop.data: item}, scope.aliases | aliases)
            if self._value(condition, inner) is True:
                yield element, inner

    def _fact(self, term: Term, scope: _Scope) -> tuple[Subject, str] | None:
        """The fact that the term merely names."""
        if term.op == "needed":
            return self._fact(term.args[0], scope)
        if term.op == "var" and term.data in scope.aliases:
            return self._fact(scope.aliases[term.data], scope)
        if term.op not in ("name", "attr") or isinstance(term.data, str):
            return None
        named = scope.subject if term.op == "name" else self._value(term.args[0], scope)
        owner = named.around.get(term.data.kind) if isinstance(named, Subject) else None
        return (owner, term.data.name) if owner and owner.record and term.data.name in owner.kind.facts else None

    def _value(self, term: Term, scope: _Scope) -> Any:
        return self.world.formulas[term](self._frame(scope))

    def _frame(self, scope: _Scope) -> Frame:
        frame = Frame(self.world, scope.subject)
        frame.variables = dict(scope.variables)
        return frame
