"""Jinja2 over templates/, for every page.

A template is named from that folder (`html/base.html`) and has:

- `lang`, and `say("area.key", name=value)` in that language;
- the filter `words`, which puts a pack's text, a message, a unit or a quantity into that language;
- the filter `symbol`, which typesets `N^0_n,p` with real sub- and superscripts;
- the filter `label`, which does so for the symbols among a pack's words. Users' text must never go through it.

Everything else is escaped, and a name that is not given is an error.
"""

from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from anchorcheck.base.language import Lang, Wording, say
from anchorcheck.base.resources import TEMPLATES
from anchorcheck.show.html.symbols import label_html, symbol_html


def render(template: str, lang: Lang, **context: object) -> str:
    return _environment(lang).get_template(template).render(context)


@cache
def _environment(lang: Lang) -> Environment:
    def words(wording: Wording | str) -> str:
        return wording if isinstance(wording, str) else wording.say(lang)

    def symbol(written: Wording | str) -> Markup:
        return symbol_html(words(written))

    def label(written: Wording | str) -> Markup:
        return label_html(words(written))

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals |= {"lang": lang, "say": partial(say, lang)}
    environment.filters |= {"words": words, "symbol": symbol, "label": label}
    return environment
