"""`anchorcheck plan`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, case_argument, deliver, help_text, result_options, with_settings

if TYPE_CHECKING:
    from anchorcheck.infer.assessment import Assessment

_FORMATS = ("text", "json", "html", "xlsx")


@click.command(help=help_text("plan"))
@case_argument
@result_options(*_FORMATS)
@click.option("--compare", is_flag=True, help=help_text("plan_compare"))
@click.option("--trace", is_flag=True, help=help_text("trace"))
@with_settings()
def plan(settings: Settings, case: Path, form: str, output: Path | None, compare: bool, trace: bool) -> None:
    if trace and form in ("html", "xlsx"):
        raise refusal(Origin("--trace"), "plan.wrong_format", formats="json", form=form)
    if compare and form == "xlsx":
        raise refusal(Origin("--compare"), "plan.wrong_format", formats=_FORMATS[:-1], form=form)
    if form == "xlsx" and output is None:
        raise refusal(Origin("--format xlsx"), "plan.workbook_needs_file")
    assessment = settings.assess(case)
    notes: list[str] = []
    if form == "xlsx" and output is not None:
        from anchorcheck.show.workbook.writer import plan_workbook

        content: str | bytes = plan_workbook(assessment, settings.lang, output.parent, tell=notes.append)
    else:
        content = _content(assessment, settings.lang, "json" if trace else form, compare, trace)
    deliver(content, output, assessment.case.sources.paths)
    for note in notes:
        click.echo(note, err=True)


def _content(assessment: "Assessment", lang: Lang, form: str, compare: bool, trace: bool) -> str | bytes:
    if form == "json":
        from anchorcheck.show.plan.result import plan_json
        from anchorcheck.show.result import as_json

        return as_json(plan_json(assessment, lang, trace, compare))

    from anchorcheck.advise.plan.comparison import compare_schemes
    from anchorcheck.advise.plan.programme import make_plan
    from anchorcheck.render.formats import write
    from anchorcheck.show.plan.comparison import comparison_document
    from anchorcheck.show.plan.sections import plan_document

    if compare:
        return write(comparison_document(compare_schemes(assessment), lang), form)
    return write(plan_document(make_plan(assessment), lang), form)
