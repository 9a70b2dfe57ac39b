"""Excel 97-2003 workbooks. xlrd reads them, since calamine tells neither errors nor number formats."""

import io
import struct
from typing import Any

from anchorcheck.base.problems import Origin
from anchorcheck.read.grid import Grid, Span, check_extent, sheet_grid, tidy
from anchorcheck.read.scalars import BadCell
from anchorcheck.read.workbooks.formats import check_sheet_count, unit_of_format

_END_OF_SHEET, _FILTER_IN_USE = 0x0A, (0x9B, 0x9E)  # the records EOF, FILTERMODE and AUTOFILTER


def read(data: bytes, file: str) -> list[Grid]:
    import xlrd

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_NUMBER and (unit := units.get(cell.xf_index)):
            return unit.on(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE:
            try:
                return xlrd.xldate_as_datetime(cell.value, book.datemode)
            except OverflowError:
                return BadCell("###")
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return BadCell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else tidy(cell.value)

    _refuse_loops(data)
    book: Any = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    check_sheet_count(book.nsheets, file)
    by_format = {key: unit_of_format(form.format_str or "") for key, form in book.format_map.items()}
    units = {style.xf_index: by_format.get(style.format_key) for style in book.xf_list}
    grids = []
    used = 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        widths = [_filled(sheet.row_values(row)) for row in range(sheet.nrows)]
        while widths and not widths[-1]:
            widths.pop()
        check_extent(len(widths), max(widths, default=0), Origin(file, sheet=sheet.name), used)
        used += len(widths) * max(widths, default=0)
        rows = [[value(cell) for cell in sheet.row_slice(row, 0, width)] for row, width in enumerate(widths)]
        merges = [Span(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
        grids.append(sheet_grid(file, sheet.name, rows, merges, hidden=sheet.visibility != 0))
        hidden = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
        grids[-1].hidden_rows = hidden - set(_filtered(book, index)) if hidden else hidden
        book.unload_sheet(index)
    return grids


def _filtered(book: Any, index: int) -> range:
    """The rows under a filter that is in use. Its buttons alone, which every planned sheet has, hide nothing."""
    position = book._sh_abs_posn[index]
    while position + 4 <= len(book.mem):
        record, length = struct.unpack_from("<HH", book.mem, position)
        if record == _END_OF_SHEET:
            break
        if record in _FILTER_IN_USE:
            for name in book.name_obj_list:
                if name.scope == index and name.name == "_FilterDatabase":
                    _, top, beyond, _, _ = name.area2d(clipped=False)
                    return range(top + 1, beyond)
        position += 4 + length
    return range(0)


def _refuse_loops(data: bytes) -> None:
    """In a small damaged file the chain of sectors may form a ring, which xlrd would follow for ever."""
    from xlrd.compdoc import CompDoc

    container: Any = CompDoc(data, logfile=io.StringIO())
    for entry in container.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("sector chain")
                seen.add(sector)
                sector = container.SSAT[sector]


def _filled(values: list[object]) -> int:
    return next((column for column in range(len(values), 0, -1) if values[column - 1] != ""), 0)
