"""What a row of an export is: a point, a heading, a summary or damage."""

import re
from collections.abc import Sequence
from typing import Any

from anchorcheck.read import limits
from anchorcheck.read.curves.columns import LOAD, unit_in
from anchorcheck.read.delimited import starts_as_number
from anchorcheck.read.headers import split_header
from anchorcheck.read.scalars import split_number

Row = Sequence[Any]

SUMMARY = re.compile(
    r"\t *(?:f?max|min|mean|average|avg|total|sum|peak|std|median|mittel|gesamt|макс|мин|сред|итог|всего|сумм)",
    re.IGNORECASE,
)
LETTER = re.compile(r"[^\W\d_eE]")
LOST_VALUE = re.compile(r"\s*(?:nan|inf\b|err|over|null|n/a|ошиб|#\S+[!?]|#n/a|#н/д)", re.IGNORECASE)


def is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_number(cell: object) -> bool:
    """Whether the cell is meant as a value. Its reading comes later, and refuses a date or a misprint by name."""
    return bool(starts_as_number(cell)) if isinstance(cell, str) else cell is not None


def is_label(cell: object) -> bool:
    return isinstance(cell, str) and cell.lstrip("#* ")[:1].isalpha()


def is_lost(cell: object) -> bool:
    return isinstance(cell, str) and bool(LOST_VALUE.match(cell))


def is_summary(row: Row) -> bool:
    return bool(SUMMARY.search("\t" + "\t".join(cell for cell in row if isinstance(cell, str))))


def is_numeric(row: Row, numbers: int) -> bool:
    """Whether the row belongs to a table of numbers, if only as a damaged one."""
    if is_summary(row) or could_be_heading(row, numbers):
        return False
    return numbers > 1 or (len(row) > 1 and not is_label(row[0]) and not is_empty(row[0]))


def could_be_heading(row: Row, numbers: int) -> bool:
    """A channel may be called "1 Force". One called by a bare number must stand among channels with units."""
    if not numbers or all(is_empty(cell) or (isinstance(cell, str) and _is_wordy(cell)) for cell in row):
        return True
    return may_name_channels(row) and sum(bool(split_header(cell)[1]) for cell in _wordy_cells(row)) > 1


def may_name_channels(row: Row) -> bool:
    words = _wordy_cells(row)
    whole = all(str(cell).strip().isdecimal() for cell in row if not is_empty(cell) and cell not in words)
    return whole and any(LOAD.names.search(word) for word in words)


def _wordy_cells(row: Row) -> list[str]:
    return [cell for cell in row[: limits.COLUMNS] if isinstance(cell, str) and cell.strip() and _is_wordy(cell)]


def texts(row: Row) -> list[str]:
    return ["" if cell is None else str(cell).strip() for cell in row[: limits.COLUMNS]]


def _is_wordy(cell: str) -> bool:
    return bool(LETTER.search(cell) or not starts_as_number(cell)) and not split_number(cell)


def rejoined(cells: list[str], width: int) -> list[str]:
    """Puts "Load, kN" together again where the delimiter cut it."""
    joined: list[str] = []
    for cell in cells:
        if joined and unit_in(cell, LOAD.measures) and not unit_in(joined[-1]) and "," not in joined[-1]:
            joined[-1] += f", {cell}"
        else:
            joined.append(cell)
    return joined if len(cells) > width == len(joined) else cells
