"""The slip of the pen that would explain a number far from what was expected."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import Quantity, format_number
from anchorcheck.base.units import UNITS, Unit, in_unit

_NEAR = 1.35  # a guess must come within this factor of a single expected value
_ALIKE = 0.05  # guesses that fit this alike are told apart by which slip is more common
_TYPED_DIGITS = 6
_COMPUTED_DIGITS = 4
# Units that get typed under another's heading. The rarer ones lose to a slipped decimal mark.
_OFTEN_MISTAKEN = ("kgf", "newton", "metre", "kNm", "kgf_cm2")
_SELDOM_MISTAKEN = ("tf", "inch", "psi")


class Guess(NamedTuple):
    meant: float
    slip: str  # unit, decimal or swapped
    unit: Unit | None = None  # the one that the number was really in


class Slip(NamedTuple):
    """A number, and the range in which it was expected."""

    number: float
    low: float
    high: float
    of_series: bool = False  # the number stands for many cells, and nobody swaps digits in them all

    def guess(self, unit: Unit | None) -> Guess | None:
        if not (self.number > 0 and self.high > 0) or self.low <= self.number <= self.high:
            return None
        # Of a range that is open below, the least change wins.
        centre = math.sqrt(self.low * self.high) if self.low > 0 else self.high
        fitting = [one for one in _guesses(self.number, unit) if self.low <= one.meant <= self.high]
        fitting = [one for one in fitting if not (self.of_series and one.slip == "swapped")]
        misses = [abs(math.log(one.meant / centre)) for one in fitting]
        return next((one for one, miss in zip(fitting, misses, strict=True) if miss <= min(misses) + _ALIKE), None)

    def question(self, unit: Unit | None, lang: Lang) -> str:
        """A question in brackets, after a space; or nothing."""
        guess = self.guess(unit)
        if guess is None:
            return ""
        digits = _COMPUTED_DIGITS if self.of_series else _TYPED_DIGITS
        typed = format_number(in_unit(self.number, unit), lang, digits)
        if guess.unit:
            meant = Quantity(guess.meant, unit).say(lang)
        else:
            meant = format_number(in_unit(guess.meant, unit), lang, digits)
        return " " + say(lang, f"credibility.slip_{guess.slip}", typed=typed, meant=meant, unit=guess.unit)


def slip(number: Any, *expected: Any) -> Slip:
    """`expected` is one value, or the least and the greatest. A gap among them leaves nothing to suggest."""
    if not all(isinstance(one, float) for one in (number, *expected)):
        return Slip(0.0, 0.0, 0.0)
    margin = _NEAR if len(expected) == 1 else 1.0
    return Slip(number, min(expected) / margin, max(expected) * margin)


def series_slip(number: Any, *expected: Any) -> Slip:
    return slip(number, *expected)._replace(of_series=True)


def _guesses(number: float, unit: Unit | None) -> Iterator[Guess]:
    """The more common slips first."""
    yield from _other_units(number, unit, _OFTEN_MISTAKEN)
    yield from (Guess(number * 10.0**power, "decimal") for power in (-1, 1, -2, 2, -3, 3))
    typed = format_number(in_unit(number, unit), "en", _TYPED_DIGITS)
    places = [at for at, letter in enumerate(typed) if letter.isdigit()]
    for left, right in pairwise(places):
        letters = list(typed)
        letters[left], letters[right] = letters[right], letters[left]
        if letters[0] != "0" or letters[1] == ".":  # nobody means 016
            yield Guess(float("".join(letters)) * (unit.factor if unit else 1.0), "swapped")
    yield from _other_units(number, unit, _SELDOM_MISTAKEN)


def _other_units(number: float, unit: Unit | None, names: tuple[str, ...]) -> Iterator[Guess]:
    for other in (UNITS[name] for name in names):
        if unit and other.measures == unit.measures:
            yield Guess(in_unit(number, unit) * other.factor, "unit", other)
