"""Python's search for garbage, which only wastes time while many small objects are made that all stay alive."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    if running := gc.isenabled():  # else another thread has paused it, and may be about to let it run
        gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()
