"""A process pool in which a worker that dies costs only the item that it held.

The standard pools cannot do that: one dead worker breaks `ProcessPoolExecutor` for good and hangs `Pool`.
"""

import gc
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import wait
from typing import Any, Generic, TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# How far the workers may run ahead of the first unfinished item. It bounds the results held in memory.
_LEAD_PER_WORKER = 8
_MOST_WORKERS_ON_WINDOWS = 60  # it cannot wait on more than about that many pipes at once


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _serve(connection: Any, work: Callable[[Any], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C does
    parent = multiprocessing.parent_process()
    assert parent is not None
    # A trace is one large cycle: collecting once after each item is cheaper than all through it.
    gc.disable()
    with suppress(EOFError, BrokenPipeError):  # a spawned worker may learn from the pipe that its parent is gone
        while parent.sentinel not in wait([connection, parent.sentinel]):
            connection.send(work(connection.recv()))
            gc.collect()
            gc.freeze()


class _Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        self.connection, theirs = multiprocessing.Pipe()
        self.process = multiprocessing.Process(target=_serve, args=(theirs, work), daemon=True)
        self.process.start()
        theirs.close()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class OrderedPool(Generic[Item, Outcome]):
    def __init__(self, work: Callable[[Item], Outcome], crashed: Callable[[Item], Outcome], jobs: int) -> None:
        self.work = work
        self.crashed = crashed
        self.jobs = min(jobs, _MOST_WORKERS_ON_WINDOWS) if sys.platform == "win32" else jobs
        self.interrupted = False
        self._idle: list[_Worker] = []
        self._busy: dict[Any, tuple[_Worker, int]] = {}  # by connection
        self._finished: dict[int, Outcome] = {}

    def run(self, items: Sequence[Item]) -> Iterator[Outcome]:
        """Outcomes in the order of the items. Once `interrupted` is set: those already finished, and no more."""
        handed_out = reported = 0
        try:
            while reported < len(items) and not self.interrupted:
                limit = min(len(items), reported + self.jobs * _LEAD_PER_WORKER)
                while handed_out < limit and len(self._busy) < self.jobs:
                    self._hand_out(handed_out, items[handed_out])
                    handed_out += 1
                if reported in self._finished:
                    yield self._finished.pop(reported)
                    reported += 1
                else:
                    self._collect(items)
        finally:
            for worker in (*self._idle, *(worker for worker, _ in self._busy.values())):
                worker.stop()
        yield from (self._finished[position] for position in sorted(self._finished))

    def _hand_out(self, position: int, item: Item) -> None:
        worker = self._idle.pop() if self._idle else _Worker(self.work)
        try:
            worker.connection.send(item)
        except OSError:  # it died while idle, which is no fault of this item
            worker.stop()
            worker = _Worker(self.work)
            worker.connection.send(item)
        self._busy[worker.connection] = (worker, position)

    def _collect(self, items: Sequence[Item]) -> None:
        try:
            ready = wait(list(self._busy), timeout=0.1)
        except InterruptedError:  # Windows does not resume a wait after Ctrl-C
            return
        for connection in ready:
            worker, position = self._busy.pop(connection)
            try:
                self._finished[position] = worker.connection.recv()
                self._idle.append(worker)
            except (EOFError, OSError):
                worker.stop()
                if not self.interrupted:
                    self._finished[position] = self.crashed(items[position])
