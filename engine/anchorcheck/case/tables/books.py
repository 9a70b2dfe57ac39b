"""A whole case from a workbook, a folder of tables, or one table."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import chain, islice
from pathlib import Path

from anchorcheck.base.file_names import failure, readable
from anchorcheck.base.language import Message
from anchorcheck.base.problems import MOST_PROBLEMS, Origin, Problem, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.tables.assembly import assemble
from anchorcheck.case.tables.conventions import (
    PRINTED_SHEETS,
    READINGS,
    REMARK,
    entered_kinds,
    plain,
    spellings,
)
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.expected_curves import note_unread_curves
from anchorcheck.case.tables.forms import form_layout, read_form, reading_names
from anchorcheck.case.tables.header import top_rows
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.remarks import note_printed_sheet, says_read_me, sheet_hint, skip_prose_sheet
from anchorcheck.case.tables.sheets import kind_key, known_words, names_a_sheet, sheet_key, sheet_names, sheet_part
from anchorcheck.case.unread import LeftOut, Unread
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.read.grid import Grid
from anchorcheck.read.grids import read_grids
from anchorcheck.read.own_results import is_result
from anchorcheck.read.source import TABLE_SUFFIXES, Sources
from anchorcheck.read.tree import Fields


class TableCase:
    def __init__(self, sources: Sources, path: Path) -> None:
        self.sources, self.path = sources, path
        self.in_folder = path.is_dir()
        self.unread: list[Path] = []  # files of the folder, which may yet turn out to be curves
        self.grids: list[tuple[Grid, bool]] = []
        if self.in_folder:
            self.unread = _tables_in(path)
            for file in [file for file in self.unread if is_heading_table(file)]:
                self._open(file)
        else:
            self._open(path)

    def heading(self, standards: Collection[str]) -> Fields:
        """The standard and the format, which must be known before anything else can be read."""
        tree = Fields(Origin(self.path.name))
        known = set(map(fold, standards))
        found = [(grid, cells) for grid, _ in self.grids if (cells := list(_beside(grid, "standard")))]
        named = [(grid, cell) for grid, cells in found for cell in cells]
        if not named:
            key = "case.no_standard_in_folder" if self.in_folder else "case.no_standard_in_table"
            raise refusal(tree.origin, key, known=list(standards))
        exact = (one for one in named if fold(str(one[1][0])) in known)
        misspelt = (one for one in named if isinstance(suggestion(str(one[1][0]), standards), Message))
        grid, (value, origin) = next(chain(exact, misspelt), named[0])
        tree.put("standard", str(value), origin)
        for value, origin in islice(_beside(grid, "format", below=False), 1):
            if str(value).isdecimal():
                tree.put("format", value, origin)
        return tree

    def fill(self, pack: Pack, tree: Fields, problems: list[Problem], unread: Unread) -> None:
        ledger = Ledger(pack, problems, unread, self.sources)
        for file in [file for file in self.unread if any(names_a_sheet(pack, stem) for stem in _stems(file))]:
            self._open(file, known_words(pack))
        kinds = {kind_key(kind): kind for kind in entered_kinds(pack.kinds[ROOT])}
        chosen: dict[Kind, list[Grid]] = defaultdict(list)
        keyed = [(grid, alone, sheet_key(pack, grid, alone)) for grid, alone in self.grids]
        unread.sheets += [grid for grid, _, key in keyed if key == REMARK]
        if len(keyed) > 1:
            keyed = [one for one in keyed if one[2] != REMARK and (one[2] or not skip_prose_sheet(ledger, one[0]))]
        for grid, alone, key in keyed:
            if len(keyed) == 1 and key in (None, ROOT) and (main := _main_list(pack)):
                key = kind_key(main)
            if key in kinds:
                # A copy kept beside the sheet would count everything twice.
                if twins := [one for one in chosen[kinds[key]] if sheet_part(one) == sheet_part(grid)]:
                    ledger.report(_place(grid), "case.sheet_twice", key=key, first=_place(twins[0]))
                else:
                    chosen[kinds[key]].append(grid)
            elif key == READINGS:
                _read_readings(ledger, grid, tree)
            elif key in PRINTED_SHEETS:
                note_printed_sheet(ledger, grid)
            elif key is None:
                problems.append(_unknown(pack, _place(grid), sheet_names(grid, alone)[0]))
        assemble(ledger, Entry(pack.kinds[ROOT], tree), chosen)

    def account_for_files(self, pack: Pack, problems: list[Problem], unread: Unread) -> None:
        """Those of the folder that turned out to be neither tables nor curves; and curves that nothing took."""
        note_unread_curves(self.sources, unread)
        others = (file for file in self.unread if self.sources.name(file) not in self.sources.hashes)
        for file in islice(others, MOST_PROBLEMS):
            name = self.sources.name(file)
            if says_read_me(Path(name).stem):
                unread.left_out.append(LeftOut("file", Origin(name), name))
            elif file.is_symlink() or not is_result(file):
                problems.append(_unknown(pack, Origin(name), Path(name).stem))

    def _open(self, file: Path, words: Collection[str] = ("стандарт формат",)) -> None:
        self.unread = [other for other in self.unread if other != file]
        grids = read_grids(self.sources, file, words)
        self.grids += [(grid, len(grids) == 1) for grid in grids]


def _unknown(pack: Pack, origin: Origin, name: str) -> Problem:
    keys, hint = [*map(kind_key, entered_kinds(pack.kinds[ROOT])), READINGS], sheet_hint(pack, name)
    return Problem(origin, Message("case.unknown_sheet", name=name, keys=keys, hint=hint))


def is_heading_table(file: Path) -> bool:
    """Whether this is the table of a folder that names the standard."""
    return bool(_stems(file) & {ROOT, *spellings("sheet_case")})


def _stems(file: Path) -> set[str]:
    stem = readable(file.stem)
    return {plain(stem), plain(stem.rpartition("-")[2])}


def _tables_in(folder: Path) -> list[Path]:
    try:
        files = sorted(file for file in folder.iterdir() if file.suffix.lower() in TABLE_SUFFIXES and file.is_file())
    except OSError as error:
        raise refusal(None, "read.cannot_open", name=str(folder), reason=failure(error, folder)) from None
    # Spreadsheets keep lock files beside an open table.
    return [file for file in files if not file.name.startswith((REMARK, ".", "~$"))]


def _place(grid: Grid) -> Origin:
    return Origin(grid.file, sheet=grid.sheet)


def _beside(grid: Grid, word: str, below: bool = True) -> Iterator[tuple[object, Origin]]:
    """The cells that may hold the value of a name: those in its row, and the first ones under it."""
    words, rows = spellings(word), top_rows(grid)
    for position, row in enumerate(rows):
        cells = grid.cells(row)
        naming = [at for at, cell in cells.items() if isinstance(cell, str) and plain(cell[:40]) in words]
        if naming:
            others = sorted((at for at in cells if at not in naming), key=lambda at: at < naming[0])
            under = [(lower, naming[0]) for lower in rows[position + 1 : position + 4] if below]
            for top, left in (*((row, at) for at in others), *under):
                if grid.rows[top][left] is not None:
                    yield grid.rows[top][left], grid.origin(top, left)
            return


def _main_list(pack: Pack) -> Kind | None:
    """The list that a lone table holds, where the pack needs only one."""
    lists = [
        kind for kind in pack.kinds[ROOT].children.values() if not (kind.declared.single or kind.declared.optional)
    ]
    return lists[0] if len(lists) == 1 else None


def _read_readings(ledger: Ledger, grid: Grid, tree: Fields) -> None:
    ledger.admit(grid)
    names = reading_names(ledger.pack)
    if not isinstance(tree.get(READINGS), Fields):
        tree.put(READINGS, Fields(_place(grid)), _place(grid))
    layout = form_layout(grid, names)
    if layout is None:
        raise refusal(_place(grid), "case.expected_keys", key=READINGS)
    for target, given, _ in read_form(ledger, grid, layout, names, READINGS):
        if target.name in tree[READINGS]:
            ledger.report(given.origin, "case.given_twice", key=target.label, first=tree[READINGS].origins[target.name])
        tree[READINGS].put(target.name, *given)
