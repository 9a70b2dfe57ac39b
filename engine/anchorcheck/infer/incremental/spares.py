"""The lean mode with lists that grow: what would some more members have changed?

    cone = SpareCone(assessment, varied, [Spares(records, ["N_max"])])
    cone.run(values)                           # without any spare
    cone.lengthen(0, [[21_000.0], [19_500.0]])  # the same run, with the first two of those records

Only what rests on that list fires again. Formulas must reach its members through it, and not with `find`.
"""

from collections.abc import Callable, Container, Sequence
from typing import Any, NamedTuple

from anchorcheck.case.model import Record
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.cone import Cone, Outcome, Planned
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Rule


class Spares(NamedTuple):
    """The last records of one list in the case. Each has these facts entered, with any value."""

    records: list[Record]
    facts: list[str]


def _among(planned: list[Planned], firings: set[tuple[Rule, Subject]]) -> list[Planned]:
    reached = {subject for _, subject in firings}
    return [
        step
        for step in planned
        if step.subject in reached and any((rule, step.subject) in firings for rule in step.rules)
    ]


class _Growing:
    def __init__(self, spares: Spares, members: list[Subject]) -> None:
        declared = members[0].kind.declared
        self.spares, self.members = spares, members
        self.holder, self.key = members[0].around[declared.inside or ""], declared.key or ""
        self.node = self.holder.nodes[self.key]
        self.kept = self.node.value[: -len(members)]
        self.inputs = [[member.nodes[name] for name in spares.facts] for member in members]
        self.firings: set[tuple[Rule, Subject]] = set()
        self.planned: list[Planned] = []
        self.renewed: list[Node] = []  # whose values its steps overwrite
        self.refilled: list[dict[Any, Node]] = []  # in which its steps put new nodes

    def plan(self, planned: list[Planned]) -> None:
        self.planned = _among(planned, self.firings)
        self.renewed = [step.node for step in self.planned if step.node]
        subjects = dict.fromkeys(step.subject for step in self.planned if not step.node)
        self.refilled = [names for subject in subjects for names in (subject.nodes, subject.decisions)]


class SpareCone(Cone):
    def __init__(
        self,
        assessment: Assessment,
        varied: Sequence[tuple[Record, str]],
        spares: Sequence[Spares],
        checks: Container[Rule] | None = None,
    ) -> None:
        self._spares = spares
        super().__init__(assessment, varied, checks=checks)
        self._every = self._idle = frozenset(member for one in self._lists for member in one.members)
        self._longer = set(self._lists)  # than a run takes them to be
        self._reshaped = False  # the last run broke off, so nothing may be built on it
        self._steps_after: dict[frozenset[_Growing], list[Callable[[], None]]] = {}
        self._of_spares = [pair for pair in self._watched if pair[1] in self._every]
        self._watched = self._always_watched = [pair for pair in self._watched if pair[1] not in self._every]
        for one in self._lists:
            one.plan(self._planned)

    def run(self, values: Sequence[Any]) -> Outcome:
        longer, self._longer, self._reshaped = frozenset(self._longer), set(), False
        for one in longer:
            one.node.value = one.kept
        if longer not in self._steps_after:
            due = _among(self._planned, self._after_varied.union(*(one.firings for one in longer)))
            self._steps_after[longer] = [one.run for one in due if one.subject not in self._every]
        self._steps = self._steps_after[longer]
        self._idle, self._watched = self._every, self._always_watched
        return super().run(values)

    def lengthen(self, at: int, values: Sequence[Sequence[Any]]) -> Outcome:
        """The last run with as many of these spares as there are rows of values. They stay until the next run."""
        growing = self._lists[at]
        for nodes, row in zip(growing.inputs, values, strict=False):
            for node, value in zip(nodes, row, strict=True):
                node.value = value
        joined = growing.members[: len(values)]
        growing.node.value = growing.kept + joined
        self._longer.add(growing)
        idle = self._idle = self._idle.difference(joined)
        self._watched = self._always_watched + [pair for pair in self._of_spares if pair[1] not in idle]
        if self._reshaped:
            return self._whole_run()
        return self._outcome_after([step.run for step in growing.planned if step.subject not in idle])

    def alternatives(self, at: int, values: Sequence[Sequence[Any]], counts: Sequence[int]) -> list[Outcome]:
        """The same for each of these rising counts of the rows. Afterwards all stands as it stood."""
        growing = self._lists[at]
        before = growing.node.value, self._idle, self._watched, set(self._longer)
        values_kept = [node.value for node in growing.renewed]
        names_kept = [dict(names) for names in growing.refilled]
        outcomes = [self.lengthen(at, values[:count]) for count in counts]
        growing.node.value, self._idle, self._watched, longer = before
        self._longer = self._longer if self._reshaped else longer
        for node, value in zip(growing.renewed, values_kept, strict=True):
            node.value = value
        for names, old in zip(growing.refilled, names_kept, strict=True):
            names.clear()
            names.update(old)
        return outcomes

    def reach(self, at: int) -> set[tuple[Rule, Subject]]:
        """The firings that these spares can alter, on the subjects of the assessment."""
        return {(rule, self._original[subject]) for rule, subject in self._lists[at].firings}

    def _all_firings(self, facts: list[tuple[Subject, str]]) -> set[tuple[Rule, Subject]]:
        entered = {subject.record: subject for subject in self._original}
        self._lists = [_Growing(one, [entered[record] for record in one.records]) for one in self._spares]
        for one in self._lists:
            names = [(member, name) for member in one.members for name in one.spares.facts]
            one.firings = self._firings_after([(one.holder, one.key), *names])
        self._after_varied = self._firings_after(facts)
        return self._after_varied.union(*(one.firings for one in self._lists))

    def _whole_run(self) -> Outcome:
        self._reshaped, self._longer = True, set(self._lists)
        return super()._whole_run()

    def _as_change(self) -> Change:
        change = super()._as_change()
        for one in self._lists:
            for record, nodes in zip(one.spares.records, one.inputs, strict=True):
                change.facts[record] = {name: node.value for name, node in zip(one.spares.facts, nodes, strict=True)}
        change.removed = {member.record for member in self._idle if member.record}
        return change
