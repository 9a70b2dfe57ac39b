"""What every matcher offers."""

from collections.abc import Iterable
from typing import Protocol

# A production fires once each of its patterns has been met by one of that pattern's tokens.
Production = tuple[frozenset[int], ...]


class Session(Protocol):
    def tell(self, tokens: Iterable[int]) -> set[int]:
        """The positions of the productions that these tokens newly complete."""

    def close(self) -> None: ...


class Matcher(Protocol):
    def start(self) -> Session: ...
