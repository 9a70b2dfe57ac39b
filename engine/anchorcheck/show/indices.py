"""Symbols in a sentence that was worded for plain text, typeset again: `Nn,p = 18 kN` gets its subscript back."""

import re

from markupsafe import Markup

from anchorcheck.base.language import Lang
from anchorcheck.formula.notation import plain_symbol
from anchorcheck.pack.model import Pack
from anchorcheck.render.document import Rich, rich
from anchorcheck.render.html import symbol_html
from anchorcheck.render.symbols import label, symbol

_SIGNS = "=≠<>≤≥·/+−"
_BEFORE, _AFTER = tuple(f"{sign} " for sign in _SIGNS), tuple(f" {sign}" for sign in _SIGNS)


class Indices:
    def __init__(self, pack: Pack, lang: Lang) -> None:
        slots = [slot for kind in pack.kinds.values() for slot in kind.slots.values()]
        self._choices = {choice for slot in slots for choice in slot.type.choices or ()}
        self._written = {plain_symbol(slot, lang): slot.symbol.say(lang) for slot in slots if slot.symbol}
        indexed = sorted((plain for plain, written in self._written.items() if plain != written), key=len, reverse=True)
        self._pattern = rf"({'|'.join(map(re.escape, indexed)) or '(?!)'})(?!\w|,\w)"

    def typeset(self, sentence: str) -> Markup:
        parts = re.split(rf"(?<!\w){self._pattern}", sentence)
        for at in range(1, len(parts), 2):
            if _is_symbol(*parts[at - 1 : at + 2]):
                parts[at] = symbol_html(self._written[parts[at]])
        return Markup().join(parts)

    def in_runs(self, sentence: str) -> Rich:
        """As `typeset`, for a document."""
        parts = re.split(rf"(?<!\w){self._pattern}", sentence)
        found = (
            symbol(self._written[part]) if at % 2 and _is_symbol(*parts[at - 1 : at + 2]) else rich(part)
            for at, part in enumerate(parts)
        )
        return tuple(run for runs in found for run in runs)

    def in_pack_text(self, text: str) -> Rich:
        """It holds no names of users' things, so only a choice can look like a symbol and not be one."""
        parts = enumerate(re.split(rf"(?<![^\W\d]){self._pattern}", text))
        found = (symbol(self._written[one]) if at % 2 and one not in self._choices else label(one) for at, one in parts)
        return tuple(run for runs in found for run in runs)


def _is_symbol(before: str, word: str, after: str) -> bool:
    """Latin letters alone may be a word or a name, unless they stand beside a sign."""
    return before.endswith(_BEFORE) or after.startswith(_AFTER) or not word.isascii() or "," in word
