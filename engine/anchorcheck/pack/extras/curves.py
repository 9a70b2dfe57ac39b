"""extras/curves.yaml: how files of curves are named, and what judging a curve sets. See docs/authors/extras.md."""

from functools import lru_cache
from typing import NamedTuple

from pydantic import Field

from anchorcheck.base.problems import BadValueError, InputError, Problem
from anchorcheck.formula.terms import Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of


class _Names(ExtraModel):
    traits: dict[str, list[str]] = Field(min_length=1)
    specimen: list[str] = Field(default_factory=list)
    number: list[str] = Field(default_factory=list)
    other: list[str] = Field(default_factory=list)
    warning: list[str] = Field(default_factory=list)


class _Peak(ExtraModel):
    typed: list[str] = Field(default_factory=list)
    same: str = "0"
    near: str = "0"


class _Level(ExtraModel):
    value: str
    label: Words


class Choice(ExtraModel):
    label: Words
    hint: Words
    with_load: bool = True
    sets: dict[str, bool | str] = Field(default_factory=dict)


class Judgement(ExtraModel):
    load: str
    found: str
    levels: list[_Level] = Field(default_factory=list)
    note: Words | None = None
    choices: dict[str, Choice]


class _Effect(ExtraModel):
    of: str
    values: list[str]


class _Curves(ExtraModel):
    kind: str = Field(alias="for")
    curve: str
    names: _Names
    peak: _Peak = Field(default_factory=_Peak)
    judgement: Judgement | None = None
    effect: list[_Effect] = Field(default_factory=list)


class CurveGuide(NamedTuple):
    declared: _Curves
    owner: Kind  # a list at the top of a case
    member: Kind  # a list inside it, whose subjects each take a curve
    terms: dict[str, Term]  # on a member, by source
    peak_bounds: tuple[Term, Term]  # on the whole case: the same, and near


@lru_cache(maxsize=16)
def curve_guide(pack: Pack) -> CurveGuide | None:
    entry, scope = load_extra(pack, "curves", _Curves), PackScope(pack)
    if entry is None:
        return None
    problems: list[Problem] = []
    declared, judgement, terms = entry.declared, entry.declared.judgement, {}
    with located(entry.at(), problems):
        lists = [kind for kind in pack.kinds[ROOT].children.values() if "id" in kind.facts]
        owners = {child.name: kind for kind in lists for child in kind.children.values()}
        owner, member = owners[one_of(declared.kind, owners)], pack.kinds[declared.kind]
        _require_fact(member, declared.curve, "curve")
        for trait in declared.names.traits:
            one_of(trait, owner.facts)
        for name in (*declared.peak.typed, *([judgement.load] if judgement else ())):
            _require_fact(member, name, "number")
        same, near = (scope.formula(source, ROOT, "number") for source in (declared.peak.same, declared.peak.near))
        if judgement:
            for sets in (choice.sets for choice in judgement.choices.values()):
                sets |= {name: convert(member.facts[one_of(name, member.facts)], sets[name], None) for name in sets}
            for source in (judgement.found, *(level.value for level in judgement.levels)):
                terms[source] = scope.formula(source, member.name, "number")
        for effect in declared.effect:
            terms[effect.of] = scope.formula(effect.of, member.name)
            if not (kind := terms[effect.of].type.kind):
                raise BadValueError("pack.type_mismatch", source=effect.of)
            for name in effect.values:
                scope.formula(one_of(name, scope.names(kind)), kind)
    if problems:
        raise InputError(problems)
    return CurveGuide(declared, owner, member, terms, (same, near))


def _require_fact(kind: Kind, name: str, wanted: str) -> None:
    one_of(name, (key for key, fact in kind.facts.items() if fact.slot.type.name == wanted))
