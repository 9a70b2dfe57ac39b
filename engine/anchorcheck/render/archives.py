"""The zip archives that DOCX and XLSX files are."""

from collections.abc import Mapping
from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

EPOCH = datetime(2000, 1, 1)


def archive(parts: Mapping[str, bytes]) -> bytes:
    """Without the time or the system of writing, so that the same content always gives the same bytes."""
    with ZipFile(result := BytesIO(), "w") as target:
        for name, content in parts.items():
            entry = ZipInfo(name, EPOCH.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, content, ZIP_DEFLATED)
    return result.getvalue()
