"""A document as its reader sees it: lines, tables and pictures. A doubt is the key of a message in verify.yaml."""

from dataclasses import dataclass, field
from typing import NamedTuple

_INDEX_SIGNS = {
    "sup": str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"),
    "sub": str.maketrans("0123456789()", "₀₁₂₃₄₅₆₇₈₉₍₎"),
}


class Line(NamedTuple):
    """A paragraph."""

    text: str
    doubts: frozenset[str] = frozenset()


class Cell(NamedTuple):
    text: str
    start: int  # its first column
    span: int = 1
    doubts: frozenset[str] = frozenset()


Row = list[Cell]


class Table(NamedTuple):
    rows: list[Row]
    doubts: frozenset[str] = frozenset()


class Picture(NamedTuple):
    """In the flow of the text, so that it covers nothing."""

    data: bytes  # empty if the file does not hold it


Item = Line | Table | Picture


@dataclass
class Shown:
    items: list[Item] = field(default_factory=list)
    headers: list[Line] = field(default_factory=list)  # one for each sort of page, even if it is empty
    footers: list[Line] = field(default_factory=list)
    doubts: set[str] = field(default_factory=set)  # about the whole file


def positioned(text: str, position: str) -> str:
    """A raised or lowered digit is no part of a number, so it must not compare equal to a plain one."""
    return text.translate(_INDEX_SIGNS[position]) if position in _INDEX_SIGNS else text


def tidy(text: str) -> str:
    """Office programs keep neither the sort of a space nor every line break."""
    return " ".join(text.split())


def row_text(row: Row) -> str:
    return " | ".join(cell.text for cell in row if cell.text)
