"""A plot of lines and markers as PNG. Drawn with Pillow, since matplotlib is too slow for a plot per test."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from itertools import cycle, pairwise
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from anchorcheck.render.symbols import label
from anchorcheck.show.plots.description import COLOURS, DASHES, INK, Plot, Point

# In pixels: about 320 to the inch on the page, so that lines need no smoothing.
_WIDTH, _HEIGHT = 1900, 860
_LEFT, _TOP, _RIGHT, _BOTTOM = 170, 30, 1640, 730
_LETTER, _INDEX, _STROKE, _MARKER, _DASH = 36, 26, 4, 10, 5
_GRID = "#d3d9de"


def curve_png(plot: Plot) -> bytes:
    image = Image.new("P", (_WIDTH, _HEIGHT), "white")
    pen = ImageDraw.Draw(image)

    def placed(point: Point) -> Point:
        return plot.x.place(point[0], _LEFT, _RIGHT), plot.y.place(point[1], _BOTTOM, _TOP)

    _axes(pen, plot)
    left, height = _RIGHT + 30, _TOP + 20
    for line, colour, dashes in zip(plot.lines, cycle(COLOURS), cycle(DASHES)):
        for path in ([placed(point) for point in line.points], [(left, height), (left + 90, height)]):
            for dash in _dashed(path, dashes):
                pen.line(dash, colour, _STROKE)
        _write(pen, line.label, left + 110, height)
        height += 56
    for markers in plot.markers:
        for point in (*map(placed, markers.points), (left + 45, height)):
            _mark(pen, point, markers.hollow)
        _write(pen, markers.label, left + 110, height)
        height += 56
    image.save(result := BytesIO(), "PNG")
    return result.getvalue()


def _axes(pen: ImageDraw.ImageDraw, plot: Plot) -> None:
    font = _font(_LETTER)
    for number, words in plot.x.ticks:
        x = plot.x.place(number, _LEFT, _RIGHT)
        pen.line([(x, _TOP), (x, _BOTTOM)], _GRID, 2)
        pen.text((x, _BOTTOM + 32), words, INK, font, "mm")
    for number, words in plot.y.ticks:
        y = plot.y.place(number, _BOTTOM, _TOP)
        pen.line([(_LEFT, y), (_RIGHT, y)], _GRID, 2)
        pen.text((_LEFT - 14, y), words, INK, font, "rm")
    pen.rectangle((_LEFT, _TOP, _RIGHT, _BOTTOM), outline=INK, width=2)
    pen.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 92), plot.x.label, INK, font, "mm")
    upright = Image.new("1", (_BOTTOM - _TOP, 2 * _LETTER))
    ImageDraw.Draw(upright).text((upright.width / 2, _LETTER), plot.y.label, 1, font, "mm")
    pen.bitmap((0, _TOP), upright.transpose(Image.Transpose.ROTATE_90), INK)


def _dashed(path: Sequence[Point], dashes: Sequence[float]) -> Iterator[Sequence[Point]]:
    if not dashes:
        yield path
        return
    lengths = cycle(length * _DASH for length in dashes)
    left, drawn, dash = next(lengths), True, [path[0]]
    for start, end in pairwise(path):
        while (distance := math.dist(start, end)) > left:
            share = left / distance
            start = (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]))
            if drawn:
                yield [*dash, start]
            left, drawn, dash = next(lengths), not drawn, [start]
        left -= distance
        dash.append(end)
    if drawn:
        yield dash


def _mark(pen: ImageDraw.ImageDraw, point: Point, hollow: bool) -> None:
    x, y = point
    if hollow:
        corners = [(x, y - 14), (x + 14, y), (x, y + 14), (x - 14, y)]
        pen.polygon(corners, "white")
        pen.line([*corners, corners[0]], INK, 3)
    else:
        pen.ellipse((x - _MARKER, y - _MARKER, x + _MARKER, y + _MARKER), INK)


def _write(pen: ImageDraw.ImageDraw, words: str, x: float, y: float) -> None:
    for run in label(words):
        shift = {"sub": 12, "sup": -12}.get(run.style, 0)
        font = _font(_INDEX if shift else _LETTER)
        pen.text((x, y + shift), run.text, INK, font, "lm")
        x += font.getlength(run.text)


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    """The one that comes with matplotlib: it has Cyrillic, and is the same on every machine."""
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    return ImageFont.truetype(Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSerif.ttf", size)
