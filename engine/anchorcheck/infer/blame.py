"""The entered facts that a finding points to."""

from collections.abc import Iterator

from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World


def blamed_by(world: World, term: Term, subject: Subject) -> list[Node]:
    """The nodes that a `blame` formula names, in its order. Those that hold no value are passed over."""
    return list(dict.fromkeys(_named(world, term, Frame(world, subject))))


def _named(world: World, term: Term, frame: Frame) -> Iterator[Node]:
    if term.op in ("list", "concat"):
        for part in term.args:
            yield from _named(world, part, frame)
    elif term.op == "if":
        chosen = world.formulas[term.args[0]](frame)
        if isinstance(chosen, bool):
            yield from _named(world, term.args[1 if chosen else 2], frame)
    elif term.op in ("each", "flat"):
        items = world.formulas[term.args[0]](frame)
        for item in items if isinstance(items, list) else ():
            frame.variables[term.data] = item
            if world.formulas[term.args[1]](frame) is True:
                yield from _named(world, term.args[2], frame)
    elif term.op == "call" and term.data.name == "either":
        yield from next(filter(None, (list(_named(world, part, frame)) for part in term.args)), ())
    else:
        frame.reads.clear()
        world.formulas[term](frame)
        reads = [node for node in frame.reads if node.role in ("given", "derived", "default")]
        if isinstance(term.data, Slot):  # the links on the way to it are not to blame
            reads = [node for node in reads[-1:] if node.slot and node.slot.name == term.data.name]
        yield from reads


def entered_behind(node: Node) -> Node | None:
    """The node itself if it was typed; else the nearest typed number or curve that it was worked out from."""
    if node.role == "given":
        return node
    level, seen = [node], {node}
    while level:
        level = [source for one in level for source in dict.fromkeys(one.inputs) if source not in seen]
        seen.update(level)
        typed = [one for one in level if one.role == "given" and one.slot and one.slot.type.name in ("number", "curve")]
        if typed:
            return typed[0]
    return None
