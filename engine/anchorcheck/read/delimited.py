"""Text split into rows of cells, with the delimiter found from the text itself."""

import csv
import re
from collections.abc import Iterator
from itertools import pairwise

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.headers import bare_unit
from anchorcheck.read.scalars import split_number

SPACES = " "
_DELIMITERS = "\t;|,"  # by precedence: a comma beside any of the others is a decimal mark or prose
_SAMPLE = 50_000
_CHUNK = 1_000_000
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
    lines = [line for line in lines if starts_as_number(line.lstrip(_DELIMITERS))] or lines
    delimiter = _commonest(lines)
    if delimiter in (None, ",") and sum(map(_is_spaced, lines)) > _MOST_LINES * len(lines):
        return SPACES
    return delimiter or SPACES


def records(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the line on which it starts."""
    if text.count("\n") > limits.ROWS:
        raise refusal(Origin(file), "read.too_many_lines", limit=limits.ROWS)
    lines = _Lines(text, file)
    if delimiter == SPACES:
        yield from enumerate(map(_split_at_spaces, lines), 1)
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    if _DECLARED.match(text):
        next(reader)
    while True:
        start = reader.line_num + 1
        try:
            for row in reader:
                yield start, row
                start = reader.line_num + 1
            return
        except csv.Error:
            if reader.line_num > start:
                raise refusal(Origin(file, start), "read.open_quote") from None
            # Quotes that only decorate a name, as in: "Anchor" Ltd;M10
            yield start, next(csv.reader([lines.recent(start)], delimiter=delimiter, skipinitialspace=True))


def may_be_split_number(cells: list[str]) -> bool:
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(cells))


class _Lines:
    """The lines of a text, split a piece at a time to save memory."""

    def __init__(self, text: str, file: str) -> None:
        self._text, self._file = text, file
        self._piece: list[str] = []
        self._first = 1

    def __iter__(self) -> Iterator[str]:
        text, start = self._text, 0
        while start < len(text):
            end = text.find("\n", start + _CHUNK) + 1 or len(text)
            self._first += len(self._piece)
            self._piece = [f"{line}\n" for line in text[start:end].removesuffix("\n").split("\n")]
            if len(longest := max(self._piece, key=len)) > limits.LINE_CHARACTERS:
                origin = Origin(self._file, self._first + self._piece.index(longest))
                raise refusal(origin, "read.line_too_long", limit=limits.LINE_CHARACTERS)
            yield from self._piece
            start = end

    def recent(self, line: int) -> str:
        return self._piece[line - self._first]


def _sample(text: str) -> list[str]:
    # Quoted cells are reduced to a letter or a digit, so that what they hold is not taken for a delimiter.
    bare = _QUOTED.sub(lambda quoted: "0" if starts_as_number(quoted.group()[1:]) else "a", text)
    return [line for line in bare.split("\n") if line.strip()]


def _commonest(lines: list[str]) -> str | None:
    counts = {sign: sum(sign in _unpadded(line) for line in lines) for sign in _DELIMITERS}
    return next((sign for sign, count in counts.items() if count > _MOST_LINES * max(counts.values())), None)


def _unpadded(line: str) -> str:
    """Without the tabs that only pad another delimiter or the line."""
    return re.sub(r"(?<=[;|])\t+", "", line.strip())


def _is_spaced(line: str) -> bool:
    words = line.split()
    return len(words) > 1 and all(split_number(word) and word[-1] != "," and word[0] != "," for word in words)


def _split_at_spaces(line: str) -> list[str]:
    if starts_as_number(line):
        return line.split()
    text = line.strip().lstrip("# ")
    cells = _WIDE_GAP.split(text) if "  " in text else _HEADING.findall(text)
    return [cell.strip('"') for cell in cells]
