"""What a sheet or a file holds, told by its first cell or by its name."""

from functools import lru_cache
from pathlib import Path

from anchorcheck.base.language import LANGUAGES
from anchorcheck.case.tables.conventions import (
    ATTESTATIONS,
    PRINTED_SHEETS,
    READINGS,
    REMARK,
    SHARED,
    entered_kinds,
    marker,
    plain,
    spellings,
)
from anchorcheck.case.tables.header import filled_rows
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.read.grid import Grid


@lru_cache(maxsize=16)
def keys_by_name(pack: Pack) -> dict[str, str]:
    keys = {name: key for key in (ROOT, READINGS, *PRINTED_SHEETS) for name in (key, *spellings(f"sheet_{key}"))}
    kinds = [kind for kind in entered_kinds(pack.kinds[ROOT]) if kind.declared.key]
    keys |= {plain(kind.declared.title.say(lang)): kind_key(kind) for kind in kinds for lang in LANGUAGES}
    return keys | {plain(name): kind_key(kind) for kind in kinds for name in (kind.name, kind_key(kind))}


def kind_key(kind: Kind) -> str:
    return kind.declared.key or ROOT


def sheet_names(grid: Grid, alone: bool) -> list[str]:
    """A sheet's name; and its file's, where it is all that the file holds."""
    stem = Path(grid.file).stem
    return [*filter(None, [grid.sheet]), *([stem, stem.rpartition("-")[2]] if alone else [])]


def sheet_key(pack: Pack, grid: Grid, alone: bool) -> str | None:
    names = sheet_names(grid, alone)
    if any(name.startswith(REMARK) for name in names):
        return REMARK
    keys, found = keys_by_name(pack), [*(one.partition("+")[0] for one in _markers(grid)), *names]
    return next((keys[plain(name)] for name in found if plain(name) in keys), None)


def sheet_part(grid: Grid) -> str:
    """Empty on a kind's own sheet. Others hold its further columns, or what its subjects share."""
    return next((one.partition("+")[2] for one in _markers(grid)), "")


def names_a_sheet(pack: Pack, stem: str) -> bool:
    """Of a file in a folder of tables. The name of a sheet of further columns ends in a number."""
    known = keys_by_name(pack).keys() | spellings(f"sheet_{SHARED}") | spellings(f"sheet_{ATTESTATIONS}")
    return stem in known or stem.rstrip("0123456789") in known


def _markers(grid: Grid) -> list[str]:
    return list(filter(None, map(marker, grid.rows[next(filled_rows(grid))])))


def known_words(pack: Pack) -> list[str]:
    """Words that tell one code page from another."""
    return [fact.slot.label.ru for kind in entered_kinds(pack.kinds[ROOT]) for fact in kind.facts.values()]
