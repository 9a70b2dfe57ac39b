"""Where an item stands in a list. Asked of every item in turn, it must not search the list each time."""

from typing import Any

from anchorcheck.formula.gaps import NOT_APPLICABLE, gap_among

_MOST_LISTS = 64
# By the ids of a list and of its items, so that no trace is kept alive. An id may be used again, so each is checked.
_hints: dict[int, dict[int, int]] = {}


def index_in(item: Any, items: Any) -> Any:
    """From 1."""
    if (gap := gap_among((item, items))) is not None:
        return gap
    at = _hints.get(id(items), {}).get(id(item), len(items))
    if at < len(items) and items[at] is item:
        return float(at + 1)
    if len(_hints) >= _MOST_LISTS:
        _hints.clear()
    _hints[id(items)] = {id(one): at for at, one in reversed(list(enumerate(items)))}
    return float(items.index(item) + 1) if item in items else NOT_APPLICABLE
