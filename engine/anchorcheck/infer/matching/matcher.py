"""The matcher interface, and the plain matcher."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from typing import Protocol

from anchorcheck.base.problems import refusal

MATCHERS = ("durable", "plain")

# A production fires once each of its patterns has been met by one of that pattern's tokens.
Production = tuple[frozenset[int], ...]


class Session(Protocol):
    def tell(self, tokens: Iterable[int]) -> set[int]:
        """The positions of the productions that these tokens newly complete."""

    def close(self) -> None: ...


class Matcher(Protocol):
    def start(self) -> Session: ...


def choose_matcher(name: str | None) -> str:
    """durable-rules where it is installed, unless another is asked for."""
    if name is not None and name not in MATCHERS:
        raise refusal(None, "pack.unknown_matcher", name=name, known=MATCHERS)
    if name == "plain" or find_spec("durable_rules_engine") is not None:
        return name or "durable"
    if name == "durable":
        raise refusal(None, "pack.no_durable")
    return "plain"


def build_matcher(name: str, productions: Sequence[Production]) -> Matcher:
    if name == "plain":
        return PlainMatcher(productions)
    from anchorcheck.infer.matching.durable import DurableMatcher

    return DurableMatcher(productions)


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
