"""`anchorcheck verify`."""

import sys
from pathlib import Path

import click

from anchorcheck.base.language import say
from anchorcheck.cli.common import EXIT_CODES, Settings, case_argument, help_language, result_options, with_settings
from anchorcheck.cli.output import deliver


@click.command(help=say(help_language(), "verify.help"))
@click.argument("passport", type=click.Path(path_type=Path))
@case_argument
@result_options("text", "json")
@with_settings(with_decisions=True)
def verify(settings: Settings, passport: Path, case: Path, form: str, output: Path | None) -> None:
    from anchorcheck.read.source import Sources
    from anchorcheck.verify import report
    from anchorcheck.verify.passport import verify_passport

    sources = Sources(passport.parent)
    data, assessment = sources.read(passport), settings.assess(case)
    found = verify_passport(data, sources.name(passport), assessment)
    view = report.result if form == "json" else report.document
    deliver(view(found, assessment, settings.lang), output, [passport, *assessment.case.sources.paths])
    sys.exit(EXIT_CODES["pass" if found.holds else "fail"])
