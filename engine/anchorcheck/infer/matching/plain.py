"""The matcher that needs no library."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from anchorcheck.infer.matching.interface import Production, Session


class PlainMatcher:
    def __init__(self, productions: Sequence[Production]) -> None:
        self.productions = productions
        self.listeners: dict[int, set[int]] = defaultdict(set)
        for position, production in enumerate(productions):
            for token in frozenset().union(*production):
                self.listeners[token].add(position)

    def start(self) -> Session:
        return _PlainSession(self)


class _PlainSession:
    def __init__(self, matcher: PlainMatcher) -> None:
        self.matcher = matcher
        self.told: set[int] = set()
        self.fired: set[int] = set()

    def tell(self, tokens: Iterable[int]) -> set[int]:
        new = set(tokens)
        self.told |= new
        touched = {position for token in new for position in self.matcher.listeners.get(token, ())} - self.fired
        complete = {at for at in touched if all(pattern & self.told for pattern in self.matcher.productions[at])}
        self.fired |= complete
        return complete

    def close(self) -> None:
        self.told.clear()
