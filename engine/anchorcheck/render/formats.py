"""Chooses a format and its writer, which is the module of that name here and is imported only when it is needed."""

from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from anchorcheck.render.document import Document

FORMATS = ("text", "html", "docx", "xlsx", "markdown", "csv")
_SUFFIXES = {"jsonl": "json", "htm": "html", "md": "markdown"}


def chosen_format(form: str | None, output: Path | None, formats: Iterable[str] = FORMATS) -> str:
    """The format asked for; else the one that the output's name ends in; else text."""
    suffix = output.suffix.lower().lstrip(".") if output else ""
    suffix = _SUFFIXES.get(suffix, suffix)
    return form or (suffix if suffix in formats else "text")


def write(document: "Document", form: str = "text") -> str | bytes:
    content: str | bytes = import_module(f"{__package__}.{form}").write(document)
    return content


def file_bytes(document: "Document", form: str) -> bytes:
    content = write(document, form)
    if isinstance(content, bytes):
        return content
    # Excel needs the mark to read UTF-8.
    return content.encode("utf-8-sig" if form == "csv" and not content.isascii() else "utf-8")
