"""A dossier as a plain folder, safe against a kill and a full disk."""

import json
import os
import shutil
import sys
import time
from collections.abc import Hashable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path

from anchorcheck.base.file_names import failure
from anchorcheck.base.files import replacing
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.case.dossier.journal import (
    JOURNAL_FILE,
    PENDING,
    Entry,
    is_unfinished,
    original,
    parse_journal,
)
from anchorcheck.case.dossier.tree import Tree
from anchorcheck.case.received import files_in
from anchorcheck.read.uploads import Files
from anchorcheck.web.work.storage import Seen, sha256

UNFINISHED_FOLDER = ".new-"
_PAUSES = (0.02, 0.1, 0.4, 1)  # seconds
_LAST_SEEN = ".last-seen.json"  # the facts as of an entry, to tell what a change by hand has changed


class InFolder:
    """Saving has three steps: the files are written aside, the entry joins the journal, the files are renamed.

    The last rename makes the entry true. Until then readers pass it over, and the next opening takes it back.
    """

    def __init__(self, folder: Path) -> None:
        self.folder: Path | None = folder
        self._root = folder
        self._journal = folder / JOURNAL_FILE

    def names(self) -> list[str]:
        return [name for name in files_in(self._root) if not (self._root / name).is_symlink()]

    def read(self, name: str) -> bytes | None:
        path = self._root / name
        try:
            return path.read_bytes() if path.is_file() and self._is_own(path) else None
        except OSError as error:
            raise refusal(None, "read.cannot_open", name=name, reason=failure(error, path)) from None

    def laid_out(self) -> AbstractContextManager[Path]:
        return nullcontext(self._root)

    def stamp(self) -> Hashable:
        found = []
        for name in files_in(self._root):
            with suppress(OSError):
                status = (self._root / name).stat()
                found.append((name, status.st_size, status.st_mtime_ns))
        return tuple(found)

    def journal(self) -> list[Entry]:
        """Clears away what a kill has left."""
        content = self.read(JOURNAL_FILE) or b""
        entries = parse_journal(content)
        with self._writing():
            if entries and is_unfinished(self._root, entries[-1]):
                self._take_back(entries.pop())
            elif content[-1:] not in (b"", b"\n"):
                self._mend_last_line(content, entries)
            for pending in self._root.glob(PENDING.format(number="*")):
                shutil.rmtree(pending, ignore_errors=True)
        return entries

    def begin(self, files: Files) -> None:
        """The folder appears whole."""
        draft = self._root.with_name(f"{UNFINISHED_FOLDER}{os.urandom(4).hex()}")
        with self._writing():
            try:
                for name, content in files.items():
                    (draft / name).parent.mkdir(parents=True, exist_ok=True)
                    _write(draft / name, "xb", content)
                _flush_names(*((draft / name).parent for name in files))
                _rename(draft, self._root)
            finally:
                shutil.rmtree(draft, ignore_errors=True)
        _flush_names(self._root.parent)

    def save(self, entry: Entry, files: Files, seen: Seen) -> None:
        pending = self._root / PENDING.format(number=entry.number)
        ordered = {original(entry, name): self.read(name) or b"" for name in entry.kept}
        ordered |= dict(sorted(files.items(), key=lambda file: file[0] == entry.case))
        with self._writing():
            try:
                self._write_aside(pending, ordered)
                if any(sha256(self.read(name) or b"") != known for name, known in seen.items()):
                    raise refusal(None, "work.changed_meanwhile")
                self._put_in_place(entry, pending, list(ordered))
            except (OSError, InputError):
                self.journal()
                raise
        shutil.rmtree(pending, ignore_errors=True)
        for name in set(entry.kept) - files.keys():
            with suppress(OSError):  # Excel may hold it open; the journal tells which file counts
                (self._root / name).unlink()

    def put(self, name: str, content: bytes) -> None:
        if not self._is_own(path := self._root / name):
            raise refusal(None, "read.outside_folder", name=name)
        with self._writing():
            path.parent.mkdir(exist_ok=True)
        with replacing(path) as file:
            file.write(content)
        _flush_names(path.parent, self._root)

    def remove(self, name: str) -> None:
        with self._writing():
            (self._root / name).unlink()

    def remember(self, number: int, tree: Tree) -> None:
        with suppress(OSError):
            (self._root / _LAST_SEEN).write_text(json.dumps([number, tree]), encoding="ascii")

    def recall(self, number: int) -> Tree | None:
        with suppress(ValueError, TypeError):
            known, tree = json.loads(self.read(_LAST_SEEN) or b"")
            return tree if known == number and isinstance(tree, dict) else None
        return None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise refusal(Origin(str(self._root)), "work.not_saved", reason=failure(error)) from None

    def _is_own(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self._root))

    def _write_aside(self, pending: Path, files: Files) -> None:
        shutil.rmtree(pending, ignore_errors=True)
        pending.mkdir()
        for position, (name, content) in enumerate(files.items()):
            if not self._is_own(self._root / name):
                raise refusal(None, "read.outside_folder", name=name)
            (self._root / name).parent.mkdir(parents=True, exist_ok=True)
            _write(pending / str(position), "wb", content)
        _flush_names(pending, self._root)

    def _put_in_place(self, entry: Entry, pending: Path, names: list[str]) -> None:
        length = self._journal.stat().st_size if self._journal.exists() else 0
        try:
            _write(self._journal, "ab", entry.line())
        except OSError:
            os.truncate(self._journal, length)
            raise
        for position, name in enumerate(names):
            _rename(pending / str(position), self._root / name)
        _flush_names(self._root, *{(self._root / name).parent for name in names})

    def _take_back(self, entry: Entry) -> None:
        """A file that has been changed by hand since is left alone."""
        for name in {*entry.files, *entry.kept}:
            path, earlier = self._root / name, self._root / original(entry, name)
            content = self.read(name)
            was_written = content is not None and sha256(content) == entry.files.get(name)
            if name in entry.kept and earlier.exists():
                if was_written:
                    earlier.replace(path)
                elif content == earlier.read_bytes():
                    earlier.unlink()
            elif was_written and name != entry.case and name not in entry.kept:
                path.unlink()
        content = self._journal.read_bytes()
        os.truncate(self._journal, content.rstrip().rfind(b"\n") + 1)
        _write(self._journal, "ab", b"")

    def _mend_last_line(self, content: bytes, entries: list[Entry]) -> None:
        whole = content[: content.rfind(b"\n") + 1]
        if len(parse_journal(whole)) < len(entries):
            _write(self._journal, "ab", b"\n")
        else:
            os.truncate(self._journal, len(whole))


def _write(path: Path, mode: str, content: bytes) -> None:
    with path.open(mode) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())  # a full disk or a lost share may show only now


def _rename(old: Path, new: Path) -> None:
    """On Windows a virus scanner or an indexer holds a fresh file for a moment."""
    for pause in _PAUSES if sys.platform == "win32" else ():
        with suppress(PermissionError):
            old.replace(new)
            return
        time.sleep(pause)
    old.replace(new)


def _flush_names(*folders: Path) -> None:
    """So that a new name outlives a power cut. Windows cannot open a folder, and some shares refuse."""
    for folder in set(folders) if sys.platform != "win32" else ():
        with suppress(OSError):
            handle = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(handle)
            finally:
                os.close(handle)
