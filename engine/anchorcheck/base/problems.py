"""Bad input: where it is and what is wrong with it."""

from collections.abc import Iterable
from typing import NamedTuple

from anchorcheck.base.language import Lang, Message, Wording


class Origin(NamedTuple):
    """A line of a file, a cell of a sheet, or a path of keys where the input was a Python mapping."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file}:{self.sheet}!{self.cell}" if self.cell else f"{self.file}:{self.sheet}"
        return self.file if self.line is None else f"{self.file}:{self.line}"

    def say(self, lang: Lang) -> str:
        return str(self)


class Problem(NamedTuple):
    origin: Origin | None
    message: Wording

    def say(self, lang: Lang) -> str:
        text = self.message.say(lang)
        return f"{self.origin}: {text}" if self.origin else text


class InputError(Exception):
    """The input or the call cannot be used. `str(error)` lists every problem with its place."""

    def __init__(self, problems: Iterable[Problem], lang: Lang = "en") -> None:
        self.problems = list(problems)
        self.lang = lang
        super().__init__(self.problems, lang)

    def say(self, lang: Lang) -> str:
        return "\n".join(dict.fromkeys(problem.say(lang) for problem in self.problems))

    def __str__(self) -> str:
        return self.say(self.lang)


class BadValueError(ValueError):
    """One value cannot be used. Whoever knows its place turns this into a `Problem`."""

    def __init__(self, key: str, /, **args: object) -> None:
        super().__init__(key)
        self.message = Message(key, **args)


def refusal(origin: Origin | None, key: str, /, **args: object) -> InputError:
    """An error with a single problem, ready to raise."""
    return InputError([Problem(origin, Message(key, **args))])
