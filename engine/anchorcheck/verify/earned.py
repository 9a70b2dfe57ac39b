"""The passport that a case earns, in the terms in which an issued one is read."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from anchorcheck.render import document as drawn
from anchorcheck.render.document import Content, Document, Paragraph, Section, cells, rich
from anchorcheck.verify.shown import Cell, Row, positioned, tidy


class EarnedLine(NamedTuple):
    text: str
    sort: str  # that of its block in the description; or title, number, heading, or annex for the annex's heading
    table: str | None = None  # the one that it is a caption or a note of


class EarnedTable(NamedTuple):
    name: str | None
    sort: str
    rows: list[Row]
    head: int  # the number of its rows of headings
    lines: Mapping[str, list[str]]  # by the text of a cell


Earned = EarnedLine | EarnedTable


def as_read(content: Content | int) -> str:
    return tidy(_broken(content))


def _broken(content: Content | int) -> str:
    return "".join(positioned(run.text, run.style) for run in rich(content))


def earned_items(document: Document, sorts: Mapping[int, str]) -> Iterator[Earned]:
    yield from (EarnedLine(as_read(one.content), "title") for one in document.letterhead if isinstance(one, Paragraph))
    yield EarnedLine(as_read(document.title), "title")
    heading = None
    for block, _, _ in document.outline():
        sort = sorts.get(id(block), "number")
        if isinstance(block, Section):
            heading = as_read(block.heading)
            yield EarnedLine(heading, "annex" if block.new_page else "heading")
        elif isinstance(block, Paragraph):
            yield EarnedLine(as_read(block.content), sort)
        elif isinstance(block, drawn.Table):
            caption = as_read(block.caption)
            name = caption.partition(" — ")[0] or heading
            yield from [EarnedLine(caption, sort, name)] if caption else []
            yield _table(block, name, sort)
            yield from (EarnedLine(as_read(note), sort, name) for note in block.notes)


def _table(table: drawn.Table, name: str | None, sort: str) -> EarnedTable:
    rows: list[Row] = []
    lines, start = {}, 0
    for row in map(cells, (*table.head, *table.rows)):
        rows.append([])
        for cell in row:
            rows[-1].append(Cell(as_read(cell.content), start, cell.columns))
            lines[as_read(cell.content)] = [tidy(line) for line in _broken(cell.content).split("\n") if line.strip()]
            start += cell.columns
        start = sum(cell.columns for cell in row if cell.rows > 1)
    return EarnedTable(name, sort, rows, len(table.head), lines)
