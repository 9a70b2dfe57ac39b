"""Text split into rows of cells, with the delimiter found from the text itself."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.headers import bare_unit
from anchorcheck.read.scalars import split_number

SPACES = " "
_DELIMITERS = "\t;|,"  # by precedence: a comma beside any of the others is a decimal mark or prose
_SAMPLE = 50_000
_SAMPLE_LINES = 300
_PIECE = 8_000
_MOST_LINES = 0.6
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\n\t;|, ])"(?:[^"]|"")*+"')
_WIDE_GAP = re.compile(r" {2,}")
_HEADING = re.compile(r'"[^"]*"|[^\s,]+(?:, ?\S+| [(\[][^)\]]*[)\]])?')

starts_as_number = re.compile(r"\s*[-+−–]? ?[.,]?[0-9]").match


def table_delimiter(text: str) -> str:
    if declared := _DECLARED.match(text):
        return declared[1]
    lines = _sample(text[:_SAMPLE])
    delimiter = _commonest(lines)
    one_column = all(split_number(line) or bare_unit(line.partition(", ")[2]) for line in lines if "," in line)
    return "\t" if delimiter is None or (delimiter == "," and one_column) else delimiter


def curve_delimiter(text: str) -> str:
    """Judged on the lines of numbers, as a preamble may follow other habits."""
    if declared := _DECLARED.match(text):
        return declared[1]
    middle = text[max(len(text) // 2, _SAMPLE) :][:_SAMPLE] if len(text) > _SAMPLE else ""
    lines = _sample(text[:_SAMPLE]) + _sample(middle)
    lines = lines[:: len(lines) // _SAMPLE_LINES + 1]
    lines = [line for line in lines if starts_as_number(line.lstrip(_DELIMITERS))] or lines
    delimiter = _commonest(lines)
    if delimiter in (None, ",") and sum(map(_is_spaced, lines)) > _MOST_LINES * len(lines):
        return SPACES
    return delimiter or SPACES


def batches(text: str, delimiter: str, file: str) -> Iterator[tuple[Sequence[int], list[list[str]]]]:
    """The rows, a few hundred at a time, with the lines on which they start."""
    if text.count("\n") > limits.ROWS:
        raise refusal(Origin(file), "read.too_many_lines", limit=limits.ROWS)
    pieces = _pieces(text, file)
    for first, lines in pieces:
        if first == 1 and _DECLARED.match(text):
            first, lines = 2, lines[1:]
        numbers = range(first, first + len(lines))
        if delimiter == SPACES:
            yield numbers, [line.split() if starts_as_number(line) else _heading_cells(line) for line in lines]
            continue
        try:
            rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
        except csv.Error:
            rows = []
        yield (numbers, rows) if len(rows) == len(lines) else _quoted_rows(first, lines, pieces, delimiter, file)


def may_be_split_number(cells: list[str]) -> bool:
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(cells))


def _pieces(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    start, first = 0, 1
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        lines = text[start : min(end, start + _PIECE + limits.LINE_CHARACTERS + 2)].removesuffix("\n").split("\n")
        if len(lines[-1]) > limits.LINE_CHARACTERS:
            raise refusal(Origin(file, first + len(lines) - 1), "read.line_too_long", limit=limits.LINE_CHARACTERS)
        yield first, lines
        start, first = end, first + len(lines)


def _quoted_rows(
    first: int, lines: list[str], more: Iterator[tuple[int, list[str]]], delimiter: str, file: str
) -> tuple[list[int], list[list[str]]]:
    """Rows one by one, where a cell spans lines or the quotes are out of order."""

    def feed() -> Iterator[str]:
        for count, line in enumerate(lines, 1):
            yield f"{line}\n"
            if count == len(lines):  # asked for more: a quoted cell runs on into the next piece
                lines.extend(next(more, (0, []))[1])

    reader = csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True)
    numbers, rows = [], []
    while (start := reader.line_num) < len(lines):
        try:
            rows.append(next(reader))
        except csv.Error:
            if reader.line_num > start + 1:
                raise refusal(Origin(file, first + start), "read.open_quote") from None
            # Quotes that only decorate a name, as in: "Anchor" Ltd;M10
            rows.append(next(csv.reader([lines[start]], delimiter=delimiter, skipinitialspace=True)))
        numbers.append(first + start)
    return numbers, rows


def _sample(text: str) -> list[str]:
    # Quoted cells are reduced to a letter or a digit, so that what they hold is not taken for a delimiter.
    if '"' in text:
        text = _QUOTED.sub(lambda quoted: "0" if starts_as_number(quoted.group()[1:]) else "a", text)
    return list(filter(str.strip, text.split("\n")))


def _commonest(lines: list[str]) -> str | None:
    bare = [_unpadded(line) for line in lines]
    counts = {sign: sum(sign in line for line in bare) for sign in _DELIMITERS}
    return next((sign for sign, count in counts.items() if count > _MOST_LINES * max(counts.values())), None)


def _unpadded(line: str) -> str:
    """Without the tabs that only pad another delimiter or the line."""
    return re.sub(r"(?<=[;|])\t+", "", line.strip())


def _is_spaced(line: str) -> bool:
    words = line.split()
    return len(words) > 1 and all(split_number(word) and word[-1] != "," and word[0] != "," for word in words)


def _heading_cells(line: str) -> list[str]:
    text = line.strip().lstrip("# ")
    cells = _WIDE_GAP.split(text) if "  " in text else _HEADING.findall(text)
    return [cell.strip('"') for cell in cells]
