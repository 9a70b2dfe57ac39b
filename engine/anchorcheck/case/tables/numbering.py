"""Words in the column of row numbers: a summary that no list of labels knows, a subheading, a signature."""

import re
from collections.abc import Iterator

from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.lines import Line
from anchorcheck.read.scalars import Written, shown

_NUMBER = re.compile(r"(?:№ ?)?\d+(?:[-./]\d+)*\W?[^\W\d]?\W*(?:\(.*\))?")  # 3, 3., 1-3, 3а, 3*, 3 (retest)
_MARK = re.compile(r"[^%=]*\d[^%=]{0,2}")  # A1-3, No. 3
_LONGEST = 80


def numbered_lines(ledger: Ledger, lines: list[Line]) -> Iterator[Line]:
    """A row that is not labelled the way most are must not pass for one of them."""
    labels = [_label(line) for line in lines if line.number]
    usual = next(
        (form for form in (_NUMBER, _MARK) if 2 * sum(map(bool, map(form.fullmatch, labels))) >= len(labels)), None
    )
    if labels and _NUMBER.fullmatch(labels[0]):  # a short series may have more summaries than results
        usual = _NUMBER
    subheading, started = None, False
    for line in lines:
        if line.number and usual and not usual.fullmatch(_label(line)):
            if _holds_data(line):
                ledger.report(line.number.origin, "case.not_a_row_number", text=shown(line.number.value))
                continue
            ledger.unread.lines.append((line.origin, [line.number.value]))
            if started:
                subheading = line.number
            continue
        if line.cells:
            if subheading and not _says_where_it_belongs(line):
                ledger.report(subheading.origin, "case.subheading", text=shown(subheading.value))
            subheading, started = None, True
        yield line


def _label(line: Line) -> str:
    return str(line.number.value)[:_LONGEST] if line.number else ""


def _holds_data(line: Line) -> bool:
    """A name signed under a column of numbers is not data."""
    values = (given.value for target, given in line.cells.items() if target not in line.copies)
    return any(not isinstance(value, Written) or re.search(r"\d", str(value.cell)) for value in values)


def _says_where_it_belongs(line: Line) -> bool:
    own = line.cells.keys() - line.copies
    return any(target.name == "id" or (target.fact and target.fact.declared.required) for target in own)
