"""Which firings lie between some facts and the results that are wanted."""

from collections.abc import Iterable
from functools import lru_cache

from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.incremental.live import LiveWorld
from anchorcheck.infer.incremental.rounds import Firing, Round
from anchorcheck.infer.incremental.steps import Cell, Step
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import Pack, Rule
from anchorcheck.pack.stages import fact_sources, read_by, reads


def firings_after(world: LiveWorld, facts: Iterable[tuple[Subject, str]]) -> set[tuple[Rule, Subject]]:
    """Those that could come out otherwise, whatever values the facts take.

    Any other firing has read nothing that can change, so it would take the same path again.
    """
    found: set[tuple[Rule, Subject]] = set()
    pending: list[Step] = [world.nodes_of(subject).cell(name) for subject, name in facts]
    seen = set(pending)

    def reach(step: Step) -> None:
        if step not in seen:
            seen.add(step)
            pending.append(step)

    def fire(rule: Rule, subject: Subject) -> None:
        found.add((rule, subject))
        if rule.slot is not None and rule.makes is None:
            reach(world.nodes_of(subject).cell(rule.slot.name))

    while pending:
        step = pending.pop()
        for reader in step.readers:
            if isinstance(reader, Firing):
                fire(reader.rule, reader.round.subject)
            elif isinstance(reader, Round) and isinstance(step, Cell):
                # The matcher chose by this value, so a rule that it ruled out may apply next time.
                slot = step.nodes.subject.kind.slots[step.name]
                for rule, guards in world.agenda[reader.stage].network.guards.items():
                    if any(guard.slot is slot for guard in guards):
                        fire(rule, reader.subject)
            else:
                reach(reader)
    return found


def slots_before(pack: Pack, terms: Iterable[Term], slots: Iterable[Slot]) -> set[Slot]:
    """These slots, and all that they or the formulas could read, by any branch."""
    found: set[Slot] = set()
    pending = [*slots, *reads(terms, "").other]
    while pending:
        slot = pending.pop()
        if slot not in found:
            found.add(slot)
            kind = pack.kinds[slot.kind]
            if slot.name in kind.values:
                pending += [one for rule in kind.values[slot.name].rules for one in read_by(rule).slots]
            if slot.name in kind.facts:
                pending += fact_sources(pack, kind.facts[slot.name])
    return found


@lru_cache(maxsize=256)
def rules_before(pack: Pack, check: Rule) -> tuple[list[int], set[Rule]]:
    """The check, and the rules that make subjects or that any of these could read; and first, their stages."""
    last = next(at for at, stage in enumerate(pack.stages) if check in stage.rules)
    earlier = [rule for stage in pack.stages[: last + 1] for rule in stage.rules]
    ends = [check, *(rule for rule in earlier if rule.makes)]
    read = [slot for rule in ends for slot in read_by(rule).slots]
    slots = slots_before(pack, [kind.exists_when for kind in pack.kinds.values()], read)
    rules = {*ends, *(rule for rule in earlier if rule.slot in slots)}
    return [at for at, stage in enumerate(pack.stages) if not rules.isdisjoint(stage.rules)], rules


def facts_after(pack: Pack, slots: set[Slot]) -> set[Slot]:
    """The facts whose use, or whose value from a holder, hangs on these."""
    sources = {fact.slot: fact_sources(pack, fact) for kind in pack.kinds.values() for fact in kind.facts.values()}
    found: set[Slot] = set()
    while more := {slot for slot, read in sources.items() if not (slots | found).isdisjoint(read)} - found:
        found |= more
    return found
