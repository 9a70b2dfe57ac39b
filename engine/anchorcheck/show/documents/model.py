"""A document in the reader's language, with nothing in it of DOCX or HTML. Lengths are in millimetres."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.show.plots.description import Plot
from anchorcheck.show.symbols import Piece, label_pieces, pieces

PAPER = (210, 297)
MARGIN_LEFT, MARGIN_RIGHT, MARGIN_TOP, MARGIN_BOTTOM = 20, 12, 20, 18
_ROWS_KEPT_TOGETHER = 24
_LINE_ENDS = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Run(NamedTuple):
    text: str
    style: Literal["plain", "italic", "sub", "sup", "blank"] = "plain"


Rich = tuple[Run, ...]
BLANK: Rich = (Run("_" * 8, "blank"),)
DASH: Rich = (Run("—"),)


class Paragraph(NamedTuple):
    content: Rich
    style: Literal["title", "subtitle", "heading1", "heading2", "heading3", "body", "verdict", "item", "note"] = "body"


class Cell(NamedTuple):
    content: Rich
    centred: bool = False
    strong: bool = False
    columns: int = 1
    rows: int = 1  # only in a table's head; the row below leaves out the cell that this one covers


class Table(NamedTuple):
    widths: Sequence[float]  # in proportion
    rows: Sequence[Sequence[Cell]]
    head: Sequence[Sequence[Cell]] = ()
    caption: Rich = ()
    notes: Sequence[Rich] = ()
    style: Literal["grid", "dense", "form"] = "grid"

    @property
    def is_short(self) -> bool:
        """Enough to be kept on one page."""
        return len(self.rows) + len(self.notes) <= _ROWS_KEPT_TOGETHER


class Photograph(NamedTuple):
    data: bytes
    media_type: str
    width: float
    height: float


class Figure(NamedTuple):
    picture: Plot | Photograph | Rich  # words stand in for a picture that cannot be shown
    caption: Rich


Block = Paragraph | Table | Figure


class Document(NamedTuple):
    lang: Lang
    title: str  # at the foot of every page
    draft: str  # at the head of every page; empty for a final document
    landscape: bool
    blocks: Sequence[Block]


def text_width(landscape: bool) -> int:
    return PAPER[landscape] - MARGIN_LEFT - MARGIN_RIGHT


def printable(text: str) -> str:
    """XML cannot hold control characters; each leaves a visible sign."""
    return _UNPRINTABLE.sub("\ufffd", _LINE_ENDS.sub("\n", text)).replace("\t", " ")


def plain(text: str) -> Rich:
    """The only way in for what users wrote."""
    return (Run(printable(text)),) if text else ()


def symbol(written: str) -> Rich:
    return _typeset(pieces(written), alone=True)


def label(words: str) -> Rich:
    """A pack's words, with the symbols among them typeset."""
    return _typeset(label_pieces(words), alone=False)


def _typeset(parts: Sequence[Piece], alone: bool) -> Rich:
    runs = []
    for piece in parts:
        base, below, above = piece
        is_variable = piece.is_latin_letter and (alone or below or above)
        runs += [Run(printable(base), "italic" if is_variable else "plain"), Run(above, "sup"), Run(below, "sub")]
    return tuple(run for run in runs if run.text)


def joined(parts: Sequence[Rich], between: str) -> Rich:
    return tuple(run for part in parts if part for run in (Run(between), *part))[1:]


def flat(content: Rich) -> str:
    return "".join(run.text for run in content)
