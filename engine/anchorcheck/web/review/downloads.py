"""The files that can be saved from a review."""

import posixpath
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from anchorcheck.base.language import Lang, Message, Wording
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.review.changes import changes_document
from anchorcheck.show.review.conclusion import conclusion_document
from anchorcheck.show.review.listing import remarks_file
from anchorcheck.web import downloads
from anchorcheck.web.review.files import DECISIONS_FILE
from anchorcheck.web.review.kept import KeptReview

DECISIONS = "decisions.xlsx"
_PROGRAMS = {"docx": "Word", "xlsx": "Excel", "html": "HTML"}


class Download(NamedTuple):
    title: Wording
    program: str
    write: Callable[[KeptReview, Lang], bytes]


def offered(kept: KeptReview) -> dict[str, Download]:
    """With the review held. By the ending of the file's name."""
    review, files = kept.review, {}
    writers = {"remarks": _remarks, "conclusion": _conclusion} | ({"changes": _changes} if review.changes else {})
    for name, write in writers.items():
        for form in _PROGRAMS if name == "remarks" else ("docx", "html"):
            files[f"{name}.{form}"] = Download(Message(f"reviewing.file_{name}"), _PROGRAMS[form], partial(write, form))
    for name, file in downloads.offered(review.assessment.pack).items():
        if name != downloads.WORKBOOK:
            files[name] = Download(file.title, file.program, partial(_under_decisions, file))
    if review.decisions.file:
        files[DECISIONS] = Download(Message("reviewing.file_decisions"), "Excel", _decisions)
    return files


def revision_named(kept: KeptReview, name: str) -> bytes | None:
    return next((kept.storage.read(path) for path in kept.revisions if posixpath.basename(path) == name), None)


def _remarks(form: str, kept: KeptReview, lang: Lang) -> bytes:
    with kept.held():
        content = remarks_file(kept.review, lang, form)
        if form == "xlsx":  # it carries every decision
            kept.downloaded = kept.review.decisions.sha256
        return content


def _conclusion(form: str, kept: KeptReview, lang: Lang) -> bytes:
    with kept.held():
        return file_bytes(conclusion_document(kept.review, lang), form)


def _changes(form: str, kept: KeptReview, lang: Lang) -> bytes:
    with kept.held():
        return file_bytes(changes_document(*kept.review.compared(), lang), form)


def _decisions(kept: KeptReview, _: Lang) -> bytes:
    """The very bytes whose hash the conclusion and the passport give."""
    with kept.held():
        kept.downloaded = kept.review.decisions.sha256
        return kept.storage.read(DECISIONS_FILE) or b""


def _under_decisions(file: downloads.Download, kept: KeptReview, lang: Lang) -> bytes:
    with kept.assessed() as assessment:
        return file.write(assessment, lang)
