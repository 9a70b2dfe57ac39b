"""The questions of `init`. They go to standard error, which leaves standard output to the result."""

import sys

import click

from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.case.loader import load_case
from anchorcheck.case.starter import FIRST_ID, starter
from anchorcheck.case.starter_extra import Question, StarterGuide
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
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


class Interview:
    def __init__(self, guide: StarterGuide, answers: dict[str, str], lang: Lang) -> None:
        self.guide = guide
        self.answers = dict(answers)
        self.lang = lang

    def run(self) -> dict[str, str]:
        click.echo(say(self.lang, "plan.interview"), err=True)
        for kind in self.guide.kinds:
            key, shorthand = kind.declared.key or "", self.guide.shorthand
            if shorthand and shorthand.kind == kind.name:
                self._settle(key, shorthand.question.say(self.lang))
            elif not kind.declared.single:
                self.answers.setdefault(key, FIRST_ID)
            for place in range(len(self._world().subjects[kind.name])):
                for question in self.guide.questions:
                    if question.fact.slot.kind == kind.name:
                        self._put_if_open(question, place)
        return self.answers

    def _world(self) -> World:
        pack = self.guide.pack
        return World(load_case(starter(pack, self.answers), pack.folder.parent))

    def _put_if_open(self, question: Question, place: int) -> None:
        """The case is made anew, since each answer may decide whether the next question applies."""
        world, fact = self._world(), question.fact
        subject = world.subjects[fact.slot.kind][place]
        applies = fact.when is None or world.evaluate(fact.when, subject) is True
        if applies and subject.nodes[fact.slot.name].role != "given":
            self._put(question, subject)

    def _put(self, question: Question, subject: Subject) -> None:
        slot, lang = question.fact.slot, self.lang
        named = subject.record.facts.get("id") if subject.record and not subject.kind.declared.single else None
        text = (f"{named.value} · " if named else "") + slot.label.say(lang)
        text += f", {slot.type.unit.say(lang)}" if slot.type.unit else ""
        text += f" ({say(lang, 'result.yes')}/{say(lang, 'result.no')})" if slot.type.name == "boolean" else ""
        text += f". {question.hint.say(lang)}" if question.hint else ""
        labels = slot.type.choices or {}
        options = {choice: labels[choice].say(lang) or choice for choice in question.choices if choice in labels}
        self._settle(
            f"{named.value}.{slot.name}" if named else slot.name, text, options, question.fact.declared.required
        )

    def _settle(self, key: str, text: str, options: dict[str, str] | None = None, required: bool = False) -> None:
        """Asks until the answer can be used."""
        while key not in self.answers:
            answer = ask(text, options)
            try:
                starter(self.guide.pack, self.answers | {key: answer})
            except InputError as error:
                click.echo("\n".join(f"  ! {one.message.say(self.lang)}" for one in error.problems), err=True)
                continue
            if answer or not required:
                self.answers[key] = answer
