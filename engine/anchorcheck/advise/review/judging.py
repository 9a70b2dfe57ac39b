"""A dossier judged as received: its own decisions set aside, and the reviewer's applied where they still hold."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

from anchorcheck.advise.review.content import digest
from anchorcheck.advise.review.decisions import Decision, Decisions, kinds_by_answer
from anchorcheck.advise.review.points import Point, key_of, points_of
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.case.loader import chosen_readings
from anchorcheck.case.model import Case, Given, Imposed, Lapse, Record
from anchorcheck.infer.acceptances import Unmet, address_of
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.infer.decisions import decisions_of, with_decisions
from anchorcheck.infer.findings import Finding
from anchorcheck.read.tree import Fields


@dataclass(eq=False)
class Undecided:
    """A revision under some readings, with nothing accepted or confirmed."""

    assessment: Assessment
    points: list[Point]

    @cached_property
    def unmet(self) -> Unmet:
        return Unmet(self.assessment.pack, self.assessment.namer, self.assessment.findings)

    @cached_property
    def positions(self) -> set[str]:
        """The keys of a subject that only count rows."""
        kinds = self.assessment.pack.kinds.values()
        return {kind.name for kind in kinds if kind.declared.inside and kind.name in kind.identity}

    def named_by(self, written: Record) -> list[Point]:
        named = set(self.unmet.named(written))
        return [point for point in self.points if point.finding in named]


class Revision:
    """A case as it was received. `readings` are those that the reviewer gave in the call."""

    def __init__(self, case: Case, readings: Mapping[str, str] | None = None, matcher: str | None = None) -> None:
        self.case, self.matcher, problems = case, matcher, list[Problem]()
        self.readings = chosen_readings(case.pack, Fields(case.root.origin), readings or {}, problems)
        if problems:
            raise InputError(problems)
        self.digest = digest(sorted(case.sources.hashes.values()))
        self._undecided: dict[frozenset[tuple[str, str]], Undecided] = {}

    def undecided(self, readings: Mapping[str, Given]) -> Undecided:
        chosen = frozenset((name, given.value) for name, given in readings.items())
        if chosen not in self._undecided:
            excused = [problem for one in self.case.misstated for problem in one.problems]
            problems = [one for one in self.case.problems if one not in excused]
            bare = with_decisions(self.case, {})
            bare = replace(bare, readings=dict(readings), problems=problems, imposed=Imposed())
            assessment = assess(bare, self.matcher)
            self._undecided[chosen] = Undecided(assessment, points_of(assessment))
            if chosen:
                _take_marks(self._undecided[chosen], self.undecided({}))
        return self._undecided[chosen]


def _take_marks(read_otherwise: Undecided, plain: Undecided) -> None:
    """A reading changes what a rule looks at, but not the data, so granting one must make no decision lapse."""
    marks = {(address_of(plain.assessment.namer, one.finding), one.key): one.mark for one in plain.points}
    for point in read_otherwise.points:
        point.mark = marks.get((address_of(read_otherwise.assessment.namer, point.finding), point.key), point.mark)


@dataclass
class Judgement:
    revision: Revision
    undecided: Undecided
    assessment: Assessment  # with the decisions that stand
    closed: dict[Point, Decision]
    lapsed: dict[Point, Decision]


def judge(
    revision: Revision, decisions: Decisions, earlier: Sequence[Revision] = (), is_past: bool = False
) -> Judgement:
    """`earlier` revisions, oldest first, tell what a decision with no fingerprint was about.

    A decision that the rules do not allow is refused, unless this revision `is_past` and so perhaps not the one meant.
    """
    readings = decisions.readings | revision.readings
    now = revision.undecided(readings)
    closed: dict[Point, Decision] = {}
    lapsed: dict[Point, Decision] = {}
    problems, unchecked, compared = [], [], []
    for decision in decisions.entries:
        marks = decision.marks or _marks_in(earlier, decision, readings)
        reached = _reached(now, decision, marks)
        if decision.written and marks is None:
            marks = frozenset(point.mark for point in reached)
            if reached and not any(point.answer == decision.answer for point in reached):
                problems.append(Problem(decision.origin, now.unmet.why_not(decision.written)))
            unchecked += [decision] * bool(reached)
        elif decision.marks is None and reached:
            compared.append(decision)
        for point in reached:
            if point.answer == decision.answer and point.mark in (marks or ()):
                closed.setdefault(point, decision)
            elif point.answer == decision.answer or key_of(point.mark) in map(key_of, marks or ()):
                lapsed.setdefault(point, decision)
    if problems and not is_past:
        raise InputError(problems)
    lapsed = {point: decision for point, decision in lapsed.items() if point not in closed}
    own = sum(map(len, decisions_of(revision.case).values())) + len(revision.case.readings)
    imposed = Imposed(decisions.file, decisions.sha256, own, len(unchecked), len(compared), _lapses(now, lapsed))
    return Judgement(revision, now, _decided(now, closed, imposed), closed, lapsed)


def _marks_in(earlier: Sequence[Revision], decision: Decision, readings: dict[str, Given]) -> frozenset[str] | None:
    """From the oldest revision that it fits, so that a decision which has lapsed does not come back a round later."""
    for revision in earlier if decision.written else ():
        assert decision.written is not None
        named = revision.undecided(readings).named_by(decision.written)
        if marks := frozenset(point.mark for point in named if point.answer == decision.answer):
            return marks
    return None


def _reached(now: Undecided, decision: Decision, marks: frozenset[str] | None) -> list[Point]:
    """The points that it names, or that stand where its own stood."""
    marks = marks or frozenset()
    if decision.written is None:
        moved = set(map(key_of, marks - {point.mark for point in now.points}))
        return [point for point in now.points if point.mark in marks or key_of(point.mark) in moved]
    named = now.named_by(decision.written)
    if marks and not any(point.mark in marks for point in named):  # a specimen may have moved to another row
        facts = {name: given for name, given in decision.written.facts.items() if name not in now.positions}
        return [one for one in now.named_by(replace(decision.written, facts=facts)) if one.mark in marks] or named
    return named


def _by_finding(points: Sequence[Point]) -> dict[Finding, list[Point]]:
    found: dict[Finding, list[Point]] = defaultdict(list)
    for point in points:
        found[point.finding].append(point)
    return found


def _lapses(now: Undecided, lapsed: dict[Point, Decision]) -> tuple[Lapse, ...]:
    points: dict[Decision, list[Point]] = defaultdict(list)
    for point, decision in lapsed.items():
        points[decision].append(point)
    namer = now.assessment.namer
    return tuple(
        Lapse(one.by, one.reason, one.origin, frozenset(address_of(namer, point.finding) for point in reached))
        for one, reached in points.items()
    )


def _decided(now: Undecided, closed: dict[Point, Decision], imposed: Imposed) -> Assessment:
    """A finding that waits for several facts is closed only when the lack of each is accepted."""
    bare, namer = now.assessment.case, now.assessment.namer
    findings: dict[Decision, list[Finding]] = defaultdict(list)
    for finding, points in _by_finding(now.points).items():
        if all(point in closed for point in points):
            findings[closed[points[0]]].append(finding)
    kinds, lists, covers = kinds_by_answer(bare.pack), defaultdict(list), defaultdict(list)
    for decision, found in findings.items():
        kind, origin = kinds[decision.answer], decision.origin
        signed = {"by": Given(decision.by, origin), "reason": Given(decision.reason, origin)}
        lists[kind.declared.key or ""].append(Record(kind.name, origin, signed))
        covers[kind.name].append(frozenset(address_of(namer, one) for one in found))
    case = replace(with_decisions(bare, lists), imposed=imposed._replace(covers=dict(covers)))
    if findings:
        return assess(case, now.assessment.matcher)
    same = copy(now.assessment)
    same.case = case
    return same
