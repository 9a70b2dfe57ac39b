"""The key of a table's row, as text."""

from typing import Any

from anchorcheck.base.units import Unit, in_unit
from anchorcheck.formula.tables import Interval


def key_text(key: Any, unit: Unit | None) -> str:
    if not isinstance(key, Interval):
        return str(key).lower() if isinstance(key, bool) else "~" if key is None else str(key)
    low, high = (f"{in_unit(bound, unit):g}" for bound in key[:2])
    return low if low == high else f"{'(['[key.low_included]}{low}, {high}{')]'[key.high_included]}"
