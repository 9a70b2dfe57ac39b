"""A plot as inline SVG, styled by templates/html/plot.css.

Drawn directly, because a report holds a hundred plots or more and matplotlib would take most of its time and size.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from markupsafe import Markup, escape

from anchorcheck.render.symbols import label_pieces
from anchorcheck.show.plots.description import COLOURS, DASHES, INK, LIMIT_COLOUR, Level, Plot, Point

_NARROW, _WIDE, _HEIGHT = 420, 840, 230
_LEFT, _TOP, _BOTTOM = 52, 10, 194
_ROOM_FOR_LEVELS, _ROOM_FOR_LEGEND = 125, 72
_LINE_HEIGHT = 15
_FINE = 5  # paths are written in whole fifths of a unit, which keeps them short


def plot_svg(plot: Plot) -> Markup:
    canvas = _Canvas(plot)
    shapes = "".join([*canvas.axes(), *canvas.levels(), *canvas.lines(), *canvas.markers(), *canvas.legend()])
    opening = f'<svg class="plot" viewBox="0 0 {canvas.width} {_HEIGHT}" role="img" aria-label="{escape(plot.title)}">'
    return Markup(f"{opening}{shapes}</svg>")


class _Canvas:
    def __init__(self, plot: Plot) -> None:
        self.plot = plot
        self.width = _WIDE if plot.lines else _NARROW
        self.right = self.width - (_ROOM_FOR_LEVELS if plot.levels else _ROOM_FOR_LEGEND)

    def x(self, number: float) -> float:
        return self.plot.x.place(number, _LEFT, self.right)

    def y(self, number: float) -> float:
        return self.plot.y.place(number, _BOTTOM, _TOP)

    def axes(self) -> Iterator[str]:
        x, y = self.plot.x, self.plot.y
        grid = [f"M{_LEFT} {self.y(height):.1f}H{self.right}" for height, _ in y.ticks]
        grid += [f"M{self.x(place):.1f} {_TOP}V{_BOTTOM}" for place, _ in x.ticks if self.plot.lines]
        yield f'<path class="rule" d="{"".join(grid)}"/>'
        yield f'<path class="frame" d="M{_LEFT} {_TOP}V{_BOTTOM}H{self.right}"/>'
        yield '<g text-anchor="end">'
        yield from (_text(_LEFT - 5, self.y(height) + 4, words) for height, words in y.ticks)
        yield '</g><g text-anchor="middle">'
        yield from (_text(self.x(place), _BOTTOM + 14, words) for place, words in x.ticks)
        yield _text((_LEFT + self.right) / 2, _HEIGHT - 5, x.label)
        yield f'<g transform="rotate(-90)">{_text(-(_TOP + _BOTTOM) / 2, 11, y.label)}</g></g>'

    def levels(self) -> Iterator[str]:
        ordered = sorted(enumerate(self.plot.levels), key=lambda pair: -pair[1].height)
        heights = [self.y(level.height) for _, level in ordered]
        for (position, level), height, written in zip(ordered, heights, _spread(heights), strict=True):
            yield f'<path d="M{_LEFT} {height:.1f}H{self.right}"{_level_stroke(level, position)}/>'
            yield f'<path class="frame" d="M{self.right} {height:.1f}L{self.right + 8} {written:.1f}"/>'
            words = _text(self.right + 11, written + 4, f"{level.label} = {level.amount}")
            yield f'<g class="limit">{words}</g>' if level.is_limit else words

    def lines(self) -> Iterator[str]:
        for position, line in enumerate(self.plot.lines):
            fine = [(round(self.x(x) * _FINE), round(self.y(y) * _FINE)) for x, y in line.points]
            moves = "".join(f"{x - a:+}{y - b:+}" for (a, b), (x, y) in pairwise(fine) if (a, b) != (x, y))
            path = f"M{fine[0][0]} {fine[0][1]}l{moves or '0 0'}"
            yield f'<path class="curve" transform="scale({1 / _FINE})" d="{path}"{_line_stroke(position, _FINE)}/>'

    def markers(self) -> Iterator[str]:
        for markers in self.plot.markers:
            yield from (_marker((self.x(x), self.y(y)), markers.hollow) for x, y in markers.points)

    def legend(self) -> Iterator[str]:
        left, height = self.right + 10, _TOP + 6
        for position, line in enumerate(self.plot.lines):
            yield f'<path d="M{left} {height}h24"{_line_stroke(position, 1)}/>'
            yield _text(left + 28, height + 4, line.label)
            height += _LINE_HEIGHT
        for markers in self.plot.markers:
            if markers.label:
                height += 3
                yield _marker((left + 12, height), markers.hollow) + _text(left + 28, height + 4, markers.label)
                height += _LINE_HEIGHT


def _spread(heights: Sequence[float]) -> list[float]:
    """Labels moved just enough that none covers another."""
    moved: list[float] = []
    for height in heights:
        moved.append(max(height, moved[-1] + _LINE_HEIGHT) if moved else height)
    return [min(height, _BOTTOM - _LINE_HEIGHT * (len(moved) - 1 - at)) for at, height in enumerate(moved)]


def _stroke(colour: str, width: float, dashes: Sequence[float], scale: float = 1) -> str:
    pattern = f' stroke-dasharray="{" ".join(f"{dash * scale:g}" for dash in dashes)}"' if dashes else ""
    return f' stroke="{colour}" stroke-width="{width * scale:g}"{pattern}'


def _line_stroke(position: int, scale: float) -> str:
    return _stroke(COLOURS[position % len(COLOURS)], 1.2, DASHES[position % len(DASHES)], scale)


def _level_stroke(level: Level, position: int) -> str:
    if level.is_limit:
        return _stroke(LIMIT_COLOUR, 2, DASHES[3])
    return _stroke(INK, 1.1, DASHES[position % 3])


def _marker(point: Point, hollow: bool) -> str:
    x, y = point
    if hollow:
        return f'<path class="hollow" d="M{x:.1f} {y - 4.5:.1f}l4.5 4.5-4.5 4.5-4.5-4.5z"/>'
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.2"/>'


def _text(x: float, y: float, words: str) -> str:
    spans = (
        f"{escape(piece.base)}{_index('super', piece.above)}{_index('sub', piece.below)}"
        for piece in label_pieces(words)
    )
    return f'<text x="{x:.0f}" y="{y:.0f}">{"".join(spans)}</text>'


def _index(shift: str, words: str) -> str:
    # Firefox has no baseline-shift, so the baseline is moved and then moved back.
    down = 3 if shift == "sub" else -4
    return f'<tspan dy="{down}">{escape(words)}</tspan><tspan dy="{-down}">&#8203;</tspan>' if words else ""
