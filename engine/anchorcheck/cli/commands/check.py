"""`anchorcheck check`."""

import gc
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.file_names import readable
from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import EXIT_CODES, Settings, format_option, help_text, output_option, with_settings
from anchorcheck.cli.output import deliver
from anchorcheck.render.formats import chosen_format

if TYPE_CHECKING:
    from anchorcheck.cli.output import Output
    from anchorcheck.infer.assessment import Assessment

_OBJECTS_OF_ONE_CASE = 3_000_000  # so that only a very large case stops to look for garbage
_FORMATS = ("text", "json", "html", "csv", "xlsx")


@click.command(help=help_text("check"))
@click.argument("cases", metavar="CASE...", nargs=-1, required=True, type=click.Path(path_type=Path))
@format_option(*_FORMATS)
@output_option()
@click.option("--all", "everything", is_flag=True, help=help_text("check_all"))
@click.option("--sensitivity", is_flag=True, help=help_text("sensitivity"))
@click.option("--trace", is_flag=True, help=help_text("trace"))
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help=help_text("jobs"))
@with_settings(with_decisions=True)
def check(
    settings: Settings,
    cases: tuple[Path, ...],
    form: str | None,
    output: Path | None,
    everything: bool,
    sensitivity: bool,
    trace: bool,
    jobs: int | None,
) -> None:
    form = "json" if trace and not form else chosen_format(form, output, _FORMATS)
    many = len(cases) > 1 or _is_archive(cases[0])
    _refuse_mismatch(form, output, many, sensitivity, trace)
    if many and settings.decisions:
        raise refusal(Origin("--decisions"), "decisions.one_case")
    if many:
        from anchorcheck.bulk.cases import Checker
        from anchorcheck.cli.bulk import check_many

        checker = Checker(settings.lang, settings.assess, form == "json", trace, sensitivity)
        sys.exit(check_many(checker, cases, form, output, jobs))
    gc.set_threshold(_OBJECTS_OF_ONE_CASE)
    assessment = settings.assess(cases[0])
    if form in ("csv", "xlsx"):
        content = _table(assessment, cases[0], form, settings.lang)
    else:
        content = _view(assessment, form, settings.lang, everything, sensitivity, trace)
    deliver(content, output, assessment.case.sources.paths, form)
    sys.exit(EXIT_CODES[assessment.verdict])


def _is_archive(path: Path) -> bool:
    if not os.path.isdir(path):  # noqa: PTH112 - never raises
        return False
    from anchorcheck.bulk.cases import is_one_case

    return not is_one_case(path)


def _refuse_mismatch(form: str, output: Path | None, many: bool, sensitivity: bool, trace: bool) -> None:
    if trace and form != "json":
        raise refusal(None, "cli.needs_format", flag="--trace", formats="json")
    if sensitivity and form not in (formats := ["json"] if many else ["text", "json"]):
        raise refusal(None, "cli.needs_format", flag="--sensitivity", formats=formats)
    if many and form == "html":
        raise refusal(None, "cli.one_report")
    if form == "xlsx" and output is None:
        raise refusal(None, "cli.needs_output")


def _table(assessment: "Assessment", case: Path, form: str, lang: Lang) -> "Output":
    from anchorcheck.show.item_table import ItemTable

    items = ItemTable(assessment, lang)
    if form == "csv":
        return items.document()
    from anchorcheck.render import xlsx
    from anchorcheck.show.summary import summary_document, summary_row

    summary = summary_document([summary_row(readable(str(case)), assessment, lang)], lang)
    return xlsx.write(items.document(), summary, items.legend())


def _view(
    assessment: "Assessment", form: str, lang: Lang, everything: bool, sensitivity: bool, trace: bool
) -> "Output":
    if form == "html":
        from anchorcheck.show.html.report import report_html

        return report_html(assessment, lang)
    found = None
    if sensitivity:
        from anchorcheck.advise.whatif.sensitivity import sensitivity as try_readings

        found = try_readings(assessment)
    if form == "json":
        from anchorcheck.show.result import check_result

        return check_result(assessment, lang, trace, found)
    from anchorcheck.show.check import document

    return document(assessment, lang, everything, found)
