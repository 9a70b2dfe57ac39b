"""The trace graph as JSON: a list of nodes, each after those that it names as inputs."""

from collections.abc import Iterator
from functools import cache
from itertools import chain, count

from anchorcheck.base.units import json_unit
from anchorcheck.formula.gaps import GAPS
from anchorcheck.formula.terms import BOOLEAN, Slot, Type
from anchorcheck.infer.naming import state_of
from anchorcheck.infer.trace import Node, Skip
from anchorcheck.pack.model import Rule
from anchorcheck.show.describer import Describer
from anchorcheck.show.json_entries import Json


def trace_result(describer: Describer) -> list[Json]:
    numbers = dict(zip(describer.assessment.world.nodes, count()))
    return [*_nodes(describer, numbers), *_ruled_out(describer, numbers)]


def _nodes(describer: Describer, numbers: dict[Node, int]) -> Iterator[Json]:
    namer, marks = describer.assessment.namer, describer.assessment.world.marks
    identity, plain, number_of = cache(namer.identity), namer.plain, numbers.__getitem__
    blanks: dict[tuple[object, ...], tuple[Json, Type]] = {}  # copying a dict is much quicker than making one
    for node, number in numbers.items():
        subject, value, inputs = node.subject, node.value, node.inputs
        key = node.role, node.slot, node.rule, subject.kind
        blank, wanted = blanks.get(key) or blanks.setdefault(key, _blank(describer, node))
        entry = blank.copy()
        entry["id"], entry["subject"] = number, identity(subject)
        if type(value) in GAPS:
            entry["state"] = state_of(value)
        else:
            entry["value"] = plain(value, wanted)
        if len(inputs) > 1:
            entry["inputs"] = [*map(number_of, dict.fromkeys(inputs))]
        else:
            entry["inputs"] = [numbers[inputs[0]]] if inputs else []
        if node.origin is not None:
            entry["origin"] = str(node.origin)
        if marks.any and marks.gravest(node):
            entry["provisional"] = True
        yield entry


def _blank(describer: Describer, node: Node) -> tuple[Json, Type]:
    """What this node's entry shares with those of its name and rule on other subjects."""
    wanted = node.slot.type if node.slot else BOOLEAN
    entry = _entry(node.role, node.slot, node.subject.kind.name, node.rule) | {"unit": json_unit(wanted.unit)}
    if node.rule is not None and node.role == "skipped":
        entry["unmet"] = describer.notation(node.rule.when)
    return entry, wanted


def _entry(role: str, slot: Slot | None, kind: str, rule: Rule | None) -> Json:
    entry = {
        "id": None,
        "role": role,
        "name": slot.name if slot else None,
        "of": kind,
        "subject": None,
        "state": "known",
        "value": None,
        "unit": None,
        "inputs": None,
    }
    return entry if rule is None else entry | {"rule": rule.id, "clause": rule.clause}


def _ruled_out(describer: Describer, numbers: dict[Node, int]) -> Iterator[Json]:
    @cache
    def blank_of(skip: Skip) -> tuple[Json, Slot]:
        unmet = {"state": "not-applicable", "unmet": describer.notation(skip.condition)}
        slot = next(term.data for term in skip.condition.walk() if term.op == "name")
        return _entry("skipped", skip.rule.slot, skip.rule.kind, skip.rule) | unmet, slot

    ids, identity = count(len(numbers)), describer.assessment.namer.identity
    for subject in chain.from_iterable(describer.assessment.world.subjects.values()):
        for blank, slot in map(blank_of, chain.from_iterable(subject.skips)):
            source = subject.around[slot.kind].nodes[slot.name]
            yield blank | {"id": next(ids), "subject": identity(subject), "inputs": [numbers[source]]}
