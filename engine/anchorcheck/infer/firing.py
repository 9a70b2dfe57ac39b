"""What one rule does to one subject."""

from collections.abc import Iterable
from itertools import product
from typing import Any

from anchorcheck.base.problems import refusal
from anchorcheck.base.stopping import checkpoint
from anchorcheck.case.model import Case
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld, gap_among
from anchorcheck.formula.terms import TRUE
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.index import key_of
from anchorcheck.infer.matching.agenda import agenda_for
from anchorcheck.infer.matching.matcher import choose_matcher
from anchorcheck.infer.trace import Node, Subject, bare_node
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Kind, Rule

SKIPPED = object()  # the outcome of a rule that does not apply


def fired(case: Case, matcher: str | None = None) -> World:
    """A case, perhaps with blank subjects, run through the rules. Nothing is refused, and no verdict is given."""
    world = World(case)
    fire_all(world, choose_matcher(matcher))
    return world


def fire_all(world: World, matcher: str) -> None:
    agenda = agenda_for(world.pack, matcher)
    for stage in agenda:
        checkpoint()
        for subject in world.subjects[stage.kind]:
            for turn in stage.turns(subject):
                if turn.skips:
                    subject.skips.append(turn.skips)
                if turn.fires:
                    fire(world, turn.fires, subject)
    agenda.keep_answers()


def fire(world: World, rules: Iterable[Rule], subject: Subject, giving: bool = True) -> None:
    """Puts each rule's decision in the trace, and makes the subjects that it calls for.

    Unless `giving`, a value is not put under its name.
    """
    frame, formulas = world.deciding, world.formulas
    frame.subject = subject
    for rule in rules:
        frame.reads = []
        applies = rule.when is TRUE or formulas[rule.when](frame)
        if applies is False or applies is NOT_APPLICABLE:
            value = SKIPPED
        else:
            value = _outcome(world, rule, frame, applies)
            if rule.makes is not None:
                _MAKERS[rule.sort](world, rule, frame, value)
                continue
        node = subject.decisions[rule] = bare_node()
        node.subject, node.slot, node.rule = subject, rule.slot, rule
        node.inputs, node.origin, node.comparisons = frame.reads, None, ()
        world.note(node)
        if value is SKIPPED:
            node.role, node.value = "skipped", NOT_APPLICABLE
            continue
        node.role, node.value = "derived", value
        if frame.comparisons:
            node.comparisons, frame.comparisons = frame.comparisons, []
        if giving and rule.slot is not None and subject.nodes.setdefault(rule.slot.name, node) is not node:
            subject.nodes[rule.slot.name] = prevailing(world, subject.nodes[rule.slot.name], node)
            world.forget_facts_after(rule.slot)


def decide(world: World, rule: Rule, subject: Subject) -> Node:
    """For a world that works out by itself which decision gives a name."""
    fire(world, (rule,), subject, False)
    return subject.decisions[rule]


def outcome(world: World, rule: Rule, frame: Frame) -> Any:
    """The rule's value, or SKIPPED. Of a rule that makes subjects: the doubt whether they exist, or None."""
    applies = rule.when is TRUE or world.formulas[rule.when](frame)
    return SKIPPED if applies is False or applies is NOT_APPLICABLE else _outcome(world, rule, frame, applies)


def _outcome(world: World, rule: Rule, frame: Frame, applies: Any) -> Any:
    subject = frame.subject
    # Where it is not known whether the rule applies, neither is its result.
    doubt = subject.presence if applies is True else gap_among((applies, subject.presence))
    if rule.sort == "check":
        held = world.requirements[rule.formula](frame) if doubt is None else doubt
        return Unknown(()) if held is NOT_APPLICABLE else held  # a check over nothing is never a pass
    if rule.slot is None or rule.makes is not None:
        return doubt
    if rule.slot.name in subject.kind.facts:
        fact = world.fact(subject, rule.slot.name)
        if fact.role in ("given", "unused"):
            frame.reads = [fact]
            return SKIPPED
    if doubt is not None:
        return doubt
    return _value(world, rule, frame) if rule.refusals else world.formulas[rule.formula](frame)


def prevailing(world: World, earlier: Node, node: Node) -> Node:
    """Which of the two is the subject's value. `earlier` is another rule's, or a fact that this rule stands in for."""
    assert node.slot is not None and node.rule is not None
    subject, name = node.subject, node.slot.name
    # A rule that cannot stand in for an absent fact leaves it absent, so that it is asked for.
    if name in subject.kind.facts and isinstance(node.value, Gap) and not isinstance(node.value, Unknown):
        return earlier
    if earlier.rule is None or earlier.subject is not subject:
        return node
    # A rule that surely applies wins over one that only might.
    if subject.presence is not None or world.evaluate(node.rule.when, subject) is not True:
        return earlier
    if world.evaluate(earlier.rule.when, subject) is True:
        raise refusal(node.rule.origin, "pack.overlap", rules=[earlier.rule.id, node.rule.id], name=name)
    return node


def _decide(world: World, rule: Rule, frame: Frame, value: Any) -> Node:
    node = world.add(Node("derived", frame.subject, rule.slot, value, rule, frame.reads))
    frame.subject.decisions[rule] = node
    return node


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


def group_key(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> tuple[tuple[Any, ...], list[Node]]:
    """The key in `world.groups` of the subject's group, and the nodes that it is made of."""
    member, kind = frame.subject, world.pack.kinds[rule.makes or ""]
    values, sources = [], []
    for term in rule.fields.values():
        values.append(world.formulas[term](frame))
        sources += frame.reads[-1:]
    parts = key_of(values)
    # A member whose key is unknown stands alone.
    known = gap_among((*parts, doubt)) is None
    return (kind, member.around[kind.around[0]], parts) if known else (kind, member), sources


def _group(world: World, rule: Rule, frame: Frame, doubt: Gap | None) -> None:
    member, kind = frame.subject, world.pack.kinds[rule.makes or ""]
    key, sources = group_key(world, rule, frame, doubt)
    node = _decide(world, rule, frame, world.groups.get(key))
    if node.value is None:
        group = node.value = world.groups[key] = _make(world, kind, node, member.around[kind.around[0]].around)
        group.presence = doubt
        for name, source in zip(rule.fields, sources, strict=True):
            group.nodes[name] = source
        first = member.nodes["id"].value if "id" in member.kind.slots else NOT_APPLICABLE
        group.nodes["id"] = world.add(Node("structure", group, kind.slots["id"], first))
        world.subjects[kind.name].append(group)
    node.value.parts.append(member)
    member.nodes[kind.name] = node


_MAKERS = {"row": _row, "spawn": _spawn, "group": _group}
