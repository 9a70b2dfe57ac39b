"""Columns or curves that are too many for one table or plot."""

import math


def even_batches(count: int, most: int) -> list[slice]:
    """As few as hold at most `most` each, and about equally full."""
    size = math.ceil(count / math.ceil(count / most)) if count else 1
    return [slice(start, start + size) for start in range(0, count, size)]
