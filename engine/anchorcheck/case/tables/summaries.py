"""Tells a row that sums up those above it from a subject that only has such a word for its name."""

import math
from typing import Any

from anchorcheck.base.spelling import fold
from anchorcheck.case.tables.header import Header, is_number
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import NUMBERING, REMARKS, UNKNOWN, Target
from anchorcheck.case.tables.values import is_free_text
from anchorcheck.read.grid import Grid
from anchorcheck.read.scalars import is_dash, split_number
from anchorcheck.read.summaries import is_summary_label

_ROUNDING = 0.005
_LONGEST_RUN = 200


class Summaries:
    """`listed` is the kind of which each row is one."""

    def __init__(self, ledger: Ledger, grid: Grid, header: Header, listed: str) -> None:
        self.ledger, self.grid, self.header, self.listed = ledger, grid, header, listed
        self._data_rows: list[int] = []
        self._after_summary = False

    def is_one(self, row: int, own: dict[int, Any], entered: bool) -> bool:
        """Asked of each row in turn. One that the plan marked as `entered` is data whatever its words."""
        numbers = [at for at, cell in own.items() if self._target(at).is_numeric and not is_dash(cell)]
        found = self._by_formula(row, own, numbers) or (not entered and self._by_label(row, own, numbers))
        self._after_summary = found
        if not found:
            self._data_rows.append(row)
        return found

    def _target(self, column: int) -> Target:
        return self.header.targets.get(column, UNKNOWN)

    def _by_formula(self, row: int, own: dict[int, Any], numbers: list[int]) -> bool:
        formulas = [at for at in numbers if (row, at) in self.grid.summaries]
        if formulas and any(at not in formulas and is_number(own[at]) for at in numbers):
            self.ledger.report(self.grid.origin(row, formulas[0]), "case.partly_summary")
        return bool(formulas)

    def _by_label(self, row: int, own: dict[int, Any], numbers: list[int]) -> bool:
        first = next((at for at in numbers if is_number(own[at])), len(self.grid.rows[row]))
        numbered = any(self._target(at) is NUMBERING and is_number(cell) for at, cell in own.items())
        for at, cell in own.items():
            target = self._target(at)
            if not isinstance(cell, str) or (target.fact and fold(cell) in target.fact.spellings):
                continue
            # Where any text is a value, or a note, only the plainest labels count.
            is_name = is_free_text(target) or target.name == "id" or target.holds in ("subject", "curve", "file")
            is_note = target == REMARKS or (target is UNKNOWN and at in self.header.texts)
            if not is_summary_label(cell, leading=at < first and not (is_name or is_note or numbered)):
                continue
            others = [self._target(other) for other in own if other != at]
            described = any(other.kind and not other.is_numeric for other in others)
            if is_name and self._is_a_value(row, at, numbers, numbered, described):
                continue
            if is_note and numbered and not (self._after_summary or self._sums_up(own, numbers)):
                continue
            if (is_name or numbered) and described:
                self.ledger.report(self.grid.origin(row, at), "case.named_like_summary", text=own[at])
            return True
        return False

    def _is_a_value(self, row: int, at: int, numbers: list[int], numbered: bool, described: bool) -> bool:
        """Whether a word such as "total" in a column of names is a name."""
        target, own = self._target(at), self.grid.own_cells(row)
        if (target.name == "id" or target.holds == "subject") and fold(own[at]) in self.ledger.ids:
            return True
        if target.name != "id":
            return at > min(own) or not numbers
        if target.kind != self.listed:  # the name of a group, which a summary would not repeat
            below = (line[at] for line in self.grid.rows[row + 1 : row + 2])
            return numbered or (described and own[at] in below)
        return bool(numbers or described) and not (self._lacks_a_column(own) and self._sums_up(own, numbers))

    def _lacks_a_column(self, own: dict[int, Any]) -> bool:
        rows = [self.grid.rows[row] for row in self._data_rows[-_LONGEST_RUN:]]
        facts = (at for at, target in self.header.targets.items() if target.kind and at not in own)
        return any(all(row[at] is not None for row in rows) for at in facts)

    def _sums_up(self, own: dict[int, Any], numbers: list[int]) -> bool:
        """Whether each number is the mean or the sum of a run of those right above it."""
        return bool(numbers) and all(self._is_mean_or_sum(_number(own[at]), at) for at in numbers)

    def _is_mean_or_sum(self, value: float | None, at: int) -> bool:
        above = (_number(self.grid.rows[row][at]) for row in reversed(self._data_rows[-_LONGEST_RUN:]))
        total = 0.0
        for count, number in enumerate((one for one in above if one is not None), 1):
            total += number
            summaries = (total, total / count) if count > 1 else ()
            if value is not None and any(math.isclose(value, one, rel_tol=_ROUNDING) for one in summaries):
                return True
        return False


def _number(cell: Any) -> float | None:
    written = split_number(str(cell)) if is_number(cell) else None
    try:
        return float(written[0].replace(",", ".")) if written else None
    except ValueError:
        return None
