"""The facts of a case. Evaluation never changes them, so a case can be assessed again and again."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from anchorcheck.base.curve import Curve
from anchorcheck.base.problems import Origin, Problem
from anchorcheck.case.unread import Unread
from anchorcheck.pack.model import Pack
from anchorcheck.read.documents import MAPPING
from anchorcheck.read.source import Sources

CASE_FORMAT = 1


class Given(NamedTuple):
    value: Any  # in engine units; for a reference, the id of the subject
    origin: Origin


class CurveReference(NamedTuple):
    file: str
    load: str | None = None
    displacement: str | tuple[str, ...] | None = None  # of several, the mean is taken
    part: int | None = None  # the number of the curve, in a file that holds several


class CurveSet(list[Curve]):
    """The curves in some folders or files, and how the case named those."""

    def __init__(self, named: tuple[CurveReference, ...]) -> None:
        self.named = named


@dataclass(eq=False, slots=True)
class Record:
    """One subject as it was entered."""

    kind: str
    origin: Origin
    facts: dict[str, Given] = field(default_factory=dict)
    children: dict[str, list["Record"]] = field(default_factory=dict)  # by their key in the case
    blanks_before: int = 0  # empty rows of its table, which keep their numbers
    blanks_after: int = 0  # those that follow the last one filled

    def walk(self) -> Iterator["Record"]:
        yield self
        for records in self.children.values():
            for record in records:
                yield from record.walk()


Address = tuple[Hashable, ...]  # of a finding: the same in every assessment of one case


class Lapse(NamedTuple):
    """A decision whose data have changed."""

    by: str
    reason: str
    origin: Origin
    findings: frozenset[Address]


class Imposed(NamedTuple):
    """Says that a case's decisions and readings are a reviewer's, and that its own are set aside."""

    file: str = ""  # empty while the reviewer has decided nothing
    sha256: str = ""
    set_aside: int = 0
    unchecked: int = 0  # applied with no way to tell whether their data have changed
    compared: int = 0  # told by an earlier revision
    lapsed: tuple[Lapse, ...] = ()
    covers: Mapping[str, Sequence[frozenset[Address]]] = {}  # by kind, for each entry: the findings that it closes


class Misstated(NamedTuple):
    """One of a case's own decisions or readings that cannot be read. A review sets those aside, and so goes on."""

    kind: str | None  # None for a reading
    record: Record | None  # as far as it was read
    problems: list[Problem]  # they are among those of the case


@dataclass(eq=False, repr=False)
class Case:
    """The entered facts, as the pack declares them."""

    pack: Pack
    root: Record
    sources: Sources
    readings: dict[str, Given] = field(default_factory=dict)
    # Found while reading. They are raised by the assessment, together with what the pack's validations find.
    problems: list[Problem] = field(default_factory=list)
    curves: dict[Curve, CurveReference] = field(default_factory=dict)  # how the case named each
    unread: Unread = field(default_factory=Unread)
    imposed: Imposed | None = None
    misstated: Sequence[Misstated] = ()

    def place_in_file(self, origin: Origin | None) -> str:
        """Empty where the case is a mapping, such as a form gives: a path of keys tells a reader nothing."""
        in_a_file = origin is not None and (origin.line or origin.sheet or self.root.origin.file != MAPPING)
        return str(origin) if in_a_file else ""

    def copy(self) -> tuple["Case", dict[Record, Record]]:
        """A case that may be changed to ask "what if", and the twin in it of each record here."""
        twins = {
            record: Record(record.kind, record.origin, dict(record.facts), {}, record.blanks_before)
            for record in self.root.walk()
        }
        for record, twin in twins.items():
            twin.children = {key: [twins[child] for child in children] for key, children in record.children.items()}
        return replace(self, root=twins[self.root], readings=dict(self.readings), problems=list(self.problems)), twins


def with_lists(case: Case, lists: Mapping[str, Iterable[Record]]) -> Case:
    """These lists stand in place of the case's own. Its records are shared with `case`, which is not changed."""
    children = case.root.children | {key: list(records) for key, records in lists.items()}
    return replace(case, root=replace(case.root, children=children))
