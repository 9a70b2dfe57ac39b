"""The folder in which each subject's curves are expected, so that no path has to be typed."""

import re
from contextlib import suppress

from anchorcheck.base.language import LANGUAGES
from anchorcheck.base.problems import InputError
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Record
from anchorcheck.pack.model import Fact
from anchorcheck.show.workbook.cells import CellMaker
from anchorcheck.show.workbook.columns import word
from anchorcheck.show.workbook.draft import name_of

_NOT_IN_FOLDER_NAMES = re.compile(r"[^\w+-]+")
_LONGEST = 60


def expected_folders(maker: CellMaker, fact: Fact, records: list[Record]) -> list[str | None]:
    """None for a subject that has its curves, or has no use for any."""
    folders: list[str | None] = []
    taken: set[str] = set()
    for record in records:
        name = name_of(record)
        if name is None or _has_curves(maker, record) or not maker.guidance.applies(record, fact.slot.name):
            folders.append(None)
            continue
        leaf = _NOT_IN_FOLDER_NAMES.sub("_", name)[:_LONGEST]
        while fold(leaf) in taken:
            leaf += "_"
        taken.add(fold(leaf))
        folders.append(_as_before(maker, name, leaf) or f"{word(maker.lang, 'curves_folder')}/{leaf}")
    return folders


def _has_curves(maker: CellMaker, record: Record) -> bool:
    kinds = maker.pack.kinds
    return any(kinds[one.kind].facts[name].declared.type == "curve" for one in record.walk() for name in one.facts)


def _as_before(maker: CellMaker, name: str, leaf: str) -> str | None:
    """The earlier workbook's folder, if the laboratory chose it or has begun to use its neighbours."""
    case = maker.draft.case
    earlier = case.unread.folders.get(fold(name))
    if earlier is None:
        return None
    is_ours = earlier in (f"{word(lang, 'curves_folder')}/{leaf}" for lang in LANGUAGES)
    with suppress(InputError, OSError):
        return (
            None
            if is_ours and not case.sources.locate(earlier, None).parent.is_dir()
            else maker.fact_columns.path(earlier)
        )
    return earlier
