"""Standard output and error: always UTF-8, and never a control character from a user's file."""

import errno
import io
import json
import os
import re
import sys

# Besides escapes, those that turn the direction of writing: they can make one name look like another.
_CONTROL = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]"
_PLAIN_BYTES = b"\t\n" + bytes(range(0x20, 0x7F))
_ESCAPE = r"\\\\|(?:\\u[0-9a-f]{4})+"


class _Harmless(io.TextIOWrapper):
    def write(self, text: str, /) -> int:
        unusual = text.encode(errors="replace").translate(None, _PLAIN_BYTES).decode()
        is_plain = unusual.replace("\xa0", "").isprintable()  # of a long result, much quicker than the search
        return super().write(text if is_plain else re.sub(_CONTROL, " ", text))


def guard_streams() -> None:
    """A pipe on Windows would use a code page without γ or ≥."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if isinstance(stream, io.TextIOWrapper) and stream is getattr(sys, f"__{name}__"):
            stream.flush()
            setattr(sys, name, _Harmless(stream.buffer, "utf-8", "replace", line_buffering=stream.line_buffering))


def for_screen(text: str) -> str:
    """JSON is ASCII, so that no shell can spoil it; a person at a terminal gets the letters back."""
    if not (text.startswith("{") and sys.stdout.isatty()):
        return text

    def letters(escape: re.Match[str]) -> str:
        meant: str = json.loads(f'"{escape[0]}"')
        return meant if meant != "\\" and meant.isprintable() else escape[0]

    return re.sub(_ESCAPE, letters, text)


def has_keyboard() -> bool:
    """Windows calls any device a terminal, NUL too; only a console has a mode."""
    if sys.stdin is None or not sys.stdin.isatty():
        return False
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdin.fileno()))
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))
    return True


def is_closed_pipe(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or on_windows


def abandon_streams() -> None:
    """Else Python would try once more to write what is left, and fail on its way out."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for descriptor in (1, 2):
        os.dup2(nowhere, descriptor)
