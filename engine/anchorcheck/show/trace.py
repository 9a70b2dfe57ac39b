"""The trace graph as JSON: a list of nodes, each after those that it names as inputs."""

from collections.abc import Iterator
from typing import Any

from anchorcheck.base.units import json_unit
from anchorcheck.formula.terms import BOOLEAN
from anchorcheck.infer.naming import state_of
from anchorcheck.infer.trace import Node
from anchorcheck.show.describer import Describer


def trace_result(describer: Describer) -> list[dict[str, Any]]:
    world = describer.assessment.world
    numbers = {node: number for number, node in enumerate(world.nodes)}
    entries = [*(_node(describer, node, numbers) for node in list(numbers)), *_ruled_out(describer, numbers)]
    return [{"id": number, **entry} for number, entry in enumerate(entries)]


def _node(describer: Describer, node: Node, numbers: dict[Node, int]) -> dict[str, Any]:
    namer, rule = describer.assessment.namer, node.rule
    wanted = node.slot.type if node.slot else BOOLEAN
    entry = {
        "role": node.role,
        "name": node.slot.name if node.slot else None,
        "of": node.subject.kind.name,
        "subject": namer.identity(node.subject),
        "state": state_of(node.value),
        "value": namer.plain(node.value, wanted),
        "unit": json_unit(wanted.unit),
        "inputs": [numbers[source] for source in dict.fromkeys(node.inputs)],
    }
    if rule is not None:
        entry |= {"rule": rule.id, "clause": rule.clause}
        if node.role == "skipped":
            entry["unmet"] = describer.notation(rule.when)
    if node.origin is not None:
        entry["origin"] = str(node.origin)
    if node.provisional:
        entry["provisional"] = True
    return entry


def _ruled_out(describer: Describer, numbers: dict[Node, int]) -> Iterator[dict[str, Any]]:
    for subjects in describer.assessment.world.subjects.values():
        for subject in subjects:
            for rule, condition in (skip for skips in subject.skips for skip in skips):
                slot = next(term.data for term in condition.walk() if term.op == "name")
                yield {
                    "role": "skipped",
                    "name": rule.slot.name if rule.slot else None,
                    "of": subject.kind.name,
                    "subject": describer.assessment.namer.identity(subject),
                    "state": "not-applicable",
                    "value": None,
                    "unit": None,
                    "inputs": [numbers[subject.around[slot.kind].nodes[slot.name]]],
                    "rule": rule.id,
                    "clause": rule.clause,
                    "unmet": describer.notation(condition),
                }
