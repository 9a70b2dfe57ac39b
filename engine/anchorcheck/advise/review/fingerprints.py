"""The data that a finding is about, as a digest. A decision holds only while that stays the same."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from anchorcheck.advise.review.content import comparable_fact, digest
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject

_FIGURES = ("number", "curve", "date")


def fingerprint(assessment: Assessment, finding: Finding) -> str:
    """Of what the rule read. A doubt is about all that it doubts, and not about the tests that it set beside that."""
    doubted = list(_with_parts([finding.subject, finding.doubted])) if finding.credibility else []
    if finding.node is None and finding.subject.record:  # no rule has read it, as with a test that was set aside
        own = [(finding.subject, name) for name in finding.subject.record.facts]
    else:
        own = []
    measured = [(one, name) for one in doubted for name, fact in one.kind.facts.items() if fact.declared.measured]
    entered = {node for subject, name in own + measured if (node := subject.nodes[name]).role == "given"}
    read = facts_behind([finding.node] if finding.node else [])
    near = _near(finding.subject) | set(doubted)
    looks_afar = not (finding.credibility and (entered or finding.blamed))
    entered |= {node for node in read if node.subject in near or (looks_afar and _is_figure(node))}
    entered |= {node for node in facts_behind(finding.blamed) if node.subject in near or _is_figure(node)}
    return digest((finding.status, finding.credibility, _rows(assessment, entered)))


def _with_parts(subjects: object) -> Iterator[Subject]:
    if isinstance(subjects, list):
        for one in subjects:
            yield from _with_parts(one)
    elif isinstance(subjects, Subject):
        yield subjects
        yield from _with_parts(subjects.parts if subjects.kind.around else [])


def _near(subject: Subject) -> set[Subject]:
    """Itself, its parts, what it lies within, and what those name, such as a rig."""
    near = {*subject.around.values(), *_with_parts(subject)}
    named = (one.nodes[name].value for one in near for name, fact in one.kind.facts.items() if fact.slot.type.kind)
    return near | {one for one in named if isinstance(one, Subject)}


def facts_behind(nodes: Iterable[Node]) -> list[Node]:
    """What only chose the subjects to look at is passed over: a new test elsewhere changes nothing here."""
    seen = set(nodes)
    pending = list(seen)
    while pending:
        node = pending.pop()
        if not _names_subjects(node):
            fresh = set(node.inputs) - seen
            seen |= fresh
            pending += fresh
    return [node for node in seen if node.role in ("given", "default")]


def _names_subjects(node: Node) -> bool:
    return node.slot is not None and bool(node.slot.type.single.kind)


def _is_figure(node: Node) -> bool:
    return node.slot is not None and node.slot.type.single.name in _FIGURES


def _rows(assessment: Assessment, nodes: Iterable[Node]) -> list[list[tuple[str, str]]]:
    """One for each subject, unnamed. A fact that may be typed at several levels gives the same rows at any."""
    rows: dict[object, set[tuple[str, str]]] = defaultdict(set)
    for node in nodes:
        subject, name = node.subject, node.own_slot.name
        fact = subject.kind.facts[name]
        if name == "id" or _names_subjects(node) or (fact.slot.type.item and fact.declared.type == "curve"):
            continue
        owners: list[object] = [subject]
        if fact.declared.measured and fact.home != subject.kind.name:
            owners = [part for part in subject.parts if name in part.kind.facts and part.nodes[name] is node]
        elif not fact.declared.measured and (fact.holders or fact.home != subject.kind.name):
            owners = [None]
        for owner in owners:
            rows[owner].add((name, comparable_fact(assessment, subject, name, node.value)))
    return sorted(map(sorted, rows.values()))
