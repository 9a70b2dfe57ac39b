"""The changes that lead from one tree to another, how they are taken back, and which of them touch measurements."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise, zip_longest
from typing import Any

from anchorcheck.case.dossier.journal import Change
from anchorcheck.case.dossier.tree import READINGS, Tree, copied, joined, kind_at, places, split
from anchorcheck.case.measurements import measurements, places_results
from anchorcheck.pack.model import ROOT, Kind, Pack

Names = tuple[str, ...]


def changes_between(pack: Pack, old: Tree, new: Tree, in_place: bool = False) -> list[Change]:
    """`in_place` says that no record has moved, and that new ones stand at the ends of their lists."""
    before, after = old.get(READINGS, {}), new.get(READINGS, {})
    readings = (Change(READINGS, name, before.get(name), after.get(name)) for name in before | after)
    return [*(one for one in readings if one.old != one.new), *_record(pack.kinds[ROOT], old, new, "", (), in_place)]


def name_of(record: Tree, position: int) -> str:
    return str(record.get("id", position + 1))


def names_along(tree: Tree, path: str) -> Names:
    names, node = [], tree
    for step in filter(None, path.split("/")):
        node = _inside(node, step)
        names += [name_of(node, int(step))] if step.isdecimal() else []
    return tuple(names)


def node_at(tree: Tree, path: str) -> Any:
    """Raises LookupError where a list is too short. A single record or a list that is absent is made."""
    node: Any = tree
    steps = [*filter(None, path.split("/")), ""]
    for step, following in pairwise(steps):
        node = node[int(step)] if step.isdecimal() else node.setdefault(step, [] if following.isdecimal() else {})
    return node


def taken_back(tree: Tree, changes: Sequence[Change]) -> Tree | None:
    """None where the tree is no longer as the changes left it."""
    tree = copied(tree)
    try:
        for at, fact, old, new, _ in reversed(changes):
            if fact is not None:
                record = node_at(tree, at)
                if record.pop(fact, None) != new:
                    return None
                record |= {} if old is None else {fact: old}
                continue
            listed, position = split(at)
            outer, key = split(listed)
            records = node_at(tree, outer).setdefault(key, [])
            if new is None:
                records.insert(int(position), old)
            elif _bare(records.pop(int(position))) != _bare(new):
                return None
    except (LookupError, ValueError, TypeError, AttributeError):
        return None
    return tree


def rewritten_among(pack: Pack, changes: Sequence[Change]) -> list[Change]:
    """Those that alter, move, remove or set aside a measurement. A first entry does not, nor does a new name."""
    renamed = [(one.old, one.new) for one in changes if one.fact == "id"]
    return [one for one in changes if (one.old, one.new) not in renamed and _rewrites(pack, one)]


def _rewrites(pack: Pack, change: Change) -> bool:
    try:
        kind = kind_at(pack, change.at)
    except KeyError:
        return False
    measured = measurements(pack)
    if change.fact is not None:
        if change.fact == kind.declared.set_aside_by:
            return change.old is None
        return change.old is not None and ((kind.name, change.fact) in measured or places_results(kind, change.fact))
    try:
        return any((one.kind.name, name) in measured for one in places(kind, change.old or {}) for name in one.facts)
    except (TypeError, AttributeError):  # a journal from elsewhere may hold anything
        return True


def _inside(node: Any, step: str) -> Any:
    return node[int(step)] if step.isdecimal() else node.get(step, {})


def _bare(record: Tree) -> Tree:
    return {key: value for key, value in record.items() if value not in ([], {})}


def _record(kind: Kind, old: Tree, new: Tree, path: str, names: Names, in_place: bool) -> Iterator[Change]:
    if old == new:
        return
    for name in old | new:
        if name in kind.facts and old.get(name) != new.get(name):
            yield Change(path, name, old.get(name), new.get(name), names)
    for key, child in kind.children.items():
        if child.declared.single:
            yield from _record(child, old.get(key, {}), new.get(key, {}), joined(path, key), names, in_place)
            continue
        position = 0
        for before, after in paired(old.get(key, []), new.get(key, []), in_place):
            place, named = joined(path, key, position), (*names, name_of(after or before or {}, position))
            if before is None or after is None:
                yield Change(place, None, before, after, named)
            else:
                yield from _record(child, before, after, place, named, in_place)
            position += after is not None


def paired(olds: list[Tree], news: list[Tree], in_place: bool = False) -> Iterator[tuple[Tree | None, Tree | None]]:
    """In the order of both lists: by ids, or else by content."""
    named = all("id" in one for one in (*olds, *news))
    if in_place or (len(olds) == len(news) and not named):
        yield from zip_longest(olds, news)
        return
    old, new = ([str(one["id"] if named else sorted(one.items())) for one in listed] for listed in (olds, news))
    for verb, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        gone, come = olds[start:end], news[new_start:new_end]
        if verb == "equal" or not named:
            yield from zip_longest(gone, come)
        else:
            yield from (*zip_longest(gone, []), *zip_longest([], come))
