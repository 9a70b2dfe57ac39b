"""`anchorcheck check` on many cases: progress, one summary, and Ctrl-C."""

import signal
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import BinaryIO

import click

from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import refusal
from anchorcheck.bulk.cases import Checker, Outcome, candidates
from anchorcheck.bulk.pool import OrderedPool, usable_cores
from anchorcheck.cli.common import EXIT_CODES, INTERRUPTED, UNUSABLE
from anchorcheck.cli.output import writing
from anchorcheck.cli.streams import for_screen
from anchorcheck.render.formats import file_bytes, write
from anchorcheck.render.text import page
from anchorcheck.show import summary

_CODES_WORST_FIRST = {summary.UNUSABLE: UNUSABLE, **{key: EXIT_CODES[key] for key in ("fail", "incomplete", "pass")}}
_PROGRESS_LINES = 10


def check_many(checker: Checker, paths: Iterable[Path], form: str, output: Path | None, jobs: int | None) -> int:
    """The exit code."""
    cases = candidates(paths)
    pool = OrderedPool(checker, checker.crashed, jobs or usable_cores())
    progress = _Progress(
        len(cases), checker.lang, live=sys.stderr.isatty() and not (output is None and sys.stdout.isatty())
    )
    # Ctrl-C only sets a flag, so that it never cuts a line of the summary in half.
    earlier = signal.signal(signal.SIGINT, lambda *_: setattr(pool, "interrupted", True))
    try:
        target: AbstractContextManager[BinaryIO] = (
            writing(output, progress.inputs) if output else nullcontext(sys.stdout.buffer)
        )
        with target as stream:
            name_width = max(len(case.name) for case in cases)
            for piece in _summary(progress.watch(pool.run(cases)), form, name_width, checker.lang, bool(output)):
                if isinstance(piece, str):
                    piece = (piece if output else for_screen(piece)).encode(errors="replace")
                stream.write(piece)
                stream.flush()
    finally:
        signal.signal(signal.SIGINT, earlier)
    if progress.done < len(cases):
        click.echo(say(checker.lang, "bulk.interrupted", done=progress.done, total=len(cases)), err=True)
        return INTERRUPTED
    if progress.outcomes == {summary.SKIPPED}:
        raise refusal(None, "bulk.no_cases")
    return next(code for outcome, code in _CODES_WORST_FIRST.items() if outcome in progress.outcomes)


def _summary(
    outcomes: Iterator[Outcome], form: str, name_width: int, lang: Lang, to_file: bool
) -> Iterable[str | bytes]:
    if form == "json":
        return (outcome.json_line for outcome in outcomes)
    rows = (outcome.row for outcome in outcomes)
    if form == "text":
        return summary.summary_text(rows, name_width, lang)
    return [(file_bytes if to_file else write)(summary.summary_document(rows, lang), form)]


class _Progress:
    def __init__(self, total: int, lang: Lang, live: bool) -> None:
        self.total = total
        self.lang = lang
        self.live = live
        self.done = 0
        self.outcomes: set[str] = set()
        self.inputs: list[Path] = []

    def watch(self, outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
        for outcome in outcomes:
            self.done += 1
            self.outcomes.add(outcome.row.outcome)
            self.inputs += outcome.inputs
            self._report(outcome.row)
            yield outcome
        if self.live:
            click.echo(err=True)

    def _report(self, row: summary.SummaryRow) -> None:
        if row.outcome in (summary.UNUSABLE, summary.SKIPPED):
            lines = [f"{row.case}: {row.verdict}", *(f"  {line}" for line in row.cause.splitlines())]
            self._rewind()
            click.echo(page([lines]), err=True, nl=False)
        count = say(self.lang, "bulk.progress", done=self.done, total=self.total)
        if self.live:
            self._rewind()
            click.echo(count, err=True, nl=False)
        elif self.done == self.total or self.done % max(_PROGRESS_LINES, self.total // _PROGRESS_LINES) == 0:
            click.echo(count, err=True)

    def _rewind(self) -> None:
        if self.live:
            click.echo(b"\r", err=True, nl=False)  # as bytes, since text is rid of control characters
