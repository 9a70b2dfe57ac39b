"""The files of a kept review, which the command line takes as they are.

revisions/1-NAME.zip    each revision as it came, never changed
remarks.xlsx            the decisions file
originals/              workbooks that somebody else saved, and revisions that were taken back
"""

import re
from collections.abc import Iterable
from pathlib import Path

from anchorcheck.case.dossier.journal import is_working_folder

REVISIONS, DECISIONS_FILE = "revisions", "remarks.xlsx"
_REVISION = re.compile(rf"{REVISIONS}/([0-9]{{1,6}})-[^/]*\.zip")


def revision_file(earlier: list[str], title: str) -> str:
    return f"{REVISIONS}/{max(map(_number, earlier), default=0) + 1}-{title}.zip"


def revisions_among(names: Iterable[str]) -> list[str]:
    """The oldest first."""
    return sorted(filter(_number, names), key=_number)


def is_review(folder: Path) -> bool:
    try:
        names = [f"{REVISIONS}/{file.name}" for file in (folder / REVISIONS).iterdir()]
    except OSError:
        return False
    return bool(revisions_among(names)) and not is_working_folder(folder)


def _number(name: str) -> int:
    found = _REVISION.fullmatch(name)
    return int(found[1]) if found else 0
