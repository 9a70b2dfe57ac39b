"""What a plot shows, in the reader's units and language. Words with an underscore are symbols."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import format_number

Point = tuple[float, float]

# Lines differ in their dashes as well as their colour, so that a grey print tells them apart.
COLOURS = ("#17558b", "#b3541e", "#1d6b3c", "#7a3b8f", "#55616b", "#96760a")
DASHES: tuple[tuple[float, ...], ...] = ((), (6, 2), (2, 2), (8, 2, 2, 2), (4, 4), (10, 3))
INK, LIMIT_COLOUR = "#1c2329", "#a8231a"
_MOST_STEPS = 6


class Axis(NamedTuple):
    label: str
    low: float
    high: float
    ticks: list[tuple[float, str]]

    def place(self, number: float, start: float, end: float) -> float:
        """Where `number` lies when the axis is drawn from `start` to `end`."""
        return start + (end - start) * (number - self.low) / (self.high - self.low)


class Line(NamedTuple):
    label: str
    points: Sequence[Point]


class Markers(NamedTuple):
    label: str  # empty for no entry in the legend
    points: Sequence[Point]
    hollow: bool = False


class Level(NamedTuple):
    label: str
    amount: str  # the height in words
    height: float
    is_limit: bool = False


class Plot(NamedTuple):
    title: str
    x: Axis
    y: Axis
    lines: Sequence[Line] = ()
    markers: Sequence[Markers] = ()
    levels: Sequence[Level] = ()


def axis_over(label: str, numbers: Iterable[float], lang: Lang) -> Axis:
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
