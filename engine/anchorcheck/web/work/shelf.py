"""The folder of `serve --folder`: a folder inside it for each dossier and each review."""

import datetime
import re
import shutil
import unicodedata
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from anchorcheck.base.file_names import readable, windows_objection
from anchorcheck.base.problems import InputError
from anchorcheck.case.dossier.journal import Entry, is_working_folder, read_journal
from anchorcheck.web.review.files import is_review
from anchorcheck.web.work.folder import UNFINISHED_FOLDER
from anchorcheck.web.work.storage import sha256

_LONGEST_NAME = 60
_UNSAFE = re.compile(r'[<>:"/\\|?*]')
CASE_ENDINGS = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls", ".ods", ".csv")


class Shelved(NamedTuple):
    key: str
    name: str
    last: Entry | None  # None for a folder that was put there by hand, or whose journal is damaged
    changed: datetime.datetime
    is_review: bool


def folder_name(title: str) -> str:
    """One that Windows takes too, and that no reader passes over as hidden."""
    text = "".join(sign if sign.isprintable() else " " for sign in unicodedata.normalize("NFC", title))
    name = " ".join(_UNSAFE.sub(" ", text).split()).lstrip(".~$#_- ")[:_LONGEST_NAME].rstrip(". ") or "dossier"
    return f"dossier {name}" if windows_objection(name) or name.casefold() == "nul" else name


def key_of(folder: Path) -> str:
    """It outlives the server, so an open page goes on working after a restart."""
    return sha256(folder.name.encode(errors="surrogateescape"))[:32]


class Shelf:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for unfinished in folder.glob(f"{UNFINISHED_FOLDER}{'[0-9a-f]' * 8}"):
            shutil.rmtree(unfinished, ignore_errors=True)

    def find(self, key: str) -> Path | None:
        return next((folder for folder in self._folders() if key_of(folder) == key), None)

    def free_place(self, title: str) -> Path:
        taken, stem = {entry.name.casefold() for entry in self._entries()}, folder_name(title)
        names = (stem if number == 1 else f"{stem} ({number})" for number in count(1))
        return self.folder / next(name for name in names if name.casefold() not in taken)

    def listed(self) -> list[Shelved]:
        """The latest first."""
        found = []
        for folder in self._folders():
            last = None
            with suppress(InputError, IndexError):
                last = read_journal(folder)[-1]
            with suppress(OSError):
                changed = datetime.datetime.fromtimestamp(folder.stat().st_mtime)
                found.append(Shelved(key_of(folder), readable(folder.name), last, changed, is_review(folder)))
        return sorted(found, key=lambda one: one.changed, reverse=True)

    def _entries(self) -> list[Path]:
        try:
            return list(self.folder.iterdir())
        except OSError:
            return []

    def _folders(self) -> list[Path]:
        shown = (entry for entry in self._entries() if not entry.name.startswith("."))
        return [entry for entry in shown if _holds_a_case(entry) or is_review(entry)]


def _holds_a_case(folder: Path) -> bool:
    try:
        return is_working_folder(folder) or any(file.suffix.lower() in CASE_ENDINGS for file in folder.iterdir())
    except OSError:
        return False
