"""What the commands that write a document share."""

from pathlib import Path

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, deliver
from anchorcheck.render.formats import chosen_format

_FORMS = ("docx", "html")


def write_document(settings: Settings, name: str, case: Path, output: Path) -> None:
    form = chosen_format(None, output, _FORMS)
    if form not in _FORMS:
        raise refusal(Origin(str(output)), "documents.bad_form")

    from anchorcheck.show.documents.files import document_bytes

    assessment = settings.assess(case)
    deliver(document_bytes(assessment, name, form, settings.lang), output, assessment.case.sources.paths)
