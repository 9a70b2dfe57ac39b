"""Long work that stops when nobody waits for it any more."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_is_abandoned: ContextVar[Callable[[], bool] | None] = ContextVar("is_abandoned", default=None)


class Abandoned(BaseException):
    """Like Ctrl-C, it is no fault, and passes every handler of faults."""


def checkpoint() -> None:
    """For each turn of a long loop. Whatever was being built must be thrown away if it raises."""
    if (is_abandoned := _is_abandoned.get()) and is_abandoned():
        raise Abandoned


@contextmanager
def stopping_when(is_abandoned: Callable[[], bool] | None) -> Iterator[None]:
    """For this thread. With None, the work inside always runs to its end."""
    token = _is_abandoned.set(is_abandoned)
    try:
        yield
    finally:
        _is_abandoned.reset(token)
