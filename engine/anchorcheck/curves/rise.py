"""The rising part of a curve, looked up by load."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from operator import sub

from anchorcheck.base.curve import Curve

IDLE = 0.05  # of the peak: under it, loading has hardly begun
_RUN = 64


class Crossings:
    """Where loads are first reached. It keeps the highest load up to each run of points, which is fast to find."""

    def __init__(self, loads: Sequence[float]) -> None:
        self._loads = loads
        self._highest = list(accumulate((max(loads[at : at + _RUN]) for at in range(0, len(loads), _RUN)), max))
        self.highest = self._highest[-1]

    def index(self, load: float) -> int:
        load = min(load, self.highest)
        start = _RUN * bisect_left(self._highest, load)
        return next(at for at in range(start, start + _RUN) if self._loads[at] >= load)


def _loading_start(loads: Sequence[float], crossings: Crossings) -> int:
    """The index of the last point at which the load still idles."""
    loaded = max(0.0, loads[0] + IDLE * (crossings.highest - loads[0]))
    lead = loads[: crossings.index(math.nextafter(loaded, math.inf)) or 1]
    noise = max(map(sub, accumulate(lead, max), lead))
    idle = max(0.0, min(lead) + noise / 2)
    return next(index for index in reversed(range(len(lead))) if lead[index] <= idle)


class Rise:
    """From the start of loading to the peak, or to where the gauge was lost."""

    def __init__(self, curve: Curve) -> None:
        whole = Crossings(curve.loads)
        self.peak, self.top = whole.highest, whole.index(whole.highest)
        self.start = _loading_start(curve.loads, whole)
        lost = [flag.at for flag in curve.repairs if flag.kind == "gauge_lost"]
        stop = max(self.start, min([self.top, *lost])) + 1
        self.loads = curve.loads[self.start : stop]
        self.displacements = curve.displacements[self.start : stop]
        self._crossings = Crossings(self.loads)
        self.first, self.highest = self.loads[0], self._crossings.highest

    def displacement(self, load: float) -> float:
        """Since loading began, when `load` is first reached."""
        after = self._crossings.index(load)
        if after == 0:
            return 0.0
        low, high = self.loads[after - 1], self.loads[after]
        near, far = self.displacements[after - 1], self.displacements[after]
        return near - self.displacements[0] + (far - near) * (min(load, high) - low) / (high - low)
