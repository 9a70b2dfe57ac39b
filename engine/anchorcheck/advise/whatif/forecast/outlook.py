"""The forecast of a case. It is made under stated assumptions, and never enters a verdict or a passport."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from anchorcheck.advise.whatif.forecast.advice import Option, choose_additions
from anchorcheck.advise.whatif.forecast.model import Model, Series
from anchorcheck.advise.whatif.forecast.risks import Risk, risks_in
from anchorcheck.advise.whatif.forecast.simulation import Draw, Job, Simulation
from anchorcheck.base.stopping import checkpoint
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.claims import Claim
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import Value

DRAWS, SEED = 1000, 1
_DRAWS_IN_JOB = 20
_SCREENED, _SIZED = 0.15, 0.5  # the shares of the work that are done after each

Runner = Callable[[Simulation, list[Job]], Iterable[list[Draw]]]


class Chances(NamedTuple):
    of_pass: float  # the claims aside
    of_claims: float  # all at once; where there are none, that of a pass
    of_both: float


class Step(NamedTuple):
    series: Series
    add: int
    cost: float  # in anchors, where the case has no prices
    chances: Chances  # with it and the steps before it


@dataclass
class Spread:
    """One passport value over the draws."""

    subject: Subject
    value: Value
    ordered: list[Any]  # rising; a draw with no value is None, and stands at the worse end

    def at(self, share: float) -> Any:
        return self.ordered[max(math.ceil(share * len(self.ordered) - 1e-9) - 1, 0)]

    @property
    def chance(self) -> float:
        """That it has a value at all."""
        return 1 - self.ordered.count(None) / len(self.ordered)


@dataclass
class Forecast:
    model: Model
    draws: int
    seed: int
    is_certain: bool  # nothing is left to draw
    chances: Chances
    claims: list[tuple[Claim, float]]
    values: list[Spread]
    risks: list[Risk]
    breaches: list[Finding]  # of the conditions that would otherwise be taken as met
    advice: list[Step]


def forecast(
    assessment: Assessment,
    draws: int = DRAWS,
    seed: int = SEED,
    budget: float | None = None,
    progress: Callable[[float], object] = lambda _: None,
    runner: Runner = map,
) -> Forecast:
    """Raises InputError where the case lacks a fact that the forecast needs.

    Several times a second `progress` is told the share done; `base.stopping.stopping_when` can end it.
    `runner` may share the jobs among processes, and gives their results in order.
    """
    progress(0.0)
    simulation = Simulation(Model(assessment, budget))

    def run(whole: Job, start: float, end: float) -> list[Draw]:
        jobs = [
            whole._replace(draws=whole.draws[at : at + _DRAWS_IN_JOB])
            for at in range(0, len(whole.draws), _DRAWS_IN_JOB)
        ]
        done: list[Draw] = []
        for some in runner(simulation, jobs):
            checkpoint()
            done += some
            progress(start + (end - start) * len(done) / len(whole.draws))
        return done

    first = simulation(Job(seed, range(1)))
    options: list[Option] = []
    if first[0].broken or not simulation.is_certain:
        options = choose_additions(
            simulation, seed, lambda job: run(job, 0, _SCREENED), lambda job: run(job, _SCREENED, _SIZED)
        )
    all_alike = simulation.is_certain and not options
    results = first if all_alike else run(Job(seed, range(draws), added=tuple(options)), _SIZED, 1)
    progress(1.0)
    return _summed_up(simulation, results, options, draws, seed)


def _summed_up(simulation: Simulation, results: list[Draw], options: list[Option], draws: int, seed: int) -> Forecast:
    model, requirements = simulation.model, simulation.requirements
    broken = [draw.broken for draw in results]
    chances = _chances(broken, requirements.of_claims)
    steps = [
        Step(
            model.series[place],
            add,
            model.series[place].additions[add],
            _chances([draw.variants[at] for draw in results], requirements.of_claims),
        )
        for at, (place, add) in enumerate(options)
    ]
    return Forecast(
        model,
        draws,
        seed,
        simulation.is_certain,
        chances,
        [(claim, _held(broken, 1 << bit)) for bit, claim in enumerate(model.completed.claims)],
        [
            _spread(subject, value, [draw.values[at] for draw in results])
            for at, (subject, value) in enumerate(simulation.cone.results)
        ],
        risks_in(simulation, results),
        requirements.breaches,
        _as_far_as_they_pay(steps, chances),
    )


def _as_far_as_they_pay(steps: list[Step], without: Chances) -> list[Step]:
    """They were chosen on other draws, and the gain of the last ones may not have held."""
    reached = [without, *(step.chances for step in steps)]
    fit = (count for count, one in enumerate(reached) if one.of_claims >= without.of_claims)
    return steps[
        : max(fit, key=lambda count: (reached[count].of_both, reached[count].of_claims, reached[count].of_pass))
    ]


def _held(broken: Sequence[int], requirements: int) -> float:
    return sum(not one & requirements for one in broken) / len(broken)


def _chances(broken: Sequence[int], claims: int) -> Chances:
    return Chances(_held(broken, ~claims), _held(broken, claims or -1), _held(broken, -1))


def _spread(subject: Subject, value: Value, drawn: list[Any]) -> Spread:
    known = sorted(one for one in drawn if one is not None)
    absent = [None] * (len(drawn) - len(known))
    return Spread(subject, value, known + absent if value.passport == "higher" else absent + known)
