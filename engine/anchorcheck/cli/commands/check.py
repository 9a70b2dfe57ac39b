"""`anchorcheck check`."""

import sys
from pathlib import Path

import click

from anchorcheck.base.problems import InputError
from anchorcheck.cli.common import (
    EXIT_CODES,
    UNUSABLE,
    Settings,
    chosen_format,
    deliver,
    format_option,
    help_text,
    output_option,
    report,
    with_settings,
)

_FORMATS = ("text", "json")
_WORST_FIRST = (UNUSABLE, EXIT_CODES["fail"], EXIT_CODES["incomplete"], EXIT_CODES["pass"])


@click.command(help=help_text("cli.check"))
@click.argument("cases", metavar="CASE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@format_option(*_FORMATS)
@output_option()
@click.option("--all", "everything", is_flag=True, help=help_text("cli.check_all"))
@click.option("--trace", is_flag=True, help=help_text("cli.trace"))
@with_settings()
def check(
    settings: Settings, cases: tuple[Path, ...], form: str | None, output: Path | None, everything: bool, trace: bool
) -> None:
    from anchorcheck.show.check_text import check_text
    from anchorcheck.show.result import as_json, check_result

    form = "json" if trace and not form else chosen_format(form, output, _FORMATS)
    results, codes, inputs = [], set(), list(cases)
    for case in cases:
        try:
            assessment = settings.assess(case)
        except InputError as error:
            report(error, settings.lang)
            codes.add(UNUSABLE)
            continue
        inputs += assessment.case.sources.paths
        codes.add(EXIT_CODES[assessment.verdict])
        if form == "json":
            results.append(as_json(check_result(assessment, settings.lang, trace)))
        else:
            results.append(check_text(assessment, settings.lang, everything))
    if results:
        deliver(("" if form == "json" else "\n").join(results), output, inputs)
    sys.exit(min(codes, key=_WORST_FIRST.index))
