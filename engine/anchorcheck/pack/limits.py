"""The limits that a check sets, read from its own formula, so that nobody has to state them again."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from anchorcheck.base.numbers import compare
from anchorcheck.formula.operators import MIRRORED, ORDERS
from anchorcheck.formula.terms import Term


class Limit(NamedTuple):
    """`measured` `sign` `bound`."""

    measured: Term
    sign: str
    bound: Term

    @property
    def is_lower(self) -> bool:
        return self.sign in (">", "≥")

    def admits(self, value: float, bound: float) -> bool:
        return compare(value, bound) in ORDERS[self.sign]


def stated_limits(term: Term, is_measured: Callable[[Term], bool]) -> Iterator[Limit]:
    """Of a comparison, or of several that `and` joins."""
    if term.op == "and":
        for part in term.args:
            yield from stated_limits(part, is_measured)
    elif term.op == "compare":
        for sign, (left, right) in zip(term.data, pairwise(term.args), strict=True):
            if is_measured(left) != is_measured(right):
                yield Limit(left, sign, right) if is_measured(left) else Limit(right, MIRRORED[sign], left)
