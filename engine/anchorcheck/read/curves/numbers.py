"""The cells of a curve's column as numbers in newtons or millimetres."""

import math
import re
from array import array
from itertools import chain
from typing import Any

from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, InputError, Problem, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import Unit, find_unit
from anchorcheck.read.curves.blocks import Block
from anchorcheck.read.curves.columns import Column, Role, choice_of, split_choice
from anchorcheck.read.curves.scales import has_multiplier
from anchorcheck.read.machine_units import channel_unit
from anchorcheck.read.scalars import decimal_mark, parse_number

_THOUSANDS_GAP = re.compile(
    r"[ \u00a0\u202f](?<=[0-9].)(?<![.,][0-9].)(?<![.,][0-9]{2}.)(?<![0-9.,][0-9]{3}.)(?=[0-9]{3}(?![0-9]))"
)
_SUFFIX = re.compile(r"(?<=[0-9])\s*[^\W\d_]+\s*$")


def decimal_of(block: Block) -> str | None:
    try:
        text = "".join(block.loads) + "".join(block.displacements)
    except TypeError:  # a sheet holds numbers too
        text = "".join(filter(str.__instancecheck__, chain(block.loads, block.displacements)))
    if "," not in text:
        return None
    if "." in text:
        return decimal_mark(chain(block.loads, block.displacements))
    # With no point anywhere, the first number that shows its mark settles it.
    return next(
        filter(None, (decimal_mark([cell]) for cell in chain(block.first, block.displacements, block.loads))), None
    )


def unit_of(block: Block, column: Column, role: Role, choice: str | None) -> Unit | None:
    """A case may supply a unit that the file lacks, but never replace one that it has."""
    written = column.split(role, chosen=True)[1]
    asked = split_choice(choice, role)[1] if choice else None
    if fold(choice or "") == fold(str(column)):
        asked = None  # the heading itself says nothing new
    if has_multiplier(column.header, column.under):
        if asked is None:
            example = f"#{column.place + 1}"
            name = f"{column.header} {column.under}".strip()
            hint = Message(f"curves.{role.option}_multiple")
            raise refusal(block.origin, "curves.multiplier", name=name, option=role.option, example=example, hint=hint)
        written = None
    if (unit := written or asked) and unit.measures != role.measures:
        raise refusal(block.origin, "curves.column_unit", name=str(column), unit=unit, role=role.title)
    if written and asked and (asked.measures != role.measures or not math.isclose(written.factor, asked.factor)):
        example = choice_of(column, block.columns, role)
        raise refusal(
            block.origin,
            "curves.unit_conflict",
            name=str(column),
            written=written,
            asked=asked,
            option=role.option,
            example=example,
        )
    return unit


def numbers_of(
    block: Block, cells: list[Any], column: Column, role: Role, stated: Unit | None, decimal: str | None
) -> "array[float]":
    if plain := _all_at_once(cells, stated, role, decimal):
        return plain
    if decimal == "." and any(type(cell) is str and "." in cell for cell in cells):
        decimal = None  # among 12.345 and 12.347, "12,346" is a slip of the hand and not twelve thousand
    numbers = array("d")
    # Where only the cells give units, any unit of the right kind serves to have theirs checked.
    unit = stated or find_unit(role.example)
    for line, cell in zip(block.lines, cells, strict=True):
        try:
            numbers.append(parse_number(cell, unit, decimal))
        except BadValueError as error:
            raise InputError([Problem(block.locate(line, column.place), error.message)]) from None
        if not stated and numbers[-1] and not (isinstance(cell, str) and _SUFFIX.search(cell)):
            example = choice_of(column, block.columns, role)
            raise refusal(
                block.origin, "curves.no_unit", name=str(column), option=role.option, example=example, units=role.units
            )
    return numbers


def suffix_unit(cell: object, role: Role) -> Unit | None:
    suffix = _SUFFIX.search(cell) if isinstance(cell, str) else None
    return channel_unit(suffix.group(), role.measures) if suffix else None


def _all_at_once(cells: list[Any], unit: Unit | None, role: Role, decimal: str | None) -> "array[float] | None":
    """A column written in one plain way, as machines do. Any other goes cell by cell, which also names the fault."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        text = "\n".join(cells) + "\n"
        if suffix := _SUFFIX.search(cells[0]):
            unit = channel_unit(suffix.group(), role.measures)
            if text.count(f"{suffix.group()}\n") != len(cells):
                return None
            text = text.replace(f"{suffix.group()}\n", "\n")
        if " " in text or not text.isascii():
            text = _THOUSANDS_GAP.sub("", text)
        if decimal == ",":
            if "." in text:
                return None
            text = text.replace(",", ".")
        if not text.isascii() or "_" in text or text.count("\n") != len(cells):  # float() would take "1_0"
            return None
        cells = text[:-1].split("\n")
    elif not kinds <= {int, float}:
        return None
    if unit is None or unit.measures != role.measures:
        return None
    try:
        numbers = array("d", map(unit.factor.__mul__, map(float, cells)))
    except ValueError:
        return None
    return numbers if math.isfinite(sum(numbers)) else None
