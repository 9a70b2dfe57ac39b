"""The HTML report of a check: one file that needs no network. docs/authors/extras.md says how a pack shapes it."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from anchorcheck.base.language import Lang
from anchorcheck.base.memory import collector_paused
from anchorcheck.base.version import VERSION
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.report import report_layout
from anchorcheck.pack.model import STATUSES
from anchorcheck.render.html import render
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.html.cards import Cards
from anchorcheck.show.html.figures import Figures
from anchorcheck.show.html.findings import FindingLists
from anchorcheck.show.html.matrix import matrix_of
from anchorcheck.show.html.passport_values import claims_grid, passport_grid
from anchorcheck.show.html.sections import Sections

_MOST_AT_ONCE = 3  # sections that follow an edit before the rest of the report does


@collector_paused()
def report_html(
    assessment: Assessment,
    lang: Lang,
    template: str = "html/report/report.html",
    editable: bool = False,
    **more: object,
) -> str:
    """A template that extends the report may be given `more`. Raises InputError if extras/report.yaml is wrong."""
    sections, head = _head(assessment, lang, editable)
    lists, figures, matrix = sections.lists, sections.figures, head["matrix"]
    cards = Cards(sections)
    return render(
        template,
        lang,
        doubts=lists.under("doubt"),
        cards=cards.listed(),
        cut_short=cards.cut_short,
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
        folds=sections.folds,
        version=VERSION,
        trace=figures.store,
        **head,
        **more,
    )


def report_parts(assessment: Assessment, lang: Lang, touched: Collection[str]) -> str:
    """What follows an edit at once: the verdict, the matrix, and the sections of the records at these paths.

    It tries no fixes or costs and writes no trace, and so takes a small part of the time of the whole.
    """
    sections, head = _head(assessment, lang, editable=True, quick=True)
    few = len({"/".join(path.split("/")[:2]) for path in touched}) <= _MOST_AT_ONCE
    chapters = [] if head["matrix"] else sections.chapters({})
    shown = sections.showing(touched) if few else []
    return render("html/report/following.html", lang, sections=shown, chapters=chapters, **head)


def _head(assessment: Assessment, lang: Lang, editable: bool, quick: bool = False) -> tuple[Sections, dict[str, Any]]:
    """With the names that verdict.html and matrix.html rely on."""
    layout = report_layout(assessment.pack)
    figures = Figures(assessment, lang, editable)
    sections = Sections(FindingLists(figures), layout)
    return sections, {
        "assessment": assessment,
        "describer": figures,
        "layout": layout,
        "editable": editable,
        "statuses": STATUSES,
        "counts": Counter(finding.status for finding in assessment.findings),
        "matrix": matrix_of(sections, layout.matrix) if layout.matrix else None,
        "banner": banner_lines(figures, priced=not quick),
        "restored": assessment.restored_rules,
    }
