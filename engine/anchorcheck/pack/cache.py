"""Loaded packs kept on disk between runs. Whatever is wrong with the cache, the pack is simply loaded anew."""

import contextlib
import hashlib
import io
import os
import pickle
import stat
import sys
from functools import cache
from pathlib import Path
from typing import Any

from anchorcheck.base.units import UNITS, Unit
from anchorcheck.formula.code import make_ready
from anchorcheck.formula.functions import FUNCTIONS, Function
from anchorcheck.formula.terms import TRUE
from anchorcheck.pack.model import Pack

_SOURCES = ("base", "read", "formula", "pack")  # the code that decides what a loaded pack holds
_DIGEST_BYTES = 32
_MOST_FILES = 24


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
    """Unpickling runs code, so only what no one else could have written is read."""
    if sys.platform == "win32":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


@cache
def _engine_hash() -> bytes:
    package = Path(__file__).resolve().parent.parent
    digest = hashlib.sha256(sys.version.encode())
    for source in sorted(path for name in _SOURCES for path in (package / name).glob("*.py")):
        digest.update(source.read_bytes())
    return digest.digest()


def _path(content_hash: str) -> Path | None:
    folder = _folder()
    return folder and folder / f"{hashlib.sha256(_engine_hash() + content_hash.encode()).hexdigest()}.pack"


def _seal(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).digest()


def _shared(name: str) -> Any:
    return TRUE if name == "TRUE" else FUNCTIONS[name[:-2]] if name.endswith("()") else UNITS[name]


class _Pickler(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        """What the engine itself defines is stored by name."""
        if thing is TRUE:
            return _shared, ("TRUE",)
        if isinstance(thing, Function | Unit):
            return _shared, (thing.name + "()" * isinstance(thing, Function),)
        return NotImplemented


def cached_pack(content_hash: str) -> Pack | None:
    try:
        path = _path(content_hash)
        if path is None or not _is_private(path.parent.stat()):
            return None
        flags = os.O_RDONLY | sum(getattr(os, name, 0) for name in ("O_NOFOLLOW", "O_NONBLOCK", "O_BINARY"))
        with os.fdopen(os.open(path, flags), "rb") as file:
            status = os.fstat(file.fileno())
            content = file.read() if stat.S_ISREG(status.st_mode) and _is_private(status) else b""
    except OSError:
        return None
    seal, payload = content[:_DIGEST_BYTES], content[_DIGEST_BYTES:]
    if seal != _seal(path, payload):
        return None
    pack: Pack = pickle.loads(payload)
    return pack


def _compile_formulas(pack: Pack) -> None:
    """Those that any case runs. Messages are few in one case, and are compiled when they are needed."""
    for rule in (*pack.structure, *pack.rules.values()):
        for term in rule.terms():
            if term is not TRUE:
                make_ready(term, report=rule.sort == "check" and term is rule.formula)
    for kind in pack.kinds.values():
        for condition in filter(None, (fact.when for fact in kind.facts.values())):
            make_ready(condition, report=False)


def cache_pack(pack: Pack) -> None:
    with contextlib.suppress(OSError, RecursionError):
        path = _path(pack.sha256)
        if path is None:
            return
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(path.parent.stat()):
            return
        _compile_formulas(pack)
        payload = io.BytesIO()
        _Pickler(payload, pickle.HIGHEST_PROTOCOL).dump(pack)
        draft = path.with_name(f"{os.urandom(8).hex()}.pack")  # if it is left behind, it ages out with the rest
        draft.touch(mode=0o600, exist_ok=False)
        draft.write_bytes(_seal(path, payload.getvalue()) + payload.getvalue())
        draft.replace(path)
        for old in sorted(path.parent.glob("*.pack"), key=lambda one: one.stat().st_mtime)[:-_MOST_FILES]:
            old.unlink()
