"""The documents of a pack, as files."""

from anchorcheck.base.language import Lang, Text
from anchorcheck.base.problems import refusal
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.documents import described, description_of
from anchorcheck.pack.model import Pack
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.documents.builder import build_document

MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html; charset=utf-8",
}


def documents_of(pack: Pack) -> dict[str, Text]:
    """The title of each document that the pack describes, by name."""
    return {name: description_of(pack, name).title for name in described(pack)}


def document_bytes(assessment: Assessment, name: str, form: str, lang: Lang) -> bytes:
    """Raises InputError for a document that the pack lacks, or a form that is not in MEDIA_TYPES."""
    if form not in MEDIA_TYPES:
        raise refusal(None, "documents.bad_form")
    return file_bytes(build_document(assessment, description_of(assessment.pack, name), lang), form)
