"""A document as one sheet. A table that stands alone starts at A1, ready to be sorted and filtered."""

import re

from anchorcheck.render.document import Content, Document, Figure, Paragraph, Section, Table, flat, printable
from anchorcheck.render.workbook import Book, Sheet

_LONGEST_CELL = 32000
_WIDEST_COLUMN = 60
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,9})([.,]\d{1,5})?")


def write(document: Document) -> bytes:
    book = Book(document.lang)
    sheet = book.sheet(document.title, "anchorcheck")
    blocks = [placed.block for placed in document.outline()]
    table = blocks[0] if len(blocks) == 1 and not document.draft else None
    if isinstance(table, Table) and table.head and not table.caption:
        _table(sheet, table, 1)
        sheet.keep_in_sight(range(1, len(table.head) + 1), 1, filter_to=len(table.head) + len(table.rows))
    else:
        row = _lines(sheet, 1, "title", document.draft, document.title)
        for block in blocks:
            if isinstance(block, Section):
                row = _lines(sheet, row + 1, "section", block.heading)
            elif isinstance(block, Paragraph | Figure):
                row = _lines(sheet, row, "line", block.content if isinstance(block, Paragraph) else block.caption)
            else:
                row = _table(sheet, block, _lines(sheet, row, "line", block.caption)) + 1
    sheet.fit_page()
    return book.saved()


def _lines(sheet: Sheet, first: int, look: str, *contents: Content) -> int:
    """Gives the next free row, as `_table` does."""
    texts = [_text(content) for content in contents if content]
    for row, text in enumerate(texts, first):
        sheet.put(row, 1, text, look)
    return first + len(texts)


def _table(sheet: Sheet, table: Table, first: int) -> int:
    grid = table.grid()
    texts = [[_text(one) for one in row] for row in grid]
    widths = [3 + min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*texts, strict=True)]
    sheet.widen(widths)
    for at, row in enumerate(texts):
        for column, text in enumerate(row):
            value: object = grid[at][column] if isinstance(grid[at][column], int) else text
            look = "heading" if at < len(table.head) else "figure" if table.is_figure(column) else "label"
            if look == "figure" and _NUMBER.fullmatch(text):
                value = float(text.replace(",", "."))
            sheet.put(first + at, column + 1, value, look)
        sheet.fit_height(first + at, row, widths)
    return _lines(sheet, first + len(grid), "note", *table.notes)


def _text(content: Content | int) -> str:
    return printable(flat(content)).strip()[:_LONGEST_CELL]
