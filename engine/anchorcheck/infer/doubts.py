"""Provisional values: those that rest on measurements that an unmet check has put in doubt."""

from collections.abc import Iterable

from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World


def mark_provisional(world: World, findings: Iterable[Finding]) -> None:
    doubted = _doubted_subjects(world, findings)
    if not doubted:
        return
    for node in world.nodes:
        if node.role == "given" and node.slot is not None and node.subject in doubted:
            node.provisional = node.subject.kind.facts[node.slot.name].declared.measured
        else:
            node.provisional = any(source.provisional for source in node.inputs)


def _doubted_subjects(world: World, findings: Iterable[Finding]) -> set[Subject]:
    pending: list[object] = []
    for finding in findings:
        node = finding.node
        if node and node.value is False and node.rule and node.rule.doubts and finding.accepted_by is None:
            named = world.evaluate(node.rule.doubts, finding.subject)
            pending += named if isinstance(named, list) else [named]
    doubted: set[Subject] = set()
    while pending:
        subject = pending.pop()
        if isinstance(subject, Subject) and subject not in doubted:
            doubted.add(subject)
            pending += subject.parts
    return doubted
