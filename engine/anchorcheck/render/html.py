"""HTML: a document as one file, and Jinja2 over templates/ for every page.

A template is named from that folder (`html/base.html`) and has:

- `lang`, and `say("area.key", name=value)` in that language;
- the filter `words`, which puts a pack's text, a message, a unit or a quantity into that language;
- the filter `symbol`, which typesets `N^0_n,p` with real sub- and superscripts;
- the filter `label`, which does so for the symbols among a pack's words. Users' text must never go through it;
- the macros of `documents/blocks.html`, which draw the blocks of a document.

Everything else is escaped, and a name that is not given is an error.
"""

import re
from base64 import b64encode
from functools import cache, lru_cache, partial

import jinja2
from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket
from markupsafe import Markup, escape

from anchorcheck.base.cache import keep, kept
from anchorcheck.base.language import Lang, Wording, say
from anchorcheck.base.resources import TEMPLATES
from anchorcheck.render.document import MARGINS, Content, Document, cells, flat, rich, text_width
from anchorcheck.render.plot.svg import svg
from anchorcheck.render.symbols import SYMBOL_IN_WORDS, symbol

_RUNS = {
    "plain": Markup("{}"),
    "italic": Markup("<i>{}</i>"),
    "sub": Markup("<sub>{}</sub>"),
    "sup": Markup("<sup>{}</sup>"),
    "code": Markup("<code>{}</code>"),
    "key": Markup(),
    "blank": Markup('<span class="blank">{}</span>'),
}
_NEEDS_NO_ESCAPE = frozenset("0123456789.,-").issuperset
_BOTH_INDICES = re.compile("<sup>[^<]*</sup><sub>[^<]*</sub>")


def write(document: Document) -> str:
    width = text_width(document.landscape)
    return render("documents/document.html", document.lang, document=document, margins=MARGINS, width=width)


def render(template: str, lang: Lang, **context: object) -> str:
    return _environment(lang).get_template(template).render(context)


class _CompiledTemplates(BytecodeCache):
    """Jinja itself sees whether a template's text has changed."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := kept("template", self._key(bucket)):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep("template", self._key(bucket), bucket.bytecode_to_string)

    @staticmethod
    def _key(bucket: Bucket) -> str:
        return f"{bucket.key} {jinja2.__version__}"


@cache
def _environment(lang: Lang) -> Environment:
    def said(wording: Wording | str) -> str:
        return wording if isinstance(wording, str) else wording.say(lang)

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        bytecode_cache=_CompiledTemplates(),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals |= {"lang": lang, "say": partial(say, lang), "svg": svg}
    environment.filters |= {
        "words": said,
        "symbol": lambda written: symbol_html(said(written)),
        "label": lambda written: label_html(said(written)),
        "sort_of": lambda block: type(block).__name__,
        "base64": lambda data: b64encode(data).decode(),
        "css_string": _css_string,
        "rich": rich_html,
        "cells": cells,
        "flat": lambda content: flat(rich(content)),
    }
    return environment


def rich_html(content: Content | int) -> Markup:
    """An upper and a lower index stand one above the other."""
    runs = "".join(_RUNS[run.style].format(run.text) for run in rich(content))
    return Markup(_BOTH_INDICES.sub(r'<span class="indices">\g<0></span>', runs))


def traced_html(words: str, trace: int | None, marks: str, place: str) -> str:
    """Words that open the editor of the fact at `place`, or else their trace."""
    shown = str(words if type(words) is Markup or _NEEDS_NO_ESCAPE(words) else escape(words))
    if place:
        shown = f'<a href="#" data-fact="{escape(place)}">{shown}</a>'
    elif trace is not None:
        shown = f'<a href="#trace" data-n="{trace:d}">{shown}</a>'
    return f"{shown}<sup>{escape(marks)}</sup>" if marks else shown


def _css_string(text: str) -> Markup:
    """Only letters and digits stand for themselves, so that no text can end the string or the style sheet."""
    return Markup('"' + "".join(one if one.isalnum() else f"\\{ord(one):06x}" for one in text) + '"')


@lru_cache(maxsize=4096)
def label_html(label: str) -> Markup:
    split = SYMBOL_IN_WORDS.split(label)
    return Markup().join(symbol_html(part) if odd % 2 else part for odd, part in enumerate(split))


@cache
def symbol_html(written: str) -> Markup:
    return Markup('<span class="symbol">{}</span>').format(rich_html(symbol(written)))
