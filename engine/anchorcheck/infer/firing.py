"""What one rule does to one subject."""

from itertools import product
from typing import Any

from anchorcheck.base.problems import refusal
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld, gap_among
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.index import key_part
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Kind, Rule


def fire(world: World, rule: Rule, subject: Subject) -> None:
    frame = Frame(world, subject)
    applies = world.formulas[rule.when](frame)
    if applies is False or applies is NOT_APPLICABLE:
        subject.decisions[rule] = world.add(Node("skipped", subject, rule.slot, NOT_APPLICABLE, rule, frame.reads))
        return
    # Where it is not known whether the rule applies, neither is its result.
    doubt = subject.presence if applies is True else gap_among((applies, subject.presence))
    _ACTIONS[rule.sort](world, rule, frame, doubt)


def _decide(world: World, rule: Rule, frame: Frame, value: Any) -> Node:
    node = world.add(Node("derived", frame.subject, rule.slot, value, rule, frame.reads))
    frame.subject.decisions[rule] = node
    return node


def _derive(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    assert rule.slot is not None
    nodes, name = frame.subject.nodes, rule.slot.name
    stands_in = name in frame.subject.kind.facts
    if stands_in and nodes[name].role in ("given", "unused"):
        skipped = Node("skipped", frame.subject, rule.slot, NOT_APPLICABLE, rule, [nodes[name]])
        frame.subject.decisions[rule] = world.add(skipped)
        return
    node = _decide(world, rule, frame, _value(world, rule, frame) if doubt is None else doubt)
    # A rule that cannot stand in for an absent fact leaves it absent, so that it is asked for.
    if not (stands_in and isinstance(node.value, Gap) and not isinstance(node.value, Unknown)):
        _settle(world, node, certain=doubt is None)


def _value(world: World, rule: Rule, frame: Frame) -> Any:
    doubts = []
    for condition, because, clause in rule.refusals:
        refused = world.formulas[condition](frame)
        if refused is True:
            return Withheld(because, clause)
        if isinstance(refused, Gap) and refused is not NOT_APPLICABLE:
            doubts.append(refused)
    value = world.formulas[rule.formula](frame)
    return gap_among((value, *doubts)) if doubts else value


def _settle(world: World, node: Node, certain: bool) -> None:
    """Makes `node` the subject's value. A rule that surely applies wins over one that only might."""
    assert node.slot is not None and node.rule is not None
    nodes, name = node.subject.nodes, node.slot.name
    earlier = nodes.get(name)
    if earlier is not None and earlier.rule is not None and earlier.subject is node.subject:
        if not certain:
            return
        if world.evaluate(earlier.rule.when, node.subject) is True:
            raise refusal(node.rule.origin, "pack.overlap", rules=[earlier.rule.id, node.rule.id], name=name)
    nodes[name] = node


def _check(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    held = world.requirements[rule.formula](frame) if doubt is None else doubt
    # A check over nothing is never a pass.
    node = _decide(world, rule, frame, Unknown(()) if held is NOT_APPLICABLE else held)
    node.comparisons = frame.comparisons
    if rule.slot is not None:
        _settle(world, node, certain=doubt is None)


def _make(world: World, kind: Kind, maker: Node, around: dict[str, Subject]) -> Subject:
    subject = world.create(kind, around, maker.subject.origin)
    subject.made_by = maker
    return subject


def _row(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    """A field whose value is a list makes one subject for each of its items."""
    kind = world.pack.kinds[rule.makes or ""]
    maker = _decide(world, rule, frame, True if doubt is None else doubt)
    options, inputs = [], []
    for term in rule.fields.values():
        field_frame = Frame(world, frame.subject)
        value = world.formulas[term](field_frame)
        options.append(value if isinstance(value, list) else [value])
        inputs.append(field_frame.reads)
    for values in product(*options):
        subject = _make(world, kind, maker, frame.subject.around)
        subject.presence = doubt
        for name, value, reads in zip(rule.fields, values, inputs, strict=True):
            subject.nodes[name] = world.add(Node("derived", subject, kind.slots[name], value, rule, reads))
        world.subjects[kind.name].append(subject)


def _spawn(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    kind = world.pack.kinds[rule.makes or ""]
    maker = _decide(world, rule, frame, True)
    names = kind.declared.over
    for values in product(*(kind.slots[name].type.choices or () for name in names)):
        subject = _make(world, kind, maker, frame.subject.around)
        for name, value in zip(names, values, strict=True):
            subject.nodes[name] = world.add(Node("structure", subject, kind.slots[name], value))
        exists = world.evaluate(kind.exists_when, subject)
        if exists is not False and exists is not NOT_APPLICABLE:
            subject.presence = gap_among((exists, doubt))
            world.subjects[kind.name].append(subject)


def _group(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    member, kind = frame.subject, world.pack.kinds[rule.makes or ""]
    values, sources = [], []
    for term in rule.fields.values():
        values.append(world.formulas[term](frame))
        sources.append(frame.reads[-1])
    parent = member.around[kind.around[0]]
    parts = tuple(map(key_part, values))
    # A member whose key is unknown stands alone.
    key = (kind, parent, parts) if gap_among((*parts, doubt)) is None else (kind, member)
    node = _decide(world, rule, frame, world.groups.get(key))
    if node.value is None:
        group = node.value = world.groups[key] = _make(world, kind, node, parent.around)
        group.presence = doubt
        for name, source in zip(rule.fields, sources, strict=True):
            group.nodes[name] = source
        first = member.nodes["id"].value if "id" in member.kind.slots else NOT_APPLICABLE
        group.nodes["id"] = world.add(Node("structure", group, kind.slots["id"], first))
        world.subjects[kind.name].append(group)
    node.value.parts.append(member)
    member.nodes[kind.name] = node


_ACTIONS = {"derive": _derive, "link": _derive, "check": _check, "row": _row, "spawn": _spawn, "group": _group}
