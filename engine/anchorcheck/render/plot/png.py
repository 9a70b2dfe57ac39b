"""Shapes as PNG."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files
from io import BytesIO
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from anchorcheck.base.stopping import checkpoint
from anchorcheck.render.plot.layout import lay_out
from anchorcheck.render.plot.model import Plot, Point
from anchorcheck.render.plot.shapes import INDEX, INDEX_SHIFTS, LETTER, WHITE, Dot, Label, Stroke, runs_of

_SCALE = 3  # about 310 pixels to the inch on a page, so that lines need no smoothing
_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}


def png(*plots: Plot) -> bytes:
    checkpoint()
    drawing = lay_out(plots)
    image = Image.new("P", (drawing.width * _SCALE, drawing.height * _SCALE), WHITE)
    pen = ImageDraw.Draw(image)
    for shape in drawing.shapes:
        if isinstance(shape, Dot):
            (x, y), radius = _pixel(shape.centre), shape.radius * _SCALE
            pen.ellipse((x - radius, y - radius, x + radius, y + radius), shape.colour)
        elif isinstance(shape, Stroke):
            _stroke(pen, shape)
        else:
            _write(pen, shape)
    image.save(result := BytesIO(), "PNG")
    return result.getvalue()


def _pixel(point: Point) -> Point:
    return point[0] * _SCALE, point[1] * _SCALE


def _stroke(pen: ImageDraw.ImageDraw, stroke: Stroke) -> None:
    path = [_pixel(point) for point in stroke.points]
    if stroke.fill:
        pen.polygon(path, stroke.fill)
        path.append(path[0])
    for dash in _dashed(path, stroke.dashes):
        pen.line(dash, stroke.colour, round(stroke.width * _SCALE))


def _dashed(path: Sequence[Point], dashes: Sequence[float]) -> Iterator[Sequence[Point]]:
    if not dashes:
        yield path
        return
    lengths = cycle(length * _SCALE for length in dashes)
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


def _write(pen: ImageDraw.ImageDraw, words: Label) -> None:
    """On a strip of its own, which can then be turned."""
    runs = [(run.text.replace("\n", " "), INDEX_SHIFTS.get(run.style, 0)) for run in runs_of(words.content)]
    lengths = [_font(bool(down)).getlength(text) for text, down in runs]
    baseline = round(1.5 * LETTER * _SCALE)
    strip = Image.new("1", (math.ceil(sum(lengths)) + _SCALE, 2 * baseline))
    for at, (text, down) in enumerate(runs):
        ImageDraw.Draw(strip).text((sum(lengths[:at]), baseline + down * _SCALE), text, 1, _font(bool(down)), "ls")
    (x, y), before = _pixel(words.at), _BEFORE_ANCHOR[words.anchor] * strip.width
    corner = (x - baseline, y + before - strip.width) if words.upright else (x - before, y - baseline)
    pen.bitmap(
        (round(corner[0]), round(corner[1])),
        strip.transpose(Image.Transpose.ROTATE_90) if words.upright else strip,
        words.colour,
    )


@cache
def _font(is_index: bool) -> ImageFont.FreeTypeFont:
    """From a package: it has Cyrillic and Greek, and is the same on every machine."""
    font = files("fontpkg_open_sans") / "files" / "OpenSans[wdth,wght].ttf"
    size = round((INDEX if is_index else LETTER) * _SCALE)
    return ImageFont.truetype(BytesIO(font.read_bytes()), size, layout_engine=ImageFont.Layout.BASIC)
