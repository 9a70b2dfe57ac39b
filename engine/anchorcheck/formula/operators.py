"""What each operator means for any operands, gaps included. The code of a formula calls these off its quick paths."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.numbers import compare
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Withheld, applicable, gap_among
from anchorcheck.formula.terms import Term

UNDEFINED = Withheld(Message("result.undefined"))
ORDERS = {"=": (0,), "≠": (-1, 1), "<": (-1,), "≤": (-1, 0), ">": (1,), "≥": (0, 1)}
MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤", "=": "=", "≠": "≠"}  # with the two sides exchanged


class Comparison(NamedTuple):
    """Two numbers that a requirement set against each other."""

    left: Term
    symbol: str
    right: Term
    left_value: float
    right_value: float
    held: bool


def arithmetic(calculate: Callable[[Any, Any], float], left: Any, right: Any) -> Any:
    if type(left) in GAPS or type(right) in GAPS:
        return NOT_APPLICABLE if left is NOT_APPLICABLE else gap_among((left, right))
    try:
        result = calculate(left, right)
    except (ArithmeticError, ValueError):
        return UNDEFINED
    return result if math.isfinite(result) else UNDEFINED


def joined(left: Any, right: Any) -> Any:
    gap = gap_among((left, right))
    return left + right if gap is None else gap


def compared(term: Term, values: Sequence[Any], report: list[Comparison] | None) -> Any:
    if len(values) == 2 and not GAPS.isdisjoint(map(type, values)):
        return NOT_APPLICABLE if values[0] is NOT_APPLICABLE else gap_among(values)
    all_held, complete = True, True
    for at, symbol in enumerate(term.data):
        left, right = values[at], values[at + 1]
        if type(left) in GAPS or type(right) in GAPS:
            complete = False
            continue
        held = _order(left, right) in ORDERS[symbol]
        all_held &= held
        if report is not None:
            report.append(Comparison(term.args[at], symbol, term.args[at + 1], left, right, held))
    return all_held if complete or not all_held else gap_among(values)


def _order(left: Any, right: Any) -> int:
    if isinstance(left, float):
        return compare(left, right)
    return 0 if left == right else -1 if hasattr(left, "toordinal") and left < right else 1


def among(wanted: Any, listed: Any, negated: bool) -> Any:
    if type(wanted) in GAPS or type(listed) in GAPS:
        return gap_among((wanted, listed))
    if isinstance(wanted, float):
        found = any(isinstance(one, float) and compare(wanted, one) == 0 for one in listed)
    else:
        found = wanted in listed
    gap = None if found else gap_among(applicable(listed))
    return found != negated if gap is None else gap


def undecided(deciding: bool, values: Sequence[Any]) -> Any:
    """An `and` with no false operand, or an `or` with no true one, which passes over what is not applicable."""
    gap = gap_among(applicable(values) if deciding else values)
    return not deciding if gap is None else gap


def called(calculate: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return calculate(*arguments)
    except (ArithmeticError, ValueError):
        return UNDEFINED


def looked_up(method: Callable[[Sequence[Any], str], Any], keys: Sequence[Any], column: str) -> Any:
    gap = gap_among(keys)
    return method(keys, column) if gap is None else gap
