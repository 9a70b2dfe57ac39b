"""The section `questions` of extras/planning.yaml: claims and prices as the page asks for them."""

from typing import NamedTuple

from pydantic import Field

from anchorcheck.base.problems import BadValueError
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.pack.vocabulary import one_of


class YesOrNo(ExtraModel):
    ask: Words
    where: dict[str, str] = Field(default_factory=dict)
    values: list[str] = Field(default_factory=list)
    set: dict[str, str] = Field(default_factory=dict)


class Figure(ExtraModel):
    ask: Words
    value: str
    where: dict[str, str] = Field(default_factory=dict)


class _Prices(ExtraModel):
    list: str
    facts: tuple[str, ...]


class QuestionsDeclaration(ExtraModel):
    yes_or_no: list[YesOrNo]
    figures: list[Figure]
    prices: _Prices


class Questions(NamedTuple):
    claims: Kind
    yes_or_no: list[YesOrNo]
    figures: list[Figure]
    prices: Kind
    priced_by: str  # the fact of a price, and the column of a plan, that names what it is for
    price_facts: tuple[str, ...]


def read_questions(pack: Pack, declared: QuestionsDeclaration, priced_by: str | None) -> Questions:
    if not pack.claimables or priced_by is None:
        raise BadValueError("pack.missing_key", key="priced_by" if pack.claimables else "claims")
    lists = pack.kinds[ROOT].children
    claims, prices = pack.kinds[pack.claimables[0].rule.kind], lists[one_of(declared.prices.list, lists)]
    typed = [*(one.where | one.set for one in declared.yes_or_no), *(one.where for one in declared.figures)]
    for name, text in (pair for facts in typed for pair in facts.items()):
        convert(claims.facts[one_of(name, claims.facts)], text, ".")
    for name in (
        *(name for one in declared.yes_or_no for name in one.values),
        *(one.value for one in declared.figures),
    ):
        one_of(name, claims.facts)
    for name in (priced_by, *declared.prices.facts):
        one_of(name, prices.facts)
    return Questions(claims, declared.yes_or_no, declared.figures, prices, priced_by, declared.prices.facts)
