"""The reviewer's pages, and the applicant's look at their own dossier through the reviewer's eyes."""

import posixpath
from collections.abc import Callable
from io import BytesIO
from typing import Any

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from anchorcheck.advise.review.rounds import review
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import say
from anchorcheck.base.problems import InputError, refusal
from anchorcheck.case.received import Received
from anchorcheck.show.journal import moment
from anchorcheck.show.review.cards import CardsView
from anchorcheck.verify import report
from anchorcheck.verify.passport import verify_passport
from anchorcheck.web.changing import Answer, author, sent
from anchorcheck.web.opening import opened
from anchorcheck.web.regions import fragment
from anchorcheck.web.review import deciding
from anchorcheck.web.review.downloads import offered, revision_named
from anchorcheck.web.review.intake import Sent, as_revision, is_passport, only_workbook
from anchorcheck.web.review.kept import KeptReview
from anchorcheck.web.site import distinct, language, page, site
from anchorcheck.web.tabs import around, section_of

routes = Blueprint("review", __name__)


@routes.get("/review")
def start() -> str:
    return page("review/start", "review", problems=[], moment=moment)


@routes.post("/review")
def begin() -> ResponseReturnValue:
    try:
        earlier, workbook = _sent("previous"), _sent("remarks")
        revisions = [as_revision(files) for files in [earlier] * bool(earlier) + [_sent("files")]]
        title = say(language(), "reviewing.name", name=revisions[-1][0])
        key = site().dossiers.create_review(title, revisions, only_workbook(workbook)[1] if workbook else None)
    except InputError as error:
        return page("review/start", "review", problems=distinct(error.problems), moment=moment), 422
    return redirect(url_for("review.show", key=key), 303)


@routes.get("/review/<key>")
def show(key: str) -> str:
    with _kept(key).held() as kept:
        return page("review/review", "review", **_shown(key, kept))


@routes.post("/review/<key>/decide")
def decide(key: str) -> Answer:
    return _changed(key, lambda kept: deciding.decide_on_row(kept, sent(), author(), language()))


@routes.post("/review/<key>/files")
def files(key: str) -> Answer:
    """Whatever is dropped: the next revision, the applicant's replies, or a passport."""
    dropped = _sent("files")
    if len(dropped) == 1 and is_passport(dropped[0]):
        return _verified(key, dropped)
    return _changed(key, lambda kept: deciding.take_files(kept, dropped, language()))


@routes.post("/review/<key>/workbook")
def workbook(key: str) -> Answer:
    """Decisions are taken only from one that the reviewer calls their own."""
    is_own = sent().get("own_workbook") is True
    return _changed(key, lambda kept: deciding.take_workbook(kept, _sent("files"), is_own, language()))


@routes.post("/review/<key>/verify")
def verify(key: str) -> Answer:
    return _verified(key, _sent("files"))


@routes.post("/review/<key>/take-back")
def take_back(key: str) -> Answer:
    return _changed(key, lambda kept: deciding.take_back(kept, sent().get("revision"), language()))


@routes.post("/review/<key>/regions")
def regions(key: str) -> Answer:
    with _kept(key).held() as kept:
        return _following(key, kept)


@routes.get("/review/<key>/download/<name>")
def download(key: str, name: str) -> ResponseReturnValue:
    with _kept(key).held() as kept:
        wanted = offered(kept).get(name) or abort(404)
    return send_file(BytesIO(wanted.write(kept, language())), as_attachment=True, download_name=f"{kept.name}-{name}")


@routes.get("/review/<key>/revision/<name>")
def revision(key: str, name: str) -> ResponseReturnValue:
    return send_file(BytesIO(revision_named(_kept(key), name) or abort(404)), as_attachment=True, download_name=name)


@routes.get("/case/<key>/review")
def preview(key: str) -> str:
    with opened(key) as one:
        journal = list(one.workspace.journal) if one.workspace else []
        view = CardsView(review(Received(one.name, one.assessment.case, [], one.unused, journal=journal)), language())
        return page("review/preview", section_of(one), cards=view, **around(one, "review.preview"))


def _kept(key: str) -> KeptReview:
    return site().dossiers.find_review(key) or abort(410)


def _sent(field: str) -> list[Sent]:
    return [(file.filename, file.read()) for file in request.files.getlist(field) if file.filename]


def _shown(key: str, kept: KeptReview) -> dict[str, Any]:
    downloads = grouped(offered(kept).items(), lambda named: named[1].title.say(language()))
    revisions = [posixpath.basename(path) for path in kept.revisions]
    cards = CardsView(kept.review, language())
    return {"key": key, "kept": kept, "cards": cards, "downloads": downloads, "revisions": revisions}


def _following(key: str, kept: KeptReview, told: str = "") -> Answer:
    """With the review held. A page that shows these very files needs only its bar."""
    is_behind = sent().get("seen") != kept.version
    html = fragment("review/following", **_shown(key, kept), is_behind=is_behind, told=told)
    return {"seen": kept.version, "html": html}


def _changed(key: str, change: Callable[[KeptReview], str]) -> Answer:
    """As `changing.changed` is for a dossier. After a refusal too, the page is brought up to date."""
    with _kept(key).held() as kept:
        try:
            told = change(kept)
        except InputError as error:
            return _following(key, kept) | _refusal(error)
        return _following(key, kept, told) | {"state": "saved"}


def _verified(key: str, dropped: list[Sent]) -> Answer:
    """The result names the files that it holds for, and the page drops it when they change."""
    with _kept(key).held() as kept:
        answer = _following(key, kept)
    try:
        if len(dropped) != 1:
            raise refusal(None, "reviewing.one_passport")
        with kept.assessed() as assessment:
            found = verify_passport(dropped[0][1], dropped[0][0], assessment)
            document = report.document(found, assessment, language())
    except InputError as error:
        answer["html"] += fragment("review/verified", document=None)
        return answer | _refusal(error)
    answer["html"] += fragment("review/verified", document=document, holds=found.holds, version=answer["seen"])
    return answer | {"state": "verified"}


def _refusal(error: InputError) -> Answer:
    return {"state": "refused", "problems": [{"words": one.say(language())} for one in distinct(error.problems)]}
