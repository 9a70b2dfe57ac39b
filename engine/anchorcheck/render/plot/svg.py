"""Shapes as SVG that needs no style sheet."""

from functools import lru_cache
from html import escape
from itertools import pairwise

from markupsafe import Markup

from anchorcheck.render.document import Content
from anchorcheck.render.plot.layout import lay_out
from anchorcheck.render.plot.model import Plot
from anchorcheck.render.plot.shapes import INDEX, INDEX_SHIFTS, INK, LETTER, Dot, Drawing, Label, Shape, Stroke, runs_of

_FINE = 5  # paths are written in whole fifths of a unit, which keeps hundreds of curves small
_SCALE = f"scale({1 / _FINE})"


def svg(*plots: Plot) -> Markup:
    return painted(lay_out(plots))


def painted(drawing: Drawing) -> Markup:
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" class="plot" viewBox="0 0 {drawing.width} {drawing.height}" '
        f'role="img" aria-label="{escape(runs_of(drawing.title)[0].text)}" font-family="sans-serif" '
        f'font-size="{LETTER}" fill="{INK}" stroke-linejoin="round"><rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(map(_element, drawing.shapes))}</svg>"
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Dot):
        return f'<circle cx="{shape.centre[0]:.1f}" cy="{shape.centre[1]:.1f}" r="{shape.radius}"{_fill(shape)}/>'
    return _path(shape) if isinstance(shape, Stroke) else _text(shape)


def _fill(shape: Dot | Label) -> str:
    return "" if shape.colour == INK else f' fill="{shape.colour}"'


def _path(stroke: Stroke) -> str:
    points = [(round(x * _FINE), round(y * _FINE)) for x, y in stroke.points]
    steps = "".join([f"{x - a:+}{y - b:+}" for (a, b), (x, y) in pairwise(points) if a != x or b != y])
    path = f"M{points[0][0]} {points[0][1]}l{steps or '0 0'}{'z' if stroke.fill else ''}"
    return f'<path transform="{_SCALE}" d="{path}" {_pen(stroke.fill, stroke.colour, stroke.width, *stroke.dashes)}/>'


@lru_cache(maxsize=256)
def _pen(fill: str | None, colour: str, width: float, *dashes: float) -> str:
    dashed = f' stroke-dasharray="{" ".join(f"{dash * _FINE:g}" for dash in dashes)}"' if dashes else ""
    return f'fill="{fill or "none"}" stroke="{colour}" stroke-width="{width * _FINE:g}"{dashed}'


def _text(words: Label) -> str:
    x, y = words.at
    place = f'transform="rotate(-90)" x="{-y:.0f}" y="{x:.0f}"' if words.upright else f'x="{x:.0f}" y="{y:.0f}"'
    anchor = "" if words.anchor == "start" else f' text-anchor="{words.anchor}"'
    return f"<text {place}{anchor}{_fill(words)}>{_spans(words.content)}</text>"


@lru_cache(maxsize=1024)  # the same ticks and captions stand on plot after plot
def _spans(content: Content) -> str:
    return "".join(_span(escape(run.text), INDEX_SHIFTS.get(run.style, 0)) for run in runs_of(content))


def _span(text: str, down: int) -> str:
    # Firefox has no baseline-shift, so the baseline is moved and then moved back.
    return f'<tspan dy="{down}" font-size="{INDEX}">{text}</tspan><tspan dy="{-down}">&#8203;</tspan>' if down else text
