"""The tables of several kinds joined into one tree: each row under the subject that it names."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import ATTESTATIONS, SHARED, entered_kinds, is_form, list_parent, planned_facts
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.expected_curves import attach_curves
from anchorcheck.case.tables.forms import attestation_names, form_layout, form_names, read_form
from anchorcheck.case.tables.groups import key_facts
from anchorcheck.case.tables.ledger import Ledger, TablesRefusedError
from anchorcheck.case.tables.names import Target
from anchorcheck.case.tables.sharing import hand_out_shared, note_cover, read_shared, shared_names
from anchorcheck.case.tables.sheets import sheet_part
from anchorcheck.case.tables.table import read_table
from anchorcheck.case.tables.values import meaning
from anchorcheck.pack.model import Kind
from anchorcheck.read.grid import Grid
from anchorcheck.read.scalars import says_no, shown
from anchorcheck.read.tree import Fields

_MOST_IDS_COMPARED = 2000
_MOST_HINTS = 20


def assemble(ledger: Ledger, holder: Entry, grids: Mapping[Kind, list[Grid]]) -> None:
    """Fills `holder` from the tables of its own kind and of the kinds under it."""
    assembly = _Assembly(ledger, holder)
    for kind in entered_kinds(holder.kind):
        for grid in sorted(grids.get(kind, ()), key=sheet_part):
            ledger.admit(grid)
            try:
                assembly.add(kind, grid)
            except TablesRefusedError:
                raise
            except InputError as error:
                ledger.problems.extend(error.problems)
                assembly.unread.add(kind)
    if assembly.unread:  # or every reference to their rows would be reported too
        raise TablesRefusedError([])
    _attach(ledger, holder)
    hand_out_shared(ledger, holder)


class _Assembly:
    def __init__(self, ledger: Ledger, holder: Entry) -> None:
        self.ledger, self.holder, self.pack = ledger, holder, ledger.pack
        self.entries: dict[Kind, list[Entry]] = defaultdict(list, {holder.kind: [holder]})
        self.listed: set[Kind] = set()  # kinds that have a table of their own
        self.unread: set[Kind] = set()  # kinds whose table was refused

    def add(self, kind: Kind, grid: Grid) -> None:
        if part := sheet_part(grid):
            self._add_part(kind, grid, part)
            return
        self.listed.add(kind)
        if (is_form(self.pack, kind) or (kind.declared.single and self._parent(kind) is self.holder.kind)) and (
            layout := form_layout(grid, form_names(kind))
        ):
            entry = self._only(kind, grid)
            for target, given, _ in read_form(self.ledger, grid, layout, form_names(kind), kind.name):
                entry.put(self.ledger, target._replace(kind=kind.name), given)
            return
        entries = read_table(self.ledger, grid, kind, self.holder)
        parent = list_parent(self.pack, kind)
        if parent is self.holder.kind:
            self.entries[kind] += self.holder.members
        elif parent and parent in self.listed:
            if parent not in self.unread:
                self._link(parent, entries)
        else:
            for entry in entries:
                self._place(entry, grid)

    def _add_part(self, kind: Kind, grid: Grid, part: str) -> None:
        if part not in (SHARED, ATTESTATIONS):
            if kind not in self.unread:
                self._continue(kind, read_table(self.ledger, grid, kind))
            return
        names = shared_names(kind) if part == SHARED else attestation_names(self.pack)
        layout = form_layout(grid, names)
        if layout is None or not layout.start:
            raise refusal(grid.origin(0), "workbook.headings_lost")
        if part == SHARED:
            read_shared(self.ledger, grid, layout, kind)
            return
        for target, given, _ in read_form(self.ledger, grid, layout, names, part):
            self._only(self.pack.kinds[target.kind], grid).put(self.ledger, target, given)

    def _continue(self, kind: Kind, rows: list[Entry]) -> None:
        """Further columns of the rows that have the same id, or else the same number."""
        begun = {_row_key(entry): entry for entry in self.entries[kind]}
        for row in (row for row in rows if row.fields.keys() - {"id"}):
            if (key := _row_key(row)) is not None and key in begun:
                self._merge(begun[key], row)
            else:
                self.ledger.report(row.fields.origin, "workbook.continues_nothing", sheet=kind.declared.title)

    def _parent(self, kind: Kind) -> Kind:
        return next(one for one in self.pack.kinds.values() if kind in one.children.values())

    def _only(self, kind: Kind, grid: Grid) -> Entry:
        if not self.entries[kind]:
            self._place(Entry(kind, Fields(grid.origin(0))), grid)
        return self.entries[kind][0]

    def _place(self, entry: Entry, grid: Grid) -> None:
        if entry.kind is self.holder.kind:
            self._merge(self.holder, entry)
            return
        self._only(self._parent(entry.kind), grid).members.append(entry)
        for one in (entry, *entry.members):
            self.entries[one.kind].append(one)

    def _link(self, kind: Kind, groups: list[Entry]) -> None:
        """Finds each group's parent by its id, by its number, or by the facts that tell parents apart."""
        parents = self.entries[kind]
        by_id = {meaning(None, f"№{one.number.value}"): one for one in parents if one.number}
        by_id |= {meaning(None, one.number.value): one for one in parents if one.number}
        by_id |= {meaning(None, one.fields["id"]): one for one in parents if "id" in one.fields}
        indexes: dict[tuple[str, ...], dict[Any, list[Entry]]] = {}
        for group in filter(_counts_as_group, groups):
            fields = group.fields
            if "id" in fields:
                name = fields.pop("id")
                if parent := by_id.get(meaning(None, name)):
                    self._merge(parent, group)
                    continue
                ids = [str(one.fields["id"]) for one in parents[:_MOST_IDS_COMPARED] if "id" in one.fields]
                hint = suggestion(shown(name), ids) if len(self.ledger.problems) < _MOST_HINTS else ""
                where = kind.declared.key
                self.ledger.report(
                    fields.origins["id"],
                    "case.unknown_reference",
                    key=kind.name,
                    id=shown(name),
                    where=where,
                    hint=hint,
                )
                continue
            keys = tuple(sorted(key_facts(self.pack, kind) & fields.keys()))
            if keys not in indexes:
                indexes[keys] = defaultdict(list)
                for one in parents:
                    indexes[keys][_signature(one, keys)].append(one)
            found = indexes[keys].get(_signature(group, keys), [])
            if len(found) == 1:
                self._merge(found[0], group)
            else:
                self.ledger.report(fields.origin, "case.no_parent", where=kind.declared.key, count=len(found))

    def _merge(self, parent: Entry, group: Entry) -> None:
        _merge_facts(self.ledger, parent, group)
        parent.members += group.members
        for one in group.members:
            self.entries[one.kind].append(one)


def _merge_facts(ledger: Ledger, entry: Entry, other: Entry) -> None:
    for name, value in other.fields.items():
        target = Target(entry.kind.name, name, entry.kind.facts.get(name))
        entry.put(ledger, target, Given(value, other.fields.origins[name]))


def _signature(entry: Entry, keys: tuple[str, ...]) -> tuple[Any, ...]:
    return tuple(meaning(entry.kind.facts[key], entry.fields[key]) if key in entry.fields else None for key in keys)


def _row_key(entry: Entry) -> Any:
    name = entry.number.value if entry.number else entry.fields.get("id")
    return None if name is None else meaning(None, name)


def _counts_as_group(group: Entry) -> bool:
    return bool(group.members or group.fields.keys() - {"id"})


def _attach(ledger: Ledger, entry: Entry) -> None:
    covering: dict[tuple[Kind, Any], Entry] = {}
    for one in entry.members:
        _attach(ledger, one)
        if "id" in one.fields:
            name = str(one.fields["id"])
            ledger.rows.setdefault(one.kind.name, {})[fold(name)] = name
        attach_curves(ledger, one)
        # One rig may be named on several of the rows prepared for rigs.
        if note_cover(ledger, one) and (first := covering.setdefault((one.kind, _row_key(one)), one)) is not one:
            _merge_facts(ledger, first, one)
            continue
        printed = {"id", *planned_facts(ledger.pack, one.kind)}
        if (mark := one.kind.declared.set_aside_by) and says_no(one.fields.get(mark)):
            printed.add(mark)
        is_prepared = one.planned and one.kind.children and (ledger.pack.programme or not one.fields)
        if not is_prepared or one.fields.keys() - printed:
            entry.adopt(ledger, one)
