"""A world that knows what rests on what, and so can follow a change of its facts."""

from collections import defaultdict
from collections.abc import Callable, Container, Hashable, Sequence
from functools import cache, lru_cache, partial
from operator import attrgetter
from typing import Any, TypeVar, cast

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Case, Record
from anchorcheck.formula.terms import Term
from anchorcheck.infer.assessment import Assessment, conclude
from anchorcheck.infer.firing import prevailing
from anchorcheck.infer.incremental.rounds import Round
from anchorcheck.infer.incremental.sleepers import Sleepers
from anchorcheck.infer.incremental.steps import STALE, Cell, Gathering, LiveNodes, Memo, Step
from anchorcheck.infer.incremental.twins import Twins
from anchorcheck.infer.matching.agenda import agenda_for
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.partial import Rerun, afresh
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.validation import refuse_bad_input
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Kind, Pack, Rule

T = TypeVar("T")
_VALUE = attrgetter("value")
Supposed = dict[tuple[Hashable, str], Any]  # by a subject's key among twins, and a name


class LiveWorld(World):
    def __init__(
        self,
        case: Case,
        matcher: str,
        renewed: dict[Record, Record] | None = None,
        supposed: Supposed | None = None,
        only: frozenset[Rule] | None = None,
        run: World | None = None,
    ) -> None:
        """Fires every rule once, or `only` these; or takes their decisions from a finished `run` of the case."""
        self.only = only
        self.current = Step()  # the one at work
        self.started = self.validating = False
        self.unsettled: set[Cell] = set()
        self.sleepers: Sleepers | None = None
        super().__init__(case, self._log)
        self.entered = [entry for entry in self.current.log if isinstance(entry, Node)]
        self.matcher, self.agenda = matcher, agenda_for(case.pack, matcher)
        self.twins, self.supposed = Twins(self, renewed), supposed or {}
        self.memos: dict[Hashable, Memo] = defaultdict(Memo)
        self.gatherings = {kind: defaultdict[Hashable, Gathering](Gathering) for kind in self.subjects}
        self.queues: list[dict[Round, None]] = [{} for _ in self.agenda]
        self.rounds: list[dict[Subject, Round]] = []
        self.stage_of = {rule: at for at, stage in enumerate(case.pack.stages) for rule in stage.rules}
        self.sole_givers = _sole_givers(case.pack)
        self._validation, self._conclusion, self._views = Step(), Step(), Step()
        sleepers = Sleepers(self, run, only) if run and only else None
        begin = sleepers.take_over if sleepers else Round.match
        for at, stage in enumerate(self.agenda):
            is_idle = only is not None and only.isdisjoint(case.pack.stages[at].rules)
            self.rounds.append({one: Round(self, at, one) for one in (() if is_idle else self.subjects[stage.kind])})
            for first in self.rounds[at].values():
                begin(first)
        self.started, self.sleepers = True, sleepers
        self.agenda.keep_answers()  # with `only`, subjects take paths that no whole run does
        self.settle()

    def settle_only(self, stages: Sequence[int], rules: Container[Rule]) -> None:
        """The rest stays due. These rules must include all that they rest on. May raise ReshapedError."""
        has_fired = True
        while has_fired:
            has_fired = False
            for at in filter(self.queues.__getitem__, stages):
                for one in list(self.queues[at]):
                    has_fired |= self.rounds[at].get(one.subject) is one and one.run(rules)
        self.current = self._views

    def settle(self) -> None:
        """Fires again all that is due. May raise ReshapedError."""
        while any(self.queues):
            for at, queue in enumerate(self.queues):
                if queue:
                    self._run_stage(at)
        self.current = self._views
        while self.unsettled:
            # Views look for results with `get`, and rules that overlap must be refused though nothing reads them.
            cell = self.unsettled.pop()
            if cell.name not in cell.nodes and self._derived(cell.nodes.subject, cell.name):
                try:
                    cell.nodes.settle(cell)
                except Exception:
                    self.unsettled.add(cell)
                    raise

    def _run_stage(self, at: int) -> None:
        queue = self.queues[at]
        for one in list(queue):
            if self.rounds[at].get(one.subject) is one:  # else its subject is gone
                one.run()
                if self.only is not None and one.is_behind:  # a sleeper woke after its turn
                    continue
            del queue[one]

    def validate(self) -> None:
        self.validating = True
        try:
            self.within(self._validation, refuse_bad_input, self, _LiveNamer(self))
        finally:
            self.validating = False

    def assessment(self, rerun: Rerun = afresh) -> Assessment:
        """Of a world that is validated and settled."""
        self._views.log = {}
        return self.within(self._conclusion, conclude, self, _LiveNamer(self), self.matcher, True, rerun)

    def within(self, step: Step, work: Callable[..., T], *arguments: Any) -> T:
        outer, self.current, step.log = self.current, step, {}
        try:
            return work(*arguments)
        finally:
            self.current = outer

    def rounds_of(self, subject: Subject) -> list[Round]:
        return [rounds[subject] for rounds in self.rounds if subject in rounds]

    @staticmethod
    def nodes_of(subject: Subject) -> LiveNodes:
        return cast(LiveNodes, subject.nodes)

    def decision_changed(self, rule: Rule, subject: Subject) -> None:
        if rule.slot is not None:
            nodes = self.nodes_of(subject)
            name, node = rule.slot.name, subject.decisions.get(rule)
            if name in nodes.cells or name in nodes or self.sleepers:
                nodes.cell(name).disturb()
            elif node is not None and node.role == "derived":
                if rule in self.sole_givers and not self.supposed:  # nothing can stand in its way
                    nodes[name] = node
                else:
                    nodes.cell(name).disturb()
        if not self.started:
            return
        gathering = self.gatherings[rule.kind].get(rule)
        if gathering is not None:
            gathering.disturb()
            if subject in gathering.parts:
                gathering.parts[subject].disturb()

    def settled(self, subject: Subject, name: str) -> Node:
        """The node of a name, once every rule that could give it has been decided."""
        kind = subject.kind
        if self.supposed and (key := (self.twins.key(subject), name)) in self.supposed:
            return self.add(Node("default", subject, kind.slots[name], self.supposed[key]))
        value = kind.values.get(name)
        if value is None:
            return self.resolve(subject, name)
        if value.rules and value.rules[0] in self.sole_givers:
            only = subject.decisions.get(value.rules[0])
            return only if only is not None and only.role == "derived" else self.resolve(subject, name)
        node = self.fact(subject, name) if name in kind.facts else None
        for decision in self._derived(subject, name):
            node = decision if node is None else prevailing(self, node, decision)
        return node or self.resolve(subject, name)

    def _derived(self, subject: Subject, name: str) -> list[Node]:
        """In the order of firing."""
        value, decisions = subject.kind.values.get(name), subject.decisions
        rules = (
            [rule for rule in value.rules if rule in decisions and decisions[rule].role == "derived"] if value else []
        )
        if len(rules) > 1:
            rules.sort(key=lambda rule: (at := self.stage_of[rule], self.rounds[at][subject].firings[rule].position))
        return [decisions[rule] for rule in rules]

    # The rest is what any world does, with each reading noted.

    @property
    def nodes(self) -> list[Node]:
        return self._replay(self._conclusion, self._views)

    def nodes_so_far(self) -> Callable[[], Sequence[Node]]:
        return cache(partial(self._replay, self._conclusion))

    def _replay(self, *last: Step) -> list[Node]:
        nodes = list(self.entered)
        seen: set[Step] = set()
        stages = zip(self.agenda, self.rounds, strict=True)
        rounds = (rounds[one] for stage, rounds in stages for one in self.subjects[stage.kind] if one in rounds)
        for step in (self._validation, *rounds, *last):
            step.replay(nodes, seen)
        return nodes

    def create(self, kind: Kind, around: dict[str, Subject], origin: Origin) -> Subject:
        subject = Subject(kind, around, origin)
        subject.nodes = LiveNodes(self, subject)
        return subject

    def _log(self, node: Node) -> None:
        self.current.log[node] = None

    def _recall(self, memo: Memo, work: Callable[..., T], *arguments: Any) -> T:
        self.current.log[memo] = None
        memo.readers.add(self.current)
        if memo.value is STALE:
            memo.value = self.within(memo, work, *arguments)
        found: T = memo.value
        return found

    def remembered(self, key: str, subject: Subject, work_out: Callable[[Subject], T]) -> T:
        return self._recall(self.memos[key, subject], work_out, subject)

    def fact(self, subject: Subject, name: str) -> Node:
        return self._recall(self.memos["fact", subject, name], self.resolve, subject, name)

    def as_typed(self, subject: Subject, name: str) -> Node | None:
        """A validation must not see what a rule put in a fact's place. None where no rule could have."""
        if subject.kind.slots[name] in self.pack.stand_ins_behind:
            self.nodes_of(subject).cell(name).readers.add(memo := self.memos["typed", subject, name])
            return self._recall(memo, self.resolve, subject, name)
        return self.fact(subject, name) if name in subject.kind.values else None

    def reading(self, name: str) -> Node:
        return self._recall(self.memos["reading", name], self._reading_node, name)

    def find(self, kind: str, keys: tuple[Term, ...], values: Sequence[Any]) -> Any:
        return self._recall(self.memos[kind, *[key.data for key in keys]], self._index, kind, keys).find(values)

    def gathered(self, key: Hashable, kind: str, work_out: Callable[[Subject], T | None]) -> list[T]:
        gathering, subjects = self.gatherings[kind][key], self.subjects[kind]
        self.current.log[gathering] = None
        gathering.readers.add(self.current)
        if self.sleepers and isinstance(key, Rule):
            subjects = self.sleepers.to_validate(key)
        if gathering.value is STALE or len(subjects) != len(gathering.parts):
            self._gather(gathering, subjects, work_out)
        found: list[T] = gathering.value
        return found

    def of_decisions(self, rule: Rule, work_out: Callable[[Rule, Subject], T | None]) -> list[T]:
        gathering = self.gatherings[rule.kind][rule]
        self.current.log[gathering] = None
        if gathering.value is STALE:
            applied = self.applied_to(rule) if self.only is None or rule in self.only else []
            self._gather(gathering, applied, partial(work_out, rule))
        found: list[T] = gathering.value
        return found

    def _gather(self, gathering: Gathering, subjects: list[Subject], work_out: Callable[[Subject], object]) -> None:
        if subjects != list(gathering.parts):
            gathering.parts = {subject: gathering.parts.get(subject) or Memo() for subject in subjects}
            gathering.log = dict.fromkeys(gathering.parts.values())
        outer = self.current
        try:
            for subject, part in gathering.parts.items():
                if part.value is STALE:
                    part.readers.add(gathering)
                    self.current, part.log = part, {}
                    part.value = work_out(subject)
        finally:
            self.current = outer
        gathering.value = [*filter(None, map(_VALUE, gathering.parts.values()))]


@lru_cache(maxsize=16)
def _sole_givers(pack: Pack) -> set[Rule]:
    """Rules whose value no other rule gives, and no case can state. Most are such."""
    values = (value for kind in pack.kinds.values() for name, value in kind.values.items() if name not in kind.facts)
    return {value.rules[0] for value in values if len(value.rules) == 1}


class _LiveNamer(Namer):
    """A name that a namer simply kept would hide the nodes that it is made of."""

    def identity(self, subject: Subject) -> dict[str, Any]:
        return self.world.remembered("identity", subject, lambda one: Namer(self.world).identity(one))

    def name(self, subject: Subject, lang: Lang) -> str:
        return self.world.remembered(f"name.{lang}", subject, lambda one: Namer(self.world).name(one, lang))
