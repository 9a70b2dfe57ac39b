"""The cases of a bulk run, and what is kept of each."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from anchorcheck.advise.whatif.sensitivity import sensitivity
from anchorcheck.base.file_names import failure, readable
from anchorcheck.base.language import Lang, say
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.case.dossier.journal import is_working_folder
from anchorcheck.case.loader import names_no_standard
from anchorcheck.case.locating import ALWAYS_CASES, PERHAPS_CASES
from anchorcheck.case.tables.books import is_heading_table
from anchorcheck.infer.assessment import Assessment
from anchorcheck.read.own_results import is_result
from anchorcheck.show.result import RESULT_FORMAT, as_json, check_result
from anchorcheck.show.summary import SKIPPED, UNUSABLE, SummaryRow, summary_row

_LOCK = "~$"  # opens the name of the file that Excel keeps beside an open workbook
_TEXT_TABLES = (".csv", ".tsv")


class Candidate(NamedTuple):
    path: Path
    surely_a_case: bool

    @property
    def name(self) -> str:
        return readable(str(self.path))


class Outcome(NamedTuple):
    row: SummaryRow
    json_line: str = ""
    inputs: tuple[Path, ...] = ()


def candidates(paths: Iterable[Path]) -> list[Candidate]:
    found = []
    for path in paths:
        if not path.is_dir():
            if not path.name.startswith(_LOCK) and not is_result(path):  # a wildcard picks these up too
                found.append(Candidate(path, True))
            continue
        inside = list(_in_folder(path))
        if not inside:
            raise refusal(Origin(str(path)), "bulk.no_cases")
        found += inside
    if not found:
        raise refusal(None, "bulk.no_cases")
    return found


def is_one_case(folder: Path) -> bool:
    """A working folder, or a folder of text tables, one of which names the standard, with no YAML beside them."""
    if is_working_folder(folder):
        return True
    files = list(folder.glob("*.*"))
    has_heading = any(file.suffix.lower() in _TEXT_TABLES and is_heading_table(file) for file in files)
    return has_heading and not any(file.suffix.lower() in ALWAYS_CASES for file in files)


def _in_folder(folder: Path) -> Iterator[Candidate]:
    for parent, folders, names in os.walk(folder, onerror=_unreadable):
        if is_one_case(Path(parent)):
            folders.clear()
            yield Candidate(Path(parent), True)
            continue
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith((".", _LOCK))):
            suffix = path.suffix.lower()
            if suffix in ALWAYS_CASES or (suffix in PERHAPS_CASES and not is_result(path)):
                yield Candidate(path, suffix in ALWAYS_CASES)


def _unreadable(error: OSError) -> None:
    raise refusal(None, "read.cannot_open", name=error.filename, reason=failure(error))


@dataclass(frozen=True)
class Checker:
    """The work on one case. It is sent to the workers, so all that it holds must be fit to pickle."""

    lang: Lang
    assess: Callable[[Path], Assessment]
    with_json: bool = False
    trace: bool = False
    sensitivity: bool = False

    def __call__(self, candidate: Candidate) -> Outcome:
        try:
            assessment = self.assess(candidate.path)
            line = self._json_line(candidate.name, assessment) if self.with_json else ""
            return Outcome(
                summary_row(candidate.name, assessment, self.lang), line, tuple(assessment.case.sources.paths)
            )
        except InputError as error:
            if not candidate.surely_a_case and names_no_standard(error):
                return Outcome(SummaryRow(candidate.name, SKIPPED, say(self.lang, "bulk.skipped")))
            return self._unusable(candidate, error.say(self.lang))
        except Exception as error:
            return self._unusable(candidate, say(self.lang, "cli.internal_error", error=repr(error)))

    def crashed(self, candidate: Candidate) -> Outcome:
        return self._unusable(candidate, say(self.lang, "bulk.crashed"))

    def _unusable(self, candidate: Candidate, problems: str) -> Outcome:
        name = candidate.name
        line = as_json({"case": name, "format": RESULT_FORMAT, "verdict": None, "errors": problems.splitlines()})
        return Outcome(
            SummaryRow(name, UNUSABLE, say(self.lang, "bulk.unusable"), cause=problems), line, (candidate.path,)
        )

    def _json_line(self, name: str, assessment: Assessment) -> str:
        readings = sensitivity(assessment) if self.sensitivity else None
        return as_json({"case": name, **check_result(assessment, self.lang, self.trace, readings)})
