"""What a formula gives in place of a value. None of these ever becomes zero, false or a pass."""

from collections.abc import Iterable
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


def gap_among(values: Iterable[Any]) -> Gap | None:
    """The gap that a result needing all of `values` inherits, if any.

    Not applicable and withheld come before unknown, because supplying more facts would not cure them.
    """
    gaps = []
    for value in values:  # the engine's hottest loop; before Python 3.12 a comprehension costs a call
        if isinstance(value, Gap):
            gaps.append(value)
    if len(gaps) <= 1:
        return gaps[0] if gaps else None
    if NOT_APPLICABLE in gaps:
        return NOT_APPLICABLE
    for gap in gaps:
        if isinstance(gap, Withheld):
            return gap
    return Unknown(frozenset().union(*(gap.waits for gap in gaps if isinstance(gap, Unknown))))


def applicable(values: Iterable[Any]) -> list[Any]:
    return [value for value in values if value is not NOT_APPLICABLE]
