"""`anchorcheck schema`."""

from pathlib import Path

import click

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, help_text, output_option, with_settings
from anchorcheck.cli.output import deliver


@click.command(help=help_text("workbook_schema"))
@click.option("--standard", metavar="ID", help=help_text("workbook_schema_standard"))
@output_option()
@with_settings(evaluates=False)
def schema(settings: Settings, standard: str | None, output: Path | None) -> None:
    import json

    from anchorcheck.pack.loader import find_pack
    from anchorcheck.show.schema import case_schema

    pack = find_pack(standard or _default(settings.rules), settings.rules, Origin("--standard"))
    deliver(json.dumps(case_schema(pack, settings.lang), indent=2) + "\n", output)


def _default(rules: Path | None) -> str:
    """The standard that `init` starts a case for."""
    from anchorcheck.pack.extras.starter import starter_guide
    from anchorcheck.pack.loader import load_pack, pack_folders

    folders = pack_folders(rules)
    for name, folder in folders.items():
        if len(folders) == 1 or starter_guide(load_pack(folder)).default:
            return name
    raise refusal(None, "workbook.schema_which", known=list(folders))
