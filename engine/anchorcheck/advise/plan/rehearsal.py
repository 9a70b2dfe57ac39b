"""A programme tried before it is run: its tests get the best results that the pack believes, and the rules judge."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from anchorcheck.advise.plan.blanks import begun_on, blank_test, enter, tests_of
from anchorcheck.advise.plan.layouts import Want, entered_layout
from anchorcheck.advise.plan.rows import Pick
from anchorcheck.case.model import Record, with_lists
from anchorcheck.formula.gaps import Unknown, gap_among
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.claims import audit_claims
from anchorcheck.infer.partial import run_only
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.cheapest import Rehearsing
from anchorcheck.pack.model import Pack, Rule, Value
from anchorcheck.pack.needs import rules_needed


class Outcome(NamedTuple):
    held: bool | Unknown
    earned: Any = None  # of a claimed value


Outcomes = dict[Want, Outcome]


@lru_cache(maxsize=16)
def _rules_for(pack: Pack, claimed: frozenset[Value], checks: tuple[Rule, ...]) -> frozenset[Rule]:
    return rules_needed(pack, [*checks, *(one.rule for one in pack.claimables if one.value in claimed)])


class Rehearsal:
    def __init__(self, assessment: Assessment, rehearsing: Rehearsing, picks: Mapping[Subject, Pick]) -> None:
        """`picks` are all the rows that may get a new test."""
        self._assessment, self._rehearsing, self._preparation = assessment, rehearsing, rehearsing.preparation
        self._made_up: set[Record] = set()
        self._begun = self._entered_tests()
        self._new = {row: self._blank(row, pick.facts) for row, pick in picks.items()}
        claimed = frozenset(claim.value for claim in assessment.claims)
        self._for_claims = _rules_for(assessment.pack, claimed, tuple(rehearsing.checks))
        world = self._run(self._new, rehearsing.for_results)
        for test in world.subjects[self._preparation.kind.name]:
            if test.record in self._made_up:
                enter(test.record, self._preparation, self._best_results(world, test))

    def outcomes(self, rows: Iterable[Subject]) -> Outcomes:
        """Where these rows get their new test, and whatever was begun is finished."""
        world = self._run(rows, self._for_claims)
        found: Outcomes = {}
        for claim in audit_claims(world):
            assert claim.finding.node is not None
            want = claim.claimed.subject.record, claim.value.slot.name
            found[want] = Outcome(claim.finding.node.value, claim.earned.value)
        for rule in self._rehearsing.checks:
            for entry in world.subjects[rule.kind]:
                if (node := entry.decisions.get(rule)) and node.role == "derived":
                    held = node.value if isinstance(node.value, bool | Unknown) else False
                    found[entry.record, rule.id] = Outcome(held)
        return found

    def _run(self, rows: Iterable[Subject], rules: frozenset[Rule]) -> World:
        tests = [*self._begun, *(self._new[row] for row in rows)]
        case = with_lists(self._assessment.case, {self._preparation.kind.declared.key or "": tests})
        return run_only(case, rules, self._assessment.matcher)

    def _blank(self, row: Subject, facts: Mapping[str, Any]) -> Record:
        given = {name: self._assessment.world.evaluate(term, row) for name, term in self._rehearsing.given.items()}
        test = blank_test(self._assessment, self._preparation, row, {**given, **facts})
        self._made_up.add(test)
        return test

    def _entered_tests(self) -> list[Record]:
        """Each as it stands, or else a made-up one with the same layout. Those on no row change no result."""
        world, programme = self._assessment.world, self._assessment.pack.programme
        assert programme is not None
        tests = [one.record for one in world.set_aside if one.record and one.kind is self._preparation.kind]
        for row in world.subjects[programme.kind]:
            for begun in begun_on(self._assessment, self._preparation, row):
                if world.evaluate(self._rehearsing.kept, begun) is True:
                    tests += [one.record for one in tests_of(begun) if one.record]
                else:
                    layout = entered_layout(self._assessment, self._rehearsing, row, begun)
                    tests.append(self._blank(row, {slot.name: value for slot, value in layout.items()}))
        return tests

    def _best_results(self, world: World, test: Subject) -> dict[str, Any]:
        facts = {}
        for when, name, sources in self._rehearsing.results:
            if world.evaluate(when, test) is True:
                values = [world.evaluate(term, world.evaluate(way, test)) for way, term in sources]
                gap = gap_among(values)
                facts[name] = min(values) if gap is None else gap
        return facts
