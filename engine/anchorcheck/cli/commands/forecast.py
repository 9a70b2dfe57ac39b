"""`anchorcheck forecast`."""

import sys
from functools import partial
from pathlib import Path

import click

from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import Origin, refusal, refusing
from anchorcheck.cli.common import Settings, case_argument, help_language, result_options, with_settings
from anchorcheck.cli.output import deliver

_MOST_DRAWS = 100_000
_PROGRESS_LINES = 4  # where standard error is no terminal


def _help(key: str) -> str:
    return say(help_language(), f"forecast.help_{key}")


@click.command(help=_help("command"))
@case_argument
@click.option("--draws", type=click.IntRange(1, _MOST_DRAWS), metavar="N", help=_help("draws"))
@click.option("--seed", type=int, metavar="N", help=_help("seed"))
@click.option("--budget", metavar="AMOUNT", help=_help("budget"))
@result_options("text", "json", "html")
@with_settings()
def forecast(
    settings: Settings,
    case: Path,
    draws: int | None,
    seed: int | None,
    budget: str | None,
    form: str,
    output: Path | None,
) -> None:
    from anchorcheck.advise.whatif.forecast import outlook
    from anchorcheck.bulk.forecasts import on_cores
    from anchorcheck.bulk.pool import usable_cores
    from anchorcheck.show.forecast.result import forecast_result
    from anchorcheck.show.forecast.sections import forecast_document

    amount = None if budget is None else _amount(budget)
    assessment = settings.assess(case)
    found = outlook.forecast(
        assessment,
        draws or outlook.DRAWS,
        outlook.SEED if seed is None else seed,
        amount,
        _Progress(settings.lang),
        runner=partial(on_cores, partial(settings.assess, case), usable_cores()),
    )
    view = forecast_result if form == "json" else forecast_document
    deliver(view(found, settings.lang), output, assessment.case.sources.paths, form)


def _amount(text: str) -> float:
    from anchorcheck.read.scalars import parse_number

    with refusing(Origin("--budget")):
        amount = parse_number(text, None)
    if amount < 0:
        raise refusal(Origin("--budget"), "forecast.negative_budget")
    return amount


class _Progress:
    def __init__(self, lang: Lang) -> None:
        self.lang, self.live, self.shown = lang, sys.stderr.isatty(), 0

    def __call__(self, share: float) -> None:
        steps = 100 if self.live else _PROGRESS_LINES
        if int(share * steps) > self.shown:
            self.shown = int(share * steps)
            if self.live:
                click.echo(b"\r", err=True, nl=False)  # as bytes, since text is rid of control characters
            words = say(self.lang, "forecast.progress", percent=self.shown * 100 // steps)
            click.echo(words, err=True, nl=not self.live or self.shown == steps)
