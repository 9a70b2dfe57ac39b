"""Steps of a channel that are out of all proportion to those around them."""

from collections.abc import Iterator, Sequence
from itertools import islice

STRAY_POINTS = 3  # a fault of the signal lasts no longer
_RUN = 128
_ABRUPT = 5  # times the steps around
_NEARBY = 4
_MOST = 2000


def leaps(values: Sequence[float], least: float) -> list[int]:
    """The points after which the channel leaps by more than `least`."""
    large = islice(_large_steps(values, least), _MOST)
    return [at for at in large if abs(values[at + 1] - values[at]) > _ABRUPT * usual_step(values, at)]


def _large_steps(values: Sequence[float], least: float) -> Iterator[int]:
    for start in range(0, len(values), _RUN):
        run = values[start : start + _RUN + 1]
        if max(run) - min(run) > least:
            yield from (start + at for at in range(len(run) - 1) if abs(run[at + 1] - run[at]) > least)


def usual_step(values: Sequence[float], at: int) -> float:
    """The greater of those before and after, as a channel may be at rest on one side."""
    sides = range(max(0, at - _NEARBY), at), range(at + 1, min(at + 1 + _NEARBY, len(values) - 1))
    steps = [sorted(abs(values[near + 1] - values[near]) for near in side) for side in sides]
    return max((side[(len(side) - 1) // 2] for side in steps if side), default=0.0)


def comes_back(values: Sequence[float], out: int, back: int) -> bool:
    """Whether the leap after `back` undoes that after `out`."""
    return abs(values[back + 1] - values[out]) < abs(values[out + 1] - values[out]) / 2
