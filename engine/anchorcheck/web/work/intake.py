"""Uploaded files into a new dossier, or into one that exists."""

import posixpath
from contextlib import closing, suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import InputError, refusal
from anchorcheck.case.dossier.changes import changes_between
from anchorcheck.case.dossier.journal import CASE_FILE, JOURNAL_FILE, Entry, is_bookkeeping, parse_journal
from anchorcheck.case.dossier.tree import Tree, copied, tree_of
from anchorcheck.case.dossier.yaml_text import yaml_text
from anchorcheck.case.loader import load_case
from anchorcheck.case.locating import cases_in, load_upload, names_standard
from anchorcheck.case.model import Case
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.model import ROOT, Kind
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.read.uploads import Files, merge
from anchorcheck.web.work.lapsing import outdated
from anchorcheck.web.work.revisions import Revision, Source, revised
from anchorcheck.web.work.storage import InMemory, Storage, laid_out, sha256, working_files
from anchorcheck.web.work.workspace import Author, Intake, Workspace, first_entry

_ELSEWHERE = "other"  # for files that came from outside the case's own folder


class Settled(NamedTuple):
    """Files as a working folder holds them: the case at the top, and each file where the case looks for it."""

    files: Files
    case: str
    found: dict[str, str]
    action: str = "upload"


def settled(files: Files, name: str, rules: Path | None) -> tuple[Settled, Case]:
    """Raises InputError unless the case `name` can be checked."""
    home, own = _home_of(name, files)
    with closing(ScratchFolder()) as scratch:
        case, found, _ = load_upload(files, name, scratch, rules, {})
    assess(case)
    places = {file: posixpath.normpath(named) for named, file in found.items()}
    return Settled({places.get(file) or _from(home, file): data for file, data in files.items()}, own, found), case


def of_facts(case: Case) -> Settled:
    return Settled({CASE_FILE: yaml_text(tree_of(case)).encode()}, CASE_FILE, {}, "new")


def title_of(case: Case, name: str, lang: Lang) -> str:
    """That of its file or else of its folder, if they tell anything; else what the case calls itself."""
    path = PurePosixPath(name)
    own = (one.facts["name"].value for one in case.root.walk() if "name" in one.facts)
    telling = [title for title in (path.stem, path.parent.name) if title not in ("", Path(CASE_FILE).stem)]
    return next(iter(telling), None) or next(own, case.pack.declared.name.say(lang))


def fill(storage: Storage, content: Settled, by: str) -> None:
    """A dossier that comes with its journal goes on with it."""
    files = dict(content.files)
    if not parse_journal(files.get(JOURNAL_FILE, b"")):
        hashes = {name: sha256(data) for name, data in files.items() if name != JOURNAL_FILE}
        entry = first_entry(content.action, by, content.case)._replace(files=hashes, found=content.found)
        files[JOURNAL_FILE] = entry.line()
    storage.begin(files)


def draft_of(content: Settled, name: str, by: str, rules: Path | None) -> Workspace:
    fill(storage := InMemory(), content, by)
    workspace = Workspace(storage, name, rules)
    workspace.downloaded = storage.journal()[-1].number  # so far, the user has it all
    return workspace


def add_files(workspace: Workspace, dropped: Files, author: Author) -> Entry | None:
    """A case among them replaces the facts, and keeps the curves. Any other file replaces its namesake."""
    with workspace.lock:
        old = None
        with suppress(InputError), workspace.held():  # a case that is broken can still be replaced
            old = workspace.revision
        workspace.refuse_if_overtaken(author)
        name, dropped = _case_among(dropped, workspace.rules)
        present = working_files(workspace.storage)
        files = merge(present, {file: data for file, data in dropped.items() if file != name})
        files |= {name: dropped[name]} if name in dropped else {}
        current = name or (workspace.journal[-1].case if workspace.journal else CASE_FILE)
        content, _ = settled(files, current, workspace.rules)
        added = workspace.new_among(content.files)
        with laid_out(content.files) as folder:
            loaded = load_case(folder / content.case, workspace.rules, confine=folder)
            new = Revision.of(loaded)
            source = Source.of(loaded, new, is_ours=False)
        if old and old.pack.id != new.pack.id:
            raise refusal(None, "work.other_standard", name=new.pack.declared.name)
        carried = _with_curves(new.pack.kinds[ROOT], old.tree, copied(new.tree)) if old and name else new.tree
        if old and (carried != new.tree or ((before := old.grounds()) and outdated(new.assessment, before))):
            new, changes = revised(old, carried, workspace.storage, added, None)
            aside = {file: added.pop(file) for file in source.carriers if file in added}
            return workspace.record(
                "upload", author, new, changes, added, Intake(CASE_FILE, (), aside, source.left_out)
            )
        if added or (workspace.journal and content.case != workspace.journal[-1].case):
            changes = changes_between(new.pack, old.tree, new.tree) if old else []
            return workspace.record("upload", author, new, changes, added, Intake(content.case, source.carriers))
        return None


def _home_of(name: str, files: Files) -> tuple[str, str]:
    """The folder of a case, and its name in there. A case that is no file is a folder of tables."""
    return posixpath.split(name) if name in files else ("" if name == "." else name, ".")


def _from(home: str, file: str) -> str:
    return file.removeprefix(f"{home}/") if not home or file.startswith(f"{home}/") else f"{_ELSEWHERE}/{file}"


def _case_among(dropped: Files, rules: Path | None) -> tuple[str, Files]:
    """Its name, if there is one, and the files as seen from its folder."""
    with laid_out(dropped) as folder:
        names = [name for name in cases_in(folder, dropped, rules) if names_standard(folder / name, rules) is not False]
    if len(names) > 1:
        raise refusal(None, "uploads.several_cases", names=names)
    home, own = _home_of(names[0], dropped) if names else ("", "")
    moved = {_from(home, file): data for file, data in dropped.items()}
    return own, {file: data for file, data in moved.items() if not is_bookkeeping(file.lower())}


def _with_curves(kind: Kind, old: Tree, new: Tree) -> Tree:
    """Gives the records of `new` the curves that they had, unless it names others, or their rows may have moved."""
    for name, fact in kind.facts.items():
        if fact.declared.type in ("curve", "file") and name in old:
            new.setdefault(name, old[name])
    for key, child in kind.children.items():
        if child.declared.single:
            inner = _with_curves(child, old.get(key, {}), new.get(key, {}))
            new |= {key: inner} if inner else {}
            continue
        olds, news = old.get(key, []), new.get(key, [])
        if "id" in child.facts:
            by_id = {one.get("id"): one for one in olds}
            for one in news:
                _with_curves(child, by_id.get(one.get("id"), {}), one)
        elif not news and any(bare := [_with_curves(child, one, {}) for one in olds]):
            new[key] = bare
        elif len(news) >= len(olds):
            for before, one in zip(olds, news, strict=False):
                _with_curves(child, before, one)
    return new
