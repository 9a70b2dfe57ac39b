"""Edits, their undoing and dropped files. The page's script calls these, and gets JSON."""

import gc

from flask import Blueprint, abort, redirect, request
from flask.typing import ResponseReturnValue

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.web.changing import Answer, author, changed, following, sent, sent_files
from anchorcheck.web.opening import UnusableError, held, visit_of, workspace_of
from anchorcheck.web.work.intake import add_files
from anchorcheck.web.work.steps import steps_from
from anchorcheck.web.work.workspace import ReasonNeededError, Workspace

routes = Blueprint("edits", __name__, url_prefix="/case/<key>")


@routes.post("/edits")
def edit(key: str) -> Answer:
    steps = sent().get("steps")
    return changed(key, lambda it, by: it.edit(steps_from(steps), by, sent_files() if request.files else None))


@routes.post("/undo")
def undo(key: str) -> Answer:
    number = sent().get("number")
    return changed(key, lambda it, by: it.undo(number, by)) if isinstance(number, int) else abort(400)


@routes.post("/files")
def files(key: str) -> ResponseReturnValue:
    """Also from a plain form, on the page of a dossier that cannot be opened."""
    if "edit" in request.form:
        return changed(key, lambda it, by: add_files(it, sent_files(), by))
    visit = visit_of(key)
    try:
        add_files(visit.dossier if isinstance(visit.dossier, Workspace) else abort(410), sent_files(), author())
    except ReasonNeededError:
        raise UnusableError(visit, refusal(None, "work.reason_needed")) from None
    except InputError as error:
        raise UnusableError(visit, error) from None
    return redirect(visit.link("report"), 303)


@routes.post("/regions")
def regions(key: str) -> Answer:
    """With no edit: for a part that has just been opened, or a tab that comes back into sight."""
    with held(key) as one:
        return following(one.visit, workspace_of(one.visit))


@routes.post("/prepare")
def prepare(key: str) -> Answer:
    """In an idle moment, so that the next edit is answered sooner."""
    with held(key) as one:
        if one.workspace:
            one.workspace.revision.prepare()
    gc.collect(1)  # now rather than in the middle of an edit
    return {}
