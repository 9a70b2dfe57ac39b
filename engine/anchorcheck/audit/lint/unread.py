"""Facts that a user may be asked for and that nothing reads."""

import re
from collections.abc import Iterable, Iterator

from anchorcheck.audit.formulas import formulas_of, slots_read
from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.pack.model import Fact, Kind, Pack


def unread_problems(pack: Pack, extras: Iterable[object]) -> Iterator[Problem]:
    """`extras` are the trees of the pack's extras, in which any word that names a fact counts as reading it."""
    slots = slots_read(formula.term for formula in formulas_of(pack)) + [one.claimed for one in pack.claimables]
    words = {word for tree in extras for word in _identifiers(tree)}
    read = {
        (fact.home, name)
        for kind in pack.kinds.values()
        for name, fact in kind.facts.items()
        if fact.slot in slots or name in words or _engine_reads(pack, kind, fact)
    }
    for kind in pack.kinds.values():
        for name, fact in kind.facts.items():
            if fact.home == kind.name and (kind.name, name) not in read:
                yield Problem(fact.origin, Message("rules.unread", name=f"{kind.name}.{name}"))


def _engine_reads(pack: Pack, kind: Kind, fact: Fact) -> bool:
    declared = kind.declared
    holders = {holder for other in kind.facts.values() for holder in other.holders}
    named = {"id", declared.within, declared.set_aside_by, *declared.id_from, *declared.over, *holders}
    return fact.slot.name in named or kind.name in pack.decision_kinds


def _identifiers(node: object) -> Iterator[str]:
    if isinstance(node, str):
        yield from re.findall(r"[^\W\d]\w*", node)
    elif isinstance(node, dict | list):
        for part in (*node, *node.values()) if isinstance(node, dict) else node:
            yield from _identifiers(part)
