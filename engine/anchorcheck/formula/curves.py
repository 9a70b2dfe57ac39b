"""What a formula may ask about a load-displacement curve."""

from typing import TYPE_CHECKING, get_args

from anchorcheck.base.curve import Curve, Flag, FlagKind
from anchorcheck.base.numbers import compare
from anchorcheck.base.units import UNITS, in_unit

if TYPE_CHECKING:
    from anchorcheck.curves.inspection import Inspection

_KINDS = frozenset(get_args(FlagKind))
_STRETCHES = 8  # of the load; the stiffest part is sought three of them at a time


def _inspected(curve: Curve) -> "Inspection":
    from anchorcheck.curves.inspection import inspection  # many cases have no curves

    return inspection(curve)


def peak(curve: Curve) -> float:
    return _inspected(curve).rise.peak


def displacement_at(curve: Curve, load: float) -> float | None:
    """The displacement since loading began, when `load` is first reached. None if the record does not cover it."""
    rise = _inspected(curve).rise
    if compare(load, rise.highest) > 0 or (load > 0 and compare(load, rise.first) < 0):
        return None
    return rise.displacement(load)


def stiffest_displacement(curve: Curve, load: float) -> float | None:
    """The displacement at `load`, had the curve been as stiff all the way as in its stiffest part under that load."""
    rise = _inspected(curve).rise
    first = max(rise.first, 0.0)
    if load <= first or displacement_at(curve, load) is None:
        return None
    reached = [rise.displacement(first + (load - first) * step / _STRETCHES) for step in range(_STRETCHES + 1)]
    least = min(far - near for near, far in zip(reached, reached[3:], strict=False))
    return max(0.0, least) * _STRETCHES / 3


def plateau_load(curve: Curve) -> float:
    """The load at which the curve first flattens, slides or drops; the peak if it does not do so earlier."""
    loads = (flag.load for flag in _inspected(curve).flags if flag.kind in ("knee", "slide"))
    return min(loads, default=peak(curve))


def _flag(curve: Curve, kind: str) -> Flag | None:
    """Of several, the first under load."""
    from anchorcheck.curves.rise import IDLE

    if kind not in _KINDS:
        raise ValueError(kind)
    flags = (flag for flag in _inspected(curve).flags if flag.kind == kind)
    return min(flags, key=lambda flag: abs(flag.load) < IDLE * peak(curve), default=None)


def marker(curve: Curve) -> str | None:
    """In kilonewtons and not rounded, since a marker is known by its digits."""
    flag = _flag(curve, "marker")
    return f"{in_unit(flag.load, UNITS['kN']):.8g}" if flag else None


def flagged(curve: Curve, kind: str) -> bool:
    return _flag(curve, kind) is not None


def flag_load(curve: Curve, kind: str) -> float | None:
    return float(flag.load) if (flag := _flag(curve, kind)) else None


def flag_travel(curve: Curve, kind: str) -> float | None:
    return float(flag.travel) if (flag := _flag(curve, kind)) else None
