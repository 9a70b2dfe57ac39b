"""Subjects by key, for `find` and for grouping, so that no rule scans them all."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Gap, gap_among
from anchorcheck.infer.trace import Subject

_KEY_DIGITS = 10
_PLAIN = frozenset((str, bool, Subject))


@lru_cache(maxsize=4096)
def _rounded(number: float) -> float:
    return float(f"{number:.{_KEY_DIGITS}g}")


def key_of(values: Sequence[Any]) -> tuple[Any, ...]:
    """For each, a hashable stand-in, or the gap that keeps it from being known. Not applicable is a key too."""
    return tuple([one if type(one) in _PLAIN else _part(one) for one in values])


def _part(value: Any) -> Any:
    if type(value) is float:
        return _rounded(value)
    if isinstance(value, list):
        if set(map(type, value)) == {float}:
            return tuple(map(_rounded, value))
        parts = key_of(value)
        gap = gap_among(parts)
        return parts if gap is None else gap
    return None if value is NOT_APPLICABLE else value


class Index:
    def __init__(self, keyed: Iterable[tuple[Subject, tuple[Any, ...]]]) -> None:
        """Each subject with what `key_of` gives."""
        self._certain: dict[Hashable, list[Subject]] = defaultdict(list)
        # Subjects that might match, by the positions of their known keys and then by those keys.
        self._doubtful: dict[tuple[int, ...], dict[Hashable, list[Gap]]] = {}
        for subject, key in keyed:
            gap = subject.presence if GAPS.isdisjoint(map(type, key)) else gap_among((*key, subject.presence))
            if gap is None:
                self._certain[key].append(subject)
            else:
                known = tuple(position for position, part in enumerate(key) if not isinstance(part, Gap))
                self._doubtful.setdefault(known, {}).setdefault(tuple(key[at] for at in known), []).append(gap)

    def find(self, values: Sequence[Any]) -> list[Subject] | Gap:
        """Unknown as long as any subject might still turn out to match."""
        key = key_of(values)
        gap = None if GAPS.isdisjoint(map(type, key)) else gap_among(key)
        if gap is None and self._doubtful:
            gap = gap_among(
                one for known, gaps in self._doubtful.items() for one in gaps.get(tuple(key[at] for at in known), ())
            )
        return self._certain.get(key, []) if gap is None else gap
