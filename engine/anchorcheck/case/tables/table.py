"""One table into entries. Its columns tell whether it lists one kind, or a kind together with its members."""

from anchorcheck.base.problems import refusal
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import list_parent
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.groups import Group, Grouper, key_facts
from anchorcheck.case.tables.header import Header, filled_rows, find_header
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.lines import Line, LineReader
from anchorcheck.case.tables.members import in_order, member, refuse_unlabelled_summary
from anchorcheck.case.tables.names import Target, table_names
from anchorcheck.case.tables.numbering import numbered_lines
from anchorcheck.case.tables.remarks import skip_remark_columns
from anchorcheck.case.tables.values import meaning
from anchorcheck.pack.model import Kind
from anchorcheck.read.grid import Grid
from anchorcheck.read.scalars import says_no
from anchorcheck.read.tree import Fields

_MOST_NAMES_OFFERED = 12


def read_table(ledger: Ledger, grid: Grid, kind: Kind, owner: Entry | None = None) -> list[Entry]:
    """Entries of `kind`; or, where each must belong to a listed parent, entries of the parent with them as members.

    With an `owner`, all the rows are its members, and what they say of their parent must agree with it.
    """
    names = table_names(ledger.pack, kind)
    header = find_header(grid, names, kind.name)
    if header is None:
        offered = list(kind.facts)[:_MOST_NAMES_OFFERED]
        raise refusal(grid.origin(next(filled_rows(grid))), "case.no_header", key=kind.declared.key, names=offered)
    outer, inner = _levels(ledger, header, kind)
    skip_remark_columns(ledger, grid, header, names)
    read = list(LineReader(ledger, grid, header, names, inner.name).lines())
    if outer is None and (members := _hand_to_members(ledger, header, kind, read)):
        outer, inner = kind, members
    lines = numbered_lines(ledger, read)
    if outer is None:
        filled = [line for line in lines if line.kept or line.cells.keys() - line.copies]
        if not kind.children:
            refuse_unlabelled_summary(ledger, filled, kind)
        return [member(ledger, kind, line, line.cells) for line in filled]
    owner = owner if owner and owner.kind is outer else None
    about_outer = [target for target in header.targets.values() if target.kind == outer.name]
    # Rows that only name their parent, as in the plan's workbook, say nothing on its behalf.
    speaks_for_outer = [target.name for target in about_outer] != ["id"] or outer is kind
    groups = [Group({}, list(lines))] if owner else list(Grouper(ledger, outer, about_outer).groups(lines))
    return [_entry(ledger, group, owner, outer, inner, speaks_for_outer) for group in groups if group.lines]


def _levels(ledger: Ledger, header: Header, kind: Kind) -> tuple[Kind | None, Kind]:
    """The kind of the groups, if there are any, and that of the rows. Columns that fit neither become unknown."""
    parent = list_parent(ledger.pack, kind)
    named = [target.kind for target in header.targets.values()]
    listed = [child for child in kind.children.values() if not child.declared.single and child.name in named]
    outer, inner = (parent, kind) if parent or not listed else (kind, listed[0])
    singles = [child.name for child in kind.children.values() if child.declared.single]
    for column, target in list(header.targets.items()):
        if target.kind not in ("", inner.name, outer and outer.name, *singles):
            del header.targets[column]
        elif outer is kind and (fact := inner.facts.get(target.name)) and target.kind in fact.holders:
            header.targets[column] = Target(inner.name, target.name, fact, target.part)
    return outer, inner


def _hand_to_members(ledger: Ledger, header: Header, kind: Kind, lines: list[Line]) -> Kind | None:
    """Where most rows repeat their parent, a measurement that it could give for all its members is theirs."""
    homes = {child.name: child for child in kind.children.values()}
    moved = {
        target: Target(child.name, target.name, child.facts[target.name], target.part)
        for target in header.targets.values()
        if target.fact and target.fact.declared.measured and (child := homes.get(target.fact.home))
    }
    keys = {"id", *key_facts(ledger.pack, kind)}
    parents = {tuple(str(given.value) for target, given in line.cells.items() if target.name in keys) for line in lines}
    if not moved or 2 * len(parents) > len(lines):
        return None
    for column, target in header.targets.items():
        header.targets[column] = moved.get(target, target)
    for line in lines:
        line.cells = {moved.get(target, target): given for target, given in line.cells.items()}
        line.copies = {moved.get(target, target) for target in line.copies}
    return homes[next(iter(moved.values())).kind]


def _entry(ledger: Ledger, group: Group, owner: Entry | None, outer: Kind, inner: Kind, speaks: bool) -> Entry:
    entry = owner or Entry(outer, Fields(group.lines[0].origin), planned=True, marks=group.lines[0].marks)
    of_inner = {inner.name, *(child.name for child in inner.children.values())}
    for target, given in group.keys.items():
        entry.put(ledger, target, given)
    shared = _shared(group, entry, inner) if speaks else {}
    rows: list[tuple[Line, dict[Target, Given]]] = []
    for line in group.lines:
        for target, given in line.cells.items():
            if target.kind not in of_inner:
                entry.put(ledger, target, given)
        cells = {target: given for target, given in line.cells.items() if target.kind in of_inner}
        if line.kept or cells.keys() - line.copies - shared.keys():
            rows.append((line, cells))
    for target, given in shared.items():
        fact, stated = outer.facts[target.name], entry.fields.get(target.name)
        if stated is None or meaning(fact, stated) == meaning(fact, given.value):
            entry.put(ledger, Target(outer.name, target.name, fact), given)
            for _, cells in rows:
                cells.pop(target, None)
        else:
            for _, cells in rows:
                cells[target] = given
    _refuse_partly_set_aside(ledger, group, outer)
    refuse_unlabelled_summary(ledger, [line for line, _ in rows], inner)
    members = [member(ledger, inner, line, cells) for line, cells in rows]
    entry.members += in_order(ledger, members, len(group.lines) + group.blanks)
    return entry


def _shared(group: Group, entry: Entry, inner: Kind) -> dict[Target, Given]:
    """Facts that members may take from their parent, given on the first row alone or alike on every row."""
    shared = {}
    for target, given in group.lines[0].cells.items():
        fact = target.fact
        if target.kind == inner.name and fact and entry.kind.name in fact.holders and not fact.declared.measured:
            values = [line.cells[target].value for line in group.lines if target in line.cells]
            if len(values) in (1, len(group.lines)) and len({meaning(fact, value) for value in values}) == 1:
                shared[target] = given
    return shared


def _refuse_partly_set_aside(ledger: Ledger, group: Group, outer: Kind) -> None:
    """A mark on some rows might mean those rows alone, but it would set the whole group aside."""
    name = outer.declared.set_aside_by
    marks = [
        (position, given)
        for position, line in enumerate(group.lines)
        for target, given in line.cells.items()
        if (target.kind, target.name) == (outer.name, name) and not says_no(given.value)
    ]
    if marks and len(marks) < len(group.lines) and not (group.keyed_once and marks[0][0] == 0):
        ledger.report(marks[0][1].origin, "case.partly_set_aside", key=name)
