"""Tells a file's format by its content, and reads it within the limits on any input."""

import io
import re
import zipfile

from anchorcheck.base.problems import InputError, Origin, refusal
from anchorcheck.read import limits
from anchorcheck.read.decoding import decode
from anchorcheck.read.grids import check_unpacked
from anchorcheck.verify.reading.docx import read_docx
from anchorcheck.verify.reading.html import read_html
from anchorcheck.verify.shown import Shown

_MARKUP = re.compile(rb"<\0*(!\0*d|h\0*t\0*m\0*l|b\0*o\0*d\0*y|t\0*a\0*b\0*l\0*e)", re.IGNORECASE)


def read_shown(data: bytes, name: str) -> Shown:
    """Raises InputError for a file that is neither DOCX nor HTML, or is damaged."""
    origin = Origin(name)
    try:
        if data.startswith(b"PK\x03\x04"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                check_unpacked(archive, name)
                shown = read_docx(archive)
        elif len(data) > limits.DOCUMENT_BYTES or data.startswith(b"%PDF") or not _MARKUP.search(data[:4096]):
            shown = None
        else:
            shown = read_html(decode(data, origin))
    except InputError:
        raise
    except Exception as error:  # archives and parsers fail on damage in every way
        raise refusal(origin, "verify.damaged", detail=str(error)[:100] or type(error).__name__) from None
    if shown is None:
        raise refusal(origin, "verify.other_format")
    return shown
