"""A pack's stages as productions over integer tokens.

A token says "this stage has begun", "this input is settled", or "this input is settled, with this choice". A rule's
production asks for its inputs to be settled, and for the choices that its `when` allows.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from anchorcheck.base.curve import Curve
from anchorcheck.formula.gaps import Unknown, Withheld
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.matching.interface import Production
from anchorcheck.pack.model import Rule, Stage
from anchorcheck.pack.stages import read_by

# The choice of an input that is unknown, withheld or a curve: every rule that asks about it must hear.
OPEN = ...  # it can be marshalled
OPEN_TYPES = frozenset((Unknown, Withheld, Curve))


class Guard(NamedTuple):
    condition: Term
    slot: Slot
    allowed: frozenset[Any]


def guards(when: Term) -> Iterator[Guard]:
    """The parts of a condition that only ask which choice one input has, or whether there is a curve."""
    for part in when.conditions:
        subject = part if part.op == "name" else part.args[0] if part.args else part
        if subject.op != "name":
            continue
        if part.op in ("name", "not"):
            yield Guard(part, subject.data, frozenset([part.op == "name"]))
        elif part.op == "call" and part.data.name == "given" and subject.type.name == "curve":
            yield Guard(part, subject.data, frozenset())
        elif subject.type.choices and (named := _named_choices(part)) is not None:
            negated = part.data in (True, ("≠",))
            yield Guard(part, subject.data, frozenset(subject.type.choices) - named if negated else named)


def _named_choices(part: Term) -> frozenset[Any] | None:
    if part.op not in ("compare", "in") or len(part.args) != 2:
        return None
    other = part.args[1]
    if other.op == "set":
        return frozenset(other.data[1])
    literals = other.args if other.op == "list" else (other,)
    if all(literal.op == "const" and literal.data is not None for literal in literals):
        return frozenset(literal.data for literal in literals)
    return None


class StageNetwork:
    def __init__(self, stage: Stage) -> None:
        tokens = count()
        self.stage = stage
        self.begun = next(tokens)
        self.givers: dict[Slot, set[Rule]] = defaultdict(set)
        for rule in stage.rules:
            if rule.slot is not None:
                self.givers[rule.slot].add(rule)
        self.givers = dict(self.givers)
        self.settled: dict[Slot, int] = defaultdict(lambda: next(tokens))
        self.chosen: dict[Slot, dict[Any, int]] = defaultdict(lambda: defaultdict(lambda: next(tokens)))
        self.guards = {rule: list(guards(rule.when)) for rule in stage.rules}
        self.productions = [self._production(rule) for rule in stage.rules]
        self.settled = dict(self.settled)
        self.chosen = {slot: dict(choices) for slot, choices in self.chosen.items()}

    def _production(self, rule: Rule) -> Production:
        allowed: dict[Slot, frozenset[Any]] = {}
        for guard in self.guards[rule]:
            allowed[guard.slot] = allowed.get(guard.slot, guard.allowed) & guard.allowed
        patterns = [
            frozenset(self.chosen[slot][choice] for choice in (*sorted(choices), OPEN))
            for slot, choices in allowed.items()
        ]
        inputs = dict.fromkeys(read_by(rule).own)
        patterns += [frozenset([self.settled[slot]]) for slot in inputs if slot in self.givers and slot not in allowed]
        return tuple(patterns) or (frozenset([self.begun]),)
