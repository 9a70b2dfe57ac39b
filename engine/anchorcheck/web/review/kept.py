"""One review. All that it shows is read from its files, and each change is one file, written whole or not at all."""

import posixpath
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from anchorcheck.advise.review.decisions import Decisions, read_decisions
from anchorcheck.advise.review.judging import Revision, judge
from anchorcheck.advise.review.rounds import Review, review
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.base.stopping import stopping_when
from anchorcheck.case.dossier.journal import ORIGINALS
from anchorcheck.case.received import Received, receive_files, with_name
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.loader import load_pack
from anchorcheck.pack.model import Pack
from anchorcheck.read.own_results import is_disposable_archive
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.read.uploads import Files, unpack
from anchorcheck.web.review.files import DECISIONS_FILE, revision_file, revisions_among
from anchorcheck.web.work.storage import Storage, laid_out, sha256


class KeptReview:
    """`review`, and whatever comes of it, may be used only inside `held`."""

    review: Review

    def __init__(self, storage: Storage, name: str, rules: Path | None) -> None:
        self.storage, self.name, self.rules = storage, name, rules
        self.downloaded = ""  # the hash of the last decisions file that a download holds
        self._lock = threading.RLock()
        self._hashes: dict[str, str] = {}  # of the files that `review` was made of
        self._received: dict[tuple[str, str], Received] = {}

    @property
    def revisions(self) -> list[str]:
        return revisions_among(self.storage.names())

    @property
    def version(self) -> int:
        """Another one tells that the files have changed."""
        return int(sha256(ascii(sorted(self._hashes.items())).encode())[:12], 16)

    @property
    def is_at_risk(self) -> bool:
        """It has decisions that exist nowhere but in memory."""
        decisions = None if self.storage.folder else self.storage.read(DECISIONS_FILE)
        return decisions is not None and sha256(decisions) != self.downloaded

    @property
    def can_take_back(self) -> bool:
        """The latest revision, as long as nothing has been decided or numbered for good on it."""
        register, (*earlier, latest) = self.review.decisions.register, self.review.revisions
        return bool(earlier) and not (register and register.stored.revision == latest.digest)

    @contextmanager
    def held(self) -> Iterator["KeptReview"]:
        """Up to date with its files, and for this thread alone. Its work is kept, and so is never stopped halfway."""
        with self._lock, stopping_when(None):
            if self._hashes and load_pack((pack := self.review.assessment.pack).folder) is not pack:
                self.rest()  # a rule has been edited
            if _hashes(files := self._files()) != self._hashes or not files:
                self._become(self._reviewed(files), files)
            yield self

    def begin(self, revisions: list[tuple[str, bytes]], decisions: bytes | None) -> Files:
        """The files of a new review, from titled zips, oldest first. Raises InputError unless they can be reviewed."""
        files: Files = {}
        for title, content in revisions:
            files[revision_file(list(files), title)] = content
        files |= {DECISIONS_FILE: decisions} if decisions else {}
        self._become(self._reviewed(files), files)
        self.downloaded = self.review.decisions.sha256
        return files

    def add_revision(self, title: str, content: bytes) -> None:
        name = revision_file(self.revisions, title)
        made = self._reviewed(files := self._files() | {name: content})
        if made.judgement.revision.digest == self.review.judgement.revision.digest:
            raise refusal(None, "reviewing.same_revision", name=self.review.received.name)
        self.storage.put(name, content)
        self._become(made, files)

    def take_back(self) -> None:
        files, name = self._files(), self.revisions[-1]
        content = files.pop(name)
        made = self._reviewed(files)
        self._set_aside(name, content)
        self.storage.remove(name)
        self._become(made, files)

    def decide(self, workbook: bytes) -> None:
        """It becomes the decisions file."""
        made = self._reviewed(files := self._files() | {DECISIONS_FILE: workbook})
        old = self.storage.read(DECISIONS_FILE)
        if (old and sha256(old)) != self._hashes.get(DECISIONS_FILE):
            raise refusal(Origin(DECISIONS_FILE), "reviewing.changed_meanwhile")
        if old and not is_disposable_archive(old):  # it may hold notes outside the columns that are read
            self._set_aside(DECISIONS_FILE, old)
        self.storage.put(DECISIONS_FILE, workbook)
        self._become(made, files)

    @contextmanager
    def assessed(self) -> Iterator[Assessment]:
        """One of its own, with no lock held, and with the dossier's pictures on the disk for documents to take."""
        with self.held():
            name, decisions = self.revisions[-1], self.review.decisions
            content = self.storage.read(name) or b""
        with closing(ScratchFolder()) as scratch:
            yield judge(Revision(self._receive(name, content, scratch).case), decisions).assessment

    def rest(self) -> None:
        """Frees the memory that makes decisions quick, unless somebody is at work."""
        if self._lock.acquire(blocking=False):
            self._hashes, self._received = {}, {}
            vars(self).pop("review", None)
            self._lock.release()

    def _files(self) -> Files:
        names = [*self.revisions, DECISIONS_FILE]
        return {name: content for name in names if (content := self.storage.read(name)) is not None}

    def _reviewed(self, files: Files) -> Review:
        names = revisions_among(files)
        if not names:
            raise refusal(Origin(self.name), "uploads.no_case")
        *earlier, latest = (self._remembered(name, files[name], len(names) > 1) for name in names)
        decisions = _decisions_in(files[DECISIONS_FILE], latest.case.pack) if DECISIONS_FILE in files else None
        return review(latest, decisions, earlier, known=self.review.revisions if self._hashes else ())

    def _become(self, made: Review, files: Files) -> None:
        self.review, self._hashes = made, _hashes(files)
        self._received = {key: one for key, one in self._received.items() if key in self._hashes.items()}

    def _remembered(self, name: str, content: bytes, among_others: bool) -> Received:
        if (key := (name, sha256(content))) not in self._received:
            try:
                with closing(ScratchFolder()) as scratch:
                    self._received[key] = self._receive(name, content, scratch)
            except InputError as error:
                raise with_name(error, posixpath.basename(name)) if among_others else error from None
        return self._received[key]

    def _receive(self, path: str, content: bytes, scratch: ScratchFolder) -> Received:
        name = posixpath.basename(path)
        received = receive_files(name, unpack([(name, content)]), scratch, self.rules)
        return received._replace(archive_sha256=sha256(content))

    def _set_aside(self, name: str, content: bytes) -> None:
        self.storage.put(f"{ORIGINALS}/{sha256(content)[:8]}-{posixpath.basename(name)}", content)


def _decisions_in(workbook: bytes, pack: Pack) -> Decisions:
    with laid_out({DECISIONS_FILE: workbook}) as folder:
        return read_decisions(folder / DECISIONS_FILE, pack)


def _hashes(files: Files) -> dict[str, str]:
    return {name: sha256(content) for name, content in files.items()}
