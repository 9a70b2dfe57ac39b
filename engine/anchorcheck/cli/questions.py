"""The questions of `init`. They go to standard error, which leaves standard output to the result."""

import sys
from typing import NamedTuple

import click

from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.case.loader import load_case
from anchorcheck.case.starter import FIRST_ID, starter
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.validation import refuse_bad_input
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.starter import Question, StarterGuide
from anchorcheck.read.decoding import decode


def ask(text: str, options: dict[str, str] | None = None) -> str:
    """One line of input. A number picks one of the `options`, unless they are numbers themselves."""
    options = options or {}
    numbered = not any(choice.isdigit() for choice in options)
    picks = {str(place) if numbered else choice: choice for place, choice in enumerate(options, 1)}
    listed = "".join(f"\n  {pick}) {options[choice]}" for pick, choice in picks.items())
    click.echo(text + listed + ("\n> " if listed or len(text) > 70 else ": "), err=True, nl=False)
    typed = sys.stdin.buffer.readline() if sys.stdin else b""
    if not typed or not sys.stdin.isatty():  # nothing has echoed the end of the line
        click.echo(err=True)
    if not typed:
        raise refusal(None, "plan.input_ended")
    answer = decode(typed, Origin("stdin")).strip()
    return picks.get(answer, answer)


class Prompt(NamedTuple):
    text: str
    options: dict[str, str] | None = None
    required: bool = False


class Interview:
    def __init__(self, guide: StarterGuide, answers: dict[str, str], lang: Lang) -> None:
        self.guide = guide
        self.answers = dict(answers)
        self.lang = lang
        self.prompts: dict[str, Prompt] = {}

    def run(self) -> dict[str, str]:
        click.echo(say(self.lang, "plan.interview"), err=True)
        for kind in self.guide.kinds:
            key, shorthand = kind.declared.key or "", self.guide.shorthand
            if shorthand and shorthand.kind == kind.name:
                self._settle(key, Prompt(shorthand.question.say(self.lang)))
            elif not kind.declared.single:
                self.answers.setdefault(key, FIRST_ID)
            for place in range(len(self._world(self.answers).subjects[kind.name])):
                for question in self.guide.questions:
                    if question.fact.slot.kind == kind.name:
                        self._put_if_open(question, place)
        return self.answers

    def _world(self, answers: dict[str, str]) -> World:
        """Raises InputError where the answers contradict each other, so that no later answer is typed in vain."""
        pack = self.guide.pack
        case = load_case(starter(pack, answers), pack.folder.parent)
        case.problems.clear()  # required facts that are still to be asked
        world = World(case)
        refuse_bad_input(world, Namer(world))
        return world

    def _put_if_open(self, question: Question, place: int) -> None:
        """The case is made anew, since each answer may decide whether the next question applies."""
        world, fact = self._world(self.answers), question.fact
        subject = world.subjects[fact.slot.kind][place]
        applies = fact.when is None or world.evaluate(fact.when, subject) is True
        if applies and subject.nodes[fact.slot.name].role != "given":
            self._put(question, subject)

    def _put(self, question: Question, subject: Subject) -> None:
        fact, slot, lang = question.fact, question.fact.slot, self.lang
        named = subject.record.facts.get("id") if subject.record and not subject.kind.declared.single else None
        text = (f"{named.value} · " if named else "") + slot.label.say(lang)
        text += f", {slot.type.unit.say(lang)}" if slot.type.unit else ""
        text += f" ({say(lang, 'result.yes')}/{say(lang, 'result.no')})" if slot.type.name == "boolean" else ""
        text += f". {question.hint.say(lang)}" if question.hint else ""
        options = {choice: fact.offered(choice, lang) for choice in question.choices if choice in fact.offers}
        self._settle(
            f"{named.value}.{slot.name}" if named else slot.name, Prompt(text, options, fact.declared.required)
        )

    def _settle(self, key: str, prompt: Prompt) -> None:
        """Asks until the answer can be used. Where it shows an earlier answer to be wrong, that one is asked again."""
        self.prompts[key] = prompt
        while key not in self.answers:
            answer = ask(prompt.text, prompt.options)
            tried = self.answers | {key: answer}
            problems = self._problems(tried)
            for problem in problems:
                click.echo(f"  ! {problem.message.say(self.lang)}", err=True)
            blamed = {problem.origin.file.rpartition(".")[2] for problem in problems if problem.origin}
            earlier = [name for name in self.prompts if name in blamed and name != key]
            kept = {name: text for name, text in tried.items() if name not in earlier}
            if (answer or not prompt.required) and not (problems and self._problems(kept)):
                self.answers = kept
                for name in earlier:
                    self._settle(name, self.prompts[name])

    def _problems(self, answers: dict[str, str]) -> list[Problem]:
        try:
            self._world(answers)
        except InputError as error:
            return error.problems
        return []
