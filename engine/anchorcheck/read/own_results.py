"""Tells a file that anchorcheck wrote, and that nobody has saved since, from anybody's work."""

import html
import io
import json
import re
import zipfile
from pathlib import Path
from typing import Any

from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.base.problems import InputError, Origin
from anchorcheck.read import limits
from anchorcheck.read.decoding import decode

# Word, Excel and every library put another date on the parts of a document when they save it.
_UNTOUCHED = (2000, 1, 1, 0, 0, 0)
_FIRST_RELEASE = (1980, 1, 1, 0, 0, 0)  # of its documents. Word has the same, but notes when it saved them
COPY = "copy"  # the category of a planned workbook that holds nothing but a copy of its case
_RESULT_KEYS = (
    {"record", "values"},
    {"verdict", "errors"},
    {"verdict", "explanations"},
    {"verdict", "findings"},
    {"vary", "steps"},
    {"draws", "seed"},
    {"packs"},
)
_SCHEMA = re.compile(r'\{\s*"\$schema": "https?://json-schema')
_PAGE = re.compile(r'<!doctype html>\s*<html lang="(?:en|ru)">.*?(?:anchorcheck|"data:,">)', re.IGNORECASE | re.DOTALL)
_PRINTED = re.compile(  # plain text bears no mark, so it is known by the habits of its layout
    r"\A(?:[^\n]*\n)?[^\n]* · "  # a heading
    r"|^  [^\n]*[“«—→·≥≤]"  # an indented line with signs that nobody types
    r"|\([^()\n]+\.\w+:(?:\d+|[^()\n]+![A-Z]+\d+)\)|\((?:clause|пункт|п\.)\s[\w.]+\)\.$"  # a place or a clause
    r"|\A[a-z][a-z0-9-]* [\d.]+\n  \S"  # a pack and its version
    r"|\A# .+\n\n(?:\|  \| .+\n\| --- \||(?:No\.|№) _+ )",  # the rules of a pack, or a blank form, in Markdown
    re.MULTILINE,
)
_ENTERED = re.compile(  # what no printed result has, whatever its title looks like
    r"\t|^[\"']?(?:standard|accepted|confirmed|readings)[\"']? *:"
    r"|^ {,2}- (?:\{|[a-z_]+: )"  # a list in YAML
    r"|[0-9];(?! |$|<br>)|^[^ \n]*[^ \n,],[^ \n]+\n[^ \n]*,[^ \n]+$"  # rows of a table
    r"|^(?:[ ;,]*[-+]?[0-9][-+0-9.,; eE]*\n){2}"  # or of a curve
    r"|\A# (?![\s\S]*\n\| --- \|)",  # notes in Markdown
    re.MULTILINE,
)
# The first release's plots bear no mark, but lack the one that their library puts on anybody else's.
_FIRST_PLOT = re.compile(
    rb"\x89PNG.{33}pHYs\0\0\x13\xfe.{13}IDAT|<\?xml .{,700}?</dc:format>\s*</cc:Work>.{,300}?\"figure_1\"", re.DOTALL
)
_PLOT = re.compile(rb'<svg [^>]*class="plot" viewBox=[^>]* role="img"')
_REGISTER_SHEET = re.compile(rb'sheet [^>]*name="anchorcheck-remarks"')
_PROPERTIES = "docProps/core.xml"
ZIP = b"PK\x03\x04"


def is_result(path: Path) -> bool:
    """Whether a file found in a folder is a result, and so no case and no table of one."""
    try:
        if not path.is_file() or path.stat().st_size > limits.FILE_BYTES:
            return False
        data = path.read_bytes()
        if data.startswith(ZIP):
            return _is_untouched(data) and not _is_plan(data)
        # A shell may have saved it, in an encoding of its own.
        return is_json_result(decode(data, Origin(path.name))) if path.suffix == ".json" else is_text_result(data)
    except (OSError, InputError):  # whoever reads it next will say why
        return False


def is_disposable_archive(data: bytes) -> bool:
    """A document or a workbook that can be written again from its case."""
    return _is_untouched(data) and (f">{COPY}<".encode() in _part(data, _PROPERTIES) or not _is_plan(data))


def has_register(data: bytes) -> bool:
    """Whether it is a workbook of remarks. Even untouched, that may hold the decisions of earlier rounds."""
    return bool(_REGISTER_SHEET.search(_part(data, "xl/workbook.xml")))


def _is_untouched(data: bytes) -> bool:
    properties = _part(data, _PROPERTIES)
    if b">openpyxl<" in properties and b"lastModifiedBy" not in properties:  # a summary of the first release
        texts = html.unescape(_texts(data).decode(errors="replace"))
        return any(f">{say(lang, 'bulk.cause')}<" in texts for lang in LANGUAGES)
    if b">anchorcheck<" not in properties:
        return False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        dates = {entry.date_time for entry in archive.infolist()}
    return dates == {_UNTOUCHED} or (dates == {_FIRST_RELEASE} and b"modified" not in properties)


def _is_plan(data: bytes) -> bool:
    return b" [guide]<" in _texts(data)


def _texts(data: bytes) -> bytes:
    """Those at the start of a workbook."""
    return _part(data, "xl/sharedStrings.xml") + _part(data, "xl/worksheets/sheet1.xml")


def _part(data: bytes, name: str) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(name) as part:
            return part.read(limits.MEGABYTE)
    except Exception:  # damage shows in every way
        return b""


def is_json_result(text: str) -> bool:
    """One result, a result on each line, or the schema of a case."""
    for piece in (text.partition("\n")[0], text):
        if (found := _object(piece)) is not None:
            return any(keys <= found.keys() for keys in _RESULT_KEYS) or bool(_SCHEMA.match(text))
    return False


def _object(text: str) -> dict[str, Any] | None:
    try:
        found = json.loads(text)
    except (ValueError, RecursionError):
        return None
    return found if isinstance(found, dict) else None


def is_table_result(text: str) -> bool:
    """Our CSV files end in one of a few columns, so one to which a column was added is not taken for them."""
    last = re.split("[,;]", text.partition("\n")[0])[-1]
    return last in (
        "provisional",
        *(say(lang, key) for key in ("bulk.accepted", "bulk.provisional") for lang in LANGUAGES),
    )


def is_text_result(data: bytes) -> bool:
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return False
    if text.startswith("{"):
        return is_json_result(text)
    if "\r" in text:  # saved by a program of Windows
        return False
    if _PAGE.match(text) or is_table_result(text) or _is_summary(text):
        return True
    return bool(_PRINTED.search(text)) and not _ENTERED.search(text)


def is_plot(data: bytes) -> bool:
    return bool(_PLOT.match(data) or _FIRST_PLOT.match(data))


def _is_summary(text: str) -> bool:
    heading = text.partition("\n")[0].split()
    return any(heading[:2] == [say(lang, "bulk.case"), say(lang, "bulk.failed")] for lang in LANGUAGES)
