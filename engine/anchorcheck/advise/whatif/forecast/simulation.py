"""Draws of a model. Each has its own stream of random numbers, so it is the same in any process and any order."""

import math
from collections.abc import Sequence
from random import Random
from typing import Any, NamedTuple

from anchorcheck.advise.whatif.forecast.laws import Sampler, Truths
from anchorcheck.advise.whatif.forecast.model import Model
from anchorcheck.advise.whatif.forecast.requirements import Requirements
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.incremental.spares import SpareCone, Spares

_DEVIATIONS = 2  # a series came out well or badly by its mean, less this many of them


class Job(NamedTuple):
    """Numbers in `tried` and `added` are a series' place in the model, and counts of further specimens."""

    seed: int
    draws: range
    tried: tuple[tuple[int, tuple[int, ...]], ...] = ()  # each alone
    added: tuple[tuple[int, int], ...] = ()  # each on top of those before it
    only_if_broken: bool = False  # a series is tried only in the draws where it has something to mend


class Draw(NamedTuple):
    """It holds plain data only, to pass between processes."""

    broken: int  # a bit for each of the requirements
    variants: list[int]  # the same, for each thing tried or added
    unmet: list[tuple[str, int, str]]  # a rule, the place of its subject's owner, and a status
    values: list[Any]  # None where there is none
    merits: list[float]  # by series


class Simulation:
    def __init__(self, model: Model) -> None:
        self.model = model
        growing = [at for at, one in enumerate(model.series) if one.spares]
        self._lists = {at: place for place, at in enumerate(growing)}
        varied = [
            (blank.record, drawn.chosen.measure.slot.name)
            for series in model.series
            for drawn in series.drawn
            for blank in drawn.blanks
        ]
        spares = [
            Spares(series.spares, [drawn.chosen.measure.slot.name for drawn in series.drawn])
            for series in model.series
            if series.spares
        ]
        self.is_certain = not varied
        self.cone = SpareCone(
            model.completed, varied, spares, set(filter(model.judges, model.completed.pack.rules.values()))
        )
        self.requirements = Requirements(model)
        self.reach = {at: self.requirements.among(self.cone.reach(place)) for at, place in self._lists.items()}

    def __call__(self, job: Job) -> list[Draw]:
        return [self._draw(job, number) for number in job.draws]

    def _draw(self, job: Job, number: int) -> Draw:
        rng = Random(f"{job.seed}/{number}")
        truths: Truths = {}
        samplers = {chosen: chosen.law.sampler(rng, truths) for chosen in self.model.laws}
        inputs: list[Any] = []
        merits = []
        for series in self.model.series:
            merit = 0.0
            for drawn in series.drawn:
                sample = samplers[drawn.chosen]
                results = [sample(rng) for _ in drawn.blanks]
                inputs += [drawn.typed(one, blank.to_nominal) for one, blank in zip(results, drawn.blanks, strict=True)]
                if results and drawn.chosen.measure.main and not drawn.chosen.measure.event:
                    merit = _merit(drawn.chosen.results + results)
            merits.append(merit)
        cone, judge = self.cone, self.requirements.broken
        outcome = cone.run(inputs)
        broken, variants = judge(outcome), []

        def further(at: int, count: int) -> list[list[Any]]:
            """The first few are the same however many are asked for."""
            source = Random(f"{job.seed}/{number}/{at}")
            ways: list[tuple[Any, Sampler]] = [(one, samplers[one.chosen]) for one in self.model.series[at].drawn]
            return [[one.typed(sample(source), one.spare_to_nominal) for one, sample in ways] for _ in range(count)]

        for at, counts in job.tried:
            if job.only_if_broken and not broken & self.reach[at]:
                variants += [broken] * len(counts)
            else:
                variants += map(judge, cone.alternatives(self._lists[at], further(at, counts[-1]), counts))
        variants += [judge(cone.lengthen(self._lists[at], further(at, count))) for at, count in job.added]
        if job.tried:
            return Draw(broken, variants, [], [], [])
        unmet = [(one.rule.id, self.requirements.owner(one.subject), one.status) for one in outcome.unmet]
        return Draw(broken, variants, unmet, [None if isinstance(one, Gap) else one for one in outcome.values], merits)


def _merit(results: Sequence[float]) -> float:
    mean = sum(results) / len(results)
    return mean - _DEVIATIONS * math.sqrt(sum((one - mean) ** 2 for one in results) / len(results))
