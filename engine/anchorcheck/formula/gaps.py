"""What a formula gives in place of a value. None of these ever becomes zero, false or a pass."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from anchorcheck.base.language import Wording

Wait = tuple[Any, str | None]  # a subject, and its absent fact; None where the subject's results are awaited


class Gap:
    __slots__ = ()

    def __bool__(self) -> bool:
        raise TypeError("a gap is neither true nor false")


class NotApplicable(Gap):
    __slots__ = ()


class Unknown(Gap):
    __slots__ = ("waits",)

    def __init__(self, waits: Iterable[Wait]) -> None:
        self.waits = frozenset(waits)


class Withheld(Gap):
    """No value may be given: a rule refuses to rate it (`clause` is set), or it is mathematically undefined."""

    __slots__ = ("clause", "reason")

    def __init__(self, reason: Wording, clause: str | None = None) -> None:
        self.reason = reason
        self.clause = clause


NOT_APPLICABLE = NotApplicable()
GAPS = frozenset((NotApplicable, Unknown, Withheld))  # for hot loops: `isinstance` is slow where it says no
_WAITS = attrgetter("waits")


def gap_among(values: Iterable[Any]) -> Gap | None:
    """The gap that a result needing all of `values` inherits, if any.

    Not applicable and withheld come before unknown, because supplying more facts would not cure them.
    """
    gaps: list[Gap] = []
    for value in values:  # a hot loop; before Python 3.12 a comprehension costs a call
        if type(value) in GAPS:
            if type(value) is NotApplicable:
                return value
            gaps.append(value)
    if len(gaps) <= 1:
        return gaps[0] if gaps else None
    for gap in gaps:
        if type(gap) is Withheld:
            return gap
    return Unknown(frozenset().union(*map(_WAITS, gaps)))


def applicable(values: Iterable[Any]) -> list[Any]:
    return [value for value in values if value is not NOT_APPLICABLE]
