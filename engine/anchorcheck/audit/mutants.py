"""Small changes to a formula or a table, each of which the examples ought to notice."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from anchorcheck.audit.keys import key_text
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.problems import Origin
from anchorcheck.base.units import Unit
from anchorcheck.formula.functions import FUNCTIONS
from anchorcheck.formula.notation import notation
from anchorcheck.formula.tables import Interval, Row, Table
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.pack.model import Rule

_STEP = 0.1
_SMALL = 10  # a plain whole number below this is likely a count, so it changes by one
_DIGITS = 8
_LONGEST_CONTEXT = 60
_SHIFTED = {"<": "≤", "≤": "<", ">": "≥", "≥": ">"}
_REVERSED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤", "=": "≠", "≠": "="}
_OPPOSITE = {"min": "max", "max": "min"}


class Mutant(NamedTuple):
    owner: str  # a rule's id or a table's name
    change: str  # the same in both languages, since extras/mutants.yaml refers to it
    origin: Origin
    rules: list[tuple[Rule, Rule]]  # each rule that it touches, and its changed twin


def numbered(mutants: Iterator[Mutant]) -> Iterator[Mutant]:
    """Tells apart the changes that read alike."""
    seen: Counter[str] = Counter()
    for mutant in mutants:
        seen[mutant.change] += 1
        count = seen[mutant.change]
        yield mutant if count == 1 else mutant._replace(change=f"{mutant.change} ({count})")


def rule_mutants(rule: Rule, place: Callable[..., Origin]) -> Iterator[Mutant]:
    """`place` gives the origin of a key of the rule."""

    def changing(path: tuple[str, ...], term: Term, put: Callable[[Term], Rule]) -> Iterator[Mutant]:
        for change, changed in _changes(term):
            yield Mutant(rule.id, f"{path[-1]}: {change}", place(*path), [(rule, put(changed))])

    yield from changing(("when",), rule.when, lambda term: replace(rule, when=term))
    key = "value" if rule.sort == "derive" else "require"
    yield from changing((key,), rule.formula, lambda term: replace(rule, formula=term))
    for refusal in rule.refusals:
        yield from changing(("withheld",), refusal.when, _replacer(rule, refusal.when))
    for name, field in rule.fields.items():
        yield from changing(("set", name), field, _field_replacer(rule, name))


def _replacer(rule: Rule, old: Term) -> Callable[[Term], Rule]:
    return lambda new: replace(
        rule, refusals=tuple(one._replace(when=new) if one.when is old else one for one in rule.refusals)
    )


def _field_replacer(rule: Rule, name: str) -> Callable[[Term], Rule]:
    return lambda new: replace(rule, fields=rule.fields | {name: new})


def _changes(term: Term, parent: Term | None = None, compared: bool = False) -> Iterator[tuple[str, Term]]:
    """Each change within `term`, with the whole of `term` so changed."""
    if term.op == "const" and term is not TRUE:
        context = f" in {_brief(parent)}" if parent else ""
        for value in _other_values(term.data, term.type.unit, compared):
            change = f"{_shown(term.data, term.type.unit)} → {_shown(value, term.type.unit)}{context}"
            yield change, replace(term, data=value)
    for before, after, data in _other_operators(term):
        yield f"{before} → {after} in {_brief(term)}", replace(term, data=data)
    for position, argument in enumerate(term.args):
        for change, changed in _changes(argument, term, compared or term.op == "compare"):
            yield change, replace(term, args=(*term.args[:position], changed, *term.args[position + 1 :]))


def _other_operators(term: Term) -> Iterator[tuple[str, str, Any]]:
    if term.op == "compare":
        for position, symbol in enumerate(term.data):
            for other in filter(None, (_SHIFTED.get(symbol), _REVERSED[symbol])):
                yield symbol, other, (*term.data[:position], other, *term.data[position + 1 :])
    elif term.op == "in":
        yield ("∉", "∈", False) if term.data else ("∈", "∉", True)
    elif term.op == "call" and term.data.name in _OPPOSITE:
        yield term.data.name, _OPPOSITE[term.data.name], FUNCTIONS[_OPPOSITE[term.data.name]]


def _other_values(value: Any, unit: Unit | None, both_ways: bool) -> list[Any]:
    """A limit moves both ways, since an example can only pin it from one side."""
    if isinstance(value, bool):
        return [not value]
    if not isinstance(value, float) or value == math.pi or math.isinf(value):
        return []
    by_one = value == 0 or (unit is None and value.is_integer() and abs(value) < _SMALL)
    step = (unit.factor if unit else 1.0) if by_one else abs(value) * _STEP
    return [value + step, value - step] if both_ways else [value + step]


def _shown(value: Any, unit: Unit | None) -> str:
    return Quantity(value, unit, _DIGITS).say("en") if isinstance(value, float) else str(value).lower()


def _brief(term: Term) -> str:
    text = notation(term, "en", _by_name)
    return text if len(text) <= _LONGEST_CONTEXT else text[:_LONGEST_CONTEXT].rstrip() + "…"


def _by_name(term: Term) -> str | None:
    """Names, unlike symbols, are what the author sees in the formula."""
    if term.op == "attr":
        return (
            f"{notation(term.args[0], 'en', _by_name)}.{term.data.name if isinstance(term.data, Slot) else term.data}"
        )
    return term.data.name if term.op == "name" else term.data[0] if term.op == "set" else None


def _looks_up(term: Term, table: Table) -> bool:
    return term.op in ("lookup", "interpolate") and term.data[0] is table


def table_mutants(table: Table, users: list[Rule]) -> Iterator[Mutant]:
    for change, origin, rows in (*_cell_changes(table), *_bound_changes(table)):
        changed = replace(table, rows=rows)
        yield Mutant(table.name, change, origin, [(rule, _with_table(rule, table, changed)) for rule in users])


def _with_table(rule: Rule, old: Table, new: Table) -> Rule:
    def swap(term: Term) -> Term:
        if not term.args:
            return term
        data = (new, term.data[1]) if _looks_up(term, old) else term.data
        return Term(term.op, term.type, tuple(map(swap, term.args)), data)

    return replace(
        rule,
        when=swap(rule.when),
        formula=swap(rule.formula),
        refusals=tuple(one._replace(when=swap(one.when)) for one in rule.refusals),
        fields={name: swap(term) for name, term in rule.fields.items()},
    )


def _cell_changes(table: Table) -> Iterator[tuple[str, Origin, list[Row]]]:
    for row in table.rows:
        keys = ", ".join(key_text(key, kind.unit) for key, kind in zip(row.keys, table.keys.values(), strict=True))
        for column, cell in row.cells.items():
            unit = table.columns[column].unit
            for value in _other_values(cell, unit, both_ways=False):
                changed = row._replace(cells=row.cells | {column: value})
                rows = [changed if one is row else one for one in table.rows]
                yield f"{column} at {keys}: {_shown(cell, unit)} → {_shown(value, unit)}", row.origin, rows


def _bound_changes(table: Table) -> Iterator[tuple[str, Origin, list[Row]]]:
    """A bound changes in all the rows that share it: one moved alone would hide behind its neighbour."""
    for position, (name, kind) in enumerate(table.keys.items()):
        if kind.name != "number":
            continue
        bounds = {bound: row.origin for row in table.rows for bound in row.keys[position][:2] if math.isfinite(bound)}
        for bound, origin in bounds.items():
            ranged = any(bound in key[:2] and key.low < key.high for key in (row.keys[position] for row in table.rows))
            before = f"{name}: {_shown(bound, kind.unit)}"
            for value in _other_values(bound, kind.unit, both_ways=ranged):
                yield f"{before} → {_shown(value, kind.unit)}", origin, _rebound(table, position, bound, value, False)
            if ranged:
                yield f"{before} → other side", origin, _rebound(table, position, bound, bound, True)


def _rebound(table: Table, position: int, old: float, new: float, flip: bool) -> list[Row]:
    def moved(key: Interval) -> Interval:
        low, high = key.low == old, key.high == old
        return Interval(
            new if low else key.low,
            new if high else key.high,
            key.low_included != (flip and low),
            key.high_included != (flip and high),
        )

    return [
        row._replace(keys=(*row.keys[:position], moved(row.keys[position]), *row.keys[position + 1 :]))
        for row in table.rows
    ]
