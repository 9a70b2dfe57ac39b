"""The part of a pack that must run to answer one question."""

from collections.abc import Iterable

from anchorcheck.base.groups import grouped
from anchorcheck.formula.terms import Term
from anchorcheck.pack.model import Pack, Rule
from anchorcheck.pack.stages import read_by, reads


def rules_needed(pack: Pack, wanted: Iterable[Rule], formulas: Iterable[Term | None] = ()) -> frozenset[Rule]:
    """The rules `wanted`, and all that they, the `formulas` and the names of subjects rest on."""
    everything = [*pack.structure, *pack.rules.values()]
    givers = grouped(everything, lambda rule: rule.slot)
    for fact, stood_in in pack.stand_ins_behind.items():
        givers[fact] = [*givers.get(fact, ()), *(rule for rule in everything if rule.slot in stood_in)]

    def givers_of(terms: list[Term | None]) -> list[Rule]:
        return [giver for slot in reads(filter(None, terms), "").other for giver in givers.get(slot, ())]

    pending = [*wanted, *givers_of([*formulas]), *(rule for rule in everything if rule.makes)]
    for kind in pack.kinds.values():
        shown = kind.display.terms() if kind.display else []
        pending += givers_of([*kind.identity.values(), *shown, kind.advisory, kind.exists_when])
    needed: set[Rule] = set()
    while pending:
        if (rule := pending.pop()) not in needed:
            needed.add(rule)
            pending += [giver for slot in read_by(rule).slots for giver in givers.get(slot, ())]
            pending += givers_of([rule.otherwise])
            pending += givers[rule.slot] if rule.slot in pack.stand_ins_behind else ()
    return frozenset(needed)
