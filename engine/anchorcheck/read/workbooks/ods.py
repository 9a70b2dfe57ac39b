"""OpenDocument spreadsheets, read as a stream: a few bytes of "repeat" can stand for billions of cells."""

import datetime
import re
import zipfile
from typing import Any
from xml.parsers import expat

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.grid import Grid, Span, cell_origin, check_extent, column_letters, sheet_grid, tidy
from anchorcheck.read.scalars import BadCell
from anchorcheck.read.summaries import sums_up
from anchorcheck.read.workbooks.formats import PERCENT, check_sheet_count, unit_in_text

_OFFICE, _TABLE, _TEXT, _STYLE, _DRAW = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 " for name in ("office", "table", "text", "style", "drawing")
)
_CALC_TYPE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 value-type"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_SHEET, _ROW, _PARAGRAPH = f"{_TABLE}table", f"{_TABLE}table-row", f"{_TEXT}p"
_TYPE, _VALUE, _FORMULA = f"{_OFFICE}value-type", f"{_OFFICE}value", f"{_TABLE}formula"
_ACROSS, _DOWN = f"{_TABLE}number-columns-repeated", f"{_TABLE}number-rows-repeated"
_WIDE, _TALL = f"{_TABLE}number-columns-spanned", f"{_TABLE}number-rows-spanned"
_BLANKS = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
# Comments, drawings and the record of changes hold paragraphs and cells that are not the sheet's.
_ASIDES = (f"{_OFFICE}annotation", f"{_TABLE}tracked-changes", f"{_TABLE}dde-links", f"{_TABLE}shapes", _DRAW)
_DURATION = re.compile(r"-?PT(\d+)H(\d+)M([\d.]+)S")
_DEEPEST = 200


def read(archive: zipfile.ZipFile, file: str) -> list[Grid]:
    reader = _Reader(file)
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.characters
    parser.EntityDeclHandler = reader.entity
    with archive.open("content.xml") as content:
        while piece := content.read(limits.MEGABYTE):
            parser.Parse(piece)
    parser.Parse(b"", True)
    return reader.grids


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.grids: list[Grid] = []
        self.used = self.depth = self.aside = 0
        self.style = ""
        self.hiding_styles: set[str] = set()
        self.cell: dict[str, str] = {}
        self.text: list[str] = []
        self.in_paragraph = False
        self._start_sheet({})

    def entity(self, *_: object) -> None:
        raise ValueError("XML entity")

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise ValueError("XML nesting")
        if self.aside:
            return
        if name in _CELLS:
            self.cell, self.text = attributes, []
        elif name == _PARAGRAPH:
            self.in_paragraph = True
            self.text.append("\n")
        elif name == _ROW:
            self.row: list[Any] = []
            self.column = 0
            self.collapsed = attributes.get(f"{_TABLE}visibility") == "collapse"
            self.repeats = max(1, int(attributes.get(_DOWN, 1)))
        elif name in _BLANKS:
            self.text.append(_BLANKS[name])
        elif name == _SHEET:
            self._start_sheet(attributes)
        elif name.startswith(_ASIDES):
            self.aside = self.depth
        elif name == f"{_STYLE}style":
            self.style = attributes.get(f"{_STYLE}name", "")
        elif attributes.get(f"{_TABLE}display") == "false":
            self.hiding_styles.add(self.style)

    def characters(self, text: str) -> None:
        if self.in_paragraph and not self.aside:
            self.text.append(text)

    def end(self, name: str) -> None:
        if self.aside:
            self.aside = 0 if self.aside == self.depth else self.aside
        elif name == _PARAGRAPH:
            self.in_paragraph = False
        elif name in _CELLS:
            self._end_cell()
        elif name == _ROW:
            self._end_row()
        elif name == _SHEET:
            self.used += len(self.rows) * self.width
            self.grids.append(sheet_grid(self.file, self.sheet, self.rows, self.merges, self.hidden))
            self.grids[-1].hidden_rows, self.grids[-1].summaries = self.hidden_rows, self.summaries
            check_sheet_count(len(self.grids), self.file)
        self.depth -= 1

    def _start_sheet(self, attributes: dict[str, str]) -> None:
        self.sheet = attributes.get(f"{_TABLE}name", "")
        self.place = Origin(self.file, sheet=self.sheet)
        self.hidden = attributes.get(f"{_TABLE}style-name") in self.hiding_styles
        self.rows: list[list[Any]] = []
        self.merges: list[Span] = []
        self.hidden_rows: set[int] = set()
        self.summaries: set[tuple[int, int]] = set()
        self.line = self.width = 0

    def _end_cell(self) -> None:
        cell, repeats = self.cell, max(1, int(self.cell.get(_ACROSS, 1)))
        if (value := _value(cell, self.text)) is not None:
            self.width = max(self.width, self.column + repeats)
            check_extent(self.line + self.repeats, self.width, self.place, self.used)
            self.row += [None] * (self.column - len(self.row)) + [value] * repeats
            if _FORMULA in cell and sums_up(cell[_FORMULA], self.line, column_letters(self.column)):
                self.summaries.add((self.line, self.column))
            if _WIDE in cell or _TALL in cell:
                bottom, right = self.line + int(cell.get(_TALL, 1)) - 1, self.column + int(cell.get(_WIDE, 1)) - 1
                self.merges.append(Span(self.line, self.column, bottom, right))
                if len(self.merges) > limits.MERGED_CELLS:
                    origin = cell_origin(self.file, self.sheet, self.line, self.column)
                    raise refusal(origin, "read.too_many_merged", limit=limits.MERGED_CELLS)
        self.column += repeats

    def _end_row(self) -> None:
        if self.row:
            self.rows += [[] for _ in range(self.line - len(self.rows))]
            self.rows += [self.row.copy() for _ in range(self.repeats)]
            if self.collapsed:
                self.hidden_rows.update(range(self.line, self.line + self.repeats))
        self.line += self.repeats


def _value(cell: dict[str, str], pieces: list[str]) -> object:
    kind, text = cell.get(_TYPE), "".join(pieces).strip()
    if cell.get(_CALC_TYPE) == "error" or (_FORMULA in cell and text.startswith(("#", "Err:"))):
        return BadCell(text or "#N/A")
    if kind in ("float", "currency", "percentage"):
        if _VALUE not in cell:
            return BadCell()
        number = float(cell[_VALUE])
        unit = PERCENT if kind == "percentage" else unit_in_text(text, number)
        return unit.on(number) if unit else tidy(number)
    if kind == "boolean":
        return cell[f"{_OFFICE}boolean-value"] == "true"
    if kind == "date":
        return datetime.datetime.fromisoformat(cell[f"{_OFFICE}date-value"][:19])
    if kind == "time" and (time := _DURATION.fullmatch(cell[f"{_OFFICE}time-value"])):
        return datetime.timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3]))
    if kind is None and _FORMULA in cell and not pieces:
        return BadCell()
    return tidy(cell.get(f"{_OFFICE}string-value") or text)
