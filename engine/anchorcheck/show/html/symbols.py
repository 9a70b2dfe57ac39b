"""A pack's symbols as HTML, with real sub- and superscripts."""

from functools import cache

from markupsafe import Markup

from anchorcheck.show.symbols import SYMBOL_IN_WORDS, Piece, pieces


def label_html(label: str) -> Markup:
    split = SYMBOL_IN_WORDS.split(label)
    return Markup().join(symbol_html(part) if odd % 2 else part for odd, part in enumerate(split))


@cache
def symbol_html(symbol: str) -> Markup:
    return Markup('<span class="symbol">{}</span>').format(Markup().join(map(_piece_html, pieces(symbol))))


def _piece_html(piece: Piece) -> Markup:
    base = Markup("<i>{}</i>" if piece.is_latin_letter else "{}").format(piece.base)
    if piece.above and piece.below:
        return base + Markup('<span class="indices"><sup>{}</sup><sub>{}</sub></span>').format(piece.above, piece.below)
    if piece.above:
        return base + Markup("<sup>{}</sup>").format(piece.above)
    return base + Markup("<sub>{}</sub>").format(piece.below) if piece.below else base
