"""A pack's symbols, such as `N^0_n,p` or `c(s_min)`, taken apart for typesetting."""

import re
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

_INDEX = r"(?:\d+/\d+|[^\s_^()\[\]/·]+)"
_PIECE = re.compile(rf"([^\s_^()\[\]/·]+|[)\]])(?:\^({_INDEX}))?(?:_({_INDEX}))?(?:\^({_INDEX}))?|(.)", re.DOTALL)

_SYMBOL_IN_WORDS = re.compile(r"((?<!\S)[^\s_^]+[_^]\S*[^\s,;:.])")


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


def label_pieces(label: str) -> list[Piece]:
    """Of words with symbols among them: only a word with an index is taken for a symbol."""
    split = _SYMBOL_IN_WORDS.split(label)
    return [piece for odd, part in enumerate(split) if part for piece in (pieces(part) if odd % 2 else [Piece(part)])]


def label_html(label: str) -> Markup:
    split = _SYMBOL_IN_WORDS.split(label)
    return Markup().join(symbol_html(part) if odd % 2 else part for odd, part in enumerate(split))


@cache
def symbol_html(symbol: str) -> Markup:
    return Markup('<span class="symbol">{}</span>').format(Markup().join(map(_piece_html, pieces(symbol))))


def _piece_html(piece: Piece) -> Markup:
    is_latin_letter = len(piece.base) == 1 and piece.base.isascii() and piece.base.isalpha()
    base = Markup("<i>{}</i>" if is_latin_letter else "{}").format(piece.base)
    if piece.above and piece.below:
        return base + Markup('<span class="indices"><sup>{}</sup><sub>{}</sub></span>').format(piece.above, piece.below)
    if piece.above:
        return base + Markup("<sup>{}</sup>").format(piece.above)
    return base + Markup("<sub>{}</sub>").format(piece.below) if piece.below else base
