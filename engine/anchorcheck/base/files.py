"""Writing results so that a failure loses nothing."""

import os
from collections.abc import Iterable
from pathlib import Path

from anchorcheck.base.problems import Origin, refusal


def write_atomically(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    """Replaces `path` whole or not at all, and never one of `inputs`."""
    place = Origin(str(path))
    draft = path.parent / f".{path.name}.{os.urandom(4).hex()}.tmp"
    try:
        if path.exists():
            if any(source.exists() and path.samefile(source) for source in inputs):
                raise refusal(place, "base.output_is_input")
            if not path.is_file():  # a device or a pipe is written to, never replaced
                path.write_bytes(content)
                return
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(place, "base.cannot_write", reason=error.strerror) from None
