"""The curves that a case names: one for a subject, or a set that a subject hands out to those inside it."""

from dataclasses import replace
from typing import Any

from anchorcheck.base.curve import Curve
from anchorcheck.base.problems import BadValueError, InputError, Origin, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.case.model import CurveReference, CurveSet, Given, Record
from anchorcheck.case.tables.conventions import parted
from anchorcheck.pack.literals import as_text
from anchorcheck.pack.model import Kind
from anchorcheck.read.source import Sources

_NAMED_FILES = 8


def curve_reference(raw: Any, keys: tuple[str, ...] = CurveReference._fields) -> CurveReference:
    parts = {
        key: value for key, value in (raw if isinstance(raw, dict) else {"file": raw}).items() if value is not None
    }
    for key in parts.keys() - keys:
        raise BadValueError("case.unknown_key", key=key, hint=suggestion(key, keys))
    if "file" not in parts:
        raise BadValueError("case.required", key="file")
    return CurveReference(
        _single(parts["file"]),
        _single(parts["load"]) if "load" in parts else None,
        _gauges(parts["displacement"]) if "displacement" in parts else None,
        _part(_single(parts["part"])) if "part" in parts else None,
    )


def set_references(raw: Any) -> tuple[CurveReference, ...]:
    """Folders, patterns or files, which share one choice of columns."""
    parts = raw if isinstance(raw, dict) else {"file": raw}
    names = parts["file"] if isinstance(parts.get("file"), list) and parts["file"] else [parts.get("file")]
    return tuple(curve_reference({**parts, "file": name}, CurveReference._fields[:-1]) for name in names)


def _single(raw: Any) -> str:
    if isinstance(raw, dict | list):
        raise BadValueError("case.expected_single")
    return as_text(raw)


def _gauges(raw: Any) -> str | tuple[str, ...] | None:
    """A cell lists them with semicolons; but "Travel; mm" is one column and its unit."""
    if not isinstance(raw, list):
        from anchorcheck.read.headers import bare_unit

        listed = parted(text := _single(raw))
        raw = [text] if any(map(bare_unit, listed[1:])) else listed
    names = tuple(map(_single, raw))
    return names if len(names) > 1 else names[0] if names else None


def _part(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10 and int(text)):
        raise BadValueError("curves.bad_part", value=text)
    return int(text)


class CurveReader:
    """Reads each file once, however often the case names it."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.named: dict[Curve, CurveReference] = {}
        self._files: dict[CurveReference, list[Curve]] = {}

    def one(self, reference: CurveReference, origin: Origin) -> Curve:
        from anchorcheck.read.curves import chosen_part

        curve = chosen_part(self._in_file(reference._replace(part=None), origin), reference.part, origin)
        self.named[curve] = reference
        return curve

    def all(self, references: tuple[CurveReference, ...], origin: Origin) -> CurveSet:
        from anchorcheck.read.curves import files_named

        curves, problems = CurveSet(references), []
        for reference in references:
            for file in files_named(self.sources, reference.file, origin):
                try:  # copies, so that none passes for a curve that a subject has named for itself
                    curves += map(replace, self._in_file(reference._replace(file=file), origin))
                except InputError as error:
                    problems += error.problems
        if problems:
            raise InputError(problems)
        return curves

    def _in_file(self, reference: CurveReference, origin: Origin) -> list[Curve]:
        from anchorcheck.read.curves import read_curves

        if reference not in self._files:
            file, load, displacement, _ = reference
            self._files[reference] = read_curves(self.sources, file, origin, load, displacement)
        return self._files[reference]


def hand_out(kind: Kind, record: Record, given: Given) -> None:
    """Gives each curve of a set to a subject inside `record`. With none listed, the curves make them.

    Numbered rows of a table count even if left blank; those at its end only where that makes up the number.
    """
    curves: CurveSet = given.value
    takers = (
        (key, child, name)
        for key, child in kind.children.items()
        for name, fact in child.facts.items()
        if fact.slot.type.name == "curve"
    )
    if (taker := next(takers, None)) is None:
        return
    key, child, name = taker
    members = record.children[key]
    for member in members:
        if name in member.facts:
            raise refusal(member.facts[name].origin, "curves.given_both_ways", other=given.origin)
    places: list[Record | None] = [one for member in members for one in (*[None] * member.blanks_before, member)]
    if not members or len(places) + members[-1].blanks_after == len(curves):
        places += [None] * (len(curves) - len(places))
    if len(places) != len(curves):
        files = list(dict.fromkeys(curve.file for curve in curves))
        shown = files[:_NAMED_FILES] + ["…"] * (len(files) > _NAMED_FILES)
        raise refusal(given.origin, "curves.count_misfit", curves=len(curves), files=shown, members=len(places))
    members[:] = [
        place or Record(child.name, given.origin, children={key: [] for key in child.children}) for place in places
    ]
    for member, curve in zip(members, curves, strict=True):
        member.facts[name], member.blanks_before = Given(curve, given.origin), 0
