"""The sheet on which one cell serves several tests, and on which the rarer facts of a test are asked for."""

from collections.abc import Iterator

from anchorcheck.advise.entry.guidance import Ask
from anchorcheck.base.groups import even_batches, grouped
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Record
from anchorcheck.case.tables.conventions import SHARED, curve_set_of, joined, may_be_shared, parted
from anchorcheck.case.tables.sheets import kind_key
from anchorcheck.case.unread import Shared
from anchorcheck.pack.model import Kind
from anchorcheck.show.workbook.cells import CellMaker
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.draft import MOST_LISTED, name_of
from anchorcheck.show.workbook.forms import Form, Line


class SharedValues:
    """Takes the facts that it asks for out of `maker.asks`, so it is made before the tables."""

    def __init__(self, maker: CellMaker, kind: Kind, first: list[str]) -> None:
        self.maker, self.kind, self.first = maker, kind, first
        self.draft, self.guidance, self.lang = maker.draft, maker.guidance, maker.lang
        self.records = {fold(name): record for record in self.draft.listed if (name := name_of(record))}
        self.typed = [one for one in self.draft.case.unread.shared if one.kind == kind.name and not one.is_on_its_row]

    def form(self) -> Form:
        columns = [
            column
            for fact in self.kind.facts.values()
            for column in self.maker.fact_columns.columns(fact)
            if column.is_part or may_be_shared(self.maker.pack, fact)
        ]
        sharings = [one.fact for one in self.draft.preparation.sharings] if self.draft.preparation else []
        columns.sort(key=lambda one: (one.is_part, sharings.index(one.key) if one.key in sharings else len(sharings)))
        lines = [line for column in columns for line in self._lines(column)]
        # The optional series come last, each with its lines together.
        optional = grouped((line for line in lines if line.cell.look == "optional"), lambda line: line.ids)
        places = {name: place for place, name in enumerate(self.records)}
        lines = [line for line in lines if line.cell.look != "optional"] + [
            line._replace(section=word(self.lang, "optional_section"))
            for ids in sorted(optional, key=lambda ids: places.get(fold(parted(ids)[0]), 0))
            for line in optional[ids]
        ]
        offered = tuple(column for column in columns if self._applying(column))
        title, note = word(self.lang, f"sheet_{SHARED}"), word(self.lang, "shared_note")
        return Form(kind_key(self.kind), title, SHARED, lines, SHARED, note, offered)

    def _applying(self, column: Column) -> list[Record]:
        name = column.key.partition(".")[0]
        return [record for record in self.records.values() if self.guidance.applies(record, name)]

    def _lines(self, column: Column) -> Iterator[Line]:
        typed = [one for one in self.typed if one.key == column.key]
        yield from (self._typed_line(column, one) for one in typed)
        if not column.is_part:
            yield from self._blank_lines(column)
        elif column.fact is curve_set_of(self.kind) and not typed and (records := self._applying(column)):
            cell = self.maker.guided(column, None, None, ())
            yield from self._listing(Line(self.kind.name, column, cell, scope=word(self.lang, "all_curves")), records)

    def _typed_line(self, column: Column, typed: Shared) -> Line:
        value = typed.value if column.is_part else self.maker.fact_columns.cell(column, typed.value)
        records = (self.records[fold(name)] for name in typed.ids if fold(name) in self.records)
        limits = {tuple(self.guidance.limits.get((record, column.key), ())) for record in records}
        cell = self.maker.guided(column, value, None, limits.pop() if len(limits) == 1 else ())
        return Line(self.kind.name, column, cell, scope=typed.scope, ids=joined(typed.ids))

    def _blank_lines(self, column: Column) -> Iterator[Line]:
        name, asks, limits = column.key, self.maker.asks, self.guidance.limits
        lacking = [record for record in self._applying(column) if name not in record.facts]
        scopes = {
            one: self.draft.scope_of(self.guidance.subjects[one], name, self.guidance.namer, self.lang)
            for one in lacking
        }
        has_column = name in self.first or any(
            name in one.facts and (one, name) not in self.draft.elsewhere for one in self.draft.listed
        )
        asked = {record: self._ask(record, name) for record in lacking if scopes[record]}
        asked |= {one: asks[one, name] for one in lacking if not (scopes[one] or has_column) and (one, name) in asks}
        # A holder is still asked for what other subjects take from it.
        still_needed = {self.guidance.lacks(record, name) for record in lacking if record not in asked}
        for entry in {self.guidance.lacks(record, name) for record in asked} - still_needed:
            if entry:
                asks.pop(entry, None)
        groups = grouped(
            (record for record, ask in asked.items() if ask or record in self.draft.needs),
            lambda one: (
                scopes[one] or name_of(one) or "",
                tuple(limits.get((one, name), ())),
                (ask := asked[one]) and ask.condition,
            ),
        )
        for (scope, shared_limits, _), records in groups.items():
            ask = min(filter(None, map(asked.get, records)), key=lambda ask: ask.is_optional, default=None)
            cell = self.maker.guided(column, None, ask, shared_limits)
            yield from self._listing(Line(self.kind.name, column, cell, scope=scope), records)

    def _ask(self, record: Record, name: str) -> Ask | None:
        entry = self.guidance.lacks(record, name)
        ask = self.maker.asks.get(entry) if entry else None
        return ask._replace(is_optional=True) if ask and self.draft.needs.get(record) == "optional" else ask

    def _listing(self, line: Line, records: list[Record]) -> Iterator[Line]:
        for part in even_batches(len(records), MOST_LISTED):
            yield line._replace(ids=joined(filter(None, map(name_of, records[part]))))
