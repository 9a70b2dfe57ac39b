"""extras/order.yaml: what an order for a laboratory says beyond the plan and the limits in the checks."""

from functools import lru_cache
from typing import Literal, NamedTuple

from pydantic import Field

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, refusing
from anchorcheck.formula.terms import Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.cheapest import derivation, seen_from
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.limits import Limit
from anchorcheck.pack.model import ROOT, Pack, Rule, Template
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of

Place = Literal["field", "edge", "corner"]


class _Party(ExtraModel):
    role: Words
    name: str
    address: str
    details: str | None = None


class _Further(ExtraModel):
    check: str
    when: str = "True"
    title: Words
    bound: bool = False


class _SlabKind(ExtraModel):
    when: str
    title: Words
    place: Place = "field"


class _Slabs(ExtraModel):
    length: str
    width: str
    least_thickness: str
    thickness: str
    span: str
    apart: list[str]
    edge: list[str]
    kinds: list[_SlabKind]
    method: Words


class _Order(ExtraModel):
    parties: list[_Party]
    left_out: dict[str, str] = Field(default_factory=dict)
    pending: dict[str, Words] = Field(default_factory=dict)
    further: list[_Further] = Field(default_factory=list)
    slabs: _Slabs | None = None
    terms: list[Words] = Field(default_factory=list)


class Party(NamedTuple):
    role: Text
    name: Term
    address: Term
    details: Term | None


class Further(NamedTuple):
    """A check that limits no single fact."""

    rule: Rule
    when: Term
    title: Text
    limit: Limit | None


class SlabKind(NamedTuple):
    when: Term
    title: Template
    place: Place


class SlabRules(NamedTuple):
    length: Term
    width: Term
    least_thickness: Term
    thickness: str  # this and the next three name facts of a test
    span: str
    apart: list[str]
    edge: list[str]
    kinds: list[SlabKind]
    method: Text


class Ordering(NamedTuple):
    parties: list[Party]
    left_out: dict[str, Term]  # by fact: on which rows its limit is not told
    pending: dict[str, Text]  # by fact: what is said while its limit is not known
    further: list[Further]
    slabs: SlabRules | None
    terms: list[Text]


@lru_cache(maxsize=16)
def ordering_of(pack: Pack) -> Ordering | None:
    entry = load_extra(pack, "order", _Order)
    if entry is None:
        return None
    declared, scope = entry.declared, PackScope(pack)
    facts = {name for kind in pack.kinds.values() for name in kind.facts}
    with refusing(entry.at()):
        if pack.programme is None:
            raise BadValueError("pack.missing_key", key="programme")
        row = pack.programme.kind
        return Ordering(
            [_party(scope, one) for one in declared.parties],
            {one_of(name, facts): scope.formula(when, row, "boolean") for name, when in declared.left_out.items()},
            {one_of(name, facts): text for name, text in declared.pending.items()},
            [_further(scope, row, one) for one in declared.further],
            _slabs(scope, row, declared.slabs, facts) if declared.slabs else None,
            declared.terms,
        )


def _party(scope: PackScope, declared: _Party) -> Party:
    name, address = (scope.formula(source, ROOT, "text") for source in (declared.name, declared.address))
    return Party(
        declared.role, name, address, scope.formula(declared.details, ROOT, "text") if declared.details else None
    )


def _further(scope: PackScope, row: str, declared: _Further) -> Further:
    rule, limit = scope.pack.rules[one_of(declared.check, scope.pack.rules)], None
    if declared.bound:
        compared = [term for term in rule.formula.walk() if term.op == "compare"]
        if len(compared) != 1 or len(compared[0].args) != 2:
            raise BadValueError("pack.bad_value", key=declared.check)
        measured, bound = compared[0].args
        limit = Limit(measured, compared[0].data[0], seen_from(scope, row, bound))
    return Further(rule, scope.formula(declared.when, row, "boolean"), declared.title, limit)


def _slabs(scope: PackScope, row: str, declared: _Slabs, facts: set[str]) -> SlabRules:
    return SlabRules(
        scope.formula(declared.length, ROOT, "number"),
        scope.formula(declared.width, ROOT, "number"),
        derivation(scope, row, declared.least_thickness),
        one_of(declared.thickness, facts),
        one_of(declared.span, facts),
        [one_of(name, facts) for name in declared.apart],
        [one_of(name, facts) for name in declared.edge],
        [
            SlabKind(scope.formula(one.when, row, "boolean"), scope.template(one.title, row), one.place)
            for one in declared.kinds
        ],
        declared.method,
    )
