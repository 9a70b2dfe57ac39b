"""The tab of curves: the queue, one curve to judge, the effect of a judgement, and saving it."""

from typing import Any

from flask import Blueprint, abort, request

from anchorcheck.base.groups import grouped
from anchorcheck.base.problems import InputError, refusal
from anchorcheck.case.dossier.journal import Entry
from anchorcheck.case.dossier.tree import paths_of
from anchorcheck.pack.extras.curves import curve_guide
from anchorcheck.show.describer import Describer
from anchorcheck.show.moved import Outlook
from anchorcheck.web.changing import Answer, author, changed, refused, sent
from anchorcheck.web.curves.doubts import waiting, with_curves
from anchorcheck.web.curves.judging import Judging
from anchorcheck.web.opening import held, workspace_of
from anchorcheck.web.regions import Live, fragment, region
from anchorcheck.web.site import language, page
from anchorcheck.web.tabs import around, section_of
from anchorcheck.web.work.revisions import Revision, revised
from anchorcheck.web.work.steps import Editor, Remove, Step
from anchorcheck.web.work.workspace import Author, Workspace

routes = Blueprint("curves", __name__, url_prefix="/case/<key>/curves")


@routes.get("")
def curves(key: str) -> str:
    with held(key) as one:
        if curve_guide(one.assessment.pack) is None:
            abort(404)
        content = _curves(Live(one), request.args.get("at", ""))
        return page("curves/page", section_of(one), content=content, **around(one, "curves.curves"))


@routes.post("/effect")
def effect(key: str) -> Answer:
    """Of a judgement that is not saved. It costs what an edit does, so it uses the live assessment."""
    lang = language()
    with held(key) as one:
        workspace = workspace_of(one.visit)
        try:
            judging = _judging(workspace.revision, _said("at"))
            before, outlook = judging.figures(), Outlook(one.assessment, lang)
            steps = judging.steps(_said("choice"), _said("load"))
            tried = _judging(_tried(workspace, steps), judging.path)
        except InputError as error:
            return refused(error, one.assessment.pack)
        moved = Outlook(tried.assessment, lang).since(outlook) if steps else None
        return {"state": "tried", "html": fragment("curves/effect", judging=tried, before=before, moved=moved)}


@routes.post("/judge")
def judge(key: str) -> Answer:
    reasons = sent().get("reasons", {})
    if not isinstance(reasons, dict) or not all(isinstance(one, str) for one in reasons.values()):
        abort(400)

    def save(workspace: Workspace, by: Author) -> Entry | None:
        workspace.refuse_if_overtaken(by)
        judging = _judging(workspace.revision, _said("at"))
        steps = judging.steps(_said("choice"), _said("load"))
        if reasons:
            tried = _judging(_tried(workspace, steps), judging.path)
            steps += tried.confirmations(reasons, by.by)
        return workspace.edit(steps, by)

    return changed(key, save)


@region("curves")
def _curves(live: Live, at: str) -> str:
    one, lang = live.opened, language()
    assessment, queue = one.assessment, waiting(one.assessment)
    places = paths_of(assessment.case)
    paths = {subject: places[subject.record] for subject in with_curves(assessment) if subject.record}
    at = at if at in paths.values() else next((paths[subject] for subject in (*queue, *paths)), "")
    judging = _judging(workspace_of(one.visit).revision, at) if at else None
    order = [*paths.values()]
    later = order[order.index(at) + 1 :] if at else []
    waits = {paths[subject] for subject in queue} - {at}
    context: dict[str, Any] = {
        "queue": queue,
        "paths": paths,
        "tests": grouped(paths, lambda subject: subject.parent),
        "next_waiting": next((path for path in (*later, *order) if path in waits), None),
        "following": next(iter(later), None),
    }
    describer = Describer(assessment, lang)
    return fragment("curves/curves", visit=one.visit, describer=describer, judging=judging, **context)


def _judging(revision: Revision, path: str) -> Judging:
    try:
        return Judging(revision, curve_guide(revision.pack) or abort(404), path, language())
    except LookupError:
        raise refusal(None, "judging.no_curve") from None


def _tried(workspace: Workspace, steps: list[Step]) -> Revision:
    """Raises InputError."""
    old = workspace.revision
    editor = Editor(old.pack, old.tree, author().decimal)
    editor.enter(steps)
    removed = editor.remove(step.at for step in steps if isinstance(step, Remove))
    return revised(old, editor.tree, workspace.storage, {}, removed)[0] if steps else old


def _said(name: str) -> str:
    value = sent().get(name, "")
    return value.strip() if isinstance(value, str) else abort(400)
