"""All the checks on one pack."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from anchorcheck.audit import testing
from anchorcheck.audit.clauses import clause_problems
from anchorcheck.audit.lint.coverage import coverage_problems
from anchorcheck.audit.lint.dimensions import dimension_problems
from anchorcheck.audit.lint.tables import table_problems
from anchorcheck.audit.lint.unread import unread_problems
from anchorcheck.audit.lint.wording import wording_problems
from anchorcheck.base.problems import InputError, Origin, Problem
from anchorcheck.pack.contents import pack_contents
from anchorcheck.pack.files import EXTRAS, read_tree
from anchorcheck.pack.loader import load_pack
from anchorcheck.pack.model import Pack

# It raises InputError with what it finds, or yields problems.
Checker = Callable[[Pack], Iterable[Problem] | None]

# These two speak of rules, so a fact's name in them is a chance likeness.
_NO_READERS = (f"{EXTRAS}/clauses.yaml", f"{EXTRAS}/mutants.yaml")


def lint(folder: Path, extra_checkers: Iterable[Checker] = ()) -> list[Problem]:
    """In the order of the files. A pack that does not load has only the loader's problems."""
    try:
        pack = load_pack(folder)
    except InputError as error:
        return _in_order(error.problems)
    own = (dimension_problems, table_problems, coverage_problems, clause_problems, _file_problems, testing.check_extra)
    problems: list[Problem] = []
    for checker in (*own, *extra_checkers):
        try:
            problems += checker(pack) or ()
        except InputError as error:
            problems += error.problems
    return _in_order(problems)


def _file_problems(pack: Pack) -> Iterator[Problem]:
    readers = []
    for name, content in pack_contents(pack.folder).items():
        problems: list[Problem] = []
        try:
            tree = read_tree(pack.folder, name, content, problems)
        except InputError as error:
            yield from error.problems
            continue
        yield from (*problems, *wording_problems(tree, tree.origin))
        if name.startswith(f"{EXTRAS}/") and name not in _NO_READERS:
            readers.append(tree)
    yield from unread_problems(pack, readers)


def _in_order(problems: list[Problem]) -> list[Problem]:
    def position(problem: Problem) -> tuple[str, int]:
        origin = problem.origin or Origin("")
        return origin.file, origin.line or 0

    return sorted({problem.say("en"): problem for problem in problems}.values(), key=position)
