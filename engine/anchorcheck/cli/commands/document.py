"""`anchorcheck document`, and the commands that are short for it."""

from pathlib import Path

import click

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, case_argument, format_option, help_text, output_option, with_settings
from anchorcheck.cli.output import deliver, require_file
from anchorcheck.render.formats import FORMATS, chosen_format


@click.command(help=help_text("document"))
@click.argument("name")
@case_argument
@format_option(*FORMATS)
@output_option()
@with_settings(with_decisions=True)
def document(settings: Settings, name: str, case: Path, form: str | None, output: Path | None) -> None:
    require_file(form, output)
    if output and not form and chosen_format(None, output) == "text" and output.suffix.lower() not in ("", ".txt"):
        raise refusal(Origin(str(output)), "documents.unknown_ending")
    _write(settings, name, case, chosen_format(form, output), output)


def command_for(name: str) -> click.Command:
    """For a document that is to be signed, and so is written only as DOCX or HTML."""

    @click.command(name, help=help_text(f"documents_{name}"))
    @case_argument
    @output_option(required=True)
    @with_settings(with_decisions=True)
    def command(settings: Settings, case: Path, output: Path) -> None:
        if (form := chosen_format(None, output)) not in ("docx", "html"):
            raise refusal(Origin(str(output)), "documents.bad_form")
        _write(settings, name, case, form, output)

    return command


def _write(settings: Settings, name: str, case: Path, form: str, output: Path | None) -> None:
    from anchorcheck.show.documents.by_name import named_document

    assessment = settings.assess(case)
    deliver(named_document(assessment, name, settings.lang), output, assessment.case.sources.paths, form)
