"""The tables of points in one file: one for each specimen that has its own heading, sheet or pair of columns."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from anchorcheck.base.problems import BadValueError, InputError, Origin, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.read import delimited
from anchorcheck.read.curves.blocks import Block
from anchorcheck.read.curves.columns import DISPLACEMENT, LOAD, Column, split_choice
from anchorcheck.read.curves.scanner import Scanner, Wanted
from anchorcheck.read.grid import Grid
from anchorcheck.read.headers import split_header
from anchorcheck.read.scalars import parse_number, split_number

_BATCH = 500
_FEWEST_POINTS = 3
_SUMMARY_ROWS = 3  # a table no longer than this beside a longer one sums it up


def tables_in(content: str | list[Grid], file: str, load: str | None, displacement: str | None) -> list[Block]:
    wanted = Wanted(load, displacement)
    blocks = scan(content, file, wanted)
    numbered = all(
        choice and split_choice(choice, role)[0].removeprefix("#").isdecimal()
        for role, choice in ((LOAD, load), (DISPLACEMENT, displacement))
    )
    if numbered and not any(block.is_curve for block in blocks):
        blocks = scan(content, file, wanted := wanted._replace(headless=True)) or blocks
    if not any(block.is_curve for block in blocks):
        raise _no_columns(blocks, file, load, displacement)
    tables = _joined(blocks)
    for pair in range(1, max(table.pairs for table in tables)):
        tables += _joined([block for block in scan(content, file, wanted._replace(pair=pair)) if block.pairs > pair])
    longest = max(tables, key=lambda table: len(table.lines))
    if len(longest.lines) < _FEWEST_POINTS:
        raise refusal(longest.origin, "curves.too_few_points", fewest=_FEWEST_POINTS)
    return [table for table in tables if len(table.lines) >= min(_SUMMARY_ROWS + 1, len(longest.lines))]


def scan(content: str | list[Grid], file: str, wanted: Wanted) -> list[Block]:
    if isinstance(content, str):
        delimiter = delimited.curve_delimiter(content)
        return Scanner(partial(_line_origin, file), delimiter, wanted).scan(delimited.batches(content, delimiter, file))
    shown = [grid for grid in content if grid.rows and not grid.hidden] or content
    return [block for grid in shown for block in Scanner(grid.origin, None, wanted).scan(_batches(grid))]


def _line_origin(file: str, line: int, column: int) -> Origin:
    return Origin(file, line)


def _batches(grid: Grid) -> Iterator[tuple[range, list[list[Any]]]]:
    for start in range(0, len(grid.rows), _BATCH):
        rows = grid.rows[start : start + _BATCH]
        yield range(start, start + len(rows)), rows


def _no_columns(blocks: list[Block], file: str, load: str | None, displacement: str | None) -> InputError:
    if not blocks:
        return refusal(Origin(file), "curves.no_table")
    block = max(reversed(blocks), key=lambda block: bool(block.load_columns or block.displacement_columns))
    role, choice = (DISPLACEMENT, displacement) if block.load_columns else (LOAD, load)
    columns = listed(block.columns)
    if choice is not None:
        hint = suggestion(choice, [split_header(str(column))[0] for column in block.columns])
        return refusal(block.origin, "curves.no_such_column", name=choice, columns=columns, hint=hint)
    return refusal(
        block.origin, "curves.no_column", role=role.title, columns=columns, option=role.option, units=role.units
    )


def listed(columns: Sequence[Column]) -> str:
    return "; ".join(f"{column.place + 1}) {str(column)[:60]}" for column in columns[:30])


def _joined(blocks: list[Block]) -> list[Block]:
    """The tables of points, each with all its pages."""
    tables: list[Block] = []
    for block in blocks:
        if tables and block.is_curve and _continues(tables[-1], block):
            tables[-1].loads += block.loads
            tables[-1].displacements += block.displacements
            tables[-1].lines += block.lines
            tables[-1].unread = block.unread
        elif block.is_curve:
            tables.append(block)
    return tables


def _continues(table: Block, block: Block) -> bool:
    """Whether `block` is the next page of `table`: the same heading, and the displacement does not start again."""
    if table.unread:
        return False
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
