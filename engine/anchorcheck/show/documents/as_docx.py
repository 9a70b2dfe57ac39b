"""A document as DOCX. Paragraphs and tables are written as XML, since python-docx is slow cell by cell."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from io import BytesIO
from itertools import count, zip_longest
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.section import WD_ORIENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.shape import CT_Inline
from docx.shared import Mm

from anchorcheck.base.language import say
from anchorcheck.base.resources import TEMPLATES
from anchorcheck.show.archives import repacked
from anchorcheck.show.documents import model
from anchorcheck.show.documents.curve_png import curve_png
from anchorcheck.show.documents.model import Cell, Document, Figure, Photograph, Rich, Table, plain
from anchorcheck.show.plots.description import Plot

_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
_PLOT_WIDTH = 150
_EPOCH = datetime(1980, 1, 1)
_STYLES = {
    "title": "Title",
    "subtitle": "Subtitle",
    "heading1": "Heading1",
    "heading2": "Heading2",
    "heading3": "Heading3",
    "body": "BodyText",
    "verdict": "Verdict",
    "item": "ListBullet",
    "note": "TableNote",
}
_RUNS = {
    "plain": "",
    "italic": "<w:i/>",
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
    "blank": '<w:rStyle w:val="Blank"/>',
}
_KEEP = "<w:keepNext/>"


def docx_bytes(document: Document) -> bytes:
    file = docx.Document()
    _set_styles(file, document)
    _set_page(file, document)
    _set_properties(file, document)
    end, figure_numbers = file.element.body[-1], count(1)
    for block, following in zip_longest(document.blocks, document.blocks[1:]):
        if isinstance(block, Figure):
            _add_figure(file, block, next(figure_numbers), end)
        elif isinstance(block, Table):
            _insert(end, _table(block, model.text_width(document.landscape)))
            # Word joins tables that touch, and a document cannot end in one.
            if not block.notes and (following is None or (isinstance(following, Table) and not following.caption)):
                _insert(end, _paragraph((), "TableNote"))
        elif block is not None:
            leads_in = isinstance(following, Table) and not following.caption
            _insert(end, _paragraph(block.content, _STYLES[block.style], _KEEP * leads_in))
    file.save(saved := BytesIO())
    return repacked(saved, _EPOCH)


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>"))


def _insert(before: Any, xml: str) -> None:
    for element in _elements(xml):
        before.addprevious(element)


def _set_styles(file: Any, document: Document) -> None:
    styles = (TEMPLATES / "documents" / "styles.xml").read_text(encoding="utf-8")
    file.styles.element[:] = list(parse_xml(styles.replace("LOCALE", _LOCALES[document.lang])))
    # The library's template has a second style sheet and a preview picture of its own.
    for part in (file.part, file.part.package):
        for key, relation in list(part.rels.items()):
            if relation.reltype.endswith(("stylesWithEffects", "thumbnail")):
                del part.rels[key]
    for setting in file.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(f"{{{setting.nsmap['w']}}}val", "15")


def _set_page(file: Any, document: Document) -> None:
    section = file.sections[0]
    section.orientation = WD_ORIENT.LANDSCAPE if document.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = map(Mm, model.PAPER[:: -1 if document.landscape else 1])
    section.left_margin, section.right_margin = Mm(model.MARGIN_LEFT), Mm(model.MARGIN_RIGHT)
    section.top_margin, section.bottom_margin = Mm(model.MARGIN_TOP), Mm(model.MARGIN_BOTTOM)
    section.header_distance = section.footer_distance = Mm(9)
    if document.draft:
        section.header._element[:] = _elements(_paragraph(plain(document.draft), "Header"))
    before, between, after = say(document.lang, "documents.page", page="\0", pages="\0").split("\0")
    numbers = _runs(plain(before)) + _field("PAGE") + _runs(plain(between)) + _field("NUMPAGES") + _runs(plain(after))
    tab = f'<w:tabs><w:tab w:val="right" w:pos="{Mm(model.text_width(document.landscape)).twips}"/></w:tabs>'
    line = f"{_runs(plain(document.title))}<w:r><w:tab/></w:r>{numbers}"
    section.footer._element[:] = _elements(f'<w:p><w:pPr><w:pStyle w:val="Footer"/>{tab}</w:pPr>{line}</w:p>')


def _field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'


def _set_properties(file: Any, document: Document) -> None:
    properties = file.core_properties
    properties._element[:] = []
    properties.title, properties.author, properties.language = document.title, "anchorcheck", _LOCALES[document.lang]


def _runs(content: Rich, strong: bool = False) -> str:
    runs = []
    for run in content:
        look = ('<w:rStyle w:val="Strong"/>' if strong and run.style != "blank" else "") + _RUNS[run.style]
        lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in run.text.split("\n"))
        runs.append(f"<w:r>{look and f'<w:rPr>{look}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>")
    return "".join(runs)


def _paragraph(content: Rich, style: str, settings: str = "", strong: bool = False) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{_runs(content, strong)}</w:p>'


def _table(table: Table, room: int) -> str:
    widths = [Mm(room * width / sum(table.widths)).twips for width in table.widths]
    style = "Form" if table.style == "form" else "TableGrid"
    settings = f'<w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    caption = _paragraph(table.caption, "TableCaption") if table.caption else ""
    notes = "".join(
        _paragraph(note, "TableNote", _KEEP * (table.is_short and note is not table.notes[-1])) for note in table.notes
    )
    rows = "".join(_rows(table, widths))
    return f"{caption}<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{notes}"


def _rows(table: Table, widths: Sequence[int]) -> Iterator[str]:
    rows = [*table.head, *table.rows]
    covered: list[Cell] = []
    for position, row in enumerate(rows):
        is_head, is_last = position < len(table.head), position == len(rows) - 1
        keep = bool(table.notes) if is_last else is_head or table.is_short or len(row) == 1
        style = "TableHeading" if is_head else "TableSmall" if table.style == "dense" else "TableText"
        cells, start = [], 0
        for cell in (*covered, *row):
            cells.append(_cell(cell, sum(widths[start : start + cell.columns]), style, keep))
            start += cell.columns
        covered = [Cell((), columns=cell.columns, rows=0) for cell in row if cell.rows > 1]
        # A row of long text must be able to run on to the next page.
        whole = "<w:cantSplit/>" * (sum(len(model.flat(cell.content)) for cell in row) < 1000)
        yield f"<w:tr><w:trPr>{whole}{'<w:tblHeader/>' * is_head}</w:trPr>{''.join(cells)}</w:tr>"


def _cell(cell: Cell, width: int, style: str, keep: bool) -> str:
    settings = f'<w:tcW w:w="{width}" w:type="dxa"/>'
    settings += f'<w:gridSpan w:val="{cell.columns}"/>' if cell.columns > 1 else ""
    settings += "<w:vMerge/>" if cell.rows == 0 else '<w:vMerge w:val="restart"/>' if cell.rows > 1 else ""
    settings += '<w:vAlign w:val="center"/>' * cell.centred
    paragraph = _paragraph(cell.content, style, _KEEP * keep + '<w:jc w:val="center"/>' * cell.centred, cell.strong)
    return f"<w:tc><w:tcPr>{settings}</w:tcPr>{paragraph}</w:tc>"


def _add_figure(file: Any, figure: Figure, number: int, end: Any) -> None:
    picture = figure.picture
    if isinstance(picture, Plot | Photograph):
        data, width = (curve_png(picture), _PLOT_WIDTH) if isinstance(picture, Plot) else (picture.data, picture.width)
        relation, image = file.part.get_or_add_image(BytesIO(data))
        inline = CT_Inline.new_pic_inline(number, relation, image.filename, *image.scaled_dimensions(Mm(width)))
        inline.docPr.set("descr", model.flat(figure.caption))
        _insert(end, _paragraph((), "Figure"))
        end.getprevious().add_r().add_drawing(inline)
    else:
        _insert(end, _paragraph(picture, "Placeholder"))
    _insert(end, _paragraph(figure.caption, "Caption"))
