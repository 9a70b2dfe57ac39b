"""`anchorcheck explain`."""

from pathlib import Path

import click

from anchorcheck.cli.common import Settings, case_argument, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver


@click.command(help=help_text("explain"))
@case_argument
@click.argument("what", required=False)
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help=help_text("explain_depth"))
@click.option("--all", "everything", is_flag=True, help=help_text("explain_all"))
@result_options("text", "json")
@with_settings(with_decisions=True)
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

    assessment = settings.assess(case)
    found = explanation.explain(assessment, what, depth, everything)
    told = (assessment, found, settings.lang)
    content = explain_result(*told) if form == "json" else explain_text(*told, everything)
    deliver(content, output, [case, *assessment.case.sources.paths])
