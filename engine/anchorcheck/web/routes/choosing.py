"""From the passport that is wanted to the cheapest programme, its order and its forecast."""

from io import BytesIO

from flask import Blueprint, abort, request, send_file
from flask.typing import ResponseReturnValue

from anchorcheck.advise.plan.cheapest import Cheapest, find_cheapest
from anchorcheck.base.language import Text
from anchorcheck.base.numbers import format_number
from anchorcheck.case.dossier.journal import Entry
from anchorcheck.case.dossier.tree import Tree, tree_of
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.extras.questions import Questions
from anchorcheck.pack.model import Pack
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.order import cheapest_order
from anchorcheck.show.plan.cheapest import cheapest_document
from anchorcheck.web.changing import Answer, changed, sent
from anchorcheck.web.opening import opened
from anchorcheck.web.site import language, page
from anchorcheck.web.tabs import around, section_of
from anchorcheck.web.wishes import Wishes, path_of_single
from anchorcheck.web.work.workspace import Author, Workspace

routes = Blueprint("choosing", __name__, url_prefix="/case/<key>")

_ALL_DIGITS = 12
_shares_done: dict[str, float] = {}  # of the forecasts that are running, by the name that the page gave each


@routes.get("/cheapest")
def cheapest(key: str) -> str:
    with opened(key) as one:
        assessment, lang = one.assessment, language()
        wishes, found = _wishes(assessment.pack, tree_of(assessment.case)), find_cheapest(assessment)
        return page(
            "choosing",
            section_of(one),
            wishes=wishes,
            typed=lambda value: "" if value is None else format_number(float(value), lang, _ALL_DIGITS),
            purposes=_purposes(found, wishes.questions),
            currency=found.plan.currency or "",
            adoption=_adoption(found),
            has_work=found.choice is not None and found.chosen.work.tests > 0,
            document=cheapest_document(found, lang, with_plan=False),
            **around(one, "choosing.cheapest"),
        )


@routes.post("/wishes")
def wish(key: str) -> Answer:
    body = sent()

    def answer(workspace: Workspace, author: Author) -> Entry | None:
        wishes = _wishes(workspace.revision.pack, workspace.revision.tree)
        # The steps are made from the dossier as it is now, so they cannot be out of date.
        return workspace.edit(wishes.steps(body.get("asked"), body.get("typed")), author._replace(seen=None))

    return changed(key, answer)


@routes.get("/cheapest/<any('order.docx', 'workbook.xlsx'):name>")
def download(key: str, name: str) -> ResponseReturnValue:
    from anchorcheck.show.workbook.writer import plan_workbook

    with opened(key) as one:
        found, lang = find_cheapest(one.assessment), language()
        if name == "order.docx":
            content = file_bytes(cheapest_order(found, lang), "docx")
        else:
            content = plan_workbook(found.plan.assessment, lang, plan=found.plan)
        return send_file(BytesIO(content), as_attachment=True, download_name=f"{one.stem}-{name}")


@routes.get("/forecast")
def forecast(key: str) -> str:
    from anchorcheck.advise.whatif.forecast import outlook
    from anchorcheck.show.forecast.sections import forecast_document

    job = request.args.get("job", "")
    try:
        with opened(key) as one:
            chosen = find_cheapest(one.assessment).plan.assessment
            found = outlook.forecast(chosen, outlook.DRAWS, progress=lambda share: _shares_done.update({job: share}))
            document = forecast_document(found, language())
            return page("document", section_of(one), document=document, **around(one, "choosing.cheapest"))
    finally:
        _shares_done.pop(job, None)


@routes.get("/forecast/progress")
def progress(key: str) -> Answer:
    return {"share": _shares_done.get(request.args.get("job", ""))}


def _wishes(pack: Pack, tree: Tree) -> Wishes:
    return Wishes(pack, planning_of(pack).questions or abort(404), tree)


def _purposes(found: Cheapest, questions: Questions) -> dict[str, Text]:
    """Of all that any scheme may ask for, in the order in which a price declares them."""
    rows = [row for one in found.candidates for row in one.selection.assessment.programme]
    rules = {row.cells[questions.priced_by]: row.subject.made_by.rule for row in rows[::-1] if row.subject.made_by}
    declared = questions.prices.facts[questions.priced_by].slot.type.choices or ()
    return {name: rule.declared.title for name in (*declared, *rules) if (rule := rules.get(name))}


def _adoption(found: Cheapest) -> list[dict[str, object]]:
    """The edit that puts the choice into the case; empty if it stands there."""
    facts = [(one.fact, one.choice) for one in found.extensions]
    facts += [] if found.choice is None or found.chosen.option.chosen else [(found.fact, found.choice)]
    plain = found.assessment.namer.plain
    return [
        {"put": path_of_single(found.assessment.pack, fact.slot), "value": plain(one, fact.slot.type)}
        for fact, one in facts
    ]
