"""The HTML report of a check: one file that needs no network. docs/authors/extras.md says how a pack shapes it."""

from collections import Counter

from anchorcheck.base.language import Lang
from anchorcheck.base.version import VERSION
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.report import report_layout
from anchorcheck.pack.model import STATUSES
from anchorcheck.render.html import render
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.html import advice
from anchorcheck.show.html.figures import Figures
from anchorcheck.show.html.findings import FindingLists
from anchorcheck.show.html.matrix import matrix_of
from anchorcheck.show.html.passport_values import claims_grid, passport_grid
from anchorcheck.show.html.sections import Sections


def report_html(assessment: Assessment, lang: Lang, template: str = "html/report/report.html", **more: object) -> str:
    """A template that extends the report may be given `more`. Raises InputError if extras/report.yaml is wrong."""
    layout = report_layout(assessment.pack)
    figures = Figures(assessment, lang)
    lists = FindingLists(figures)
    sections = Sections(lists, layout)
    matrix = matrix_of(sections, layout.matrix) if layout.matrix else None
    return render(
        template,
        lang,
        assessment=assessment,
        describer=figures,
        layout=layout,
        statuses=STATUSES,
        counts=Counter(finding.status for finding in assessment.findings),
        matrix=matrix,
        banner=banner_lines(figures),
        doubts=lists.under("doubt"),
        to_fix=advice.to_fix(lists),
        costs=advice.cost_rows(lists),
        missing=lists.under("missing"),
        notes=lists.under("note"),
        wanted=lists.wanted(),
        passport=passport_grid(figures),
        claims=claims_grid(figures),
        singles=sections.singles(),
        chapters=sections.chapters(matrix.order if matrix else {}),
        assumptions=list(lists.assumptions()),
        readings=figures.readings(),
        values_title=figures.values_title(),
        restored=assessment.restored_rules,
        version=VERSION,
        trace=figures.store,
        **more,
    )
