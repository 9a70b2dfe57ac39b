"""Values typed once for several subjects. A row names them by their ids; what a subject's own row says comes first."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import APPLIES_TO, SCOPE, SHARED, covered_kind, may_be_shared, parted
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.forms import Layout, read_form
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import Names, Target
from anchorcheck.case.unread import Shared
from anchorcheck.pack.literals import as_text, convert
from anchorcheck.pack.model import Kind
from anchorcheck.read.grid import Grid
from anchorcheck.read.tree import Fields

_MOST_IDS_COMPARED = 2000


@lru_cache(maxsize=16)
def shared_names(kind: Kind) -> Names:
    names = Names()
    names.add_kind(kind, kind.facts.values())
    return names


def read_shared(ledger: Ledger, grid: Grid, layout: Layout, kind: Kind) -> None:
    for target, given, marks in read_form(ledger, grid, layout, shared_names(kind), SHARED):
        assert target.fact is not None
        if not (target.part or may_be_shared(ledger.pack, target.fact)):
            ledger.report(given.origin, "workbook.not_shared", name=target.fact.slot.label, sheet=kind.declared.title)
        elif APPLIES_TO not in marks:
            ledger.report(given.origin, "workbook.applies_to_nothing", sheet=kind.declared.title)
        else:
            _note(ledger, target, given, marks)


def note_cover(ledger: Ledger, entry: Entry) -> bool:
    """Whether the row of a rig, say, lists the tests that were run on it."""
    kind, fields = APPLIES_TO in entry.marks and covered_kind(ledger.pack, entry.kind), entry.fields
    if not (kind and "id" in fields):
        return False
    target = Target(kind.name, entry.kind.name, kind.facts[entry.kind.name])
    _note(ledger, target, Given(fields["id"], fields.origins["id"]), entry.marks, is_on_its_row=True)
    return True


def _note(ledger: Ledger, target: Target, given: Given, marks: dict[str, Given], is_on_its_row: bool = False) -> None:
    assert target.fact is not None
    try:
        value = as_text(given.value) if target.part else convert(target.fact, given.value)
    except BadValueError as error:
        ledger.report(given.origin, "case.bad_fact", key=target.label, cause=error.message)
        return
    key, ids = ".".join(filter(None, (target.name, target.part))), parted(as_text(marks[APPLIES_TO].value))
    scope = str(marks[SCOPE].value) if SCOPE in marks else ""
    ledger.unread.shared.append(Shared(target.kind, key, value, given.origin, tuple(ids), scope, is_on_its_row))
    ledger.as_typed[given.origin] = given.value


def hand_out_shared(ledger: Ledger, holder: Entry) -> None:
    for key, kind in holder.kind.children.items():
        lines = [line for line in ledger.unread.shared if line.kind == kind.name]
        if not lines or kind.name not in ledger.rows:
            continue
        _refuse_unknown_ids(ledger, kind, lines)
        listed = (one for one in holder.fields.get(key) or () if isinstance(one, Fields) and "id" in one)
        begun = {fold(str(one["id"])): one for one in listed}
        for (name, fact_key), line in _narrowest(ledger, lines).items():
            if name in begun:
                _give(ledger, Entry(kind, begun[name]), fact_key, Given(ledger.as_typed[line.origin], line.origin))


def _refuse_unknown_ids(ledger: Ledger, kind: Kind, lines: list[Shared]) -> None:
    """Not on the plan's rows: these go on naming an optional test whose own row was deleted."""
    known = ledger.rows[kind.name]
    for line in (line for line in lines if not line.scope):
        for name in (name for name in line.ids if fold(name) not in known):
            hint = suggestion(name, list(known.values())[:_MOST_IDS_COMPARED])
            where = kind.declared.title
            ledger.report(line.origin, "case.unknown_reference", key=line.key, id=name, where=where, hint=hint)


def _narrowest(ledger: Ledger, lines: list[Shared]) -> dict[tuple[str, str], Shared]:
    """A row that names only some of another's subjects makes an exception for them. Any other overlap must agree."""
    ids = {line.origin: set(map(fold, line.ids)) for line in lines}
    rivals: dict[tuple[str, str], list[Shared]] = defaultdict(list)
    for line in sorted(lines, key=lambda line: len(ids[line.origin])):
        for name in sorted(ids[line.origin]):
            rivals[name, line.key].append(line)
    refused = set()
    for (name, _), (first, *others) in rivals.items():
        for other in others:
            if other.value != first.value and not ids[first.origin] < ids[other.origin] and other.origin not in refused:
                refused.add(other.origin)
                named = next(one for one in other.ids if fold(one) == name)
                ledger.report(other.origin, "workbook.shared_twice", id=named, first=first.origin)
    return {place: found[0] for place, found in rivals.items()}


def _give(ledger: Ledger, entry: Entry, key: str, given: Given) -> None:
    name, _, part = key.partition(".")
    own: Any = entry.fields.get(name)
    is_open = isinstance(own, Fields) and part not in own if part else own is None
    if is_open:
        entry.put(ledger, Target(entry.kind.name, name, entry.kind.facts[name], part), given)
