"""The tables in a JSON export: lists of numbers side by side, or a list of points."""

import json
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.grid import Grid

_OPENING = re.compile(r'\s*(?:\{\s*"|\[\s*[{\[])')
_HEADINGS = ("columns", "header", "headers", "names")


def is_json(text: str) -> bool:
    return bool(_OPENING.match(text))


def json_grids(text: str, file: str) -> list[Grid]:
    """Each table as a sheet named by its keys."""
    try:
        tables = list(_tables(json.loads(text), "$", []))
    except (ValueError, RecursionError) as error:
        raise refusal(Origin(file, getattr(error, "lineno", None)), "curves.bad_json") from None
    if not tables or len(tables) > limits.SHEETS:
        raise refusal(Origin(file), "curves.json_shape")
    return [Grid(file, path, rows) for path, rows in tables]


def _tables(node: Any, path: str, heading: list[Any]) -> Iterator[tuple[str, list[list[Any]]]]:
    if isinstance(node, dict):
        heading = next((node[key] for key in _HEADINGS if _is_flat(node.get(key))), [])
        columns = {key: value for key, value in node.items() if _is_flat(value) and key not in _HEADINGS}
        if len(columns) > 1:
            yield path, [[_named(key, node) for key in columns], *map(list, zip_longest(*columns.values()))]
        for key, value in node.items():
            yield from _tables(value, f"{path}.{key}", heading)
    elif isinstance(node, list) and node and not _is_flat(node):
        if all(map(_is_flat, node)):
            yield path, [heading, *node] if heading else node
        elif all(isinstance(point, dict) and _is_flat(list(point.values())) for point in node):
            keys = list(node[0])
            yield path, [keys, *([point.get(key) for key in keys] for point in node)]
        else:
            for place, item in enumerate(node):
                yield from _tables(item, f"{path}[{place}]", [])


def _named(key: str, node: dict[str, Any]) -> str:
    units = node.get("units")
    unit = units.get(key) if isinstance(units, dict) else node.get(f"{key}_unit")
    return f"{key} [{unit}]" if isinstance(unit, str) else key


def _is_flat(node: Any) -> bool:
    return isinstance(node, list) and bool(node) and not {dict, list} & set(map(type, node))
