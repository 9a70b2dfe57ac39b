"""What one case holds that another lacks: the work that replacing its file would destroy."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from pathlib import PurePath
from typing import Any

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Case, Record
from anchorcheck.read.scalars import BadCell


def lacking(old: Case, new: Case | None) -> list[Origin]:
    """The places of the entries of `old` that `new` does not have."""
    return unmatched(_entries(old), _entries(new) if new else ())


def unmatched(old: Iterable[tuple[Hashable, Origin]], new: Iterable[tuple[Hashable, Origin]]) -> list[Origin]:
    kept, lost = Counter(entry for entry, _ in new), []
    for entry, origin in old:
        kept[entry] -= 1
        if kept[entry] < 0:
            lost.append(origin)
    return lost


def is_only_a_copy(case: Case) -> bool:
    """Whether a workbook planned from this case holds no results, and does not succeed an earlier workbook."""
    return not any(
        given.origin.sheet or case.pack.kinds[record.kind].facts[name].declared.measured
        for record in case.root.walk()
        for name, given in record.facts.items()
    )


def _entries(case: Case) -> Iterator[tuple[Hashable, Origin]]:
    yield from _facts(case, case.root, ())
    yield from (((name, given.value), given.origin) for name, given in case.readings.items())
    printed = {say(lang, f"workbook.leftovers_{key}") for key in ("title", "place", "text") for lang in LANGUAGES}
    for origin, value in case.unread.values():
        if not isinstance(value, BadCell) and value not in printed:
            yield str(value), origin


def _facts(case: Case, record: Record, owners: tuple[Any, ...]) -> Iterator[tuple[Hashable, Origin]]:
    owners += (record.kind, record.facts["id"].value if "id" in record.facts else None)
    for children in record.children.values():  # first, since a result says more than the name of its test
        for child in children:
            yield from _facts(case, child, owners)
    for name, given in record.facts.items():
        is_file = case.pack.kinds[record.kind].facts[name].declared.type == "file"
        yield (owners, name, _comparable(given.value, is_file)), given.origin


def _comparable(value: Any, is_file: bool) -> Hashable:
    if isinstance(value, Curve):
        return PurePath(value.file).name, value.load_column, value.displacement_column
    if isinstance(value, list | tuple):
        return tuple(_comparable(one, is_file) for one in value)
    return f"{value:.12g}" if isinstance(value, float) else PurePath(value).name if is_file else str(value)
