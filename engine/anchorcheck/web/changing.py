"""The one way in which a route changes a dossier. templates/web/scripts/dossier.js is the other end."""

import json
from collections.abc import Callable
from typing import Any

from flask import abort, request

from anchorcheck.base.language import Message, say
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.case.dossier.journal import Entry
from anchorcheck.case.dossier.reading import path_of
from anchorcheck.case.dossier.tree import CONTROL, kind_at, split
from anchorcheck.pack.model import Pack
from anchorcheck.read.uploads import Files, unpack
from anchorcheck.show.journal import Journal
from anchorcheck.show.moved import Outlook
from anchorcheck.web import limits
from anchorcheck.web.fields import at_field
from anchorcheck.web.opening import Visit, as_edited, content_of, visit_of, workspace_of
from anchorcheck.web.regions import Live, drawn, fragment
from anchorcheck.web.site import author_name, language, site
from anchorcheck.web.work.workspace import Author, OvertakenError, ReasonNeededError, Workspace

Answer = dict[str, Any]


def sent() -> dict[str, Any]:
    """The request's JSON: its body, or the field `edit` beside files."""
    try:
        body = request.get_json() if request.is_json else json.loads(request.form.get("edit", "{}"))
    except (ValueError, RecursionError):
        abort(400)
    return body if isinstance(body, dict) else abort(400)


def sent_files() -> Files:
    """With zips opened. Raises InputError."""
    return unpack((file.filename, file.read()) for file in request.files.getlist("files") if file.filename)


def author() -> Author:
    body = sent() | request.form.to_dict()
    seen, own = body.get("seen"), body.get("own")
    return Author(
        _short(body.get("by")) or author_name(),
        _short(body.get("reason")),
        seen if isinstance(seen, int) else None,
        "," if language() == "ru" else None,
        [number for number in own if isinstance(number, int)] if isinstance(own, list) else (),
    )


def changed(key: str, change: Callable[[Workspace, Author], Entry | None]) -> Answer:
    """Makes the change, and gives what the page needs to follow it. A refusal is an answer too: see its `state`."""
    visit = visit_of(key)._replace(readings={})
    try:
        if not isinstance(visit.dossier, Workspace):
            new_key, workspace = site().dossiers.create(*content_of(visit), author().by)
            visit = Visit(new_key, workspace, None, {})
        return {"address": visit.link("report")} | _answer(visit, workspace_of(visit), change)
    except InputError as error:
        return {"address": visit.link("report")} | refused(error, None)


def following(visit: Visit, workspace: Workspace, entry: Entry | None = None) -> Answer:
    """With the workspace held: the regions that the page has asked for."""
    one, asked = as_edited(visit, workspace), sent().get("regions")
    live = Live(one, [change.at for change in entry.changes] if entry else ())
    html = drawn(live, asked[: limits.REGIONS] if isinstance(asked, list) else ())
    seen = author().seen or 0
    shifted = any(_moves_rows(later) for later in workspace.journal if later.number > seen)
    return {"seen": workspace.number, "shifted": shifted, "html": html + str(fragment("bar", opened=one))}


def _answer(visit: Visit, workspace: Workspace, change: Callable[[Workspace, Author], Entry | None]) -> Answer:
    lang = language()
    with workspace.held():
        before, journal = Outlook(workspace.revision.assessment, lang), Journal(workspace.revision.pack, lang)
        try:
            entry = change(workspace, author())
        except InputError as error:
            return refused(error, journal.pack)
        except ReasonNeededError as error:
            told = [journal.told(one) for one in error.changes]
            return {"state": "reason", "html": fragment("rewritten", told=told, files=error.files)}
        except OvertakenError as error:
            words = say(lang, "work.overtaken", who=sorted({journal.author(one) for one in error.entries}) or "—")
            return following(visit, workspace) | {"state": "overtaken", "words": words}
        answer = following(visit, workspace, entry)
        moved = Outlook(workspace.revision.assessment, lang).since(before)
        told = [journal.told(one) for one in entry.changes[: limits.CHANGES_TOLD]] if entry else []
        lapsed = _lapsed(journal.pack, entry) if entry else 0
        answer["html"] += str(fragment("moved", moved=moved, told=told, entry=entry, lapsed=lapsed))
        return answer | {"state": "saved", "entry": entry.number if entry else None}


def _lapsed(pack: Pack, entry: Entry) -> int:
    """How many decisions have gone with a change of something else."""
    keys = {pack.kinds[kind].declared.key for kind in pack.decision_kinds}
    gone = sum(split(one.at)[0] in keys and one.fact is None and one.new is None for one in entry.changes)
    return gone if entry.action == "upload" or gone < len(entry.changes) else 0


def _moves_rows(entry: Entry) -> bool:
    return entry.action != "edit" or any(one.fact is None and one.new is None for one in entry.changes)


def refused(error: InputError, pack: Pack | None) -> Answer:
    told = dict.fromkeys((path_of(one.origin), _told_at_cell(one, pack)) for one in error.problems)
    return {"state": "refused", "problems": [{"at": at, "words": words} for at, words in told]}


def _told_at_cell(problem: Problem, pack: Pack | None) -> str:
    """At its cell, a problem needs neither its place nor the name of its fact."""
    lang, at, message = language(), path_of(problem.origin), problem.message
    if at is None or pack is None:
        return problem.say(lang)
    key, args = (message.key, message.args) if isinstance(message, Message) else ("", {})
    if key == "case.required":
        return say(lang, "work.required", label=kind_at(pack, at).facts[str(args["key"])].slot.label)
    if key == "case.unknown_reference":
        return say(lang, "work.in_use", name=args["id"], where=kind_at(pack, split(at)[0]).declared.title)
    return at_field(message).say(lang)


def _short(text: object) -> str:
    return " ".join(CONTROL.sub(" ", text).split())[: limits.CELL_CHARACTERS] if isinstance(text, str) else ""
