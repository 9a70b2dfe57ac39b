"""A column's heading, split into its name and its unit."""

import re
from collections.abc import Callable

from anchorcheck.base.units import Unit, find_unit

Finder = Callable[[str, str | None], Unit | None]

_LONGEST = 300
_FULL_WIDTH = str.maketrans("（）［］，", "()[],")
_MARKED = (
    re.compile(r"(.+?)[ ,]*[(\[{] ?(?:in |в )?([^()\[\]{}]+?) ?[)\]}]"),
    re.compile(r"(.+)[,;] ?(?:in |в )?([^,;]+)"),
    re.compile(r"(.+) (?:in|в|/) (\S+)"),
)
_APPENDED = re.compile(r"(.+)[ _]([^ _]+)")
_DIVIDED = re.compile(r"([^/]+)/(.+)")
_SPOKEN = re.compile(r"\b(?:in|в) ([^\s,.;:()]+)(?= *(?:[,.;:)]|$))")
# With nothing to mark it as a unit, "s", "m", "min" or "cm" is as likely a subscript.
_NEVER_A_SUBSCRIPT = frozenset(("mm", "um", "mm2", "mm3", "daN", "kN", "kgf", "lbf", "MPa", "GPa", "Nm", "percent"))


def split_header(header: str, measures: str | None = None, find: Finder = find_unit) -> tuple[str, Unit | None]:
    """("Нагрузка", kN) from "Нагрузка, кН", "Нагрузка [кН]" and the like. An unknown unit stays in the name.

    Saying what the column `measures` lets less clear spellings through: "Load N", or "кH" in mixed letters.
    """
    text = " ".join(header[:_LONGEST].translate(_FULL_WIDTH).split()).rstrip(":")
    for pattern in _MARKED:
        if (match := pattern.fullmatch(text)) and (unit := _unit(match[2], measures, find)):
            return match[1].strip(" ,"), unit
    for pattern in (_APPENDED, _DIVIDED):
        if (match := pattern.fullmatch(text)) and (unit := _unit(match[2], measures, find)):
            is_ratio = pattern is _DIVIDED and re.search(r"[ ,_]", match[1]) and find_unit(_last_word(match[1]))
            if not is_ratio and (unit.name in _NEVER_A_SUBSCRIPT or unit.measures == measures):
                return match[1].strip(" ,"), unit
    return text, None


def bare_unit(cell: object, measures: str | None = None, find: Finder = find_unit) -> Unit | None:
    """The unit in a cell of a row of units: "kN", "(kN)" or "[кН]"."""
    return _unit(cell.strip().strip("()[]{}"), measures, find) if isinstance(cell, str) else None


def units_spoken_of(cell: object) -> list[Unit]:
    """Those of a sentence such as "Нагрузки указаны в кгс". A lone small letter is too likely a word of its own."""
    words = _SPOKEN.findall(cell[:_LONGEST]) if isinstance(cell, str) else []
    return [unit for word in words if (len(word) > 1 or word.isupper()) and (unit := find_unit(word))]


def _unit(spelling: str, measures: str | None, find: Finder) -> Unit | None:
    """Russian code pages have no ² or ³, so a table saved in one has "мм?"; what it measures tells the power."""
    if "?" not in spelling:
        return find(spelling, measures)
    units = (find_unit(spelling.replace("?", power), measures) for power in "23")
    return next((unit for unit in units if unit and unit.measures == measures), None)


def _last_word(text: str) -> str:
    return re.split(r"[ ,_]", text.strip())[-1]
