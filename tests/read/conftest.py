import io
import zipfile

import openpyxl
import pytest

from anchorcheck.read.curves import read_curve
from anchorcheck.read.grids import read_grids
from anchorcheck.read.source import Sources

_ODS_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "f"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def grids(saved, tmp_path):
    return lambda content: read_grids(Sources(tmp_path), saved(content))


@pytest.fixture
def curve(saved, tmp_path):
    return lambda content, **columns: read_curve(Sources(tmp_path), saved(content).name, None, **columns)


@pytest.fixture
def xlsx():
    def make(rows, adjust=None, rewrite=None):
        """`adjust` changes the sheet before it is saved, `rewrite` its XML afterwards."""
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        if adjust:
            adjust(book.active)
        plain, changed = io.BytesIO(), io.BytesIO()
        book.save(plain)
        with zipfile.ZipFile(plain) as source, zipfile.ZipFile(changed, "w") as target:
            for name in source.namelist():
                part = source.read(name)
                target.writestr(name, rewrite(part) if rewrite and name.endswith("sheet1.xml") else part)
        return changed.getvalue()

    return make


@pytest.fixture
def ods():
    def make(rows_xml):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:
            archive.writestr(
                "content.xml",
                f"<office:document-content {_ODS_NAMESPACES}>"
                f'<table:table table:name="S">{rows_xml}</table:table></office:document-content>',
            )
        return data.getvalue()

    return make
