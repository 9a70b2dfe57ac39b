"""A plan or a comparison as text."""

import textwrap

from anchorcheck.show.layout import page, paragraph, table
from anchorcheck.show.plan.outline import Grid, Part, Section, Sentence

_LEAST_HEADER = 11


def outline_text(outline: Section) -> str:
    return page([paragraph(outline.title), *(_lines(part, 0) for part in outline.parts)])


def _lines(part: Part, indent: int) -> list[str]:
    if isinstance(part, Sentence):
        return paragraph(f"! {part.text}" if part.tone == "warning" else part.text, indent)
    if isinstance(part, Grid):
        return table([*_header_rows(part), *part.rows], part.labels, max(indent, 2))
    if not part.parts:
        return []
    lines = paragraph(part.title, indent)
    for earlier, inner in zip([None, *part.parts], part.parts, strict=False):
        apart = (
            earlier is not None and indent == 0 and not (isinstance(inner, Sentence) and isinstance(earlier, Sentence))
        )
        lines += [""] * apart + _lines(inner, indent + 2)
    return lines


def _header_rows(grid: Grid) -> list[list[str]]:
    """Long titles over short figures are folded, so that the table stays narrow."""
    folded = []
    for at, title in enumerate(grid.header):
        width = max([_LEAST_HEADER, *(len(row[at]) for row in grid.rows)])
        folded.append(textwrap.wrap(title, width, break_long_words=False, break_on_hyphens=False) or [""])
    height = max(map(len, folded))
    return [list(row) for row in zip(*([""] * (height - len(lines)) + lines for lines in folded), strict=True)]
