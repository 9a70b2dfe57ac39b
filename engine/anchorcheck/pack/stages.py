"""The order of evaluation: rules in stages, so that whatever looks at other subjects sees them complete."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Problem, refusal
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.model import Fact, Pack, Rule, Stage


class Reads(NamedTuple):
    own: list[Slot]  # of the subject that the formula is on
    other: list[Slot]
    kinds: list[str]  # searched with `find`

    @property
    def slots(self) -> list[Slot]:
        return self.own + self.other


def reads(terms: Iterable[Term], kind: str) -> Reads:
    found = Reads([], [], [])
    pending = [*terms][::-1]
    while pending:
        term = pending.pop()
        pending += term.args[::-1]
        if term.op == "name":
            (found.own if term.data.kind == kind else found.other).append(term.data)
        elif term.op == "attr" and isinstance(term.data, Slot):
            found.other.append(term.data)
        elif term.op == "find":
            found.kinds.append(term.data[0])
            found.other.extend(key.data for key in term.data[1] if key.op == "name")
    return found


@lru_cache(maxsize=4096)
def read_by(rule: Rule) -> Reads:
    """When it fires. The lists are shared, and must not be changed."""
    return reads(rule.terms(), rule.kind)


def fact_sources(pack: Pack, fact: Fact) -> list[Slot]:
    """What its use, or its value from a holder, hangs on."""
    held = [pack.kinds[holder].slots[fact.slot.name] for holder in fact.holders]
    return held + reads([fact.when] if fact.when else [], "").other


def stand_ins_behind(pack: Pack) -> dict[Slot, set[Slot]]:
    """For a fact whose use or inherited value hangs on facts that rules may stand in for: those."""
    found: dict[Slot, set[Slot]] = {}
    for fact in (fact for kind in pack.kinds.values() for fact in kind.facts.values()):
        sources, pending = set(), fact_sources(pack, fact)
        while pending:
            slot = pending.pop()
            if slot not in sources and slot.name in pack.kinds[slot.kind].facts:
                sources.add(slot)
                pending += fact_sources(pack, pack.kinds[slot.kind].facts[slot.name])
        if stood_in := {slot for slot in sources if slot.name in pack.kinds[slot.kind].values}:
            found[fact.slot] = stood_in
    return found


def order_stages(pack: Pack) -> list[Stage]:
    rules = [rule for rule in (*pack.structure, *pack.rules.values()) if rule.sort != "validate"]
    givers: dict[Slot | None, list[Rule]] = defaultdict(list)
    makers: dict[str | None, list[Rule]] = defaultdict(list)
    for rule in rules:
        givers[rule.slot].append(rule)
        makers[rule.makes].append(rule)
    _refuse_early_reads(pack, givers, makers)

    beside: dict[Rule, list[Rule]] = {}  # may share its stage
    before: dict[Rule, list[Rule]] = {}
    for rule in rules:
        made = [pack.kinds[rule.makes].exists_when] if rule.makes else []
        found = read_by(rule)
        other = [*found.other, *reads(made, rule.makes or "").other]
        beside[rule] = [giver for slot in found.own for giver in givers[slot]]
        before[rule] = [giver for slot in other for giver in givers[slot]]
        before[rule] += [maker for kind in (rule.kind, *found.kinds) for maker in makers[kind]]
    _wait_for_stand_ins(pack, beside, before)
    try:
        waiting = list(TopologicalSorter({rule: beside[rule] + before[rule] for rule in rules}).static_order())
    except CycleError as error:
        cycle = error.args[1]
        raise refusal(cycle[0].origin, "pack.cycle", names=[rule.id for rule in cycle[1:]]) from None

    stages: list[Stage] = []
    done: set[Rule] = set()
    while waiting:
        kind = waiting[0].kind
        chosen: dict[Rule, None] = {}
        for rule in waiting:
            ready = rule.kind == kind and done.issuperset(before[rule])
            if ready and all(giver in done or giver in chosen for giver in beside[rule]):
                chosen[rule] = None
        stages.append(Stage(kind, tuple(chosen)))
        done.update(chosen)
        waiting = [rule for rule in waiting if rule not in chosen]
    return stages


def _wait_for_stand_ins(pack: Pack, beside: dict[Rule, list[Rule]], before: dict[Rule, list[Rule]]) -> None:
    """A rule that reads such a fact comes after them, unless they rest on it."""

    def rests_on(rule: Rule, other: Rule) -> bool:
        seen, pending = {rule}, [rule]
        while pending and other not in seen:
            one = pending.pop()
            pending += (fresh := {*beside[one], *before[one]} - seen)
            seen |= fresh
        return other in seen

    behind = pack.stand_ins_behind
    for rule in before if behind else ():
        slots = {one for slot in (*read_by(rule).slots, rule.slot) if slot for one in behind.get(slot, ())}
        for giver in [one for one in before if one.slot in slots]:
            if not rests_on(giver, rule):
                before[rule].append(giver)


def _refuse_early_reads(
    pack: Pack, givers: dict[Slot | None, list[Rule]], makers: dict[str | None, list[Rule]]
) -> None:
    """Validations and the conditions of facts may be evaluated before any rule, so they may read facts only."""
    conditional = [fact for kind in pack.kinds.values() for fact in kind.facts.values() if fact.when]
    early = [(fact.origin, [fact.when]) for fact in conditional if fact.when]
    early += [(rule.origin, rule.terms()) for rule in pack.rules.values() if rule.sort == "validate"]
    problems = []
    for origin, terms in early:
        found = reads(terms, "")
        late = [slot.name for slot in found.other if givers[slot] and slot.name not in pack.kinds[slot.kind].facts]
        late += [kind for kind in found.kinds if makers[kind]]
        problems += [Problem(origin, Message("pack.facts_only", name=name)) for name in late]
    if problems:
        raise InputError(problems)
    _refuse_circular_conditions(conditional)


def _refuse_circular_conditions(facts: list[Fact]) -> None:
    origins = {fact.slot: fact.origin for fact in facts}
    try:
        TopologicalSorter({fact.slot: reads([fact.when], "").other for fact in facts if fact.when}).prepare()
    except CycleError as error:
        cycle = error.args[1]
        raise refusal(origins[cycle[0]], "pack.cycle", names=[slot.name for slot in cycle[1:]]) from None
