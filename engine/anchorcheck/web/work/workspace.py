"""One dossier that can be edited. Every change goes through here, and is in the journal before it is acknowledged."""

import datetime
import threading
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.base.stopping import stopping_when
from anchorcheck.case.dossier.changes import changes_between, rewritten_among, taken_back
from anchorcheck.case.dossier.journal import CASE_FILE, Change, Entry, changed_since, is_bookkeeping, original
from anchorcheck.case.dossier.yaml_text import yaml_text
from anchorcheck.case.loader import load_case
from anchorcheck.case.model import Case
from anchorcheck.case.received import only_case_in
from anchorcheck.read.uploads import Files
from anchorcheck.web.work.revisions import Revision, Source, revised
from anchorcheck.web.work.steps import Editor, Remove, Step, collides
from anchorcheck.web.work.storage import Storage, sha256

_LEAST_LETTERS = 3  # of a reason
_RECEIVED = "received"


class Author(NamedTuple):
    by: str
    reason: str = ""
    seen: int | None = None  # the last entry that the author's page shows
    decimal: str | None = None  # the mark that it writes numbers with
    own: Sequence[int] = ()  # later entries that it has made itself


class Intake(NamedTuple):
    """Where the facts stand after an upload."""

    case: str
    carriers: Sequence[str]  # the files that hold them; none if they are to be written as YAML
    aside: Mapping[str, bytes] = {}  # uploaded files that they were taken from
    left_out: Sequence[str] = ()


class ReasonNeededError(Exception):
    """Measurements would be rewritten. The same edit with a reason will be taken."""

    def __init__(self, changes: Sequence[Change], files: Sequence[str]) -> None:
        super().__init__(changes, files)
        self.changes, self.files = changes, files


class OvertakenError(Exception):
    """These entries, which the author has not seen, changed the same things."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        super().__init__(entries)
        self.entries = entries


class Workspace:
    """`revision`, and whatever comes of it, may be used only inside `held`."""

    revision: Revision

    def __init__(self, storage: Storage, name: str, rules: Path | None) -> None:
        self.storage, self.name, self.rules = storage, name, rules
        self.journal: list[Entry] = []
        self.downloaded = 0  # the last entry that a download holds
        self.lock = threading.RLock()
        self._source: Source | None = None
        self._stamp: Hashable = None

    @property
    def number(self) -> int:
        return self.journal[-1].number if self.journal else 0

    @property
    def is_at_risk(self) -> bool:
        """It has edits that exist nowhere but in memory."""
        return self.storage.folder is None and self.number > self.downloaded

    @property
    def undoable(self) -> Entry | None:
        """The latest entry that still stands. The first one cannot be taken back."""
        undone = {entry.undoes for entry in self.journal}
        standing = (one for one in reversed(self.journal[1:]) if one.action != "undo" and one.number not in undone)
        return next((one for one in standing if one.changes or set(one.kept) & set(one.files) - {one.case}), None)

    @contextmanager
    def held(self) -> Iterator["Workspace"]:
        """Up to date with its files, and for this thread alone. Keep it short: it is never stopped halfway."""
        with self.lock, stopping_when(None):
            if not self._is_current():
                with self.storage.laid_out() as folder:
                    self._catch_up(folder)
            yield self

    @contextmanager
    def loaded(self, readings: Mapping[str, str]) -> Iterator[tuple[Entry, Case]]:
        """The last entry and the case as its files have it, for slow work. No lock is held inside the block."""
        with ExitStack() as stack:
            with self.lock, stopping_when(None):
                folder = stack.enter_context(self.storage.laid_out())
                case = None if self._is_current() else self._catch_up(folder)
                if case is None or readings:
                    case = load_case(folder / self.journal[-1].case, self.rules, readings, folder)
                entry = self.journal[-1]
            yield entry, case

    def edit(self, steps: Sequence[Step], author: Author, files: Files | None = None) -> Entry | None:
        """All of it or nothing; None if it changes nothing. `files` join the dossier, and the steps may name them.

        Raises InputError, ReasonNeededError or OvertakenError.
        """
        with self.held():
            if missed := [one for one in self._unseen(author) if _is_opaque(one) or collides(steps, one.changes)]:
                raise OvertakenError(missed)
            old, files = self.revision, self.new_among(files or {})
            if taken := [name for name in files if is_bookkeeping(name.lower()) or name in self._own_files()]:
                raise refusal(None, "work.name_taken", name=taken[0])
            editor = Editor(old.pack, old.tree, author.decimal)
            editor.enter(steps)
            removed = editor.remove(step.at for step in steps if isinstance(step, Remove))
            new, changes = revised(old, editor.tree, self.storage, files, removed)
            return self.record("edit", author, new, changes, files) if changes or files else None

    def undo(self, number: int, author: Author) -> Entry:
        with self.held():
            entry, old = self.undoable, self.revision
            if entry is None or entry.number != number:
                raise OvertakenError(self._unseen(author))
            tree = taken_back(old.tree, entry.changes)
            replaced = set(entry.kept) & set(entry.files) - {entry.case, CASE_FILE}
            files = {name: content for name in replaced if (content := self.storage.read(original(entry, name)))}
            if tree is None or len(files) < len(replaced):
                raise refusal(None, "work.cannot_undo", number=number)
            new, changes = revised(old, tree, self.storage, files, None, is_undoing=True)
            return self.record("undo", author, new, changes, files, undoes=number)

    def rest(self) -> None:
        """Frees the memory that makes edits quick, unless somebody is at work."""
        if self.lock.acquire(blocking=False):
            self._source = None
            vars(self).pop("revision", None)
            self.lock.release()

    def new_among(self, files: Files) -> Files:
        """Those that the dossier does not have yet, named as a disk that ignores capitals would have them."""
        spelt = {name.casefold(): name for name in self.storage.names()} if files else {}
        named = {spelt.get(name.casefold(), name): content for name, content in files.items()}
        return {name: content for name, content in named.items() if self.storage.read(name) != content}

    def refuse_if_overtaken(self, author: Author) -> None:
        """For a change that replaces everything."""
        if missed := self._unseen(author):
            raise OvertakenError(missed)

    def record(
        self,
        action: str,
        author: Author,
        new: Revision,
        changes: Sequence[Change],
        files: Files,
        intake: Intake | None = None,
        undoes: int = 0,
    ) -> Entry:
        """With the lock held. What the page did not write itself is never overwritten: it goes to the originals."""
        source, written = self._source, dict(files)
        replaced = [name for name in files if self.storage.read(name) is not None]
        _ask_reason(action, author, new, changes, [name for name in replaced if name in new.curve_files])
        case, carriers, aside, left_out = intake or Intake(CASE_FILE, (), {}, source.left_out if source else ())
        if not carriers:
            written[CASE_FILE] = yaml_text(new.tree).encode()
        leaving = [name for name in (*self._own_files(), *replaced) if name in written or name not in carriers]
        if source and source.is_ours and not intake:
            leaving.remove(CASE_FILE)
        entry = _entry(self.number + 1, action, author, case)
        written |= {original(entry, f"{_RECEIVED}/{name}"): content for name, content in aside.items()}
        entry = entry._replace(
            changes=changes,
            files={name: sha256(content) for name, content in written.items()},
            kept=sorted(name for name in set(leaving) if self.storage.read(name) is not None),
            undoes=undoes,
            left_out=left_out,
        )
        try:
            self.storage.save(entry, written, source.seen if source else {})
        except InputError:
            self._source = None
            raise
        self.journal.append(entry)
        self.revision, self._stamp = new, self.storage.stamp()
        self._source = Source.written(entry.files[CASE_FILE]) if not carriers else None
        self.storage.remember(entry.number, new.tree)
        return entry

    def _own_files(self) -> set[str]:
        return {CASE_FILE, *(self._source.carriers if self._source else ())}

    def _unseen(self, author: Author) -> list[Entry]:
        if author.seen is not None and author.seen > self.number:  # the folder has been put back to an earlier state
            raise OvertakenError([])
        later = (entry for entry in self.journal if author.seen is not None and entry.number > author.seen)
        return [entry for entry in later if entry.number not in author.own]

    def _is_current(self) -> bool:
        """The case's own file is compared whole, since a disk may keep times only to two seconds."""
        return (
            self._source is not None
            and self._stamp == self.storage.stamp()
            and all(sha256(self.storage.read(name) or b"") == known for name, known in self._source.seen.items())
            and (self.rules is None or self.revision.has_current_pack())
        )

    def _catch_up(self, folder: Path) -> Case:
        """Reads it all anew. Whatever was changed outside the page enters the journal."""
        self._source, self.journal = None, self.storage.journal()
        stamp = self.storage.stamp()
        name = self.journal[-1].case if self.journal else only_case_in(folder, self.name, self.rules)
        case = load_case(folder / name, self.rules, confine=folder)
        if case.problems:
            raise InputError(case.problems)
        revision = Revision.of(case)
        if changed := changed_since(self.journal, case.sources.hashes):
            earlier = self.storage.recall(self.number)
            known = earlier is not None and earlier.get("standard") == case.pack.id
            changes = changes_between(case.pack, earlier or {}, revision.tree) if known else []
            entry = _entry(self.number + 1, "outside", Author(""), name)._replace(changes=changes, files=changed)
            self.storage.save(entry, {}, {})
            self.journal.append(entry)
            stamp = self.storage.stamp()
        self.storage.remember(self.number, revision.tree)
        self.revision, self._stamp = revision, stamp
        self._source = Source.of(case, revision, self.storage.read(CASE_FILE) == yaml_text(revision.tree).encode())
        return case


def _is_opaque(entry: Entry) -> bool:
    """Nobody can tell what it has moved."""
    return entry.action == "outside" and not entry.changes


def _ask_reason(action: str, author: Author, new: Revision, changes: Sequence[Change], files: list[str]) -> None:
    """Bringing back an earlier measurement needs none, and neither does setting one aside with its own."""
    rewritten = [one for one in rewritten_among(new.pack, changes) if one.old is not None]
    if action == "undo":
        rewritten, files = [one for one in rewritten if one.new is None], []
    if (rewritten or files) and sum(map(str.isalpha, author.reason)) < _LEAST_LETTERS:
        raise ReasonNeededError(rewritten, files)


def first_entry(action: str, by: str, case: str) -> Entry:
    return _entry(1, action, Author(by), case)


def _entry(number: int, action: str, author: Author, case: str) -> Entry:
    now = datetime.datetime.now().astimezone().isoformat(timespec="seconds")
    return Entry(number, now, author.by, action, case, reason=author.reason)
