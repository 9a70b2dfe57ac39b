"""Pack text that lacks a language, or whose languages fill in different things."""

import re
from collections.abc import Iterator

from anchorcheck.base.language import LANGUAGES, Message
from anchorcheck.base.problems import Origin, Problem
from anchorcheck.read.tree import Fields, Items

_PLACE = re.compile(r"\{([^{}]+)\}")
_WORD = re.compile(r"\b[^\W\d_][a-zа-яё]{3,}\b")
# One text for both languages suits a symbol or a name, but not these.
_PROSE = ("title", "label", "hint", "reason", "because", "note", "message", "remedy", "caveat", "not_normative")


def translation_problems(node: object, origin: Origin) -> Iterator[Problem]:
    if isinstance(node, Items):
        for item, place in zip(node, node.origins, strict=True):
            yield from translation_problems(item, place)
    elif isinstance(node, Fields) and _is_text(node):
        yield from _of_text(node, origin)
    elif isinstance(node, Fields):
        for key, value in node.items():
            if key in _PROSE and isinstance(value, str) and _is_prose(value):
                yield Problem(node.origins[key], Message("rules.one_language", key=key))
            elif key not in ("examples", "identity", "links", "set"):
                yield from translation_problems(value, node.origins[key])


def _is_text(node: Fields) -> bool:
    """A choice may be called `en` too, but then it holds a text of its own."""
    return any(lang in node and not isinstance(node[lang], Fields) for lang in LANGUAGES)


def _is_prose(text: str) -> bool:
    """A lone lower-case word may be a formula or a name, as extras have them."""
    return not (text.isidentifier() and text.islower()) and bool(_WORD.search(_PLACE.sub("", text)))


def _of_text(text: Fields, origin: Origin) -> Iterator[Problem]:
    lacking = [lang for lang in LANGUAGES if not str(text.get(lang) or "").strip()]
    if lacking:
        yield Problem(origin, Message("rules.no_translation", languages=lacking))
        return
    first, second = (set(_PLACE.findall(str(text[lang]))) for lang in LANGUAGES)
    if first != second:
        yield Problem(origin, Message("rules.places_differ", places=[f"{{{one}}}" for one in sorted(first ^ second)]))
