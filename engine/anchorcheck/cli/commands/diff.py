"""`anchorcheck diff`."""

from pathlib import Path

import click

from anchorcheck.cli.common import Settings, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver, require_file


@click.command(help=help_text("diff"))
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@result_options("text", "json", "html", "docx")
@with_settings()
def diff(settings: Settings, old: Path, new: Path, form: str, output: Path | None) -> None:
    from anchorcheck.advise.review.rounds import compare_revisions
    from anchorcheck.case.received import receive_all
    from anchorcheck.show.review.changes import changes_document
    from anchorcheck.show.review.result import changes_result

    require_file(form, output)
    before, after = receive_all([old, new], settings.rules)
    changes = compare_revisions(before, after, settings.readings, settings.matcher)
    names, lang = (before.name, after.name), settings.lang
    content = changes_result(changes, lang) if form == "json" else changes_document(changes, names, lang)
    deliver(content, output, [*before.paths, *after.paths], form)
