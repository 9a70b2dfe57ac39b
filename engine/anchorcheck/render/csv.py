"""The tables of a document as CSV, in Russian with the semicolons that Excel there expects."""

import csv
import io
import re

from anchorcheck.render.document import Document, Table, flat, printable

_FORMULA = re.compile(r"(?![+-]?[\d.,]+(e[+-]?\d+)?\Z)\s*[=+\-@]")


def write(document: Document) -> str:
    """A spreadsheet would run text that starts like a formula, so an apostrophe goes before it."""
    writer = csv.writer(output := io.StringIO(), delimiter=";" if document.lang == "ru" else ",", lineterminator="\n")
    for block, _, _ in document.outline():
        if isinstance(block, Table):
            writer.writerows([[]] * (output.tell() > 0))
            texts = ([printable(flat(one)) for one in row] for row in block.grid())
            writer.writerows([f"'{text}" if _FORMULA.match(text) else text for text in row] for row in texts)
    return output.getvalue()
