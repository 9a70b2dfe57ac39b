"""What stands on each sheet of data, before anything is drawn."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from anchorcheck.case.model import CASE_FORMAT, Record
from anchorcheck.case.tables.conventions import NUMBER, PLAN, entered_kinds, is_form, list_parent, planned_facts
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import ROOT, Kind
from anchorcheck.read.scalars import is_dash
from anchorcheck.read.summaries import is_summary_label
from anchorcheck.show.workbook.columns import Column, FactColumns, word

# needed: to be filled in. free: may be. unused: of no use on this row. printed: put there by the plan.
Look = Literal["needed", "free", "unused", "printed"]


class Cell(NamedTuple):
    value: Any
    look: Look


class Table(NamedTuple):
    kind: Kind
    is_form: bool
    columns: list[Column]
    rows: list[list[Cell]]
    frozen: int  # columns that stay in view
    group_starts: set[int]
    records: list[Record]  # one for each row


class Contents:
    def __init__(self, fact_columns: FactColumns, needs: dict[Record, str], first: dict[str, list[str]]) -> None:
        self.fact_columns, self.needs, self.first = fact_columns, needs, first
        self.pack, self.lang = fact_columns.case.pack, fact_columns.lang
        self.subjects: dict[str, list[Subject]] = defaultdict(list)
        self.parents: dict[Subject, Subject] = {}
        self.positions: dict[Subject, int] = {}
        self._gather(World(fact_columns.case).root)

    def tables(self) -> Iterator[Table]:
        for kind in entered_kinds(self.pack.kinds[ROOT]):
            if kind.name == ROOT or not kind.declared.single or (kind.facts and not self._is_inline(kind)):
                yield self._table(kind)

    def _is_inline(self, kind: Kind) -> bool:
        """A single subject inside a listed one takes columns in that one's table."""
        return kind.declared.single and not kind.children and not is_form(self.pack, kind)

    def _gather(self, subject: Subject) -> None:
        self.subjects[subject.kind.name].append(subject)
        self.positions[subject] = len(self.subjects[subject.kind.name])
        for part in subject.parts:
            self.parents[part] = subject
            self._gather(part)

    def _table(self, kind: Kind) -> Table:
        subjects, form = self.subjects[kind.name], is_form(self.pack, kind)
        leading = self._leading_columns(kind)
        facts = [column for fact in kind.facts.values() for column in self.fact_columns.columns(fact)]
        cells = {column.key: [self._fact_cell(column, subject) for subject in subjects] for column in facts}
        first = ["id", *planned_facts(self.pack, kind), *self.first.get(kind.declared.key or "", ())]
        facts.sort(key=lambda column: _place(column, cells[column.key], first, form))
        for key, child in kind.children.items():
            for fact in child.facts.values() if self._is_inline(child) else ():
                for column in self.fact_columns.columns(fact):
                    parts = (part for subject in subjects for part in subject.parts if part.kind is child)
                    facts.append(column._replace(key=f"{key}.{column.key}"))
                    cells[facts[-1].key] = [self._fact_cell(column, part) for part in parts]
        cells |= {column.key: [self._leading_cell(column, subject) for subject in subjects] for column in leading}
        has_id = not form and "id" in kind.facts and not list_parent(self.pack, kind)
        columns = [*facts[:has_id], *leading, *facts[has_id:]]
        rows = [[cells[column.key][row] for column in columns] for row in range(len(subjects))]
        starts = {
            row
            for row, subject in enumerate(subjects)
            if row and self.parents[subjects[row - 1]] != self.parents[subject]
        }
        frozen = has_id + sum(column.key != PLAN for column in leading)
        return Table(kind, form, columns, rows, max(1, frozen), starts, list(map(_record, subjects)))

    def _leading_columns(self, kind: Kind) -> list[Column]:
        lang, subjects = self.lang, self.subjects[kind.name]
        if kind.name == ROOT:
            return [Column("standard", word(lang, "standard")), Column("format", word(lang, "format"), "number")]
        if is_form(self.pack, kind):
            return []
        columns = []
        if parent := list_parent(self.pack, kind):
            label = parent.facts["id"].slot.label if "id" in parent.facts else parent.declared.title
            hint = word(lang, "hint_parent", sheet=parent.declared.title)
            columns.append(Column(f"{parent.name}.id", label.say(lang), hint=hint, refers_to=parent.name))
        unnamed = "id" not in kind.facts or any(_name(subject) is None for subject in subjects)
        if parent or (kind.children and unnamed):
            columns.append(Column(NUMBER, word(lang, "number"), "number"))
        if any(self._status(subject) for subject in subjects):
            columns.append(Column(PLAN, word(lang, "plan")))
        return columns

    def _status(self, subject: Subject) -> str | None:
        # A record with no facts would look like a blank row, and one named "total" like a summary.
        record = _record(subject)
        mistakable = not record.facts or any(is_summary_label(one.value, False) for one in record.facts.values())
        return self.needs.get(record) or ("entered" if mistakable and not subject.kind.declared.single else None)

    def _leading_cell(self, column: Column, subject: Subject) -> Cell:
        value: Any
        if column.key == PLAN:
            value = word(self.lang, status) if (status := self._status(subject)) else None
        elif column.key == NUMBER:
            value = self.positions[subject] if subject.kind.children else int(subject.nodes["number"].value)
        elif column.refers_to:
            parent = self.parents[subject]
            value = _name(parent) or f"№ {self.positions[parent]}"
        else:
            value = self.pack.id if column.key == "standard" else CASE_FORMAT
        return Cell(value, "printed")

    def _fact_cell(self, column: Column, subject: Subject) -> Cell:
        fact, record = column.fact, _record(subject)
        assert fact is not None
        given = record.facts.get(fact.slot.name)
        value = self.fact_columns.cell(column, given.value) if given else None
        if given and record in self.needs:
            return Cell(value, "printed")
        if subject.nodes[fact.slot.name].role == "unused":
            return Cell(value, "unused")
        return Cell(value, blank_look(column))


def blank_look(column: Column) -> Look:
    fact = column.fact
    if fact is None or not column.key.endswith(fact.slot.name):
        return "free"
    if fact.declared.measured and not fact.declared.optional:  # asked of each member, though its parent may give it
        return "needed" if fact.slot.kind == fact.home else "free"
    return "free" if fact.declared.optional or fact.default is not None or fact.holders else "needed"


def _place(column: Column, cells: list[Cell], first: list[str], in_form: bool) -> tuple[int, int]:
    """What is asked for comes before what is rarely used, and what no row uses comes last."""
    fact = column.fact
    assert fact is not None
    if cells and not in_form and all(cell.look == "unused" and cell.value is None for cell in cells):
        return 4, 0
    if column.key in first:
        return 0, first.index(column.key)
    if in_form or blank_look(column) == "needed":
        return 1, not fact.declared.measured
    return (3 if fact.holders else 2), 0


def _name(subject: Subject) -> str | None:
    """A dash would be read back as an empty cell."""
    given = _record(subject).facts.get("id")
    return None if given is None or is_dash(given.value) else str(given.value)


def _record(subject: Subject) -> Record:
    assert subject.record is not None
    return subject.record
