"""One table of a machine's export, with its cells as they were written."""

from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from anchorcheck.base.problems import Origin
from anchorcheck.read.curves.columns import Column
from anchorcheck.read.curves.rows import Row

Locator = Callable[[int, int], Origin]


@dataclass(slots=True)
class Block:
    """A table of numbers. It has points only if it has columns for both the load and the displacement."""

    columns: list[Column]
    load_columns: list[Column]
    displacement_columns: list[Column]
    locate: Locator
    header_line: int
    first: Row
    pairs: int = 0  # of columns, where several specimens stand side by side
    loads: list[Any] = field(default_factory=list)
    displacements: list[Any] = field(default_factory=list)
    lines: "array[int]" = field(default_factory=lambda: array("l"))
    unread: int = 0  # last points, at which the gauge gave nothing; they repeat its last reading

    @property
    def is_curve(self) -> bool:
        return bool(self.load_columns and self.displacement_columns)

    @property
    def origin(self) -> Origin:
        return self.locate(self.header_line, 0)
