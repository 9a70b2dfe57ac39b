"""The summary of many cases, a row for each: as a document, or as lines of text while the cases are checked."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from anchorcheck.base.language import Lang, say
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.render.document import Document, Row, Table
from anchorcheck.render.text import page, wrapped
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.describer import Describer

UNUSABLE, SKIPPED = "unusable", "skipped"
_COUNTED = ("failed", "undecided", "limited")


class SummaryRow(NamedTuple):
    case: str
    outcome: str  # a verdict, UNUSABLE or SKIPPED
    verdict: str  # in words, with what qualifies it
    heading: str = ""
    counts: tuple[int, ...] = ()
    cause: str = ""
    accepted: tuple[str, ...] = ()


def first_cause(describer: Describer, findings: Sequence[Finding], statuses: Sequence[str]) -> str:
    """A doubt comes before a failure, which may only follow from the slip that it points to."""
    doubts = (one for one in findings if one.is_open_doubt)
    first = next(chain(doubts, (one for status in statuses for one in findings if one.status == status)), None)
    return f"{first.clause} {describer.name(first.subject)}: {describer.message(first)}".strip() if first else ""


def summary_row(name: str, assessment: Assessment, lang: Lang) -> SummaryRow:
    describer = Describer(assessment, lang)
    counts = Counter(finding.status for finding in assessment.findings)
    return SummaryRow(
        name,
        assessment.verdict,
        describer.verdict(),
        describer.heading(),
        (counts["fail"], counts["missing"], counts["limited"]),
        first_cause(describer, assessment.findings, ("fail", "missing")),
        tuple(banner_lines(describer)),
    )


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
        yield page([[first, *(line for note in notes for line in wrapped(note, 4))]])
    outcomes = ("pass", "fail", "incomplete", UNUSABLE, SKIPPED)
    yield "\n" + "; ".join(say(lang, f"bulk.total_{one}", count=totals[one]) for one in outcomes if totals[one]) + "\n"


def summary_document(rows: Iterable[SummaryRow], lang: Lang) -> Document:
    head = [say(lang, f"bulk.{key}") for key in ("case", "subject", "verdict", *_COUNTED, "cause", "accepted")]
    body: list[Row] = [
        (row.case, row.heading, row.verdict, *(row.counts or [""] * 3), row.cause, "\n".join(row.accepted))
        for row in rows
    ]
    return Document(lang, say(lang, "bulk.sheet"), [Table(body, [head])], landscape=True)
