"""The changes that one lever can make to one subject, nearest first."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import cycle, islice
from typing import Any

from anchorcheck.base.numbers import compare
from anchorcheck.base.units import UNITS
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.terms import NUMBER, Type
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.levers import Lever

_DIGITS = 3
_PERCENT = Type("number", UNITS["percent"])


@dataclass
class Travel:
    """The way that one lever can go on one subject."""

    stops: Sequence[Any]  # the values to try: numbers, choices, or options
    change: Callable[[Any], Change | None]  # None where a stop cannot be tried
    old: Any
    type: Type
    touches: list[Node]  # the nodes of the trace that the changes alter
    gradual: bool = True  # stops lie on a scale, so they need not all be tried
    sample: "Sample | None" = None  # where the stops are counts of it

    def quick_change(self, stop: Any) -> Change | None:
        """The same to the rules that judge, and perhaps cheaper to try."""
        return self.sample.counted(stop) if self.sample and self.sample.counted_by else self.change(stop)


def travel_of(world: World, lever: Lever, subject: Subject) -> Travel | None:
    if lever.options:
        return _options(world, lever, subject)
    sample = Sample(world, lever, subject)
    if lever.fact is not None:
        return _fact(world, lever, subject, sample)
    bound = world.evaluate(lever.bound, subject) if lever.bound else None
    if not sample.measured or not isinstance(bound, float):
        return None
    if lever.declared.vary == "count":
        count = float(len(sample.members))
        stops = _scale(count, bound, NUMBER, 1.0)
        return Travel(stops, sample.grown, count, NUMBER, sample.nodes(lists=True), sample=sample)
    values, kind = sample.measured[0][0], sample.measured[0][2]
    mean, scatter = statistics.fmean(values), statistics.stdev(values) / statistics.fmean(values)
    step = world.evaluate(lever.step, subject) if lever.step else None
    if lever.declared.vary == "mean":
        return Travel(
            _scale(mean, bound, kind, step), lambda new: sample.scaled(new / mean), mean, kind, sample.nodes()
        )
    stops = _scale(scatter, bound, _PERCENT, step) if bound < scatter else []
    return Travel(stops, lambda new: sample.spread(new / scatter), scatter, _PERCENT, sample.nodes())


class _Scale(Sequence[float]):
    def __init__(self, multiples: range, step: float) -> None:
        self.multiples, self.step = multiples, step

    def __len__(self) -> int:
        return len(self.multiples)

    def __getitem__(self, at: Any) -> Any:
        return self.multiples[at] * self.step


def _scale(start: float, bound: float, kind: Type, step: Any) -> Sequence[float]:
    """Round numbers from just past `start` to `bound`. Only these are tried, so no answer is rounded afterwards."""
    if not isinstance(step, float) or step <= 0:
        factor = kind.unit.factor if kind.unit else 1.0
        step = factor * 10.0 ** (math.floor(math.log10(abs(start or bound or 1) / factor)) + 1 - _DIGITS)
    first, last = round(start / step, 6), round(bound / step, 6)
    if bound > start:
        return _Scale(range(math.floor(first) + 1, math.floor(last) + 1), step)
    return _Scale(range(math.ceil(first) - 1, math.ceil(last) - 1, -1), step)


def _options(world: World, lever: Lever, subject: Subject) -> Travel:
    def change(option: Any) -> Change | None:
        return _set(subject, {name: world.evaluate(term, subject) for name, term in option.facts.items()})

    stops = [option for option in lever.options if world.evaluate(option.when, subject) is True]
    touches = [subject.nodes[name] for option in stops for name in option.facts]
    return Travel(stops, change, None, NUMBER, touches, gradual=False)


def _set(subject: Subject, facts: dict[str, Any]) -> Change | None:
    for name, value in facts.items():
        allowed = subject.kind.facts[name].range
        if isinstance(value, Gap) or (allowed and isinstance(value, float) and not allowed.holds(value)):
            return None
    return Change({subject.record: facts}) if subject.record else None


def _fact(world: World, lever: Lever, subject: Subject, sample: "Sample") -> Travel | None:
    assert lever.fact is not None
    slot, term = lever.fact.slot, lever.among or lever.bound
    node = subject.nodes[slot.name]
    old, reach = node.value, world.evaluate(term, subject) if term else None
    if isinstance(old, Gap) or isinstance(reach, Gap) or reach is None or (lever.sample and not sample.measured):
        return None

    def change(new: Any) -> Change | None:
        made = _set(subject, {slot.name: new})
        if made and sample.measured and (following := sample.scaled(new / old)):
            made.facts |= following.facts
        return made

    if lever.among:
        stops: Sequence[Any] = [one for one in reach if one != old]
    else:
        step = world.evaluate(lever.step, subject) if lever.step else None
        stops = _scale(old, reach, slot.type, step or (1.0 if lever.fact.declared.type == "integer" else None))
    return Travel(stops, change, old, slot.type, [node, *sample.nodes()], gradual=not lever.among)


class Sample:
    """Makes synthetic samples after a real one. They exist only inside a trial."""

    def __init__(self, world: World, lever: Lever, subject: Subject) -> None:
        self._subject, self.counted_by = subject, lever.declared.counted_by
        members = world.evaluate(lever.sample, subject) if lever.sample else []
        self.members: list[Subject] = members if isinstance(members, list) and len(members) > 1 else []
        # Each measure that all members have: its values, the facts behind it, and its type.
        self.measured: list[tuple[list[float], list[str], Type]] = []
        for term, facts in lever.measures.items() if self.members else ():
            values = [world.evaluate(term, member) for member in self.members]
            if all(isinstance(value, float) and value > 0 for value in values):
                self.measured.append((values, facts, term.type))

    def nodes(self, lists: bool = False) -> list[Node]:
        """Those of the measured facts and, with `lists`, of the lists that hold the members."""
        found = [member.nodes[name] for member in self.members for _, names, _ in self.measured for name in names]
        for member in self.members if lists else ():
            holder = member.around[member.kind.declared.inside or member.kind.around[0]]
            found += [holder.nodes[key]] if (key := member.kind.declared.key or "") in holder.nodes else []
        return found

    def scaled(self, factor: float) -> Change | None:
        return self._with([[value * factor for value in self.measured[0][0]]])

    def spread(self, factor: float) -> Change | None:
        mean = statistics.fmean(self.measured[0][0])
        return self._with([[mean + (value - mean) * factor for value in self.measured[0][0]]])

    def grown(self, count: float) -> Change | None:
        return self._with([resample(values, round(count)) for values, _, _ in self.measured])

    def counted(self, count: float) -> Change:
        return Change(supposed={(self._subject, self.counted_by): float(count)} if self.counted_by else {})

    def restated(self, count: int, mean: float, cv: float) -> Change | None:
        """A sample of this count, mean and coefficient of variation."""
        shape = [(-1.0) ** at for at in range(len(self.members) if self.counted_by else count)]
        centre, deviation = (
            statistics.fmean(shape),
            math.sqrt((len(shape) - sum(shape) ** 2 / len(shape)) / (len(shape) - 1)),
        )
        change = self._with([[mean * (1 + cv * (one - centre) / deviation) for one in shape]])
        return change and change | self.counted(count)

    def _with(self, targets: list[list[float]]) -> Change | None:
        """Members, then copies of them in turn, whose first measures take these values."""
        if any(value <= 0 for values in targets for value in values):
            return None
        change, size = Change(), len(self.members)
        for at in range(len(targets[0])):
            member = self.members[at % size]
            facts: dict[str, Any] = {}
            for wanted, (values, names, _) in zip(targets, self.measured, strict=False):
                known = {name: old for name in names if isinstance(old := member.nodes[name].value, float)}
                facts |= {name: old * wanted[at] / values[at % size] for name, old in known.items()}
            if at < size:
                change.facts[member.own_record] = facts
            else:
                change.copies.append((member.own_record, facts))
        return change


def resample(values: list[float], count: int) -> list[float]:
    """`count` numbers shaped like `values`, with the same mean and standard deviation."""
    repeated = list(islice(cycle(values), count))
    mean, centre = statistics.fmean(values), statistics.fmean(repeated)
    if compare(min(values), max(values)) == 0:
        return repeated
    stretch = statistics.stdev(values) / statistics.stdev(repeated)
    return [mean + (value - centre) * stretch for value in repeated]
