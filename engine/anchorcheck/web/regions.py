"""The parts of a page that follow each edit at once.

An element with data-live="NAME ARGUMENT" is drawn again by the function registered under NAME. It gives elements with
ids, each of which replaces its namesake on the page. It runs while the dossier is held, so it must be quick.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.render.html import render
from anchorcheck.web.opening import Opened
from anchorcheck.web.site import frame, language


class Live(NamedTuple):
    opened: Opened
    touched: Sequence[str] = ()  # the paths of the records that the edit has changed


Region = Callable[[Live, str], str]
_REGIONS: dict[str, Region] = {}


def region(name: str) -> Callable[[Region], Region]:
    def register(draw: Region) -> Region:
        _REGIONS[name] = draw
        return draw

    return register


def drawn(live: Live, asked: Iterable[object]) -> str:
    named = (str(one).partition(" ") for one in asked)
    return "".join(_REGIONS[name](live, argument) for name, _, argument in named if name in _REGIONS)


def fragment(template: str, **context: object) -> Markup:
    return Markup(render(f"web/{template}.html", language(), **frame(""), **context))
