"""The facts that are not simply corrected: a change in one is shown to the reviewer before all others."""

from functools import lru_cache

from anchorcheck.pack.model import Kind, Pack


def places_results(kind: Kind, name: str) -> bool:
    """It tells what the results inside a record are results of."""
    fact = kind.facts.get(name)
    has_results = any(one.declared.measured for child in kind.children.values() for one in child.facts.values())
    return has_results and fact is not None and (name in kind.declared.id_from or bool(fact.slot.type.kind))


@lru_cache(maxsize=16)
def measurements(pack: Pack) -> set[tuple[str, str]]:
    """Results, and the numbers that describe their conditions: on the same subjects, or on those that they name."""
    kinds = [kind for kind in pack.kinds.values() if any(fact.declared.measured for fact in kind.facts.values())]
    named = [
        pack.kinds[target]
        for kind in kinds
        for fact in kind.facts.values()
        if (target := fact.slot.type.kind) and target not in kind.around
    ]
    return {
        (kind.name, name)
        for kind in (*kinds, *named)
        for name, fact in kind.facts.items()
        if fact.declared.measured or fact.slot.type.single.name == "number"
    }
