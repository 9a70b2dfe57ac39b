"""Symbols, such as `N^0_n,p` or `c(s_min)`, taken apart for typesetting."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from anchorcheck.render.document import Rich, Run, printable

_INDEX = r"(?:\d+/\d+|[^\s_^()\[\]/·]+)"
_PIECE = re.compile(rf"([^\s_^()\[\]/·]+|[)\]])(?:\^({_INDEX}))?(?:_({_INDEX}))?(?:\^({_INDEX}))?|(.)", re.DOTALL)

SYMBOL_IN_WORDS = re.compile(r"((?<!\S)[^\s_^]+[_^]\S*[^\s,;:.])")


class Piece(NamedTuple):
    base: str
    below: str = ""
    above: str = ""

    @property
    def is_latin_letter(self) -> bool:
        return len(self.base) == 1 and self.base.isascii() and self.base.isalpha()


@cache
def pieces(symbol: str) -> tuple[Piece, ...]:
    """An index runs to the next space, bracket, slash or multiplication dot; `25/60` is one index."""
    return tuple(
        Piece(base or other, below, above or above_last)
        for base, above, below, above_last, other in _PIECE.findall(symbol)
    )


def label_pieces(label: str) -> list[Piece]:
    """Of words with symbols among them: only a word with an index is taken for a symbol."""
    split = SYMBOL_IN_WORDS.split(label)
    return [piece for odd, part in enumerate(split) if part for piece in (pieces(part) if odd % 2 else [Piece(part)])]


def symbol(written: str) -> Rich:
    return _typeset(pieces(written), alone=True)


def label(words: str) -> Rich:
    """Words with the symbols among them typeset. Users' text must never go through it."""
    return _typeset(label_pieces(words), alone=False)


def _typeset(parts: Sequence[Piece], alone: bool) -> Rich:
    runs = []
    for piece in parts:
        base, below, above = piece
        is_variable = piece.is_latin_letter and (alone or below or above)
        runs += [Run(printable(base), "italic" if is_variable else "plain"), Run(above, "sup"), Run(below, "sub")]
    return tuple(run for run in runs if run.text)
