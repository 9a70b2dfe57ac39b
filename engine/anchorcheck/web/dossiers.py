"""What the page remembers: uploads and filled forms, in memory only, and the shipped examples."""

import secrets
import threading
import tomllib
from collections import OrderedDict
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from anchorcheck.base.language import Text
from anchorcheck.base.resources import CASES
from anchorcheck.read.uploads import Files
from anchorcheck.web import limits


@dataclass(eq=False)
class Upload:
    files: Files
    cases: list[str] | None = field(default=None, init=False)  # looked for once


class Answers(NamedTuple):
    pack: str
    typed: dict[str, str]


class Example(NamedTuple):
    file: str
    standard: str
    title: Text
    about: Text


Dossier = Upload | Answers | Example


class Dossiers:
    """By ids that cannot be guessed. Those unopened for longest are dropped first."""

    def __init__(self) -> None:
        self._kept: OrderedDict[str, Upload | Answers] = OrderedDict()
        self._lock = threading.Lock()

    def keep(self, dossier: Upload | Answers) -> str:
        key = secrets.token_hex(16)
        with self._lock:
            self._kept[key] = dossier
            while len(self._kept) > limits.KEPT_DOSSIERS or sum(map(_size, self._kept.values())) > limits.KEPT_BYTES:
                self._kept.popitem(last=False)
        return key

    def find(self, key: str) -> Dossier | None:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
                return self._kept[key]
        return examples().get(key)

    def forget(self, key: str) -> None:
        with self._lock:
            self._kept.pop(key, None)

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()


def _size(dossier: Upload | Answers) -> int:
    return sum(map(len, dossier.files.values() if isinstance(dossier, Upload) else dossier.typed.values()))


@cache
def examples() -> dict[str, Example]:
    listed = tomllib.loads((CASES / "examples.toml").read_text(encoding="utf-8"))
    return {
        name: Example(f"{name}.yaml", entry["standard"], Text(**entry["title"]), Text(**entry["about"]))
        for name, entry in listed.items()
    }
