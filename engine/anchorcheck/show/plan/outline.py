"""A plan or a comparison as headings, sentences and tables, which text and pages then lay out alike."""

from typing import NamedTuple


class Sentence(NamedTuple):
    text: str
    tone: str = ""  # `warning` or `quiet`


class Grid(NamedTuple):
    header: list[str]
    rows: list[list[str]]
    labels: int = 1  # the first columns hold words; the rest hold figures


class Section(NamedTuple):
    title: str
    parts: list["Sentence | Grid | Section"]


Part = Sentence | Grid | Section
