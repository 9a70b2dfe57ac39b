"""A cell as a value of the tree, and whether two values say the same."""

import datetime
import re
from dataclasses import replace
from typing import Any

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import Unit
from anchorcheck.case.tables.conventions import parted
from anchorcheck.case.tables.names import Target
from anchorcheck.pack.literals import as_text, convert
from anchorcheck.pack.model import Fact
from anchorcheck.read.scalars import BadCell, Written, is_dash, shown

_DITTO = re.compile(r"[-–— ]*(?:[\"»«″]{1,2}|//)[-–— ]*|то же|ditto", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"[-+]?[\d\s.,]+")


def is_typed_over_target(cell: object) -> bool:
    """A printed target is never a bare number, so this is a value typed one cell too far."""
    return not isinstance(cell, str) or bool(_BARE_NUMBER.fullmatch(cell))


def is_ditto(cell: object) -> bool:
    return isinstance(cell, str) and bool(_DITTO.fullmatch(cell))


def is_blank(cell: object, target: Target) -> bool:
    """A dash means "nothing", except in free text, where it may be the answer."""
    return cell is None or (is_dash(cell) and not (is_free_text(target) and target.name != "id"))


def is_free_text(target: Target) -> bool:
    return target.fact is not None and target.fact.declared.type == "text" and not target.fact.spellings


def tree_value(cell: Any, target: Target, unit: Unit | None, decimal: str | None) -> Any:
    fact = target.fact
    if isinstance(cell, BadCell):
        raise cell.refusal()
    if fact is None or target.part:
        return cell
    if target.holds == "point":
        return _points(fact, cell, unit, decimal)
    if isinstance(cell, datetime.date) and target.holds != "date" and (target.name == "id" or not is_free_text(target)):
        raise BadValueError("read.date_for_number", value=shown(cell))
    items = _items(fact, cell) if fact.declared.many and isinstance(cell, str) else [cell]
    if target.holds == "number":
        items = [Written(item, unit, decimal) for item in items]
    return items if fact.declared.many else items[0]


def _items(fact: Fact, cell: str) -> list[Any]:
    items = parted(cell)
    if fact.spellings:
        return [one for item in items for one in ([item] if fold(item) in fact.spellings else item.split(","))]
    return items


def _points(fact: Fact, cell: Any, unit: Unit | None, decimal: str | None) -> list[Any]:
    """Parsed here, in the unit of the column, and handed on as pairs of numbers."""
    wanted = fact.slot.type
    one = wanted.single
    one = one._replace(unit=unit or one.unit)
    in_column_unit = replace(fact, slot=replace(fact.slot, type=wanted._replace(item=one) if wanted.item else one))
    points = convert(in_column_unit, cell, decimal)
    engine = one.unit._replace(factor=1.0) if one.unit else None
    pairs = [[Written(number, engine, None) for number in point] for point in (points if wanted.item else [points])]
    return pairs if wanted.item else pairs[0]


def meaning(fact: Fact | None, value: Any) -> Any:
    """Equal for two values that say the same."""
    if isinstance(value, dict):
        return tuple(sorted(map(str, value.items())))
    try:
        return _comparable(convert(fact, value) if fact else as_text(value))
    except BadValueError:  # reported when the record is validated
        return str(value)


def _comparable(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(map(_comparable, value))
    return fold(value) if isinstance(value, str) else float(f"{value:.12g}") if isinstance(value, float) else value
