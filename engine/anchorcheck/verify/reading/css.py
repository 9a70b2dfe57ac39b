"""Style sheets. A declaration is harmless if it is one of our own, or is known to leave text in sight and in place."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from anchorcheck.verify.reading.legibility import is_ground, is_ink, is_text_font, is_text_size
from anchorcheck.verify.reading.markup import Tag

_TOKEN = re.compile(r"""/\*.*?\*/|<!--|-->|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[^{};"'/<-]+|.""", re.DOTALL)
_LENGTH = re.compile(r"(-?\d*\.?\d+)(pt|px|in|cm|mm|em|rem|%|)")
_POINTS = {"pt": 1, "px": 0.75, "": 0.75, "in": 72, "cm": 28.35, "mm": 2.835, "em": 11, "rem": 11, "%": 5}
_ANY_VALUE = re.compile(
    r"(page-)?break-(before|after|inside)|orphans|widows|text-align|font-(weight|style)|border-collapse|size|page"
    r"|so-language|panose-1|text-autospace|tab-stops|mso-(?!hide).*"
)
_KEYWORDS = {
    "direction": ("ltr",),
    "vertical-align": ("top", "middle", "bottom", "baseline"),
    "text-decoration": ("none", "underline"),
    "font-variant": ("normal",),
    "letter-spacing": ("normal",),
    "white-space": ("normal", "pre-wrap"),
}
_IMPLIED = {"html": ("body",), "table": ("tbody", "colgroup")}  # a browser adds these where they are not written
_LEAST_WIDTH, _MOST_WIDTH, _MOST_ACROSS, _MOST_DOWN, _MOST_PADDING, _MOST_BORDER = 11, 900, 30, 120, 8, 4  # points


class Declaration(NamedTuple):
    context: tuple[str, ...]  # the at-rules around it, and then its selector
    name: str  # empty for what cannot be parsed
    value: str


def declarations(sheet: str) -> Iterator[Declaration]:
    context: list[str] = []
    text = ""
    for token in (*_TOKEN.findall(sheet), ";"):
        if token not in ("{", "}", ";"):
            text += " " if token.startswith("/*") or token in ("<!--", "-->") else token
            if (
                token in ("'", '"') or ("\\" in token and token[0] not in "'\"") or "url(" in token.lower()
            ):  # we and a browser might part here
                yield Declaration((), "", token)
            continue
        words, text = " ".join(text.split()), ""
        if token == "{":
            context.append(words.lower())
        elif words:
            name, colon, value = words.partition(":")
            yield Declaration(tuple(context), name.strip().lower() * bool(colon), value.strip())
        if token == "}" and context:
            context.pop()


def may_match(selector: str, tag: Tag) -> bool:
    """By the element's own name, classes and id alone, so never False where a browser would find a match."""
    if "(" in selector or "[" in selector or selector.startswith("@") or "&" in selector:
        return True
    for alternative in selector.split(","):
        last = re.split(r"[\s>+~]+", alternative.strip())[-1].partition(":")[0]
        name, *rest = re.split(r"(?=[.#])", last)
        own = {f"#{tag.attributes.get('id', '').lower()}", *(f".{one}" for one in tag.classes)}
        if (name in ("", "*", tag.name, *_IMPLIED.get(tag.name, ())) or "|" in name) and set(rest) <= own:
            return True
    return False


def points(length: str) -> float:
    """Not a number if it is no plain length; that then fails every bound."""
    found = _LENGTH.fullmatch(length)
    return float(found[1]) * _POINTS[found[2]] if found else float("nan")


def is_wide(length: str) -> bool:
    return length == "auto" or _LEAST_WIDTH <= points(length) <= _MOST_WIDTH


def doubt_of(name: str, value: str) -> str | None:
    value = value.lower().removesuffix("!important").strip()
    if _ANY_VALUE.fullmatch(name) or value in _KEYWORDS.get(name, ()):
        return None
    if name == "color":
        return None if value == "windowtext" or is_ink(value) else "hidden"
    if name in ("background", "background-color"):
        return None if value in ("transparent", "none") or is_ground(value) else "hidden"
    if name == "font-size":  # a relative size could shrink step by step
        return None if not value.endswith(("em", "%")) and is_text_size(points(value)) else "hidden"
    if name == "font-family":
        return None if is_text_font(value) and "(" not in value else "looks"
    if re.fullmatch(r"(margin|padding|border)(-(top|bottom|left|right))?|text-indent|line-height|width", name):
        return None if _keeps_place(name, value) else "displaced"
    if name in ("display", "visibility", "opacity", "mso-hide"):
        return "hidden"
    return "overlay" if name in ("position", "content", "transform", "float") else "looks"


def _keeps_place(name: str, value: str) -> bool:
    if name == "width":
        return is_wide(value)
    if name == "line-height":
        found = _LENGTH.fullmatch(value)
        least = {"": 0.9, "%": 450}.get(found[2], 9) if found else 0
        return value == "normal" or (float(value) if found and not found[2] else points(value)) >= least
    if name.startswith("border"):
        sizes = (word for word in value.split() if not word.isalpha() and word[0] != "#")
        return all(points(size) <= _MOST_BORDER for size in sizes)
    most = (
        _MOST_PADDING
        if name.startswith("padding")
        else _MOST_DOWN
        if name.endswith(("top", "bottom"))
        else _MOST_ACROSS
    )
    return all(word == "auto" or 0 <= points(word) <= most for word in value.split())


def content_text(value: str) -> str | None:
    """What a page margin says, with 1 for a page's number. None unless it is made of strings and counters."""
    pieces = re.findall(r'"[^"]*"|counter\(pages?\)|\S', value)
    if any(len(piece) == 1 for piece in pieces):
        return None
    text = "".join(piece[1:-1] if piece[0] == '"' else "1" for piece in pieces)
    return re.sub(r"\\([0-9a-fA-F]{1,6}) ?", lambda code: chr(int(code[1], 16)), text)
