"""Bytes to text."""

import codecs
from collections.abc import Iterable

from anchorcheck.base.problems import Origin, refusal

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def decode(data: bytes, origin: Origin, known_words: Iterable[str] = ()) -> str:
    """The text of a file, with every line end as a line feed and no byte-order mark."""
    text = _decoded(data, origin, known_words)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS programs end a file with Ctrl-Z
    if "\0" in text:
        raise refusal(origin, "read.not_text")
    return text


def _decoded(data: bytes, origin: Origin, known_words: Iterable[str]) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        from anchorcheck.read.code_pages import in_likeliest_page, is_mostly_utf8

        if marked or is_mostly_utf8(data):
            line = data[: error.start].decode(marked or "utf-8", "replace").count("\n") + 1
            raise refusal(origin._replace(line=line), "read.broken_encoding", encoding=marked or "utf-8") from None
    return in_likeliest_page(data, origin, known_words)


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) * 10 <= min(len(data), 4096) // 2 or min(even, odd) * 10 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
