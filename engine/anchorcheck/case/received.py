"""A dossier from another party: a case's file, a folder or a zip. Nothing outside it is read."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from anchorcheck.base.file_names import readable
from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.case.dossier.journal import Entry, is_bookkeeping, is_working_folder, read_journal
from anchorcheck.case.loader import load_case
from anchorcheck.case.locating import cases_among, cases_in, load_upload
from anchorcheck.case.model import Case
from anchorcheck.read import limits
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.read.source import Sources
from anchorcheck.read.uploads import LITTER, Files, unpack

_ARCHIVES = (".zip", ".rar", ".7z", ".tar", ".gz", ".tgz")
_MOST_NAMED = 10


class Received(NamedTuple):
    name: str
    case: Case
    paths: list[Path]  # on the user's disk
    unused: list[str]  # files that came with it and were not read
    found: Mapping[str, str] = {}  # a name in the case: the file that was taken for it
    archive_sha256: str = ""
    journal: Sequence[Entry] = ()  # where it comes from a working folder


def receive(path: Path, rules: Path | None = None) -> Received:
    name = readable(path.name or path.absolute().name)
    if os.path.isdir(path):  # noqa: PTH112 - never raises
        return _in_folder(path, name, rules)
    if path.suffix.lower() not in _ARCHIVES:
        case = load_case(path, rules, confine=path.parent)
        return Received(name, case, case.sources.paths, [], journal=_journal_of(case))
    sources = Sources(path.parent)
    files = unpack([(name, sources.read(path))])
    with closing(ScratchFolder()) as scratch:
        received = receive_files(name, files, scratch, rules)
    return received._replace(paths=[path], archive_sha256=next(iter(sources.hashes.values())))


def receive_all(paths: Sequence[Path], rules: Path | None = None) -> list[Received]:
    """Revisions of one dossier. Those of the same name are told apart by their folders."""
    revisions = []
    for path in paths:
        try:
            revisions.append(receive(path, rules))
        except InputError as error:
            raise with_name(error, readable(str(path))) if len(paths) > 1 else error from None
    if len({one.name for one in revisions}) == len(revisions):
        return revisions
    names = (readable(f"{path.absolute().parent.name}/{path.absolute().name}") for path in paths)
    return [one._replace(name=name) for one, name in zip(revisions, names, strict=True)]


def receive_files(name: str, files: Files, scratch: ScratchFolder, rules: Path | None = None) -> Received:
    case, found, unused = load_upload(files, _only(cases_among(files, scratch, rules), name), scratch, rules, {})
    return Received(name, case, [], unused, found, journal=_journal_of(case))


def _journal_of(case: Case) -> list[Entry]:
    """While its files are on the disk."""
    return read_journal(case.sources.folder)


def with_name(error: InputError, name: str) -> InputError:
    """Two revisions mostly hold files of the same names."""
    return InputError([Problem(None, Message("uploads.in_revision", name=name)), *error.problems])


def only_case_in(folder: Path, name: str, rules: Path | None) -> str:
    return _only(cases_in(folder, _listed(folder, name), rules), name)


def _listed(folder: Path, name: str) -> list[str]:
    files = list(islice(files_in(folder), limits.FILES + 1))
    if len(files) > limits.FILES:
        raise refusal(Origin(name), "uploads.too_many_files", limit=limits.FILES)
    return files


def _in_folder(folder: Path, name: str, rules: Path | None) -> Received:
    path, files = folder / only_case_in(folder, name, rules), _listed(folder, name)
    if is_working_folder(home := path if path.is_dir() else path.parent):
        files = [file for file in files if not is_bookkeeping(Path(os.path.relpath(folder / file, home)).as_posix())]
    case = load_case(path, rules, confine=path if path.is_dir() and not path.is_symlink() else path.parent)
    read = {os.path.normpath(one) for one in case.sources.paths}
    unused = [readable(file) for file in files if os.path.normpath(folder / file) not in read]
    return Received(name, case, case.sources.paths, unused, journal=_journal_of(case))


def files_in(folder: Path) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(one for one in folders if not LITTER.fullmatch(one))
        kept = (one for one in sorted(names) if not LITTER.fullmatch(one))
        yield from (Path(parent, one).relative_to(folder).as_posix() for one in kept)


def _only(cases: list[str], name: str) -> str:
    if not cases:
        raise refusal(Origin(name), "uploads.no_case")
    if len(cases) > 1:
        raise refusal(Origin(name), "uploads.several_cases", names=[*map(readable, cases[:_MOST_NAMED])])
    return cases[0]
