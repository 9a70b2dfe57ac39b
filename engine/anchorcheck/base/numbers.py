"""The one comparison of numbers, and how numbers are printed."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.base.units import UNITS, Unit, in_unit

TOLERANCE = 1e-9
DIGITS = 4
PASSPORT_DIGITS = 3
_MOST_DIGITS = 12


def compare(left: float, right: float) -> int:
    """-1, 0 or 1. A relative difference under the tolerance is none, so a value on a limit meets it."""
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return 0
    return -1 if left < right else 1


@lru_cache(maxsize=4096)
def format_number(number: float, lang: Lang, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, less trailing zeros; whole digits are never dropped."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number) if number == 0 else number:g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "ru" else text


def format_money(amount: float, lang: Lang) -> str:
    text = f"{amount:,.2f}".removesuffix(".00").replace(",", " ")
    return text.replace(".", ",") if lang == "ru" else text


def digits_to_tell_apart(numbers: Sequence[float]) -> int:
    """Enough digits that no two different neighbours print alike: a display never reads 0.95 < 0.95."""
    digits = DIGITS
    for left, right in pairwise(numbers):
        while (
            digits < _MOST_DIGITS
            and compare(left, right)
            and format_number(left, "en", digits) == format_number(right, "en", digits)
        ):
            digits += 1
    return digits


class Quantity(NamedTuple):
    """An engine number with the unit to show it in."""

    number: float
    unit: Unit | None = None
    digits: int = DIGITS

    def say(self, lang: Lang) -> str:
        return quantity_words(self.number, self.unit, self.digits, lang)


@lru_cache(maxsize=8192)  # the same limits and inputs recur in finding after finding
def quantity_words(number: float, unit: Unit | None, digits: int, lang: Lang) -> str:
    text = format_number(in_unit(number, unit), lang, digits)
    return f"{text} {unit.say(lang)}" if unit else text


def percent(share: float, digits: int = 2) -> Quantity:
    return Quantity(share, UNITS["percent"], digits)


def round_to_safe_side(number: float, safe: str | None, digits: int) -> float:
    """To `digits` significant digits: down where `lower` is safe, up where `higher` is. Whole digits are kept."""
    if number == 0:
        return 0.0
    scale = 10.0 ** max(0, digits - 1 - math.floor(math.log10(abs(number))))
    scaled = number * scale
    if safe not in ("lower", "higher") or compare(scaled, round(scaled)) == 0:
        return round(scaled) / scale
    return (math.floor(scaled) if safe == "lower" else math.ceil(scaled)) / scale
