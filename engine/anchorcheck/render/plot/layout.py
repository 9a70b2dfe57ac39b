"""Where the axes, the ticks, the data and the legend of a plot go."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from anchorcheck.render.document import Content
from anchorcheck.render.plot.model import Line, Markers, Plot, Point
from anchorcheck.render.plot.shapes import INK, WHITE, Dot, Drawing, Label, Shape, Stroke, runs_of

# Lines differ in their dashes as well as their colour, so that a grey print tells them apart.
_COLOURS = ("#17558b", "#b3541e", "#1d6b3c", "#7a3b8f", "#55616b", "#96760a")
_DASHES: tuple[tuple[float, ...], ...] = ((), (6, 2), (2, 2), (8, 2, 2, 2), (4, 4), (10, 3))
_ALARM, _GRID, _FRAME = "#a8231a", "#dde2e6", "#55616b"
_LEFT, _TOP, _UNDER = 52, 10, 36
_ROOM_FOR_LEVELS, _ROOM_FOR_LEGEND, _MARGIN = 125, 72, 16
_LINE_HEIGHT, _LETTER_WIDTH, _KEY_WIDTH = 15, 6.4, 28
_SHORT_LABEL = 6  # letters; a legend with a longer label stands above the plot
_BARS_SHARE = 0.8


def lay_out(plots: Sequence[Plot]) -> Drawing:
    """One under another."""
    shapes: list[Shape] = []
    height = 0
    for plot in plots:
        panel = _Panel(plot, height)
        shapes += [*panel.axes(), *panel.levels(), *panel.lines(), *panel.markers(), *panel.legend()]
        height = panel.end
    return Drawing(plots[0].title, max(plot.size[0] for plot in plots), height, shapes)


class Frame(NamedTuple):
    """Where the data lie, in shares of the whole drawing."""

    left: float
    top: float
    width: float
    height: float


def frame_of(plot: Plot) -> Frame:
    panel, width = _Panel(plot, 0), plot.size[0]
    heights = (panel.top / panel.end, (panel.bottom - panel.top) / panel.end)
    return Frame(_LEFT / width, heights[0], (panel.right - _LEFT) / width, heights[1])


class _Panel:
    def __init__(self, plot: Plot, start: int) -> None:
        self.plot = plot
        self.start = start + _TOP + _LINE_HEIGHT * plot.headed
        self.keyed: list[Line | Markers] = [*plot.lines, *(one for one in plot.markers if one.label)]
        self.legend_above = any(sum(len(run.text) for run in runs_of(one.label)) > _SHORT_LABEL for one in self.keyed)
        beside = _ROOM_FOR_LEGEND if self.keyed and not self.legend_above else _MARGIN
        self.right = plot.size[0] - (_ROOM_FOR_LEVELS if plot.levels else beside)
        self.keys = list(self._key_places())
        self.top = self.keys[-1][1] + _LINE_HEIGHT * len(self.keys[-1][2]) if self.legend_above else self.start
        self.bottom = self.top + plot.size[1] - _TOP - _UNDER
        self.end = self.bottom + _UNDER + _LINE_HEIGHT * (len(self.wrapped(plot.x.label)) - 1)

    def wrapped(self, label: Content) -> Sequence[Content]:
        letters = int((self.right - _LEFT - _KEY_WIDTH) / _LETTER_WIDTH)
        return _wrapped(label, letters) if isinstance(label, str) else [label]

    def _key_places(self) -> Iterator[tuple[float, int, Sequence[Content]]]:
        """Above the plot, entries follow one another as far as a line holds them."""
        left: float = _LEFT if self.legend_above else self.right + 10
        x, y, lines_taken = left, self.start + 6, 0
        for one in self.keyed:
            lines = self.wrapped(one.label)
            width = _KEY_WIDTH + _MARGIN + _LETTER_WIDTH * sum(len(run.text) for run in runs_of(one.label))
            if not self.legend_above or x + width > self.right:
                x, y = left, y + _LINE_HEIGHT * lines_taken
            yield x, y, lines
            x, lines_taken = x + width, len(lines)

    def placed(self, x: float, y: float) -> Point:
        return self.plot.x.place(x, _LEFT, self.right), self.plot.y.place(y, self.bottom, self.top)

    def axes(self) -> Iterator[Shape]:
        plot, middle = self.plot, (_LEFT + self.right) / 2
        if plot.headed:
            yield Label((middle, self.start - _TOP), plot.title, "middle")
        for number, words in plot.y.ticks:
            y = self.placed(0, number)[1]
            yield from (Stroke([(_LEFT, y), (self.right, y)], _GRID, 0.7), Label((_LEFT - 5, y + 4), words, "end"))
        for number, words in plot.x.ticks:
            x = self.placed(number, 0)[0]
            if any(line.style != "bars" for line in plot.lines):
                yield Stroke([(x, self.top), (x, self.bottom)], _GRID, 0.7)
            yield Label((x, self.bottom + 14), words, "middle")
        yield Stroke([(_LEFT, self.top), (_LEFT, self.bottom), (self.right, self.bottom)], _FRAME, 0.8)
        for row, part in enumerate(self.wrapped(plot.x.label)):
            yield Label((middle, self.bottom + _UNDER - 5 + _LINE_HEIGHT * row), part, "middle")
        yield Label((11, (self.top + self.bottom) / 2), plot.y.label, "middle", upright=True)

    def levels(self) -> Iterator[Shape]:
        ordered = sorted(enumerate(self.plot.levels), key=lambda pair: -pair[1].height)
        heights = [self.placed(0, level.height)[1] for _, level in ordered]
        for (position, level), y, written in zip(ordered, heights, self._spread(heights), strict=True):
            colour, width, dashes = (_ALARM, 2, _DASHES[3]) if level.is_limit else (INK, 1.1, _DASHES[position % 3])
            yield Stroke([(_LEFT, y), (self.right, y)], colour, width, dashes)
            yield Stroke([(self.right, y), (self.right + 8, written)], _FRAME, 0.8)
            yield Label((self.right + 11, written + 4), level.label, colour=colour)

    def _spread(self, heights: Sequence[float]) -> list[float]:
        """Labels moved just enough that none covers another."""
        moved: list[float] = []
        for height in heights:
            moved.append(max(height, moved[-1] + _LINE_HEIGHT) if moved else height)
        return [min(height, self.bottom - _LINE_HEIGHT * (len(moved) - 1 - at)) for at, height in enumerate(moved)]

    def lines(self) -> Iterator[Shape]:
        count = len(self.plot.lines)
        for position, line in enumerate(self.plot.lines):
            points = [self.placed(x, y) for x, y in line.points]
            if line.style == "bars":
                width = _BARS_SHARE * (self.right - _LEFT) / len(points) / count
                points = [(x + width * (position - (count - 1) / 2), y) for x, y in points]
                floor = self.placed(0, 0)[1]
                yield from (_bar(x, y, floor, width, position) for x, y in points if not math.isnan(y))
            else:
                for is_gap, stretch in groupby(points, lambda point: math.isnan(point[1])):
                    yield from () if is_gap else _line(list(stretch), position, line.style == "dotted")
            for (x, y), caption in zip(points, line.captions, strict=False):
                yield from [] if math.isnan(y) else [Label((x, y - 5), caption, "middle")]

    def markers(self) -> Iterator[Shape]:
        for markers in self.plot.markers:
            for point in markers.points:
                yield from _marker(self.placed(*point), markers.sign)

    def legend(self) -> Iterator[Shape]:
        for position, (one, (x, y, lines)) in enumerate(zip(self.keyed, self.keys, strict=True)):
            if isinstance(one, Markers):
                yield from _marker((x + 12, y), one.sign)
            elif one.style == "bars":
                yield _bar(x + 12, y - 4, y + 4, 24, position)
            else:
                yield from _line([(x, y), (x + 24, y)], position)
            yield from (Label((x + _KEY_WIDTH, y + 4 + _LINE_HEIGHT * row), part) for row, part in enumerate(lines))


@lru_cache(maxsize=256)
def _wrapped(label: str, letters: int) -> Sequence[str]:
    return textwrap.wrap(label, letters) or [""]


def _line(points: Sequence[Point], position: int, dotted: bool = False) -> Iterator[Shape]:
    colour = _COLOURS[position % len(_COLOURS)]
    yield Stroke(points, colour, 1.2, _DASHES[(position + position // len(_COLOURS)) % len(_DASHES)])
    yield from (Dot(point, 1.8, colour) for point in points if dotted)


def _bar(x: float, top: float, floor: float, width: float, position: int) -> Stroke:
    left, right = x - width / 2, x + width / 2
    corners = [(left, floor), (left, top), (right, top), (right, floor)]
    return Stroke(corners, WHITE, 0.7, fill=_COLOURS[position % len(_COLOURS)])


def _marker(point: Point, sign: str) -> list[Shape]:
    x, y = point
    if sign == "diamond":
        return [Stroke([(x, y - 4.5), (x + 4.5, y), (x, y + 4.5), (x - 4.5, y)], INK, 1.2, fill=WHITE)]
    if sign == "cross":
        return [Stroke([(x - 4, y - rise), (x + 4, y + rise)], _ALARM, 2) for rise in (4, -4)]
    return [Dot(point, 3.2)]
