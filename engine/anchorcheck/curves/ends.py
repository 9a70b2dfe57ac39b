"""Whether a record shows the whole test: its start from no load, its true top, and the failure after it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from anchorcheck.base.curve import Curve, Flag
from anchorcheck.curves.noise import averaged, median, noise, resolution
from anchorcheck.curves.rise import Crossings, Rise

_OFFSET = 0.02  # of the peak
_FALL = 0.01
_LAST_STRETCH = 0.05
_CLIMBING = 0.3  # of the mean slope of the rise
_STEEP = 0.5
_DENSE = 15
_FLAT_POINTS = 3
_NEAR_TOP = 200
_BAND = 6  # standard deviations, from the highest noisy reading to the lowest
_WIDEST_BAND = 0.04  # of the peak
_NOISY_POINTS = 10
_LEVEL_SHARE = 0.7  # of the points within three bands; a round top has under 0.6 in the first
_PARTS = 5  # of a level top, whose means agree
_LONG = 0.25  # of the travel up to the flat top
_SAME_LEVEL = 0.25


def preload(loads: Sequence[float], top: int) -> Iterator[Flag]:
    """The load nearest to zero in the opening of the record is what counts: a machine may release it first."""
    first = loads[0]
    if abs(first) <= _OFFSET * loads[top]:
        return
    if first > 0:
        first = min(loads[: top + 1])
    if abs(first) > max(_OFFSET * loads[top], 4 * noise(loads, top)) and first * loads[0] > 0:
        yield Flag("preload", 0, loads[0])
        if all(abs(load - first) < _SAME_LEVEL * abs(first) for load in loads[-_FLAT_POINTS:]):
            yield Flag("offset", len(loads) - 1, loads[-1])


def saturation(loads: Sequence[float], displacements: Sequence[float], top: int) -> Iterator[Flag]:
    """A true top is round, so that even a coarse cell dwells on the values just under it nearly as long."""
    peak = loads[top]
    flat = loads.count(peak)
    if flat < _FLAT_POINTS:
        return
    last = len(loads) - 1 - loads[::-1].index(peak)
    around = loads[max(0, top - max(_NEAR_TOP, flat)) : last + max(_NEAR_TOP, flat)]
    step = min((high - low for low, high in pairwise(sorted(set(around)))), default=0.0)
    under = sum(peak - min(4.5 * step, _LAST_STRETCH * peak) < load < peak for load in around)
    if flat < 2 * _FLAT_POINTS and loads[max(0, top - 2)] > (1 - _FALL) * peak:  # a few equal readings on a round top
        return
    lost = displacements[last] == displacements[-1]
    if flat > 2 * under and (displacements[last] != displacements[top] or (lost and loads[-1] < peak)):
        yield Flag("saturated", top, peak, displacements[last] - displacements[top])


def noisy_saturation(curve: Curve, rise: Rise) -> Iterator[Flag]:
    """A top that is level within its noise, and which the load runs into while it still climbs briskly."""
    loads, moves, peak = curve.loads, curve.displacements, rise.peak
    first, last = _above(loads, (1 - _WIDEST_BAND) * peak)
    high = loads[first : last + 1]
    scatter = max(noise(high), noise(high, reach=3), resolution(loads) / 3)
    if not 0 < (band := _BAND * scatter) < _WIDEST_BAND * peak:
        return
    first, last = _above(loads, peak - band)
    outer_first, outer_last = _above(loads, peak - 3 * band)
    if last - first < max(_NOISY_POINTS, _LEVEL_SHARE * (outer_last - outer_first)):
        return
    margin = (last - first) // 10
    top = loads[first + margin : last - margin + 1]
    means = averaged(top, math.ceil(len(top) / _PARTS))
    if max(means) - min(means) > scatter * (0.5 + 6 / math.sqrt(len(top) / _PARTS)):
        return
    climb, travel = max(2 * band, _OFFSET * peak), rise.displacement(peak - band)
    brisk = (travel - rise.displacement(peak - band - climb)) * _CLIMBING * peak < climb * travel
    if brisk and moves[last] - moves[first] > _LONG * travel > 0:
        yield Flag("saturated", first, peak, moves[last] - moves[first])


def _above(loads: Sequence[float], level: float) -> tuple[int, int]:
    """The first point and the last that reach it."""
    return Crossings(loads).index(level), len(loads) - 1 - Crossings(loads[::-1]).index(level)


def early_end(curve: Curve, top: int, start: int) -> Iterator[Flag]:
    loads, displacements = curve.loads, curve.displacements
    peak, last = loads[top], len(loads) - 1
    fallen = peak - min(loads[top:]) > max(_FALL * peak, 6 * noise(loads))
    if fallen and (top < last - 1 or last < _DENSE or not curve.torn):
        return
    near = next((at for at in range(top - 1, start, -1) if loads[at] <= (1 - _LAST_STRETCH) * peak), start)
    run, travel = (
        displacements[last if not fallen else top] - displacements[near],
        displacements[top] - displacements[start],
    )
    climb = (peak - loads[near]) * travel  # against `run * peak`, as the last slope is against the mean one
    if not fallen:
        yield Flag(
            "cut_short" if climb >= (_CLIMBING if last >= _DENSE else _STEEP) * run * peak else "no_fall", top, peak
        )
        return
    # A fall in the last row alone, with no leap of the gauge, may be a number torn in two.
    usual = median([abs(later - earlier) for earlier, later in pairwise(displacements[top - 5 : top + 1])])
    if climb > _STEEP * run * peak and abs(displacements[last] - displacements[top]) < 2 * usual:
        yield Flag("cut_short", top, peak)
