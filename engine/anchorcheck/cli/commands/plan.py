"""`anchorcheck plan`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.file_names import failure
from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, case_argument, help_language, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver, require_file

if TYPE_CHECKING:
    from anchorcheck.cli.output import Output
    from anchorcheck.infer.assessment import Assessment
    from anchorcheck.render.document import Document

_FORMATS = ("text", "json", "html", "xlsx", "docx", "markdown")


@click.command(help=help_text("plan"))
@case_argument
@result_options(*_FORMATS)
@click.option("--compare", is_flag=True, help=help_text("plan_compare"))
@click.option("--cheapest", is_flag=True, help=say(help_language(), "cheapest.option"))
@click.option("--order", is_flag=True, help=say(help_language(), "order.option"))
@click.option("--folders", is_flag=True, help=help_text("plan_folders"))
@click.option("--trace", is_flag=True, help=help_text("trace"))
@with_settings()
def plan(
    settings: Settings,
    case: Path,
    form: str,
    output: Path | None,
    compare: bool,
    cheapest: bool,
    order: bool,
    folders: bool,
    trace: bool,
) -> None:
    if folders and (form != "xlsx" or order):
        raise refusal(Origin("--folders"), "plan.wrong_format", formats="xlsx", form="--order" if order else form)
    _refuse_clashes(form, output, compare, cheapest, order, trace)
    assessment, lang = settings.assess(case), settings.lang
    notes: list[str] = []
    expected: list[str] = []
    content: Output
    if form == "json" or trace:
        from anchorcheck.show.plan.result import plan_json

        content = plan_json(assessment, lang, trace, compare, cheapest)
    elif form == "xlsx" and output is not None and not order:
        content = _workbook(assessment, lang, cheapest, output.parent, notes, expected)
    else:
        content = _document(assessment, lang, compare, cheapest, order or form == "docx")
    deliver(content, output, assessment.case.sources.paths, form)
    for note in notes:
        click.echo(note, err=True)
    if folders and output is not None:
        _make_folders(output.parent.resolve(), expected)


def _make_folders(home: Path, names: list[str]) -> None:
    """A workbook may name any place, or a pattern; only plain folders beside it are made."""
    for path in ((home / name).resolve() for name in names if not set("*?") & set(name)):
        try:
            if path.is_relative_to(home) and not path.exists():
                path.mkdir(parents=True)
        except OSError as error:
            raise refusal(Origin(str(path)), "base.cannot_write", reason=failure(error, path)) from None


def _refuse_clashes(form: str, output: Path | None, compare: bool, cheapest: bool, order: bool, trace: bool) -> None:
    if trace and form not in ("text", "json"):
        raise refusal(Origin("--trace"), "plan.wrong_format", formats="json", form=form)
    if compare and form in ("xlsx", "docx"):
        raise refusal(Origin("--compare"), "plan.wrong_format", formats=_FORMATS[:3], form=form)
    if compare and cheapest and form != "json":
        raise refusal(Origin("--cheapest"), "cheapest.not_with_compare")
    for option, given in (("--compare", compare), ("--trace", trace), ("--format json", form == "json")):
        if order and given:
            raise refusal(Origin("--order"), "order.not_with", option=option)
    if form == "xlsx" and output is None:
        raise refusal(Origin("--format xlsx"), "plan.workbook_needs_file")
    require_file(form, output)


def _workbook(
    assessment: "Assessment", lang: Lang, cheapest: bool, folder: Path, notes: list[str], expected: list[str]
) -> bytes:
    from anchorcheck.show.workbook.writer import plan_workbook

    chosen = None
    if cheapest:
        from anchorcheck.advise.plan.cheapest import find_cheapest
        from anchorcheck.show.plan.cheapest import Reasons

        if (found := find_cheapest(assessment)).choice is not None:
            reasons, chosen, assessment = Reasons(found, lang), found.plan, found.plan.assessment
            notes += [reasons.answer(), *reasons.losses()]
    return plan_workbook(assessment, lang, folder, tell=notes.append, plan=chosen, expect=expected.append)


def _document(assessment: "Assessment", lang: Lang, compare: bool, cheapest: bool, order: bool) -> "Document":
    if cheapest:
        from anchorcheck.advise.plan.cheapest import find_cheapest
        from anchorcheck.show.order import cheapest_order
        from anchorcheck.show.plan.cheapest import cheapest_document

        return (cheapest_order if order else cheapest_document)(find_cheapest(assessment), lang)
    if order:
        from anchorcheck.show.order import document

        return document(assessment, lang)

    from anchorcheck.advise.plan.comparison import compare_schemes
    from anchorcheck.advise.plan.programme import make_plan
    from anchorcheck.show.plan.comparison import comparison_document
    from anchorcheck.show.plan.sections import plan_document

    if compare:
        return comparison_document(compare_schemes(assessment), lang)
    return plan_document(make_plan(assessment), lang)
