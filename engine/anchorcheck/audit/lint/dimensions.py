"""Dimensional analysis of formulas."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from anchorcheck.audit.formulas import formulas_of
from anchorcheck.base.language import Message, Wording
from anchorcheck.base.problems import BadValueError, Problem
from anchorcheck.base.units import UNITS, Unit
from anchorcheck.formula.notation import notation
from anchorcheck.formula.terms import Slot, Term, Type
from anchorcheck.pack.model import Pack

# pint's container of base dimensions; None for what fits anything, such as a bare 0, and for what is no number.
Dimension = Any
# The unit of a function's numbers, by its first argument: a curve is looked up by load, and points go with lengths.
_NUMBERS_AFTER = {"number": None, "curve": UNITS["kN"], "point": UNITS["mm"], "list[point]": UNITS["mm"]}


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _of_unit(unit: Unit | None) -> Dimension:
    return _registry().parse_units(unit.pint if unit else "").dimensionality


def _of_type(declared: Type) -> Dimension:
    one = declared.single
    return _of_unit(one.unit) if one.name == "number" else None


def _same(left: Dimension, right: Dimension) -> bool:
    return all(abs(power) < 1e-9 for power in (left / right).values())


def _named(dimension: Dimension) -> Wording | str:
    if not dimension:
        return Message("rules.pure_number")
    units = (unit for unit in UNITS.values() if _same(_of_unit(unit), dimension))
    return next(units, None) or str(dimension)


class _Shown:
    def __init__(self, term: Term) -> None:
        self.say = lambda lang: notation(term, lang, lambda part: part.data.name if part.op == "name" else None)


def dimension_problems(pack: Pack) -> Iterator[Problem]:
    for formula in formulas_of(pack):
        try:
            analysis = _Analysis(pack)
            found = analysis.of(formula.term)
            wanted = analysis.of_slot(formula.gives) if formula.gives else None
            if found is not None and wanted is not None and not _same(found, wanted):
                raise BadValueError("rules.wrong_result", found=_named(found), wanted=_named(wanted))
        except BadValueError as error:
            yield Problem(formula.origin, Message("rules.of", name=formula.owner, what=error.message))


class _Analysis:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.variables: dict[str, Dimension] = {}

    def of_slot(self, slot: Slot) -> Dimension:
        kind = self.pack.kinds[slot.kind]
        rules = kind.values[slot.name].rules if slot.name in kind.values else []
        # Links and lists declare no unit, so theirs is that of their formula. A claim has its passport value's.
        claimed = any(one.rule.slot is slot for one in self.pack.claimables)
        undeclared = rules and not claimed and (rules[0].sort == "link" or slot.type.item)
        if not undeclared or _of_type(slot.type) is None:
            return _of_type(slot.type)
        try:
            return _Analysis(self.pack).of(rules[0].formula)
        except BadValueError:  # reported at that formula
            return None

    def of(self, term: Term) -> Dimension:
        if term.op in ("each", "flat"):
            self.variables[term.data] = self.of(term.args[0])
            self.of(term.args[1])
            return self.of(term.args[2])
        parts = [self.of(argument) for argument in term.args]
        match term.op:
            case "const":
                return None if term.data == 0 and not term.type.unit else _of_type(term.type)
            case "name" | "attr" if isinstance(term.data, Slot):
                return self.of_slot(term.data)
            case "var":
                return self.variables[term.data]
            case "+" | "-" | "neg" | "concat" | "list" | "needed" | "if":
                return _common(term, parts)
            case "compare" | "in":
                _common(term, parts)
            case "*" | "/":
                return None if None in parts else parts[0] * parts[1] if term.op == "*" else parts[0] / parts[1]
            case "**":
                return _power(term, *parts)
            case "call":
                return _call(term, parts)
            case "lookup" | "interpolate":
                _pairwise(term, parts, map(_of_type, term.data[0].keys.values()))
            case "find":
                _pairwise(term, parts, map(self.of, term.data[1]))
        return _of_type(term.type)


def _common(term: Term, parts: Iterable[Dimension]) -> Dimension:
    first, *rest = [part for part in parts if part is not None] or [None]
    for other in rest:
        if not _same(first, other):
            raise BadValueError("rules.mixed_dimensions", source=_Shown(term), left=_named(first), right=_named(other))
    return first


def _pairwise(term: Term, found: list[Dimension], wanted: Iterable[Dimension]) -> None:
    for pair in zip(found, wanted, strict=True):
        _common(term, pair)


def _power(term: Term, base: Dimension, exponent: Dimension) -> Dimension:
    pure = _of_unit(None)
    _common(term, (exponent, pure))
    power = _constant(term.args[1])
    return _common(term, (base, pure)) if power is None else None if base is None else base**power


def _constant(term: Term) -> float | None:
    values = [value for argument in term.args if (value := _constant(argument)) is not None]
    match term.op, values:
        case "const", _:
            return term.data if isinstance(term.data, float) else None
        case "neg", [value]:
            return -value
        case "/", [top, bottom] if bottom:
            return top / bottom
    return None


def _call(term: Term, parts: list[Dimension]) -> Dimension:
    function = term.data
    if function.gives in ("same", "item", "slip"):
        return _common(term, parts)
    if function.name == "sqrt":
        return None if parts[0] is None else parts[0] ** 0.5
    if (first := function.takes.split()[0]) in _NUMBERS_AFTER:
        _common(term, (*parts, _of_unit(_NUMBERS_AFTER[first])))
    return _of_type(term.type)
