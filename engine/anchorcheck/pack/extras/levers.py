"""extras/levers.yaml: what may be changed to meet a requirement, and how the cost of an unmet one is counted.

docs/authors/extras.md describes each key. Beyond that:

- Levers are offered in the order written. `step`, `as_far_as`, `among` and the values under `set` are formulas.
- Without `step`, a number moves in its third significant digit. `set`, like `change`, refuses a `measured` fact.
- `change` with `sample` and `measures` takes those measures to follow the changed fact in proportion.
- A synthetic sample keeps the real one's other statistics. With `counted_by`, a count is quicker to try.
- `rules` and `not_for` are globs of rule ids; `statuses: [fail]` keeps a drastic lever for failures.
- A fix that makes another check fail is refused, unless that check is in one of the `repeat_parts`. One that leaves its
  series or item failing is no fix either.
- In `say`, `{new}` may be an option's label; any other `{formula}` is read on the subject as it stands.
- Under `penalties`, a check's own `gives` is taken as true anyway.
"""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase, translate
from functools import lru_cache
from typing import Literal, NamedTuple

from anchorcheck.base.language import LANGUAGES, Text
from anchorcheck.base.problems import BadValueError, InputError, Problem
from anchorcheck.formula.terms import NUMBER, TRUE, Term
from anchorcheck.pack.declarations import Declaration, Words
from anchorcheck.pack.extras.kept import kept_extra
from anchorcheck.pack.model import Fact, Pack, Template
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of

_OWN_PLACE = re.compile(r"\{(new|old|added)\}")
MARK = "\0"  # stands on either side of a lever's own place, which the pack's template parser must not see


class OptionDeclaration(Declaration):
    label: Words
    when: str | None = None
    set: dict[str, str]


class LeverDeclaration(Declaration):
    lever: str
    kind: str = field(metadata={"alias": "for"})
    when: str | None = None
    say: Words
    caveat: Words | None = None
    futile: Words | None = None
    rules: list[str] = field(default_factory=list)
    not_for: list[str] = field(default_factory=list)
    statuses: list[Literal["fail", "limited"]] = field(default_factory=lambda: ["fail", "limited"])
    change: str | None = None
    step: str | None = None
    as_far_as: str | None = None
    among: str | None = None
    options: list[OptionDeclaration] = field(default_factory=list)
    vary: Literal["count", "mean", "scatter"] | None = None
    sample: str | None = None
    measures: dict[str, list[str]] = field(default_factory=dict)
    counted_by: str | None = None
    counts: list[int] = field(default_factory=list)


class RemedyDeclaration(Declaration):
    rules: list[str]
    advises: list[str]
    rest: Words | None = None


class ResistanceDeclaration(Declaration):
    kind: str = field(metadata={"alias": "for"})
    value: str
    label: Words


class PenaltyDeclaration(Declaration):
    rules: list[str]
    met: dict[str, str]


class LeversDeclaration(Declaration):
    levers: list[LeverDeclaration] = field(default_factory=list)
    remedies: list[RemedyDeclaration] = field(default_factory=list)
    repeat_parts: list[str] = field(default_factory=list)
    resistances: list[ResistanceDeclaration] = field(default_factory=list)
    penalties: list[PenaltyDeclaration] = field(default_factory=list)


class Option(NamedTuple):
    label: Text
    when: Term
    facts: dict[str, Term]


@dataclass(eq=False)
class Lever:
    """One thing that may be changed, with its formulas parsed."""

    id: str
    kind: str
    declared: LeverDeclaration
    when: Term
    say: Template
    futile: Template | None
    fact: Fact | None = None
    step: Term | None = None
    bound: Term | None = None
    among: Term | None = None
    options: list[Option] = field(default_factory=list)
    sample: Term | None = None
    measures: dict[Term, list[str]] = field(default_factory=dict)

    def names(self, rule: str) -> bool:
        return any(fnmatchcase(rule, pattern) for pattern in self.declared.rules)

    def excludes(self, rule: str) -> bool:
        left_out = any(fnmatchcase(rule, pattern) for pattern in self.declared.not_for)
        return left_out or (bool(self.declared.rules) and not self.names(rule))


class Resistance(NamedTuple):
    kind: str
    value: Term
    label: Text


@dataclass
class Levers:
    """What extras/levers.yaml says."""

    levers: list[Lever] = field(default_factory=list)
    remedies: dict[str, RemedyDeclaration] = field(default_factory=dict)  # by the id of a check
    repeat_parts: list[str] = field(default_factory=list)
    resistances: list[Resistance] = field(default_factory=list)
    penalties: dict[str, dict[str, Term]] = field(default_factory=dict)  # by the id of a check


@lru_cache(maxsize=16)
def levers_of(pack: Pack) -> Levers:
    entry, scope, found = kept_extra(pack, "levers", LeversDeclaration), PackScope(pack), Levers()
    problems: list[Problem] = []
    if entry is not None:
        for at, lever in enumerate(entry.declared.levers):
            with located(entry.at("levers", at), problems):
                found.levers.append(_lever(scope, lever))
        for at, remedy in enumerate(entry.declared.remedies):
            with located(entry.at("remedies", at), problems):
                for name in remedy.advises:
                    one_of(name, [one.lever for one in entry.declared.levers])
                found.remedies |= {one_of(rule, pack.rules): remedy for rule in remedy.rules}
        with located(entry.at("repeat_parts"), problems):
            found.repeat_parts = [one_of(part, pack.declared.parts) for part in entry.declared.repeat_parts]
        for at, one in enumerate(entry.declared.resistances):
            with located(entry.at("resistances", at), problems):
                value = scope.formula(one.value, scope.kind(one.kind), "number")
                found.resistances.append(Resistance(one.kind, value, one.label))
        for at, penalty in enumerate(entry.declared.penalties):
            with located(entry.at("penalties", at), problems):
                found.penalties |= {rule: _penalty(scope, rule, penalty) for rule in penalty.rules}
    if problems:
        raise InputError(problems)
    found.resistances = found.resistances or _passport_forces(scope)
    return found


def _passport_forces(scope: PackScope) -> list[Resistance]:
    return [
        Resistance(kind.name, scope.formula(name, kind.name), value.slot.label)
        for kind in scope.pack.kinds.values()
        for name, value in kind.values.items()
        if value.passport == "lower" and value.slot.type.unit and value.slot.type.unit.measures == "force"
    ]


def _penalty(scope: PackScope, rule: str, declared: PenaltyDeclaration) -> dict[str, Term]:
    kind = scope.pack.kinds[scope.pack.rules[one_of(rule, scope.pack.rules)].kind]
    return {
        name: scope.formula(source, kind.name, kind.slots[one_of(name, kind.values)].type.name)
        for name, source in declared.met.items()
    }


def _lever(scope: PackScope, declared: LeverDeclaration) -> Lever:
    kind = scope.kind(declared.kind)

    def formula(source: str | None, expected: str) -> Term | None:
        return None if source is None else scope.formula(source, kind, expected)

    def template(text: Text) -> Template:
        return scope.template(Text(*(_OWN_PLACE.sub(rf"{MARK}\1{MARK}", text.say(one)) for one in LANGUAGES)), kind)

    _check_shape(scope.pack, declared)
    if declared.counted_by:
        one_of(declared.counted_by, scope.pack.kinds[kind].values)
    futile = template(declared.futile) if declared.futile else None
    when = formula(declared.when, "boolean") or TRUE
    lever = Lever(declared.lever, kind, declared, when, template(declared.say), futile)
    lever.fact = _changeable(scope, kind, declared.change) if declared.change else None
    lever.step, lever.bound = formula(declared.step, "number"), formula(declared.as_far_as, "number")
    lever.among, lever.sample = formula(declared.among, "list"), formula(declared.sample, "list")
    offered = (lever.among.type.item if lever.among else None) or NUMBER
    if lever.fact and offered.name != lever.fact.slot.type.name:
        raise BadValueError("pack.bad_value", key="change")
    for option in declared.options:
        facts = {
            name: scope.formula(source, kind, _changeable(scope, kind, name).slot.type.name)
            for name, source in option.set.items()
        }
        lever.options.append(Option(option.label, formula(option.when, "boolean") or TRUE, facts))
    if lever.sample:
        member = scope.pack.kinds.get(lever.sample.type.single.kind)
        if member is None or not member.declared.key:
            raise BadValueError("pack.bad_value", key="sample")
        for source, names in declared.measures.items():
            lever.measures[scope.formula(source, member.name, "number")] = [one_of(one, member.facts) for one in names]
    return lever


def _check_shape(pack: Pack, declared: LeverDeclaration) -> None:
    if sum(map(bool, (declared.change, declared.options, declared.vary))) != 1:
        raise BadValueError("explain.one_action")
    needed = {
        "as_far_as": not declared.options and not (declared.change and declared.among),
        "sample": bool(declared.vary or declared.measures),
        "measures": bool(declared.sample),
    }
    for key, is_needed in needed.items():
        if is_needed and not getattr(declared, key):
            raise BadValueError("pack.missing_key", key=key)
    for pattern in (*declared.rules, *declared.not_for):
        if not any(map(re.compile(translate(pattern)).match, pack.rules)):
            one_of(pattern, pack.rules)


def _changeable(scope: PackScope, kind: str, name: str) -> Fact:
    declared = scope.pack.kinds[kind]
    fact = declared.facts[one_of(name, declared.facts if declared.declared.key else ())]
    if fact.declared.measured:
        raise BadValueError("explain.measured_lever", name=name)
    return fact
