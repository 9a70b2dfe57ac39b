"""Every formula of a pack with its place, and what it reads."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from anchorcheck.audit.places import files_of
from anchorcheck.base.problems import Origin
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.model import Pack, Rule


class Formula(NamedTuple):
    term: Term
    origin: Origin
    owner: str
    gives: Slot | None = None  # the slot that its value is put in


def formulas_of(pack: Pack) -> Iterator[Formula]:
    for rule in pack.rules.values():
        yield from rule_formulas(pack, rule)
    for rule in pack.structure:
        yield Formula(rule.formula, rule.origin, rule.id, rule.slot if rule.sort == "link" else None)
        yield from (Formula(term, rule.origin, rule.id) for term in rule.fields.values())
    for kind in pack.kinds.values():
        shown = kind.display.terms() if kind.display else []
        for term in filter(None, (*kind.identity.values(), *shown, kind.advisory, kind.bears_on, kind.exists_when)):
            yield Formula(term, kind.origin, kind.name)
        yield from (Formula(fact.when, fact.origin, name) for name, fact in kind.facts.items() if fact.when)
    if pack.set_aside:
        yield Formula(pack.set_aside.repeats, files_of(pack).header.at("set_aside"), "set_aside")
    if pack.programme:
        for term in (pack.programme.listed, *pack.programme.columns.values()):
            yield Formula(term, files_of(pack).header.at("programme"), "programme")


def rule_formulas(pack: Pack, rule: Rule) -> Iterator[Formula]:
    at = files_of(pack).rules[rule.id].entry.at
    yield Formula(rule.when, at("when"), rule.id)
    yield Formula(rule.formula, at("value" if rule.sort == "derive" else "require"), rule.id, rule.slot)
    yield from (Formula(refusal.when, at("withheld"), rule.id) for refusal in rule.refusals)
    for name, term in rule.fields.items():
        yield Formula(term, at("set", name), rule.id, pack.kinds[rule.makes or ""].slots[name])
    for key, other in (("otherwise", rule.otherwise), ("doubts", rule.doubts)):
        if other:
            yield Formula(other, at(key), rule.id)
    if rule.blame:  # the facts in a list of them need not be of one dimension
        yield from (
            Formula(one, at("blame"), rule.id)
            for one in rule.blame.walk()
            if isinstance(one.data, Slot) and not one.args
        )
    for key, template in (("message", rule.message), ("remedy", rule.remedy)):
        yield from (Formula(term, at(key), rule.id) for term in (template.terms() if template else ()))


def _parts(terms: Iterable[Term]) -> Iterator[Term]:
    for whole in terms:
        for term in whole.walk():
            yield term
            if term.op == "find":
                yield from term.data[1]


def slots_read(terms: Iterable[Term]) -> list[Slot]:
    return list(dict.fromkeys(term.data for term in _parts(terms) if isinstance(term.data, Slot)))


def readings_read(terms: Iterable[Term]) -> list[str]:
    return list(dict.fromkeys(term.data for term in _parts(terms) if term.op == "reading"))


def tables_read(terms: Iterable[Term]) -> list[Table]:
    return list(dict.fromkeys(term.data[0] for term in _parts(terms) if term.op in ("lookup", "interpolate")))


def is_whole(pack: Pack, term: Term) -> bool:
    """Whether a number is sure to be an integer, so that nothing lies between 5 and 6."""
    if term.type.unit or term.op == "const":
        return not term.type.unit and isinstance(term.data, float) and term.data.is_integer()
    if isinstance(term.data, Slot):
        kind, name = pack.kinds[term.data.kind], term.data.name
        if name in kind.facts:
            return kind.facts[name].declared.type == "integer"
        return name in kind.values and all(is_whole(pack, rule.formula) for rule in kind.values[name].rules)
    if term.op in ("+", "-", "*", "if", "needed"):
        return all(is_whole(pack, argument) for argument in term.args[term.op == "if" :])
    return term.op == "call" and term.data.name in ("len", "ceil", "floor")
