"""The two languages, and the catalogue of interface messages in templates/messages/."""

import os
import sys
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, Protocol, runtime_checkable

from anchorcheck.base.resources import TEMPLATES

Lang = Literal["en", "ru"]
LANGUAGES: tuple[Lang, ...] = ("en", "ru")
_WINDOWS_RUSSIAN = 0x19


@runtime_checkable
class Wording(Protocol):
    """Anything that can be put into either language."""

    def say(self, lang: Lang) -> str: ...


@dataclass(frozen=True, slots=True)
class Text:
    """Wording from a pack. A missing translation falls back to the other language; `rules lint` reports it."""

    en: str = ""
    ru: str = ""

    def say(self, lang: Lang) -> str:
        return (self.ru or self.en) if lang == "ru" else (self.en or self.ru)

    def __reduce__(self) -> tuple[type["Text"], tuple[str, str]]:
        return Text, (self.en, self.ru)  # a frozen dataclass's own way is slow, and a cached pack holds thousands


class Message:
    """A catalogue entry with its arguments, kept until the language is known."""

    __slots__ = ("args", "key")

    def __init__(self, key: str, /, **args: object) -> None:
        self.key = key
        self.args = args

    def say(self, lang: Lang) -> str:
        return say(lang, self.key, **self.args)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.args!r})"


def say(lang: Lang, key: str, /, **args: object) -> str:
    """The entry `name` of templates/messages/`area`.yaml, for the key `area.name`."""
    if not args:
        return _bare(lang, key)
    return _template(lang, key).format_map({label: _worded(value, lang) for label, value in args.items()})


@cache
def _template(lang: Lang, key: str) -> str:
    area, _, name = key.partition(".")
    return catalogue(area)[name][lang]


@cache
def _bare(lang: Lang, key: str) -> str:
    return _template(lang, key).format()


def _worded(value: object, lang: Lang) -> object:
    if type(value) is str:
        return value
    if isinstance(value, list | tuple) and not hasattr(value, "say"):
        return ", ".join(str(_worded(item, lang)) for item in value)
    return value.say(lang) if hasattr(value, "say") else value


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    import yaml

    text = (TEMPLATES / "messages" / f"{area}.yaml").read_text(encoding="utf-8")
    entries: Any = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # quicker than loading
    return {key.value: {lang.value: words.value for lang, words in entry.value} for key, entry in entries.value}


def system_language() -> Lang:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            return "ru" if setting.lower().startswith("ru") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_RUSSIAN:
            return "ru"
    return "en"
