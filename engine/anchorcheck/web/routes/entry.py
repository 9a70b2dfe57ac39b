"""The ways in: the first page, uploads and forms."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from anchorcheck.base.problems import InputError
from anchorcheck.pack.model import Pack
from anchorcheck.read.uploads import merge, unpack
from anchorcheck.web import limits
from anchorcheck.web.dossiers import Answers, Example, Upload, examples
from anchorcheck.web.forms import Form, is_for_planning
from anchorcheck.web.site import page, site

routes = Blueprint("entry", __name__)


@routes.get("/")
def home() -> str:
    return page("home", "home", shelves=_shelves())


@routes.get("/check")
def check() -> str:
    return page("check", "check", problems=[], shelves=_shelves())


@routes.post("/check")
def upload() -> ResponseReturnValue:
    dossiers = site().dossiers
    try:
        files = unpack((file.filename, file.read()) for file in request.files.getlist("files") if file.filename)
        if key := request.form.get("earlier"):
            earlier = dossiers.find(key)
            files = merge(earlier.files, files) if isinstance(earlier, Upload) else abort(410)
    except InputError as error:
        return page("check", "check", problems=error.problems, shelves=[]), 422
    return redirect(url_for("case.report", key=dossiers.keep(Upload(files))), 303)


@routes.get("/plan")
def plan() -> ResponseReturnValue:
    with site().scratch.taken():
        pack = next(filter(is_for_planning, site().packs()), None)
        return form_page(Form(pack, {})) if pack else redirect(url_for("entry.calculate"))


@routes.get("/calculate")
def calculate() -> str:
    with site().scratch.taken():
        shelves = [(pack, listed) for pack, listed in _shelves() if not is_for_planning(pack)]
    return page("calculate", "calculate", shelves=shelves)


@routes.get("/form/<name>")
def form(name: str) -> str:
    with site().scratch.taken():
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
    with site().scratch.taken():
        return form_page(Form(_pack(name), request.form))


def form_page(shown: Form) -> str:
    planning = is_for_planning(shown.pack)
    return page("form", "plan" if planning else "calculate", form=shown, planning=planning)


def _pack(name: str) -> Pack:
    return site().pack(name) or abort(404)


def _shelves() -> list[tuple[Pack, dict[str, Example]]]:
    return [
        (pack, {key: example for key, example in examples().items() if example.standard == pack.id})
        for pack in site().packs()
    ]
