"""`FACT=FROM:TO:STEP`: which facts to vary, and the numbers that they take."""

import math
from typing import NamedTuple

from anchorcheck.base.numbers import TOLERANCE
from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import suggestion
from anchorcheck.base.units import in_unit
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, Fact, Pack
from anchorcheck.read.scalars import parse_number, split_number

MOST_STEPS = 500


class Range(NamedTuple):
    facts: list[Fact]  # each as its home kind declares it; they move together
    numbers: list[float]  # in engine units


def parse_range(pack: Pack, text: str) -> Range:
    names, _, span = text.partition("=")
    bounds = [part.strip() for part in span.split(":")]
    if len(bounds) != 3 or not all(bounds):
        raise BadValueError("sweep.bad_range", text=text)
    facts = list(dict.fromkeys(_numeric_fact(pack, name.strip()) for name in names.split(",")))
    if len({fact.slot.type.unit for fact in facts}) > 1:
        raise BadValueError("sweep.mixed_facts", names=[fact.slot.name for fact in facts])
    unit = facts[0].slot.type.unit
    start, end, step = (parse_number(bound, unit) for bound in bounds)
    # In `2:16:1in` the bare numbers would be millimetres, which is not what was meant.
    written = {parts[1] for bound in bounds if (parts := split_number(bound))}
    if None in written and not written <= {None, unit}:
        raise BadValueError("sweep.mixed_units", text=span)
    numbers = [in_unit(number, unit) for number in _steps(start, end, step)]
    for fact in facts:
        for number in (numbers[0], numbers[-1], *numbers):
            convert(fact, number)
    return Range(facts, [convert(facts[0], number) for number in numbers])


def _steps(start: float, end: float, step: float) -> list[float]:
    if step <= 0 or end < start:
        raise BadValueError("sweep.bad_step")
    count = (end - start) / step * (1 + TOLERANCE)
    if count >= MOST_STEPS:
        raise BadValueError("sweep.too_many_steps", limit=MOST_STEPS)
    # Rounding to a fraction of the step lets -0.3 + 3 · 0.1 be zero.
    digits = 12 - math.floor(math.log10(step))
    return [round(start + number * step, digits) + 0.0 for number in range(math.floor(count) + 1)]


def _numeric_fact(pack: Pack, name: str) -> Fact:
    """By its name, or as `kind.name` where several kinds of subject have a fact of that name."""
    entered = [kind for kind in pack.kinds.values() if kind.declared.key or kind.name == ROOT]
    entered = [kind for kind in entered if kind.name not in pack.decision_kinds]
    facts = [fact for kind in entered for fact in kind.facts.values() if fact.home == kind.name]
    named = [fact for fact in facts if name in (fact.slot.name, f"{fact.home}.{fact.slot.name}")]
    numeric = [fact for fact in named if fact.slot.type.name == "number"]
    if not named:
        known = [fact.slot.name for fact in facts if fact.slot.type.name == "number"]
        raise BadValueError("sweep.unknown_fact", name=name, hint=suggestion(name, known))
    if not numeric:
        raise BadValueError("sweep.not_numeric", name=name)
    if len(numeric) > 1:
        raise BadValueError("sweep.ambiguous_fact", name=name, names=[f"{fact.home}.{name}" for fact in numeric])
    return numeric[0]
