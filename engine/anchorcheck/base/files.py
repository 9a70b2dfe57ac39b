"""Writing results so that a failure loses nothing."""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from anchorcheck.base.file_names import failure, windows_objection
from anchorcheck.base.problems import InputError, Origin, Problem, refusal


def check_name(path: Path) -> None:
    """Refuses what cannot be written, before any work is spent on it."""
    if sys.platform == "win32" and (objection := windows_objection(str(path))):
        raise InputError([Problem(Origin(str(path)), objection)])
    if os.path.isdir(path):  # noqa: PTH112 - never raises
        raise refusal(Origin(str(path)), "base.output_is_folder")


@contextmanager
def replacing(path: Path, approve: Callable[[Path], None] = lambda _: None) -> Iterator[BinaryIO]:
    """A file that replaces `path` whole or not at all.

    Where a file is there already, `approve` is shown the finished draft, and may refuse.
    """
    check_name(path)
    try:
        if path.exists() and not path.is_file():  # a device or a pipe is written to, never replaced
            with path.open("wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path)) if path.is_symlink() else path
        draft = target.with_name(f".{os.urandom(4).hex()}{target.suffix[:5]}")  # the ending tells how to read it
        try:
            with draft.open("xb") as stream:
                if target.exists():
                    _take_permissions(draft, target)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())  # a full disk or a lost share may show only now
            if target.exists():
                approve(draft)
            _put_in_place(draft, target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise refusal(Origin(str(path)), "base.cannot_write", reason=failure(error, path)) from None


def _take_permissions(draft: Path, target: Path) -> None:
    target.open("r+b").close()  # a file that is read-only, or open in Excel, says so here
    if sys.platform != "win32":
        old = target.stat()
        for owner in (old.st_uid, -1):  # only the administrator can give a file away
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
        with suppress(OSError):  # some shares and memory sticks have no modes
            shutil.copymode(target, draft)


def _put_in_place(draft: Path, target: Path) -> None:
    if sys.platform == "win32" and target.exists():
        import ctypes

        # Unlike a rename, this keeps the list of who may open the file.
        if ctypes.windll.kernel32.ReplaceFileW(str(target), str(draft), None, 0, None, None):
            return
    draft.replace(target)
