"""Where a rise stops being smooth: slack at its foot, a slide, a drop of load, or a knee.

The rise is averaged down to a few hundred points and made monotone, which turns it into travel as a function of load.
A smooth curve grows steadily softer or steadily stiffer. A slide is a stretch much softer than those on both sides of
it; a knee is one much softer than that behind it. Each must stand clear of the noise of both channels.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator

from anchorcheck.base.curve import Curve, Flag
from anchorcheck.curves.noise import averaged, despiked, never_falling, noise, noise_against, resolution
from anchorcheck.curves.rise import IDLE, Rise

_POINTS = 240
_DENSE = 120  # among so many points, one that stands alone is a fault of the signal
_DRIFT = 3  # points over which filtered noise forgets itself
_NEARBY = 12  # points on each side, for the noise at a place

# Loads are in hundredths of the rise.
_LEVELS = 100
_WIDTHS = (2, 4, 8, 16)  # of a slide
_BESIDE = 8
_SLIDE = 2.2  # times softer than the stretches on both sides
_NOTICEABLE = 0.03  # of the travel up to _NEAR_TOP
_NEAR_TOP = 90
_CLEAR = 5.5  # standard deviations
_DROP = 0.025  # of the peak
_SPRINGS_BACK = 0.1  # of the travel that the lost load had caused

_BEHIND, _AHEAD = 15, 5
# A knee is so many times softer than the stretch behind it, and than the rise as a whole.
_KNEES = ((3.5, 1.5), (8.0, 1.1))
_COLLAPSED = 7.0  # times softer than the whole curve behind, however gradually


def irregularities(curve: Curve, rise: Rise) -> Iterator[Flag]:
    """The slack, the first knee and the first slide or drop, where there are such."""
    if rise.highest[-1] <= max(rise.highest[0], 0):
        return
    shape = _Shape(rise)
    yield from shape.slack(curve)
    slide = shape.slide() or shape.drop()
    knee = shape.knee()
    if knee and not (slide and slide.load < knee.load + _AHEAD * shape.level):
        yield knee
    if slide:
        yield slide


class _Shape:
    def __init__(self, rise: Rise) -> None:
        self.rise = rise
        self.length = math.ceil(len(rise.loads) / _POINTS)
        loads, moves = averaged(rise.loads, self.length), averaged(rise.displacements, self.length)
        self.load_step, self.move_step = resolution(rise.loads), resolution(rise.displacements)
        self.rough = loads, moves
        self.load_noise = max(min(noise(loads), noise_against(loads, moves)), self.load_step / 4)
        self.move_noise = max(noise(moves), noise(moves, reach=_DRIFT), self.move_step / 4)
        self.joint_noise = max(noise_against(moves, loads), noise_against(moves, loads, _DRIFT))
        if len(loads) >= _DENSE:
            loads, moves = despiked(loads), despiked(moves)
        self.dips = list(self._dips(loads, moves))
        cycled = {at for start, _, stop, unloaded in self.dips if unloaded for at in range(start + 1, stop)}
        self.places = [at for at in range(len(loads)) if at not in cycled]
        self.recorded = loads, moves
        self.loads = never_falling([loads[at] for at in self.places])
        self.moves = never_falling([moves[at] for at in self.places])
        self.first = max(self.loads[0], 0.0)
        self.level = (self.loads[-1] - self.first) / _LEVELS
        self.travel = [self._move_at(self._load(level)) for level in range(_LEVELS + 1)]
        self.noticeable = _NOTICEABLE * (self.travel[_NEAR_TOP] - self.travel[0])

    def _load(self, level: float) -> float:
        return self.first + level * self.level

    def _index(self, load: float) -> int:
        return min(bisect_left(self.loads, load), len(self.loads) - 1)

    def _move_at(self, load: float) -> float:
        after = self._index(load)
        if after == 0 or self.loads[after] == self.loads[after - 1]:
            return self.moves[after]
        share = (load - self.loads[after - 1]) / (self.loads[after] - self.loads[after - 1])
        return self.moves[after - 1] + share * (self.moves[after] - self.moves[after - 1])

    def _softness(self, low: int, high: int) -> float:
        """The travel for each level between two."""
        low, high = max(low, 0), min(high, _LEVELS)
        return (self.travel[high] - self.travel[low]) / (high - low) if high > low else 0.0

    def _doubt(self, level: int, softness: float) -> float:
        """The standard deviation of the travel at a level, from the noise of both channels there."""
        at = self.places[self._index(self._load(level))]
        loads, moves = (channel[max(0, at - _NEARBY) : at + _NEARBY] for channel in self.rough)
        per_load = softness / self.level
        apart = math.hypot(max(self.move_noise, noise(moves)), per_load * self.load_noise)
        together = max(noise_against(moves, loads), self.joint_noise)
        return max(min(apart, 1.5 * together), math.hypot(self.move_step, per_load * self.load_step) / 4)

    def _point(self, place: int) -> int:
        """The index in the curve of an averaged point."""
        return self.rise.start + min(place * self.length + self.length // 2, len(self.rise.loads) - 1)

    def _dips(self, loads: list[float], moves: list[float]) -> Iterator[tuple[int, int, int, bool]]:
        """The start, bottom and end of each fall of load, and whether the specimen sprang back as if unloaded."""
        least = max(_DROP * self.rise.peak, _CLEAR * self.load_noise, 1.5 * self.load_step)
        start = bottom = 0
        for at, load in enumerate([*loads, math.inf]):
            if load >= loads[start]:
                fall = loads[start] - loads[bottom]
                if fall > least and loads[start] > 0:
                    elastic = (moves[start] - moves[0]) * fall / loads[start]
                    back = moves[start] - moves[bottom]
                    yield start, bottom, min(at, len(loads) - 1), back > _SPRINGS_BACK * elastic + 3 * self.move_noise
                start = bottom = at
            elif load < loads[bottom]:
                bottom = at

    def drop(self) -> Flag | None:
        loads, moves = self.recorded
        for start, _, stop, unloaded in self.dips:
            if not unloaded and loads[start] > IDLE * self.rise.peak:
                crest = self._crest(start)
                return Flag(
                    "slide", self.rise.start + crest, self.rise.loads[crest], max(0.0, moves[stop] - moves[start])
                )
        return None

    def _crest(self, place: int) -> int:
        """Smoothing blunts a crest, so the readings themselves are asked: the highest that is not mere noise."""
        near = range(max(0, place - 1) * self.length, min((place + 2) * self.length, len(self.rise.loads)))
        loads = self.recorded[0]
        most = loads[place] + (loads[place] - loads[max(0, place - 4)]) / 2
        return min(near, key=lambda at: abs(self.rise.loads[at] - most))

    def slide(self) -> Flag | None:
        """The first that comes before any drop. The monotone curve shows a drop as a slide too, at too low a load."""
        drop = self.drop()
        for level in range(1, _LEVELS - 2):
            behind = self._softness(level - _BESIDE, level)
            for width in _WIDTHS:
                end = level + width
                if end >= _LEVELS - 1:
                    break
                run = self.travel[end] - self.travel[level]
                if run <= max(_SLIDE * width * behind, self.noticeable):
                    continue
                beside = max(behind, self._softness(end, end + _BESIDE))
                excess = run - width * beside
                if run <= _SLIDE * width * beside or excess <= self.noticeable * (2 if end > _NEAR_TOP else 1):
                    continue
                if excess > _CLEAR * self._doubt(level, beside):
                    flag = self._slide_between(level, end, beside)
                    if drop and self.travel[end] > self.recorded[1][(drop.at - self.rise.start) // self.length]:
                        return None
                    if flag.load >= IDLE * self.rise.peak:
                        return flag
        return None

    def _slide_between(self, low: int, high: int, beside: float) -> Flag:
        while high < _LEVELS - 1 and self._softness(high, high + 1) > _SLIDE * beside:
            high += 1
        middle = bisect_left(self.moves, (self.travel[low] + self.travel[high]) / 2)
        at = self._corner(self._index(self._load(low - _AHEAD)), middle)
        travel = self.travel[high] - self.travel[low] - (high - low) * self._softness(low - _BESIDE, low)
        return Flag("slide", self._point(self.places[at]), self.loads[at], travel)

    def knee(self) -> Flag | None:
        whole = self._softness(0, _LEVELS - _AHEAD)
        for level in range(_BEHIND, _NEAR_TOP + 1):
            ahead = min(self._softness(level, level + _AHEAD), self._softness(level + _AHEAD, level + 2 * _AHEAD))
            if ahead <= whole:
                continue
            behind = self._softness(level - _BEHIND, level)
            if ahead < min(_KNEES[0][0] * behind, _COLLAPSED * self._softness(0, level)):
                continue
            doubt = self._doubt(level, behind)
            behind += doubt / _BEHIND
            ahead -= doubt / _AHEAD
            sudden = any(ahead > times * behind and ahead > flat * whole for times, flat in _KNEES)
            collapsed = ahead > max(_COLLAPSED * self._softness(0, level), _KNEES[0][1] * whole)
            if sudden or collapsed:
                at = self._corner(
                    self._index(self._load(level - 2 * _AHEAD)), self._index(self._load(level + 2 * _AHEAD))
                )
                return Flag("knee", self._point(self.places[at]), self.loads[at])
        return None

    def _corner(self, start: int, stop: int) -> int:
        """The point that stands out most above the chord between two."""
        start, stop = max(0, min(start, stop) - 1), min(stop, len(self.loads) - 1)
        run, climb = self.moves[stop] - self.moves[start], self.loads[stop] - self.loads[start]
        return max(range(start, stop + 1), key=lambda at: self.loads[at] * run - self.moves[at] * climb)

    def slack(self, curve: Curve) -> Iterator[Flag]:
        """The travel from the first point to the end of the idle loads, beyond what the next loads take."""
        foot = round(IDLE * _LEVELS) + 1
        softness = min(self._softness(foot, foot + _BEHIND), self._softness(foot + _BEHIND, foot + 2 * _BEHIND) * 2)
        excess = self.travel[foot] - curve.displacements[0] - foot * softness
        raw_noise = math.sqrt(self.length) * self._doubt(foot, softness)
        if excess > max(self.noticeable, _CLEAR * raw_noise, 1.5 * foot * softness):
            at = self._index(self._load(foot))
            yield Flag("slack", self._point(self.places[max(0, at - 1)]), self.loads[max(0, at - 1)], excess)
