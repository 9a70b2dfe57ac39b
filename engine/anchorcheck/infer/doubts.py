"""Provisional values: those that rest on measurements that an unmet check has put in doubt."""

from collections.abc import Iterable

from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World


def mark_provisional(world: World, findings: Iterable[Finding]) -> None:
    findings = list(findings)
    doubted = doubted_subjects(world, findings)
    blamed = {node for finding in findings if finding.is_open_doubt for node in finding.blamed}
    if not doubted and not blamed:
        return
    for node in world.nodes:
        if node in blamed:
            node.provisional = True
        elif node.role == "given" and node.slot is not None and node.subject in doubted:
            node.provisional = node.subject.kind.facts[node.slot.name].declared.measured
        else:
            node.provisional = any(source.provisional for source in node.inputs)


def _stands(finding: Finding) -> bool:
    return finding.is_open_doubt if finding.credibility else finding.accepted_by is None


def doubted_subjects(world: World, findings: Iterable[Finding]) -> set[Subject]:
    """Those that the findings name, their parts, and whatever they bear on."""
    pending: list[object] = []
    for finding in findings:
        node = finding.node
        if node and node.value is False and node.rule and node.rule.doubts and _stands(finding):
            pending.append(world.evaluate(node.rule.doubts, finding.subject))
    doubted: set[Subject] = set()
    while pending:
        subject = pending.pop()
        if isinstance(subject, list):
            pending += subject
        elif isinstance(subject, Subject) and subject not in doubted:
            doubted.add(subject)
            pending += subject.parts
            if subject.kind.bears_on:
                pending.append(world.evaluate(subject.kind.bears_on, subject))
    return doubted
