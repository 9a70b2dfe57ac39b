"""The lean mode: the same facts take new values many times, and only a few results are wanted.

    cone = Cone(assessment, [(record, "N_max") for record in untested])
    outcome = cone.run([21_000.0, 19_500.0, ...])

Only the rules between those facts and the results fire, from the same compiled formulas. There is no trace and no
message, no validation, and nothing is marked provisional.
"""

from collections import deque
from collections.abc import Callable, Container, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from anchorcheck.case.model import Case, Record
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.claims import claim_holds
from anchorcheck.infer.compiler import Frame, Untraced
from anchorcheck.infer.findings import FindingMaker
from anchorcheck.infer.firing import SKIPPED, fire, fire_all, group_key, outcome
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Evaluator
from anchorcheck.infer.incremental.reach import facts_after, firings_after, slots_before
from anchorcheck.infer.incremental.rounds import ReshapedError
from anchorcheck.infer.incremental.steps import same
from anchorcheck.infer.incremental.twins import Twins
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Rule, Value
from anchorcheck.pack.stages import reads


class Unmet(NamedTuple):
    rule: Rule
    subject: Subject  # of the original assessment; after a whole run, the draw's own where it has no twin there
    status: str


class Outcome(NamedTuple):
    values: list[Any]  # for each of the cone's `results`: a value in engine units, or a gap
    claims: list[bool]  # for each of the assessment's `claims`: whether it is earned
    unmet: list[Unmet]  # checks that came out false, less those that a reviewer has decided in the original


class Planned(NamedTuple):
    """One piece of a run: the rules that may give a value otherwise, or one rule that gives none."""

    rules: list[Rule]
    subject: Subject
    run: Callable[[], None]
    node: Node | None = None  # that takes the value; without one, it makes new nodes


class _LeanWorld(World):
    _lasting = 0  # so many indexes were last seen to rest on nothing that changes

    def __init__(self, case: Case) -> None:
        super().__init__(case, deque[Node](maxlen=0).append)

    def forget(self, slots: set[Slot]) -> None:
        """Drops what was worked out from these, which are the same every time."""
        self._remembered.clear()
        if len(self._indexes) > self._lasting:
            stale = {index for signature, index in self._indexes.items() if not slots.isdisjoint(signature)}
            self._indexes = {key: index for key, index in self._indexes.items() if index not in stale}
            self._lasting = len(self._indexes)


class Cone:
    def __init__(
        self,
        assessment: Assessment,
        varied: Sequence[tuple[Record, str]],
        results: Iterable[tuple[Subject, Value]] | None = None,
        checks: Container[Rule] | None = None,
    ) -> None:
        """Each varied fact must be entered in the case, with any value.

        `results` are by default all passport values, and `checks` all that can fail or limit.
        """
        self.assessment, self._varied = assessment, varied
        self.results = list(_passport(assessment) if results is None else results)
        rules = (rule for rule in assessment.pack.rules.values() if rule.sort == "check")
        self._checks = {rule for rule in rules if (_can_bite(rule) if checks is None else rule in checks)}
        self._decided = {(one.rule, one.subject) for one in assessment.findings if one.decided_by}
        self.whole_runs = 0  # of the draws so far: those that made or removed subjects
        self._evaluator = Evaluator(assessment)
        world = self._world = _LeanWorld(assessment.case)
        fire_all(world, assessment.matcher)
        world.formulas = world.requirements = Untraced()
        self._finder = FindingMaker(world, Namer(world))
        self._twin = self._twins_in(world, assessment.world)
        self._original = {twin: original for original, twin in self._twin.items()}
        self._plan()

    def run(self, values: Sequence[Any]) -> Outcome:
        """With the varied facts at these values, in engine units. A run owes nothing to the one before it."""
        for node, value in zip(self._inputs, values, strict=True):
            node.value = value
        return self._outcome_after(self._steps)

    def _outcome_after(self, steps: Iterable[Callable[[], None]]) -> Outcome:
        world = self._world
        for nodes, name in self._dependent_facts:
            nodes.pop(name, None)
        world.forget(self._changing)
        try:
            for step in steps:
                step()
        except ReshapedError:
            return self._whole_run()
        failed = [(rule, subject) for rule, subject in self._watched if subject.decisions[rule].value is False]
        unmet = (Unmet(rule, self._original[one], self._finder.status(rule, one, False) or "") for rule, one in failed)
        return Outcome(
            [nodes[name].value for nodes, name in self._outputs],
            [claim_holds(value, claimed, nodes[name].value) for value, claimed, nodes, name in self._claims],
            [one for one in unmet if (one.rule.id, one.subject) not in self._decided],
        )

    @staticmethod
    def _twins_in(world: World, of: World) -> dict[Subject, Subject]:
        """Two worlds of one case have their subjects in the same order."""
        return {a: b for kind, listed in of.subjects.items() for a, b in zip(listed, world.subjects[kind], strict=True)}

    def _plan(self) -> None:
        world, twin, pack = self._world, self._twin, self.assessment.pack
        entered = {subject.record: subject for subject in self._original}
        facts = [(entered[record], name) for record, name in self._varied]
        self._inputs = [subject.nodes[name] for subject, name in facts]
        if lacking := {name for node, (_, name) in zip(self._inputs, facts, strict=True) if node.role != "given"}:
            raise ValueError(f"a varied fact must be entered and in use: {sorted(lacking)}")
        self._outputs = [(twin[subject].nodes, value.slot.name) for subject, value in self.results]
        self._claims = [
            (claim.value, claim.claimed.value, twin[claim.claimed.subject].nodes, claim.earned.slot.name)
            for claim in self.assessment.claims
            if claim.earned.slot
        ]
        self._in_live = self._twins_in(self._evaluator.entry.world, world)
        self._from_live = {theirs: ours for ours, theirs in self._in_live.items()}
        self._needed = self._needed_rules()
        firings = self._all_firings(facts)
        varied_slots = {subject.kind.slots[name] for subject, name in facts}
        fixed = set(facts)
        dependent = facts_after(pack, varied_slots)
        self._changing = varied_slots | dependent | {rule.slot for rule, _ in firings if rule.slot}
        self._dependent_facts = [
            (subject.nodes, slot.name)
            for slot in dependent
            for subject in world.subjects[slot.kind]
            if (subject, slot.name) not in fixed and slot.name not in subject.kind.values
        ]
        self._planned = list(self._in_order(firings))
        self._steps = [one.run for one in self._planned]
        self._watched = [
            (rule, subject)
            for rule in pack.rules.values()
            if rule in self._checks
            for subject in world.subjects[rule.kind]
            if (rule, subject) in firings or (rule in subject.decisions and subject.decisions[rule].value is False)
        ]

    def _all_firings(self, facts: list[tuple[Subject, str]]) -> set[tuple[Rule, Subject]]:
        return self._firings_after(facts)

    def _firings_after(self, names: Iterable[tuple[Subject, str]]) -> set[tuple[Rule, Subject]]:
        live = self._evaluator.entry.world
        reached = firings_after(live, [(self._in_live[subject], name) for subject, name in names])
        return {(rule, self._from_live[subject]) for rule, subject in reached if rule in self._needed}

    def _needed_rules(self) -> set[Rule]:
        pack = self.assessment.pack
        rules = [rule for stage in pack.stages for rule in stage.rules]
        ends = self._checks | {rule for rule in rules if rule.makes}
        terms = [term for rule in ends for term in (*rule.terms(), rule.otherwise) if term]
        terms += [term for kind in pack.kinds.values() for term in (kind.advisory, kind.exists_when) if term]
        wanted = [value.slot for _, value in self.results]
        wanted += [claim.earned.slot for claim in self.assessment.claims if claim.earned.slot]
        slots = slots_before(pack, terms, wanted)
        return ends | {rule for rule in rules if rule.slot in slots}

    def _in_order(self, firings: set[tuple[Rule, Subject]]) -> Iterable[Planned]:
        world = self._world
        order = {rule: at for at, rule in enumerate(rule for stage in world.pack.stages for rule in stage.rules)}
        fired = {rule for rule, _ in firings}
        lists = {key for kind in world.pack.kinds.values() for key in kind.children}
        for rule in filter(fired.__contains__, order):
            value = world.pack.kinds[rule.kind].values[rule.slot.name] if rule.slot and not rule.makes else None
            givers = sorted(value.rules, key=order.__getitem__) if value else [rule]
            settled = all(
                slot not in self._changing and slot.name not in lists for slot in reads([rule.when], "").other
            )
            for subject in world.subjects[rule.kind]:
                changing = [one for one in givers if (one, subject) in firings]
                if changing and changing[-1] is rule:  # a value is worked out once, when all its rules can be
                    applying = [one for one in givers if one in changing or _applies(one, subject)]
                    yield Planned(changing, subject, *_step(world, applying, subject, settled))

    def _as_change(self) -> Change:
        change = Change()
        for (record, name), node in zip(self._varied, self._inputs, strict=True):
            change.facts.setdefault(record, {})[name] = node.value
        return change

    def _whole_run(self) -> Outcome:
        self.whole_runs += 1
        case, renewed = self._evaluator.reviser.revised(self._as_change())
        world = _LeanWorld(case)
        fire_all(world, self.assessment.matcher)
        twins, key, finder = Twins(world, renewed), self._evaluator.key, FindingMaker(world, Namer(world))
        originals = {key(subject): subject for subject in self._twin}

        def value_on(subject: Subject, slot: Slot | None) -> Any:
            twin = twins.find(subject.kind.name, key(subject))
            return twin.nodes[slot.name].value if twin and slot else NOT_APPLICABLE

        unmet = (
            Unmet(rule, originals.get(twins.key(subject), subject), finder.status(rule, subject, False) or "")
            for rule in case.pack.rules.values()
            if rule in self._checks
            for subject in world.subjects[rule.kind]
            if rule in subject.decisions and subject.decisions[rule].value is False
        )
        return Outcome(
            [value_on(subject, value.slot) for subject, value in self.results],
            [
                claim_holds(one.value, one.claimed.value, value_on(one.claimed.subject, one.earned.slot))
                for one in self.assessment.claims
            ],
            [one for one in unmet if (one.rule.id, one.subject) not in self._decided],
        )


def _passport(assessment: Assessment) -> Iterable[tuple[Subject, Value]]:
    return ((result.node.subject, result.value) for result in assessment.values if result.value.passport)


def _can_bite(rule: Rule) -> bool:
    return rule.otherwise is not None and not {"fail", "limited"}.isdisjoint(rule.otherwise.type.choices or ["fail"])


def _applies(rule: Rule, subject: Subject) -> bool:
    return rule in subject.decisions and subject.decisions[rule].role == "derived"


def _step(world: World, rules: list[Rule], subject: Subject, settled: bool) -> tuple[Callable[[], None], Node | None]:
    """`rules` are all that may give one value, or else one rule that gives none.

    A `settled` condition cannot change, so it is not asked again.
    """
    rule, frame = rules[0], Frame(world, subject)
    if rule.makes is not None:
        return partial(_keep_shape, world, rule, frame, _shape(world, rule, frame)), None
    if rule.slot is not None and (len(rules) > 1 or rule.slot.name in subject.kind.facts):
        return partial(_fire_again, world, rules, subject, rule.slot.name), None
    now = subject.decisions[rule].value if rule in subject.decisions else NOT_APPLICABLE
    node = subject.decisions[rule] = Node("derived", subject, rule.slot, now, rule)
    if rule.slot is not None:
        subject.nodes[rule.slot.name] = node

    def step() -> None:
        value = outcome(world, rule, frame)
        node.value = NOT_APPLICABLE if value is SKIPPED else value

    formula = world.formulas[rule.formula]

    def plain_step() -> None:
        node.value = formula(frame)

    def plain_check() -> None:
        node.value = held if (held := formula(frame)) is not NOT_APPLICABLE else outcome(world, rule, frame)

    if settled and not rule.refusals and subject.presence is None and world.evaluate(rule.when, subject) is True:
        return plain_check if rule.sort == "check" else plain_step, node
    return step, node


def _fire_again(world: World, rules: list[Rule], subject: Subject, name: str) -> None:
    subject.nodes.pop(name, None)
    fire(world, rules, subject)


def _shape(world: World, rule: Rule, frame: Frame) -> list[Any]:
    """All that decides which subjects a rule makes."""
    if rule.sort == "spawn":  # each subject decides for itself whether it exists
        return [object()]
    doubt = outcome(world, rule, frame)
    if doubt is SKIPPED:
        return []
    if rule.sort == "group":
        return [group_key(world, rule, frame, doubt)[0]]
    return [doubt, *(world.formulas[term](frame) for term in rule.fields.values())]


def _keep_shape(world: World, rule: Rule, frame: Frame, shape: list[Any]) -> None:
    if not same(shape, _shape(world, rule, frame)):
        raise ReshapedError
