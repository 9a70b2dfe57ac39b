"""Excel workbooks. calamine reads the values fast; a survey of the XML supplies what it hides or would choke on.

It gives errors as empty cells, formulas never calculated as 0 or empty, and 12 % as 0.12. It also makes room for the
whole rectangle up to the farthest cell, and a failure to get that room ends the process.
"""

import io
import re
import zipfile
from itertools import islice
from typing import Any, NamedTuple

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.grid import Grid, Span, check_extent, column_letters, sheet_grid, tidy
from anchorcheck.read.scalars import BadCell
from anchorcheck.read.summaries import sums_up
from anchorcheck.read.workbooks.formats import PERCENT, ShownUnit, check_sheet_count, unit_of_format
from anchorcheck.read.workbooks.parts import Parts

_BUILT_IN_PERCENT = {"9": PERCENT, "10": PERCENT}
_END = 20_000
_PREFIXED = re.compile(rb":(?:c|row)[\s>]")  # only a hint, but found fast
_PREFIXED_TAG = re.compile(rb"<\w+:(?:c|row)[\s>]")
_PREFIX = re.compile(rb"(</?)\w+:")
_IRREGULAR = re.compile(rb'<c(?! r="[A-Z]{1,3}[0-9]{1,9}")[\s>/]')
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s>/])([^<>]*)>")
_ATTRIBUTE = re.compile(rb"""\s(\w+)\s*=\s*["']([^"']*)["']""")
_FILLED = rb"[^<>]*+(?<!/)>(?!</c>)"
_COLUMNS = re.compile(rb'<c r="([A-Z]+)' + _FILLED)
_ROWS = re.compile(rb'<c r="[A-Z]++([0-9]+)' + _FILLED)
_REFERENCE = re.compile(rb"([A-Z]+)([0-9]+)")
_CELL = re.compile(rb'<c r="(\w+)"([^<>]*+)(?<!/)>((?:[^<]++|<(?!/?c[ >]))*+)')
_FORMULA = re.compile(rb"<f[\s>/]")
_FORMULA_TEXT = re.compile(rb"<f((?:\s[^<>]*)?)/?>([^<]*)")
_HIDDEN = re.compile(rb"""hidden=["'](?:1|true)""")
_FILTER = re.compile(rb"<(?:\w+:)?autoFilter(\s[^<>]*)(?<!/)>\s*<(?:\w+:)?filterColumn")
_ROW_TAG = re.compile(rb"<row(?=[\s>/])[^<>]*>")
_RESULT = re.compile(rb"<v(?:\s[^<>]*)?>([^<]+)<")
_MERGE = re.compile(rb"""<mergeCell\s+ref=["'](\w+):(\w+)""")
_SHARED = re.compile(rb"""t=["']s["'][^<>]*>\s*<v>([0-9]+)""")
_STRING = re.compile(rb"<(?:\w+:)?si[\s>/]")
_UNCALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")


class _Survey(NamedTuple):
    cells: int
    bad: dict[tuple[int, int], BadCell]
    units: list[tuple[int, int, ShownUnit]]
    merges: list[Span]
    hidden_rows: set[int]
    summaries: set[tuple[int, int]]


def read(archive: zipfile.ZipFile, data: bytes, file: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    book = _Book(archive, file)
    sheets = list(book.parts.sheets())
    check_sheet_count(len(sheets), file)
    surveys = [book.survey(name, part) for name, part, _ in sheets]
    values = CalamineWorkbook.from_filelike(io.BytesIO(data))
    grids = []
    for (name, _, hidden), survey in zip(sheets, surveys, strict=True):
        rows: list[list[Any]] = values.get_sheet_by_name(name).to_python(skip_empty_area=False) if survey.cells else []
        _tidy_rows(rows)
        for top, left, unit in survey.units:
            if top < len(rows) and left < len(rows[top]) and type(rows[top][left]) in (int, float):
                rows[top][left] = unit.on(rows[top][left])
        for (top, left), cell in survey.bad.items():
            rows += [[] for _ in range(top + 1 - len(rows))]
            rows[top] += [None] * (left + 1 - len(rows[top]))
            rows[top][left] = cell
        grids.append(sheet_grid(file, name, rows, survey.merges, hidden))
        grids[-1].hidden_rows, grids[-1].summaries = survey.hidden_rows, survey.summaries
    return grids


def _tidy_rows(rows: list[list[Any]]) -> None:
    """Only a cell that is not a fraction needs a change, and a long record has few."""
    for row in rows:
        for cell in row:
            if type(cell) is not float or not cell % 1:
                row[:] = [None if cell == "" else tidy(cell) for cell in row]
                break


class _Book:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.parts, self.file = Parts(archive), file
        if not self.parts.is_workbook:
            raise refusal(Origin(file), "read.other_format")
        self.cells = self.characters = 0
        # Libraries that cannot calculate store 0 for each formula, and ask the spreadsheet to calculate on opening.
        self.uncalculated = bool(_UNCALCULATED.search(self.parts.read("xl/workbook.xml")))
        self.style_units = self._style_units()
        self.string_sizes = [len(entry) for entry in _STRING.split(self.parts.read("xl/sharedstrings.xml"))[1:]]

    def survey(self, name: str, part: str) -> _Survey:
        place = Origin(self.file, sheet=name)
        xml = _regular(self.parts.read(part), place)
        rows, columns = _extent(xml)
        check_extent(rows, columns, place, self.cells)
        self.cells += rows * columns
        self.characters += len(xml) + sum(self.string_sizes[int(index[1])] for index in _SHARED.finditer(xml))
        if self.characters > 2 * limits.UNPACKED_BYTES:  # a long text may be stored once and used in every cell
            raise refusal(place, "read.unpacked_too_large", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
        ranges = islice(_MERGE.finditer(xml), limits.MERGED_CELLS)
        merges = [Span(*_position(ends[1]), *_position(ends[2])) for ends in ranges]
        survey = _Survey(rows * columns, {}, [], merges, self._hidden_rows(xml, part), set())
        if self.style_units or _FORMULA.search(xml) or b'"e"' in xml or b"'e'" in xml:
            self._find_special_cells(xml, survey)
        return survey

    def _hidden_rows(self, xml: bytes, part: str) -> set[int]:
        """Less those in the range of a filter that is in use, on the sheet or in one of its Tables."""
        if not _HIDDEN.search(xml):
            return set()
        tags = (dict(_ATTRIBUTE.findall(tag[0])) for tag in _ROW_TAG.finditer(xml) if _HIDDEN.search(tag[0]))
        hidden = {int(tag[b"r"]) - 1 for tag in tags if b"r" in tag}
        for holder in (xml, *map(self.parts.read, self.parts.linked(part, "table"))):
            for found in _FILTER.finditer(holder):
                ends = dict(_ATTRIBUTE.findall(found[1])).get(b"ref", b"A1").split(b":")
                top, bottom = _position(ends[0])[0], _position(ends[-1])[0]
                hidden = {row for row in hidden if not top < row <= bottom}
        return hidden

    def _find_special_cells(self, xml: bytes, survey: _Survey) -> None:
        shared_summaries: set[bytes] = set()  # a formula copied along a row is stored once
        for cell in _CELL.finditer(xml):
            reference, head, body = cell.groups()
            if not body:
                continue
            if formula := _FORMULA_TEXT.search(body):
                (row, column), shared = _position(reference), dict(_ATTRIBUTE.findall(formula[1])).get(b"si")
                if shared in shared_summaries or sums_up(formula[2].decode(), row, column_letters(column)):
                    survey.summaries.add((row, column))
                    shared_summaries.update([shared] if shared else [])
            attributes = dict(_ATTRIBUTE.findall(head))
            result = match[1] if (match := _RESULT.search(body)) else None
            # A formula may well give empty text; it then has the type "str" and an empty value.
            empty = result is None and not (attributes.get(b"t") in (b"str", b"inlineStr") and b"<v" in body)
            if attributes.get(b"t") == b"e":
                survey.bad[_position(reference)] = BadCell((result or b"#N/A").decode()[:20])
            elif _FORMULA.search(body) and (empty or (self.uncalculated and result == b"0")):
                survey.bad[_position(reference)] = BadCell()
            elif unit := self.style_units.get(attributes.get(b"s", b"0")):
                survey.units.append((*_position(reference), unit))

    def _style_units(self) -> dict[bytes, ShownUnit]:
        if "xl/styles.xml" not in self.parts.names:
            return {}
        styles = self.parts.tree("xl/styles.xml")
        codes = {form.get("numFmtId", ""): form.get("formatCode", "") for form in styles.iterfind("{*}numFmts/*")}
        units = _BUILT_IN_PERCENT | {key: unit_of_format(code) for key, code in codes.items()}
        cell_styles = enumerate(styles.iterfind("{*}cellXfs/*"))
        return {b"%d" % index: unit for index, style in cell_styles if (unit := units.get(style.get("numFmtId", "")))}


def _extent(xml: bytes) -> tuple[int, int]:
    """The rows and columns up to the farthest value. The sheet's end suggests them, and one search proves it."""
    rows, columns = _measured(xml[-_END:])
    if len(xml) > _END and rows and columns <= 26:
        digits = b"%d" % rows
        smaller = [
            b"%s[0-%c][0-9]{%d}" % (digits[:at], digit - 1, len(digits) - at - 1)
            for at, digit in enumerate(digits)
            if digit > ord("0")
        ]
        within = b"|".join([b"[0-9]{0,%d}" % (len(digits) - 1), *smaller, digits])
        if re.search(b'<c r="(?![A-%c](?:%s)")%s' % (ord("A") + columns - 1, within, _FILLED), xml) is None:
            return rows, columns
    return _measured(xml)


def _measured(xml: bytes) -> tuple[int, int]:
    return max(map(int, _ROWS.findall(xml)), default=0), max(map(_column, set(_COLUMNS.findall(xml))), default=-1) + 1


def _regular(xml: bytes, place: Origin) -> bytes:
    """The sheet as Excel writes it: no prefixes, and each cell opening with its address."""
    if b"\0" in xml[:4]:
        xml = xml.decode("utf-16").encode()
    if _PREFIXED.search(xml) and _PREFIXED_TAG.search(xml):
        xml = _PREFIX.sub(rb"\1", xml)
    if not _IRREGULAR.search(xml):
        return xml
    row = column = -1

    def addressed(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        given = dict(_ATTRIBUTE.findall(tag[2])).get(b"r")
        if tag[1] == b"row":
            row, column = int(given) - 1 if given else row + 1, -1
            return tag[0]
        top, column = _position(given.upper()) if given else (row, column + 1)
        if not tag[2].endswith(b"/"):
            check_extent(top + 1, column + 1, place)
        return b'<c r="%s%d"%s>' % (column_letters(column).encode(), top + 1, tag[2])

    check_extent(1, 1, place, used=xml.count(b"<c"))
    return _ROW_OR_CELL.sub(addressed, xml)


def _position(reference: bytes) -> tuple[int, int]:
    if not (match := _REFERENCE.fullmatch(reference)) or not int(match[2]):
        raise ValueError(reference)
    return int(match[2]) - 1, _column(match[1])


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters[:5]:
        number = number * 26 + letter - ord("A") + 1
    return number - 1
