"""What leads to what among the points of one judgement, and which points have one cause."""

from collections import Counter
from collections.abc import Hashable, Iterator
from functools import cache
from typing import Any

from anchorcheck.advise.review.cells import blamed_cells, cells_of, figures_named
from anchorcheck.advise.review.content import comparable
from anchorcheck.advise.review.judging import Judgement
from anchorcheck.advise.review.points import Point
from anchorcheck.formula.gaps import Unknown, Withheld
from anchorcheck.infer.acceptances import address_of, is_waivable
from anchorcheck.infer.doubts import doubt_of
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.marks import is_measured
from anchorcheck.infer.trace import Node, Subject, upstream

_FEWEST_TO_SHARE = 3


def is_check(finding: Finding) -> bool:
    """Not a claim, nor a value that cannot be given."""
    return finding.node is None or (finding.node.rule is not None and finding.node.rule.sort == "check")


class Chains:
    """Only an open point leads to anything."""

    def __init__(self, judgement: Judgement) -> None:
        bare, final, points = judgement.undecided.assessment, judgement.assessment, judgement.undecided.points
        self._world = bare.world
        self._cells = cache(cells_of)
        self._blamed = cache(lambda finding: set(blamed_cells(finding)))
        self._behind = cache(lambda finding: upstream([finding.node] if finding.node else []))
        self._shared = self._shared_cells([one.finding for one in points if not one.awaited], bare.findings)
        habits = Counter(self._habit(one.finding) for one in points if not one.awaited)
        judged = Counter((one.rule, one.subject.parent) for one in bare.findings if one.subject.kind.around)
        self._habits = {one for one, count in habits.items() if count >= _FEWEST_TO_SHARE and 2 * count > judged[one]}
        stated = [one for one in points if not one.awaited and one not in judgement.closed]
        self._doubts = [one for one in stated if one.finding.credibility]
        unmet = (one for one in stated if is_check(one.finding) and not one.finding.credibility)
        self._checks = [one for one in unmet if one.finding.gap is None]
        self._lacking = {one.finding.subject: one for one in self._checks[::-1] if one.finding.status == "missing"}
        by_address = {address_of(bare.namer, one.finding): one for one in stated}
        self._rests_on = {
            by_address.get(address_of(final.namer, one)): by_address.get(address_of(final.namer, one.rests_on))
            for one in final.findings
            if one.rests_on
        }

    def cell(self, finding: Finding) -> Node | None:
        cells = self._cells(finding)
        return next((one for one in cells if one in self._shared), cells[0] if cells else None)

    def _shared_cells(self, unmet: list[Finding], everything: list[Finding]) -> set[Node]:
        """Where most tests of a size break a rule against one fact of that size, that fact is the likelier cause."""
        pairs = {(one.rule, self._cells(one)[0], cell) for one in unmet for cell in self._cells(one)[1:]}
        against = Counter((rule, cell) for rule, _, cell in pairs if not is_measured(cell))
        return {
            cell
            for (rule, cell), count in against.items()
            if count >= _FEWEST_TO_SHARE
            and 2 * count > sum(one.rule == rule and cell.subject in one.subject.around.values() for one in everything)
        }

    def _habit(self, finding: Finding) -> tuple[Any, Any]:
        """A doubt about most tests of a size is one question, and one wrong value typed in many is one deviation."""
        cell = self.cell(finding)
        if finding.credibility and finding.subject.kind.around:
            return finding.rule, finding.subject.parent
        return (
            (finding.rule, comparable(cell.value))
            if cell and is_waivable(self._world.pack, finding)
            else (finding, None)
        )

    def ties(self, point: Point) -> Iterator[Hashable]:
        """Points that share one are told in one remark."""
        finding, subject = point.finding, point.finding.subject
        if point.awaited:
            yield point.key
            yield from _unnamed(point)
            return
        sort = finding.credibility is not None or (finding.part, point.answer)
        if subject.kind.declared.inside or subject.kind.declared.over:
            yield finding.rule, subject.parent
        if (habit := self._habit(finding)) in self._habits:
            yield habit
        if subject.record is None and not finding.credibility:
            yield sort, subject, finding.status
        if (cell := self.cell(finding)) and (finding.credibility or not is_measured(cell)):
            yield sort, cell
        if not finding.credibility:
            yield from ((finding.rule, one) for one in figures_named(finding))

    def leader(self, point: Point) -> Point | None:
        """The one that it only follows from."""
        finding = point.finding
        if point.awaited:
            return None if point.fact else self._behind_results(point.awaited[0])
        if finding.credibility:
            return self._sharper_doubt(finding)
        if doubt := self._rests_on.get(point) or self._doubt_of_figure(finding):
            return doubt
        sides = (finding.node, *finding.node.inputs) if finding.node else ()
        refusal = next((one.value for one in sides if isinstance(one.value, Withheld)), None)
        if refusal is not None and (not is_check(finding) or finding.gap is refusal):
            return self._behind_refusal(finding, refusal) or self._behind_lack(finding)
        if finding.status == "missing":
            return self._behind_lack(finding, point.answer is not None)
        return None if is_check(finding) else self._behind_claim(finding)

    def _doubt_of_figure(self, finding: Finding) -> Point | None:
        """One that was raised by the very number that breaks this check, whichever side of it got the blame."""
        cell = self.cell(finding)
        if cell is None or not isinstance(cell.value, float):
            return None
        for other in self._doubts:
            node = other.finding.node
            broken = (one for one in node.comparisons if not one.held) if node else ()
            is_compared = any(cell.value in (one.left_value, one.right_value) for one in broken)
            if is_compared and cell in self._behind(other.finding):
                return other
        return None

    def _behind_results(self, awaited: Subject) -> Point | None:
        """They are awaited because tests were not run, or because those that were have failed."""
        lists = (
            awaited.nodes[name].value
            for name, slot in awaited.kind.slots.items()
            if slot.type.item and slot.type.item.kind
        )
        series = {one for found in lists if isinstance(found, list) for one in found if isinstance(one, Subject)}
        failed = (one for one in self._checks if one.answer is None and one.finding.subject in series)
        return self._lacking.get(awaited) or next(failed, None)

    def _sharper_doubt(self, finding: Finding) -> Point | None:
        """One that blames a few of the cells that this one blames, or a stated fact that this one took on trust."""
        own = self.cell(finding)
        doubted = doubt_of(self._world, finding).subjects if finding.node is None else set()
        for other in self._doubts:
            cell, graver = self.cell(other.finding), _gravity(other.finding) - _gravity(finding)
            if cell is None or cell is own or graver < 0:
                continue
            trusted = cell in self._behind(finding) and not is_measured(cell)
            if trusted and (graver or own not in self._behind(other.finding)):
                return other
            if own not in self._shared and (
                self._blamed(other.finding) < self._blamed(finding) or cell.subject in doubted
            ):
                return other
        return None

    def _behind_refusal(self, finding: Finding, refusal: Withheld) -> Point | None:
        """The broken requirement for which a value is withheld."""
        refused = {one for one in self._behind(finding) if one.value is refusal}
        reasons = upstream(one for one in refused if refused.isdisjoint(one.inputs))
        subjects = {one.subject for one in reasons}
        firm = [one for one in self._checks if one.answer is None]
        read = [one for one in firm if one.finding.node in reasons]
        near = [one for one in firm if one.finding.clause == refusal.clause and one.finding.subject in subjects]
        return next(iter(read + near + [one for one in firm if self.cell(one.finding) in reasons]), None)

    def _behind_lack(self, finding: Finding, answerable: bool = False) -> Point | None:
        """Of a check that is left undecided, or a value that comes to nothing."""
        behind = self._behind(finding)
        failed = (one for one in self._checks if one.finding.status == "fail" and one.finding.node in behind)
        doubts = (one for one in self._doubts if not behind.isdisjoint(self._blamed(one.finding)))
        series = {one.subject for one in behind if one.subject.kind.declared.groups}
        drawn_on = (one for one in self._checks if one.finding.status == "fail" and one.finding.subject in series)
        return next(failed, None) or next(doubts, None) or (None if answerable else next(drawn_on, None))

    def _behind_claim(self, finding: Finding) -> Point | None:
        behind = self._behind(finding)
        for other in self._checks:
            if other.answer and self.cell(other.finding) in behind:  # a broken condition that enters the value
                return other
            is_short = other.finding.status == "missing" and other.finding.doubted
            if is_short and any(map(doubt_of(self._world, other.finding).covers, behind)):
                return other
        return None


def _gravity(doubt: Finding) -> int:
    return int(doubt.credibility == "impossible")


def _unnamed(point: Point) -> Iterator[Hashable]:
    """A test that names no batch also lacks all that its batch would have told."""
    for subject in point.awaited:
        fact = subject.kind.facts.get(point.fact or "")
        for name in (fact.slot.name, *fact.holders) if fact else ():
            named = subject.kind.facts.get(name)
            if named and named.slot.type.kind and isinstance(subject.nodes[name].value, Unknown):
                yield subject, name
