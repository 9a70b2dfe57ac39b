"""One server for each folder. The lock is the system's own, so it ends with its process, however that ends."""

import errno
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from anchorcheck.base.file_names import failure
from anchorcheck.base.files import replacing
from anchorcheck.base.problems import InputError, Origin, refusal

_LOCK, _ADDRESS = ".anchorcheck.lock", ".anchorcheck.address"
_PATIENCE, _PAUSE = 600, 0.05  # tries and seconds, while another server is starting


@contextmanager
def claimed(folder: Path) -> Iterator[int | None]:
    """Gives None if the folder is now ours, or else the port of the server that has it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = (folder / _LOCK).open("ab")
    except OSError as error:
        raise refusal(Origin(str(folder)), "work.bad_folder", reason=failure(error, folder)) from None
    with lock:
        for _ in range(_PATIENCE):
            if _lock(lock):
                _withdraw(folder)
                try:
                    yield None
                finally:
                    _withdraw(folder)
                return
            time.sleep(_PAUSE)  # in which the other one withdraws what a killed server has left
            if port := _published(folder):
                yield port
                return
    raise refusal(Origin(str(folder)), "work.folder_busy")


def publish(folder: Path, port: int) -> None:
    with suppress(InputError), replacing(folder / _ADDRESS) as file:  # on a full disk the dossiers can still be read
        file.write(f"{port} {socket.gethostname()}".encode())


def _withdraw(folder: Path) -> None:
    with suppress(OSError):
        (folder / _ADDRESS).unlink()


def _published(folder: Path) -> int | None:
    try:
        port, _, computer = (folder / _ADDRESS).read_text(encoding="utf-8").partition(" ")
    except (OSError, ValueError):
        return None
    if computer != socket.gethostname():
        raise refusal(Origin(str(folder)), "work.folder_elsewhere", computer=computer)
    return int(port) if port.isdecimal() else None


def _lock(file: BinaryIO) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:  # some shares have no locks; each save still checks that the files are as it left them
        return sys.platform != "win32" and error.errno in (errno.ENOLCK, errno.ENOTSUP, errno.ENOSYS)
    return True
