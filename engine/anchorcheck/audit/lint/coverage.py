"""Gaps and overlaps between the rules that give one value."""

from collections.abc import Iterator
from copy import copy
from itertools import combinations, permutations
from typing import Any

from anchorcheck.audit.lint.situations import (
    Rewriter,
    Variable,
    all_of,
    any_of,
    find_situation,
    renamed,
    unless,
    variables_in,
)
from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.formula.terms import BOOLEAN, Slot, Term
from anchorcheck.pack.model import Pack, Rule, Value

# Under anything else, such as `min`, `either` or a list, a value that does not apply is rightly passed over.
_NEEDING = ("+", "-", "*", "/", "**", "neg", "compare", "not", "lookup", "interpolate")


def coverage_problems(pack: Pack) -> Iterator[Problem]:
    for kind in pack.kinds.values():
        for name, value in kind.values.items():
            if len(value.rules) > 1:
                coverage = _Coverage(pack, value)
                yield from coverage.overlaps()
                if name not in kind.facts:  # else the user is asked for it
                    yield from list(coverage.gaps_between_ranges())[:1] or coverage.gaps_where_read()


class _Coverage:
    def __init__(self, pack: Pack, value: Value) -> None:
        self.pack = pack
        self.slot = value.slot
        self.rewriter = Rewriter(pack)
        self.applies = {rule: self.rewriter.rewrite(rule.when) for rule in value.rules}
        self.none_applies = unless(any_of(*self.applies.values()))

    def _situation(self, kind: str, *conditions: Term, shown: list[Variable] | None = None) -> str | None:
        """In words, one that can arise: the subject exists, and no validation refuses the case."""
        goal = all_of(*conditions)
        involved = variables_in([goal])
        limits = [limit for limit in self._limits(kind) if not set(involved).isdisjoint(variables_in([limit]))]
        found: dict[Variable, Any] | None = find_situation(all_of(goal, *limits))
        if found is None:
            return None
        return ", ".join(one.describe(found[one]) for one in shown or involved if one in found) or "—"

    def _limits(self, kind: str) -> Iterator[Term]:
        visible = (kind, *self.pack.kinds[kind].around)
        for name in visible:
            yield self.rewriter.rewrite(self.pack.kinds[name].exists_when)
        for rule in self.pack.rules.values():
            if rule.sort == "validate" and rule.kind in visible:
                yield unless(self.rewriter.rewrite(all_of(rule.when, Term("not", BOOLEAN, (rule.formula,)))))

    def overlaps(self) -> Iterator[Problem]:
        for first, second in combinations(self.applies, 2):
            if case := self._situation(self.slot.kind, self.applies[first], self.applies[second]):
                message = Message("rules.rules_overlap", rules=[first.id, second.id], name=self.slot.name, case=case)
                yield Problem(second.origin, message)

    def gaps_between_ranges(self) -> Iterator[Problem]:
        """No rule applies, though one would for a smaller number and another for a greater."""
        shown = variables_in(self.applies.values())
        for first, second in permutations(self.applies, 2):
            shared = set(variables_in([self.applies[first]])) & set(variables_in([self.applies[second]]))
            for number in (one for one in shown if one in shared and one.ordered):
                lower, higher = copy(number), copy(number)
                in_order = tuple(Term("var", number.term.type, data=one) for one in (lower, number, higher))
                case = self._situation(
                    self.slot.kind,
                    self.none_applies,
                    Term("compare", BOOLEAN, in_order, ("<", "<")),
                    renamed(self.applies[first], number, lower),
                    renamed(self.applies[second], number, higher),
                    shown=shown,
                )
                if case:
                    message = Message("rules.rules_gap", rules=[first.id, second.id], name=self.slot.name, case=case)
                    yield Problem(second.origin, message)

    def gaps_where_read(self) -> Iterator[Problem]:
        for reader in self.pack.rules.values():
            if case := self._read_in_vain(reader):
                yield Problem(reader.origin, Message("rules.read_gap", rule=reader.id, name=self.slot.name, case=case))

    def _read_in_vain(self, reader: Rule) -> str | None:
        for term in (reader.formula, *reader.fields.values()):
            for path in _paths_to(self.slot, term, (reader.when,)):
                if case := self._situation(reader.kind, *map(self.rewriter.rewrite, path), self.none_applies):
                    return case
        return None


def _paths_to(slot: Slot, term: Term, path: tuple[Term, ...]) -> Iterator[tuple[Term, ...]]:
    """The conditions under which `term` cannot do without the slot's value."""
    if term.op == "name" and term.data is slot:
        yield path
    elif term.op == "if":
        condition, then, otherwise = term.args
        yield from _paths_to(slot, condition, path)
        yield from _paths_to(slot, then, (*path, condition))
        yield from _paths_to(slot, otherwise, (*path, Term("not", BOOLEAN, (condition,))))
    elif term.op == "and":
        for position, argument in enumerate(term.args):
            yield from _paths_to(slot, argument, (*path, *term.args[:position]))
    elif term.op in _NEEDING or (term.op == "call" and term.data.takes == "number"):
        for argument in term.args:
            yield from _paths_to(slot, argument, path)
