"""What the painters paint. Heights count downwards."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from anchorcheck.render.document import Content, Rich, Run, printable
from anchorcheck.render.plot.model import Point

INK, WHITE = "#1c2329", "#ffffff"
LETTER, INDEX = 11.5, 9
INDEX_SHIFTS = {"sub": 3, "sup": -4}


class Stroke(NamedTuple):
    points: Sequence[Point]
    colour: str = INK
    width: float = 1
    dashes: Sequence[float] = ()
    fill: str | None = None  # closes it


class Dot(NamedTuple):
    centre: Point
    radius: float
    colour: str = INK


class Label(NamedTuple):
    at: Point  # on the baseline
    content: Content
    anchor: Literal["start", "middle", "end"] = "start"
    colour: str = INK
    upright: bool = False  # read from the bottom up


Shape = Stroke | Dot | Label


class Drawing(NamedTuple):
    title: str
    width: int
    height: int
    shapes: Sequence[Shape]


def runs_of(content: Content) -> Rich:
    return (Run(printable(content)),) if isinstance(content, str) else content
