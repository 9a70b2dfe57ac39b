"""Bad input: where it is and what is wrong with it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from anchorcheck.base.file_names import readable
from anchorcheck.base.language import Lang, Message, Wording

MOST_PROBLEMS = 1_000  # in any list of them


class Origin(NamedTuple):
    """A line of a file, a cell of a sheet, or a path of keys where the input was a Python mapping."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        file = readable(self.file)
        if self.sheet is not None:
            return f"{file}:{self.sheet}!{self.cell}" if self.cell else f"{file}:{self.sheet}"
        return file if self.line is None else f"{file}:{self.line}"

    def say(self, lang: Lang) -> str:
        return str(self)


class Problem(NamedTuple):
    origin: Origin | None
    message: Wording

    def say(self, lang: Lang) -> str:
        text = self.message.say(lang)
        return f"{self.origin}: {text}" if self.origin else text


class InputError(Exception):
    """The input or the call cannot be used. `str(error)` lists the problems with their places."""

    def __init__(self, problems: Iterable[Problem], lang: Lang = "en") -> None:
        self.problems = list(problems)
        if len(self.problems) > MOST_PROBLEMS:
            self.problems[MOST_PROBLEMS:] = [Problem(None, Message("base.more_problems", limit=MOST_PROBLEMS))]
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


@contextmanager
def refusing(origin: Origin) -> Iterator[None]:
    """Gives a bad value its place, and stops there."""
    try:
        yield
    except BadValueError as error:
        raise InputError([Problem(origin, error.message)]) from None
