"""The rising part of a curve, looked up by load."""

from array import array
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from anchorcheck.base.curve import Curve

IDLE = 0.05  # of the peak: under it, loading has hardly begun


def loading_start(loads: Sequence[float], top: int) -> int:
    """The index of the last point at which the load still idles."""
    loaded = loads[0] + IDLE * (loads[top] - loads[0])
    lead = loads[: next((index for index, load in enumerate(loads) if load > max(loaded, 0)), 1) or 1]
    noise = max(highest - load for highest, load in zip(accumulate(lead, max), lead, strict=True))
    idle = max(0.0, min(lead) + noise / 2)
    return next(index for index in reversed(range(len(lead))) if lead[index] <= idle)


class Rise:
    """From the start of loading to the peak, or to where the gauge was lost."""

    def __init__(self, curve: Curve) -> None:
        self.peak = max(curve.loads)
        self.top = curve.loads.index(self.peak)
        self.start = loading_start(curve.loads, self.top)
        lost = [flag.at for flag in curve.repairs if flag.kind == "gauge_lost"]
        stop = max(self.start, min([self.top, *lost])) + 1
        self.loads = curve.loads[self.start : stop]
        self.displacements = curve.displacements[self.start : stop]
        self.highest = array("d", accumulate(self.loads, max))

    def index(self, load: float) -> int:
        return bisect_left(self.highest, min(load, self.highest[-1]))

    def displacement(self, load: float) -> float:
        """Since loading began, when `load` is first reached."""
        after = self.index(load)
        if after == 0:
            return 0.0
        low, high = self.loads[after - 1], self.loads[after]
        near, far = self.displacements[after - 1], self.displacements[after]
        return near - self.displacements[0] + (far - near) * (min(load, high) - low) / (high - low)
