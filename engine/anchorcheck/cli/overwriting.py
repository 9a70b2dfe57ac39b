"""Whether a file may be replaced without --force: only where nobody's work would be lost by it."""

import re
from pathlib import Path

from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.case.entered import lacking, unmatched
from anchorcheck.case.loader import load_case, names_no_standard
from anchorcheck.case.model import Case
from anchorcheck.read import limits
from anchorcheck.read.grids import read_grids
from anchorcheck.read.own_results import ZIP, has_register, is_disposable_archive, is_plot, is_text_result
from anchorcheck.read.scalars import BadCell
from anchorcheck.read.source import Sources
from anchorcheck.read.workbooks.annotations import annotations

_PNG = b"\x89PNG"
_PLACEHOLDER = re.compile(rb"\s*[A-Za-z ]{0,16}\s*")  # as a script leaves to reserve a name
_PNG_UP_TO_WIDTH = 20


def refuse_loss(path: Path, draft: Path, rules: Path | None) -> None:
    """`draft` is the finished file that would take the place of `path`."""
    with path.open("rb") as file:
        old = file.read(min(path.stat().st_size, limits.FILE_BYTES))
    new = draft.read_bytes()
    if old == new or _PLACEHOLDER.fullmatch(old):
        return
    if old.startswith(ZIP):
        if has_register(old) or not is_disposable_archive(old):
            _refuse_lost_entries(path, draft, rules)
    elif not (is_text_result(old) or is_plot(old) or _is_same_kind(old, new)):
        raise refusal(Origin(str(path)), "cli.not_ours")


def _is_same_kind(old: bytes, new: bytes) -> bool:
    """Pictures and Markdown bear no mark of ours, but begin as the new file does."""
    if old.startswith(_PNG):
        return old[:_PNG_UP_TO_WIDTH] == new[:_PNG_UP_TO_WIDTH]
    title = new.partition(b"\n")[0][:40]
    return new.startswith(b"# ") and old.startswith(title) and b"\r" not in old


def _refuse_lost_entries(path: Path, draft: Path, rules: Path | None) -> None:
    place = Origin(str(path))
    try:
        old = _case_in(path, rules)
        if old is None and has_register(path.read_bytes()):
            lost = _lacking_decisions(path, draft)
        elif old is None:
            lost = _lacking_cells(path, draft)
        else:  # a value that cannot be read, such as a mistyped load, is an entry too
            lost = [*(one.origin or place for one in old.problems), *lacking(old, _case_in(draft, rules))]
        lost += _lacking_annotations(path, draft)
    except InputError:
        raise refusal(place, "cli.not_ours") from None
    if lost:
        hint = "cli.would_lose_case" if old else "cli.would_lose"
        raise refusal(place, hint, count=len(lost), first=lost[0], file=str(path))


def _lacking_annotations(path: Path, draft: Path) -> list[Origin]:
    """No new workbook has a comment or a picture, but a new plan holds the words of the comments."""
    found = annotations(path.read_bytes(), path.name)
    if found is None or not (found.comments or found.objects):
        return []
    kept = {text for text, _ in _cells(draft)}
    return [origin for origin, text in found.comments if text not in kept] + [Origin(path.name)] * len(found.objects)


def _case_in(path: Path, rules: Path | None) -> Case | None:
    if not path.read_bytes().startswith(ZIP):
        return None
    try:
        return load_case(path, rules)
    except InputError as error:
        if names_no_standard(error):
            return None
        raise


def _lacking_decisions(path: Path, draft: Path) -> list[Origin]:
    from anchorcheck.advise.review.workbook import typed_cells

    kept = typed_cells(read_grids(Sources(draft.parent), draft)) if has_register(draft.read_bytes()) else []
    return unmatched(typed_cells(read_grids(Sources(path.parent), path)), kept)


def _lacking_cells(path: Path, draft: Path) -> list[Origin]:
    """Of a workbook that is no case, such as a table of results with a reviewer's answers typed in."""
    kept = _cells(draft) if draft.read_bytes().startswith(ZIP) else []
    return unmatched(_cells(path), kept)


def _cells(file: Path) -> list[tuple[str, Origin]]:
    return [
        (str(cell), grid.origin(row, at))
        for grid in read_grids(Sources(file.parent), file)
        for row in range(len(grid.rows))
        for at, cell in grid.own_cells(row).items()
        if not isinstance(cell, BadCell)
    ]
