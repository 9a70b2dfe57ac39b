"""Work kept on disk between runs. Whatever is wrong with the cache, the work is simply done anew."""

import contextlib
import hashlib
import os
import stat
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from anchorcheck.base.version import VERSION

# The code that decides what is kept.
_SOURCES = ("base", "read", "formula", "pack", "pack/extras", "infer/matching", "render")
_DIGEST_BYTES = 32
_MOST_FILES = 64  # of each sort


def _folder() -> Path | None:
    chosen = os.environ.get("ANCHORCHECK_CACHE")
    if chosen in ("", "off"):
        return None
    if sys.platform == "win32":
        # Nothing here can tell who may write to a Windows folder, so only the user's own profile is trusted.
        return Path(profile, "anchorcheck") if (profile := os.environ.get("LOCALAPPDATA")) else None
    caches = os.environ.get("XDG_CACHE_HOME") or Path(os.environ.get("HOME", ""), ".cache")
    folder = Path(chosen or Path(caches, "anchorcheck"))
    return folder if folder.is_absolute() else None


def _is_private(status: os.stat_result) -> bool:
    """What is kept holds code, so only what no one else could have written is read."""
    if sys.platform == "win32":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


@cache
def _engine_hash() -> bytes:
    package = Path(__file__).resolve().parent.parent
    digest = hashlib.sha256(f"{sys.version} {VERSION}".encode())
    for folder in _SOURCES:
        for source in sorted(one.path for one in os.scandir(package / folder) if one.name.endswith(".py")):
            with open(source, "rb", buffering=0) as file:  # noqa: PTH123
                digest.update(file.readall())
    return digest.digest()


def _path(sort: str, key: str) -> Path | None:
    folder = _folder()
    return folder and folder / f"{hashlib.sha256(_engine_hash() + key.encode()).hexdigest()}.{sort}"


def _seal(path: Path, payload: bytes) -> bytes:
    digest = hashlib.sha256(path.name.encode())
    digest.update(payload)
    return digest.digest()


def kept(sort: str, key: str) -> bytes | None:
    try:
        path = _path(sort, key)
        if path is None or not _is_private(path.parent.stat()):
            return None
        flags = os.O_RDONLY | sum(getattr(os, name, 0) for name in ("O_NOFOLLOW", "O_NONBLOCK", "O_BINARY"))
        with os.fdopen(os.open(path, flags), "rb", buffering=0) as file:
            status = os.fstat(file.fileno())
            if not (stat.S_ISREG(status.st_mode) and _is_private(status)):
                return None
            seal, payload = file.read(_DIGEST_BYTES), file.readall()
    except OSError:
        return None
    return payload if seal == _seal(path, payload) else None


def keep(sort: str, key: str, make: Callable[[], bytes]) -> None:
    """`make` is called only if there is somewhere to keep its work."""
    with contextlib.suppress(OSError, RecursionError):
        path = _path(sort, key)
        if path is None:
            return
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(path.parent.stat()):
            return
        payload = make()
        draft = path.with_name(f"{os.urandom(8).hex()}.{sort}")  # if it is left behind, it ages out with the rest
        draft.touch(mode=0o600, exist_ok=False)
        draft.write_bytes(_seal(path, payload) + payload)
        draft.replace(path)
        for old in sorted(path.parent.glob(f"*.{sort}"), key=lambda one: one.stat().st_mtime)[:-_MOST_FILES]:
            old.unlink()
