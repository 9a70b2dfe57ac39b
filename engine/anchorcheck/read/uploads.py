"""What an applicant sent, as files by their relative paths. Zips are opened; nothing touches the disk."""

import io
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable
from pathlib import PurePosixPath, PureWindowsPath

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read import limits

Files = dict[str, bytes]

_ENCRYPTED, _NAMED_IN_UTF8 = 0x1, 0x800
LITTER = re.compile(r"__MACOSX|\..+|~\$.*|thumbs\.db|desktop\.ini", re.IGNORECASE)
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)
# Some cp866 words, such as "тип", are valid UTF-8 too, but of signs that no such name holds.
_LIKELY_TEXT = re.compile("[\x00-\u052f\u2010-\u2026\u2116]*")
_OTHER_ARCHIVES = (".rar", ".7z", ".tar", ".gz", ".tgz")


def unpack(sent: Iterable[tuple[str, bytes]]) -> Files:
    heap = _Heap()
    for name, data in sent:
        suffix = PurePosixPath(name).suffix.lower()
        if "/" in name or suffix not in (".zip", *_OTHER_ARCHIVES):  # an archive inside a dropped folder stays shut
            heap.add(name, data, None)
        elif suffix == ".zip":
            _unzip(name, data, heap)
        else:
            raise refusal(Origin(name), "uploads.only_zip")
    if not heap.files:
        raise refusal(None, "web.no_files")
    return heap.files


def merge(earlier: Files, later: Files) -> Files:
    """A later file replaces the earlier one whose path ends in its own, so a corrected curve may be sent alone."""
    merged = dict(earlier)
    for name, data in later.items():
        alike = [old for old in earlier if f"/{old}".casefold().endswith(f"/{name}".casefold())]
        alike = [old for old in alike if old.casefold() == name.casefold()] or alike
        if len(alike) > 1:
            raise refusal(Origin(name), "uploads.replaces_which", names=alike)
        merged[alike[0] if alike else name] = data
    heap = _Heap()
    for name, data in merged.items():
        heap.add(name, data, None)
    return heap.files


class _Heap:
    def __init__(self) -> None:
        self.files: Files = {}
        self.room = limits.UNPACKED_BYTES
        self._names: dict[str, str] = {}  # as a disk that ignores case sees them

    def add(self, written: str, data: bytes, origin: Origin | None) -> None:
        parts = _safe_parts(written, origin)
        self.room -= len(data)
        if self.room < 0:
            raise refusal(origin, "uploads.unpacked_too_large", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
        if any(map(LITTER.fullmatch, parts)):
            return
        name = self._names.setdefault("/".join(parts).casefold(), "/".join(parts))
        if self.files.setdefault(name, data) != data:
            raise refusal(origin, "uploads.sent_twice", name=name)
        if len(self.files) > limits.FILES:
            raise refusal(origin, "uploads.too_many_files", limit=limits.FILES)


def _safe_parts(written: str, origin: Origin | None) -> list[str]:
    name = unicodedata.normalize("NFC", written).replace("\\", "/")
    parts = [part for part in name.split("/") if part not in ("", ".")]
    if PureWindowsPath(name).anchor or any(not part.strip(". ") for part in parts):
        raise refusal(origin, "uploads.path_leads_out", name=written)
    if (
        not 0 < len(parts) <= limits.PATH_DEPTH
        or len(name) > limits.PATH_CHARACTERS
        or not name.replace("\u00a0", " ").isprintable()
        or any(":" in part or _DEVICE.fullmatch(part) for part in parts)
    ):
        raise refusal(origin, "uploads.bad_name", name=repr(written[: limits.PATH_CHARACTERS]))
    return parts


def _unzip(name: str, data: bytes, heap: _Heap) -> None:
    origin = Origin(name)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if len(entries) > 2 * limits.FILES:  # folders and litter are entries too
                raise refusal(origin, "uploads.too_many_files", limit=limits.FILES)
            for entry in entries:
                path = _entry_name(entry)
                if not path.endswith(("/", "\\")):
                    _check_entry(entry, path, origin)
                    with archive.open(entry) as member:
                        heap.add(path, member.read(heap.room + 1), origin)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, NotImplementedError):
        raise refusal(origin, "uploads.bad_zip") from None


def _check_entry(entry: zipfile.ZipInfo, path: str, origin: Origin) -> None:
    if stat.S_ISLNK(entry.external_attr >> 16):
        raise refusal(origin, "uploads.link_in_zip", name=path)
    if entry.flag_bits & _ENCRYPTED:
        raise refusal(origin, "uploads.locked_zip")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # the others cannot be read in bounds
        raise refusal(origin, "uploads.bad_zip")


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """Russian Windows writes names in cp866, and macOS in UTF-8; neither says so."""
    if entry.flag_bits & _NAMED_IN_UTF8:
        return entry.orig_filename
    raw = entry.orig_filename.encode("cp437")
    as_utf8 = raw.decode("utf-8", "replace")
    return as_utf8 if _LIKELY_TEXT.fullmatch(as_utf8) else raw.decode("cp866")
