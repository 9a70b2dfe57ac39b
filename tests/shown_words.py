"""The words that a page, a Word file or a workbook shows to its reader."""

import io
import json
import zipfile

import lxml.etree
import lxml.html
import openpyxl

_SPOKEN = "//@title | //@placeholder | //@aria-label | //@alt"
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def in_html(markup):
    """With tooltips and the trace. An index is joined to its letter. Quoted rule files are left out."""
    page = lxml.html.fromstring(markup)
    stored = [json.loads(one.text) for one in page.xpath("//script[@type='application/json']")]
    for one in page.xpath("//script | //style | //*[@class='as-written']"):
        one.drop_tree()
    yield from page.xpath(_SPOKEN)
    lxml.etree.strip_tags(page, "i", "sub", "sup", "tspan")
    yield from "\n".join(page.itertext()).splitlines()
    for texts in (one["texts"] for one in stored if "texts" in one):
        yield from in_html(f"<div>{''.join(f'<p>{text}</p>' for text in texts)}</div>")


def in_docx(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in (name for name in archive.namelist() if name.startswith("word/") and name.endswith(".xml")):
            for paragraph in lxml.etree.fromstring(archive.read(name)).iter(f"{_WORD}p"):
                yield "".join(run.text or " " for run in paragraph.iter(f"{_WORD}t", f"{_WORD}br"))


def in_workbook(book):
    book = openpyxl.load_workbook(io.BytesIO(book)) if isinstance(book, bytes) else book
    for sheet in (sheet for sheet in book if sheet.sheet_state == "visible"):
        yield sheet.title
        hidden = {at for one in sheet.column_dimensions.values() if one.hidden for at in range(one.min, one.max + 1)}
        for row in (row for row in sheet if not sheet.row_dimensions[row[0].row].hidden):
            yield from (cell.value for cell in row if isinstance(cell.value, str) and cell.column not in hidden)
        for guard in sheet.data_validations.dataValidation:
            yield guard.prompt or ""
            name, _, cells = (guard.formula1 or "").partition("!")
            yield from (cell.value or "" for (cell,) in (book[name.strip("'")][cells] if cells else ()))
