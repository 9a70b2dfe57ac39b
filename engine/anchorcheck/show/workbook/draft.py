"""The case as the workbook will have it: with its blank rows, and with what several rows take from one cell."""

from dataclasses import dataclass, field
from typing import NamedTuple

from anchorcheck.advise.plan.programme import Plan
from anchorcheck.base.groups import even_batches, grouped
from anchorcheck.base.language import Lang
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.case.tables.conventions import joined, parted
from anchorcheck.case.unread import Shared
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.workbook import Preparation
from anchorcheck.read.scalars import is_dash
from anchorcheck.show.workbook.prepared import with_prepared_rows

MOST_LISTED = 300  # ids in one cell


class Cover(NamedTuple):
    scope: str
    ids: tuple[str, ...]


@dataclass
class Draft:
    case: Case
    preparation: Preparation | None
    needs: dict[Record, str]  # of each blank row of the programme: required or optional
    elsewhere: set[tuple[Record, str]] = field(default_factory=set)  # facts that are not on their record's row
    covers: dict[Record, Cover] = field(default_factory=dict)  # of a rig, say: the tests listed on its row
    proposed: dict[Record, str] = field(default_factory=dict)  # such rows still blank: required or optional

    @property
    def listed(self) -> list[Record]:
        """The records of the prepared list."""
        return self.case.root.children[self.preparation.kind.declared.key or ""] if self.preparation else []

    def scope_of(self, subject: Subject, name: str, namer: Namer, lang: Lang) -> str | None:
        """The name of those with which the subject shares this fact."""
        for fact, when, template in self.preparation.sharings if self.preparation else ():
            if fact == name and namer.world.evaluate(when, subject) is True:
                return namer.fill(template, subject).say(lang)
        return None


def draft_of(plan: Plan, preparation: Preparation | None, lang: Lang) -> Draft:
    case, needs = with_prepared_rows(plan, preparation)
    draft = Draft(case, preparation, needs)
    records = {(one.kind, fold(name)): one for one in case.root.walk() if (name := name_of(one))}
    for line in sorted(case.unread.shared, key=lambda line: len(line.ids)):
        for record in filter(None, (records.get((line.kind, fold(name))) for name in line.ids)):
            _place(draft, record, line, records)
        if line.is_on_its_row and (row := records.get((line.key, fold(line.value)))):
            scope, ids = draft.covers.get(row, Cover("", ()))  # it may have stood on several rows
            draft.covers[row] = Cover(joined(filter(None, (*parted(scope), *parted(line.scope)))), ids + line.ids)
    if preparation:
        namer = Namer(World(case))
        for name in dict.fromkeys(one.fact for one in preparation.sharings):
            if preparation.kind.facts[name].slot.type.kind == name:
                _propose(draft, name, namer, lang)
    return draft


def name_of(record: Record) -> str | None:
    """A dash would be read back as an empty cell."""
    given = record.facts.get("id")
    return None if given is None or is_dash(given.value) else str(given.value)


def _place(draft: Draft, record: Record, line: Shared, records: dict[tuple[str, str], Record]) -> None:
    name, _, part = line.key.partition(".")
    given = record.facts.get(name)
    if part:
        if given and getattr(given.value.named[0], part) == line.value:
            draft.elsewhere.add((record, line.key))
        return
    if given is None and record in draft.needs:
        target = draft.case.pack.kinds[record.kind].facts[name].slot.type.kind
        named = records.get((target, fold(line.value))) if target else None
        given = record.facts[name] = Given(named.facts["id"].value if named else line.value, line.origin)
    if given and given.origin == line.origin:
        draft.elsewhere.add((record, name))


def _propose(draft: Draft, name: str, namer: Namer, lang: Lang) -> None:
    """Blank rows of the kind `name`, for the subjects that name none; unless the case has such rows of its own."""
    assert draft.preparation is not None
    root = draft.case.root
    rows = root.children[draft.case.pack.kinds[name].declared.key or ""]
    if any(row not in draft.covers for row in rows):
        return
    served = {None, *(scope for row in rows for scope in parted(draft.covers[row].scope))}
    subjects = namer.world.subjects[draft.preparation.kind.name]
    lacking = {
        one.record: one for one in subjects if one.record and name_of(one.record) and one.nodes[name].role == "absent"
    }
    for scope, records in grouped(lacking, lambda one: draft.scope_of(lacking[one], name, namer, lang)).items():
        for batch in (records[part] for part in even_batches(len(records), MOST_LISTED) if scope not in served):
            unwritten = Given(f"\0{len(rows)}", root.origin)  # an id for the rules alone
            rows.append(row := Record(name, root.origin, {"id": unwritten}))
            draft.covers[row] = Cover(scope or "", tuple(filter(None, map(name_of, batch))))
            draft.proposed[row] = "optional" if all(draft.needs.get(one) == "optional" for one in batch) else "required"
            draft.elsewhere |= {(row, "id"), *((one, name) for one in batch)}
            for record in batch:
                record.facts[name] = unwritten
