"""A load-displacement record."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True, eq=False, slots=True, weakref_slot=True)
class Curve:
    """Points in the order recorded, in newtons and millimetres, with the sign of loading made positive."""

    loads: Sequence[float]
    displacements: Sequence[float]
    file: str = ""
    load_column: str = ""
    displacement_column: str = ""
