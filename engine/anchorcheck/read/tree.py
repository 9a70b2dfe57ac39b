"""What every format is read into: dicts and lists that remember where each entry stood.

Scalars of text formats stay text, because only a fact's declared type can tell what `5.10` or `no` means.
Workbooks and Python mappings may also hold numbers, booleans and dates. An empty value is None.
"""

from collections.abc import Sequence
from typing import Any

from anchorcheck.base.problems import Origin


class Fields(dict[str, Any]):
    __slots__ = ("blanks_after", "blanks_before", "origin", "origins")

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.blanks_before = 0  # numbered rows of a table left empty between the previous entry and this one
        self.blanks_after = 0  # and those after it, if it is the last
        self.origins: dict[str, Origin] = {}

    def put(self, key: str, value: Any, origin: Origin) -> None:
        self[key] = value
        self.origins[key] = origin


class Items(list[Any]):
    __slots__ = ("origin", "origins")

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.origins: list[Origin] = []

    def put(self, value: Any, origin: Origin) -> None:
        self.append(value)
        self.origins.append(origin)


def origin_at(tree: Fields | Items, path: Sequence[str | int]) -> Origin:
    """The place of the deepest entry that exists along `path`."""
    node: Any = tree
    origin = tree.origin
    for step in path:
        in_fields = isinstance(node, Fields) and step in node
        in_items = isinstance(node, Items) and isinstance(step, int) and step < len(node)
        if in_fields or in_items:
            origin, node = node.origins[step], node[step]
    return origin
