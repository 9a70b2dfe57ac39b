"""Numbers, yes or no, and dates, as people write them. What could mean two things is refused."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import UNITS, Unit, find_unit

_TYPOGRAPHY = str.maketrans("\u00a0\u202f\u2009\u2007\t−–‑’", "     ---'", "\u200b\ufeff\u200e\u200f")
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,30})?")
_NUMBER = re.compile(r"([-+]?) ?([.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*+)([eEеЕ][-+]?[0-9]+)? *(.*)", re.DOTALL)
_UNGROUPED = re.compile(r"([0-9]*)(?:([.,])([0-9]*))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]*))?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_FRACTION = re.compile(r"(-?)(?:([0-9]{1,4})[- ])?([0-9]{1,2})/(2|4|8|16|32|64)(?![0-9]) *(.*)")
_FRACTION_SIGNS = str.maketrans(
    {"⁄": "/"} | {sign: f" {unicodedata.normalize('NFKC', sign)}".replace("⁄", "/") for sign in "½¼¾⅛⅜⅝⅞"}
)
_TIME = r"(?:[T ,]+\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:?\d\d)?)?"
_YEAR_FIRST = rf"(\d{{4}})([-./])(\d\d?)\2(\d\d?){_TIME}"
_YEAR_LAST = rf"(\d\d?)([-./])(\d\d?)\2(\d{{4}}|\d\d)(?: ?г\.?| года)?{_TIME}"
_MONTH_NAMED = r"[«\"]?(\d\d?)[»\"]?[- .]*([^\W\d]{3,9})[- .,]*(\d{4})(?: ?г\.?| года)?"
_MONTH_FIRST = r"([A-Za-z]{3,9})\.? (\d\d?),? (\d{4})"
_MONTHS = (
    *("jan янв", "feb фев", "mar мар", "apr апр", "may мая май", "jun июн"),
    *("jul июл", "aug авг", "sep сен", "oct окт", "nov ноя", "dec дек"),
)
_TRUTH = {
    **{fold(word): True for word in ("true", "yes", "on", "1", "+", "да", "д", "истина", "есть")},
    **{fold(word): False for word in ("false", "no", "off", "0", "нет", "ложь")},
}
_DASH = re.compile(r"[-−–—]+|n/a|н/д", re.IGNORECASE)
_LONGEST = 200
# A spreadsheet's date that has lost its format is a count of days; these are the years 2000 to 2049.
_SERIAL_EPOCH = datetime.date(1899, 12, 30)
_SERIAL_DAYS = range(36526, 54789)


@dataclass(frozen=True, slots=True)
class BadCell:
    """A cell that holds no value to use: a spreadsheet error such as #DIV/0!, or a formula never calculated."""

    error: str = ""

    def refusal(self) -> BadValueError:
        return BadValueError("read.error_cell", error=self.error) if self.error else BadValueError("read.no_result")

    def __str__(self) -> str:
        return self.error or "=?"


@dataclass(frozen=True, slots=True)
class Written:
    """A table's cell, with the unit that its heading gives and the decimal mark that its table shows."""

    cell: object
    unit: Unit | None
    decimal: str | None

    def __str__(self) -> str:
        return shown(self.cell)


def parse_number(raw: object, unit: Unit | None, decimal: str | None = None) -> float:
    """The number in engine units. A bare one is in `unit`; `decimal` is the mark that its file uses."""
    if type(raw) is float:
        number = raw
    elif isinstance(raw, str):
        number, unit = (float(raw), unit) if decimal != "," and _PLAIN.fullmatch(raw) else _written(raw, unit, decimal)
    elif isinstance(raw, Written):
        return parse_number(raw.cell, raw.unit or unit, raw.decimal)
    elif isinstance(raw, datetime.date | datetime.time | datetime.timedelta):
        raise BadValueError("read.date_for_number", value=shown(raw))
    elif hasattr(raw, "__float__") and not isinstance(raw, bool):
        try:
            number = float(raw)
        except (OverflowError, TypeError, ValueError):
            raise BadValueError("read.not_finite") from None
    else:
        raise _not_a("read.not_a_number", raw)
    number *= unit.factor if unit else 1.0
    if not math.isfinite(number):
        raise BadValueError("read.not_finite")
    return number


def split_number(text: str) -> tuple[str, Unit | None] | None:
    """The number as written and its unit, if that is all there is in the text."""
    if "/" in text and (inches := _inch_fraction(_tidy(text), None)) is not None:
        return str(inches), UNITS["inch"]
    match = _NUMBER.fullmatch(_tidy(text)) if len(text) <= _LONGEST else None
    if not match or not (_UNGROUPED.fullmatch(match[2]) or _GROUPED.fullmatch(match[2])):
        return None
    unit = find_unit(match[4]) if match[4] else None
    return None if match[4] and not unit else (match[1] + match[2] + (match[3] or ""), unit)


def decimal_mark(texts: Iterable[object]) -> str | None:
    """The mark that the numbers among `texts` show beyond doubt; None if they show both or neither."""
    marks: set[str] = set()
    for text in texts:
        if not isinstance(text, str) or not (("," in text and "," not in marks) or ("." in text and "." not in marks)):
            continue
        match = _NUMBER.fullmatch(_tidy(text)) if split_number(text) else None
        if match and (match[3] or not _EITHER_WAY.fullmatch(match[2])):
            if ungrouped := _UNGROUPED.fullmatch(match[2]):
                marks.update(ungrouped[2] if ungrouped[3] else "")
            elif grouped := _GROUPED.fullmatch(match[2]):
                marks.update(grouped[3] or "")
            if len(marks) > 1:
                return None
    return marks.pop() if marks else None


def comma_if_shown(texts: Iterable[object]) -> str | None:
    """The mark of numbers typed by hand. Points do not prove that `1,234` is a thousand: people mix the two marks."""
    return "," if decimal_mark(texts) == "," else None


def _written(raw: str, unit: Unit | None, decimal: str | None) -> tuple[float, Unit | None]:
    text = _tidy(raw)
    if (inches := _inch_fraction(text, unit)) is not None:
        return inches, _written_unit(text, "in", unit)
    match = _NUMBER.fullmatch(text) if len(text) <= _LONGEST else None
    if not match:
        raise _not_a("read.not_a_number", raw)
    sign, digits, exponent, suffix = match.groups("")
    ungrouped, grouped = _UNGROUPED.fullmatch(digits), _GROUPED.fullmatch(digits)
    if ungrouped and grouped and not exponent:  # 1,234 or 1.234
        mark = ungrouped[2]
        if (mark == "," and decimal is None) or (mark == "." and decimal == ","):
            raise BadValueError("read.ambiguous_number", value=text, digits=digits, whole=digits.replace(mark, ""))
        if mark == "," and decimal == ".":
            ungrouped = None
    if ungrouped:
        whole, fraction = ungrouped[1], ungrouped[3]
    elif grouped:
        whole, fraction = grouped[1].replace(grouped[2], ""), grouped[4]
    else:
        raise _not_a("read.not_a_number", raw)
    number = float(f"{sign}{whole or 0}.{fraction or 0}e{exponent[1:] or 0}")
    return number, _written_unit(text, suffix, unit) if suffix else unit


def _inch_fraction(text: str, unit: Unit | None) -> float | None:
    """`3/8 in`, `2-1/2"`. In any other unit a slash may part a date or two values, and `11/2` may mean 1 1/2."""
    match = _FRACTION.fullmatch(" ".join(text.translate(_FRACTION_SIGNS).split()))
    if not match:
        return None
    sign, whole, above, below, suffix = match.groups("")
    in_inches = suffix in ('"', "″") or (find_unit(suffix) if suffix else unit) is UNITS["inch"]
    if not in_inches or int(above) >= int(below):
        return None
    return (int(whole or 0) + int(above) / int(below)) * (-1 if sign else 1)


def _written_unit(text: str, suffix: str, wanted: Unit | None) -> Unit:
    unit = find_unit(suffix, wanted.measures if wanted else None)
    if unit is None and not suffix[0].isalpha():
        raise _not_a("read.not_a_number", text)
    if wanted is None:
        if unit is UNITS["percent"]:
            return unit
        raise BadValueError("read.no_unit_wanted", value=text)
    if unit is None or unit.measures != wanted.measures:
        fitting = [other for other in UNITS.values() if other.measures == wanted.measures]
        raise BadValueError("read.wrong_unit", value=text, unit=suffix, units=fitting)
    return unit


def parse_boolean(raw: object) -> bool:
    if isinstance(raw, int | float) and raw in (0, 1):
        return bool(raw)
    if isinstance(raw, str) and (truth := _TRUTH.get(fold(raw).rstrip("."))) is not None:
        return truth
    raise _not_a("read.not_yes_or_no", raw)


def is_dash(raw: object) -> bool:
    return isinstance(raw, str) and bool(_DASH.fullmatch(raw))


def says_no(raw: object) -> bool:
    try:
        return is_dash(raw) or not parse_boolean(raw)
    except BadValueError:
        return False


def parse_date(raw: object) -> datetime.date:
    if isinstance(raw, datetime.date):
        return raw.date() if isinstance(raw, datetime.datetime) else raw
    if (day := re.fullmatch(r"([0-9]{5})(?:\.0)?", shown(raw).strip())) and int(day[1]) in _SERIAL_DAYS:
        return _SERIAL_EPOCH + datetime.timedelta(int(day[1]))
    parts = _date_parts(_tidy(raw)) if isinstance(raw, str) else None
    try:
        if parts:
            return datetime.date(*parts)
    except ValueError:
        pass
    raise _not_a("read.not_a_date", raw)


def _date_parts(text: str) -> tuple[int, int, int] | None:
    if match := re.fullmatch(_YEAR_FIRST, text):
        return int(match[1]), int(match[3]), int(match[4])
    if match := re.fullmatch(_MONTH_NAMED, text):
        return int(match[3]), _month(match[2]), int(match[1])
    if match := re.fullmatch(_MONTH_FIRST, text):
        return int(match[3]), _month(match[1]), int(match[2])
    if not (match := re.fullmatch(_YEAR_LAST, text)):
        return None
    day, month, year = int(match[1]), int(match[3]), int(match[4])
    if match[2] != ".":  # only with points is the day sure to come first
        if len(match[4]) == 2 or (day != month and max(day, month) <= 12):
            raise BadValueError("read.ambiguous_date", value=text)
        day, month = max(day, month), min(day, month)
    if len(match[4]) == 2:
        year += 2000 if year < 69 else 1900
    return year, month, day


def _month(name: str) -> int:
    return next((number for number, stems in enumerate(_MONTHS, 1) if name[:3].lower() in stems.split()), 0)


def shown(raw: object) -> str:
    """A raw value as a message quotes it."""
    text = "…" if isinstance(raw, dict | list) else "" if raw is None else str(raw).removesuffix(" 00:00:00")
    return text if len(text) <= 60 else f"{text[:57]}…"


def _tidy(text: str) -> str:
    return text.translate(_TYPOGRAPHY).strip()


def _not_a(key: str, raw: object) -> BadValueError:
    return raw.refusal() if isinstance(raw, BadCell) else BadValueError(key, value=shown(raw))
