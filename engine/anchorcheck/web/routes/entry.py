"""The ways in: the first page, uploads and forms."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.pack.model import Pack
from anchorcheck.read.uploads import merge
from anchorcheck.show.journal import moment
from anchorcheck.web import limits
from anchorcheck.web.calculator import Calculator
from anchorcheck.web.changing import author, sent_files
from anchorcheck.web.dossiers import Answers, Example, Upload, examples
from anchorcheck.web.forms import Form, is_for_planning
from anchorcheck.web.opening import cases_of
from anchorcheck.web.routes import edits
from anchorcheck.web.site import language, page, site
from anchorcheck.web.work.intake import of_facts, settled, title_of
from anchorcheck.web.work.workspace import Workspace

routes = Blueprint("entry", __name__)


@routes.get("/")
def home() -> str:
    return page("home", "home", shelves=_shelves(), moment=moment)


@routes.get("/check")
def check() -> str:
    return page("check", "check", problems=[], shelves=_shelves())


@routes.post("/check")
def upload() -> ResponseReturnValue:
    key = request.form.get("earlier", "")
    earlier = site().dossiers.find(key) if key else Upload({})
    if isinstance(earlier, Workspace):
        return edits.files(key)
    try:
        key = _dossier_of(Upload(merge(earlier.files, sent_files()))) if isinstance(earlier, Upload) else abort(410)
    except InputError as error:
        return page("check", "check", problems=error.problems, shelves=[]), 422
    return redirect(url_for("case.report", key=key), 303)


@routes.post("/new")
def new() -> ResponseReturnValue:
    pack = _pack(request.form.get("standard", ""))
    content = of_facts(load_case({"standard": pack.id}, site().rules))
    title = request.form.get("name", "").strip() or pack.declared.name.say(language())
    return redirect(url_for("data.data", key=site().dossiers.create(content, title, author().by)[0]), 303)


@routes.get("/plan")
def plan() -> ResponseReturnValue:
    pack = next(filter(is_for_planning, site().packs()), None)
    return form_page(Form(pack, {})) if pack else redirect(url_for("entry.calculate"))


@routes.get("/calculate")
def calculate() -> str:
    shelves = [(pack, listed) for pack, listed in _shelves() if not is_for_planning(pack)]
    return page("calculate", "calculate", shelves=shelves)


@routes.get("/form/<name>")
def form(name: str) -> str:
    return form_page(Form(_pack(name), {}))


@routes.post("/form/<name>")
def answer(name: str) -> ResponseReturnValue:
    pack, typed = _pack(name), request.form.to_dict()
    added, removed = typed.pop("@add", None), typed.pop("@remove", None)
    view = "plan" if is_for_planning(pack) else "report"
    anchor = None
    if added:
        last = max((at for at in range(limits.FORM_ITEMS) if f"{added}[{at}]" in typed), default=0)
        anchor = f"{added}[{last + 1}]"
        typed[anchor] = ""
    if removed:
        typed = {key: text for key, text in typed.items() if not key.startswith(removed)}
    if added or removed or "lang" in request.args:
        view = "edit"
    return redirect(url_for(f"case.{view}", key=site().dossiers.keep(Answers(name, typed)), _anchor=anchor), 303)


@routes.post("/form/<name>/fields")
def fields(name: str) -> str:
    """The form as its answers so far shape it, for the page to follow while it is filled in. Nothing is kept."""
    return form_page(Form(_pack(name), request.form))


def form_page(shown: Form) -> str:
    planning = is_for_planning(shown.pack)
    calculator = None if planning else Calculator(shown, language())
    return page("form", "plan" if planning else "calculate", form=shown, planning=planning, calculator=calculator)


def _dossier_of(upload: Upload) -> str:
    """Its key. Files that cannot be checked as they are wait in memory to be mended, or for one case to be chosen."""
    cases, dossiers = cases_of(upload), site().dossiers
    if len(cases) != 1:
        return dossiers.keep(upload)
    try:
        content, case = settled(upload.files, cases[0], site().rules)
    except InputError:
        return dossiers.keep(upload)
    return dossiers.create(content, title_of(case, cases[0], language()), author().by)[0]


def _pack(name: str) -> Pack:
    return site().pack(name) or abort(404)


def _shelves() -> list[tuple[Pack, dict[str, Example]]]:
    return [
        (pack, {key: example for key, example in examples().items() if example.standard == pack.id})
        for pack in site().packs()
    ]
