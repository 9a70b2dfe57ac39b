"""What people put in an xlsx or ods workbook outside its cells: comments, pictures, charts and macros."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator

from anchorcheck.base.problems import Origin
from anchorcheck.read.workbooks.parts import Parts

_OBJECT = re.compile(r"xl/(?:media|charts|embeddings)/[^/]+|xl/vbaproject\.bin|pictures/.+|object \d+/content\.xml")


def annotations(data: bytes, file: str) -> list[tuple[Origin, str]]:
    """Each comment with its text, and each object with the name of its part."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return []
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = [name for name in archive.namelist() if _OBJECT.fullmatch(name.lower())]
        found = [(Origin(file), posixpath.basename(name)) for name in names if not name.endswith("/")]
        return [*_comments(Parts(archive), file), *found]


def _comments(parts: Parts, file: str) -> Iterator[tuple[Origin, str]]:
    for name, part, _ in parts.sheets() if parts.is_workbook else ():
        for linked in parts.linked(part, "comments"):
            for comment in parts.tree(linked).iterfind("{*}commentList/{*}comment"):
                text = "".join(piece.text or "" for piece in comment.iterfind(".//{*}t"))
                yield Origin(file, sheet=name, cell=comment.get("ref")), " ".join(text.split())
