"""A user's own sheet in a new workbook, with its looks and those of its formulas that hold there too."""

import io
import re
import warnings
from collections.abc import Sequence
from copy import copy
from typing import Any

from openpyxl import load_workbook

from anchorcheck.render.workbook import Book

# Another sheet's rows move when the plan is made anew, and a defined name is not there at all.
_OWN_FORMULA = re.compile(r'=(?:"[^"]*"|[A-Za-z_][\w.]*\(|\$?[A-Z]{1,3}\$?\d+|TRUE|FALSE|[-+*/^&%=<>(),:$ .\d])*+')
_LOOKS = ("font", "fill", "border", "alignment", "number_format")


class SheetCopier:
    def __init__(self, data: bytes) -> None:
        self._source: Any = None
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of extensions that it does not know
            try:
                self._source = load_workbook(io.BytesIO(data), read_only=True)
            except Exception:  # it is stricter than the reader of values, which then are all that is kept
                return

    def copy(self, book: Book, target: str, name: str, values: Sequence[Sequence[Any]]) -> bool:
        """Over a sheet that holds the `values` already. Whether every formula was kept."""
        if self._source is None or name not in self._source.sheetnames:
            return False
        sheet, whole = book.workbook[target], True
        sheet.sheet_view.showGridLines = True
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            rows = list(self._source[name].iter_rows(1, len(values), 1, len(values[0])))
        for old in (cell for row in rows for cell in row if cell.value is not None):
            new = sheet.cell(old.row, old.column)
            if old.data_type == "f":
                is_own = isinstance(old.value, str) and bool(_OWN_FORMULA.fullmatch(old.value))
                whole &= is_own
                if is_own:
                    new.value, new.quotePrefix = old.value, False
            elif old.data_type in ("n", "d"):
                new.value = old.value
            for look in _LOOKS:
                setattr(new, look, copy(getattr(old, look)))
        return whole
