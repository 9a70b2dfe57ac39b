"""A rise with its noise taken out: travel as a function of load, and the falls of load that this smooths over."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from anchorcheck.curves.noise import averaged, despiked, median, never_falling, noise, noise_against, resolution
from anchorcheck.curves.rise import Crossings, Rise

LEVELS = 100  # into which the load is divided
CLEAR = 5.5  # standard deviations by which a finding stands out of the noise
_POINTS = 240
_DENSE = 120  # among so many points, one that stands alone is a fault of the signal
_DRIFT = 3  # points over which filtered noise forgets itself
_NEARBY = 12  # points on each side, for the noise at a place
_STAGES = 40  # of either channel, for telling where the test stood still
_DWELL = 8  # times the usual number of points in a stage
_DIP = 0.025  # of the peak
_SPRINGS_BACK = 0.1  # of the travel that the lost load had caused
_RELAXATION = 0.1  # of the peak, at most
_SLOWLY = 4  # points
_STROKES = 4  # of a hand pump, after each of which the load sags


class Dip(NamedTuple):
    start: int
    stop: int  # where the load is regained
    cause: str  # unloading, relaxation while the machine waits, a sag (too brief to tell which), or a drop


class Profile:
    """Readings are averaged down to a few hundred points, and these are made monotone in both channels."""

    def __init__(self, rise: Rise) -> None:
        self.rise = rise
        self._readings = _without_dwelling(rise)
        loads, moves = rise.loads, rise.displacements
        if len(self._readings) < len(loads):
            loads, moves = ([channel[at] for at in self._readings] for channel in (loads, moves))
        self._load_step, self._move_step = resolution(loads), resolution(moves)
        self.length = math.ceil(len(loads) / _POINTS)  # readings in a point
        self._rough = loads, moves = averaged(loads, self.length), averaged(moves, self.length)
        self._load_noise = max(min(noise(loads), noise_against(loads, moves)), self._load_step / 4)
        self._move_noise = max(noise(moves), noise(moves, reach=_DRIFT), self._move_step / 4)
        self._joint_noise = max(noise_against(moves, loads), noise_against(moves, loads, _DRIFT))
        if len(loads) >= _DENSE:
            moves = despiked(moves)
            if 1.5 * CLEAR * self._load_noise > _DIP * rise.peak:  # or it would only blunt a short drop
                loads = despiked(loads)
        self.point_loads, self.point_moves = loads, moves
        self.dips = _without_pumping(list(self._dips(loads, moves)))
        idle = {at for dip in self.dips if dip.cause != "drop" for at in range(dip.start + 1, dip.stop)}
        self._points = [at for at in range(len(loads)) if at not in idle]
        self.loads = never_falling([loads[at] for at in self._points])
        self.moves = never_falling([moves[at] for at in self._points])
        self._first = max(self.loads[0], 0.0)
        self.step = (self.loads[-1] - self._first) / LEVELS
        self.travel = [self._move_at(level) for level in range(LEVELS + 1)]

    def index(self, level: int) -> int:
        """Where `loads` first reach a level."""
        return min(bisect_left(self.loads, self._first + level * self.step), len(self.loads) - 1)

    def _move_at(self, level: int) -> float:
        after = self.index(level)
        if after == 0 or self.loads[after] == self.loads[after - 1]:
            return self.moves[after]
        low, high = self.loads[after - 1 : after + 1]
        share = (self._first + level * self.step - low) / (high - low)
        return self.moves[after - 1] + share * (self.moves[after] - self.moves[after - 1])

    def softness(self, low: int, high: int) -> float:
        """The travel for each level between two."""
        low, high = max(low, 0), min(high, LEVELS)
        return (self.travel[high] - self.travel[low]) / (high - low) if high > low else 0.0

    def doubt(self, level: int, softness: float) -> float:
        """The standard deviation of the travel at a level, from the noise of both channels there."""
        at = self._points[self.index(level)]
        loads, moves = (channel[max(0, at - _NEARBY) : at + _NEARBY] for channel in self._rough)
        per_load = softness / self.step
        apart = math.hypot(max(self._move_noise, noise(moves)), per_load * self._load_noise)
        together = max(noise_against(moves, loads), self._joint_noise)
        return max(min(apart, 1.5 * together), math.hypot(self._move_step, per_load * self._load_step) / 4)

    def corner(self, start: int, stop: int) -> int:
        """The index of the point that stands out most above the chord between two."""
        start, stop = max(0, min(start, stop) - 1), min(stop, len(self.loads) - 1)
        run, climb = self.moves[stop] - self.moves[start], self.loads[stop] - self.loads[start]
        return max(range(start, stop + 1), key=lambda at: self.loads[at] * run - self.moves[at] * climb)

    def in_curve(self, index: int) -> int:
        """The curve's own index of one in `loads`."""
        middle = min(self._points[index] * self.length + self.length // 2, len(self._readings) - 1)
        return self.rise.start + self._readings[middle]

    def crest(self, dip: Dip) -> int:
        """Its index in the rise. Smoothing blunts a crest, so take the highest reading there that is not noise."""
        near = self._readings[max(0, dip.start - 1) * self.length : (dip.start + 2) * self.length]
        loads = self.point_loads
        most = loads[dip.start] + (loads[dip.start] - loads[max(0, dip.start - 4)]) / 2
        return min(near, key=lambda at: abs(self.rise.loads[at] - most))

    def _dips(self, loads: list[float], moves: list[float]) -> Iterator[Dip]:
        least = max(_DIP * self.rise.peak, CLEAR * self._load_noise, 1.5 * self._load_step)
        start = bottom = 0
        for at, load in enumerate([*loads, math.inf]):
            if load < loads[start]:
                bottom = at if load < loads[bottom] else bottom
                continue
            fall = loads[start] - loads[bottom]
            if fall > least and loads[start] > 0:
                elastic = (moves[start] - moves[0]) * fall / loads[start]
                onward, margin = moves[bottom] - moves[start], _SPRINGS_BACK * elastic + 3 * self._move_noise
                if onward < -margin:
                    cause = "unloading"
                elif onward <= margin and fall < _RELAXATION * self.rise.peak and bottom - start > 1:
                    cause = "relaxation" if bottom - start >= _SLOWLY else "sag"
                else:
                    cause = "drop"
                yield Dip(start, min(at, len(loads) - 1), cause)
            start = bottom = at


def _without_pumping(dips: list[Dip]) -> list[Dip]:
    """Sags that come again and again are a pump's. A lone one is taken for a drop."""
    pumped = sum(dip.cause in ("sag", "relaxation") for dip in dips) >= _STROKES
    return [dip._replace(cause="relaxation" if pumped else "drop") if dip.cause == "sag" else dip for dip in dips]


def _without_dwelling(rise: Rise) -> Sequence[int]:
    """The indexes of the readings, thinned where neither channel gets on, so that a long hold drowns nothing."""
    count = len(rise.loads)
    if count <= _POINTS:
        return range(count)
    ends = {0, count}
    for channel in (rise.loads, rise.displacements):
        crossings = Crossings(channel)
        ends |= {crossings.index(channel[0] + (crossings.highest - channel[0]) * at / _STAGES) for at in range(_STAGES)}
    stages = [range(start, stop) for start, stop in pairwise(sorted(ends))]
    most = int(_DWELL * median([len(stage) for stage in stages]))
    if sum(len(stage) for stage in stages if len(stage) > most) < count / 3:
        return range(count)
    return [at for stage in stages for at in stage[:: math.ceil(len(stage) / most)]]
