"""`anchorcheck plan`."""

from pathlib import Path

import click

from anchorcheck.cli.common import (
    Settings,
    case_argument,
    chosen_format,
    deliver,
    format_option,
    help_text,
    output_option,
    with_settings,
)

_FORMATS = ("text", "json")


@click.command(help=help_text("cli.plan"))
@case_argument
@format_option(*_FORMATS)
@output_option()
@click.option("--trace", is_flag=True, help=help_text("cli.trace"))
@with_settings()
def plan(settings: Settings, case: Path, form: str | None, output: Path | None, trace: bool) -> None:
    from anchorcheck.show.plan_text import plan_text
    from anchorcheck.show.result import as_json, plan_result

    assessment = settings.assess(case)
    if trace or chosen_format(form, output, _FORMATS) == "json":
        content = as_json(plan_result(assessment, settings.lang, trace))
    else:
        content = plan_text(assessment, settings.lang)
    deliver(content, output, assessment.case.sources.paths)
