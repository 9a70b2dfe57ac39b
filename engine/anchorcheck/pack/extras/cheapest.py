"""The section `cheapest` of extras/planning.yaml: what the best results of a test would be, and how it is laid out."""

import re
from dataclasses import replace
from typing import Any, NamedTuple

from pydantic import Field

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel
from anchorcheck.pack.extras.workbook import Preparation, workbook_extra
from anchorcheck.pack.limits import Limit, stated_limits
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import Fact, Rule, Template
from anchorcheck.pack.needs import rules_needed
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of


class _Results(ExtraModel):
    when: str = "True"
    facts: dict[str, str] = Field(default_factory=dict)
    at_most: dict[str, list[str]] = Field(default_factory=dict)


class _Dimension(ExtraModel):
    claims: dict[str, str]
    otherwise: str
    within: list[str] = Field(default_factory=list)


class _Layout(ExtraModel):
    when: str
    text: Words
    facts: dict[str, _Dimension]


class _Extension(ExtraModel):
    unmet: str
    fact: str
    choice: str


class _Ceiling(ExtraModel):
    values: list[str]
    when: str = "True"
    text: Words


class CheapestDeclaration(ExtraModel):
    given: dict[str, str] = Field(default_factory=dict)
    kept: str
    results: list[_Results]
    shorthand: dict[str, str] = Field(default_factory=dict)
    layouts: list[_Layout] = Field(default_factory=list)
    extensions: list[_Extension] = Field(default_factory=list)
    ceilings: list[_Ceiling] = Field(default_factory=list)


class BestResult(NamedTuple):
    """The least of its `sources`; each is a way from the test to a subject, and a formula on that."""

    when: Term
    fact: str
    sources: list[tuple[Term, Term]]


class Dimension(NamedTuple):
    slot: Slot
    aims: dict[str, Term]  # by the claimed value: what it asks of this fact
    otherwise: Term
    limits: list[tuple[Rule, Limit]]


class Layout(NamedTuple):
    when: Term
    text: Text
    dimensions: list[Dimension]


class Extension(NamedTuple):
    unmet: str  # the check that calls for it
    fact: Fact
    choice: Any


class Ceiling(NamedTuple):
    values: list[str]
    when: Term
    text: Template


class Rehearsing(NamedTuple):
    preparation: Preparation
    given: dict[str, Term]
    kept: Term
    results: list[BestResult]
    layouts: list[Layout]
    extensions: list[Extension]
    ceilings: list[Ceiling]
    checks: list[Rule]  # on claims, and able to fail
    for_results: frozenset[Rule]  # all that `results` read


def single_fact(scope: PackScope, name: str) -> Fact:
    """`KIND.FACT`, of a kind that a case has one of."""
    singles = (kind for kind in scope.pack.kinds.values() if kind.declared.single)
    facts = {f"{kind.name}.{key}": fact for kind in singles for key, fact in kind.facts.items()}
    return facts[one_of(name, facts)]


def seen_from(scope: PackScope, kind: str, term: Term) -> Term:
    """A part of another kind's rule, which must read only what `kind` sees too."""
    seen = (kind, *scope.pack.kinds[kind].around)
    for part in term.walk():
        if part.op == "name" and part.data.kind not in seen:
            raise BadValueError("pack.bad_value", key=part.data.name)
    return term


def derivation(scope: PackScope, kind: str, name: str) -> Term:
    """The formula of a rule, whether or not the rule applies yet."""
    rules = {key: rule for key, rule in scope.pack.rules.items() if rule.sort == "derive"}
    rule = rules[one_of(name, rules)]
    assert rule.slot is not None
    return replace(seen_from(scope, kind, rule.formula), type=rule.slot.type)


class CheapestReader:
    def __init__(self, scope: PackScope, row: str) -> None:
        pack, (_, preparation) = scope.pack, workbook_extra(scope.pack)
        if preparation is None or not pack.claimables:
            raise BadValueError("pack.missing_key", key="claims" if preparation else "workbook.prepared")
        self.scope, self.pack, self.row, self.preparation = scope, pack, row, preparation
        self.test, self.claim = preparation.kind, pack.claimables[0].rule.kind
        self.facts = self.test.children[preparation.each].facts | self.test.facts
        self.checks = {name: rule for name, rule in pack.rules.items() if rule.sort == "check"}
        self.claimables = [one.claimed.name for one in pack.claimables]

    def read(self, declared: CheapestDeclaration) -> Rehearsing:
        pack, formula, begun = self.pack, self.scope.formula, self.preparation.begun.type.item
        results = [result for one in declared.results for result in self._results(one, declared.shorthand)]
        ceilings = list(map(self._ceiling, declared.ceilings))
        part = pack.claimables[0].rule.part
        checks = [one for one in self.checks.values() if (one.kind, one.part) == (self.claim, part)]
        checks = [one for one in checks if not one.only_advises]
        read = [term for one in results for pair in ((one.when,), *one.sources) for term in pair]
        return Rehearsing(
            self.preparation,
            {one_of(name, self.facts): formula(source, self.row) for name, source in declared.given.items()},
            formula(declared.kept, begun.kind if begun and begun.kind else self.test.name, "boolean"),
            results,
            list(map(self._layout, declared.layouts)),
            list(map(self._extension, declared.extensions)),
            ceilings,
            checks,
            rules_needed(pack, [], read),
        )

    def _results(self, declared: _Results, shorthand: dict[str, str]) -> list[BestResult]:
        def on_test(source: str, expected: str | None = None) -> Term:
            for name, meaning in reversed(shorthand.items()):  # each may use those before it
                source = f"({meaning})".join(re.split(rf"\b{re.escape(name)}\b", source))
            return self.scope.formula(source, self.test.name, expected)

        def upper_bound(name: str) -> tuple[Term, Term]:
            rule = self.checks[one_of(name, self.checks)]
            if rule.formula.op != "compare" or rule.formula.data[-1] != "≤":
                raise BadValueError("pack.bad_value", key=name)
            return on_test(rule.kind, "subject"), rule.formula.args[-1]

        sources = {name: [(on_test("self"), on_test(source))] for name, source in declared.facts.items()}
        sources |= {name: list(map(upper_bound, rules)) for name, rules in declared.at_most.items()}
        when = on_test(declared.when, "boolean")
        return [BestResult(when, one_of(name, self.facts), found) for name, found in sources.items()]

    def _layout(self, declared: _Layout) -> Layout:
        dimensions = [self._dimension(name, one) for name, one in declared.facts.items()]
        return Layout(self.scope.formula(declared.when, self.row, "boolean"), declared.text, dimensions)

    def _dimension(self, name: str, declared: _Dimension) -> Dimension:
        slot = self.test.facts[one_of(name, self.test.facts)].slot
        limits = []
        for rule in (self.checks[one_of(one, self.checks)] for one in declared.within):
            found = [one for one in stated_limits(rule.formula, lambda term: term.data is slot) if one.is_lower]
            if not found:
                raise BadValueError("pack.bad_value", key=rule.id)
            limits += [(rule, one._replace(bound=seen_from(self.scope, self.row, one.bound))) for one in found]
        aims = {
            one_of(value, self.claimables): self.scope.formula(source, self.claim, "number")
            for value, source in declared.claims.items()
        }
        return Dimension(slot, aims, derivation(self.scope, self.row, declared.otherwise), limits)

    def _extension(self, declared: _Extension) -> Extension:
        fact = single_fact(self.scope, declared.fact)
        return Extension(one_of(declared.unmet, self.checks), fact, convert(fact, declared.choice, "."))

    def _ceiling(self, declared: _Ceiling) -> Ceiling:
        return Ceiling(
            [one_of(value, self.claimables) for value in declared.values],
            self.scope.formula(declared.when, self.claim, "boolean"),
            self.scope.template(declared.text, self.claim),
        )
