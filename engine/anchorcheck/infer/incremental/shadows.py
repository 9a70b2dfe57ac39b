"""Cases made up from trials, such as one with a superseded test put back. They follow each change too."""

from collections.abc import Hashable

from anchorcheck.case.model import Case, Record
from anchorcheck.infer.incremental.entry import Entry
from anchorcheck.infer.incremental.live import LiveWorld
from anchorcheck.infer.incremental.rounds import ReshapedError
from anchorcheck.infer.partial import run_only
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Rule

_MOST_FOLLOWED = 4  # each takes the memory of an evaluator


class Shadows:
    """A `Rerun`. Following a case costs two runs at the start, so it begins only when one is asked for again."""

    def __init__(self) -> None:
        self._asked: set[Hashable] = set()
        self._followed: dict[Hashable, tuple[Record, Entry]] = {}

    def __call__(self, key: Hashable, case: Case, rules: frozenset[Rule], matcher: str) -> World:
        if key not in self._followed and key in self._asked and len(self._followed) < _MOST_FOLLOWED:
            self._followed[key] = case.root, Entry(LiveWorld(case, matcher, only=rules))
        self._asked.add(key)
        if key in self._followed:
            first, entry = self._followed[key]
            renewed: dict[Record, Record] = {}
            if _pair(first, case.root, renewed):
                entry.enter(case, renewed, {})
                try:
                    entry.world.settle()
                    return entry.world
                except ReshapedError:
                    pass
        return run_only(case, rules, matcher)


def _pair(old: Record, new: Record, renewed: dict[Record, Record]) -> bool:
    """Notes the record that now stands in the place of each. False if a list has grown shorter."""
    renewed[old] = new
    return all(
        len(listed) <= len(new.children[key])
        and all(
            one is other or _pair(one, other, renewed) for one, other in zip(listed, new.children[key], strict=False)
        )
        for key, listed in old.children.items()
    )
