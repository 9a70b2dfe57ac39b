"""`anchorcheck init`."""

import json
import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.files import check_name
from anchorcheck.base.language import Lang, Message, say
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.cli.common import Settings, help_language, help_text, output_option, with_settings
from anchorcheck.cli.output import deliver, is_forced
from anchorcheck.cli.streams import has_keyboard

if TYPE_CHECKING:
    from anchorcheck.infer.assessment import Assessment
    from anchorcheck.pack.extras.starter import StarterGuide

_SUFFIXES = (".yaml", ".yml", ".xlsx", ".json")
_USUAL_NAME = "case.yaml"


class _WithPackFlags(click.Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        lang = help_language()
        for guide in _guides(None):
            meanings = {one.fact.slot.name: one.fact.slot.label for one in guide.questions}
            if guide.shorthand:
                meanings[guide.pack.kinds[guide.shorthand.kind].declared.key or ""] = guide.shorthand.question
            rows = [
                (", ".join(f"--{flag}" for flag in flags) + " TEXT", meaning.say(lang))
                for key, meaning in meanings.items()
                if (flags := [flag for flag, answered in guide.flags.items() if answered == key])
            ]
            if rows:
                with formatter.section(say(lang, "plan.help_pack_flags", name=guide.pack.id)):
                    formatter.write_dl(rows)


@click.command(
    cls=_WithPackFlags,
    help=help_text("plan_init"),
    context_settings={"ignore_unknown_options": True},
)
@output_option(help_key="plan_file")
@click.option("--standard", metavar="PACK", help=help_text("plan_standard"))
@click.option("--set", "pairs", multiple=True, metavar="FACT=VALUE", help=help_text("plan_set"))
@click.option("--ask", is_flag=True, help=help_text("plan_ask"))
@click.argument("words", nargs=-1, type=click.UNPROCESSED, metavar="")
@with_settings(evaluates=False)
def init(
    settings: Settings,
    output: Path | None,
    standard: str | None,
    pairs: tuple[str, ...],
    ask: bool,
    words: tuple[str, ...],
) -> None:
    from anchorcheck.case.loader import load_case
    from anchorcheck.case.starter import starter
    from anchorcheck.cli.questions import Interview
    from anchorcheck.infer.assessment import assess

    lang = settings.lang
    _check_output(output)
    ask = ask or (not (pairs or words) and has_keyboard())
    guide = _chosen_guide(standard, settings, ask)
    answers = _answers(guide, pairs, words)
    if ask:
        answers = Interview(guide, answers, lang).run()
        output = output or (_asked_output(lang) if sys.stdout.isatty() else None)
    mapping = starter(guide.pack, answers)
    try:
        assessment = assess(load_case(mapping, settings.rules))
    except InputError as error:
        raise InputError([*error.problems, Problem(None, Message("plan.use_set"))]) from None
    _check_output(output)
    suffix = output.suffix.lower() if output else ""
    as_json = json.dumps(mapping, ensure_ascii=False, indent=2) + "\n"
    deliver(as_json if suffix == ".json" else _content(assessment, lang, suffix), output)
    for line in _afterword(assessment, lang, output):
        click.echo(line, err=True)


def _check_output(output: Path | None) -> None:
    if output is not None and output.suffix.lower() not in _SUFFIXES:
        raise refusal(Origin(str(output)), "plan.bad_suffix", suffixes=_SUFFIXES)
    if output is not None and not is_forced() and os.path.lexists(output):
        raise refusal(Origin(str(output)), "plan.exists")


def _asked_output(lang: Lang) -> Path:
    from anchorcheck.cli.questions import ask

    while True:
        output = Path(ask(say(lang, "plan.ask_file", name=_USUAL_NAME)) or _USUAL_NAME)
        try:
            check_name(output)
            _check_output(output)
        except InputError as error:
            click.echo(f"  ! {error.say(lang)}", err=True)
        else:
            return output


def _guides(rules: Path | None) -> Iterator["StarterGuide"]:
    from anchorcheck.pack.extras.starter import starter_guide
    from anchorcheck.pack.loader import load_pack, pack_folders

    return (starter_guide(load_pack(folder)) for folder in pack_folders(rules).values())


def _chosen_guide(standard: str | None, settings: Settings, may_ask: bool) -> "StarterGuide":
    from anchorcheck.cli.questions import ask
    from anchorcheck.pack.extras.starter import starter_guide
    from anchorcheck.pack.loader import find_pack

    if standard is not None:
        return starter_guide(find_pack(standard, settings.rules, Origin("--standard")))
    if not may_ask and (usual := next((guide for guide in _guides(settings.rules) if guide.default), None)):
        return usual
    guides = sorted(_guides(settings.rules), key=lambda guide: not guide.default)
    if may_ask and len(guides) > 1:
        titles = {one.pack.id: one.pack.declared.name.say(settings.lang) for one in guides}
        by_answer = {"": guides[0]} | {guide.pack.id: guide for guide in guides}
        while (chosen := ask(say(settings.lang, "plan.ask_standard"), titles)) not in by_answer:
            click.echo(f"  ! {say(settings.lang, 'plan.pick_number')}", err=True)
        return by_answer[chosen]
    if len(guides) > 1:
        raise refusal(Origin("--standard"), "plan.which_standard", known=[guide.pack.id for guide in guides])
    return guides[0]


def _answers(guide: "StarterGuide", pairs: Sequence[str], words: Sequence[str]) -> dict[str, str]:
    """A list may be given piece by piece; anything else only once."""
    lists = {kind.declared.key for kind in guide.kinds if not kind.declared.single}
    given = list(_flagged(guide, words))
    for pair in pairs:
        key, equals, value = pair.partition("=")
        if not equals or not key.strip():
            raise refusal(Origin("--set"), "plan.bad_pair", text=pair)
        given.append((key.strip(), value))
    answers: dict[str, str] = {}
    for key, value in given:
        if key in lists and key in answers:
            answers[key] += f";{value}"
        elif answers.setdefault(key, value) != value:
            raise refusal(Origin(key), "plan.answered_twice", first=answers[key], second=value)
    return answers


def _flagged(guide: "StarterGuide", words: Sequence[str]) -> Iterator[tuple[str, str]]:
    flags = {f"--{flag}": key for flag, key in guide.flags.items()}
    rest = iter(words)
    for word in rest:
        flag, equals, value = word.partition("=")
        if flag not in flags:
            raise refusal(Origin(word), "plan.unknown_flag", name=guide.pack.id, hint=suggestion(flag, flags))
        value = value if equals else next(rest, "--")
        if value.startswith("--"):
            raise refusal(Origin(flag), "plan.flag_needs_value")
        yield flags[flag], value


def _content(assessment: "Assessment", lang: Lang, suffix: str) -> str | bytes:
    if suffix == ".xlsx":
        from anchorcheck.show.workbook.writer import plan_workbook

        return plan_workbook(assessment, lang, is_original=True)
    from anchorcheck.show.starter import starter_yaml

    return starter_yaml(assessment, lang)


def _still_needed(assessment: "Assessment", lang: Lang) -> Iterator[str]:
    """The questions left unanswered that other cases may skip, and this one may not."""
    from anchorcheck.pack.extras.starter import starter_guide

    for fact in (one.fact for one in starter_guide(assessment.pack).questions if one.fact.declared.optional):
        wanted = (one for one in assessment.requests if one.kind.facts.get(one.fact or "") is fact)
        if names := [assessment.namer.name(subject, lang) for one in wanted for subject in one.subjects]:
            yield say(lang, "plan.still_needed", what=fact.slot.label, names=names)


def _afterword(assessment: "Assessment", lang: Lang, output: Path | None) -> Iterator[str]:
    from anchorcheck.pack.extras.planning import planning_of
    from anchorcheck.show.starter import assumption_lines

    yield from _still_needed(assessment, lang)
    if output is not None:
        yield from assumption_lines(assessment, lang)
        # A pack that merely lists a few inspections is a design pack all the same.
        command = "plan" if planning_of(assessment.pack).amounts else "check"
        yield say(lang, "plan.written", file=output, command=command)
