"""Pairs what is earned with what is shown."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import TypeVar

from anchorcheck.verify.earned import EarnedTable
from anchorcheck.verify.shown import Row, Table

_Earned = TypeVar("_Earned")
_Shown = TypeVar("_Shown")
_LEAST_LIKENESS = 0.2


def aligned(
    earned: Sequence[_Earned],
    shown: Sequence[_Shown],
    earned_key: Callable[[_Earned], Hashable],
    shown_key: Callable[[_Shown], Hashable],
) -> Iterator[tuple[_Earned | None, _Shown | None]]:
    """Everything of both, in order. Between equal keys, the rest is paired by position."""
    matcher = SequenceMatcher(None, [*map(earned_key, earned)], [*map(shown_key, shown)], autojunk=False)
    for _, start, end, shown_start, shown_end in matcher.get_opcodes():
        yield from zip_longest(earned[start:end], shown[shown_start:shown_end])


def paired_tables(earned: Sequence[EarnedTable], shown: Sequence[Table]) -> dict[int, EarnedTable]:
    """By the id of a shown table. Captions are not trusted: the likest tables are paired first."""
    wanted, found = [_texts(one.rows) for one in earned], [_texts(one.rows) for one in shown]
    ranked = sorted(
        (-len(texts & others) / len(texts | others), at, shown_at)
        for at, texts in enumerate(wanted)
        for shown_at, others in enumerate(found)
    )
    pairs: dict[int, EarnedTable] = {}
    taken = set()
    for unlikeness, at, shown_at in ranked:
        if -unlikeness >= _LEAST_LIKENESS and at not in taken and id(shown[shown_at]) not in pairs:
            pairs[id(shown[shown_at])] = earned[at]
            taken.add(at)
    return pairs


def _texts(rows: Sequence[Row]) -> set[str]:
    """Of the first column, and of the first two rows, where the headings are."""
    return {cell.text for at, row in enumerate(rows) for cell in (row if at < 2 else row[:1]) if cell.text}
