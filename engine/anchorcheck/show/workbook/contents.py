"""What stands in each table, before anything is drawn: only the columns that this case has a use for."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from anchorcheck.case.model import Record
from anchorcheck.case.tables.conventions import (
    APPLIES_TO,
    FOLDER,
    NUMBER,
    PLAN,
    SCOPE,
    covered_kind,
    curve_set_of,
    is_form,
    joined,
    list_parent,
    planned_facts,
)
from anchorcheck.pack.model import Kind
from anchorcheck.read.summaries import is_summary_label
from anchorcheck.show.workbook.cells import Cell, CellMaker
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.draft import name_of
from anchorcheck.show.workbook.folders import expected_folders


class Filled(NamedTuple):
    column: Column
    cells: list[Cell]


class Table(NamedTuple):
    kind: Kind
    columns: list[Filled]
    records: list[Record]  # one for each row
    frozen: int  # columns that stay in view
    group_starts: set[int]
    leading: int = 0  # columns that belong on the first sheet, if it takes several
    offered: tuple[Column, ...] = ()  # left out, but there to be added
    page: int = 1


class Contents:
    def __init__(self, maker: CellMaker, first: dict[str, list[str]]) -> None:
        self.maker, self.first = maker, first
        self.draft, self.pack, self.lang = maker.draft, maker.pack, maker.lang
        self.records: dict[str, list[Record]] = defaultdict(list)
        self.parents: dict[Record, Record] = {}
        self.positions: dict[Record, int] = {}
        for record in self.draft.case.root.walk():
            self.records[record.kind].append(record)
            self.positions[record] = len(self.records[record.kind])
            self.parents |= {child: record for children in record.children.values() for child in children}

    def is_inline(self, kind: Kind) -> bool:
        """A single subject inside a listed one takes columns in that one's table."""
        return kind.declared.single and not kind.children and not is_form(self.pack, kind)

    def first_of(self, kind: Kind) -> list[str]:
        is_prepared = self.draft.preparation and self.draft.preparation.kind is kind
        return [
            "id",
            *(planned_facts(self.pack, kind) if is_prepared else ()),
            *self.first.get(kind.declared.key or "", ()),
        ]

    def facts_of(self, kind: Kind) -> tuple[list[Filled], list[Column]]:
        """Those shown, in their order, and those that apply but are left out."""
        records, first = self.records[kind.name], self.first_of(kind)
        shown, offered = [], []
        for column in (column for fact in kind.facts.values() for column in self.maker.fact_columns.columns(fact)):
            filled = Filled(column, [self.maker.cell(column, record) for record in records])
            if any(cell.value is not None for cell in filled.cells):
                shown.append(filled)
            elif self._applies(filled):
                if column.key in first or self._is_wanted(kind, filled):
                    shown.append(filled)
                else:
                    offered.append(column)
        return sorted(shown, key=lambda filled: self._place(filled, first)), offered

    def table(self, kind: Kind) -> Table:
        records = self.records[kind.name]
        facts, offered = self.facts_of(kind)
        leading = sum(filled.column.key in self.first_of(kind) for filled in facts)
        for key, child in kind.children.items():
            inner = self.facts_of(child)[0] if self.is_inline(child) else []
            facts += [Filled(column._replace(key=f"{key}.{column.key}"), cells) for column, cells in inner]
        has_id = "id" in kind.facts and not list_parent(self.pack, kind)
        naming = [Filled(one, [self._naming_cell(one, record) for record in records]) for one in self._naming(kind)]
        folders, covers = list(self._folders(kind)), list(self._covers(kind))
        columns = [*facts[:has_id], *covers[:1], *naming, *facts[has_id:], *covers[1:]]
        planned = has_id + len(naming) + len(planned_facts(self.pack, kind))
        columns[planned:planned] = folders
        parents = [self.parents[record] for record in records]
        starts = {row for row in range(1, len(records)) if parents[row - 1] is not parents[row]}
        frozen = has_id + len(covers[:1]) + sum(filled.column.key != PLAN for filled in naming)
        leading += len(naming) + len(folders)
        return Table(kind, columns, records, max(1, frozen), starts, leading, tuple(offered))

    def _applies(self, filled: Filled) -> bool:
        fact, guidance = filled.column.fact, self.maker.guidance
        assert fact is not None
        used = any(cell.look != "unused" for cell in filled.cells) if filled.cells else guidance.may_apply(fact)
        return used and guidance.may_be_claimed(fact)

    def _is_wanted(self, kind: Kind, filled: Filled) -> bool:
        fact, preparation = filled.column.fact, self.draft.preparation
        assert fact is not None
        if preparation is None:
            return True
        if kind is preparation.kind or fact.declared.type == "curve":  # the sheet of shared values asks for the rest
            return False
        if any((record, fact.slot.name) in self.maker.asks for record in self.records[kind.name]):
            return True
        may_stay_blank = fact.declared.optional or fact.default is not None
        return fact.home == kind.name and (not filled.cells or (may_stay_blank and not fact.holders))

    def _place(self, filled: Filled, first: list[str]) -> tuple[int, int]:
        """What is asked for comes before what is rarely used."""
        fact = filled.column.fact
        assert fact is not None
        if filled.column.key in first:
            return 0, first.index(filled.column.key)
        is_rare = fact.declared.optional or fact.default is not None or bool(fact.holders)
        # Without a plan, a fact that only some rows use stays beside the others of those rows.
        return 1, is_rare and not (fact.when and self.draft.preparation is None)

    def _naming(self, kind: Kind) -> Iterator[Column]:
        lang, records = self.lang, self.records[kind.name]
        if parent := list_parent(self.pack, kind):
            label = parent.facts["id"].slot.label if "id" in parent.facts else parent.declared.title
            hint = word(lang, "hint_parent", sheet=parent.declared.title)
            yield Column(f"{parent.name}.id", label.say(lang), hint=hint, refers_to=parent.name)
        if parent or (kind.children and ("id" not in kind.facts or not all(map(name_of, records)))):
            yield Column(NUMBER, word(lang, "number"), "number")
        if any(map(self._status, records)):
            yield Column(PLAN, word(lang, "plan"))

    def _status(self, record: Record) -> str | None:
        # A record with no facts would look like a blank row, and one named "total" like a summary.
        mistakable = not record.facts or any(is_summary_label(one.value, False) for one in record.facts.values())
        is_single = self.pack.kinds[record.kind].declared.single
        return self.draft.needs.get(record) or ("entered" if mistakable and not is_single else None)

    def _naming_cell(self, column: Column, record: Record) -> Cell:
        value: Any
        if column.key == PLAN:
            value = word(self.lang, status) if (status := self._status(record)) else None
        elif column.key == NUMBER:
            number = self.maker.guidance.subjects[record].nodes["number"].value
            value = self.positions[record] if self.pack.kinds[record.kind].children else int(number)
        else:
            parent = self.parents[record]
            value = name_of(parent) or f"№ {self.positions[parent]}"
        return Cell(value, "printed")

    def _folders(self, kind: Kind) -> Iterator[Filled]:
        fact = curve_set_of(kind)
        folders = expected_folders(self.maker, fact, self.records[kind.name]) if fact else []
        if any(folders):
            column = Column(FOLDER, word(self.lang, "folder"), hint=word(self.lang, "hint_folder"))
            yield Filled(column, [Cell(folder, "printed" if folder else "unused") for folder in folders])

    def _covers(self, kind: Kind) -> Iterator[Filled]:
        covered, lang = covered_kind(self.pack, kind), self.lang
        covers = [self.draft.covers.get(record) for record in self.records[kind.name]]
        if covered and any(covers):
            scopes = [Cell(cover.scope if cover else None, "printed") for cover in covers]
            yield Filled(Column(SCOPE, word(lang, "scope")), scopes)
            hint = word(lang, "hint_applies_to", sheet=covered.declared.title)
            lists = [Cell(joined(cover.ids) if cover else None, "listing") for cover in covers]
            yield Filled(Column(APPLIES_TO, word(lang, "applies_to"), hint=hint), lists)
