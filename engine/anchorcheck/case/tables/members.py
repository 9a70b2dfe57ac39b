"""The lines of a group as its members: numbered, with no measurement counted twice and no mean among them."""

import math
from decimal import Decimal
from itertools import pairwise, takewhile

from anchorcheck.base.problems import BadValueError
from anchorcheck.case.model import Given
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.lines import Line
from anchorcheck.case.tables.names import Target
from anchorcheck.case.tables.values import meaning
from anchorcheck.pack.model import Kind
from anchorcheck.read.scalars import Written, parse_number, shown, split_number
from anchorcheck.read.tree import Fields

_FEWEST_AVERAGED = 3
_SUMMARY_ROWS = 4  # a mean may be followed by a deviation and the like


def member(ledger: Ledger, kind: Kind, line: Line, cells: dict[Target, Given]) -> Entry:
    entry = Entry(kind, Fields(line.origin), line.number, line.planned, marks=line.marks)
    for target, given in cells.items():
        if target in line.copies and _is_measurement(target):
            ledger.report(line.origin, "case.merged_measurement", key=target.label, first=given.origin)
        entry.put(ledger, target, given)
    return entry


def _is_measurement(target: Target) -> bool:
    return bool(target.fact and target.fact.declared.measured) and target.holds in ("number", "curve")


def in_order(ledger: Ledger, members: list[Entry], rows: int) -> list[Entry]:
    """By their numbers, where they have them: sorting a sheet, or leaving a row blank, must not renumber them.

    `rows` counts the rows of the group, blank ones too.
    """
    seen: dict[object, Given] = {}
    for entry in members:
        if entry.number and (first := seen.setdefault(meaning(None, entry.number.value), entry.number)) != entry.number:
            ledger.report(entry.number.origin, "case.repeated_number", number=shown(first.value), first=first.origin)
    texts = [str(entry.number.value) for entry in members if entry.number]
    if not all(text.isascii() and text.isdecimal() and len(text) < 10 for text in texts):
        return members
    ordered = members
    if len(texts) == len(members):
        ordered = [entry for _, entry in sorted(zip(map(int, texts), members, strict=True), key=lambda pair: pair[0])]
    # Only a count that starts with the group is kept: numbers that run through a whole table say nothing of gaps.
    numbers = [int(entry.number.value) for entry in takewhile(lambda entry: entry.number, ordered) if entry.number]
    if (
        numbers
        and numbers == sorted(numbers)
        and numbers[0] > 0
        and numbers[-1] <= rows * (2 if numbers[0] == 1 else 1)
    ):
        for entry, (previous, number) in zip(ordered, pairwise([0, *numbers]), strict=False):
            entry.fields.blanks_before = max(0, number - previous - 1)
        if len(numbers) == len(ordered):
            ordered[-1].fields.blanks_after = max(0, rows - numbers[-1])
    return ordered


def refuse_unlabelled_summary(ledger: Ledger, lines: list[Line], kind: Kind) -> None:
    """Text files and xls keep no formulas, so a bare mean or total can be told only by its value and its looks."""
    for position in range(max(_FEWEST_AVERAGED, len(lines) - _SUMMARY_ROWS), len(lines)):
        line, earlier = lines[position], lines[:position]
        if line.number:
            continue
        always = set.intersection(*({target for target in one.cells if not target.is_numeric} for one in earlier))
        apart = line.after_gap and not any(one.after_gap for one in earlier[1:])
        apart = apart or bool(always - line.cells.keys()) or all(one.number for one in earlier)
        for target, given in line.cells.items():
            above = [one.cells[target].value for one in earlier if target in one.cells]
            if target.kind == kind.name and _sums_up(given.value, above, apart, target):
                ledger.report(given.origin, "case.looks_like_summary", value=shown(given.value))
                return


def _sums_up(cell: object, above: list[Written], apart: bool, target: Target) -> bool:
    if not isinstance(cell, Written) or len(above) < _FEWEST_AVERAGED:
        return False
    try:
        value, *values = (parse_number(one, target.unit) for one in (cell, *above))
    except BadValueError:
        return False
    decimals, usual = _decimals(cell), max(map(_decimals, above))
    if len(set(values)) == 1 or not (apart or decimals > usual):
        return False
    unit = cell.unit or target.unit
    rounding = 0.5001 * 10.0 ** -max(decimals, usual) * (unit.factor if unit else 1.0)
    total = sum(values)
    return any(math.isclose(value, summary, abs_tol=rounding) for summary in (total / len(values), total))


def _decimals(written: Written) -> int:
    number = split_number(str(written.cell))
    try:
        return min(12, max(0, -int(Decimal(number[0].replace(",", ".")).as_tuple().exponent))) if number else 0
    except ArithmeticError:
        return 0
