"""Fields of one subject or of a group, and tables with a row for each of several."""

from collections.abc import Iterator, Sequence

from anchorcheck.base.groups import even_batches, grouped
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.documents import ItemLayout, TableLayout
from anchorcheck.render.document import BLANK, DASH, Cell, Content, Rich, Table, rich, text_width
from anchorcheck.show.documents.reader import PROVISIONAL, Reader

_FIELD_WIDTHS = (56, 44)
_FORM_WIDTHS = (30, 70)
_LEAST_LABEL, _LEAST_COLUMN, _ROOMY_COLUMN = 70, 18, 26  # millimetres


def field_table(reader: Reader, items: Sequence[ItemLayout], subject: Subject) -> Iterator[Table]:
    rows = [
        [Cell(reader.caption(item, subject), strong=reader.rated), Cell(content)]
        for item in items
        if reader.may_hold(item.when, subject) and (content := _field(reader, item, subject))
    ]
    if rows:
        widths = _FORM_WIDTHS if reader.rated else _FIELD_WIDTHS
        yield Table(rows, (), widths, notes=provisional_note(reader, rows), style="form" if reader.rated else "dense")


def _field(reader: Reader, item: ItemLayout, subject: Subject) -> Rich:
    if item.value is None:
        return reader.lines(item.lines, subject) or (() if item.optional else BLANK)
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


def shared_and_own(
    reader: Reader, items: Sequence[ItemLayout], group: Sequence[Subject], landscape: bool
) -> Iterator[Table]:
    """The fields that are the same for a whole group, once; then the others, with a column for each subject."""
    shared: list[list[Cell]] = []
    own: list[tuple[Rich, list[Rich]]] = []
    for item in items:
        concerned = [one for one in group if reader.may_hold(item.when, one)]
        if not [one for one in concerned if _field(reader, item, one)]:  # a list, since each is noted as stated
            continue
        contents = [_in_full(reader, item, one) if one in concerned else DASH for one in group]
        caption = reader.caption(item, concerned[0])
        if len(set(contents)) == 1:
            shared.append([Cell(caption), Cell(contents[0])])
        else:
            own.append((caption, contents))
    if shared:
        yield Table(shared, (), _FIELD_WIDTHS, notes=provisional_note(reader, shared), style="dense")
    width = text_width(landscape)
    for batch in even_batches(len(group), (width - _LEAST_LABEL) // _LEAST_COLUMN) if own else ():
        head = [Cell(words, centred=True) for words in (reader.say("own"), *map(reader.marked_name, group[batch]))]
        rows = [[Cell(caption), *(Cell(one, centred=True) for one in contents[batch])] for caption, contents in own]
        count = len(group[batch])
        room = min(width - _LEAST_LABEL, max(width * _FIELD_WIDTHS[1] / 100, count * _ROOMY_COLUMN))
        widths = [width - room, *[room / count] * count]
        yield Table(rows, [head], widths, notes=provisional_note(reader, rows), style="dense")


def _in_full(reader: Reader, item: ItemLayout, subject: Subject) -> Rich:
    """Even if it was stated before: beside another subject's own value, a dash would say that there is none."""
    node = reader.node(item.value, subject) if item.value else None
    if node is not None and not isinstance(node.value, Gap):
        return reader.shown(item, node)
    return _field(reader, item, subject) or DASH


def list_table(reader: Reader, layout: TableLayout, group: Sequence[Subject], named: bool) -> Iterator[Table]:
    """With `named`, the first column tells which of the group each row belongs to."""
    pairs = [(one, owner) for owner in group for one in reader.within(layout.over, owner)]
    owners = {one: [owner for _, owner in same] for one, same in grouped(pairs, lambda pair: pair[0]).items()}
    parts = list(grouped(owners, lambda one: owners[one][0]).values())
    items = [item for item in layout.columns if any(_tells(reader, item, one) for one in owners)]
    if not items:
        return
    head: list[Content] = [reader.caption(item, parts[0][0], by_symbol=True) for item in items]
    columns = [[content for part in parts for content in _column(reader, item, part)] for item in items]
    if named:
        head.insert(0, reader.assessment.pack.kinds[group[0].kind.name].declared.title.say(reader.lang))
        columns.insert(0, [rich(", ".join(map(reader.marked_name, owners[one]))) for part in parts for one in part])
    rows = [[Cell(content, centred=True) for content in row] for row in zip(*columns, strict=True)]
    yield Table(rows, [[Cell(one, centred=True) for one in head]], notes=provisional_note(reader, rows), style="dense")


def _tells(reader: Reader, item: ItemLayout, subject: Subject) -> bool:
    if not reader.may_hold(item.when, subject):
        return False
    if item.value is None:
        return bool(reader.lines(item.lines, subject))
    return is_news(reader, item, reader.node(item.value, subject), subject)


def _column(reader: Reader, item: ItemLayout, listed: Sequence[Subject]) -> list[Rich]:
    if item.value is None:
        return [reader.lines(item.lines, one) if reader.may_hold(item.when, one) else () for one in listed]
    nodes = [reader.node(item.value, one) if reader.may_hold(item.when, one) else None for one in listed]
    if item.optional and all(node is None or isinstance(node.value, Gap) for node in nodes):
        return [DASH] * len(listed)
    numbers = (reader.number(item, node, node.value) for node in nodes if node and isinstance(node.value, float))
    decimals = max((len(number.replace(",", ".").partition(".")[2]) for number in numbers), default=0)
    return [reader.shown(item, node, decimals) if node else DASH for node in nodes]


def provisional_note(reader: Reader, rows: Sequence[Sequence[Cell]]) -> list[str]:
    marked = any(run is PROVISIONAL for row in rows for cell in row for run in rich(cell.content))
    return [reader.say("provisional")] if marked else []
