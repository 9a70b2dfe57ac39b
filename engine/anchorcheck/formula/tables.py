"""Tables, and the intervals that key their rows."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.base.language import Message, Text
from anchorcheck.base.numbers import TOLERANCE, compare
from anchorcheck.base.problems import BadValueError, Origin
from anchorcheck.base.units import Unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Withheld
from anchorcheck.formula.terms import Type

_MOST_KEPT = 256
_BOUND = r"\s*(-?(?:inf|\d+(?:\.\d+)?))\s*"
_INTERVAL = rf"([\[(]){_BOUND},{_BOUND}([\])])"


class Interval(NamedTuple):
    low: float
    high: float
    low_included: bool = True
    high_included: bool = True

    def holds(self, number: float) -> bool:
        margin = 2 * TOLERANCE * abs(number)
        if self.low + margin < number < self.high - margin:
            return True
        above, below = compare(number, self.low), compare(self.high, number)
        return (above > 0 or (above == 0 and self.low_included)) and (below > 0 or (below == 0 and self.high_included))


def parse_interval(text: str, unit: Unit | None) -> Interval:
    """`[0.8, 0.95)`: a square bracket includes its bound, a round one leaves it out."""
    match = re.fullmatch(_INTERVAL, text.strip())
    if not match or float(match[2]) > float(match[3]):
        raise BadValueError("pack.bad_interval", text=text)
    factor = unit.factor if unit else 1.0
    return Interval(float(match[2]) * factor, float(match[3]) * factor, match[1] == "[", match[4] == "]")


class Row(NamedTuple):
    keys: tuple[Any, ...]  # an Interval for a number; text and booleans as they are
    cells: dict[str, Any]  # None for an empty cell
    origin: Origin


@dataclass(eq=False, repr=False)
class Table:
    """The first row whose keys fit gives the cells."""

    name: str
    clause: str
    number: str | None
    title: Text
    keys: dict[str, Type]
    columns: dict[str, Type]
    rows: list[Row]
    origin: Origin
    labels: dict[str, Text] = field(default_factory=dict)  # of the keys and columns
    _found: dict[tuple[Any, ...], Row] = field(default_factory=dict, init=False)  # the same keys recur

    def row_for(self, keys: Sequence[Any]) -> Row | None:
        keys = tuple(keys)
        row = self._found.get(keys)
        if row is None and (row := self._search(keys)) is not None:
            if len(self._found) >= _MOST_KEPT:
                self._found.clear()
            self._found[keys] = row
        return row

    def _search(self, keys: Sequence[Any]) -> Row | None:
        for row in self.rows:
            for wanted, key in zip(row.keys, keys, strict=True):
                if not (wanted.holds(key) if isinstance(wanted, Interval) else wanted == key):
                    break
            else:
                return row
        return None

    def look_up(self, keys: Sequence[Any], column: str) -> Any:
        row = self.row_for(keys)
        if row is None:
            return self._outside()
        return NOT_APPLICABLE if row.cells[column] is None else row.cells[column]

    def interpolate(self, keys: Sequence[Any], column: str) -> Any:
        """Linear between the lower bounds of the key's row and the next; level along the last row."""
        row = self.row_for(keys)
        if row is None:
            return self._outside()
        start = row.keys[0].low
        later = [other for other in self.rows if other.keys[0].low > start]
        if not later or math.isinf(start):
            return row.cells[column]
        following = min(later, key=lambda other: other.keys[0].low)
        share = (keys[0] - start) / (following.keys[0].low - start)
        return row.cells[column] + share * (following.cells[column] - row.cells[column])

    def _outside(self) -> Withheld:
        return Withheld(Message("result.outside_table", table=self.number or self.name))
