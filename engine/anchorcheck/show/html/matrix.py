"""The matrix at the head of a report: the state of each cell, and where it leads."""

from typing import NamedTuple

from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.html.extra import MatrixLayout
from anchorcheck.show.html.findings import Link, states
from anchorcheck.show.html.sections import Sections


class Cell(NamedTuple):
    name: str
    states: list[str]
    text: str
    anchor: str  # of its section; without one the cell unfolds `trace`
    trace: int | None


class MatrixRow(NamedTuple):
    name: str
    about: str
    cells: dict[Subject, list[Cell]]


class Matrix(NamedTuple):
    columns: dict[Subject, Link]
    rows: list[MatrixRow]
    order: dict[Subject, int]  # of the sections, row by row


def matrix_of(sections: Sections, layout: MatrixLayout) -> Matrix:
    figures, assessment = sections.figures, sections.lists.assessment
    written = {rule: position for position, rule in enumerate(assessment.pack.rules.values())}
    subjects = [one for one in assessment.world.subjects[layout.kind] if figures.holds(layout.when, one)]
    placed = {one: column for one in subjects if isinstance(column := figures.evaluate(layout.column, one), Subject)}
    makers = {one: one.made_by.rule if one.made_by else None for one in placed}
    rows: dict[tuple[str, str], MatrixRow] = {}
    order: dict[Subject, int] = {}
    for subject in sorted(placed, key=lambda one: written.get(rule, 0) if (rule := makers[one]) else 0):
        rule = makers[subject]
        key = (
            figures.filled(layout.row, subject),
            rule.declared.title.say(figures.lang) if rule and rule.declared else "",
        )
        details = figures.subjects(layout.sections, subject)
        row = rows.setdefault(key, MatrixRow(*key, {}))
        row.cells.setdefault(placed[subject], []).append(_cell(sections, layout, subject, details))
        order |= dict.fromkeys(details, list(rows).index(key))
    ranks = {one: rank for rank, one in enumerate(sorted(order, key=order.__getitem__))}
    return Matrix({column: sections.lists.link(column) for column in placed.values()}, list(rows.values()), ranks)


def _cell(sections: Sections, layout: MatrixLayout, subject: Subject, details: list[Subject]) -> Cell:
    figures, anchors = sections.figures, sections.lists.anchors
    # What passes on the cell's own subject does not make a pass of a cell that has no section.
    own = [one for one in sections.lists.of([subject]) if details or one.status != "pass"]
    findings = [*own, *(finding for one in details for finding in sections.findings(one))]
    worst = min(findings, key=lambda one: STATUSES.index(one.status), default=None)
    leads_to = sorted(details, key=lambda one: worst not in sections.findings(one))
    anchor = next((anchors[one] for one in leads_to if one in anchors), "")
    if anchor:
        anchors.setdefault(subject, anchor)
    node = None if anchor else worst.node if worst else subject.made_by
    text = figures.filled(layout.text if details or findings else layout.untested, subject)
    return Cell(figures.phrases.name(subject), states(findings), text, anchor, figures.trace(node))
