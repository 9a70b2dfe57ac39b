"""The tables that a YAML or JSON case names in place of its lists."""

from collections import defaultdict
from pathlib import Path

from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.case.tables.assembly import assemble
from anchorcheck.case.tables.conventions import (
    entered_kinds,
    names_table,
    split_sheet,
)
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.ledger import Ledger, TablesRefusedError
from anchorcheck.case.tables.remarks import skip_prose_sheet
from anchorcheck.case.tables.sheets import kind_key, known_words, sheet_key, sheet_part
from anchorcheck.case.unread import Unread
from anchorcheck.pack.model import Kind, Pack
from anchorcheck.read.grid import Grid
from anchorcheck.read.grids import read_grids
from anchorcheck.read.source import Sources
from anchorcheck.read.tree import Fields, Items


class NamedTables:
    def __init__(self, pack: Pack, sources: Sources, problems: list[Problem], unread: Unread) -> None:
        self.pack, self.sources, self.ledger = pack, sources, Ledger(pack, problems, unread, sources)
        self._files: dict[Path, list[Grid]] = {}

    def expand(self, kind: Kind, fields: Fields, key: str, child: Kind) -> None:
        """Replaces the path under `key`, or each path in the list there, with what its table holds."""
        if key not in fields:  # an alias of a mapping that is done already
            return
        value, origin = fields.pop(key), fields.origins[key]
        entries = zip(value, value.origins, strict=True) if isinstance(value, Items) else [(value, origin)]
        for item, place in entries:
            if not names_table(item):
                if not isinstance(fields.get(kind_key(child)), Items):
                    fields.put(kind_key(child), Items(origin), origin)
                fields[kind_key(child)].put(item, place)
                continue
            try:
                assemble(self.ledger, Entry(kind, fields), self._grids(item, place, child))
            except TablesRefusedError:
                raise
            except InputError as error:
                self.ledger.problems.extend(error.problems)

    def _grids(self, name: str, origin: Origin, kind: Kind) -> dict[Kind, list[Grid]]:
        file, sheet = split_sheet(name)
        path = self.sources.locate(file, origin)
        if path not in self._files:
            self._files[path] = read_grids(self.sources, path, known_words(self.pack), origin)
        grids = self._files[path]
        sheets = [grid.sheet or "" for grid in grids]
        if sheet is not None and not (grids := [grid for grid in grids if fold(grid.sheet or "") == fold(sheet)]):
            raise refusal(origin, "case.no_such_sheet", name=sheet, sheets=sheets)
        if len(grids) == 1:
            return {kind: grids}
        kinds = {kind_key(one): one for one in entered_kinds(kind)}
        keyed = [(sheet_key(self.pack, grid, alone=False), grid) for grid in grids]
        chosen: dict[Kind, list[Grid]] = defaultdict(list)
        for key, grid in keyed:
            if key in kinds or (key is None and not skip_prose_sheet(self.ledger, grid)):
                chosen[kinds[key] if key else kind].append(grid)
        if not chosen or any(len(found) > len(set(map(sheet_part, found))) for found in chosen.values()):
            raise refusal(origin, "case.which_sheet", name=file, sheets=sheets, example=f"{file}#{sheets[0]}")
        return chosen
