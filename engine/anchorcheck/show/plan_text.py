"""The result of `plan` as text."""

from anchorcheck.base.language import Lang
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.show.check_text import TextView
from anchorcheck.show.layout import page, paragraph, table
from anchorcheck.show.phrases import Phrases


def plan_text(assessment: Assessment, lang: Lang) -> str:
    view = TextView(Phrases(assessment, lang))
    columns = assessment.pack.programme.columns if assessment.pack.programme else {}
    labels = [term.data.label.say(lang) if isinstance(term.data, Slot) else name for name, term in columns.items()]
    rows = [[*labels, view.say("clause")]]
    for row in assessment.programme:
        cells = [
            "—" if isinstance(row.cells[name], Gap) else assessment.namer.words(row.cells[name], term.type, lang)
            for name, term in columns.items()
        ]
        rows.append([*cells, row.clause])
    return page(
        [
            paragraph(f"{view.say('heading_programme')} · {view.phrases.heading()}"),
            view.requests(assessment.programme_requests),
            table(rows, labels=len(rows[0])) if assessment.programme else [],
        ]
    )
