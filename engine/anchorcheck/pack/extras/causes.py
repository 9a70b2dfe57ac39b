"""extras/causes.yaml: what lowers a result and would pass for scatter. docs/authors/extras.md describes each key."""

from dataclasses import field
from functools import lru_cache
from typing import NamedTuple

from anchorcheck.base.problems import InputError, Problem
from anchorcheck.formula.terms import Term
from anchorcheck.pack.declarations import Declaration, Words
from anchorcheck.pack.extras.kept import kept_extra
from anchorcheck.pack.model import Pack, Template
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of


class _Cause(Declaration):
    name: Words
    kind: str = field(metadata={"alias": "for"})
    when: str
    lowers: str
    otherwise: str
    say: Words
    remedy: Words


class _Causes(Declaration):
    causes: list[_Cause]


class Cause(NamedTuple):
    declared: _Cause
    when: Term
    otherwise: Term
    say: Template


@lru_cache(maxsize=16)
def causes_of(pack: Pack) -> list[Cause]:
    entry, scope = kept_extra(pack, "causes", _Causes), PackScope(pack)
    if entry is None:
        return []
    problems: list[Problem] = []
    causes = []
    for at, one in enumerate(entry.declared.causes):
        with located(entry.at("causes", at), problems):
            kind = scope.kind(one.kind)
            one_of(one.lowers, pack.kinds[kind].values)
            when, otherwise = scope.formula(one.when, kind, "boolean"), scope.formula(one.otherwise, kind, "number")
            causes.append(Cause(one, when, otherwise, scope.template(one.say, kind)))
    if problems:
        raise InputError(problems)
    return causes
