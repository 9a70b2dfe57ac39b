"""Facts and subjects as they compare between revisions, whatever the file format, the units and the order of rows."""

import hashlib
import re
from array import array
from typing import Any
from weakref import WeakKeyDictionary

from anchorcheck.base.curve import Curve
from anchorcheck.base.spelling import fold
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.literals import as_text

# A typed number often lies exactly between two roundings, where the last bit of a conversion would choose.
_OFF_THE_TIE = 1 + 3.7e-12
_CURVES: WeakKeyDictionary[Curve, str] = WeakKeyDictionary()


def digest(content: object, length: int = 20) -> str:
    return hashlib.sha256(ascii(content).encode()).hexdigest()[:length]


def comparable(value: Any) -> str:
    """Numbers count to seven digits, and a curve by its points."""
    if isinstance(value, float):
        return f"{value * _OFF_THE_TIE + 0.0:.7g}"
    if isinstance(value, Curve):
        if value not in _CURVES:
            points = array("f", [number + 0.0 for column in (value.loads, value.displacements) for number in column])
            _CURVES[value] = hashlib.sha256(points).hexdigest()
        return _CURVES[value]
    if isinstance(value, list | tuple):
        return f"[{' '.join(map(comparable, value))}]"
    return "" if value is None or isinstance(value, Gap) else " ".join(str(value).split())


def comparable_fact(assessment: Assessment, subject: Subject, name: str, value: Any) -> str:
    """A file counts by its bytes, and a list in any order."""
    items = value if isinstance(value, list) else [value]
    if subject.kind.facts[name].declared.type == "file" and value is not None:
        sources = assessment.case.sources
        items = [sources.hashes.get(sources.name(sources.locate(file, None)), file) for file in items]
    return "; ".join(sorted(map(comparable, items)))


def id_stem(subject: Subject) -> str:
    """What its id would be made from, were none typed."""
    facts = subject.record.facts if subject.record else {}
    return "-".join(as_text(facts[part].value) for part in subject.kind.declared.id_from if part in facts)


def lasting_id(subject: Subject) -> str | None:
    """Less the number that tells made ids apart, which follows the order of rows."""
    given = subject.record.facts.get("id") if subject.record else None
    if given is None:
        return None
    stem, typed = fold(id_stem(subject)), fold(as_text(given.value))
    return stem if stem and re.fullmatch(rf"{re.escape(stem)}(-\d+)?", typed) else typed


def subject_key(assessment: Assessment, subject: Subject) -> tuple[str, ...]:
    """Subjects known only by their position, such as specimens, share the key of what they lie in."""
    kind, declared = subject.kind, subject.kind.declared
    if not kind.around:
        return ()
    if declared.groups:
        own = [comparable(subject.nodes[name].value) for name in declared.by]
    elif (name := lasting_id(subject)) is not None:
        own = [name]
    elif declared.inside:
        own = []
    else:
        identity = assessment.namer.identity(subject)
        own = [fold(comparable(identity.get(key))) for key in kind.identity]
    return (*subject_key(assessment, subject.parent), kind.name, *own)
