"""`anchorcheck explain`."""

from pathlib import Path

import click

from anchorcheck.cli.common import (
    Settings,
    case_argument,
    decisions_option,
    deliver,
    help_text,
    result_options,
    with_settings,
)


@click.command(help=help_text("explain"))
@case_argument
@click.argument("what", required=False)
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help=help_text("explain_depth"))
@click.option("--all", "everything", is_flag=True, help=help_text("explain_all"))
@result_options("text", "json")
@decisions_option
@with_settings()
def explain(
    settings: Settings,
    case: Path,
    what: str | None,
    depth: int | None,
    everything: bool,
    form: str,
    output: Path | None,
) -> None:
    from anchorcheck.advise import explanation
    from anchorcheck.show.explain.result import explain_result
    from anchorcheck.show.explain.text import explain_text
    from anchorcheck.show.result import as_json

    assessment = settings.assess(case)
    found = explanation.explain(assessment, what, depth, everything)
    if form == "json":
        content = as_json(explain_result(assessment, found, settings.lang))
    else:
        content = explain_text(assessment, found, settings.lang, everything)
    deliver(content, output, [case, *assessment.case.sources.paths])
