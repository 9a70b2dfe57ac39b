"""What people put in an xlsx workbook besides values: comments, formulas, pictures, charts and macros."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read.workbooks.parts import Parts

_OBJECT = re.compile(r"xl/(?:media/[^/]+|charts/chart[^/]+|embeddings/[^/]+|vbaproject\.bin)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")


class Annotations(NamedTuple):
    comments: list[tuple[Origin, str]]
    objects: list[str]  # the names of their parts
    sheets_with_formulas: list[str]


def annotations(data: bytes, file: str) -> Annotations | None:
    """None for an archive of another kind."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = Parts(archive)
            if not parts.is_workbook:
                return None
            return Annotations(
                list(_comments(parts, file)),
                [posixpath.basename(name) for name in parts.names if _OBJECT.fullmatch(name)],
                [name for name, part, _ in parts.sheets() if _FORMULA.search(parts.read(part))],
            )
    except (zipfile.BadZipFile, SyntaxError, LookupError, ValueError) as error:
        raise refusal(Origin(file), "read.bad_workbook", detail=str(error)[:100]) from None


def _comments(parts: Parts, file: str) -> Iterator[tuple[Origin, str]]:
    for name, part, _ in parts.sheets():
        for linked in parts.linked(part, "comments"):
            for comment in parts.tree(linked).iterfind("{*}commentList/{*}comment"):
                text = "".join(piece.text or "" for piece in comment.iterfind(".//{*}t"))
                yield Origin(file, sheet=name, cell=comment.get("ref")), " ".join(text.split())
