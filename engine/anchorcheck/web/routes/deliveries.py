"""Dropped curves: taking them in, the page that asks about them, and attaching what was confirmed."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, abort, redirect, request
from flask.typing import ResponseReturnValue

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.case.dossier.journal import Entry
from anchorcheck.pack.extras.curves import curve_guide
from anchorcheck.read.uploads import Files
from anchorcheck.web.changing import Answer, changed, refused, sent
from anchorcheck.web.curves.attaching import answer, choose_columns, earlier_choices, edit_for
from anchorcheck.web.curves.delivery import Delivery, holds_a_case, unpacked
from anchorcheck.web.curves.proposal import Proposal, Row
from anchorcheck.web.curves.shown import Shown
from anchorcheck.web.opening import held, unused_in, workspace_of
from anchorcheck.web.regions import Live, fragment, region
from anchorcheck.web.site import language, page, site
from anchorcheck.web.tabs import around, section_of
from anchorcheck.web.work.workspace import Author, Workspace

routes = Blueprint("deliveries", __name__, url_prefix="/case/<key>/curves/dropped")


@routes.post("")
def take(key: str) -> Answer:
    """The state "other" leaves the files to /files: they hold a case, or no curve."""
    with held(key) as one:
        guide = curve_guide(one.assessment.pack)
    try:
        files = unpacked((file.filename, file.read()) for file in request.files.getlist("files") if file.filename)
        if guide is None or holds_a_case(files, site().rules):
            return {"state": "other"}
        return _offered(key, files)
    except InputError as error:
        return refused(error, None)


@routes.post("/loose")
def loose(key: str) -> Answer:
    """Curves that came with a case which does not name them. `entry` narrows them to those of one upload."""
    with held(key) as one:
        workspace, number = workspace_of(one.visit), sent().get("entry")
    with workspace.loaded({}) as (_, case):
        names = unused_in(workspace, case) if curve_guide(case.pack) else []
    came = next((entry.files for entry in workspace.journal if entry.number == number), names)
    return _offered(key, {name: workspace.storage.read(name) or b"" for name in names if name in came})


@routes.get("/<token>")
def review(key: str, token: str) -> ResponseReturnValue:
    if not isinstance(site().dossiers.find(token), Delivery):
        with held(key) as one:
            return redirect(one.visit.link("curves.curves"), 303)
    with _ready(token), held(key) as one:
        content = _delivery(Live(one), token)
        return page("curves/dropped", section_of(one), content=content, **around(one, "curves.curves"))


@routes.post("/<token>/answer")
def answered(key: str, token: str) -> Answer:
    name, value = sent().get("name"), sent().get("value", "")
    with _ready(token) as delivery:
        try:
            if not (isinstance(name, str) and isinstance(value, str)):
                raise ValueError(name)
            if name.startswith(("columns ", "unit ")):
                choose_columns(delivery, name, value)
                delivery.read()
            else:
                with held(key) as one:
                    answer(_proposal(delivery, workspace_of(one.visit)), name, value)
        except (LookupError, ValueError):
            abort(400)
        with held(key) as one:
            return {"state": "answered", "html": _delivery(Live(one), token)}


@routes.post("/<token>/attach")
def attach(key: str, token: str) -> Answer:
    open_rows: list[Row] = []

    def save(workspace: Workspace, by: Author) -> Entry | None:
        proposal = _proposal(delivery, workspace)
        if proposal.stamp != sent().get("stamp"):
            raise refusal(None, "attach.has_moved")
        open_rows.extend((*proposal.having("asked"), *proposal.having("unread")))
        steps, files = edit_for(proposal, delivery, workspace)
        return workspace.edit(steps, by, files)

    with _ready(token) as delivery:
        result = changed(key, save)
    if is_done := result["state"] == "saved" and not open_rows:
        site().dossiers.forget(token)
    return result | {"done": is_done}


@routes.post("/<token>/discard")
def discard(key: str, token: str) -> ResponseReturnValue:
    if isinstance(site().dossiers.find(token), Delivery):
        site().dossiers.forget(token)
    return review(key, token)


@region("delivery")
def _delivery(live: Live, token: str) -> str:
    delivery = site().dossiers.find(token)
    if not isinstance(delivery, Delivery):
        return ""
    shown = Shown(delivery, _proposal(delivery, workspace_of(live.opened.visit)), language())
    return fragment("curves/delivery", visit=live.opened.visit, token=token, shown=shown)


def _offered(key: str, files: Files) -> Answer:
    if not (delivery := Delivery(files, key)).bundles:
        return {"state": "other"}
    with held(key) as one:
        visit, earlier = one.visit, earlier_choices(workspace_of(one.visit))
    delivery.follow(earlier)
    delivery.read()
    return {"state": "taken", "page": visit.link("deliveries.review", token=site().dossiers.keep(delivery))}


@contextmanager
def _ready(token: str) -> Iterator[Delivery]:
    """Locked, and with its files read before the dossier is held."""
    delivery = site().dossiers.find(token)
    if not isinstance(delivery, Delivery):
        abort(410)
    with delivery.lock:
        delivery.read()
        yield delivery


def _proposal(delivery: Delivery, workspace: Workspace) -> Proposal:
    assessment = workspace.revision.assessment
    return Proposal(delivery, assessment, curve_guide(assessment.pack) or abort(404), workspace.storage.read)
