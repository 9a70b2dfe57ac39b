"""The laws that results are drawn from. In each draw a law first fixes its parameters, then gives the specimens."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

LEAST_RESULTS = 3  # for a series to follow its own predictive law
_LEAST_SHARE = 0.01  # of the centre: a normal law has no floor, and a load has

Sampler = Callable[[Random], Any]
Truths = dict["Scatter", tuple[float, float]]  # the true mean and coefficient of variation in one draw


class Scatter:
    """A normal law."""

    centre: float
    cv: float

    def parameters(self, rng: Random, truths: Truths) -> tuple[float, float]:
        """The true mean and standard deviation of one draw."""
        raise NotImplementedError

    def sampler(self, rng: Random, truths: Truths) -> Sampler:
        mean, deviation = self.parameters(rng, truths)
        least = _LEAST_SHARE * self.centre
        truths[self] = (max(mean, least), deviation / max(mean, least)) if least else (0.0, 0.0)
        return lambda source: max(source.gauss(mean, deviation), least)


@dataclass(eq=False)
class Normal(Scatter):
    centre: float
    cv: float

    def parameters(self, rng: Random, truths: Truths) -> tuple[float, float]:
        return self.centre, self.cv * self.centre


class Predictive(Scatter):
    """What some results say of further ones, under the prior 1/σ."""

    def __init__(self, results: Sequence[float]) -> None:
        self.count, self.centre, self.deviation = len(results), statistics.fmean(results), statistics.stdev(results)
        self.cv = self.deviation / self.centre if self.centre else 0.0

    def parameters(self, rng: Random, truths: Truths) -> tuple[float, float]:
        deviation = self.deviation * math.sqrt((self.count - 1) / chi_square(rng, self.count - 1))
        return rng.gauss(self.centre, deviation / math.sqrt(self.count)), deviation


class Tied(Scatter):
    """Its mean is a share of another series' true mean in the same draw. A cap never puts it under that mean.

    Without a scatter of its own it has that series' too.
    """

    def __init__(self, leader: Scatter, share: float, cap: float, cv: float | None) -> None:
        self.leader, self.share, self.cap, self.own_cv = leader, share, cap, cv
        self.centre, self.cv = self._following(leader.centre, leader.cv)

    def _following(self, mean: float, cv: float) -> tuple[float, float]:
        return min(self.share * mean, max(self.cap, mean)), cv if self.own_cv is None else self.own_cv

    def parameters(self, rng: Random, truths: Truths) -> tuple[float, float]:
        mean, cv = self._following(*truths[self.leader])
        return mean, cv * mean


@dataclass(eq=False)
class Event:
    """Each specimen has one of two outcomes. After some results its chance is uncertain, under Jeffreys' prior."""

    outcomes: tuple[Any, Any]  # when it happens, and otherwise
    chance: float
    seen: tuple[int, int] | None = None  # the results of each

    @classmethod
    def after(cls, outcomes: tuple[Any, Any], results: Sequence[Any]) -> "Event":
        happened = results.count(outcomes[0])
        return cls(outcomes, (happened + 0.5) / (len(results) + 1), (happened, len(results) - happened))

    def sampler(self, rng: Random, truths: Truths) -> Sampler:
        chance = rng.betavariate(self.seen[0] + 0.5, self.seen[1] + 0.5) if self.seen else self.chance
        return lambda source: self.outcomes[source.random() >= chance]


Law = Scatter | Event


def chi_square(rng: Random, degrees: int) -> float:
    return rng.gammavariate(degrees / 2, 2) if degrees else 0.0
