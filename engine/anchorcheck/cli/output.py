"""A command's result, sent to the screen or to a file."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import click

from anchorcheck.base.files import replacing
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.streams import for_screen
from anchorcheck.render.formats import file_bytes, write

if TYPE_CHECKING:
    from anchorcheck.render.document import Document

    Output = str | bytes | dict[str, Any] | Document


def is_forced() -> bool:
    return bool(click.get_current_context().meta.get("force"))


def require_file(form: str | None, output: Path | None) -> None:
    if output is None and form in ("docx", "xlsx"):
        raise refusal(Origin(f"--format {form}"), "documents.needs_file")


def deliver(content: "Output", output: Path | None, inputs: Iterable[Path] = (), form: str = "text") -> None:
    """To the file, or to standard output. A dict is written as JSON, and a document in `form`."""
    if isinstance(content, dict):
        from anchorcheck.show.result import as_json

        content = as_json(content)
    elif not isinstance(content, str | bytes):
        content = (file_bytes if output and form == "csv" else write)(content, form)
    if output is None:
        click.echo(for_screen(content) if isinstance(content, str) else content, nl=False)
        return
    with writing(output, inputs) as stream:
        stream.write(content.encode(errors="replace") if isinstance(content, str) else content)


def writing(output: Path, inputs: Iterable[Path]) -> AbstractContextManager[BinaryIO]:
    """Never replaces one of `inputs`, which may grow meanwhile; nor anybody's work, unless --force is given."""

    def approve(draft: Path) -> None:
        decisions = click.get_current_context().params.get("decisions")
        if any(source and source.exists() and output.samefile(source) for source in (*inputs, decisions)):
            raise refusal(Origin(str(output)), "base.output_is_input")
        if not is_forced():
            from anchorcheck.cli.overwriting import refuse_loss

            refuse_loss(output, draft, click.get_current_context().params.get("rules"))

    return replacing(output, approve)
