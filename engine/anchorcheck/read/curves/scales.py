"""Headings with a multiplier, such as "Dial, 0.01 mm" or "F·10³, N".

It may multiply the unit or the value, or be the range of the sensor, so only the case can say what a reading is worth.
"""

import re

from anchorcheck.base.units import Unit
from anchorcheck.read.machine_units import channel_unit

_POWER_OF_TEN = r"(?:10+|0[.,]0*1)(?![0-9])"
_MULTIPLIER = re.compile(
    rf"(?:[×·*]|(?<!\w)[xх]) ?{_POWER_OF_TEN}|(?<![0-9])(?:10 ?[\^⁻²³⁶]|1/10+\b|1e[-+]?[0-9])|\bтыс\b"
    r"|(?<![0-9.,])0[.,]0*1 ?[^\W\d_]",
    re.IGNORECASE,
)
_AS_UNIT = re.compile(r"(?:^|[,(\[]) ?10+ ?[^\W\d_]+[)\]]?$")
_SCALED = re.compile(r"([0-9]+(?:\.[0-9]+)?) ?([^\W\d_]+)")


def has_multiplier(header: str, under: str) -> bool:
    """`under` is the heading's cell in a row of units."""
    return bool(_MULTIPLIER.search(header) or _MULTIPLIER.search(under) or _AS_UNIT.search(under or header))


def scaled_unit(spelling: str, measures: str | None = None) -> Unit | None:
    """Any unit of a channel, or a multiple of one: "0.01 mm"."""
    if (match := _SCALED.fullmatch(spelling)) and float(match[1]) and (unit := channel_unit(match[2], measures)):
        times = match[1]
        return unit._replace(factor=float(times) * unit.factor, en=f"{times} {unit.en}", ru=f"{times} {unit.ru}")
    return channel_unit(spelling, measures)
