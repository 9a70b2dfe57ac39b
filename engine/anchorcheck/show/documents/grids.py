"""Tables with a column for each subject, continued where they do not fit across the page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.base.groups import even_batches
from anchorcheck.base.language import Text
from anchorcheck.formula.gaps import Gap, Unknown, gap_among
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.documents import GridLayout, ItemLayout
from anchorcheck.render.document import DASH, Cell, Content, Rich, Run, Table, joined, rich, text_width
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.describer import with_unit
from anchorcheck.show.documents.reader import Reader
from anchorcheck.show.documents.tables import is_news, note_stated, provisional_note

# Widths, in millimetres.
_LEAST_LABEL, _ROOMY_LABEL, _SYMBOL = 64, 100, 15
_LEAST_COLUMN, _WIDEST_COLUMN, _LETTER, _PADDING = 14, 36, 1.75, 3


class _Row(NamedTuple):
    item: ItemLayout
    caption: Rich
    nodes: dict[Subject, Node | None]  # by column


def _least_width(reader: Reader, columns: Sequence[Subject]) -> float:
    longest = max((len(word) for one in columns for word in reader.name(one).split()), default=0)
    return min(_WIDEST_COLUMN, max(_LEAST_COLUMN, longest * _LETTER + _PADDING))


def columns_that_fit(reader: Reader, columns: Sequence[Subject], landscape: bool) -> int:
    return int((text_width(landscape) - _LEAST_LABEL - _SYMBOL) // _least_width(reader, columns))


def grid_tables(reader: Reader, layout: GridLayout, subject: Subject, landscape: bool) -> Iterator[Table]:
    columns = reader.within(layout.over, subject)
    if not columns:
        blank = [[Cell(reader.say("no_columns", kind=reader.assessment.pack.kinds[layout.over].declared.title))]]
        yield Table(blank, caption=_caption(reader, layout, subject, first=True))
        return
    rows = [row for item in layout.rows for row in _rows(reader, item, columns)]
    for batch in even_batches(len(columns), columns_that_fit(reader, columns, landscape)):
        part = columns[batch]
        notes: dict[Rich, int] = {}
        body = [_cells(reader, layout, row, part, notes) for row in rows]
        head = [
            [
                Cell(reader.filled(layout.corner, subject), centred=True, columns=2, rows=2),
                Cell(reader.filled(layout.across, subject), centred=True, columns=len(part)),
            ],
            [Cell(reader.name(one), centred=True) for one in part],
        ]
        room = text_width(landscape) - _SYMBOL
        width = min(_WIDEST_COLUMN, max(_least_width(reader, columns), (room - _ROOMY_LABEL) / len(part)))
        footnotes = [(Run(f"{number})", "sup"), Run(" "), *reason) for reason, number in notes.items()]
        yield Table(
            body,
            head,
            [room - width * len(part), _SYMBOL, *[width] * len(part)],
            caption=_caption(reader, layout, subject, first=batch.start == 0),
            notes=[*footnotes, *provisional_note(reader, body)],
            style="dense",
        )


def _caption(reader: Reader, layout: GridLayout, subject: Subject, first: bool) -> Content:
    title = reader.filled(layout.title, subject)
    if layout.number is None:
        return title if first else joined([title, reader.say("continued")], " ")
    if first:
        return joined([reader.say("table", number=layout.number), title], " — ")
    return reader.say("table_continued", number=layout.number)


def _rows(reader: Reader, item: ItemLayout, columns: Sequence[Subject]) -> Iterator[_Row]:
    """One for each wording that the label takes among the subjects inside the columns."""
    if item.value is None:
        heading = label(item.heading.say(reader.lang)) if item.heading else reader.caption(item, columns[0])
        yield _Row(item, heading, {})
        return
    rows: dict[Rich, _Row] = {}
    for column in columns:
        for one in reader.within(item.kind, column) if item.kind else [column]:
            if reader.may_hold(item.when, one):
                caption = reader.caption(item, one)
                node = _node(reader, item, item.value, one)
                if node is not None:
                    note_stated(reader, node, one)
                rows.setdefault(caption, _Row(item, caption, {})).nodes[column] = node
    if not rows and not item.optional:
        yield _Row(item, _caption_without_subject(reader, item, item.value, columns[0]), {})
    for row in rows.values():
        told = (is_news(reader, item, node, column) for column, node in row.nodes.items())
        if not item.optional or (any(row.nodes.values()) if reader.rated else any(told)):
            yield row


def _node(reader: Reader, item: ItemLayout, name: str, subject: Subject) -> Node | None:
    """A value whose subject or condition is in doubt is itself unknown."""
    node = reader.node(name, subject)
    doubts = [*(one.presence for one in subject.around.values()), item.when and reader.evaluate(item.when, subject)]
    if node is not None and not isinstance(node.value, Gap) and (doubt := gap_among(doubts)) is not None:
        return Node("derived", subject, node.slot, doubt)
    return node


def _caption_without_subject(reader: Reader, item: ItemLayout, name: str, column: Subject) -> Rich:
    slot = reader.slot(name, item.kind or column.kind.name)
    unit = reader.unit(item, slot)
    words = (item.label or slot.label).say(reader.lang)
    return label(with_unit(words, unit, reader.lang))


def _cells(
    reader: Reader, layout: GridLayout, row: _Row, columns: Sequence[Subject], notes: dict[Rich, int]
) -> list[Cell]:
    item = row.item
    caption = rich(item.number and f"{item.number} ") + row.caption
    if item.value is None:
        return [Cell(caption, strong=item.heading is not None, columns=len(columns) + 2)]
    written = item.symbol or reader.slot(item.value, item.kind or layout.over).symbol or Text()
    cells = [Cell(caption), Cell(symbol(written.say(reader.lang)), centred=True)]
    nodes = [row.nodes.get(column) for column in columns]
    # One note tells what a whole row waits for; a note for each size would bury the table.
    awaited = gap_among(node.value for node in nodes if node and isinstance(node.value, Unknown))
    for column, node in zip(columns, nodes, strict=True):
        if node is not None and not (reader.rated and isinstance(node.value, Gap)):
            content = reader.shown(item, node)
        elif reader.rated:
            reason = rich(_reason(reader, item.absent or layout.absent, column, node, awaited))
            content = (*DASH, Run(f"{notes.setdefault(reason, len(notes) + 1)})", "sup"))
        else:
            content = DASH
        cells.append(Cell(content, centred=True))
    return cells


def _reason(reader: Reader, absent: Text | None, column: Subject, node: Node | None, awaited: Gap | None) -> Content:
    if node is None:
        return reader.filled(absent, column) if absent else reader.say("not_applicable")
    if awaited is not None and isinstance(node.value, Unknown):
        return reader.say("unknown", reason=reader.gap(awaited))
    words = reader.gap(node.value)
    return f"{words[:1].upper()}{words[1:]}."
