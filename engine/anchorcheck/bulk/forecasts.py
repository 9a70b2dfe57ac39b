"""A forecast's draws, shared among the cores."""

import gc
import multiprocessing
from collections.abc import Callable, Iterable
from typing import Any

from anchorcheck.advise.whatif.forecast.model import Model
from anchorcheck.advise.whatif.forecast.simulation import Draw, Job, Simulation
from anchorcheck.base.problems import InputError
from anchorcheck.bulk.pool import OrderedPool
from anchorcheck.infer.assessment import Assessment

# Fewer jobs do not pay for starting the processes.
_LEAST_FORKED, _LEAST_SPAWNED = 5, 25


class _Work:
    """A forked process has the simulation already. A spawned one is sent the way to read the case, and builds it."""

    def __init__(self, simulation: Simulation, read_again: Callable[[], Assessment]) -> None:
        self.simulation: Simulation | None = simulation
        self.read_again, self.budget = read_again, simulation.model.budget
        self.content = _content(simulation.model.assessment)

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"simulation": None}

    def __call__(self, job: Job) -> list[Draw] | None:
        """None if the files have changed since the forecast began."""
        if self.simulation is None:
            try:
                assessment = self.read_again()
            except InputError:
                return None
            if _content(assessment) != self.content:
                return None
            self.simulation = Simulation(Model(assessment, self.budget))
        return self.simulation(job)


def _content(assessment: Assessment) -> tuple[str, dict[str, str]]:
    return assessment.pack.sha256, assessment.case.sources.hashes


def on_cores(
    read_again: Callable[[], Assessment], cores: int, simulation: Simulation, jobs: list[Job]
) -> Iterable[list[Draw]]:
    """With its first two arguments bound, a runner for `forecast`. `read_again` must be fit to pickle."""
    if cores < 2 or len(jobs) < (_LEAST_FORKED if multiprocessing.get_start_method() == "fork" else _LEAST_SPAWNED):
        return map(simulation, jobs)
    gc.freeze()  # or each forked process would look through the whole model for garbage, and so copy it
    done = OrderedPool(_Work(simulation, read_again), simulation, cores).run(jobs)
    return (draws or simulation(job) for draws, job in zip(done, jobs, strict=True))
