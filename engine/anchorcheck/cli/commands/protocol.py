"""`anchorcheck protocol`."""

from pathlib import Path

import click

from anchorcheck.cli.common import Settings, case_argument, help_text, output_option, with_settings
from anchorcheck.cli.documents import write_document


@click.command(help=help_text("documents_protocol"))
@case_argument
@output_option(required=True)
@with_settings()
def protocol(settings: Settings, case: Path, output: Path) -> None:
    write_document(settings, "protocol", case, output)
