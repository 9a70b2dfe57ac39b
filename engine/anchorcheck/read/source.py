"""The only way that a case's files are opened: found, bounded, and recorded by hash."""

import hashlib
import os
import stat
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from anchorcheck.base.file_names import failure, is_too_long, readable
from anchorcheck.base.language import Text, Wording
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.spelling import suggestion
from anchorcheck.read import limits

TABLE_SUFFIXES = frozenset((".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods"))
_MOST_NEIGHBOURS = 2000


class Sources:
    """The files of one case. With `confine`, nothing outside that folder can be named."""

    def __init__(self, folder: Path, confine: Path | None = None, own: Path | None = None) -> None:
        self.own = own  # the case's own file
        self.own_archive = b""  # its content, if it is a workbook: a new plan takes comments and looks from it
        self.folder = folder
        self.confine = confine
        self.hashes: dict[str, str] = {}
        self.paths: list[Path] = []

    def locate(self, name: str, origin: Origin | None) -> Path:
        """The path that a case means by `name`. Whether the file exists is for `read` to say."""
        written = name.strip().replace("\\", "/")
        if not written or not written.replace("\u00a0", " ").isprintable():
            raise refusal(origin, "read.bad_file_name", name=repr(name))
        if self.confine is not None and PureWindowsPath(written).anchor:
            raise refusal(origin, "read.outside_folder", name=name)
        path = self.folder / written
        if not written.isascii() and not os.path.lexists(path):
            path = self._in_code_page(written) or path
        self._keep_inside(path, name, origin)
        return path

    def _in_code_page(self, written: str) -> Path | None:
        """The file as an archive made on Windows unpacks it elsewhere."""
        for page in ("cp866", "cp1251"):
            with suppress(UnicodeError):
                path = self.folder / written.encode(page).decode(errors="surrogateescape")
                if os.path.lexists(path):
                    return path
        return None

    @property
    def outside(self) -> list[str]:
        """The files read from beyond the case's folder, by a path or through a link."""
        home = Path(os.path.realpath(self.folder))
        beyond = (path for path in self.paths if not Path(os.path.realpath(path)).is_relative_to(home))
        return [self.name(path) for path in beyond if path != self.own]

    def name(self, path: Path) -> str:
        """The file as origins and hashes call it."""
        depth = len(self.folder.parts)
        if path.parts[:depth] == self.folder.parts and depth and ".." not in path.parts[depth:]:
            return readable("/".join(path.parts[depth:]) or ".")  # as nearly all are; `relpath` is slow
        try:
            return readable(Path(os.path.relpath(path, self.folder)).as_posix())
        except ValueError:  # on another drive
            return path.as_posix()

    def read(self, path: Path, origin: Origin | None = None) -> bytes:
        name = self.name(path)
        self._keep_inside(path, name, origin)
        try:
            status = path.stat()
            if not stat.S_ISREG(status.st_mode):
                raise refusal(origin, "read.not_a_file", name=name)
            data = b""
            if status.st_size <= limits.FILE_BYTES:
                with path.open("rb") as file:
                    data = file.read(status.st_size + 1)  # asking for the limit would reserve all of it
                    if len(data) > status.st_size:  # it is still being written
                        data += file.read(limits.FILE_BYTES + 1 - len(data))
        except OSError as error:
            if isinstance(error, FileNotFoundError | NotADirectoryError) and not is_too_long(path):
                shown = name if origin else readable(str(path))
                raise refusal(origin, "read.no_such_file", name=shown, hint=_similar_file(path)) from None
            raise refusal(origin, "read.cannot_open", name=name, reason=failure(error, path)) from None
        if max(status.st_size, len(data)) > limits.FILE_BYTES:
            raise refusal(origin, "read.file_too_large", name=name, limit=limits.FILE_BYTES // limits.MEGABYTE)
        if path == self.own and data.startswith(b"PK"):
            self.own_archive = data
        if name not in self.hashes:
            self.paths.append(path)
        self.hashes[name] = hashlib.sha256(data).hexdigest()
        return data

    def _keep_inside(self, path: Path, name: str, origin: Origin | None) -> None:
        if self.confine is None:
            return
        # The path is followed step by step, because ".." after a link goes elsewhere than it seems to.
        root = Path(os.path.normpath(self.confine.absolute()))
        place = Path()
        for part in path.absolute().parts:
            place = place.parent if part == ".." else place / part
            if place != root and place.is_relative_to(root) and os.path.islink(place):  # noqa: PTH114 - never raises
                raise refusal(origin, "read.outside_folder", name=name)
        if not place.is_relative_to(root) or not Path(os.path.realpath(path)).is_relative_to(root.resolve()):
            raise refusal(origin, "read.outside_folder", name=name)


def _similar_file(path: Path) -> Wording:
    try:
        return suggestion(path.name, [readable(entry.name) for entry in path.parent.iterdir()][:_MOST_NEIGHBOURS])
    except OSError:
        return Text()
