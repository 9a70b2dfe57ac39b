"""The pack's `set_aside` section, and the rules that judging a subject that was set aside needs."""

from collections import defaultdict

from anchorcheck.base.problems import BadValueError
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.declarations import CREDIBILITY, SetAsideDeclaration
from anchorcheck.pack.model import Pack, Rule, SetAside
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.stages import reads
from anchorcheck.pack.vocabulary import one_of


def build_set_aside(scope: PackScope, declared: SetAsideDeclaration) -> SetAside:
    pack = scope.pack
    kind = pack.kinds[scope.kind(declared.kind)]
    if not kind.declared.set_aside_by or kind.declared.inside:
        raise BadValueError("pack.bad_value", key="kind")
    for part in (*declared.parts, CREDIBILITY):
        one_of(part, pack.declared.parts)
    groups = [one for one in pack.kinds.values() if one.declared.groups == kind.name]
    for name in declared.shows:
        one_of(name, [name for group in groups for name in group.values])
    wanted = [rule for rule in pack.rules.values() if rule.sort == "check" and rule.part in declared.parts]
    for owner in pack.kinds.values():
        for name, value in owner.values.items():
            wanted += value.rules if value.passport or (owner in groups and name in declared.shows) else []
    return SetAside(declared, scope.formula(declared.repeats, kind.name, "list"), _with_all_they_need(pack, wanted))


def _with_all_they_need(pack: Pack, wanted: list[Rule]) -> frozenset[Rule]:
    everything = [*pack.structure, *pack.rules.values()]
    givers: dict[Slot | None, list[Rule]] = defaultdict(list)
    for rule in everything:
        givers[rule.slot].append(rule)

    def givers_of(terms: list[Term | None]) -> list[Rule]:
        return [giver for slot in reads(filter(None, terms), "").other for giver in givers[slot]]

    pending = [*wanted, *(rule for rule in everything if rule.makes)]
    for kind in pack.kinds.values():
        shown = kind.display.terms() if kind.display else []
        pending += givers_of([*kind.identity.values(), *shown, kind.advisory, kind.exists_when])
    needed: set[Rule] = set()
    while pending:
        if (rule := pending.pop()) not in needed:
            needed.add(rule)
            pending += givers_of([*rule.terms(), rule.otherwise])
    return frozenset(needed)
