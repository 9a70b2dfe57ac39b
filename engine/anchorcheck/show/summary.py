"""The summary of many cases, a row for each: as a text table and as a workbook."""

import io
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from anchorcheck.base.language import Lang, say
from anchorcheck.show.layout import page, paragraph

UNUSABLE, SKIPPED = "unusable", "skipped"
_COUNTED = ("failed", "undecided", "limited")
_LONGEST_CELL = 32000


class SummaryRow(NamedTuple):
    case: str
    outcome: str  # a verdict, UNUSABLE or SKIPPED
    verdict: str  # in words, with what qualifies it
    heading: str = ""
    counts: tuple[int, ...] = ()
    cause: str = ""
    accepted: tuple[str, ...] = ()


def summary_text(rows: Iterable[SummaryRow], name_width: int, lang: Lang) -> Iterator[str]:
    """Yields each row as it comes, so that nothing is held back."""
    headings = [say(lang, f"bulk.{key}") for key in _COUNTED]
    name_width = max(name_width, len(say(lang, "bulk.case")))
    yield page([["  ".join([say(lang, "bulk.case").ljust(name_width), *headings, say(lang, "bulk.verdict")])]])
    totals: Counter[str] = Counter()
    for row in rows:
        totals[row.outcome] += 1
        counts = [str(count).rjust(len(heading)) for count, heading in zip(row.counts or "———", headings, strict=True)]
        notes = [*(f"! {accepted}" for accepted in row.accepted), *row.cause.splitlines()[:1]]
        first = "  ".join([row.case.ljust(name_width), *counts, row.verdict])
        yield page([[first, *(line for note in notes for line in paragraph(note, 4))]])
    outcomes = ("pass", "fail", "incomplete", UNUSABLE, SKIPPED)
    yield "\n" + "; ".join(say(lang, f"bulk.total_{one}", count=totals[one]) for one in outcomes if totals[one]) + "\n"


def summary_workbook(rows: Iterable[SummaryRow], lang: Lang) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = say(lang, "bulk.sheet")
    widths = {"case": 40, "subject": 45, "verdict": 28, **dict.fromkeys(_COUNTED, 15), "cause": 90, "accepted": 60}
    for column, (key, width) in enumerate(widths.items(), 1):
        heading = sheet.cell(1, column, say(lang, f"bulk.{key}"))
        heading.font = Font(bold=True)
        sheet.column_dimensions[chr(ord("A") + column - 1)].width = width
    for number, row in enumerate(rows, 2):
        cells = (row.case, row.heading, row.verdict, *(row.counts or (None,) * 3), row.cause, "\n".join(row.accepted))
        for column, value in enumerate(cells, 1):
            if isinstance(value, str) and value:
                # Typed as text, so that a name starting with "=" is no formula.
                sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value)[:_LONGEST_CELL]).data_type = "s"
            elif isinstance(value, int):
                sheet.cell(number, column, value)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
