"""Readings of load that are no loads: a machine's mark for an overload or a lost signal, or a spike."""

from array import array
from collections.abc import Sequence
from itertools import compress, pairwise
from operator import not_

from anchorcheck.base.curve import Flag
from anchorcheck.curves.leaps import STRAY_POINTS, comes_back, leaps
from anchorcheck.curves.noise import noise, resolution

_ROUNDS = 8  # different markers in one record
_DENSE = 20  # points; in a sparser record any step may be a large one
_MOST_FLAGS = 100
_FEWEST = 6
_ABRUPT = 8  # times the steps just before
_LEAP = 0.1  # of the marker's value
_NEARBY = 5
_LEAST_SPIKE = 0.03  # of the high loads
_SAMPLE = 500
_OPPOSITE = 0.2  # of the peak; a smaller reading of the other sign is an offset or a rebound

Channel = Sequence[float]


def without_markers(loads: Channel, gauges: list[Channel]) -> tuple[Channel, list[Channel], list[Flag]]:
    """The record less the rows of markers, with a flag on the point before each run of them."""
    flags: list[Flag] = []
    for search in (_unmarked, _unspiked):
        for _ in range(_ROUNDS):
            if (kept := search(loads, gauges[0])) is None:
                break
            flags += [Flag("marker", max(0, at - 1), loads[at]) for at in _run_starts(kept)]
            flags = [flag._replace(at=max(0, kept.count(1, 0, flag.at + 1) - 1)) for flag in flags]
            loads = array("d", compress(loads, kept))
            gauges = [array("d", compress(gauge, kept)) for gauge in gauges]
    return loads, gauges, sorted(flags, key=lambda flag: flag.at)


def _unmarked(loads: Channel, gauge: Channel) -> bytes | None:
    """For each row, whether it is kept; None if all are."""
    found = _marked(loads, gauge)
    return bytes(map(not_, map(found.__contains__, loads))) if found else None


def _unspiked(loads: Channel, gauge: Channel) -> bytes | None:
    """The same for readings that leap off the curve and back within its range."""
    if len(loads) < _DENSE:
        return None
    sizes = sorted(map(abs, loads[:: len(loads) // _SAMPLE + 1]))
    jumps = leaps(loads, max(_LEAST_SPIKE * sizes[len(sizes) * 9 // 10], 10 * noise(loads), 3 * resolution(loads)))
    kept = bytearray(b"\1") * len(loads)
    for out, back in pairwise(jumps):
        if kept[out] and back - out <= STRAY_POINTS and comes_back(loads, out, back):
            kept[out + 1 : back + 1] = bytes(back - out)
    return bytes(kept) if 0 in kept else None


def _run_starts(kept: bytes) -> list[int]:
    starts: list[int] = []
    at = kept.find(0)
    while at >= 0 and len(starts) < _MOST_FLAGS:
        starts.append(at)
        end = kept.find(1, at)
        at = kept.find(0, end) if end >= 0 else -1
    return starts


def _marked(loads: Channel, gauge: Channel) -> set[float]:
    """The values of a run at either extreme of the record which the load neither climbed to nor came down from."""
    lesser, greater = sorted((min(loads), max(loads)), key=abs)
    opposite = lesser * greater < 0 and abs(lesser) > _OPPOSITE * abs(greater)
    for extreme in (greater, lesser) if opposite else (greater,):
        start = stop = loads.index(extreme)
        while stop < len(loads) and loads[stop] == extreme:
            stop += 1
        if stop - start == 1:  # a spike may last a few readings
            while start > max(0, stop - STRAY_POINTS) and abs(loads[start - 1] - extreme) < _LEAP * abs(extreme):
                start -= 1
            while stop < min(len(loads), start + STRAY_POINTS) and abs(loads[stop] - extreme) < _LEAP * abs(extreme):
                stop += 1
        if len(loads) - (stop - start) >= _FEWEST and _stands_apart(loads, gauge, start, stop):
            return set(loads[start:stop])
    return set()


def _stands_apart(loads: Channel, gauge: Channel, start: int, stop: int) -> bool:
    value = loads[start]
    gaps = [abs(value - loads[at]) for at in (start - 1, stop) if 0 <= at < len(loads)]
    if min(gaps) <= _LEAP * abs(value):
        return False
    if start < _NEARBY or len(loads) < _DENSE:  # too few steps before it to judge by
        return _dwarfs_the_rest(loads, value)
    if gaps[0] <= _ABRUPT * _greatest_step(loads[start - _NEARBY : start]):
        return _dwarfs_the_rest(loads, value)
    # Where the displacement leaps too, the record is only sparse here.
    moved = abs(gauge[start] - gauge[start - 1]) > _ABRUPT * _greatest_step(gauge[start - _NEARBY : start]) > 0
    return not moved or gaps[0] > 2 * abs(loads[start - 1])


def _dwarfs_the_rest(loads: Channel, value: float) -> bool:
    others = [abs(load) for load in loads if abs(load - value) > _LEAP * abs(value)]
    return len(others) >= _FEWEST and abs(value) > 3 * max(others) > 0


def _greatest_step(values: Channel) -> float:
    return max(abs(later - earlier) for earlier, later in pairwise(values))
