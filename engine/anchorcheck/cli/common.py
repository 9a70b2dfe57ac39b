"""The options that commands share."""

import sys
from collections.abc import Callable, Iterable
from functools import cache, wraps
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from anchorcheck.base.files import check_name
from anchorcheck.base.language import LANGUAGES, Lang, say, system_language
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.render.formats import chosen_format

if TYPE_CHECKING:
    from anchorcheck.case.model import Case
    from anchorcheck.infer.assessment import Assessment

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
UNUSABLE = 2
INTERRUPTED = 130
CLOSED_PIPE = 141

Command = Callable[..., Any]


@cache
def help_language() -> Lang:
    """Help is worded before the options are parsed, so `--lang` is looked for by hand."""
    words = [part for word in sys.argv[1:] for part in word.split("=", 1)]
    asked = [lang for flag, value in pairwise(words) for lang in LANGUAGES if flag == "--lang" and value == lang]
    return asked[-1] if asked else system_language()


def help_text(key: str) -> str:
    return say(help_language(), f"help.{key}")


class Settings(NamedTuple):
    """What the shared options say."""

    lang: Lang
    rules: Path | None
    readings: dict[str, str]
    matcher: str | None
    decisions: Path | None = None

    def load(self, case: Path) -> "Case":
        from anchorcheck.case.loader import load_case

        return load_case(case, self.rules, self.readings)

    def assess(self, case: Path) -> "Assessment":
        from anchorcheck.infer.assessment import assess

        if self.decisions is None:
            return assess(self.load(case), self.matcher)
        from anchorcheck.advise.review.decisions import read_decisions
        from anchorcheck.advise.review.judging import Revision, judge
        from anchorcheck.case.loader import load_case

        revision = Revision(load_case(case, self.rules), self.readings, self.matcher)
        return judge(revision, read_decisions(self.decisions, revision.case.pack)).assessment


def with_settings(evaluates: bool = True, with_decisions: bool = False) -> Callable[[Command], Command]:
    """Adds the shared options and passes them first, as Settings. Bad input ends the command with code 2."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(
            lang: Lang | None,
            rules: Path | None,
            reading: tuple[str, ...] = (),
            matcher: str | None = None,
            decisions: Path | None = None,
            **rest: Any,
        ) -> None:
            lang = lang or system_language()
            try:
                if rest.get("output") is not None:
                    check_name(rest["output"])
                command(Settings(lang, rules, _readings(reading), matcher, decisions), **rest)
            except InputError as error:
                report(error, lang)
                sys.exit(UNUSABLE)

        options = [
            click.option("--lang", type=click.Choice(LANGUAGES), help=help_text("lang")),
            click.option("--rules", type=click.Path(path_type=Path), metavar="DIR", help=help_text("rules_dir")),
        ]
        if evaluates:
            options += [
                click.option("--reading", multiple=True, metavar="ID=CHOICE", help=help_text("reading")),
                click.option("--matcher", type=click.Choice(["durable", "plain"]), help=help_text("matcher")),
            ]
        if with_decisions:  # `Settings.assess` applies them
            words = say(help_language(), "decisions.option")
            options.insert(0, click.option("--decisions", type=click.Path(path_type=Path), metavar="FILE", help=words))
        decorated: Command = run
        for option in reversed(options):
            decorated = option(decorated)
        return decorated

    return decorate


def _readings(pairs: Iterable[str]) -> dict[str, str]:
    chosen: dict[str, str] = {}
    for pair in pairs:
        name, equals, choice = (part.strip() for part in pair.partition("="))
        if not equals or chosen.setdefault(name, choice) != choice:
            raise refusal(Origin("--reading"), "cli.bad_reading", text=pair)
    return chosen


def format_option(*formats: str) -> Callable[[Command], Command]:
    return click.option("--format", "form", type=click.Choice(formats), help=help_text("format"))


def output_option(required: bool = False, help_key: str = "output") -> Callable[[Command], Command]:
    """Adds -o, and with it --force. The command need not take the second: `deliver` looks it up."""
    path = click.Path(path_type=Path, readable=False)
    output = click.option("-o", "--output", type=path, metavar="PATH", required=required, help=help_text(help_key))
    force = click.option(
        "--force", is_flag=True, expose_value=False, callback=_note_force, help=say(help_language(), "cli.force")
    )
    return lambda command: output(force(command))


def result_options(*formats: str) -> Callable[[Command], Command]:
    """Adds --format and -o. The command's `form` is the format asked for, or that of the file's ending, or text."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(form: str | None, output: Path | None, **rest: Any) -> None:
            command(form=chosen_format(form, output, formats), output=output, **rest)

        return format_option(*formats)(output_option()(run))

    return decorate


def _note_force(context: click.Context, _: click.Parameter, given: bool) -> None:
    context.meta["force"] = given


case_argument = click.argument("case", type=click.Path(path_type=Path))


def report(error: InputError, lang: Lang) -> None:
    from anchorcheck.render.text import page

    click.echo(
        page([[say(lang, "cli.unusable"), *("  " + line for line in error.say(lang).splitlines())]]), err=True, nl=False
    )
