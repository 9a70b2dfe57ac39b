"""What lies behind a node: the terms that governed, the members that drove a statistic, and the chain to them."""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from anchorcheck.advise.why.steps import Step
from anchorcheck.advise.why.watching import suppose
from anchorcheck.advise.why.working import Working, source_of, work_out
from anchorcheck.base.numbers import compare
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject

_SCREEN_LINES = 15  # of the chain, so that with the lead and the fixes it fits one screen
_MOST_FACTS = 3
_FARTHEST_CONTEST = 4  # in nodes from the top
_STATISTICS = ("stdev", "mean")


@dataclass
class Contest:
    """A min or max on the governing branch."""

    node: Node
    choice: Step
    winner: Step
    runner_up: Step
    otherwise: Any  # the node's value had the runner-up won

    @property
    def is_bound(self) -> bool:
        """Whether a fixed number won."""
        return _is_fixed(self.winner)


@dataclass
class Spread:
    """A mean or a standard deviation on the governing branch."""

    node: Node
    function: str
    members: list[Step]
    driver: Step  # of a standard deviation, the member farthest from the mean; of a mean, the least
    deviation: float | None  # the driver's, as a share of the mean
    measurement: Node | None  # the typed value behind the driver


class Link(NamedTuple):
    depth: int
    working: Working
    entered: list[Node]  # the facts and readings that it rests on directly
    copies: dict[Node, Node]  # for this node and those entered: the copy of it that the formula above it reads


class Causes:
    """The governing branch under one node. Under a statistic it follows one member only."""

    def __init__(self, assessment: Assessment, top: Node) -> None:
        self.assessment = assessment
        self.focus: set[Subject] = set()  # statistics of these subjects come before nearer ones
        self.top = top
        self.parents: dict[Node, Node | None] = {top: None}  # nearest first
        self.spreads: list[Spread] = []
        self._below: dict[Node, list[Node]] = {}
        self._copies: dict[Node, Node] = {}
        pending = [top]
        for node in pending:  # grows as it goes
            self._below[node] = self._followed(work_out(assessment, node))
            for source in self._below[node]:
                if source not in self.parents:
                    self.parents[source] = node
                    pending.append(source)
                    read = (one for one in node.inputs if source_of(assessment, one) is source)
                    if (copy := next(read, source)) is not source:
                        self._copies[source] = copy

    def _followed(self, working: Working) -> list[Node]:
        constant = working.formula is not None and working.formula.op == "const"
        if constant and working.node is not self.top and isinstance(working.node.value, float):
            return []  # a small change in what chose it would change nothing
        passed_over: set[Node] = set()
        for step in working.whole.walk_decisive() if working.whole else ():
            if spread := self._spread(working.node, step):
                self.spreads.append(spread)
                driving = set(self._read_by(spread.driver))
                passed_over |= {node for member in spread.members for node in self._read_by(member)} - driving
        return [node for node in working.governing if node not in passed_over]

    def _read_by(self, step: Step) -> list[Node]:
        return [source_of(self.assessment, part.node) for part in step.walk() if part.node]

    def _spread(self, node: Node, step: Step) -> Spread | None:
        members = step.contenders() if step.function in _STATISTICS and isinstance(step.value, float) else []
        if node.slot is None or len(members) < 2 or not all(isinstance(member.item, Subject) for member in members):
            return None
        mean = statistics.fmean(member.value for member in members)
        if step.function == "stdev":
            driver = max(members, key=lambda member: abs(member.value - mean))
        else:
            driver = min(members, key=lambda member: member.value)
        deviation = driver.value / mean - 1 if mean else None
        return Spread(node, step.function, members, driver, deviation, self._measurement(driver))

    def _measurement(self, member: Step) -> Node | None:
        nodes = self._read_by(member)
        for node in nodes:
            if node.subject is member.item:
                if node.role == "given":
                    return node
                nodes += work_out(self.assessment, node).governing
        return None

    def path_to(self, node: Node) -> list[Node]:
        """From the top down."""
        parent = self.parents[node]
        return [*self.path_to(parent), node] if parent else [node]

    def contests(self) -> Iterator[Contest]:
        """Nearest first, one for a node. Far down, or under a statistic, they say little about the result."""
        statistical = {spread.node for spread in self.spreads}
        for node in self.parents:
            whole, path = work_out(self.assessment, node).whole, self.path_to(node)
            if whole is not None and len(path) <= _FARTHEST_CONTEST and statistical.isdisjoint(path):
                found = (self._contest(node, whole, step) for step in whole.walk_decisive() if step.item is None)
                yield from islice((one for one in found if one and (len(path) <= 2 or not one.is_bound)), 1)

    def _contest(self, node: Node, whole: Step, choice: Step) -> Contest | None:
        winner = choice.winner()
        if winner is None:
            return None
        # A fixed bound that was not reached is no rival.
        rivals = [one for one in choice.contenders() if isinstance(one.value, float) and not _is_fixed(one)]
        rivals = [one for one in rivals if compare(one.value, choice.value)]
        if not rivals or not isinstance(winner.value, float):
            return None
        second = (min if choice.function == "min" else max)(rivals, key=lambda one: one.value)
        otherwise = suppose(self.assessment.world, whole.term, node.subject, {choice.term: second.value})
        return Contest(node, choice, winner, second, otherwise)

    def main_spreads(self) -> list[Spread]:
        """The nearest standard deviation, or else mean, with any that is reached the same way on another subject."""
        statistical = {spread.node for spread in self.spreads}
        outer = [one for one in self.spreads if statistical.isdisjoint(self.path_to(one.node)[:-1])]
        measured = [one for one in outer if one.measurement and _is_measured(one.measurement)]
        ordered = sorted(measured, key=lambda one: (one.node.subject not in self.focus, one.function != "stdev"))
        ways = [[node.slot for node in self.path_to(one.node)] for one in ordered]
        found = [spread for spread, way in zip(ordered, ways, strict=True) if way == ways[0]]
        # A check on one series is not explained by the scatter of another alone.
        here = self.top.subject
        return [] if found and found[0].node.subject.kind is here.kind and found[0].node.subject is not here else found

    def nearest_facts(self) -> list[Node]:
        """The typed or assumed facts that the top reads; failing those and a statistic, the nearest typed numbers."""
        direct = [node for node in self._below[self.top] if node.role in ("given", "default")]
        if direct or self.main_spreads():
            return direct
        return [
            node
            for node in self.parents
            if node.role == "given" and node is not self.top and isinstance(node.value, float)
        ][:_MOST_FACTS]

    def chain(self, depth: int | None, everything: bool) -> list[Link]:
        """`depth` levels; by default what fits a screen; with `everything`, every input and not only the governing."""
        if everything:
            return list(self._links(self.top, 0, set(), None, depth))
        shown = set(self.parents) if depth is not None else self._screenful()
        return list(self._links(self.top, 0, set(), shown, depth))

    def _screenful(self) -> set[Node]:
        """The way down to the measurement behind the result comes first, then whatever is nearest the top."""
        spreads = self.main_spreads()
        ends = (
            [spreads[0].node, spreads[0].measurement]
            if spreads
            else [node for node in self.parents if _is_measured(node)][:1]
        )
        first = [node for end in ends if end and end in self.parents for node in self.path_to(end)]
        shown, lines = set(), 0
        for node in dict.fromkeys((*first, *self.parents)):
            if lines >= _SCREEN_LINES and node not in first:
                break
            if not self._is_entered(node):
                shown.add(node)
                lines += 2 + any(map(self._is_entered, self._below[node]))
        return shown

    def _is_entered(self, node: Node) -> bool:
        return work_out(self.assessment, node).outcome == "entered"

    def _links(
        self, node: Node, level: int, seen: set[Node], shown: set[Node] | None, depth: int | None
    ) -> Iterator[Link]:
        if node in seen or self._is_entered(node) or (depth is not None and level >= depth):
            return
        if shown is not None and node not in shown:
            return
        seen.add(node)
        working = work_out(self.assessment, node)
        below = self._below[node] if shown is not None else self._every_input(working)
        entered = [one for one in below if self._is_entered(one) and one.role != "structure"]
        copies = {} if shown is None else {one: copy for one in (node, *entered) if (copy := self._copies.get(one))}
        yield Link(level, working, entered, copies)
        for source in below:
            # Each node stands under the parent that is nearest the top, so that a depth cuts no branch short.
            if shown is None or self.parents[source] is node:
                yield from self._links(source, level + 1, seen, shown, depth)

    def _every_input(self, working: Working) -> list[Node]:
        read = dict.fromkeys(working.node.inputs)
        values = [node for node in read if node.slot is None or not node.slot.type.single.kind]
        return values or working.governing


def _is_measured(node: Node) -> bool:
    fact = node.subject.kind.facts.get(node.slot.name) if node.slot and node.role == "given" else None
    return fact is not None and fact.declared.measured


def _is_fixed(step: Step) -> bool:
    return step.item is None and not any(part.node for part in step.walk_decisive())
