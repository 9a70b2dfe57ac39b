"""The pack's `claims` section: each value that can be claimed becomes a fact of the kind that holds claims."""

from anchorcheck.base.problems import BadValueError, Problem
from anchorcheck.formula.tables import Interval
from anchorcheck.formula.terms import Slot
from anchorcheck.pack.declarations import ClaimsDeclaration, FactDeclaration
from anchorcheck.pack.files import Entry
from anchorcheck.pack.model import Claimable, Fact, Rule, Value
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of

_NOT_NEGATIVE = Interval(0.0, float("inf"))


def add_claims(scope: PackScope, entry: Entry[ClaimsDeclaration], problems: list[Problem]) -> None:
    pack, declared = scope.pack, entry.declared
    passport: dict[str, Value] = {}
    for kind in pack.kinds.values():
        passport |= {name: value for name, value in kind.values.items() if value.passport and name not in passport}
    with located(entry.at(), problems):
        kind = pack.kinds[scope.kind(declared.kind)]
        part = one_of(declared.part, pack.declared.parts)
        # All are parsed before any fact is added, so that a name in them means the earned value and not the claim.
        for name, source in declared.earned.items():
            origin = entry.at("earned", name)
            with located(origin, problems):
                value = passport[one_of(name, passport)]
                if name in kind.slots:
                    raise BadValueError("pack.declared_twice", name=name)
                model = value.slot
                claimed, earned = (
                    Slot(kind.name, key, model.type, model.label, model.symbol) for key in (name, f"earned_{name}")
                )
                formula = scope.formula(source, kind.name, model.type.name)
                clause = value.rules[0].clause
                rule = Rule(
                    f"claim-{name}", "link", kind.name, origin, None, clause, part, formula=formula, slot=earned
                )
                pack.claimables.append(Claimable(claimed, value, rule))
    for claimed, _, rule in pack.claimables:
        assert rule.slot is not None
        kind, unit = pack.kinds[rule.kind], claimed.type.unit
        as_fact = FactDeclaration(
            label=claimed.label,
            symbol=claimed.symbol,
            type=claimed.type.name,
            unit=unit.name if unit else None,
            optional=True,
        )
        kind.facts[claimed.name] = Fact(claimed, as_fact, rule.origin, _NOT_NEGATIVE, home=kind.name)
        kind.slots |= {claimed.name: claimed, rule.slot.name: rule.slot}
        kind.values[rule.slot.name] = Value(rule.slot, [rule])
        pack.structure.append(rule)
