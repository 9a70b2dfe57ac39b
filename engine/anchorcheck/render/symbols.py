"""Symbols, such as `N^0_n,p` or `c(s_min)`, taken apart for typesetting."""

import re
from functools import cache
from typing import NamedTuple

from anchorcheck.render.document import Rich, Run, printable, rich

_INDEX = r"(?:\d+/\d+|[^\s_^()\[\]/·]+)"
_PIECE = re.compile(rf"([^\s_^()\[\]/·]+|[)\]])(?:\^({_INDEX}))?(?:_({_INDEX}))?(?:\^({_INDEX}))?|(.)", re.DOTALL)

SYMBOL_IN_WORDS = re.compile(r"((?<!\S)[^\s_^]+[_^]\S*[^\s,;:.])")


class Piece(NamedTuple):
    base: str
    below: str = ""
    above: str = ""


@cache
def pieces(symbol: str) -> tuple[Piece, ...]:
    """An index runs to the next space, bracket, slash or multiplication dot; `25/60` is one index."""
    return tuple(
        Piece(base or other, below, above or above_last)
        for base, above, below, above_last, other in _PIECE.findall(symbol)
    )


def symbol(written: str) -> Rich:
    runs = []
    for base, below, above in pieces(written):
        is_latin_letter = len(base) == 1 and base.isascii() and base.isalpha()
        runs += [Run(printable(base), "italic" if is_latin_letter else "plain"), Run(above, "sup"), Run(below, "sub")]
    return tuple(run for run in runs if run.text)


def label(words: str) -> Rich:
    """Each word with an index is taken for a symbol, so users' text must never go through it."""
    parts = enumerate(SYMBOL_IN_WORDS.split(words))
    return tuple(run for at, part in parts for run in (symbol(part) if at % 2 else rich(part)))
