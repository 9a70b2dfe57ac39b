"""The files of one dossier, wherever they are. An entry of the journal is saved with its files, or not at all."""

import hashlib
from collections.abc import Hashable, Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path
from typing import Protocol

from anchorcheck.case.dossier.journal import (
    JOURNAL_FILE,
    Entry,
    is_bookkeeping,
    original,
    parse_journal,
)
from anchorcheck.case.dossier.tree import Tree
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.read.uploads import Files

Seen = Mapping[str, str]  # files, each with its SHA-256


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Storage(Protocol):
    folder: Path | None

    def names(self) -> list[str]: ...

    def read(self, name: str) -> bytes | None: ...

    def laid_out(self) -> AbstractContextManager[Path]: ...

    def stamp(self) -> Hashable:
        """Another one tells that something else has changed the files."""

    def journal(self) -> list[Entry]: ...

    def begin(self, files: Files) -> None:
        """The files of a new dossier, with its journal."""

    def save(self, entry: Entry, files: Files, seen: Seen) -> None:
        """Nothing is saved unless the files are still as `seen`. What the entry keeps leaves its place."""

    def put(self, name: str, content: bytes) -> None:
        """One file, whole or not at all, where there is no journal to keep."""

    def remove(self, name: str) -> None: ...

    def remember(self, number: int, tree: Tree) -> None: ...

    def recall(self, number: int) -> Tree | None: ...


def working_files(storage: Storage) -> Files:
    return {name: storage.read(name) or b"" for name in storage.names() if not is_bookkeeping(name)}


@contextmanager
def laid_out(files: Files) -> Iterator[Path]:
    with closing(ScratchFolder()) as scratch:
        scratch.lay_out(files)
        yield scratch.upload


class InMemory:
    folder: Path | None = None

    def __init__(self) -> None:
        self.files: Files = {}

    def names(self) -> list[str]:
        return sorted(self.files)

    def read(self, name: str) -> bytes | None:
        return self.files.get(name)

    def laid_out(self) -> AbstractContextManager[Path]:
        return laid_out(working_files(self))

    def stamp(self) -> Hashable:
        return None

    def journal(self) -> list[Entry]:
        return parse_journal(self.files.get(JOURNAL_FILE, b""))

    def begin(self, files: Files) -> None:
        self.files = files | {JOURNAL_FILE: b"".join(one.line() for one in parse_journal(files[JOURNAL_FILE]))}

    def save(self, entry: Entry, files: Files, seen: Seen) -> None:
        staying = {name: content for name, content in self.files.items() if name not in entry.kept}
        saved = staying | {original(entry, name): self.files[name] for name in entry.kept} | files
        self.files = saved | {JOURNAL_FILE: saved.get(JOURNAL_FILE, b"") + entry.line()}

    def put(self, name: str, content: bytes) -> None:
        self.files = self.files | {name: content}

    def remove(self, name: str) -> None:
        self.files = {other: content for other, content in self.files.items() if other != name}

    def remember(self, number: int, tree: Tree) -> None:
        """Nothing else can change these files."""

    def recall(self, number: int) -> Tree | None:
        return None
