"""Records that rise more than once: load cycles, or several specimens one under another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import sub
from typing import NamedTuple

from anchorcheck.base.curve import Flag
from anchorcheck.curves.noise import median, noise

_UNLOADED, _LOADED = 0.15, 0.3  # of the peak
_ABOVE_START = 0.05
_WEAKEST = 0.05  # of the peak, for a last specimen
_MOST = 1000
_RETURN = 0.5  # of the travel so far, undone in one step where a new record begins
_ALIKE = 0.2  # of the next record's travel, at least
_ABRUPT = 3  # times the usual step


class Hump(NamedTuple):
    start: int  # its first point that is surely loaded
    top: int
    end: int  # the first unloaded point after it, or the length of the record


def humps(loads: Sequence[float]) -> list[Hump]:
    peak = max(loads)
    low = max(_UNLOADED * peak, loads[0] + _ABOVE_START * peak)
    high = low + (_LOADED - _UNLOADED) * peak
    loaded, unloaded = bytes(map(float(high).__lt__, loads)), bytes(map(float(low).__gt__, loads))
    found: list[Hump] = []
    start = loaded.find(1)
    while start >= 0 and len(found) < _MOST:
        end = unloaded.find(1, start) % (len(loads) + 1)
        part = loads[start:end]
        found.append(Hump(start, start + part.index(max(part)), end))
        start = loaded.find(1, end)
    return found


def fresh_starts(rises: list[Hump], loads: Sequence[float], gauge: Sequence[float]) -> Iterator[int]:
    """Where the gauge leaps back between two rises, as it does when the next specimen's record begins."""
    rest = loads[rises[-1].end :] if rises else []
    if len(rest) > 2 * _ABRUPT:  # a weak specimen must not pass for the tail of a strong one
        lowest = rest.index(min(rest))
        if max(rest[lowest:]) - max(0.0, rest[lowest]) > _WEAKEST * loads[rises[-1].top]:
            weak = [Hump(*(rises[-1].end + lowest + at for at in one)) for one in humps(rest[lowest:])]
            rises = rises + [one for one in weak if one.top - one.start >= _ABRUPT]
    for earlier, later in pairwise(rises):
        between = gauge[earlier.end - 1 : later.start + 1]
        steps = list(map(sub, between[1:], between))
        travel = gauge[earlier.end - 1] - gauge[max(0, earlier.start - 1)]
        forward = gauge[earlier.top] - gauge[max(0, earlier.start - 1)]
        leap = min(steps) if forward > 0 else max(steps)
        own = gauge[max(0, earlier.start - 1) : earlier.end]
        usual = median([abs(step) for step in map(sub, own[1:], own)]) if len(own) > 2 * _ABRUPT else 0.0
        least = max(_RETURN * max(abs(travel), abs(forward)), _ABRUPT * usual, 10 * noise(own))
        later_travel = abs(gauge[later.top] - gauge[later.start])
        if leap * forward < 0 and abs(leap) > max(least, _ALIKE * later_travel):
            yield earlier.end + steps.index(leap)


def repeated_rise(rises: list[Hump], loads: Sequence[float], displacements: Sequence[float]) -> Iterator[Flag]:
    """An unloaded specimen springs back. One that goes on moving while its load is lost has failed."""
    peak = max((loads[one.top] for one in rises), default=0.0)
    rises = [one for one in rises if loads[one.top] > peak / 2]  # after a lower one, it is a drop like any other
    if len(rises) < 2:
        return
    margin = 4 * noise(displacements)
    failed = [one for one in rises[:-1] if displacements[one.end] > displacements[one.top] + margin]
    first = (failed or rises)[0]
    yield Flag("second_rise" if failed else "cycles", first.top, loads[first.top])
