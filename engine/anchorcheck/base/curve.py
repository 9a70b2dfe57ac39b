"""A load-displacement record, and what its inspection found."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

FlagKind = Literal[
    "mass_unit",  # the load is written in a unit of mass, which was taken for its weight
    "marker",  # readings of load that are no loads were left out; `load` is what they said
    "saturated",  # the top of the curve is hidden by the range of the cell
    "cut_short",  # the record ends while the load still climbs
    "no_fall",  # it ends on a level top, with no failure shown
    "preload",  # it begins away from zero load
    "offset",  # and rests at that same load after the failure, so the cell was not zeroed
    "second_rise",  # the load is lost as in a failure, and comes back
    "cycles",  # the specimen was unloaded and loaded again
    "gauge_stray",  # stray readings of displacement were bridged
    "gauge_jump",  # the gauge was zeroed or shifted by `travel`, which was taken out
    "gauge_lost",  # it tells nothing from here on
    "gauge_still",  # it stands for a while as the load climbs, and so misses about `travel`
    "slack",  # `travel` at next to no load
    "knee",  # the curve flattens
    "slide",  # it slides or drops for `travel`, and then climbs again
    "later_slide",  # and does so once more
]


class Flag(NamedTuple):
    kind: FlagKind
    at: int  # the index of the point
    load: float
    travel: float = 0.0


@dataclass(frozen=True, eq=False, repr=False, slots=True, weakref_slot=True)
class Curve:
    """Points in the order recorded, in newtons and millimetres, with the sign of loading made positive."""

    loads: Sequence[float]
    displacements: Sequence[float]
    file: str = ""
    load_column: str = ""
    displacement_column: str = ""
    repairs: tuple[Flag, ...] = ()  # what was done to the readings to get these points
    part: int | None = None  # its number, in a file of several curves
    torn: bool = False  # the file stops within its last load, or right after it
