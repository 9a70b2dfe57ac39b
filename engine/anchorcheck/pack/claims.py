"""The pack's `claims` section: each value that can be claimed becomes a fact of the kind that holds claims.

Formulas on that kind read a claim as `claimed_NAME`, and what it is held against as `earned_NAME`.
"""

from functools import cache, partial

from anchorcheck.base.problems import BadValueError, Problem, refusing
from anchorcheck.formula.tables import Interval
from anchorcheck.formula.terms import Slot
from anchorcheck.pack.declarations import ClaimsDeclaration, FactDeclaration
from anchorcheck.pack.files import Entry
from anchorcheck.pack.model import Claimable, Fact, Rule, Value
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of

_NOT_NEGATIVE = Interval(0.0, float("inf"))


class ClaimBuilder:
    def __init__(self, scope: PackScope, entry: Entry[ClaimsDeclaration], problems: list[Problem]) -> None:
        self.scope, self.pack = scope, scope.pack
        self.entry, self.declared = entry, entry.declared
        self.problems = problems
        self._slot = cache(self._new_slot)

    def promise(self) -> None:
        with located(self.entry.at(), self.problems):
            kind = self.scope.kind(self.declared.kind)
            one_of(self.declared.part, self.pack.declared.parts)
            taken = {*self.scope.names(kind)}
            for name in self.declared.earned:
                for alias, key in ((f"claimed_{name}", name), (f"earned_{name}", f"earned_{name}")):
                    if alias not in taken:
                        self.scope.promise(kind, alias, partial(self._slot, name, key))

    def complete(self) -> None:
        # All are parsed before any fact is added, so that a bare name in them means the earned value and not the claim.
        for name in self.declared.earned:
            with located(self.entry.at("earned", name), self.problems):
                self.pack.claimables.append(self._claimable(name))
        for claimable in self.pack.claimables:
            self._add(claimable)

    def _passport_value(self, name: str) -> Value:
        kinds: dict[str, str] = {}
        for kind in self.pack.kinds:
            rules = (rule.declared for rule in self.pack.rules.values() if rule.kind == kind)
            kinds = {rule.gives: kind for rule in rules if getattr(rule, "passport", None)} | kinds
        with refusing(self.entry.at("earned", name)):  # a rule may be the first to ask
            kind = kinds[one_of(name, kinds)]
        self.scope.slot(kind, name)
        return self.pack.kinds[kind].values[name]

    def _new_slot(self, name: str, key: str) -> Slot:
        model = self._passport_value(name).slot
        return Slot(self.declared.kind, key, model.type, model.label, model.symbol)

    def _claimable(self, name: str) -> Claimable:
        kind, value = self.declared.kind, self._passport_value(name)
        if name in self.pack.kinds[kind].slots:
            raise BadValueError("pack.declared_twice", name=name)
        rule = Rule(
            f"claim-{name}",
            "link",
            kind,
            self.entry.at("earned", name),
            None,
            value.rules[0].clause,
            self.declared.part,
            formula=self.scope.formula(self.declared.earned[name], kind, value.slot.type.name),
            slot=self._slot(name, f"earned_{name}"),
        )
        return Claimable(self._slot(name, name), value, rule)

    def _add(self, claimable: Claimable) -> None:
        claimed, _, rule = claimable
        assert rule.slot is not None
        kind, unit = self.pack.kinds[rule.kind], claimed.type.unit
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
        self.pack.structure.append(rule)
