"""Tables from CSV and its relatives, xlsx, xls and ods. The content tells the format, whatever the file's name."""

import io
import re
import zipfile
from collections.abc import Iterable
from itertools import chain, starmap
from pathlib import Path

from anchorcheck.base.memory import collector_paused
from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.read import delimited, limits
from anchorcheck.read.decoding import decode
from anchorcheck.read.grid import Grid, check_extent, squared
from anchorcheck.read.source import Sources

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_FORMAT = re.compile(r"\s*(<\?xml|<workbook\s|%PDF|\{\\rtf)", re.IGNORECASE)
_WEB_PAGE = re.compile(
    r"\s*(?:mime-version:|<!--|<(?:!doctype|html|head|meta|title|link|style|body|div|center|font|p|h\d|table)[\s>])",
    re.IGNORECASE,
)


def read_grids(
    sources: Sources, path: Path, known_words: Iterable[str] = (), origin: Origin | None = None
) -> list[Grid]:
    """One grid for each sheet that holds anything. `origin` is where the file was named."""
    content = read_content(sources, path, known_words, origin)
    grids = [_text_grid(content, sources.name(path))] if isinstance(content, str) else content
    if not any(grid.rows for grid in grids):
        raise refusal(Origin(sources.name(path)), "read.empty_file")
    return [grid for grid in grids if grid.rows]


def read_content(sources: Sources, path: Path, known_words: Iterable[str], origin: Origin | None) -> str | list[Grid]:
    """The sheets of a workbook, or the text of any other file."""
    data, file = sources.read(path, origin), sources.name(path)
    if data.startswith((_ZIP, _COMPOUND_FILE)):
        with collector_paused():
            return _workbook(data, file)
    text = decode(data, Origin(file), known_words)
    if _WEB_PAGE.match(text):
        raise refusal(Origin(file), "case.web_page")
    if _OTHER_FORMAT.match(text):
        raise refusal(Origin(file), "read.other_format")
    return text


def _workbook(data: bytes, file: str) -> list[Grid]:
    from anchorcheck.read.workbooks import ods, xls, xlsx

    try:
        if data.startswith(_COMPOUND_FILE):
            return xls.read(data, file)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked(archive, file)
            if "content.xml" in archive.namelist():
                return ods.read(archive, file)
            return xlsx.read(archive, data, file)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the libraries fail on damage in every way, a Rust panic included
        raise refusal(Origin(file), "read.bad_workbook", detail=str(error)[:100] or type(error).__name__) from None


def check_unpacked(archive: zipfile.ZipFile, file: str) -> None:
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        raise refusal(Origin(file), "read.unpacked_too_large", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
    if damaged := archive.testzip():  # also proves the sizes just added up
        raise zipfile.BadZipFile(damaged)


def _text_grid(text: str, file: str) -> Grid:
    delimiter = delimited.table_delimiter(text)
    rows: list[list[str | None]] = []
    lines: list[int] = []
    width = header_width = 0
    for line, cells in chain.from_iterable(starmap(zip, delimited.batches(text, delimiter, file))):
        row = [cell.strip() or None for cell in cells]
        if delimiter == ",":
            if len(row) > header_width > 1 and delimited.may_be_split_number(cells):
                raise refusal(Origin(file, line), "read.comma_in_number")
            if not any(cell and delimited.starts_as_number(cell) for cell in row):
                header_width = max(header_width, len(row))
        while row and row[-1] is None:
            row.pop()
        width = max(width, len(row))
        if row:
            check_extent(len(rows) + 1, width, Origin(file, line))
        rows.append(row)
        lines.append(line)
    return Grid(file, None, squared(rows), lines=lines)
