"""How subjects relate: the links, groups and generated subjects of the kinds' declarations, as internal rules."""

from functools import partial

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, Problem
from anchorcheck.formula.terms import Slot, Type, subject_type
from anchorcheck.pack.model import Kind, Rule, Value
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of


def promise_relations(scope: PackScope, problems: list[Problem]) -> None:
    """Makes the names known, so that any formula may mention them."""
    for kind in scope.pack.kinds.values():
        with located(kind.origin, problems):
            for name, source in _links(scope, kind).items():
                scope.promise(kind.name, name, partial(_link, scope, kind, name, source))
            if member := kind.declared.groups:
                kind.slots["id"] = Slot(kind.name, "id", Type("text"), Text("id", "обозначение"))
                group = Slot(member, kind.name, subject_type(kind.name), kind.declared.title)
                scope.promise(member, kind.name, partial(lambda slot: slot, group))
                for name in kind.declared.by:
                    scope.promise(kind.name, name, partial(_group_key, scope, kind, name))


def _links(scope: PackScope, kind: Kind) -> dict[str, str]:
    declared = kind.declared
    if not declared.groups:
        return declared.links
    if not declared.members:
        raise BadValueError("pack.missing_key", key="members")
    parent = kind.around[0]
    keys = declared.by if scope.pack.kinds[parent].declared.single else [parent, *declared.by]
    members = ", ".join([declared.groups, *(f"{key}={key}" for key in keys)])
    return {declared.members: f"find({members})", **declared.links}


def _link(scope: PackScope, kind: Kind, name: str, source: str) -> Slot:
    formula = scope.formula(source, kind.name)
    target = (formula.type.item or formula.type).kind
    label = kind.declared.labels.get(name) or (scope.pack.title_of("kind", target) if target else Text(name, name))
    slot = Slot(kind.name, name, formula.type, label)
    rule = Rule(f"{kind.name}.{name}", "link", kind.name, kind.origin, formula=formula, slot=slot)
    kind.values[name] = Value(slot, [rule])
    scope.pack.structure.append(rule)
    return slot


def _group_key(scope: PackScope, kind: Kind, name: str) -> Slot:
    key = scope.formula(name, kind.declared.groups or "")
    if key.op != "name":
        raise BadValueError("pack.bad_value", key="by")
    return Slot(kind.name, name, key.type, key.data.label, key.data.symbol)


def complete_relations(scope: PackScope, problems: list[Problem]) -> None:
    for kind in scope.pack.kinds.values():
        declared = kind.declared
        with located(kind.origin, problems):
            for name in (*_links(scope, kind), *declared.by):
                scope.slot(kind.name, name)
            for name in declared.labels:
                one_of(name, _links(scope, kind))
            _add_maker(scope, kind)
            kind.identity = {key: scope.formula(source, kind.name) for key, source in declared.identity.items()}
            kind.display = scope.template(declared.name, kind.name) if declared.name else None
            kind.advisory = scope.formula(declared.advisory, kind.name, "boolean") if declared.advisory else None
            kind.bears_on = scope.formula(declared.bears_on, kind.name, "list") if declared.bears_on else None
        for fact in kind.facts.values():
            if fact.declared.when and fact.home == kind.name:
                with located(fact.origin, problems):
                    _add_fact_condition(scope, kind, fact.slot.name, fact.declared.when)


def _add_maker(scope: PackScope, kind: Kind) -> None:
    declared = kind.declared
    if member := declared.groups:
        keys = {name: scope.formula(name, member) for name in declared.by}
        slot = scope.slot(member, kind.name)
        rule = Rule(kind.name, "group", member, kind.origin, slot=slot, makes=kind.name, fields=keys)
        scope.pack.structure.append(rule)
    elif declared.over:
        if declared.when:
            kind.exists_when = scope.formula(declared.when, kind.name, "boolean")
        scope.pack.structure.append(Rule(kind.name, "spawn", kind.around[0], kind.origin, makes=kind.name))


def _add_fact_condition(scope: PackScope, kind: Kind, name: str, source: str) -> None:
    fact = kind.facts[name]
    fact.when = scope.formula(source, kind.name, "boolean")
    for holder in fact.holders:
        # A holder that sees every name in the condition can tell by itself that the fact is of no use.
        visible = {holder, *scope.pack.kinds[holder].around}
        if all(term.data.kind in visible for term in fact.when.walk() if term.op == "name"):
            scope.pack.kinds[holder].facts[name].when = scope.formula(source, holder, "boolean")
