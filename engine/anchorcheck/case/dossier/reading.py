"""A tree into a case, again and again, without reading its curves again."""

from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any

from anchorcheck.base.problems import InputError, Origin, Problem
from anchorcheck.case.curves import CurveReader
from anchorcheck.case.dossier.journal import CASE_FILE
from anchorcheck.case.dossier.tree import READINGS, Tree, curve_references, joined
from anchorcheck.case.identities import settle_identities
from anchorcheck.case.loader import HEADER_KEYS, chosen_readings
from anchorcheck.case.model import Case
from anchorcheck.case.records import RecordReader
from anchorcheck.pack.model import ROOT, Kind
from anchorcheck.read.source import Sources
from anchorcheck.read.tree import Fields, Items

Opened = dict[Hashable, Any]  # what a fact's files gave, by how it names them


def opened_by(case: Case) -> Opened:
    return {reference: curve for curve, reference in curve_references(case).items()}


def path_of(origin: Origin | None) -> str | None:
    """The record or the fact that a problem of `read_tree` is about."""
    return origin.cell if origin and origin.file == CASE_FILE and origin.sheet is None else None


def read_tree(tree: Tree, like: Case, opened: Opened, folder: Callable[[], Path]) -> Case:
    """Raises InputError. `opened` grows; `folder` is asked for only if a file is not in it.

    An origin holds a path in place of a line, so it stays the same when other facts come and go.
    """
    problems: list[Problem] = []
    reader, fields = _Reader(like, problems, opened, folder), _with_origins(tree, "")
    root = reader.read(like.pack.kinds[ROOT], fields, HEADER_KEYS)
    settle_identities(like.pack, root, problems)
    readings = chosen_readings(like.pack, fields, {}, problems) if READINGS in tree else {}
    if problems:
        raise InputError(problems)
    return Case(like.pack, root, like.sources, readings, curves=reader.named)


def _with_origins(value: Any, path: str) -> Any:
    if isinstance(value, dict):
        fields = Fields(Origin(CASE_FILE, cell=path))
        for key, inner in value.items():
            place = f"{path}/{key}" if path else key
            fields.put(key, _with_origins(inner, place), Origin(CASE_FILE, cell=place))
        return fields
    if isinstance(value, list):
        items = Items(Origin(CASE_FILE, cell=path))
        for at, inner in enumerate(value):
            items.put(_with_origins(inner, joined(path, at)), Origin(CASE_FILE, cell=joined(path, at)))
        return items
    return value


class _Reader(RecordReader):
    def __init__(self, like: Case, problems: list[Problem], opened: Opened, folder: Callable[[], Path]) -> None:
        super().__init__(like.pack, like.sources, problems, None)
        self.named: dict[Any, Any] = {}
        self._known, self._folder = opened, folder

    def _opened(self, kind: Kind, name: str, value: Any, origin: Origin) -> Any:
        declared = kind.facts[name].declared
        if declared.type not in ("curve", "file"):
            return value
        key = tuple(value) if isinstance(value, list) else value
        is_set = declared.type == "curve" and declared.many  # a folder may have gained files
        if is_set or key not in self._known:
            if self.sources.confine != (folder := self._folder()):
                self.sources = Sources(folder, folder)
                self.curves = CurveReader(self.sources)
            try:
                self._known[key] = super()._opened(kind, name, value, origin)
            except InputError as error:  # a fault within the file belongs at the cell that names it
                raise InputError(
                    Problem(origin, one.message if one.origin == origin else one) for one in error.problems
                ) from None
        if declared.type == "curve" and not is_set:
            self.named[self._known[key]] = value
        return self._known[key]
