"""Points gathered by their cause, each cause with the findings that only follow from it."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cache

from anchorcheck.advise.review.cells import blamed_cells, cell_of
from anchorcheck.advise.review.decisions import Decision
from anchorcheck.advise.review.judging import Judgement
from anchorcheck.advise.review.points import Answer, Point
from anchorcheck.formula.gaps import Withheld
from anchorcheck.infer.acceptances import address_of
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.doubts import doubt_of
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.marks import is_measured
from anchorcheck.infer.trace import Node, Subject, upstream


@dataclass(eq=False)
class Cause:
    assessment: Assessment  # that its findings are of, in which nothing is decided
    points: list[Point]  # the gravest first
    decision: Decision | None
    number: int | None  # of the earlier remark that it continues
    lapsed: Decision | None = None
    follows: list[Finding] = field(default_factory=list)

    @property
    def lead(self) -> Finding:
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
        return self.lead.credibility is not None


def causes_of(judgement: Judgement, number_of: Callable[[Point], int | None]) -> list[Cause]:
    """A point that an earlier remark was about stays in that remark, whatever else it might now follow from."""
    points, closed = judgement.undecided.points, judgement.closed
    numbers = {point: number_of(point) for point in points}
    chains = _Chains(judgement)
    leaders = {one: chains.leader(one) for one in points if one not in closed and numbers[one] is None}
    causes: dict[Hashable, Cause] = {}
    cause_of: dict[Point, Cause] = {}
    for group in _tied([point for point in points if leaders.get(point) is None], chains):
        known = {closed.get(point): numbers[point] for point in reversed(group) if numbers[point]}
        for point in group:
            decision = closed.get(point)
            number = numbers[point] or known.get(decision)
            blank = Cause(judgement.undecided.assessment, [], decision, number)
            cause = cause_of[point] = causes.setdefault((number or group[0], decision), blank)
            cause.points.append(point)
            cause.lapsed = cause.lapsed or judgement.lapsed.get(point)
    for point, leader in leaders.items():
        while leader is not None and leader not in cause_of:
            leader = leaders[leader]
        if leader is not None:
            cause_of[leader].follows.append(point.finding)
    for cause in causes.values():
        cause.points.sort(key=lambda point: (point.finding.credibility != "impossible", _only_waits_on(point)))
        own = set(cause.findings)
        cause.follows = [one for one in dict.fromkeys(cause.follows) if one not in own]
    return sorted(causes.values(), key=_rank)


def _only_waits_on(point: Point) -> bool:
    """A value that is unknown says less of the cause than a check does."""
    node = point.finding.node
    return node is not None and (node.rule is None or node.rule.sort != "check")


def _rank(cause: Cause) -> tuple[bool, ...]:
    lead = cause.lead
    return not cause.is_doubt, lead.credibility != "impossible", lead.status != "fail", bool(cause.awaited)


def _tied(points: list[Point], chains: "_Chains") -> list[list[Point]]:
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
    groups: dict[Hashable, list[Point]] = {}
    for point in points:
        groups.setdefault(root(point), []).append(point)
    return list(groups.values())


class _Chains:
    """What leads to what, among the points of one judgement. Only an open point leads to anything."""

    def __init__(self, judgement: Judgement) -> None:
        bare, final = judgement.undecided.assessment, judgement.assessment
        self.cell = cache(cell_of)
        self._world = bare.world
        self._claims = {claim.finding for claim in bare.claims}
        self._stated = [one for one in judgement.undecided.points if not one.awaited and one not in judgement.closed]
        self._doubts = [one for one in self._stated if one.finding.credibility]
        self._lacking = {
            one.finding.subject: one
            for one in reversed(self._stated)
            if one.finding.status == "missing" and not one.finding.credibility
        }
        by_address = {address_of(bare.namer, one.finding): one for one in self._stated}
        self._rests_on = {
            by_address.get(address_of(final.namer, one)): by_address.get(address_of(final.namer, one.rests_on))
            for one in final.findings
            if one.rests_on
        }

    def ties(self, point: Point) -> Iterator[Hashable]:
        finding, subject = point.finding, point.finding.subject
        if point.awaited:
            yield point.key
            return
        sort = finding.credibility is not None or (finding.part, point.answer)
        if subject.kind.declared.inside:
            yield point.key, subject.parent
        if subject.kind.declared.groups and finding.status == "fail":
            yield sort, subject
        if (cell := self.cell(finding)) and (finding.credibility or not is_measured(cell)):
            yield sort, cell

    def leader(self, point: Point) -> Point | None:
        finding = point.finding
        if point.awaited:
            return None if point.fact else self._lacking.get(point.awaited[0])
        if finding.credibility:
            return self._sharper_doubt(point)
        if doubt := self._rests_on.get(point):
            return doubt
        if finding.node is None or not (finding in self._claims or isinstance(finding.gap, Withheld)):
            return None
        return self._behind_value(finding, finding.node)

    def _sharper_doubt(self, point: Point) -> Point | None:
        """One that blames a few of the cells that this one blames."""
        cells = set(blamed_cells(point.finding))
        gravity = point.finding.credibility == "impossible"
        for other in self._doubts if len(cells) > 1 and not gravity else ():
            fewer = set(blamed_cells(other.finding))
            if fewer and fewer < cells and self.cell(other.finding) is not self.cell(point.finding):
                return other
        return None

    def _behind_value(self, finding: Finding, node: Node) -> Point | None:
        """Of a claim that is not earned, or a value that cannot be given."""
        behind = upstream([node])
        refusal = next((one.value for one in (node, *node.inputs) if isinstance(one.value, Withheld)), None)
        checks = [one for one in self._stated if not _only_waits_on(one) and one.finding is not finding]
        checks = [one for one in checks if not isinstance(one.finding.gap, Withheld) and not one.finding.credibility]
        if refusal is not None:
            refused = {one for one in behind if one.value is refusal}
            reasons = upstream(one for one in refused if refused.isdisjoint(one.inputs))
            subjects = {one.subject for one in reasons}
            read = [one for one in checks if one.finding.node in reasons]
            near = [one for one in checks if one.finding.clause == refusal.clause and one.finding.subject in subjects]
            return next(iter(read + near), None)
        for other in checks:
            if other.answer and self.cell(other.finding) in behind:  # a broken condition that enters the value
                return other
            if other.finding.status == "missing" and other.finding.doubted:  # a series that is not complete
                doubt = doubt_of(self._world, other.finding)
                if any(map(doubt.covers, behind)):
                    return other
        return None
