"""Points gathered by their cause, each cause with the findings that only follow from it."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

from anchorcheck.advise.review.chains import Chains, is_check
from anchorcheck.advise.review.decisions import Decision
from anchorcheck.advise.review.judging import Judgement
from anchorcheck.advise.review.points import Answer, Point
from anchorcheck.base.groups import grouped
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject


@dataclass(eq=False)
class Cause:
    assessment: Assessment  # that its findings are of, in which nothing is decided
    points: list[Point]  # the gravest first
    decision: Decision | None
    number: int | None  # of the earlier remark that it continues
    lapsed: Decision | None = None
    cell: Node | None = None  # the entered fact that it comes down to
    follows: list[Finding] = field(default_factory=list)

    @property
    def first_finding(self) -> Finding:
        return self.points[0].finding

    @property
    def findings(self) -> list[Finding]:
        return list(dict.fromkeys(point.finding for point in self.points))

    @property
    def answer(self) -> Answer | None:
        """The decision that would close all of it."""
        answers = {point.answer for point in self.points}
        return answers.pop() if len(answers) == 1 else None

    @property
    def awaited(self) -> list[Subject]:
        return list(dict.fromkeys(subject for point in self.points for subject in point.awaited))

    @property
    def is_doubt(self) -> bool:
        return self.first_finding.credibility is not None


def causes_of(judgement: Judgement, number_of: Callable[[Point], int | None]) -> list[Cause]:
    """A point that an earlier remark was about stays in that remark, whatever else it might now follow from."""
    points, closed = judgement.undecided.points, judgement.closed
    numbers = {point: number_of(point) for point in points}
    chains = Chains(judgement)
    leaders: dict[Point, Point] = {}
    for point in points:
        leader = chains.leader(point) if point not in closed and numbers[point] is None else None
        if leader and _first_of(leader, leaders) is not point:
            leaders[point] = leader
    causes: dict[Hashable, Cause] = {}
    cause_of: dict[Point, Cause] = {}
    for group in _tied([point for point in points if point not in leaders], chains):
        known = {closed.get(point): numbers[point] for point in reversed(group) if numbers[point]}
        for point in group:
            decision = closed.get(point)
            number = numbers[point] or known.get(decision)
            blank = Cause(judgement.undecided.assessment, [], decision, number)
            cause = cause_of[point] = causes.setdefault((number or group[0], decision), blank)
            cause.points.append(point)
            cause.lapsed = cause.lapsed or judgement.lapsed.get(point)
    for point in leaders:
        cause_of[_first_of(point, leaders)].follows.append(point.finding)
    for cause in causes.values():
        cause.points.sort(key=_remoteness)
        cause.cell = None if cause.awaited else chains.cell(cause.first_finding)
        own = set(cause.findings)
        cause.follows = [one for one in dict.fromkeys(cause.follows) if one not in own]
    return sorted(causes.values(), key=_rank)


def _first_of(point: Point, leaders: dict[Point, Point]) -> Point:
    while point in leaders:
        point = leaders[point]
    return point


def _remoteness(point: Point) -> tuple[bool, ...]:
    """The gravest leads; of those that wait, a check on the very subject that lacks something."""
    finding = point.finding
    return finding.credibility != "impossible", not is_check(finding), finding.subject not in point.awaited


def _rank(cause: Cause) -> tuple[bool, ...]:
    lead = cause.first_finding
    return not cause.is_doubt, lead.credibility != "impossible", lead.status != "fail", bool(cause.awaited)


def _tied(points: list[Point], chains: Chains) -> list[list[Point]]:
    """Those that share a tie, directly or through others."""
    parents: dict[Hashable, Hashable] = {}

    def root(one: Hashable) -> Hashable:
        while (parent := parents.setdefault(one, one)) != one:
            parents[one] = parents[parent]
            one = parent
        return one

    for point in points:
        for tie in chains.ties(point):
            parents[root(point)] = root(tie)
    groups = grouped(points, root)
    return list(groups.values())
