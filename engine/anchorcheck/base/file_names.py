"""Names of files: those in old code pages, those that Windows forbids, and why a file would not open."""

import errno
import re
import sys
from pathlib import Path, PureWindowsPath

from anchorcheck.base.language import Message, Text, Wording

_WINDOWS_PATH = 260
_FORBIDDEN_SIGN = r'[<>:"|?*\x00-\x1f]'
_DEVICE = re.compile(r"(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?:\..*)?", re.IGNORECASE)
_UNDECODED = "[\udc80-\udcff]"
_RUSSIAN = "[а-яА-Я]"
_CAUSES = {
    errno.ENOSPC: "disk_full",
    errno.EDQUOT: "disk_full",
    errno.EFBIG: "disk_full",
    errno.EACCES: "no_access",
    errno.EPERM: "no_access",
    errno.EROFS: "no_access",
    errno.ENOENT: "no_folder",
    errno.ENOTDIR: "no_folder",
    errno.ENAMETOOLONG: "name_too_long",
}


def readable(name: str) -> str:
    """Outside Windows, an archive made on it unpacks to names in cp866 or cp1251, which Python cannot print."""
    if name.isascii() or not re.search(_UNDECODED, name):
        return name
    return "/".join(_decoded(part) if re.search(_UNDECODED, part) else part for part in name.split("/"))


def _decoded(part: str) -> str:
    raw = part.encode(errors="surrogateescape")
    guesses = (raw.decode(page, "replace") for page in ("cp866", "cp1251"))
    return max(guesses, key=lambda guess: len(re.findall(_RUSSIAN, guess)))


def windows_objection(name: str) -> Wording | None:
    """Windows would fail on these with no clear cause, or write to a device or a hidden stream in silence."""
    path = PureWindowsPath(name)
    if name.casefold() == "nul":
        return None
    for part in path.parts[bool(path.anchor) :]:
        if sign := re.search(_FORBIDDEN_SIGN, part):
            return Message("base.forbidden_sign", sign=sign[0])
        if device := _DEVICE.fullmatch(part):
            return Message("base.device_name", name=device[1])
        if part != ".." and part.endswith((".", " ")):
            return Message("base.forbidden_ending")
    return None


def is_too_long(path: Path) -> bool:
    return sys.platform == "win32" and len(str(path.absolute())) >= _WINDOWS_PATH


def is_full_disk(error: OSError) -> bool:
    return _CAUSES.get(error.errno or 0) == "disk_full"


def failure(error: OSError, path: Path | None = None) -> Wording:
    """The cause in the user's language, with what to do about it."""
    cause = _CAUSES.get(error.errno or 0)
    if path and cause not in ("disk_full", "no_access") and is_too_long(path):
        return Message("base.path_too_long", length=len(str(path.absolute())), limit=_WINDOWS_PATH)
    return Message(f"base.{cause}") if cause else Text(error.strerror or str(error))
