"""The journal of a working folder: one JSON object on each line of journal.jsonl. docs/results.md describes it."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read.source import Sources

JOURNAL_FORMAT = 1
JOURNAL_FILE, CASE_FILE = "journal.jsonl", "case.yaml"
ORIGINALS = "originals"  # holds, under the number of an entry, the files that it replaced
PENDING = ".pending-{number}"  # holds the files of an entry until they are in place
ACTIONS = ("new", "upload", "edit", "undo", "outside")
_OPENING, _LONGEST_OPENING = re.compile(rb'"number":.*"action":'), 10_000


class Change(NamedTuple):
    """Each is made on what those before it left. None stands for an absent fact or record."""

    at: str  # the path of a record
    fact: str | None  # None: the record itself came or went
    old: Any
    new: Any
    names: Sequence[str] = ()  # of the listed records along the path: an id, or else a number from 1


class Entry(NamedTuple):
    number: int
    time: str  # ISO 8601, local with its offset
    by: str  # empty where nobody can tell
    action: str
    case: str  # the file that holds the facts from now on; "." for tables in the folder itself
    changes: Sequence[Change] = ()
    reason: str = ""
    files: Mapping[str, str] = {}  # written or found changed, each with its SHA-256
    kept: Sequence[str] = ()  # taken to `originals`
    undoes: int = 0
    found: Mapping[str, str] = {}  # a name in the case: the uploaded file that was taken for it
    left_out: Sequence[str] = ()  # what a table held beside its facts, when the facts were taken from it

    def fields(self) -> dict[str, Any]:
        told = self._asdict() | {"changes": [change._asdict() for change in self.changes]}
        return {"format": JOURNAL_FORMAT} | {key: value for key, value in told.items() if value or key == "by"}

    def line(self) -> bytes:
        return f"{json.dumps(self.fields(), ensure_ascii=False)}\n".encode(errors="replace")


def original(entry: Entry, name: str) -> str:
    return f"{ORIGINALS}/{entry.number}/{name}"


def is_bookkeeping(name: str) -> bool:
    """Of a file in a working folder."""
    return name == JOURNAL_FILE or name.startswith(f"{ORIGINALS}/")


def is_working_folder(folder: Path) -> bool:
    """Some other file of the journal's name, such as a list of results, does not make it one."""
    path = folder / JOURNAL_FILE
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return bool(_OPENING.search(file.readline(_LONGEST_OPENING)))
    return False


def read_journal(folder: Path) -> list[Entry]:
    """Empty for a folder that has none. An entry whose saving was cut short did not happen."""
    if not is_working_folder(folder):
        return []
    entries = parse_journal(Sources(folder, folder).read(folder / JOURNAL_FILE))
    return entries[:-1] if entries and is_unfinished(folder, entries[-1]) else entries


def is_unfinished(folder: Path, entry: Entry) -> bool:
    return any(folder.glob(f"{PENDING.format(number=entry.number)}/*"))


def working_case(folder: Path) -> Path:
    """The file in a working folder that holds its facts. Any other folder stands for itself."""
    entries = read_journal(folder)
    return folder / entries[-1].case if entries else folder


def known_hashes(entries: Iterable[Entry]) -> dict[str, str]:
    """Of each file as the journal last saw it."""
    return {name: sha256 for entry in entries for name, sha256 in entry.files.items()}


def changed_since(entries: Iterable[Entry], hashes: Mapping[str, str]) -> dict[str, str]:
    """Those of a case's files that are not as the journal left them."""
    known = {name.casefold(): sha256 for name, sha256 in known_hashes(entries).items()}
    return {name: sha256 for name, sha256 in hashes.items() if known.get(name.casefold()) != sha256}


def parse_journal(content: bytes) -> list[Entry]:
    """Raises InputError. A last line that breaks off was never saved."""
    *lines, last = content.removeprefix(b"\xef\xbb\xbf").split(b"\n")
    entries = []
    for number, line in enumerate([*lines, last], 1):
        origin = Origin(JOURNAL_FILE, number)
        try:
            entries += [_entry(json.loads(line), origin)] if line.strip() else []
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            if number <= len(lines):
                raise refusal(origin, "journal.damaged") from None
    return entries


def _entry(fields: dict[str, Any], origin: Origin) -> Entry:
    if (written := fields["format"]) != JOURNAL_FORMAT:
        raise refusal(origin, "journal.other_format", written=written, known=JOURNAL_FORMAT)
    entry = Entry(**{key: fields[key] for key in Entry._fields if key in fields})
    changes = [Change(**{key: one[key] for key in Change._fields}) for one in fields.get("changes", ())]
    texts = [entry.time, entry.by, entry.reason, *entry.left_out, *entry.files.values(), *entry.found.values()]
    texts += [text for one in changes for text in (one.at, one.fact or "", *one.names)]
    if not (
        all(isinstance(text, str) for text in texts)
        and type(entry.number) is type(entry.undoes) is int
        and entry.action in ACTIONS
        and all(map(_is_inside, (entry.case, *entry.files, *entry.kept)))
        and len(PureWindowsPath(entry.case).parts) <= 1
    ):
        raise ValueError
    return entry._replace(changes=changes)


def _is_inside(name: str) -> bool:
    path = PureWindowsPath(name)
    return bool(name) and "\0" not in name and not path.anchor and ".." not in path.parts
