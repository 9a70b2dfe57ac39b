"""The zip archives that DOCX and XLSX files are."""

from datetime import datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


def repacked(archive: BytesIO, dated: datetime) -> bytes:
    """Without the time or the system of writing, so that the same content always gives the same bytes."""
    result = BytesIO()
    with ZipFile(archive) as source, ZipFile(result, "w") as target:
        for name in source.namelist():
            entry = ZipInfo(name, dated.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), ZIP_DEFLATED)
    return result.getvalue()
