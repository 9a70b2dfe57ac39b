"""A document as one sheet. A table that stands alone starts at A1; it, or one under a preamble, can be sorted."""

import re

from anchorcheck.render.document import Content, Document, Figure, Paragraph, Section, Table, cells, flat, printable
from anchorcheck.render.workbook import Book, Sheet

_LONGEST_CELL = 32000
_WIDEST_COLUMN = 70
_PROSE = 24  # wider columns hold sentences
_MOST_COLUMNS_ON_A_PAGE = 14  # more would be too small to read
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,9})([.,]\d{1,12})?")


def write(document: Document, *more: Document) -> bytes:
    book = Book(document.lang)
    for one in (document, *more):
        _sheet(book, one)
    return book.saved()


def _sheet(book: Book, document: Document) -> None:
    sheet = book.sheet(document.title, "anchorcheck", document.hidden)
    blocks = [placed.block for placed in document.outline()]
    table = blocks[0] if len(blocks) == 1 and not document.draft else None
    if isinstance(table, Table) and table.head and not table.caption:
        put_table(sheet, table, 1)
        sheet.keep_in_sight(range(1, len(table.head) + 1), 1, filter_to=len(table.head) + len(table.rows))
    else:
        row = _lines(sheet, 1, "title", document.draft, document.title)
        for block in blocks:
            if isinstance(block, Section):
                row = _lines(sheet, row + 1, "section", block.heading)
            elif isinstance(block, Paragraph | Figure):
                row = _lines(sheet, row, "line", block.content if isinstance(block, Paragraph) else block.caption)
            else:
                row = put_table(sheet, block, _lines(sheet, row, "line", block.caption)) + 1
        if (
            blocks
            and isinstance(last := blocks[-1], Table)
            and last.sheet_widths
            and len(blocks) == len(document.preamble) + 1
        ):
            first = row - 1 - len(last.notes) - len(last.grid())
            sheet.keep_in_sight(range(first, first + len(last.head)), 1, filter_to=first + len(last.grid()) - 1)
    if not isinstance(table, Table) or len(table.grid()[0]) <= _MOST_COLUMNS_ON_A_PAGE:
        sheet.fit_page()


def _lines(sheet: Sheet, first: int, look: str, *contents: Content) -> int:
    """Gives the next free row, as `put_table` does."""
    texts = [_text(content) for content in contents if content]
    for row, text in enumerate(texts, first):
        sheet.put(row, 1, text, look)
    return first + len(texts)


def put_table(sheet: Sheet, table: Table, first: int) -> int:
    grid, head = table.grid(), len(table.head)
    texts = [[_text(one) for one in row] for row in grid]
    widths = list(table.sheet_widths) or [
        3 + min(_WIDEST_COLUMN, max(map(len, ("", *" ".join(column[:head]).split(), *column[head:]))))
        for column in zip(*texts, strict=True)
    ]
    sheet.widen(widths)
    rows = enumerate(map(cells, table.rows), head)
    entries = {(at, column): cell.choices for at, row in rows for column, cell in enumerate(row)}
    for at, row in enumerate(texts):
        for column, text in enumerate(row):
            choices = entries.get((at, column))
            look = "heading" if at < head else "label" if widths[column] > _PROSE else "figure"
            look = look if choices is None else "entry"
            if choices:
                sheet.guard(column + 1, range(first + at, first + at + 1), f'"{",".join(choices)}"', "", "")
            is_figure = at >= head and table.is_figure(column) and _NUMBER.fullmatch(text)
            if is_figure or isinstance(grid[at][column], int):
                sheet.put(first + at, column + 1, float(text.replace(",", ".")), look)
            else:
                sheet.put(first + at, column + 1, text, look, "text")
        sheet.fit_height(first + at, row, widths)
    return _lines(sheet, first + len(grid), "note", *table.notes)


def _text(content: Content | int) -> str:
    return printable(flat(content)).strip()[:_LONGEST_CELL]
