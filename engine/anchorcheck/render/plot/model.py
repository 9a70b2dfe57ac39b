"""What a plot shows, in the reader's units and language."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import format_number
from anchorcheck.render.document import Content

Point = tuple[float, float]

# Width and height in units of which a letter is about 12 high.
COLUMN, SCREEN, PAGE, ALONE = (420, 230), (840, 230), (610, 275), (720, 320)
DISTINCT_LINES = 6  # more than these repeat a colour
_MOST_STEPS = 6


class Axis(NamedTuple):
    label: Content
    low: float
    high: float
    ticks: list[tuple[float, str]]

    def place(self, number: float, start: float, end: float) -> float:
        """Where `number` lies when the axis is drawn from `start` to `end`."""
        return start + (end - start) * (number - self.low) / (self.high - self.low)


class Line(NamedTuple):
    label: Content
    points: Sequence[Point]  # a height of NaN breaks the line
    style: Literal["line", "dotted", "bars"] = "line"  # dotted: with a dot on every point
    captions: Sequence[str] = ()  # written over the points


class Markers(NamedTuple):
    label: Content  # empty for no entry in the legend
    points: Sequence[Point]
    sign: Literal["dot", "diamond", "cross"] = "dot"


class Level(NamedTuple):
    label: Content
    height: float
    is_limit: bool = False


class Plot(NamedTuple):
    title: str  # for a screen reader, unless `headed`
    x: Axis
    y: Axis
    lines: Sequence[Line] = ()
    markers: Sequence[Markers] = ()
    levels: Sequence[Level] = ()
    size: tuple[int, int] = COLUMN
    headed: bool = False


def axis_over(label: Content, numbers: Iterable[float], lang: Lang) -> Axis:
    """Round ends that take in all of `numbers`."""
    numbers = list(numbers)
    low, high = min(numbers), max(numbers)
    if math.isclose(low, high, rel_tol=1e-6):
        margin = abs(low) / 10 or 1.0
        low, high = low - margin, high + margin
    rough = (high - low) / _MOST_STEPS
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= rough)
    # Sensor noise just under zero is drawn, but is not worth a whole step of empty plot.
    start = low if -step / 5 < low < 0 else math.floor(low / step) * step
    heights = [count * step for count in range(math.ceil(start / step - 1e-9), math.ceil(high / step) + 1)]
    return Axis(label, start, heights[-1], [(height, format_number(height, lang, 8)) for height in heights])


def counting_axis(label: str, count: int) -> Axis:
    every = math.ceil(count / 12)
    return Axis(label, 0.4, count + 0.6, [(float(number), str(number)) for number in range(1, count + 1, every)])
