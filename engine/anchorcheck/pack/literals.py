"""What was typed, converted by a declared type. Cases, defaults, row fields and examples all come through here."""

import datetime
import re
from typing import Any

from anchorcheck.base.language import Lang, Message, Text, say
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.base.units import in_unit
from anchorcheck.formula.shapes import Point
from anchorcheck.formula.terms import Type
from anchorcheck.pack.model import Fact
from anchorcheck.read.scalars import parse_boolean, parse_date, parse_number

_BOUND_DIGITS = 8
_MOST_CHOICES_LISTED = 25
_MOST_POINTS = 100
_BETWEEN_POINTS = r"[;\n]|(?<=[\])])\s*,?\s*(?=[\[(])"
# A space parts two coordinates unless a unit follows it. A comma with no space after it is a decimal mark.
_BETWEEN_COORDINATES = r",?\s+(?=[-+−–.\d])"


def convert(fact: Fact, raw: Any, decimal: str | None = None) -> Any:
    """The fact's value in engine units. A reference to a subject, or a file's name, stays text."""
    item = fact.slot.type.item
    if item is not None and item.name == "point":
        return _points(fact, item, raw, decimal)
    if item is None:
        return _convert_one(fact, fact.slot.type, raw, decimal)
    return [_convert_one(fact, item, one, decimal) for one in (raw if isinstance(raw, list) else [raw])]


def _points(fact: Fact, wanted: Type, raw: Any, decimal: str | None) -> list[Point]:
    """From `[[0, 0], [150, 0]]`, or from the text `0 0; 150 0`."""
    listed = raw if isinstance(raw, list) else [part for part in re.split(_BETWEEN_POINTS, str(raw)) if part.strip()]
    if len(listed) > _MOST_POINTS:
        raise BadValueError("case.too_many_points", limit=_MOST_POINTS)
    return [_point(fact, wanted, one, decimal) for one in listed or [raw]]


def _point(fact: Fact, wanted: Type, raw: Any, decimal: str | None) -> Point:
    pair = re.split(_BETWEEN_COORDINATES, raw.strip().strip("[]() ")) if isinstance(raw, str) else raw
    if not isinstance(pair, list | tuple) or len(pair) != len(Point._fields):
        raise BadValueError("case.not_a_point", text=raw)
    return Point(*(_checked(fact, parse_number(one, wanted.unit, decimal), wanted) for one in pair))


def _convert_one(fact: Fact, wanted: Type, raw: Any, decimal: str | None) -> Any:
    if wanted.name == "point":
        return _point(fact, wanted, raw, decimal)
    if type(raw) not in (float, str) and (raw is None or isinstance(raw, (dict, list))):
        raise BadValueError("case.expected_single")
    if wanted.name == "number":
        return _checked(fact, parse_number(raw, wanted.unit, decimal), wanted)
    if wanted.name == "boolean":
        return parse_boolean(raw)
    if wanted.name == "date":
        return parse_date(raw)
    text = as_text(raw)
    if wanted.choices is None:
        return text
    if fold(text) not in fact.spellings:
        labels = [Text(label.en or value, label.ru or value) for value, label in fact.offers.items()]
        hint = suggestion(
            text, [word for value, label in wanted.choices.items() for word in (label.ru or value, value)]
        )
        raise BadValueError("case.bad_choice", text=text, choices=labels[:_MOST_CHOICES_LISTED], hint=hint)
    return fact.spellings[fold(text)]


def as_written(value: Any, wanted: Type) -> Any:
    """A converted value as a case holds it."""
    if isinstance(value, list | tuple):
        return [as_written(item, wanted.single) for item in value]
    if isinstance(value, float):
        number = in_unit(value, wanted.unit)
        return int(number) if number.is_integer() else number
    return value.isoformat() if isinstance(value, datetime.date) else value


def as_text(raw: Any) -> str:
    if isinstance(raw, float) and raw.is_integer():
        return str(int(raw))
    if isinstance(raw, datetime.datetime) and raw.time() == datetime.time():
        return raw.date().isoformat()
    text = str(raw).strip()
    if not text:
        raise BadValueError("case.expected_single")
    return text


def _checked(fact: Fact, number: float, wanted: Type) -> float:
    if fact.declared.type == "integer" and not number.is_integer():
        raise BadValueError("case.not_whole", value=Quantity(number, wanted.unit, _BOUND_DIGITS))
    if fact.range and not fact.range.holds(number):
        shown = Quantity(number, wanted.unit, _BOUND_DIGITS)
        raise BadValueError("case.out_of_range", value=shown, range=PlausibleRange(fact))
    return number


class PlausibleRange:
    """A fact's range in words."""

    def __init__(self, fact: Fact) -> None:
        self.fact = fact

    def say(self, lang: Lang) -> str:
        bounds, wanted = self.fact.range, self.fact.slot.type
        assert bounds is not None
        unit = wanted.single.unit
        sides = (
            (bounds.low, "case.at_least" if bounds.low_included else "case.over"),
            (bounds.high, "case.at_most" if bounds.high_included else "case.under"),
        )
        words = [
            Message(key, bound=Quantity(bound, unit, _BOUND_DIGITS)).say(lang)
            for bound, key in sides
            if abs(bound) != float("inf")
        ]
        return f" {say(lang, 'result.and')} ".join(words)
