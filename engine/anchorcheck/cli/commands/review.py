"""`anchorcheck review`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import EXIT_CODES, Settings, case_argument, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver, require_file

if TYPE_CHECKING:
    from anchorcheck.advise.review.rounds import Review
    from anchorcheck.cli.output import Output


@click.command(help=help_text("review"))
@case_argument
@click.option(
    "--previous", multiple=True, type=click.Path(path_type=Path), metavar="OLD", help=help_text("review_previous")
)
@click.option("--conclusion", is_flag=True, help=help_text("review_conclusion"))
@result_options("text", "json", "html", "docx", "xlsx")
@with_settings(with_decisions=True)
def review(
    settings: Settings, case: Path, previous: tuple[Path, ...], conclusion: bool, form: str, output: Path | None
) -> None:
    from anchorcheck.advise.review import rounds
    from anchorcheck.advise.review.decisions import read_decisions
    from anchorcheck.case.received import receive_all

    require_file(form, output)
    if output and form == "text" and output.suffix.lower() in (".doc", ".xls", ".ods", ".odt", ".pdf", ".csv"):
        raise refusal(Origin(str(output)), "review.unknown_ending")
    if conclusion and form in ("json", "xlsx"):
        raise refusal(None, "cli.needs_format", flag="--conclusion", formats=["docx", "html", "text"])
    *earlier, received = revisions = receive_all([*previous, case], settings.rules)
    decisions = read_decisions(settings.decisions, received.case.pack) if settings.decisions else None
    made = rounds.review(received, decisions, earlier, settings.readings, settings.matcher)
    inputs = [path for one in revisions for path in one.paths]
    deliver(_content(made, form, conclusion, settings.lang), output, inputs, form)
    sys.exit(EXIT_CODES[made.assessment.verdict])


def _content(made: "Review", form: str, conclusion: bool, lang: Lang) -> "Output":
    if form == "json":
        from anchorcheck.show.review.result import review_result

        return review_result(made, lang)
    from anchorcheck.show.review.conclusion import conclusion_document
    from anchorcheck.show.review.listing import remarks_file, review_text

    if conclusion:
        return conclusion_document(made, lang)
    return review_text(made, lang) if form == "text" else remarks_file(made, lang, form)
