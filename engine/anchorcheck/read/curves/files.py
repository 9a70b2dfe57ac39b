"""A file into inspected curves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import Message
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.curves.inspection import curves_in, with_gauge_lost
from anchorcheck.read.curves.blocks import Block
from anchorcheck.read.curves.columns import (
    DISPLACEMENT,
    KNOWN_WORDS,
    LOAD,
    MACHINE_TRAVEL,
    SET_POINT,
    Column,
    Role,
    choice_of,
)
from anchorcheck.read.curves.json_tables import is_json, json_grids
from anchorcheck.read.curves.numbers import decimal_of, numbers_of, suffix_unit, unit_of
from anchorcheck.read.curves.tables import listed, tables_in
from anchorcheck.read.grids import read_content
from anchorcheck.read.machine_units import is_weight
from anchorcheck.read.source import Sources

Gauges = str | Sequence[str] | None
_AT_ZERO = 0.02
_ENDING = 100  # characters


def read_curve(
    sources: Sources,
    name: str,
    origin: Origin | None,
    load: str | None = None,
    displacement: Gauges = None,
    part: int | None = None,
) -> Curve:
    """The file's only curve, or the one whose number is `part`."""
    return chosen_part(read_curves(sources, name, origin, load, displacement), part, origin)


def chosen_part(curves: list[Curve], part: int | None, origin: Origin | None) -> Curve:
    file = curves[0].file
    if part is None and len(curves) > 1:
        raise refusal(origin, "curves.several_curves", file=file, count=len(curves))
    if part is not None and part > len(curves):
        raise refusal(origin, "curves.no_such_part", file=file, part=part, count=len(curves))
    return curves[(part or 1) - 1]


def read_curves(
    sources: Sources, name: str, origin: Origin | None, load: str | None = None, displacement: Gauges = None
) -> list[Curve]:
    """The curve of each specimen in the file.

    `load` and `displacement` choose a column by its heading or number, and may add its unit: "F, кН". Of several
    displacements the mean is taken.
    """
    path = sources.locate(name, origin)
    file = sources.name(path)
    gauges = [displacement] if displacement is None or isinstance(displacement, str) else [*displacement]
    content = read_content(sources, path, (*KNOWN_WORDS, *filter(None, (load, *gauges))), origin)
    if isinstance(content, str) and is_json(content):
        content = json_grids(content, file)
    by_gauge = [tables_in(content, file, load, gauge) for gauge in gauges]
    ending = content[-_ENDING:] if isinstance(content, str) else ""
    del content
    for gauge, tables in zip(gauges, by_gauge, strict=True):
        if [table.lines for table in tables] != [table.lines for table in by_gauge[0]]:
            raise refusal(tables[0].origin, "curves.gauges_apart", name=gauge, first=gauges[0])
    torn = bool(ending) and ending.endswith(by_gauge[0][-1].loads[-1])
    curves = [curve for tables in zip(*by_gauge, strict=True) for curve in _curves(tables, file, load, gauges)]
    curves[-1] = replace(curves[-1], torn=torn)
    return curves if len(curves) == 1 else [replace(curve, part=part) for part, curve in enumerate(curves, 1)]


def _curves(tables: Sequence[Block], file: str, load: str | None, gauges: Sequence[str | None]) -> Iterator[Curve]:
    """`tables` are one table, read once for each gauge."""
    block = tables[0]
    load_column = _single(block, block.load_columns, LOAD)
    columns = [_single(table, table.displacement_columns, DISPLACEMENT) for table in tables]
    places = [column.place for column in (load_column, *columns)]
    if twice := [column for column in columns if places.count(column.place) > 1]:
        raise refusal(block.origin, "curves.same_column", name=str(twice[0]))
    unit = unit_of(block, load_column, LOAD, load)
    loads = numbers_of(block, block.loads, load_column, LOAD, unit, decimal := decimal_of(block))
    channels = []
    for table, column, gauge in zip(tables, columns, gauges, strict=True):
        length = unit_of(table, column, DISPLACEMENT, gauge)
        mark = decimal if table is block else decimal_of(table)
        channels.append(numbers_of(table, table.displacements, column, DISPLACEMENT, length, mark))
        if min(channels[-1]) == max(channels[-1]):
            raise refusal(block.origin, "curves.no_movement", name=str(column))
    weighed = is_weight(unit) or (not unit and is_weight(suffix_unit(block.loads[0], LOAD)))
    for table in tables:  # the cells of a long record take more room than all that follows
        table.loads, table.displacements = [], []
    curves = curves_in(loads, channels, weighed)
    if unread := max(table.unread for table in tables):
        curves[-1] = with_gauge_lost(curves[-1], unread)
    for curve in curves:
        named = replace(
            curve, file=file, load_column=str(load_column), displacement_column="; ".join(map(str, columns))
        )
        _check_order(named, block)
        yield named


def _single(block: Block, columns: list[Column], role: Role) -> Column:
    if len(columns) > 1:
        choices = [f'"{choice_of(column, block.columns, role)}"' for column in columns[:30]]
        gauges = [choice for choice in choices if role is DISPLACEMENT and not MACHINE_TRAVEL.search(choice)]
        mean = Message("curves.or_mean", gauges=gauges) if len(gauges) > 1 else ""
        raise refusal(
            block.origin,
            "curves.several_columns",
            role=role.title,
            columns=listed(columns),
            option=role.option,
            example=choices[0],
            mean=mean,
        )
    if SET_POINT.search(columns[0].header):
        raise refusal(block.origin, "curves.set_point", name=str(columns[0]), columns=listed(block.columns))
    return columns[0]


def _check_order(curve: Curve, block: Block) -> None:
    loads, displacements = curve.loads, curve.displacements
    top = loads.index(max(loads))
    if top == 0:
        raise refusal(block.origin, "curves.no_rise", name=curve.load_column)
    ends_at_rest = (
        abs(displacements[-1]) < _AT_ZERO * -displacements[0] and loads[-1] <= loads[0] + _AT_ZERO * loads[top]
    )
    if displacements[0] < displacements[top] < 0 and ends_at_rest:
        raise refusal(block.origin, "curves.backwards")
