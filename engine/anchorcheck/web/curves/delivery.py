"""Dropped files that wait to be confirmed: their layouts, the curves in them, and the answers given so far."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from anchorcheck.base.language import Message, Wording
from anchorcheck.base.problems import InputError
from anchorcheck.base.stopping import checkpoint
from anchorcheck.case.loader import load_case
from anchorcheck.case.locating import cases_in
from anchorcheck.case.matching.owners import Source
from anchorcheck.case.model import CurveReference
from anchorcheck.read.curves import read_curves
from anchorcheck.read.curves.columns import DISPLACEMENT, LOAD
from anchorcheck.read.curves.folders import BESIDE, natural_order
from anchorcheck.read.curves.layouts import Layout, Picked, layout_of, part_labels, samples_of
from anchorcheck.read.source import Sources
from anchorcheck.read.uploads import Files, unpack
from anchorcheck.render.plot.model import Point
from anchorcheck.show.curve_plots import thinned
from anchorcheck.web.dossiers import Upload
from anchorcheck.web.work.storage import laid_out, sha256

ROLES = {role.option: role for role in (LOAD, DISPLACEMENT)}
_STRETCHES = 30  # of a thumbnail


class Piece(NamedTuple):
    """One curve, or a file whose curves cannot be read yet."""

    key: str
    source: Source
    digest: str
    reference: CurveReference
    points: list[Point]
    trouble: Wording | None = None

    @property
    def peak(self) -> float:
        return max(load for _, load in self.points)


class Bundle:
    """The files of one layout."""

    def __init__(self, layout: Layout, samples: dict[int, list[str]]) -> None:
        self.layout, self.samples = layout, samples
        self.files: list[str] = []
        self.picked = {name: layout.found(role) for name, role in ROLES.items()}
        self.was_asked = not self.is_settled
        self.is_as_before = False  # the choice is that of files attached earlier

    @property
    def is_settled(self) -> bool:
        return all(self.layout.is_settled(self.picked[name], role) for name, role in ROLES.items())

    def reference(self, file: str) -> CurveReference:
        load, gauges = (self.layout.written(self.picked[name], role) for name, role in ROLES.items())
        return CurveReference(file, next(iter(load), None), gauges if len(gauges) > 1 else next(iter(gauges), None))


class Delivery(Upload):
    """Hold its lock while reading or changing it."""

    def __init__(self, files: Files, dossier: str) -> None:
        super().__init__(files, dossier)
        self.lock = threading.RLock()
        self.answers: dict[str, str] = {}
        self.asked: set[str] = set()  # the groups that the page puts first
        self.others: dict[str, Wording] = {}  # files that hold no curve, and why
        self._names = sorted(files, key=natural_order)
        self._pieces: dict[str, list[Piece]] = {}
        bundles: dict[object, Bundle] = {}
        with laid_out(files) as folder:
            for name in self._names:
                checkpoint()
                if layout := self._layout(sources := Sources(folder, folder), name):
                    if layout.key not in bundles:
                        bundles[layout.key] = Bundle(layout, samples_of(sources, name, layout))
                    bundles[layout.key].files.append(name)
        self.bundles = list(bundles.values())

    @property
    def pieces(self) -> list[Piece]:
        return [piece for name in self._names for piece in self._pieces.get(name, ())]

    @property
    def has_unreadable(self) -> bool:
        """Among the others: files that may have been meant as curves."""
        return not all(BESIDE.search(PurePosixPath(name).name) for name in self.others)

    def read(self) -> None:
        """Those files that are new, or whose columns have been chosen anew. It may be slow."""
        if unread := {name: one for one in self.bundles for name in one.files if name not in self._pieces}:
            with laid_out({name: self.files[name] for name in unread}) as folder:
                for name, bundle in unread.items():
                    checkpoint()
                    self._pieces[name] = self._read(Sources(folder, folder), name, bundle)

    def pick(self, bundle: Bundle, role: str, picked: Picked) -> None:
        """Other columns give other curves, so what was said of each curve's specimen is asked again."""
        bundle.picked[role], bundle.is_as_before = picked, False
        for piece in (piece for name in bundle.files for piece in self._pieces.pop(name, ())):
            for said in ("number", "place"):
                self.answers.pop(f"{said} {piece.key}", None)

    def follow(self, earlier: Iterable[tuple[CurveReference, bytes]]) -> None:
        """Takes over the columns of attached files of the same layout, unless they differ among themselves."""
        choices: dict[object, set[tuple[Picked, Picked]]] = {}
        for reference, content in earlier:
            with laid_out({(name := PurePosixPath(reference.file).name): content}) as folder, suppress(InputError):
                layout, gauges = layout_of(Sources(folder, folder), name), reference.displacement or ()
                load = layout.picked_by([reference.load], LOAD) if reference.load else layout.found(LOAD)
                moved = layout.picked_by([gauges] if isinstance(gauges, str) else gauges, DISPLACEMENT)
                choices.setdefault(layout.key, set()).add((load, moved if gauges else layout.found(DISPLACEMENT)))
        for bundle in self.bundles:
            if len(known := choices.get(bundle.layout.key, set())) == 1:
                bundle.picked = dict(zip(ROLES, next(iter(known)), strict=True))
                bundle.was_asked = bundle.is_as_before = True

    def _layout(self, sources: Sources, name: str) -> Layout | None:
        try:
            if not BESIDE.search(PurePosixPath(name).name):
                return layout_of(sources, name)
            self.others[name] = Message("attach.other_sort")
        except InputError as error:
            self.others[name] = _trouble(error)
        return None

    def _read(self, sources: Sources, name: str, bundle: Bundle) -> list[Piece]:
        reference, number = bundle.reference(name), self._names.index(name)
        unread = Piece(f"{number}.0", Source(name), sha256(self.files[name]), reference, [])
        if not bundle.is_settled:
            return [unread._replace(trouble=Message("attach.waits_for_columns"))]
        _, load, gauges, _ = reference
        try:
            curves = read_curves(sources, name, None, load, gauges)
        except InputError as error:
            return [unread._replace(trouble=_trouble(error))]
        gauge = gauges[0] if isinstance(gauges, tuple) else gauges
        labels = part_labels(sources, name, load, gauge, len(curves)) if len(curves) > 1 else [""]
        return [
            Piece(
                f"{number}.{curve.part or 0}",
                Source(name, curve.part or 0, label),
                unread.digest,
                reference._replace(part=curve.part),
                thinned(curve, _STRETCHES),
            )
            for curve, label in zip(curves, labels, strict=True)
        ]


def unpacked(sent: Iterable[tuple[str, bytes]]) -> Files:
    """A zip becomes a folder, since its name may be all that tells the test. Raises InputError."""

    def opened() -> Iterator[tuple[str, bytes]]:
        for name, content in sent:
            path = PurePosixPath(name)
            if path.suffix.lower() != ".zip":
                yield name, content
                continue
            for inner, data in unpack([(path.name, content)]).items():
                home = path.parent if inner.startswith(f"{path.stem}/") else path.parent / path.stem.strip(". ")
                yield (home / inner).as_posix(), data

    return unpack(opened())


def holds_a_case(files: Files, rules: Path | None) -> bool:
    """One damaged export among many is no case, though it cannot be told from one."""
    with laid_out(files) as folder:
        for name in cases_in(folder, files, rules):
            path = folder / name
            is_headed = BESIDE.search(path.name) and b"standard" in files.get(name, b"").replace(b"\0", b"")
            if is_headed or (len(files) == 1 and path.suffix.lower() != ".json"):
                return True
            with suppress(InputError):
                load_case(path, rules, confine=path if path.is_dir() else path.parent)
                return True
    return False


def _trouble(error: InputError) -> Wording:
    origin, message = error.problems[0]
    place = origin and (origin.cell or origin.line)
    return Message("attach.trouble_at", place=place, cause=message) if place else message
