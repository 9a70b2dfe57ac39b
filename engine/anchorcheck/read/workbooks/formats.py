"""What the workbook formats share."""

import re

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits

_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


def is_percent_format(code: str) -> bool:
    """Whether a number format multiplies by 100. A percent sign in quotes only decorates."""
    return "%" in _LITERAL.sub("", code)


def check_sheet_count(count: int, file: str) -> None:
    if count > limits.SHEETS:
        raise refusal(Origin(file), "read.too_many_sheets", limit=limits.SHEETS)
