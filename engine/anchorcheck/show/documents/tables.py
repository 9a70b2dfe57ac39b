"""Fields of one subject, and tables with a row for each of several."""

from collections.abc import Iterator, Sequence

from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.documents import ItemLayout, TableLayout
from anchorcheck.render.document import BLANK, DASH, Cell, Rich, Table, rich
from anchorcheck.show.documents.reader import PROVISIONAL, Reader

_FIELD_WIDTHS = (56, 44)
_FORM_WIDTHS = (30, 70)


def field_table(reader: Reader, items: Sequence[ItemLayout], subject: Subject) -> Iterator[Table]:
    rows = [
        [Cell(reader.caption(item, subject), strong=reader.rated), Cell(content)]
        for item in items
        if reader.may_hold(item.when, subject) and (content := _field(reader, item, subject))
    ]
    if rows:
        widths = _FORM_WIDTHS if reader.rated else _FIELD_WIDTHS
        yield Table(rows, (), widths, notes=provisional_note(reader, rows), style="form" if reader.rated else "grid")


def _field(reader: Reader, item: ItemLayout, subject: Subject) -> Rich:
    if item.value is None:
        return reader.lines(item, subject) or (() if item.optional else BLANK)
    node = reader.node(item.value, subject)
    if node is None:
        return BLANK if item.required else ()
    if not is_news(reader, item, node, subject):
        return ()
    note_stated(reader, node, subject)
    return reader.shown(item, node)


def is_news(reader: Reader, item: ItemLayout, node: Node | None, subject: Subject) -> bool:
    if node is None or (item.optional and isinstance(node.value, Gap)):
        return False
    return node.subject is subject or node not in reader.stated


def note_stated(reader: Reader, node: Node, subject: Subject) -> None:
    if node.subject is subject and not isinstance(node.value, Gap):
        reader.stated.add(node)


def list_table(reader: Reader, layout: TableLayout, subject: Subject) -> Iterator[Table]:
    listed = reader.within(layout.over, subject)
    columns = [(item, cells) for item in layout.columns if (cells := _column(reader, item, listed))]
    if not columns:
        return
    head = [Cell(reader.caption(item, listed[0], by_symbol=True), centred=True) for item, _ in columns]
    rows = [[Cell(content, centred=True) for content in row] for row in zip(*(c for _, c in columns), strict=True)]
    yield Table(rows, [head], notes=provisional_note(reader, rows), style="dense")


def _column(reader: Reader, item: ItemLayout, listed: Sequence[Subject]) -> list[Rich]:
    """Empty where it would tell nothing."""
    if item.value is None:
        contents = [reader.lines(item, one) if reader.may_hold(item.when, one) else () for one in listed]
        return contents if any(contents) else []
    nodes = [reader.node(item.value, one) if reader.may_hold(item.when, one) else None for one in listed]
    if not any(is_news(reader, item, node, one) for node, one in zip(nodes, listed, strict=True)):
        return []
    numbers = (reader.number(item, node, node.value) for node in nodes if node and isinstance(node.value, float))
    decimals = max((len(number.replace(",", ".").partition(".")[2]) for number in numbers), default=0)
    return [reader.shown(item, node, decimals) if node else DASH for node in nodes]


def provisional_note(reader: Reader, rows: Sequence[Sequence[Cell]]) -> list[str]:
    marked = any(run is PROVISIONAL for row in rows for cell in row for run in rich(cell.content))
    return [reader.say("provisional")] if marked else []
