"""A load-displacement curve from a testing machine's export or a spreadsheet."""

import math
import re
from array import array
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Any

from anchorcheck.base.curve import Curve
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.base.units import Unit, find_unit
from anchorcheck.read import delimited
from anchorcheck.read.curve_blocks import Block, Scanner
from anchorcheck.read.curve_columns import DISPLACEMENT, KNOWN_WORDS, LOAD, Column, Role
from anchorcheck.read.grid import Grid
from anchorcheck.read.grids import read_content
from anchorcheck.read.headers import split_header
from anchorcheck.read.scalars import decimal_mark, parse_number, split_number
from anchorcheck.read.source import Sources

_BATCH = 500
_FEWEST_POINTS = 3
_SUMMARY_ROWS = 3  # a table no longer than this beside a longer one sums it up
_THOUSANDS_GAP = re.compile(
    r"[ \u00a0\u202f](?<=[0-9].)(?<![.,][0-9].)(?<![.,][0-9]{2}.)(?<![0-9.,][0-9]{3}.)(?=[0-9]{3}(?![0-9]))"
)
_SUFFIX = re.compile(r"(?<=[0-9])\s*[^\W\d_]+\s*$")
_DENSE_POINTS = 20
_SPIKE = 0.25  # in a dense record the peak has a neighbour above this share of it
_AT_ZERO = 0.02


def read_curve(
    sources: Sources, name: str, origin: Origin | None, load: str | None = None, displacement: str | None = None
) -> Curve:
    """`load` and `displacement` choose a column by its heading or number, and may add its unit: "F, кН"."""
    path = sources.locate(name, origin)
    file = sources.name(path)
    content = read_content(sources, path, (*KNOWN_WORDS, load or "", displacement or ""), origin)
    if isinstance(content, str):
        delimiter = delimited.curve_delimiter(content)
        scanner = Scanner(partial(_line_origin, file), delimiter, load, displacement)
        blocks = scanner.scan(delimited.batches(content, delimiter, file))
    else:
        shown_sheets = [grid for grid in content if grid.rows and not grid.hidden] or content
        scans = (Scanner(grid.origin, None, load, displacement).scan(_batches(grid)) for grid in shown_sheets)
        blocks = list(chain.from_iterable(scans))
    del content
    if not any(block.is_curve for block in blocks):
        raise _no_columns(blocks, file, load, displacement)
    return _curve(_only_curve([block for block in blocks if block.is_curve]), file, load, displacement)


def _line_origin(file: str, line: int, column: int) -> Origin:
    return Origin(file, line)


def _batches(grid: Grid) -> Iterator[tuple[range, list[list[Any]]]]:
    for start in range(0, len(grid.rows), _BATCH):
        rows = grid.rows[start : start + _BATCH]
        yield range(start, start + len(rows)), rows


def _no_columns(blocks: list[Block], file: str, load: str | None, displacement: str | None) -> InputError:
    if not blocks:
        return refusal(Origin(file), "read.no_table")
    block = max(reversed(blocks), key=lambda block: bool(block.load_columns or block.displacement_columns))
    role, choice = (DISPLACEMENT, displacement) if block.load_columns else (LOAD, load)
    names = [str(column) for column in block.columns]
    if choice is not None:
        hint = suggestion(choice, [split_header(name)[0] for name in names])
        return refusal(block.origin, "read.no_such_column", name=choice, columns=_listed(block.columns), hint=hint)
    return refusal(
        block.origin,
        "read.no_column",
        role=role.wording,
        columns=_listed(block.columns),
        option=role.option,
        unit=role.example,
    )


def _only_curve(blocks: list[Block]) -> Block:
    tables = blocks[:1]
    for block in blocks[1:]:
        if _continues(tables[-1], block):
            tables[-1].loads += block.loads
            tables[-1].displacements += block.displacements
            tables[-1].lines += block.lines
        else:
            tables.append(block)
    longest = max(tables, key=lambda table: len(table.lines))
    rivals = [table for table in tables if len(table.lines) >= min(_SUMMARY_ROWS + 1, len(longest.lines))]
    if len(rivals) > 1:
        raise refusal(rivals[1].origin, "read.several_curves", first=rivals[0].origin)
    if len(longest.lines) < _FEWEST_POINTS:
        raise refusal(longest.origin, "read.too_few_points", fewest=_FEWEST_POINTS)
    return longest


def _continues(table: Block, block: Block) -> bool:
    """Whether `block` is the next page of `table`: the same heading, and the displacement does not start again."""
    if table.locate != block.locate or [column[:3] for column in table.columns] != [at[:3] for at in block.columns]:
        return False
    cells = (table.displacements[0], table.displacements[len(table.lines) // 2], table.displacements[-1])
    first, middle, last, following = (_roughly(cell) for cell in (*cells, block.displacements[0]))
    return abs(last - first) > abs(middle - first) / 2 and abs(following - last) < abs(following - first)


def _roughly(cell: object) -> float:
    try:
        number = split_number(cell) if isinstance(cell, str) else None
        return parse_number(number[0].replace(",", ".") if number else cell, None)
    except BadValueError:
        return math.nan


def _curve(block: Block, file: str, load: str | None, displacement: str | None) -> Curve:
    load_column = _single(block, block.load_columns, LOAD)
    displacement_column = _single(block, block.displacement_columns, DISPLACEMENT)
    if load_column.place == displacement_column.place:
        raise refusal(block.origin, "read.same_column", name=str(load_column))
    decimal = _decimal(block)
    loads = _numbers(block, block.loads, load_column, LOAD, load, decimal)
    displacements = _numbers(block, block.displacements, displacement_column, DISPLACEMENT, displacement, decimal)
    if -min(loads) > max(loads):
        loads = _negated(loads)
    top = loads.index(max(loads))
    if displacements[top] < displacements[0]:
        displacements = _negated(displacements)
    curve = Curve(loads, displacements, file, str(load_column), str(displacement_column))
    _check_shape(curve, top, block)
    return curve


def _decimal(block: Block) -> str | None:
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


def _single(block: Block, columns: list[Column], role: Role) -> Column:
    if len(columns) > 1:
        alike = len({str(column) for column in columns}) < len(columns)
        raise refusal(
            block.origin,
            "read.several_columns",
            role=role.wording,
            columns=_listed(columns),
            option=role.option,
            example=columns[0].place + 1 if alike or not columns[0].header else columns[0].header,
        )
    return columns[0]


def _listed(columns: Sequence[Column]) -> str:
    return "; ".join(f"{column.place + 1}) {str(column)[:60]}" for column in columns[:30])


def _unit(block: Block, column: Column, role: Role, choice: str | None) -> Unit | None:
    written = column.split(role, chosen=choice is not None)[1]
    asked = split_header(choice, role.measures)[1] if choice else None
    if written and asked and written != asked:
        raise refusal(block.origin, "read.unit_conflict", name=str(column), written=written, asked=asked)
    if (unit := written or asked) and unit.measures != role.measures:
        raise refusal(block.origin, "read.column_unit", name=str(column), unit=unit, role=role.wording)
    return unit


def _numbers(
    block: Block, cells: list[Any], column: Column, role: Role, choice: str | None, decimal: str | None
) -> "array[float]":
    stated = _unit(block, column, role, choice)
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
            example = f"{column.header or column.place + 1}, {role.example}"
            raise refusal(block.origin, "read.no_unit", name=str(column), option=role.option, example=example)
    return numbers


def _all_at_once(cells: list[Any], unit: Unit | None, role: Role, decimal: str | None) -> "array[float] | None":
    """A column written in one plain way, as machines do. Any other goes cell by cell, which also names the fault."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        text = "\n".join(cells) + "\n"
        if suffix := _SUFFIX.search(cells[0]):
            unit = find_unit(suffix.group(), role.measures)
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


def _negated(numbers: "array[float]") -> "array[float]":
    return array("d", [0.0 - number for number in numbers])


def _check_shape(curve: Curve, top: int, block: Block) -> None:
    loads, displacements = curve.loads, curve.displacements
    neighbours = [loads[at] for at in (top - 1, top + 1) if 0 <= at < len(loads)]
    if len(loads) >= _DENSE_POINTS and max(neighbours) < _SPIKE * loads[top]:
        raise refusal(block.locate(block.lines[top], block.load_columns[0].place), "read.spike")
    if top == 0:
        raise refusal(block.origin, "read.no_rise", name=curve.load_column)
    if min(displacements) == max(displacements):
        raise refusal(block.origin, "read.no_movement", name=curve.displacement_column)
    if displacements[0] < displacements[top] < 0 and abs(displacements[-1]) < _AT_ZERO * -displacements[0]:
        raise refusal(block.origin, "read.backwards")
