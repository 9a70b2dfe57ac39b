"""Which of the uploaded files is the case, and which are the files that it names."""

import posixpath
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.case.dossier.journal import JOURNAL_FILE, is_bookkeeping, is_working_folder, working_case
from anchorcheck.case.dossier.tree import is_within
from anchorcheck.case.loader import load_case, names_no_standard
from anchorcheck.case.model import Case
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.read.source import Sources
from anchorcheck.read.uploads import Files

ALWAYS_CASES = (".yaml", ".yml")
# These may also be a case's curves, tables or results.
PERHAPS_CASES = (".json", ".xlsx", ".xlsm", ".xls", ".ods")
_TEXTS = (".csv", ".tsv", ".txt")
_STANDARD = re.compile(rb"standard[\"']? *:")
_ROUNDS = 4  # a table that is found may name curves, which are looked for next


class Loaded(NamedTuple):
    case: Case
    found: dict[str, str]  # a name in the case: the uploaded file that was taken for it
    unused: list[str]


def cases_among(files: Files, scratch: ScratchFolder, rules: Path | None) -> list[str]:
    if len(files) == 1:
        return list(files)
    scratch.lay_out(files)
    return cases_in(scratch.upload, files, rules)


def cases_in(folder: Path, files: Collection[str], rules: Path | None) -> list[str]:
    """Files, or else folders of tables, that name a standard. One that cannot be read counts only for want of those."""
    if working := _working_folders(folder, files):
        return [working_case(folder / one).relative_to(folder).as_posix() for one in working]
    documents, books, texts = (_ending_in(files, suffixes) for suffixes in (ALWAYS_CASES, PERHAPS_CASES, _TEXTS))
    headed = [name for name in documents if _says_standard(folder, name)]
    folders = sorted({str(PurePosixPath(name).parent) for name in texts})
    unreadable = []
    for names in (headed + books, folders, texts):
        verdicts = {name: name in headed or names_standard(folder / name, rules) for name in names}
        if cases := [name for name, verdict in verdicts.items() if verdict]:
            return cases
        unreadable += [name for name, verdict in verdicts.items() if verdict is None and name not in texts]
    return documents or unreadable


def _working_folders(folder: Path, files: Collection[str]) -> list[str]:
    """The journal of each names its case, and all else in it is a curve, a picture or a replaced original."""
    named = (posixpath.dirname(name) for name in files if posixpath.basename(name) == JOURNAL_FILE)
    homes = sorted(home for home in named if is_working_folder(folder / home))
    return [home for home in homes if not any(home != outer and is_within(home, outer) for outer in homes)]


def _says_standard(folder: Path, name: str) -> bool:
    """A glance that tells a case from a file of decisions or notes, in any encoding. One that will not open may be."""
    try:
        return bool(_STANDARD.search(Sources(folder, folder).read(folder / name).replace(b"\0", b"")))
    except InputError:
        return True


def load_upload(
    files: Files, name: str, scratch: ScratchFolder, rules: Path | None, readings: Mapping[str, str]
) -> Loaded:
    """The files stay in the scratch folder, for documents that take pictures from them."""
    home = posixpath.dirname(name) if name in files else name
    is_working = posixpath.normpath(posixpath.join(home, JOURNAL_FILE)) in files
    others = [one for one in files if one != name and not (is_working and is_bookkeeping(one.removeprefix(f"{home}/")))]
    wanted: set[str] = set()
    moves: dict[str, str] = {}
    case: Case | None
    for rounds_left in reversed(range(_ROUNDS)):
        places = {file: posixpath.normpath(posixpath.join(home, moves[file])) for file in moves}
        scratch.lay_out({places.get(file, file): data for file, data in files.items()})
        try:
            case = load_case(scratch.upload / name, rules, readings, confine=scratch.upload / home)
            problems = case.problems
        except InputError as error:
            case, problems = None, error.problems
        wanted.update(_missing(problems))
        better = _stand_ins(wanted, others, home)
        if better == moves or not rounds_left:
            break
        moves = better
    if case is None:
        raise InputError(problems)
    read = {posixpath.normpath(posixpath.join(home, file)).casefold() for file in case.sources.hashes}
    unused = [file for file in others if places.get(file, file).casefold() not in read]
    return Loaded(case, {named: file for file, named in moves.items()}, unused)


def _ending_in(files: Collection[str], suffixes: tuple[str, ...]) -> list[str]:
    return sorted(name for name in files if name.lower().endswith(suffixes))


def names_standard(path: Path, rules: Path | None) -> bool | None:
    """None where it cannot be told."""
    try:
        load_case(path, rules, confine=path if path.is_dir() else path.parent)
    except InputError as error:
        return False if names_no_standard(error) else None
    return True


def _missing(problems: Iterable[Problem]) -> Iterator[str]:
    messages = (problem.message for problem in problems if isinstance(problem.message, Message))
    names = (str(message.args["name"]) for message in messages if message.key == "read.no_such_file")
    return (name for name in names if not name.startswith(("/", "../")) and ":" not in name)


def _stand_ins(wanted: set[str], files: list[str], home: str) -> dict[str, str]:
    """A file stands in for a path that ends in its own, whatever the case, if neither has another match.

    It is moved, not copied: were it also read under its own name, that name is wanted next, and the match is undone.
    """
    by_ending: dict[str, list[str]] = {}
    for file in files:
        for ending in {file.casefold(), file.removeprefix(f"{home}/").casefold()}:
            by_ending.setdefault(ending, []).append(file)
    pairs = set()
    for name in wanted:
        parts = name.casefold().split("/")
        pairs |= {(file, name) for at in range(len(parts)) for file in by_ending.get("/".join(parts[at:]), ())}
    uses, offers = Counter(file for file, _ in pairs), Counter(name for _, name in pairs)
    return {file: name for file, name in sorted(pairs) if uses[file] == 1 and offers[name] == 1}
