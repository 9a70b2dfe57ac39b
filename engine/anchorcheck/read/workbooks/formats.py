"""What the workbook formats share."""

import re
from typing import NamedTuple

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.machine_units import channel_unit

_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_DIGITS = re.compile(r"[0#?](,*)(?!.*[0#?])")
_SHOWN_NUMBER = re.compile(r"[^0-9]{,5}?([-−]?[0-9][0-9\s.,']*(?:[eE][-+]?[0-9]+)?)\s*(.*)")
_MEASURES = frozenset(("force", "length", "area", "volume", "stress", "moment"))


class ShownUnit(NamedTuple):
    """A unit that only the format of a cell gives, as where 0.12 is shown as 12 %, or 2.36 as 2.36 tf."""

    spelling: str
    scale: float = 1.0

    def on(self, number: float) -> str:
        """The cell as its reader sees it, with all its digits."""
        text = f"{number * self.scale:.14g}"
        three_decimals = text[-4:-3] == "." and "e" not in text  # would look like thousands
        return f"{text}{'0' * three_decimals} {self.spelling}"


PERCENT = ShownUnit("%", 100)


def unit_of_format(code: str) -> ShownUnit | None:
    """A percent sign in quotes only decorates. Each comma after the digits divides by a thousand."""
    masked = _LITERAL.sub(lambda literal: " " * len(literal[0]), code)
    if "%" in masked:
        return PERCENT
    end = len(masked.partition(";")[0])
    digits = _DIGITS.search(masked[:end]) or re.search("General()", masked[:end], re.IGNORECASE)
    if digits is None:
        return None
    words = re.sub(r'[_*].|\[\$|-[0-9A-F]+\]|["\\\]]', "", code[digits.end() : end]).strip()
    return ShownUnit(words, 1e-3 ** len(digits[1])) if _is_unit(words) else None


def unit_in_text(shown: str, number: float) -> ShownUnit | None:
    """The same where a file keeps the text that is shown rather than the format."""
    match = _SHOWN_NUMBER.fullmatch(shown) if not shown[-2:].isdecimal() else None
    if match is None or not _is_unit(match[2]):
        return None
    # A format may show thousands, which only the number shown can tell.
    digits = match[1].strip()
    readings = (re.sub(f"[^0-9eE+{mark}-]", "", digits).replace(",", ".") for mark in ".,")
    sizes = [abs(float(text)) for text in readings if text.count(".") < 2]
    fits = (scale for scale in (1, 1e-3, 1e-6) for size in sizes if abs(size - abs(number) * scale) <= 0.5 + size / 20)
    return ShownUnit(match[2], next(fits, 1))


def _is_unit(words: str) -> bool:
    unit = channel_unit(words, "force") if words and not words.endswith(".") else None
    return unit is not None and unit.measures in _MEASURES


def check_sheet_count(count: int, file: str) -> None:
    if count > limits.SHEETS:
        raise refusal(Origin(file), "read.too_many_sheets", limit=limits.SHEETS)
