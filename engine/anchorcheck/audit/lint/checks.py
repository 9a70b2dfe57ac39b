"""All the checks on one pack."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from anchorcheck.audit.clauses import clause_problems
from anchorcheck.audit.lint.coverage import coverage_problems
from anchorcheck.audit.lint.dimensions import dimension_problems
from anchorcheck.audit.lint.tables import table_problems
from anchorcheck.audit.lint.translations import translation_problems
from anchorcheck.audit.lint.unread import unread_problems
from anchorcheck.base.problems import InputError, Origin, Problem
from anchorcheck.pack.contents import pack_contents
from anchorcheck.pack.extras.formats import READERS
from anchorcheck.pack.files import EXTRAS, read_tree
from anchorcheck.pack.loader import load_pack
from anchorcheck.pack.model import Pack

# These two speak of rules, so a fact's name in them is a chance likeness.
_NO_READERS = (f"{EXTRAS}/clauses.yaml", f"{EXTRAS}/mutants.yaml")


def lint(folder: Path) -> list[Problem]:
    """In the order of the files. A pack that does not load has only the loader's problems."""
    try:
        pack = load_pack(folder)
    except InputError as error:
        return _in_order(error.problems)
    problems: list[Problem] = []
    for read_extra in READERS:
        with _collected(problems):
            read_extra(pack)
    for checker in (dimension_problems, table_problems, coverage_problems, clause_problems, _file_problems):
        with _collected(problems):
            problems += checker(pack)
    return _in_order(problems)


@contextmanager
def _collected(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _file_problems(pack: Pack) -> Iterator[Problem]:
    readers = []
    for name, content in pack_contents(pack.folder).items():
        problems: list[Problem] = []
        try:
            tree = read_tree(pack.folder, name, content, problems)
        except InputError as error:
            yield from error.problems
            continue
        yield from (*problems, *translation_problems(tree, tree.origin))
        if name.startswith(f"{EXTRAS}/") and name not in _NO_READERS:
            readers.append(tree)
    yield from unread_problems(pack, readers)


def _in_order(problems: list[Problem]) -> list[Problem]:
    def position(problem: Problem) -> tuple[str, int]:
        origin = problem.origin or Origin("")
        return origin.file, origin.line or 0

    return sorted({problem.say("en"): problem for problem in problems}.values(), key=position)
