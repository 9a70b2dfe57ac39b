"""A document in the reader's language, with nothing in it of any format. Lengths are in millimetres."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from anchorcheck.base.language import Lang

if TYPE_CHECKING:
    from anchorcheck.render.plot.model import Plot

PAPER = (210, 297)
MARGINS = {"top": 20, "right": 12, "bottom": 18, "left": 20}
_ROWS_KEPT_TOGETHER = 24
_LETTERS_KEPT_TOGETHER = 2000
_LINE_ENDS = "\r\n|[\r\x0b\x0c\x85\u2028\u2029]"
_UNPRINTABLE = "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]"


class Run(NamedTuple):
    text: str
    style: Literal["plain", "italic", "sub", "sup", "blank", "code", "key"] = "plain"  # a key shows in plain text only


Rich = tuple[Run, ...]
Content = str | Rich  # a string is shown as it stands, so users' text is safe in it
BLANK: Rich = (Run("_" * 8, "blank"),)
DASH: Rich = (Run("—"),)


class Paragraph(NamedTuple):
    """In plain text, further lines hang, except in `prose`."""

    content: Content
    style: Literal["body", "prose", "note", "warning", "verdict", "item", "subtitle", "subheading", "issuer"] = "body"
    under: Sequence["Block"] = ()  # indented


class Cell(NamedTuple):
    content: Content | int  # a count stays a number in a spreadsheet
    centred: bool = False
    strong: bool = False
    columns: int = 1
    rows: int = 1  # only in a table's head; the row below leaves out the cell that this one covers
    choices: Sequence[str] | None = None  # makes it one to fill in, in a workbook: from this list, or freely if empty


Row = Sequence[Cell | Content | int]


class Table(NamedTuple):
    rows: Sequence[Row]
    head: Sequence[Row] = ()  # repeated on every page
    widths: Sequence[float] = ()  # in proportion; without them, columns follow their content
    figures_from: int | None = None  # the first of the columns that are set right
    caption: Content = ""
    notes: Sequence[Content] = ()
    style: Literal["grid", "dense", "form"] = "grid"  # small type and a folded head if dense; no lines in a form
    sheet_widths: Sequence[int] = ()  # in a workbook, in characters; without them, columns follow their content

    @property
    def is_short(self) -> bool:
        """Enough to be kept on one page."""
        if len(self.rows) + len(self.notes) > _ROWS_KEPT_TOGETHER:
            return False
        return sum(len(flat(cell.content)) for row in self.rows for cell in cells(row)) <= _LETTERS_KEPT_TOGETHER

    def is_figure(self, column: int) -> bool:
        return self.figures_from is not None and column >= self.figures_from

    def grid(self) -> list[list[Content | int]]:
        """The head and the rows with one entry for each column. What a merged cell covers is empty."""
        grid: list[list[Content | int]] = []
        covered = 0
        for row in map(cells, (*self.head, *self.rows)):
            spread = (one for cell in row for one in (cell.content, *[""] * (cell.columns - 1)))
            grid.append([*[""] * covered, *spread])
            covered = sum(cell.columns for cell in row if cell.rows > 1)
        return grid

    def shares(self) -> list[float]:
        """Of the whole width, by column."""
        widths = self.widths or [_room([flat(one) for one in column]) for column in zip(*self.grid(), strict=True)]
        return [width / sum(widths) for width in widths]


class Photograph(NamedTuple):
    data: bytes
    media_type: str
    width: float
    height: float


class Figure(NamedTuple):
    picture: "Plot | Photograph | str"  # words stand in for a picture that cannot be shown
    caption: Content


class Section(NamedTuple):
    """Left out if it has no blocks."""

    heading: Content
    blocks: Sequence["Block"]
    spaced: bool = False  # in plain text, blank lines set its tables and sections apart
    new_page: bool = False


class Passage(NamedTuple):
    """Blocks that no blank line parts in plain text."""

    blocks: Sequence["Block"]
    as_terms: bool = False  # each is a paragraph, and what is under it stands beside it


Block = Paragraph | Table | Figure | Section | Passage


class Document(NamedTuple):
    lang: Lang
    title: str
    blocks: Sequence[Block]
    preamble: Sequence[Block] = ()  # directly under the title
    footer: str = ""  # on every page, beside its number; the title by default
    draft: str = ""  # at the head of every page
    landscape: bool = False
    formal: bool = False  # in a browser too, it looks as it does on paper
    letterhead: Sequence[Figure | Paragraph] = ()  # above the title, where there are pages
    hidden: bool = False  # as a sheet of a workbook

    def outline(self) -> Iterator["Placed"]:
        """Every heading, paragraph, table and figure under the title, in the order of reading."""
        return _placed((*self.preamble, *self.blocks), 0, 0)


class Placed(NamedTuple):
    block: Section | Paragraph | Table | Figure
    depth: int  # the sections around it
    indent: int  # the paragraphs that it is under


def _placed(blocks: Sequence[Block], depth: int, indent: int) -> Iterator[Placed]:
    for block in blocks:
        if isinstance(block, Passage):
            yield from _placed(block.blocks, depth, indent)
        elif isinstance(block, Section):
            inner = list(_placed(block.blocks, depth + 1, indent))
            yield from [Placed(block, depth, indent), *inner] if inner else []
        elif isinstance(block, Paragraph):
            yield from [Placed(block, depth, indent)] if block.content else []
            yield from _placed(block.under, depth, indent + 1)
        elif isinstance(block, Figure) or block.head or block.rows:  # Word refuses a table without a row
            yield Placed(block, depth, indent)


def _room(texts: Sequence[str]) -> float:
    """For the longest word, and a little more where there are many."""
    return 3 + max(len(word) for text in texts for word in text.split(" ")) + max(map(len, texts)) / 8


def text_width(landscape: bool) -> int:
    return PAPER[landscape] - MARGINS["left"] - MARGINS["right"]


def headed(content: Content, lines: Iterable[Content]) -> Paragraph:
    return Paragraph(content, under=[Paragraph(line) for line in lines])


def indented(*blocks: Block) -> Paragraph:
    return Paragraph("", under=blocks)


def cells(row: Row) -> list[Cell]:
    return [one if isinstance(one, Cell) else Cell(one) for one in row]


def printable(text: str) -> str:
    """XML cannot hold control characters; each leaves a visible sign."""
    if text.isprintable():
        return text
    return re.sub(_UNPRINTABLE, "\ufffd", re.sub(_LINE_ENDS, "\n", text)).replace("\t", " ")


def rich(content: Content | int) -> Rich:
    if isinstance(content, tuple):
        return content
    return (Run(printable(str(content))),) if content != "" else ()


def flat(content: Content | int) -> str:
    return "".join(run.text for run in content) if isinstance(content, tuple) else str(content)


def joined(parts: Sequence[Content], between: str) -> Rich:
    return tuple(run for part in parts if part for run in (Run(between), *rich(part)))[1:]
