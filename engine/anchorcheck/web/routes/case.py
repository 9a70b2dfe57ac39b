"""The views of one dossier, and its downloads."""

from io import BytesIO
from typing import Any

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from anchorcheck.advise.plan.comparison import compare_schemes
from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.show.describer import Describer
from anchorcheck.show.html.report import report_html
from anchorcheck.show.plan.comparison import comparison_document
from anchorcheck.show.plan.sections import plan_document
from anchorcheck.web.dossiers import Answers
from anchorcheck.web.downloads import WORKBOOK, offered
from anchorcheck.web.forms import is_for_planning
from anchorcheck.web.opening import READING, Opened, UndecidedError, UnusableError, form_of, opened, visit_of
from anchorcheck.web.routes.entry import form_page
from anchorcheck.web.site import distinct, frame, language, page, site
from anchorcheck.web.switching import alternatives, switches

routes = Blueprint("case", __name__, url_prefix="/case/<key>")


@routes.get("")
def report(key: str) -> str:
    with opened(key) as one:
        context = frame(_section(one)) | _toolbar(one, "report")
        return report_html(one.assessment, language(), "web/report.html", **context)


@routes.get("/plan")
def plan(key: str) -> str:
    with opened(key) as one:
        document = plan_document(make_plan(one.assessment), language())
        return page("document", _section(one), document=document, **_toolbar(one, "plan"))


@routes.get("/compare")
def compare(key: str) -> str:
    with opened(key) as one:
        document = comparison_document(compare_schemes(one.assessment), language())
        return page("document", _section(one), document=document, **_toolbar(one, "compare"))


@routes.get("/readings")
def readings(key: str) -> str:
    with opened(key) as one:
        tried, toolbar = "effects" in request.args, _toolbar(one, "readings")
        listed = alternatives(one, toolbar["switched"], language(), tried)
        subject = Describer(one.assessment, language()).heading()
        return page("readings", _section(one), subject=subject, readings=listed, tried=tried, prefix=READING, **toolbar)


@routes.get("/edit")
def edit(key: str) -> str:
    dossier = visit_of(key).dossier
    with site().scratch.taken():
        return form_page(form_of(dossier)) if isinstance(dossier, Answers) else abort(404)


@routes.get("/download/<name>")
def download(key: str, name: str) -> ResponseReturnValue:
    with opened(key) as one:
        wanted = offered(one.assessment.pack).get(name) or abort(404)
        content = wanted.write(one.assessment, language())
        return send_file(BytesIO(content), as_attachment=True, download_name=f"{one.stem}-{name}")


@routes.post("/forget")
def forget(key: str) -> ResponseReturnValue:
    site().dossiers.forget(key)
    return redirect(url_for("entry.check"), 303)


@routes.errorhandler(UnusableError)
def _unusable(error: UnusableError) -> tuple[str, int]:
    visit = error.visit
    if not isinstance(visit.dossier, Answers) or visit.readings:
        return page("problems", "check", problems=distinct(error.problems), visit=visit), 422
    with site().scratch.taken():
        form = form_of(visit.dossier)
        form.blame(distinct(error.problems))
        return form_page(form), 422


@routes.errorhandler(UndecidedError)
def _undecided(error: UndecidedError) -> str:
    return page("which", "check", cases=error.cases, visit=error.visit)


def _section(one: Opened) -> str:
    if not isinstance(one.visit.dossier, Answers):
        return "check"
    return "plan" if is_for_planning(one.assessment.pack) else "calculate"


def _toolbar(one: Opened, view: str) -> dict[str, Any]:
    assessment = one.assessment
    pack, only_planned = assessment.pack, _section(one) == "plan"
    views = {
        "edit": isinstance(one.visit.dossier, Answers),
        "report": not only_planned,
        "plan": only_planned or assessment.programme,
        "compare": pack.programme and planning_of(pack).alternatives,
        "readings": assessment.readings,
    }
    downloads = {name: file for name, file in offered(pack).items() if name == WORKBOOK or not only_planned}
    return {
        "opened": one,
        "view": view,
        "views": [name for name, present in views.items() if present],
        "downloads": downloads,
        "switched": switches(one, language()),
    }
