"""Rows that sum up the rows above them: a mean, a total, a deviation."""

import re

_PLAINLY = (
    r"mean|average|avg|total|subtotal|sum|median|std ?(?:dev(?:iation)?)?|stdev|st ?dev|(?:standard )?deviation"
    r"|coeff?(?:icient)? (?:of )?var(?:iation)?|среднее|ср знач\w*|сред|средн|итого?|всего|сумма|медиана|ско"
    r"|средн\w+ (?:знач|арифм|квадр|нагруз|усил)\w*|среднеквадр\w+|(?:станд\w* |ст )?откл\w*|коэф\w* вар\w*"
)
_TAIL = r"(?: (?:values?|load|отклонение|знач\w*|арифм\w*|(?:of|for|по|для) [\w ]{1,30}))*(?: (?:kn|кн|mm|мм))?"
_PLAIN_LABEL = re.compile(rf"(?:{_PLAINLY}){_TAIL}")
_LIKELY_LABEL = re.compile(
    rf"(?:{_PLAINLY}|средн\w+|ср|min|max|minimum|maximum"
    r"|мин|макс|миним\w+|максим\w+|sd|cv|cov|σ|ν|размах"
    r"|\w ?ср|нормативн\w+|характеристич\w+|characteristic)(?: \w+){0,3}"
)
_WORDS = re.compile(r"[^\W_]+")
_ELSEWHERE = re.compile(r"![$A-Z0-9:]+|\[\$?[^.\[\]]+\.[^\]]*\]")  # references to other sheets
_CELLS = re.compile(r"(?<![\w$])\$?([A-Z]{1,3})\$?([0-9]{1,7})(?::\.?\$?[A-Z]{1,3}\$?([0-9]{1,7}))?(?![\w(])")
_LONGEST = 80


def is_summary_label(cell: object, leading: bool) -> bool:
    """A `leading` label, left of the row's numbers, may be as short as "max" or "σ"."""
    if not isinstance(cell, str) or len(cell) > _LONGEST:
        return False
    words = " ".join(_WORDS.findall(cell.casefold()))
    return bool((_LIKELY_LABEL if leading else _PLAIN_LABEL).fullmatch(words))


def sums_up(formula: str, row: int, letters: str) -> bool:
    """Whether the formula in a cell draws on several cells above it in its own column. Rows count from 0."""
    above = set()
    for column, first, last in _CELLS.findall(_ELSEWHERE.sub("", formula[:2000])):
        if column == letters:
            above |= {int(end) for end in (first, last) if end and int(end) <= row}
    return len(above) > 1
