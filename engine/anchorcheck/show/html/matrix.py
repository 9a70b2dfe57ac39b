"""The matrix at the head of a report: the state of each cell, and where it leads."""

from collections import defaultdict
from typing import NamedTuple

from anchorcheck.infer.assessment import written_position
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.report import MatrixLayout
from anchorcheck.pack.model import STATUSES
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
    wholes: dict[Subject, Cell]  # what a column's own subject is found to be, outside its cells
    others: list[Cell]  # the findings left over, by the kind of their subject


def matrix_of(sections: Sections, layout: MatrixLayout) -> Matrix:
    figures, assessment = sections.figures, sections.lists.assessment
    subjects = [one for one in assessment.world.subjects[layout.kind] if figures.may_hold(layout.when, one)]
    placed = {one: column for one in subjects if isinstance(column := figures.evaluate(layout.column, one), Subject)}
    rows: dict[tuple[str, str], MatrixRow] = {}
    order: dict[Subject, int] = {}
    counted = set(sections.lists.of(placed))
    for subject in sorted(placed, key=written_position):
        rule = subject.maker
        key = (
            figures.filled(layout.row, subject),
            rule.declared.title.say(figures.lang) if rule and rule.declared else "",
        )
        details = figures.subjects(layout.sections, subject)
        row = rows.setdefault(key, MatrixRow(*key, {}))
        row.cells.setdefault(placed[subject], []).append(_cell(sections, layout, subject, details))
        counted.update(finding for one in details for finding in sections.findings(one))
        order |= dict.fromkeys(details, list(rows).index(key))
    ranks = {one: rank for rank, one in enumerate(sorted(order, key=order.__getitem__))}
    columns = {column: sections.lists.link(column) for column in placed.values()}
    rest = [finding for finding in assessment.findings if finding not in counted]
    return Matrix(columns, list(rows.values()), ranks, *_outside_cells(sections, columns, rest))


def _outside_cells(
    sections: Sections, columns: dict[Subject, Link], findings: list[Finding]
) -> tuple[dict[Subject, Cell], list[Cell]]:
    """So that a matrix of passes never stands over a case that fails."""
    by_column: dict[Subject, list[Finding]] = defaultdict(list)
    by_kind: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        around = finding.subject.around
        if column := next((one for one in around.values() if one in columns), None):
            by_column[column].append(finding)
        else:
            kind = finding.subject.kind
            outer = around[kind.declared.inside].kind if kind.declared.inside else kind
            by_kind[(outer if outer.around else kind).declared.title.say(sections.lang)].append(finding)
    return (
        {column: _summing_up(columns[column].name, found) for column, found in by_column.items()},
        [_summing_up(title, found) for title, found in by_kind.items()],
    )


def _summing_up(name: str, findings: list[Finding]) -> Cell:
    """It leads to the list that tells the worst of them."""
    shown = states(findings)
    listed = {"fail": "fix", "limited": "fix", "missing": "missing"}.get(
        shown[0], "notes" if "note" in shown else "top"
    )
    return Cell(name, shown, "", listed, None)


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
    return Cell(figures.name(subject), states(findings), text, anchor, figures.trace(node))
