"""The passport values, and the claims against them, with a column for each size."""

from collections.abc import Iterable
from typing import NamedTuple

from anchorcheck.base.groups import even_batches, grouped
from anchorcheck.base.numbers import digits_to_tell_apart, format_number
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import Gap, Withheld
from anchorcheck.infer.assessment import Result
from anchorcheck.infer.claims import Claim
from anchorcheck.infer.trace import Subject
from anchorcheck.show.html.figures import Figure, Figures, Heading
from anchorcheck.show.value_table import outermost, safely_rounded, value_table

_MOST_VALUE_COLUMNS, _MOST_CLAIM_COLUMNS = 6, 4


class Cell(NamedTuple):
    figure: Figure
    footnote: int = 0
    claimed: Figure | None = None
    status: str = ""


class Row(NamedTuple):
    heading: Heading
    qualifier: str
    cells: dict[Subject, list[Cell]]


class Grid(NamedTuple):
    blocks: list[dict[Subject, str]]  # the columns, in blocks that fit a page
    groups: list[list[Row]]  # rows that share a heading
    footnotes: list[str]


def passport_grid(figures: Figures) -> Grid:
    columns, value_rows = value_table(figures)
    reasons: dict[str, int] = {}

    def cell(result: Result) -> Cell:
        node = result.node
        if isinstance(node.value, Withheld):
            traced = node.subject.nodes[result.value.slot.name]  # it may have a value that is not to be shown
            dash = figures.figure(traced, "—")._replace(marks=figures.restored_mark(traced))
            return Cell(dash, reasons.setdefault(figures.gap(node.value), len(reasons) + 1))
        return Cell(
            figures.figure(
                node, safely_rounded(node.value, result.value, figures.lang) if isinstance(node.value, float) else None
            )
        )

    rows = [
        Row(
            figures.heading_of(row.value.slot),
            row.qualifier,
            {column: [cell(one)] for column, one in row.cells.items()},
        )
        for row in value_rows
    ]
    return _grid(figures, columns, _MOST_VALUE_COLUMNS, rows, reasons)


def claims_grid(figures: Figures) -> Grid:
    rows: dict[tuple[Heading, str], Row] = {}
    columns: dict[Subject, None] = {}
    for claim in figures.assessment.claims:
        subject = claim.claimed.subject
        key = (figures.heading_of(claim.value.slot), _qualifier(figures, subject))
        columns[outermost(subject)] = None
        rows.setdefault(key, Row(*key, {})).cells.setdefault(outermost(subject), []).append(_claim(figures, claim))
    return _grid(figures, list(columns), _MOST_CLAIM_COLUMNS, rows.values(), ())


def _claim(figures: Figures, claim: Claim) -> Cell:
    """Not rounded to the safe side: a claim that is earned must not look larger than what earns it."""
    nodes = (claim.earned, claim.claimed)
    numbers = {one: in_unit(one.value, claim.value.slot.type.unit) for one in nodes if isinstance(one.value, float)}
    digits = digits_to_tell_apart(list(numbers.values()))
    texts = {node: format_number(number, figures.lang, digits) for node, number in numbers.items()}
    earned, claimed = (figures.figure(node, texts.get(node)) for node in nodes)
    return Cell(earned, claimed=claimed, status=claim.finding.status)


def _qualifier(figures: Figures, subject: Subject) -> str:
    values = ((figures.world.evaluate(term, subject), term.type) for term in subject.kind.identity.values())
    return ", ".join(figures.words(*one) for one in values if not isinstance(one[0], Gap))


def _grid(figures: Figures, columns: list[Subject], most: int, rows: Iterable[Row], footnotes: Iterable[str]) -> Grid:
    blocks = [{one: figures.name(one) for one in columns[batch]} for batch in even_batches(len(columns), most)]
    return Grid(blocks, list(grouped(rows, lambda row: row.heading).values()), list(footnotes))
