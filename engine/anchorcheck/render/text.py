"""A document as plain text. It never depends on the terminal, so the same input gives the same bytes."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from anchorcheck.render.document import Block, Document, Figure, Paragraph, Passage, Section, Table, flat

WIDTH = 110
_STEP = 2
_GAP = "  "
_LEAST_HEAD = 11
_MARKS = {"warning": "! ", "item": "- "}
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[^\W\d]|%)")


def write(document: Document) -> str:
    opening = Passage([Paragraph(document.draft, "warning"), Paragraph(document.title), *document.preamble])
    return page([_lines(block, 0) for block in (opening, *document.blocks)])


def _lines(block: Block, indent: int, beside_term: bool = False) -> list[str]:
    if isinstance(block, Paragraph):
        own = wrapped(_MARKS.get(block.style, "") + flat(block.content), indent, _STEP * (block.style != "prose"))
        return own * bool(block.content) + _lines(Passage(block.under), indent + _STEP)
    if isinstance(block, Table):
        notes = [line for note in block.notes for line in wrapped(flat(note), indent)]
        return [*wrapped(flat(block.caption), indent), *_table(block, indent, not beside_term), *notes]
    if isinstance(block, Figure):
        return wrapped(f"[{flat(block.caption)}]", indent)
    if isinstance(block, Section):
        return _section(block, indent)
    if block.as_terms:
        return _terms([one for one in block.blocks if isinstance(one, Paragraph)], indent)
    return [line for one in block.blocks for line in _lines(one, indent, beside_term)]


def _section(section: Section, indent: int) -> list[str]:
    lines: list[str] = []
    for at, block in enumerate(section.blocks):
        runs_on = at == 0 or all(isinstance(one, Paragraph) for one in section.blocks[at - 1 : at + 1])
        lines += [""] * (section.spaced and not runs_on) + _lines(block, indent + _STEP)
    return wrapped(flat(section.heading), indent) + lines if lines else []


def _terms(terms: Sequence[Paragraph], indent: int) -> list[str]:
    width = indent + max((len(flat(term.content)) for term in terms), default=0) + len(_GAP)
    lines = []
    for term in terms:
        first, *rest = _lines(Passage(term.under), width, beside_term=True) or [""]
        lines += [(" " * indent + flat(term.content)).ljust(width) + first[width:], *rest]
    return lines


def _table(table: Table, indent: int, may_split: bool) -> list[str]:
    """Figures that do not fit across the page go on in further blocks, each with the columns of words."""
    rows = _folded(table, WIDTH - indent)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    labels = [at for at in range(len(widths)) if not table.is_figure(at)]
    blocks: list[list[int]] = [[]]
    for column in range(len(labels), len(widths)):
        taken = sum(widths[at] + len(_GAP) for at in (*labels, *blocks[-1], column))
        if may_split and blocks[-1] and indent + taken > WIDTH:
            blocks.append([])
        blocks[-1].append(column)
    lines = []
    for block in blocks:
        for row in rows:
            texts = [row[at].ljust(widths[at]) for at in labels] + [row[at].rjust(widths[at]) for at in block]
            lines.append((" " * indent + _GAP.join(texts)).rstrip())
        lines.append("")
    return lines[:-1]


def _folded(table: Table, room: int) -> list[Sequence[str]]:
    """The lines of a table: every cell is folded to a given width, or else long titles over short figures."""
    rows: list[Sequence[str]] = [[flat(one) for one in row] for row in table.grid()]
    head, body = rows[: len(table.head)], rows[len(table.head) :]
    if table.widths:
        widths = [max(1, int(share * room) - len(_GAP)) for share in table.shares()]
        return [line for row in rows for line in zip_longest(*map(_cell_lines, row, widths), fillvalue="")]
    if table.style != "dense" or not head:
        return rows
    widths = [max([_LEAST_HEAD, *(len(row[at]) for row in body)]) for at in range(len(head[0]))]
    upwards = ([lines[::-1] for lines in map(_cell_lines, row, widths)] for row in head)
    return [*(line for row in upwards for line in list(zip_longest(*row, fillvalue=""))[::-1]), *body]


def _cell_lines(text: str, width: int) -> list[str]:
    return [line for part in text.split("\n") for line in _fold(part, width) or [""]]


def _fold(text: str, width: int, first: str = "", later: str = "") -> list[str]:
    return textwrap.wrap(
        text, width, initial_indent=first, subsequent_indent=later, break_long_words=False, break_on_hyphens=False
    )


def wrapped(text: str, indent: int = 0, hang: int = _STEP) -> list[str]:
    """A number stays on one line with its unit."""
    lines = _fold(_SPACE_BEFORE_UNIT.sub("\u00a0", text), WIDTH, " " * indent, " " * (indent + hang))
    return [line.replace("\u00a0", " ") for line in lines]


def page(sections: Sequence[Sequence[str]]) -> str:
    """Sections with a blank line between them. Control characters from users' text never reach the terminal."""
    lines = "\n\n".join("\n".join(section) for section in sections if section).split("\n")
    return "".join("".join(one if one.isprintable() else " " for one in line) + "\n" for line in lines)
