"""Symbols in a sentence that was worded for plain text, typeset again: `Nn,p = 18 kN` gets its subscript back."""

import re

from markupsafe import Markup

from anchorcheck.base.language import Lang
from anchorcheck.formula.notation import plain_symbol
from anchorcheck.pack.model import Pack
from anchorcheck.render.html import symbol_html

_SIGNS = "=≠<>≤≥·/+−"


class PlainSymbols:
    def __init__(self, pack: Pack, lang: Lang) -> None:
        slots = (slot for kind in pack.kinds.values() for slot in kind.slots.values())
        self._written = {plain_symbol(slot, lang): slot.symbol.say(lang) for slot in slots if slot.symbol}
        indexed = sorted((plain for plain, written in self._written.items() if plain != written), key=len, reverse=True)
        self._pattern = re.compile(rf"(?<!\w)({'|'.join(map(re.escape, indexed)) or '(?!)'})(?!\w|,\w)")

    def typeset(self, sentence: str) -> Markup:
        parts = self._pattern.split(sentence)
        for at in range(1, len(parts), 2):
            if _is_symbol(*parts[at - 1 : at + 2]):
                parts[at] = symbol_html(self._written[parts[at]])
        return Markup().join(parts)


def _is_symbol(before: str, word: str, after: str) -> bool:
    """Latin letters alone may be a word or a name, unless they stand beside a sign."""
    in_formula = before.endswith(tuple(f"{sign} " for sign in _SIGNS)) or after.startswith(
        tuple(f" {s}" for s in _SIGNS)
    )
    return in_formula or not word.isascii() or "," in word
