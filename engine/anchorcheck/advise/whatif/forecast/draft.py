"""A copy of the case, filled out with the tests and the blank specimens that its programme still asks for."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from anchorcheck.advise.plan.layouts import arrangement_of
from anchorcheck.advise.whatif.forecast.choice import expectation_of, specimens_of
from anchorcheck.base.language import Message, Wording
from anchorcheck.case.identities import settle_identities
from anchorcheck.case.model import Given, Record
from anchorcheck.case.tables.conventions import planned_facts
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Wait
from anchorcheck.formula.terms import Term
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.firing import fired
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.forecast import Forecasting, Presumed
from anchorcheck.pack.extras.planning import planning_of

_AS_CLAIMED = Message("forecast.as_claimed")


@dataclass
class Additions:
    blanks: set[Record] = field(default_factory=set)
    optional: set[Record] = field(default_factory=set)  # tests on rows that the programme does not require
    presumed: dict[Wording, set[Record]] = field(default_factory=dict)  # the tests that each presumption is made of


class Draft:
    """`world` has the rules fired on it. `also` names optional rows to be run, by their `key`."""

    def __init__(self, assessment: Assessment, forecasting: Forecasting, also: set[Hashable]) -> None:
        self.forecasting, self._assessment, self._prepared = forecasting, assessment, forecasting.preparation
        self.case, twins = assessment.case.copy()
        self._count = planning_of(assessment.pack).amounts["count"]
        self._entered = {twins[one.own_record]: one for one in assessment.world.subjects[forecasting.specimen.name]}
        self.added = Additions()
        self.lacking: set[Wait] = set()
        self.world = fired(self.case, assessment.matcher)
        # What is begun is finished first, since its results may spare other rows.
        for series in self.series():
            self._finish(series)
        if self.added.blanks or self.added.presumed:
            self.world = fired(self.case, assessment.matcher)
        new = [row for row in self.rows_not_begun() if self._is_wanted(row, also)]
        for row in new:
            self._begin(row)
        if new:
            settle_identities(self.case.pack, self.case.root, [])
            self.world = fired(self.case, assessment.matcher)
        for series in self.series():
            self._presume_outcomes(series, [])

    def series(self) -> list[Subject]:
        """Those that fill a row."""
        return [one for one in self.world.subjects[self.forecasting.series.name] if self.row(one)]

    def row(self, series: Subject) -> Subject | None:
        row = self.world.evaluate(self.forecasting.row, series)
        return row if isinstance(row, Subject) else None

    def rows_not_begun(self) -> list[Subject]:
        world, programme = self.world, self.case.pack.programme
        assert programme is not None
        listed = [row for row in world.subjects[programme.kind] if world.evaluate(programme.listed, row) is True]
        begun = {row: world.evaluate(self._prepared.begun, row) for row in listed}
        self._note(begun.values())
        return [row for row in listed if isinstance(begun[row], Gap) or not begun[row]]

    def key(self, row: Subject) -> Hashable:
        return tuple(self._test_facts(row).items())

    def as_entered(self, term: Term, specimen: Subject) -> Any:
        original = self._entered.get(specimen.own_record)
        return self._assessment.world.evaluate(term, original) if original else NOT_APPLICABLE

    def _note(self, values: Iterable[Any]) -> None:
        self.lacking |= {wait for one in values if isinstance(one, Unknown) for wait in one.waits if wait[1]}

    def _test_facts(self, row: Subject) -> dict[str, Any]:
        pack = self.case.pack
        assert pack.programme is not None
        columns = pack.programme.columns
        facts = {name: self.world.evaluate(columns[name], row) for name in planned_facts(pack, self.forecasting.test)}
        self._note(facts.values())
        return {name: value for name, value in facts.items() if not isinstance(value, Gap)}

    def _is_wanted(self, row: Subject, also: set[Hashable]) -> bool:
        required = self.world.evaluate(self._prepared.optional, row) is False
        return required or expectation_of(self.world, self.forecasting, row) is not None or self.key(row) in also

    def _begin(self, row: Subject) -> None:
        kind = self.forecasting.test
        test = Record(kind.name, row.origin, children={key: [] for key in kind.children})
        test.facts = {name: Given(value, row.origin) for name, value in self._test_facts(row).items()}
        self.case.root.children[kind.declared.key or ""].append(test)
        self._presume_conditions(row, test, None)
        self.added.blanks.update(self.lengthen(test, self._wanted(row)))
        if self.world.evaluate(self._prepared.optional, row) is True:
            self.added.optional.add(test)

    def _finish(self, series: Subject) -> None:
        row, specimens = self.row(series), specimens_of(series)
        assert row is not None
        tests = [test.own_record for test in series.parts]
        for test in series.parts:
            self._presume_conditions(row, test.own_record, test)
        blanks = [self.lengthen(test, 1)[0] for test in tests if not test.children[self._prepared.each]]
        blanks += self.lengthen(tests[-1], self._wanted(row) - len(specimens) - len(blanks))
        self.added.blanks.update(blanks)
        self._presume_outcomes(series, blanks)

    def _wanted(self, row: Subject) -> int:
        count = self.world.evaluate(self._count, row)
        self._note([count])
        return round(count) if isinstance(count, float) else 0

    def lengthen(self, test: Record, count: int) -> list[Record]:
        """Specimens with no results, in the conditions of the test's last one."""
        kind, listed = self.forecasting.specimen, test.children[self._prepared.each]
        model = listed[-1].facts if listed else {}
        conditions = {one.fact for one in self.forecasting.conditions}
        shared = {name: given for name, given in model.items() if name in conditions}
        added = [Record(kind.name, test.origin, dict(shared)) for _ in range(count)]
        listed += added
        return added

    def _presume_conditions(self, row: Subject, record: Record, test: Subject | None) -> None:
        for fact, value, words in self._conditions(row):
            if not (test and _is_given(test, fact)):
                self._note([value])
                if not isinstance(value, Gap):
                    record.facts[fact] = Given(value, record.origin)
                    self.added.presumed.setdefault(words, set()).add(record)

    def _conditions(self, row: Subject) -> Iterator[tuple[str, Any, Wording]]:
        for one in self.forecasting.conditions:
            if self.world.evaluate(one.when, row) is True:
                yield one.fact, self.world.evaluate(one.value, row), one.say
        assessment, rehearsing = self._assessment, planning_of(self.case.pack).rehearsing
        as_checked = assessment.world.subjects[row.kind.name][self.world.subjects[row.kind.name].index(row)]
        if rehearsing and (arrangement := arrangement_of(assessment, rehearsing, as_checked)):
            yield from ((slot.name, value, _AS_CLAIMED) for slot, value in arrangement.values.items())

    def _presume_outcomes(self, series: Subject, blanks: list[Record]) -> None:
        """On these, and on the specimens that lack them."""
        for one in self._outcomes(series):
            absent = [each.own_record for each in specimens_of(series) if each.nodes[one.fact].role == "absent"]
            for record in (record for record in (*absent, *blanks) if one.fact not in record.facts):
                record.facts[one.fact] = Given(self.world.evaluate(one.value, series), record.origin)
                self.added.presumed.setdefault(one.say, set()).add(series.parts[-1].own_record)

    def presume_on_spares(self, series: Subject, spares: list[Record]) -> None:
        for one in self._outcomes(series):
            for record in spares:
                record.facts.setdefault(one.fact, Given(self.world.evaluate(one.value, series), record.origin))

    def _outcomes(self, series: Subject) -> list[Presumed]:
        return [one for one in self.forecasting.outcomes if self.world.evaluate(one.when, series) is True]


def _is_given(test: Subject, fact: str) -> bool:
    holders = test.parts if test.parts and fact in test.parts[0].kind.facts else [test]
    return all(one.nodes[fact].role != "absent" for one in holders)
