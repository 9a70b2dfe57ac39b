"""Writing results so that a failure loses nothing."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from anchorcheck.base.problems import Origin, refusal


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    """A file that replaces `path` whole or not at all, and never one of `inputs`, which may grow meanwhile."""
    place = Origin(str(path))
    draft = path.parent / f".{path.name}.{os.urandom(4).hex()}.tmp"
    try:
        if path.exists() and not path.is_file():  # a device or a pipe is written to, never replaced
            with path.open("wb") as stream:
                yield stream
            return
        try:
            with draft.open("wb") as stream:
                yield stream
            if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
                raise refusal(place, "base.output_is_input")
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(place, "base.cannot_write", reason=error.strerror) from None


def write_atomically(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as stream:
        stream.write(content)
