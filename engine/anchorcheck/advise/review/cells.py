"""The entered facts that a finding comes down to."""

from anchorcheck.advise.review.fingerprints import facts_behind
from anchorcheck.base.numbers import compare
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.blame import entered_behind
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node

_STATED = ("number", "curve", "date", "boolean")


def blamed_cells(finding: Finding) -> list[Node]:
    return list(dict.fromkeys(filter(None, map(entered_behind, finding.blamed))))


def cells_of(finding: Finding) -> list[Node]:
    """The likeliest first: those that it blames, or those that its rule compared, or the statement that it required."""
    if cells := blamed_cells(finding):
        return cells
    node = finding.node
    if node is None or node.value is not False:
        return []
    if node.rule is None:  # a claim
        return [node.inputs[0]]
    read = [one for one in dict.fromkeys(node.inputs) if one.role in ("given", "derived") and _is_stated(one)]
    broken = next((one for one in node.comparisons if not one.held), None)
    if broken is None:
        statements = [one for one in read if one.role == "given" and not isinstance(one.value, float)]
        return statements[-1:]
    found: list[Node | None] = []
    for side, number in ((broken.left, broken.left_value), (broken.right, broken.right_value)):
        names = {term.data.name for term in side.walk() if isinstance(term.data, Slot)}
        on_side = [one for one in read if one.slot and one.slot.name in names]
        equal = [one for one in on_side if isinstance(one.value, float) and not compare(one.value, number)]
        found += [_sole_source(one) for one in equal or (on_side if len(on_side) == 1 else ())][:1]
    # A limit is often a fact too, but of something larger: a torque is held against that of the size.
    cells = sorted(filter(None, found), key=lambda one: not _is_about(one, finding))
    return cells if cells and (found[0] or _is_about(cells[0], finding)) else []


def figures_named(finding: Finding) -> list[Node]:
    """Those that its rule read from something that many tests name, such as the date on a rig's certificate."""
    own = {finding.subject, *finding.subject.around.values(), *finding.subject.inside()}
    return [
        one
        for one in (finding.node.inputs if finding.node else ())
        if one.role == "given"
        and one.own_slot.type.name in ("number", "date")
        and one.subject not in own
        and "id" in one.subject.kind.facts
        and not one.subject.kind.declared.inside
    ]


def _is_stated(node: Node) -> bool:
    return node.slot is not None and node.slot.type.single.name in _STATED


def _sole_source(node: Node) -> Node | None:
    sources = [one for one in facts_behind([node]) if one.role == "given" and _is_stated(one)]
    return sources[0] if len(sources) == 1 else None


def _is_about(cell: Node, finding: Finding) -> bool:
    home = cell.subject.kind.facts[cell.own_slot.name].home
    kind = finding.subject.kind
    return home == kind.name or any(home == child.name for child in kind.children.values())
