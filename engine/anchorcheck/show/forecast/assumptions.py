"""Everything that a forecast takes for granted, in words."""

import math
import statistics
from collections.abc import Iterator
from typing import NamedTuple

from anchorcheck.advise.whatif.forecast.choice import Chosen
from anchorcheck.advise.whatif.forecast.laws import Event, Scatter, Tied
from anchorcheck.base.groups import grouped
from anchorcheck.base.numbers import format_number, percent
from anchorcheck.case.model import Record
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.show.forecast.view import NOTHING, ForecastView

_DIGITS = 3
_ERRORS = 3  # standard errors between an expected mean and that of the results, beyond which they disagree


class Used(NamedTuple):
    chosen: Chosen
    drawn: int


class Assumptions:
    def __init__(self, view: ForecastView) -> None:
        self.view, self.model = view, view.model
        self._advised = {step.series for step in view.forecast.advice}
        self._rows = {series.subject: series.row for series in self.model.series}
        completed = self.model.completed
        line, rows = (
            planning_of(completed.pack).line,
            (*(one.subject for one in completed.programme), *self._rows.values()),
        )
        assert line is not None
        self._lines = grouped(dict.fromkeys(rows), lambda row: completed.namer.fill(line, row).say(view.lang).strip())
        drawn = {one.chosen: len(one.blanks) for series in self.model.series for one in series.drawn}
        used = {one.chosen for series in self._advised for one in series.drawn} | {one for one in drawn if drawn[one]}
        for chosen in reversed(self.model.laws):
            used |= {chosen.leader} if chosen in used and chosen.leader else set()
        self.laws = [Used(chosen, count) for chosen, count in drawn.items() if chosen in used]

    def mean(self, chosen: Chosen) -> str:
        if isinstance(chosen.law, Event):
            outcome = self.view.words(chosen.law.outcomes[0], chosen.measure.slot.type)
            return f"{outcome}: {percent(chosen.law.chance).say(self.view.lang)}"
        return self.view.words(chosen.law.centre, chosen.measure.slot.type, _DIGITS)

    def scatter(self, chosen: Chosen) -> str:
        return NOTHING if isinstance(chosen.law, Event) else percent(chosen.law.cv).say(self.view.lang)

    def basis(self, chosen: Chosen) -> str:
        view, law = self.view, chosen.law
        if chosen.basis != "default":
            return view.say(f"basis_{chosen.basis}", count=len(chosen.results))
        if chosen.leader and isinstance(law, Tied) and law.leader.centre:
            share = format_number(law.centre / law.leader.centre, view.lang, _DIGITS)
            return view.say("basis_tied", share=share, leader=view.name(chosen.leader.series))
        return view.say("basis_why", why=chosen.why) if chosen.why else view.say("basis_default")

    def sentence(self, chosen: Chosen) -> str:
        figures = ", ".join(one for one in (self.mean(chosen), self.scatter(chosen)) if one != NOTHING)
        label = chosen.measure.slot.label.say(self.view.lang)
        return f"{self.view.name(chosen.series)}. {label}: {figures}; {self.basis(chosen)}."

    def other_results(self) -> Iterator[tuple[str, list[str]]]:
        """For each result but the main one, the series that follow each kind of law."""
        others = [one.chosen for one in self.laws if not one.chosen.measure.main]
        for measure, laws in grouped(others, lambda chosen: chosen.measure).items():
            lines = grouped(laws, self._briefly).items()
            yield (
                measure.slot.label.say(self.view.lang),
                [self._of(words, [one.series for one in same]) for words, same in lines],
            )

    def _briefly(self, chosen: Chosen) -> str:
        if chosen.basis == "predictive":
            return self.view.say("own_results")
        if chosen.leader:
            return self.view.say("as_basic")
        return self.view.say("by_default", mean=self.mean(chosen), cv=self.scatter(chosen))

    def _of(self, words: str, series: list[Subject]) -> str:
        """A line of the programme is named alone where all its rows are meant."""
        view, meant = self.view, {self._rows.get(one, one) for one in series}
        names = []
        for line, rows in self._lines.items():
            if some := [row for row in rows if row in meant]:
                names.append(line if some == rows else f"{line} ({view.names((row.parent for row in some), None)})")
        return f"{words}: {', '.join(names)}."

    def _series_with(self, tests: set[Record]) -> list[Subject]:
        return [one.subject for one in self.model.series if any(test.record in tests for test in one.subject.parts)]

    def general(self) -> Iterator[str]:
        view, added, completed = self.view, self.model.draft.added, self.model.completed
        yield from (note.say(view.lang) for note in self.model.forecasting.notes)
        yield view.say("independent")
        for presumed, tests in added.presumed.items():
            yield self._of(presumed.say(view.lang), self._series_with(tests))
        if left_out := [row.subject for row in completed.programme if row.subject not in self._rows.values()]:
            yield self._of(view.say("optional_left_out"), left_out)
        judged = [one for one in completed.requests if any(self._is_judged(found.part) for found in one.findings)]
        if facts := [view.asked(one.kind.slots[one.fact]) for one in judged if one.fact]:
            yield view.say("to_be_supplied", facts="; ".join(facts))
        for words, nodes in view.assumptions(completed.assumptions).items():
            named = [one.subject for one in nodes if not one.subject.kind.declared.single]
            yield view.say("of_the_check", what=f"{words} ({view.names(named)})" if named else words)

    def _is_judged(self, part: str) -> bool:
        return part not in self.model.forecasting.taken_as_met

    def cautions(self) -> Iterator[str]:
        """What should be read before the chances."""
        view, model, world = self.view, self.model, self.model.completed.world
        for same in grouped(view.forecast.breaches, lambda one: one.rule).values():
            names = view.some([model.assessment.namer.name(one.subject, view.lang) for one in same])
            yield view.say("breach", clause=same[0].clause, title=same[0].title, names=names)
        if doubts := [one for one in model.assessment.findings if one.is_open_doubt]:
            yield view.say("doubts", count=len(doubts))
        if optional := model.draft.added.optional:
            yield self._of(view.say("optional_run"), self._series_with(optional))
        main = [one.chosen for one in self.laws if one.chosen.measure.main and one.drawn]
        if by_default := sum(one.basis == "default" for one in main):
            yield view.say("defaults_used", count=by_default, total=len(main))
        entries, expecting = world.subjects[model.forecasting.expected.kind], model.forecasting.expected
        for entry in entries:
            if all(chosen.expectation is not entry for chosen in model.laws):
                yield view.say("expectation_unused", name=view.name(entry), place=entry.origin)
            for caution in expecting.cautions:
                if world.evaluate(caution.when, entry) is True:
                    yield model.completed.namer.fill(caution.text, entry).say(view.lang)
        yield from filter(None, (self._disagreement(one.chosen) for one in self.laws if one.chosen.measure.main))

    def _disagreement(self, chosen: Chosen) -> str | None:
        law, results = chosen.law, chosen.results
        if not results or not isinstance(law, Scatter):
            return None
        found = statistics.fmean(results)
        if abs(found - law.centre) <= _ERRORS * max(law.cv, 0.01) * law.centre / math.sqrt(len(results)):
            return None
        mean = self.view.words(found, chosen.measure.slot.type, _DIGITS)
        return self.view.say(
            f"disagrees_{chosen.basis}", name=self.view.name(chosen.series), expected=self.mean(chosen), found=mean
        )
