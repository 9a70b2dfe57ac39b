"""The one step between a machine's readings and a curve that may be used."""

from array import array
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from weakref import WeakKeyDictionary, proxy

from anchorcheck.base.curve import Curve, Flag
from anchorcheck.curves import ends
from anchorcheck.curves.gauge import Gauge, level_points
from anchorcheck.curves.humps import Hump, fresh_starts, humps, repeated_rise
from anchorcheck.curves.markers import Channel, without_markers
from anchorcheck.curves.plateau import irregularities
from anchorcheck.curves.rise import Rise

_AT_THE_TOP = 0.97  # a marker beside such a share of the peak may hide a greater load


def curves_in(loads: Channel, gauges: Sequence[Channel], weighed: bool = False) -> list[Curve]:
    """The curve of each specimen in a record. Its displacement is the mean of the gauges, each mended by itself.

    `weighed` tells that the loads were written in a unit of mass.
    """
    loads, gauges, markers = without_markers(loads, list(gauges))
    if -min(loads) > max(loads):
        loads = array("d", map((0.0).__sub__, loads))
    rises = humps(loads)
    starts = [0, *fresh_starts(rises, loads, gauges[0]), len(loads)]
    if len(starts) == 2:
        return [_mended(loads, gauges, markers, rises, weighed)]
    return [
        _mended(
            loads[start:stop],
            [gauge[start:stop] for gauge in gauges],
            [flag._replace(at=flag.at - start) for flag in markers if start <= flag.at < stop],
            humps(loads[start:stop]),
            weighed,
        )
        for start, stop in pairwise(starts)
    ]


def _mended(
    loads: Channel, channels: Sequence[Channel], markers: list[Flag], rises: list[Hump], weighed: bool
) -> Curve:
    levels = level_points(loads)
    peak = loads[levels[-1]]
    gauges = [Gauge(loads, channel, levels) for channel in channels]
    displacements = gauges[0].readings
    if len(gauges) > 1:
        sums = map(sum, zip(*(gauge.readings for gauge in gauges), strict=True))
        displacements = array("d", (total / len(gauges) for total in sums))
    flags = sorted((flag for gauge in gauges for flag in gauge.flags), key=lambda flag: flag.at)
    if lost := next((flag for flag in flags if flag.kind == "gauge_lost"), None):
        displacements[lost.at :] = array("d", [displacements[lost.at]]) * (len(loads) - lost.at)
        flags = [*(flag for flag in flags if flag.at < lost.at), lost]
    hiding = [
        flag for flag in markers if abs(flag.load) > peak and max(loads[flag.at : flag.at + 2]) >= _AT_THE_TOP * peak
    ]
    flags += [*markers, *(Flag("saturated", flag.at, peak) for flag in hiding[:1])]
    flags += repeated_rise(rises, loads, displacements)
    flags += [Flag("mass_unit", 0, 0.0)] * weighed
    return Curve(loads, displacements, repairs=tuple(flags))


def with_gauge_lost(curve: Curve, unread: int) -> Curve:
    """The curve whose last `unread` points have a load alone."""
    at = max(0, len(curve.loads) - 1 - unread)
    repairs = [flag for flag in curve.repairs if flag.kind != "gauge_lost" or flag.at < at]
    if not any(flag.kind == "gauge_lost" for flag in repairs):
        repairs.append(Flag("gauge_lost", at, max(curve.loads[: at + 1])))
    return replace(curve, repairs=tuple(repairs))


class Inspection:
    """What is known of one curve. Its shape is searched only when asked about."""

    def __init__(self, curve: Curve) -> None:
        self._curve: Curve = proxy(curve)
        self.rise = Rise(curve)

    @cached_property
    def flags(self) -> list[Flag]:
        """In the order of the record."""
        return sorted([*self._curve.repairs, *self._shape_flags()], key=lambda flag: flag.at)

    def _shape_flags(self) -> Iterator[Flag]:
        curve, rise = self._curve, self.rise
        yield from ends.preload(curve.loads, rise.top)
        yield from irregularities(curve, rise)
        if not any(flag.kind == "saturated" for flag in curve.repairs):
            saturated = list(ends.saturation(curve.loads, curve.displacements, rise.top))
            saturated = saturated or list(ends.noisy_saturation(curve, rise))
            yield from saturated or ends.early_end(curve, rise.top, rise.start)


_inspections: WeakKeyDictionary[Curve, Inspection] = WeakKeyDictionary()


def inspection(curve: Curve) -> Inspection:
    """Kept as long as the curve is, since every rule and every trial asks about the same one."""
    if curve not in _inspections:
        _inspections[curve] = Inspection(curve)
    return _inspections[curve]
