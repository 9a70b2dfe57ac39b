"""The views of one dossier, and its downloads."""

from io import BytesIO

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from anchorcheck.advise.plan.comparison import compare_schemes
from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.show.describer import Describer
from anchorcheck.show.html.report import report_html, report_parts
from anchorcheck.show.plan.comparison import comparison_document
from anchorcheck.show.plan.sections import plan_document
from anchorcheck.web.dossiers import Answers
from anchorcheck.web.downloads import offered
from anchorcheck.web.opening import READING, UndecidedError, UnusableError, form_of, opened, visit_of
from anchorcheck.web.regions import Live, region
from anchorcheck.web.routes.entry import form_page
from anchorcheck.web.site import distinct, frame, language, page, site
from anchorcheck.web.switching import alternatives
from anchorcheck.web.tabs import around, section_of

routes = Blueprint("case", __name__, url_prefix="/case/<key>")


@routes.get("")
def report(key: str) -> str:
    with opened(key) as one:
        context = frame(section_of(one)) | around(one, "case.report")
        return report_html(one.assessment, language(), "web/report.html", one.is_editable, **context)


@routes.get("/plan")
def plan(key: str) -> str:
    with opened(key) as one:
        document = plan_document(make_plan(one.assessment), language())
        return page("document", section_of(one), document=document, **around(one, "case.plan"))


@routes.get("/compare")
def compare(key: str) -> str:
    with opened(key) as one:
        document = comparison_document(compare_schemes(one.assessment), language())
        return page("document", section_of(one), document=document, **around(one, "case.compare"))


@routes.get("/readings")
def readings(key: str) -> str:
    with opened(key) as one:
        tried, toolbar = "effects" in request.args, around(one, "case.readings")
        listed = alternatives(one, toolbar["switched"], language(), tried)
        subject = Describer(one.assessment, language()).heading()
        return page(
            "readings", section_of(one), subject=subject, readings=listed, tried=tried, prefix=READING, **toolbar
        )


@routes.get("/edit")
def edit(key: str) -> str:
    dossier = visit_of(key).dossier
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


@routes.app_errorhandler(UnusableError)
def _unusable(error: UnusableError) -> tuple[str, int]:
    visit = error.visit
    if not isinstance(visit.dossier, Answers) or visit.readings:
        return page("problems", "check", problems=distinct(error.problems), visit=visit), 422
    form = form_of(visit.dossier)
    form.blame(distinct(error.problems))
    return form_page(form), 422


@routes.app_errorhandler(UndecidedError)
def _undecided(error: UndecidedError) -> str:
    return page("which", "check", cases=error.cases, visit=error.visit)


@region("report")
def _head_and_sections(live: Live, _: str) -> str:
    return report_parts(live.opened.assessment, language(), live.touched)
