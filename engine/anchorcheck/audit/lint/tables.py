"""Rows of a table that overlap, and gaps between its ranges."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise, product
from typing import Any

from anchorcheck.audit.formulas import formulas_of, is_whole
from anchorcheck.audit.keys import key_text
from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.formula.tables import Interval, Row, Table
from anchorcheck.pack.model import Pack


def table_problems(pack: Pack) -> Iterator[Problem]:
    lookups = [term for one in formulas_of(pack) for term in one.term.walk() if term.op in ("lookup", "interpolate")]
    for table in pack.tables.values():
        for first, second in combinations(table.rows, 2):
            if all(map(_meet, first.keys, second.keys)):
                yield Problem(second.origin, Message("rules.rows_overlap", table=table.name, other=first.origin))
        for position, kind in enumerate(table.keys.values()):
            if kind.name == "number":
                keys = [term.args[position] for term in lookups if term.data[0] is table]
                yield from _gaps(table, position, whole=bool(keys) and all(is_whole(pack, key) for key in keys))


def _meet(left: Any, right: Any) -> bool:
    if not isinstance(left, Interval):
        return bool(left == right)
    low, high = max(left.low, right.low), min(left.high, right.high)
    return low < high or (left.holds(low) and right.holds(low))


def _gaps(table: Table, position: int, whole: bool) -> Iterator[Problem]:
    name, kind = list(table.keys.items())[position]
    for rows in _lines(table, position):
        rows.sort(key=lambda row: (row.keys[position].low, not row.keys[position].low_included))
        reach: Interval = rows[0].keys[position]
        for row in rows[1:]:
            key = row.keys[position]
            gap = Interval(reach.high, key.low, not reach.high_included, not key.low_included)
            between_ranges = reach.low < reach.high and key.low < key.high
            if between_ranges and _holds_any(gap, whole):
                message = Message("rules.table_gap", table=table.name, key=name, gap=key_text(gap, kind.unit))
                yield Problem(row.origin, message)
            reach = max(reach, key, key=lambda one: (one.high, one.high_included))


def _holds_any(gap: Interval, whole: bool) -> bool:
    if gap.low > gap.high:
        return False
    if whole:
        return any(gap.holds(math.ceil(gap.low) + step) for step in (0, 1))
    return gap.low < gap.high or gap.holds(gap.low)


def _lines(table: Table, position: int) -> Iterator[list[Row]]:
    """The rows met along one key, for each way of fixing the others."""
    others = [at for at in range(len(table.keys)) if at != position]
    for fixed in product(*(_samples([row.keys[at] for row in table.rows]) for at in others)):
        rows = [row for row in table.rows if all(map(_meet, (row.keys[at] for at in others), fixed))]
        if rows:
            yield rows


def _samples(keys: list[Any]) -> list[Any]:
    if not all(isinstance(key, Interval) for key in keys):
        return list(dict.fromkeys(keys))
    bounds = sorted({bound for key in keys for bound in key[:2]})
    between = [Interval(low, high, False, False) for low, high in pairwise(bounds)]
    return between + [Interval(bound, bound) for bound in bounds if math.isfinite(bound)]
