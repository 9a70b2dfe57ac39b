"""A case as the plain mapping that its YAML holds, and the paths that lead into it, such as "tests/3/specimens/0"."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from anchorcheck.base.curve import Curve
from anchorcheck.case.model import CASE_FORMAT, Case, CurveReference, CurveSet, Record
from anchorcheck.pack.literals import as_written
from anchorcheck.pack.model import ROOT, Kind, Pack

Tree = dict[str, Any]  # numbers are in the units of their facts; a curve is its file, or a mapping with its columns
READINGS = "readings"
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Place(NamedTuple):
    path: str
    kind: Kind
    facts: Tree


def joined(*steps: str | int) -> str:
    return "/".join(str(step) for step in steps if step != "")


def split(path: str) -> tuple[str, str]:
    """What leads to the last step, and that step."""
    outer, _, last = path.rpartition("/")
    return outer, last


def is_within(path: str, outer: str) -> bool:
    return not outer or f"{path}/".startswith(f"{outer}/")


def kind_at(pack: Pack, path: str) -> Kind:
    """Of a record or a list. Raises KeyError where the pack has none."""
    kind = pack.kinds[ROOT]
    for step in filter(None, path.split("/")):
        kind = kind if step.isdecimal() and not kind.declared.single else kind.children[step]
    return kind


def paths_of(case: Case) -> dict[Record, str]:
    def walk(record: Record, path: str) -> Iterator[tuple[Record, str]]:
        yield record, path
        for key, children in record.children.items():
            for at, child in enumerate(children):
                yield from walk(child, joined(path, key, "" if case.pack.kinds[child.kind].declared.single else at))

    return dict(walk(case.root, ""))


def places(kind: Kind, facts: Tree, path: str = "") -> Iterator[Place]:
    """A record and all those inside it."""
    yield Place(path, kind, facts)
    for key, child in kind.children.items():
        if child.declared.single:
            yield from places(child, facts.get(key, {}), joined(path, key))
        else:
            for at, inner in enumerate(facts.get(key, ())):
                yield from places(child, inner, joined(path, key, at))


def copied(tree: Tree) -> Tree:
    def copy(value: Any) -> Any:
        return copied(value) if isinstance(value, dict) else [*map(copy, value)] if isinstance(value, list) else value

    return {key: copy(value) for key, value in tree.items()}


def curve_references(case: Case) -> dict[Curve, CurveReference]:
    """Also of those that came as a folder: each is then named by itself, so that it stays with its subject."""
    references = dict(case.curves)
    for record in case.root.walk():
        for curves in (given.value for given in record.facts.values() if isinstance(given.value, CurveSet)):
            references |= {one: curves.named[0]._replace(file=one.file, part=one.part) for one in curves}
    return references


def tree_of(case: Case) -> Tree:
    """Of a case that was read with no problems. Blank rows of a table are no records, and are not kept."""
    tree: Tree = {"format": CASE_FORMAT, "standard": case.pack.id}
    if case.readings:
        tree[READINGS] = {name: given.value for name, given in case.readings.items()}
    return tree | _written(case.pack.kinds[ROOT], case.root, curve_references(case))


def _written(kind: Kind, record: Record, references: dict[Curve, CurveReference]) -> Tree:
    facts: Tree = {}
    for name in sorted(record.facts, key=lambda name: not (name == "id" or kind.facts[name].declared.required)):
        value = record.facts[name].value
        if isinstance(value, Curve):
            facts[name] = _curve(references[value])
        elif isinstance(value, str):
            facts[name] = CONTROL.sub(" ", value)
        elif not isinstance(value, CurveSet):
            facts[name] = as_written(value, kind.facts[name].slot.type)
    for key, child in sorted(kind.children.items(), key=lambda item: _position(item[1])):
        inner = [_written(child, one, references) for one in record.children.get(key, ())]
        if any(inner) if child.declared.single else inner:
            facts[key] = inner[0] if child.declared.single else inner
    return facts


def _position(kind: Kind) -> tuple[bool, bool, bool]:
    """As a person would write them: what others refer to comes first."""
    return not kind.declared.single, kind.declared.optional, not kind.children


def _curve(reference: CurveReference) -> str | Tree:
    parts = {key: [*part] if isinstance(part, tuple) else part for key, part in reference._asdict().items() if part}
    return parts if len(parts) > 1 else reference.file
