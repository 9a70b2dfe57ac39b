"""The geometry of a load-displacement curve."""

from array import array
from bisect import bisect_left
from itertools import accumulate
from weakref import WeakKeyDictionary

from anchorcheck.base.curve import Curve
from anchorcheck.base.numbers import compare

_SURELY_LOADED = 0.05  # of the rise from the first point to the peak

# Flattening is sought by comparing stretches of the rise, measured in hundredths of the peak load.
_STEPS = 100
_BEHIND = 15  # also the part left to the seating of the specimen
_AHEAD = 5
_SUDDEN = 3.0  # times softer than the stretch just behind
_COLLAPSED = 20.0  # times softer than the stiffest stretch so far
_NOTICEABLE = 0.02  # of the displacement near the top; a shorter run is taken for the sensor's resolution
_NEAR_TOP = 90


def peak(curve: Curve) -> float:
    return _rise(curve).highest[-1]


def displacement_at(curve: Curve, load: float) -> float | None:
    """The displacement since loading began, when `load` is first reached. None if the record does not cover it."""
    rise = _rise(curve)
    if compare(load, rise.highest[-1]) > 0 or (load > 0 and compare(load, rise.highest[0]) < 0):
        return None
    return rise.displacement(load)


def plateau_load(curve: Curve) -> float:
    """The load at which the curve first seems to flatten or slip; the peak if it does not do so earlier."""
    rise = _rise(curve)
    first, top = max(rise.highest[0], 0.0), rise.highest[-1]
    levels = [first + (top - first) * step / _STEPS for step in range(_STEPS + 1)]
    reached = [rise.displacement(level) for level in levels]
    stiffest = float("inf")
    for step in range(_BEHIND, _STEPS - _AHEAD + 1):
        behind = (reached[step] - reached[step - _BEHIND]) / _BEHIND
        if behind > 0:
            stiffest = min(stiffest, behind)
        run = reached[step + _AHEAD] - reached[step]
        softened = run / _AHEAD > min(_SUDDEN * behind, _COLLAPSED * stiffest)
        if softened and run > _NOTICEABLE * abs(reached[_NEAR_TOP]):
            return rise.corner(levels[step - _AHEAD], levels[step + _AHEAD])
    return top


def loading_start(curve: Curve) -> int:
    """The index of the last point at which the load still idles."""
    loads = curve.loads
    loaded = loads[0] + _SURELY_LOADED * (max(loads) - loads[0])
    lead = loads[: next((index for index, load in enumerate(loads) if load > loaded), 1)]
    noise = max(highest - load for highest, load in zip(accumulate(lead, max), lead, strict=True))
    idle = max(0.0, min(lead) + noise / 2)
    return next(index for index in reversed(range(len(lead))) if lead[index] <= idle)


class _Rise:
    """The curve from the start of loading, looked up by the highest load so far."""

    def __init__(self, curve: Curve) -> None:
        start = loading_start(curve)
        self.loads = curve.loads[start:]
        self.displacements = curve.displacements[start:]
        self.highest = array("d", accumulate(self.loads, max))

    def index(self, load: float) -> int:
        return bisect_left(self.highest, min(load, self.highest[-1]))

    def displacement(self, load: float) -> float:
        after = self.index(load)
        if after == 0:
            return 0.0
        low, high = self.loads[after - 1], self.loads[after]
        near, far = self.displacements[after - 1], self.displacements[after]
        return near - self.displacements[0] + (far - near) * (min(load, high) - low) / (high - low)

    def corner(self, low: float, high: float) -> float:
        """The load of the point that stands out most from the chord between two loads."""
        run = self.displacement(high) - self.displacement(low)
        points = range(self.index(low), self.index(high))
        if not points:
            return low
        return self.highest[max(points, key=lambda at: self.loads[at] * run - self.displacements[at] * (high - low))]


_rises: WeakKeyDictionary[Curve, _Rise] = WeakKeyDictionary()


def _rise(curve: Curve) -> _Rise:
    """Kept as long as the curve is, since every rule and every trial asks about the same one."""
    if curve not in _rises:
        _rises[curve] = _Rise(curve)
    return _rises[curve]
