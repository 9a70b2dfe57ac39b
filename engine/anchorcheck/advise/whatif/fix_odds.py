"""The chance that further specimens mend a finding, by the forecast's law.

A series is judged by its count, mean and scatter. So many longer series are drawn as just those figures, and the rules
are asked about a few: one that passes settles all that are better in both, and one that fails all that are worse.
"""

import math
import statistics
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate, compress, islice, repeat
from operator import lshift, or_
from random import Random
from typing import NamedTuple

from anchorcheck.advise.whatif.forecast.laws import Normal, Predictive, Scatter, chi_square
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.kept import kept_for
from anchorcheck.pack.model import Pack

WANTED = 0.8
_DRAWS = 2000
_ERROR = 0.01  # the standard error of so many, by which a count must clear what is wanted
_UNSETTLED = 0.06  # of the draws may stay so; they lie along the limit, and half of them pass
_CANDIDATES = 50
_FAR = 1.5  # a mean so many times higher or lower shows which way is better
_DRAWS_ONE_BY_ONE = 60

Passes = Callable[[int, float, float], bool]  # of a series with this count, mean and coefficient of variation


class Odds(NamedTuple):
    chance: float  # to two decimals, and never a certainty
    surer: int | None  # the least count tried whose chance is WANTED or more
    most: int  # the greatest count tried
    is_expected: bool  # by what the case expects of the series, and not by its results


def law_of(world: World, series: Subject, results: Sequence[float]) -> Scatter:
    """On the scale of `results`."""
    expectations = kept_for(world.pack, "expectations", partial(_kind_of_expectations, world.pack))
    if not (expectations and world.subjects[expectations]):
        return Predictive(results)
    # Reading how a pack forecasts is slow, and few cases need it here.
    from anchorcheck.advise.whatif.forecast.choice import Chooser
    from anchorcheck.pack.extras.forecast import forecasting_of

    forecasting = forecasting_of(world.pack)
    if forecasting and series.kind is forecasting.series:
        chooser = Chooser(world, forecasting)
        for measure in chooser.measures(series):
            stated = chooser.expected(series, measure, [])
            if stated and isinstance(stated.law, Normal) and (nominal := chooser.results(series, measure)):
                return Normal(stated.law.centre * statistics.fmean(results) / statistics.fmean(nominal), stated.law.cv)
    return Predictive(results)


def _kind_of_expectations(pack: Pack) -> str | None:
    from anchorcheck.pack.extras.forecast import forecasting_of

    forecasting = forecasting_of(pack)
    return forecasting.expected.kind if forecasting else None


def odds_of(results: Sequence[float], law: Scatter, passes: Passes, count: int, counts: Sequence[int]) -> Odds:
    """A series of `count` passes with the mean and scatter of `results`. `counts` rise, and are worth trying too."""
    search = _Search(results, law, passes, count)
    chance = min(max(round(search.chance(count), 2), 0.01), 0.99)
    greater = [one for one in counts if one > count]
    surer: int | None = count
    if chance < WANTED:
        surer = None
        if greater and search.is_enough(greater[-1]):
            surer = greater[bisect_left(greater, True, hi=len(greater) - 1, key=search.is_enough)]
    return Odds(chance, surer, max(count, *counts), isinstance(law, Normal))


class _Search:
    def __init__(self, results: Sequence[float], law: Scatter, passes: Passes, count: int) -> None:
        self._own, self._passes = Predictive(results), passes
        rng, own = Random(0), self._own
        self._truths = [(*law.parameters(rng, {}), rng.gauss(0, 1)) for _ in range(_DRAWS)]
        # 1 if a higher mean is better, -1 if a lower one, and 0 if it is bounded on both sides.
        self._way = next((way for way in (1, -1) if passes(count, own.centre * _FAR**way, own.cv)), 0)
        self._asked: list[tuple[int, float, float, bool]] = []

    def chance(self, count: int) -> float:
        return self._settled(count, lambda _, __: False)

    def is_enough(self, count: int) -> bool:
        wanted = WANTED + _ERROR
        return self._settled(count, lambda least, most: least >= wanted or most < wanted) >= wanted

    def _drawn(self, count: int) -> list[tuple[float, float]]:
        """The mean and the coefficient of variation of the entered results together with the further ones."""
        rng, own = Random(count), self._own
        more, squares = count - own.count, own.deviation**2 * (own.count - 1)
        drawn = []
        for mean, deviation, luck in self._truths:
            gap = mean + luck * deviation / math.sqrt(more) - own.centre
            whole = squares + deviation**2 * chi_square(rng, more - 1) + own.count * more / count * gap**2
            joint = max(own.centre + gap * more / count, own.centre / 100)
            drawn.append((joint, math.sqrt(whole / (count - 1)) / joint))
        return drawn

    def _settled(self, count: int, is_clear: Callable[[float, float], bool]) -> float:
        """`is_clear` is told the least and the most that the chance can still be."""
        drawn = self._drawn(count)
        if not self._way:
            return statistics.fmean(self._passes(count, *one) for one in drawn[:_DRAWS_ONE_BY_ONE])
        ranks = _Ranks(drawn, self._way)
        passing = failing = 0
        for asked, mean, cv, passed in self._asked:  # with the same figures, a longer series is no worse
            passing |= ranks.better(mean, cv) if passed and asked <= count else 0
            failing |= ranks.worse(mean, cv) if not passed and asked >= count else 0
        while True:
            left = ranks.all & ~(passing | failing)
            least, share = passing.bit_count() / len(drawn), left.bit_count() / len(drawn)
            if share <= _UNSETTLED or is_clear(least, least + share):
                return least + share / 2
            mean, cv = ranks.most_telling(left)
            passed = self._passes(count, mean, cv)
            self._asked.append((count, mean, cv, passed))
            passing |= ranks.better(mean, cv) & left if passed else 0
            failing |= 0 if passed else ranks.worse(mean, cv) & left


class _Ranks:
    """Sets of draws, as the bits of a number."""

    def __init__(self, drawn: Sequence[tuple[float, float]], way: int) -> None:
        self._drawn, self._way, self.all = drawn, way, (1 << len(drawn)) - 1
        self._sides: dict[int, tuple[int, int]] = {}  # of a draw: those that are better, and those that are worse
        self._merits = _Order([way * mean for mean, _ in drawn]), _Order([-cv for _, cv in drawn])

    def better(self, mean: float, cv: float) -> int:
        return self.all & ~(self._merits[0].under(self._way * mean) | self._merits[1].under(-cv))

    def worse(self, mean: float, cv: float) -> int:
        return self._merits[0].up_to(self._way * mean) & self._merits[1].up_to(-cv)

    def most_telling(self, among: int) -> tuple[float, float]:
        """It is best to ask about a draw that settles many, whichever way it turns out."""

        def telling(at: int) -> int:
            if at not in self._sides:
                self._sides[at] = self.better(*self._drawn[at]), self.worse(*self._drawn[at])
            better, worse = self._sides[at]
            return (better & among).bit_count() * (worse & among).bit_count()

        members = compress(range(len(self._drawn)), map("1".__eq__, reversed(f"{among:b}")))
        return self._drawn[max(islice(members, _CANDIDATES), key=telling)]


class _Order:
    def __init__(self, numbers: list[float]) -> None:
        places = sorted(range(len(numbers)), key=numbers.__getitem__)
        self._numbers = sorted(numbers)
        self._first = list(accumulate(map(lshift, repeat(1), places), or_, initial=0))

    def under(self, number: float) -> int:
        return self._first[bisect_left(self._numbers, number)]

    def up_to(self, number: float) -> int:
        return self._first[bisect_right(self._numbers, number)]
