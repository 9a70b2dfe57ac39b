"""Plain-text paragraphs and tables. They never depend on the terminal, so the same input gives the same bytes."""

import re
import textwrap
from collections.abc import Sequence

WIDTH = 110
_GAP = "  "
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[^\W\d]|%)")


def paragraph(text: str, indent: int = 0, hang: int = 2) -> list[str]:
    lines = textwrap.wrap(
        _SPACE_BEFORE_UNIT.sub("\u00a0", text),
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hang),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace("\u00a0", " ") for line in lines]


def table(rows: Sequence[Sequence[str]], labels: int = 1, indent: int = 2, split: bool = True) -> list[str]:
    """The first `labels` columns are set left and the rest right. A wide table goes on in further blocks."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    blocks: list[list[int]] = [[]]
    for column in range(labels, len(widths)):
        taken = sum(widths[at] + len(_GAP) for at in (*range(labels), *blocks[-1], column))
        if split and blocks[-1] and indent + taken > WIDTH:
            blocks.append([])
        blocks[-1].append(column)
    lines = []
    for block in blocks:
        for row in rows:
            cells = [row[at].ljust(widths[at]) for at in range(labels)] + [row[at].rjust(widths[at]) for at in block]
            lines.append((" " * indent + _GAP.join(cells)).rstrip())
        lines.append("")
    return lines[:-1]


def page(sections: Sequence[Sequence[str]]) -> str:
    """Sections with a blank line between them. Control characters from users' text never reach the terminal."""
    lines = "\n\n".join("\n".join(section) for section in sections if section).split("\n")
    return "".join(printable_line(line) + "\n" for line in lines)


def printable_line(line: str) -> str:
    return line if line.isprintable() else "".join(letter if letter.isprintable() else " " for letter in line)
