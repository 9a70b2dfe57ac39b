"""The files that can be saved from a dossier."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from anchorcheck.base.language import Lang, Message, Wording, catalogue
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.documents import described, description_of
from anchorcheck.pack.model import Pack
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.documents.by_name import named_document
from anchorcheck.show.html.report import report_html

WORKBOOK = "workbook.xlsx"
_PROGRAMS = {"docx": "Word", "html": "HTML"}


class Download(NamedTuple):
    title: Wording
    program: str
    write: Callable[[Assessment, Lang], bytes]


def offered(pack: Pack) -> dict[str, Download]:
    """By the ending of the file's name."""
    files = {"report.html": Download(Message("web.download_report"), "HTML", _report)}
    for name in described(pack):
        title = description_of(pack, name).title
        short = Message(f"web.download_{name}") if f"download_{name}" in catalogue("web") else title
        for form, program in _PROGRAMS.items():
            files[f"{name}.{form}"] = Download(short, program, partial(_document, name, form))
    return files | {WORKBOOK: Download(Message("web.download_workbook"), "Excel", _workbook)}


def _report(assessment: Assessment, lang: Lang) -> bytes:
    return report_html(assessment, lang).encode()


def _document(name: str, form: str, assessment: Assessment, lang: Lang) -> bytes:
    return file_bytes(named_document(assessment, name, lang), form)


def _workbook(assessment: Assessment, lang: Lang) -> bytes:
    from anchorcheck.show.workbook.writer import plan_workbook

    return plan_workbook(assessment, lang)
