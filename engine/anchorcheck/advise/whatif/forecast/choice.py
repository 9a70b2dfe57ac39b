"""The law of each result of each series: what the case expects, else its own results, else the pack's default."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from anchorcheck.advise.whatif.forecast.laws import LEAST_RESULTS, Event, Law, Normal, Predictive, Scatter, Tied
from anchorcheck.base.language import Text
from anchorcheck.base.problems import refusal
from anchorcheck.formula.gaps import Gap, Unknown, Wait
from anchorcheck.formula.terms import Term
from anchorcheck.infer.naming import Named, Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.forecast import Forecasting, Measure

Basis = Literal["expected", "predictive", "default"]


@dataclass(eq=False)
class Chosen:
    series: Subject
    measure: Measure
    law: Law
    basis: Basis
    results: list[Any]  # those entered, at the nominal strength
    expectation: Subject | None = None
    leader: "Chosen | None" = None
    why: Text | None = None


def specimens_of(series: Subject) -> list[Subject]:
    return [specimen for test in series.parts for specimen in test.parts]


def expectation_of(world: World, forecasting: Forecasting, row: Subject) -> Subject | None:
    """The entry of the case that fits the row most closely."""
    expecting = forecasting.expected
    entries = world.evaluate(expecting.entries, row)
    fitting = [one for one in entries if isinstance(one, Subject)] if isinstance(entries, list) else []
    return max(fitting, key=lambda one: world.evaluate(expecting.rank, one), default=None)


class Chooser:
    """Where a law waits for facts, it notes them in `lacking` and goes on with a stand-in, to find the others."""

    def __init__(
        self, world: World, forecasting: Forecasting, as_entered: Callable[[Term, Subject], Any] | None = None
    ) -> None:
        """`as_entered` gives a specimen's value where the blanks beside it have made that unknown."""
        self.world, self.forecasting = world, forecasting
        self._as_entered = as_entered or world.evaluate
        self.chosen: dict[tuple[Subject, Measure], Chosen] = {}  # each after its leader
        self.lacking: set[Wait] = set()

    def measures(self, series: Subject) -> list[Measure]:
        return [one for one in self.forecasting.measures if self.world.evaluate(one.when, series) is True]

    def law(self, series: Subject, measure: Measure) -> Chosen:
        if (series, measure) not in self.chosen:
            results = self.results(series, measure)
            found = self.expected(series, measure, results) or self._own(series, measure, results)
            self.chosen[series, measure] = found or self._default(series, measure, results)
        return self.chosen[series, measure]

    def results(self, series: Subject, measure: Measure) -> list[Any]:
        found = []
        for specimen in specimens_of(series):
            value = self.world.evaluate(measure.entered, specimen)
            value = self._as_entered(measure.entered, specimen) if isinstance(value, Gap) else value
            if not isinstance(value, Gap):
                found.append(value if measure.event else value * self.number(measure.to_nominal, specimen))
        return found

    def number(self, term: Term, subject: Subject) -> float:
        value = self.world.evaluate(term, subject)
        return value if isinstance(value, float) else self._lack(value, subject)

    def _lack(self, gap: Any, subject: Subject) -> float:
        facts = {wait for wait in gap.waits if wait[1]} if isinstance(gap, Unknown) else set()
        if not facts:
            raise refusal(subject.origin, "forecast.no_law", series=Named(Namer(self.world), subject))
        self.lacking |= facts
        return 1.0

    def _outcomes(self, series: Subject, event: tuple[Term, Term]) -> tuple[Any, Any]:
        return self.world.evaluate(event[0], series), self.world.evaluate(event[1], series)

    def expected(self, series: Subject, measure: Measure, results: list[Any]) -> Chosen | None:
        world, expecting = self.world, self.forecasting.expected
        row = world.evaluate(self.forecasting.row, series)
        entry = expectation_of(world, self.forecasting, row) if measure.main and isinstance(row, Subject) else None
        if entry is None:
            return None
        law: Law
        if measure.event:
            law = Event(self._outcomes(series, measure.event), self.number(expecting.chance, entry))
        else:
            unit = measure.slot.type.unit
            mean = self.number(expecting.mean, entry) * (unit.factor if unit else 1)
            law = Normal(mean, self.number(expecting.cv, entry))
        return Chosen(series, measure, law, "expected", results, entry)

    def _own(self, series: Subject, measure: Measure, results: list[Any]) -> Chosen | None:
        if len(results) < LEAST_RESULTS:
            return None
        law = Event.after(self._outcomes(series, measure.event), results) if measure.event else Predictive(results)
        return Chosen(series, measure, law, "predictive", results)

    def _default(self, series: Subject, measure: Measure, results: list[Any]) -> Chosen:
        default = next((one for one in measure.defaults if self.world.evaluate(one.when, series) is True), None)
        if default is None:
            raise refusal(series.origin, "forecast.no_law", series=Named(Namer(self.world), series))
        centre, leader = self.number(default.centre, series), None
        cv = self.number(default.cv, series) if default.cv else None
        law: Law = Event(self._outcomes(series, measure.event), centre) if measure.event else Normal(centre, cv or 0.0)
        if default.follows:
            followed = self.world.evaluate(default.follows, series)
            if isinstance(followed, Subject):
                leader = self.law(followed, measure)
                assert isinstance(leader.law, Scatter)
                law = Tied(
                    leader.law, centre, self.number(default.at_most, series) if default.at_most else math.inf, cv
                )
            else:
                self._lack(followed, series)
        return Chosen(series, measure, law, "default", results, leader=leader, why=default.why)
