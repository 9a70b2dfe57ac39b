"""`anchorcheck diff`."""

from pathlib import Path

import click

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, deliver, help_text, result_options, with_settings
from anchorcheck.render.formats import write


@click.command(help=help_text("diff"))
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@result_options("text", "json", "html", "docx")
@with_settings()
def diff(settings: Settings, old: Path, new: Path, form: str, output: Path | None) -> None:
    from anchorcheck.advise.review.rounds import compare_revisions
    from anchorcheck.case.received import receive_all
    from anchorcheck.show.result import as_json
    from anchorcheck.show.review.changes import changes_document
    from anchorcheck.show.review.result import changes_result

    if output is None and form == "docx":
        raise refusal(Origin(f"--format {form}"), "documents.needs_file")
    before, after = receive_all([old, new], settings.rules)
    changes = compare_revisions(before, after, settings.readings, settings.matcher)
    content: str | bytes
    if form == "json":
        content = as_json(changes_result(changes, settings.lang))
    else:
        content = write(changes_document(changes, (before.name, after.name), settings.lang), form)
    deliver(content, output, [*before.paths, *after.paths])
