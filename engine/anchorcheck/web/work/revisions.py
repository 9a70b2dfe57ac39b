"""The facts of a dossier at one moment, and the revision that an edited tree makes of them."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from anchorcheck.advise.entry.limits import Limit
from anchorcheck.case.dossier.changes import changes_between, taken_back
from anchorcheck.case.dossier.journal import CASE_FILE, Change
from anchorcheck.case.dossier.reading import Opened, opened_by, read_tree
from anchorcheck.case.dossier.tree import Tree, is_within, tree_of
from anchorcheck.case.model import Case, CurveReference
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.pack.loader import load_pack
from anchorcheck.pack.model import Pack
from anchorcheck.read.uploads import Files
from anchorcheck.web.work.judged import Judged
from anchorcheck.web.work.lapsing import Grounds, grounds_of, idle, outdated
from anchorcheck.web.work.steps import Editor
from anchorcheck.web.work.storage import Storage, laid_out, working_files


@dataclass(eq=False)
class Revision:
    tree: Tree
    case: Case  # read from the tree
    opened: Opened
    judged: Judged | None = None  # until somebody asks
    limits: Mapping[str, Sequence[Limit]] | None = None  # on the facts, as last worked out: perhaps an edit ago

    @classmethod
    def of(cls, loaded: Case) -> "Revision":
        """While the files of `loaded` are still there."""
        tree, opened = tree_of(loaded), opened_by(loaded)
        return cls(tree, read_tree(tree, loaded, opened, lambda: loaded.sources.folder), opened)

    @property
    def pack(self) -> Pack:
        return self.case.pack

    @property
    def assessment(self) -> Assessment:
        self.judged = self.judged or Judged.anew(self.case)
        return self.judged.assessment

    @property
    def curve_files(self) -> set[str]:
        return {curve.file for curve in self.case.curves}

    def grounds(self, removed: Sequence[Change] = ()) -> Grounds:
        """Of its decisions. Ask before another revision is made of it."""
        has_any = any(self.tree.get(self.pack.kinds[kind].declared.key or "") for kind in self.pack.decision_kinds)
        return grounds_of(self.assessment, {one.at for one in removed}) if has_any else {}

    def prepare(self) -> None:
        """So that the next edit is answered sooner."""
        self.judged = self.judged or Judged.anew(self.case)
        self.judged.prepare()

    def has_current_pack(self) -> bool:
        return load_pack(self.pack.folder) is self.pack


class Source(NamedTuple):
    """The files that the facts were read from."""

    seen: Mapping[str, str]  # each with its SHA-256
    is_ours: bool  # the page wrote it, so that writing it again loses nothing
    left_out: Sequence[str] = ()

    @property
    def carriers(self) -> list[str]:
        return list(self.seen)

    @classmethod
    def written(cls, sha256: str) -> "Source":
        return cls({CASE_FILE: sha256}, True)

    @classmethod
    def of(cls, loaded: Case, revision: Revision, is_ours: bool) -> "Source":
        named = {_file_name(loaded, name) for key in revision.opened for name in _names_in(key)}
        seen = {name: sha256 for name, sha256 in loaded.sources.hashes.items() if name not in named}
        return cls(seen, is_ours, [f"{one.origin}: {one.text}" for one in loaded.unread.left_out])


def _names_in(key: object) -> Sequence[str]:
    return [key.file] if isinstance(key, CurveReference) else key if isinstance(key, tuple) else [str(key)]


def _file_name(loaded: Case, written: str) -> str:
    return loaded.sources.name(loaded.sources.locate(written, None))


def revised(
    old: Revision,
    typed: Tree,
    storage: Storage,
    files: Files,
    removed: Sequence[Change] | None,
    is_undoing: bool = False,
) -> tuple[Revision, list[Change]]:
    """Raises InputError. `removed` are the records that have gone from `typed`; None where nobody knows.

    A decision goes too if it has nothing left to decide, or if its data have changed other than by undoing.
    """
    before = {} if is_undoing else old.grounds(removed or ())
    with ExitStack() as stack:

        @cache
        def folder() -> Path:
            return stack.enter_context(laid_out(working_files(storage) | files) if files else storage.laid_out())

        opened = {} if any(storage.read(name) is not None for name in files) else dict(old.opened)
        new = _read(old, typed, opened, folder)
        changes = _changes(old, new.tree, removed)
        unused = idle(new.assessment)
        if removed is not None and any(is_within(one.at, path) for one in changes if one.new for path in unused):
            assess(new.case)  # it has just been entered, so say what is wrong with it
        if lapsed := unused + outdated(new.assessment, before):
            editor = Editor(old.pack, new.tree, None)
            changes += editor.remove(lapsed)
            new = _read(old, editor.tree, opened, folder)
        new.limits = old.limits if removed == [] else None
        return new, changes


def _read(old: Revision, typed: Tree, opened: Opened, folder: Callable[[], Path]) -> Revision:
    case = read_tree(typed, old.case, opened, folder)
    if (tree := tree_of(case)) != typed:  # what is judged must be what is saved
        case = read_tree(tree, old.case, opened, folder)
    return Revision(tree, case, opened, old.judged.after(case) if old.judged else Judged.anew(case))


def _changes(old: Revision, tree: Tree, removed: Sequence[Change] | None) -> list[Change]:
    if removed is None:
        return changes_between(old.pack, old.tree, tree)
    whole = taken_back(tree, removed) if removed else tree
    assert whole is not None
    return [*changes_between(old.pack, old.tree, whole, in_place=True), *removed]
