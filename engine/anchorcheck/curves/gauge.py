"""One channel of displacement: its direction, and what befell the gauge on the way."""

import math
from array import array
from collections.abc import Sequence
from itertools import accumulate, pairwise

from anchorcheck.base.curve import Flag
from anchorcheck.curves.leaps import STRAY_POINTS, comes_back, leaps, usual_step
from anchorcheck.curves.noise import median, noise, resolution
from anchorcheck.curves.rise import Crossings

_LEVELS = 40
_STRETCH = 3  # levels
_FEWEST = 8  # points of the rise; among fewer, any step may be a large one
_JUMP = 0.05  # of the travel over the rise
_ALIVE = 8  # standard deviations of travel over the rise
_MARKER = 20  # times that travel
_RETREAT = 0.2  # of the travel over the rise
_UNLOADING = 0.1  # of the peak


def level_points(loads: Sequence[float]) -> list[int]:
    """The points at which the load first reaches each of some even levels, from the first point to the peak."""
    crossings = Crossings(loads)
    levels = (loads[0] + (crossings.highest - loads[0]) * step / _LEVELS for step in range(_LEVELS))
    return sorted(set(map(crossings.index, (*levels, crossings.highest))))


class Gauge:
    """`readings` grow with the load, and have stray values bridged and shifts of zero taken out."""

    def __init__(self, loads: Sequence[float], readings: Sequence[float], levels: list[int]) -> None:
        self.loads, self.levels, self.top = loads, levels, levels[-1]
        self.flags: list[Flag] = []
        backward = _direction([readings[at] for at in levels]) < 0
        self.readings = array("d", map((0.0).__sub__, readings) if backward else readings)
        self.travel = max(accumulate(_capped_steps([self.readings[at] for at in levels], 0.9), initial=0.0))
        if self.top < _FEWEST:
            return
        self.noise = max(noise(self.readings, self.top), resolution(self.readings[: self.top]) / 3)
        lost = self._mend_jumps() if self.travel >= _ALIVE * self.noise else 0
        lost = min(at for at in (lost, self._retreat(lost), self._standstill(lost)) if at is not None)
        if lost < len(loads) - 1:
            self.flags = [flag for flag in self.flags if flag.at < lost]
            self.flags.append(Flag("gauge_lost", lost, max(loads[: lost + 1])))

    def _step(self, at: int) -> float:
        return self.readings[at + 1] - self.readings[at]

    def _mend_jumps(self) -> int:
        """Returns the last point at which the gauge can be believed."""
        jumps, last = leaps(self.readings, max(_JUMP * self.travel, 10 * self.noise)), len(self.readings) - 1
        recorded = self.readings[:] if jumps else self.readings
        while jumps:
            at = jumps.pop(0)
            step, until = self._step(at), jumps[0] if jumps else last
            if jumps and self._is_stray(at, until):
                self._bridge(at, jumps.pop(0) + 1)
            elif (
                self.loads[at] - self.loads[at + 1] > _UNLOADING * self.loads[self.top]
                and abs(step) < _MARKER * self.travel
            ):
                continue  # the specimen broke or was unloaded
            elif last - at >= STRAY_POINTS and self._is_still(at + 1, last):
                return at
            elif at < self.top:
                zeroed = abs(recorded[at + 1]) <= 3 * (usual_step(self.readings, at) + self.noise) < abs(recorded[at])
                if zeroed or step < 0:  # any other leap forward is the specimen's own
                    self._shift(at)
            elif abs(step) >= _MARKER * self.travel > 0:
                return at
        return last

    def _is_stray(self, at: int, until: int) -> bool:
        returns = comes_back(self.readings, at, until)
        return returns and (until - at <= STRAY_POINTS or self._is_still(at + 1, until))

    def _is_still(self, start: int, stop: int) -> bool:
        part = self.readings[start : stop + 1]
        return max(part) - min(part) <= min(8 * self.noise, _JUMP * self.travel)

    def _bridge(self, start: int, stop: int) -> None:
        first, last = self.readings[start], self.readings[stop]
        stray = self._step(start)
        for at in range(start + 1, stop):
            self.readings[at] = first + (last - first) * (at - start) / (stop - start)
        if start < self.top:
            hides = stop - start > STRAY_POINTS + 1
            self.flags.append(Flag("gauge_jump" if hides else "gauge_stray", start, self.loads[stop], stray))

    def _shift(self, at: int) -> None:
        """Moves the readings up to `at` to meet those after it."""
        step = self._step(at)
        shift = step - usual_step(self.readings, at)
        self.readings[: at + 1] = array("d", map(shift.__add__, self.readings[: at + 1]))
        self.flags.append(Flag("gauge_jump", at, max(self.loads[: at + 1]), step))

    def _retreat(self, stop: int) -> int | None:
        """Where the gauge starts to run back although the load climbs, as when it is slowly taken off."""
        farthest = None
        for at in self.levels[1:]:
            if at > stop:
                break
            if farthest is None or self.readings[at] >= self.readings[farthest]:
                farthest = at
            elif self.readings[farthest] - self.readings[at] > max(_RETREAT * self.travel, 10 * self.noise):
                return farthest
        return None

    def _standstill(self, stop: int) -> int | None:
        """Where it stops for good although the load climbs, as at the end of its travel."""
        readings, loads, top = self.readings, self.loads, self.top
        if stop < top:
            return None
        margin = 5 * self.noise if readings[top] != readings[top - 1] else 0.0
        moving = [at for at in self.levels if abs(readings[at] - readings[top]) > margin]
        still = [at for at in self.levels if moving and at > moving[-1]]
        if len(still) <= STRAY_POINTS:
            return None
        rates = [(readings[to] - readings[at]) / (loads[to] - loads[at]) for at, to in pairwise(moving[::2])]
        expected = median(rates) * (loads[top] - loads[still[0]])
        return moving[-1] if expected > 20 * self.noise and expected > 0 else None


def _direction(readings: list[float]) -> float:
    """Each stretch of the rise has a vote of about one weight, so that nothing that befell a few of them decides."""
    stretches = [*readings[:-1:_STRETCH], readings[-1]] if len(readings) > _LEVELS / 2 else readings
    return math.copysign(1.0, sum(_capped_steps(stretches, 0.5)) or readings[-1] - readings[0])


def _capped_steps(readings: list[float], share: float) -> list[float]:
    """None is larger than that `share` of them are."""
    steps = [later - earlier for earlier, later in pairwise(readings) if later != earlier]
    most = sorted(map(abs, steps))[int(share * (len(steps) - 1))] if steps else 0.0
    return [max(-most, min(most, step)) for step in steps]
