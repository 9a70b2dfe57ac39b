"""The problems, the size and the unread parts of all the tables of one case."""

from typing import Any

from anchorcheck.base.language import Message
from anchorcheck.base.problems import MOST_PROBLEMS, InputError, Origin, Problem
from anchorcheck.case.unread import Unread
from anchorcheck.pack.model import Pack
from anchorcheck.read import limits
from anchorcheck.read.grid import Grid
from anchorcheck.read.source import Sources


class TablesRefusedError(InputError):
    """Reading stops here. The problems found so far are in the ledger."""


class Ledger:
    def __init__(self, pack: Pack, problems: list[Problem], unread: Unread, sources: Sources) -> None:
        self.pack, self.problems, self.unread, self.sources = pack, problems, unread, sources
        self.rows: dict[str, dict[str, str]] = {}  # by kind: the ids on its table, begun or not, by their folded form
        self.as_typed: dict[Origin, Any] = {}  # the cells of the shared values
        self.ids: set[str] = set()  # of the subjects read so far, folded
        self._values = self._cells = 0

    def report(self, origin: Origin, key: str, /, **args: object) -> None:
        self.problems.append(Problem(origin, Message(key, **args)))
        if len(self.problems) >= MOST_PROBLEMS:
            raise TablesRefusedError([])

    def admit(self, grid: Grid) -> None:
        width = len(grid.rows[0])
        self._cells += width * len(grid.rows)
        self._values += sum(width - row.count(None) for row in grid.rows)
        if self._values > limits.TABLE_VALUES or self._cells > limits.CELLS:
            message = Message("case.tables_too_large", values=limits.TABLE_VALUES, cells=limits.CELLS)
            raise TablesRefusedError([Problem(grid.origin(0), message)])
