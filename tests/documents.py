"""Builds documents, and reads their tables and words."""

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.render.document import Paragraph, Section, Table, flat
from anchorcheck.render.document import cells as cells_of
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.documents.by_name import named_document


def assessed(case, rules=None):
    return assess(load_case(case, rules, {}))


def built(case, name="passport", lang="ru"):
    assessment = case if hasattr(case, "verdict") else assessed(case)
    return named_document(assessment, name, lang)


def document_bytes(assessment, name, form, lang):
    return file_bytes(named_document(assessment, name, lang), form)


def blocks(document):
    return [placed.block for placed in document.outline()]


def tables(document, caption=""):
    return [one for one in blocks(document) if isinstance(one, Table) and caption in flat(one.caption)]


def rows(table):
    return [[flat(cell.content).replace("\u00a0", " ") for cell in cells_of(row)] for row in table.rows]


def cells(document, number, start):
    """The values in a row of a table, through all its continuations."""
    return [
        cell for one in tables(document, number) for row in rows(one) if row[0].startswith(start) for cell in row[2:]
    ]


def words(document):
    parts = []
    for block in blocks(document):
        if isinstance(block, Paragraph):
            parts.append(flat(block.content))
        elif isinstance(block, Table):
            parts += [*map(" | ".join, rows(block)), *map(flat, block.notes)]
    return "\n".join(parts)


def under(document, heading):
    section = next(one for one in blocks(document) if isinstance(one, Section) and flat(one.heading) == heading)
    return document._replace(blocks=[section], preamble=())
