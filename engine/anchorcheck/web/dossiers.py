"""What the page remembers: dossiers and reviews in memory or on a shelf, filled forms, and the shipped examples."""

import secrets
import threading
import tomllib
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from anchorcheck.base.file_names import readable
from anchorcheck.base.language import Text
from anchorcheck.base.resources import CASES
from anchorcheck.read.uploads import Files
from anchorcheck.web import limits
from anchorcheck.web.review.files import is_review
from anchorcheck.web.review.kept import KeptReview
from anchorcheck.web.work.folder import InFolder
from anchorcheck.web.work.intake import Settled, draft_of, fill
from anchorcheck.web.work.shelf import Shelf, folder_name, key_of
from anchorcheck.web.work.storage import InMemory
from anchorcheck.web.work.workspace import Workspace


@dataclass(eq=False)
class Upload:
    """Files that make no dossier yet: they hold no case that can be checked, or several."""

    files: Files
    meant_for: str = ""  # the key of a dossier that they are to join
    cases: list[str] | None = field(default=None, init=False)  # looked for once


class Answers(NamedTuple):
    pack: str
    typed: dict[str, str]


class Example(NamedTuple):
    file: str
    standard: str
    title: Text
    about: Text


Worked = Workspace | KeptReview
Kept = Upload | Answers | Worked
Dossier = Upload | Answers | Workspace | Example
_Shelved = TypeVar("_Shelved", bound=Worked)


class Dossiers:
    """In memory, by ids that cannot be guessed. Those unopened for longest are dropped first, unless they hold edits.

    The lock guards only these lists; each workspace has its own.
    """

    def __init__(self, folder: Path | None = None, rules: Path | None = None) -> None:
        self.shelf = Shelf(folder) if folder else None
        self._rules = rules
        self._kept: OrderedDict[str, Kept] = OrderedDict()
        self._shelved: dict[str, Worked] = {}
        self._drafts: OrderedDict[Hashable, Workspace] = OrderedDict()
        self._recent: list[Worked] = []
        self._lock, self._naming = threading.Lock(), threading.Lock()

    def keep(self, dossier: Kept) -> str:
        key = secrets.token_hex(16)
        with self._lock:
            self._kept[key] = dossier
            spare = (old for old, one in list(self._kept.items())[:-1] if not _is_at_risk(one))
            while self._is_overfull() and (old := next(spare, None)):
                del self._kept[old]
        return key

    def create(self, content: Settled, title: str, by: str) -> tuple[str, Workspace]:
        """On the shelf, if there is one. Raises InputError."""
        if self.shelf is None:
            workspace = draft_of(content, folder_name(title), by, self._rules)
            return self.keep(workspace), workspace
        with self._naming:
            fill(InFolder(folder := self.shelf.free_place(title)), content, by)
        return self._shelve(folder, Workspace(InFolder(folder), readable(folder.name), self._rules))

    def create_review(self, title: str, revisions: list[tuple[str, bytes]], decisions: bytes | None) -> str:
        """On the shelf, if there is one. Gives its key. Raises InputError."""
        review = KeptReview(storage := InMemory(), folder_name(title), self._rules)
        storage.files = review.begin(revisions, decisions)
        if self.shelf is None:
            return self.keep(review)
        with self._naming:
            folder = self.shelf.free_place(title)
            review.storage, review.name = InFolder(folder), readable(folder.name)
            review.storage.begin(storage.files)
        return self._shelve(folder, review)[0]

    def find(self, key: str) -> Dossier | None:
        """Never a review, so no route of a dossier can change what was received."""
        found = self._find(key)
        return None if isinstance(found, KeptReview) else found or examples().get(key)

    def find_review(self, key: str) -> KeptReview | None:
        return found if isinstance(found := self._find(key), KeptReview) else None

    def _find(self, key: str) -> Kept | None:
        with self._lock:
            if found := self._kept.get(key):
                self._kept.move_to_end(key)
        if not found and self.shelf and key not in examples() and (folder := self.shelf.find(key)):
            found = self._on_shelf(folder)
        if isinstance(found, Worked):
            self._note_use(found)
        return found

    def draft(self, of: Hashable, make: Callable[[], Workspace]) -> Workspace:
        workspace = self._drafts.get(of) or make()
        with self._lock:
            workspace = self._drafts.setdefault(of, workspace)
            while len(self._drafts) > limits.KEPT_READY:
                self._drafts.popitem(last=False)
        return workspace

    def forget(self, key: str) -> None:
        with self._lock:
            gone = self._kept.pop(key, None)
            for own in [own for own, one in self._kept.items() if isinstance(one, Upload) and one.meant_for == key]:
                del self._kept[own]
            self._recent = [one for one in self._recent if one is not gone]
            self._drafts.clear()

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()

    def _on_shelf(self, folder: Path) -> Worked:
        sort = KeptReview if is_review(folder) else Workspace
        return self._shelve(folder, sort(InFolder(folder), readable(folder.name), self._rules))[1]

    def _shelve(self, folder: Path, new: _Shelved) -> tuple[str, _Shelved]:
        """A folder has one keeper, and so one lock."""
        with self._lock:
            old = self._shelved.get(key := key_of(folder))
            self._shelved[key] = keeper = old if isinstance(old, type(new)) else new
        return key, keeper

    def _note_use(self, used: Worked) -> None:
        with self._lock:
            recent = [used, *(one for one in self._recent if one is not used)]
            self._recent = recent[: limits.KEPT_READY]
        for idle in recent[limits.KEPT_READY :]:
            idle.rest()

    def _is_overfull(self) -> bool:
        return len(self._kept) > limits.KEPT_DOSSIERS or sum(map(_size, self._kept.values())) > limits.KEPT_BYTES


def _is_at_risk(dossier: Kept) -> bool:
    return isinstance(dossier, Worked) and dossier.is_at_risk


def _size(dossier: Kept) -> int:
    if isinstance(dossier, Worked):
        return sum(len(dossier.storage.read(name) or b"") for name in dossier.storage.names())
    return sum(map(len, dossier.files.values() if isinstance(dossier, Upload) else dossier.typed.values()))


@cache
def examples() -> dict[str, Example]:
    listed = tomllib.loads((CASES / "examples.toml").read_text(encoding="utf-8"))
    return {
        name: Example(f"{name}.yaml", entry["standard"], Text(**entry["title"]), Text(**entry["about"]))
        for name, entry in listed.items()
    }
