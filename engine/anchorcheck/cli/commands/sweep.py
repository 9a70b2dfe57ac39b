"""`anchorcheck sweep`."""

from pathlib import Path

import click

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.cli.common import Settings, case_argument, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver

_PICTURES = ("png", "svg")
_FORMATS = ("text", "csv", "json", *_PICTURES)


@click.command(help=help_text("sweep_command"))
@case_argument
@click.option("--vary", required=True, multiple=True, metavar="FACT=FROM:TO:STEP", help=help_text("sweep_vary"))
@click.option("--only", multiple=True, metavar="ID", help=help_text("sweep_only"))
@click.option("--value", multiple=True, metavar="NAME", help=help_text("sweep_value"))
@result_options(*_FORMATS)
@with_settings()
def sweep(
    settings: Settings,
    case: Path,
    vary: tuple[str, ...],
    only: tuple[str, ...],
    value: tuple[str, ...],
    form: str,
    output: Path | None,
) -> None:
    from anchorcheck.advise.whatif.sweep import sweep as run_sweep
    from anchorcheck.show.sweep_table import sweep_document, sweep_figures, sweep_result

    if len(vary) > 1:  # click alone would keep the last and say nothing
        raise refusal(Origin("--vary"), "sweep.one_range")
    if form == "png" and output is None:
        raise refusal(Origin("--format"), "sweep.needs_file")
    loaded = settings.load(case)
    names = [name.strip() for listed in value for name in listed.split(",")]
    result = run_sweep(loaded, vary[0], only, names, settings.matcher)
    if form in _PICTURES:
        from anchorcheck.render.plot.png import png
        from anchorcheck.render.plot.svg import svg
        from anchorcheck.show.sweep_plot import sweep_plots

        deliver((png if form == "png" else svg)(*sweep_plots(result, settings.lang)), output, loaded.sources.paths)
    else:
        view = sweep_result if form == "json" else sweep_figures if form == "csv" else sweep_document
        deliver(view(result, settings.lang), output, loaded.sources.paths, form)
