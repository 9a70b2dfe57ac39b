"""A document as DOCX. Its body is written here, in one pass; the parts around it are in templates/documents/docx/."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import zip_longest

from anchorcheck.base.resources import TEMPLATES
from anchorcheck.render.archives import archive
from anchorcheck.render.document import (
    MARGINS,
    PAPER,
    Cell,
    Content,
    Document,
    Figure,
    Paragraph,
    Photograph,
    Placed,
    Section,
    Table,
    cells,
    flat,
    rich,
    text_width,
)
from anchorcheck.render.html import render
from anchorcheck.render.plot.png import png

_PARTS = "documents/docx"
# Names that a wheel or a checkout might lose stand under plainer ones among the templates.
_RENAMED = {"types.xml": "[Content_Types].xml", "package.rels": "_rels/.rels"}
_TWIPS = 1440 / 25.4  # in a millimetre
_INDENT = 280  # twips
_PLOT_WIDTH = 150
_RUNS = {
    "plain": "",
    "italic": "<w:i/>",
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
    "code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>',
    "blank": '<w:rStyle w:val="Blank"/>',
}
_KEEP = "<w:keepNext/>"


def write(document: Document) -> bytes:
    pictures: list[Photograph] = []
    context = {
        "document": document,
        "body": "".join(_body(document, pictures)),
        "pictures": pictures,
        "runs": _runs,
        "twips": lambda length: round(length * _TWIPS),
        "paper": PAPER[:: -1 if document.landscape else 1],
        "margins": MARGINS,
        "width": text_width(document.landscape),
    }
    names = (path.relative_to(TEMPLATES / _PARTS).as_posix() for path in (TEMPLATES / _PARTS).rglob("*.*"))
    parts = {_RENAMED.get(name, name): render(f"{_PARTS}/{name}", document.lang, **context).encode() for name in names}
    for number, picture in enumerate(pictures, 1):
        parts[f"word/media/{number}.{picture.media_type.partition('/')[2]}"] = picture.data
    return archive(dict(sorted(parts.items())))


def _body(document: Document, pictures: list[Photograph]) -> Iterator[str]:
    yield from _blocks([Placed(block, 0, 0) for block in document.letterhead], document, pictures)
    yield _paragraph(document.title, "Title")
    yield from _blocks(list(document.outline()), document, pictures)


def _blocks(placed: Sequence[Placed], document: Document, pictures: list[Photograph]) -> Iterator[str]:
    for (block, depth, indent), following in zip_longest(placed, [one.block for one in placed[1:]]):
        before_table = isinstance(following, Table) and not following.caption
        if isinstance(block, Section):
            yield _paragraph(block.heading, f"Heading{min(depth + 1, 3)}", "<w:pageBreakBefore/>" * block.new_page)
        elif isinstance(block, Paragraph):
            inset = f'<w:ind w:left="{indent * _INDENT}"/>' if indent and block.style != "item" else ""
            keep = before_table or bool(block.under) or _is_form(following)
            yield _paragraph(block.content, block.style.title(), _KEEP * keep + inset)
        elif isinstance(block, Figure):
            yield _picture(block, document, pictures) + _paragraph(block.caption, "Caption") * bool(block.caption)
        else:
            yield _table(block, text_width(document.landscape))
            # Word joins tables that touch, and a document cannot end in one.
            yield _paragraph("", "Note") * (not block.notes and (following is None or before_table))


def _is_form(block: object) -> bool:
    """Such as signatures, which must not stand alone on a page."""
    return isinstance(block, Section) and any(isinstance(one, Table) and one.style == "form" for one in block.blocks)


def _picture(figure: Figure, document: Document, pictures: list[Photograph]) -> str:
    picture = figure.picture
    if isinstance(picture, str):
        return _paragraph(picture, "Placeholder")
    if not isinstance(picture, Photograph):
        data = png(picture)
        width, height = (int.from_bytes(data[at : at + 4]) for at in (16, 20))  # from the header of a PNG
        picture = Photograph(data, "image/png", _PLOT_WIDTH, _PLOT_WIDTH * height / width)
    pictures.append(picture)
    return render("documents/picture.xml", document.lang, picture=picture, number=len(pictures), figure=figure)


def _runs(content: Content | int, strong: bool = False) -> str:
    runs = []
    for run in (run for run in rich(content) if run.style != "key"):
        look = ('<w:rStyle w:val="Strong"/>' if strong and run.style != "blank" else "") + _RUNS[run.style]
        lines = (f'<w:t xml:space="preserve">{escape(line, quote=False)}</w:t>' for line in run.text.split("\n"))
        runs.append(f"<w:r>{look and f'<w:rPr>{look}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>")
    return "".join(runs)


def _paragraph(content: Content | int, style: str, settings: str = "", strong: bool = False) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{_runs(content, strong)}</w:p>'


def _table(table: Table, room: int) -> str:
    widths = [round(room * share * _TWIPS) for share in table.shares()]
    style = "Form" if table.style == "form" else "TableGrid"
    settings = f'<w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    caption = _paragraph(table.caption, "TableCaption") if table.caption else ""
    notes = "".join(
        _paragraph(note, "Note", _KEEP * (table.is_short and note is not table.notes[-1])) for note in table.notes
    )
    rows = "".join(_rows(table, widths))
    return f"{caption}<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{notes}"


def _rows(table: Table, widths: Sequence[int]) -> Iterator[str]:
    rows = [*table.head, *table.rows]
    covered: list[Cell] = []
    for position, row in enumerate(map(cells, rows)):
        is_head, is_last = position < len(table.head), position == len(rows) - 1
        keep = bool(table.notes) if is_last else is_head or table.is_short or len(row) == 1
        style = "TableHeading" if is_head else "TableSmall" if table.style == "dense" else "TableText"
        written, start = [], 0
        for cell in (*covered, *row):
            side = "center" if cell.centred else "right" if table.is_figure(start) else ""
            written.append(_cell(cell, sum(widths[start : start + cell.columns]), style, keep, side))
            start += cell.columns
        covered = [Cell("", columns=cell.columns, rows=0) for cell in row if cell.rows > 1]
        # A row of long text must be able to run on to the next page.
        whole = "<w:cantSplit/>" * (sum(len(flat(cell.content)) for cell in row) < 1000)
        yield f"<w:tr><w:trPr>{whole}{'<w:tblHeader/>' * is_head}</w:trPr>{''.join(written)}</w:tr>"


def _cell(cell: Cell, width: int, style: str, keep: bool, side: str) -> str:
    settings = f'<w:tcW w:w="{width}" w:type="dxa"/>'
    settings += f'<w:gridSpan w:val="{cell.columns}"/>' if cell.columns > 1 else ""
    settings += "<w:vMerge/>" if cell.rows == 0 else '<w:vMerge w:val="restart"/>' if cell.rows > 1 else ""
    settings += '<w:vAlign w:val="center"/>' * cell.centred
    paragraph = _paragraph(cell.content, style, _KEEP * keep + (side and f'<w:jc w:val="{side}"/>'), cell.strong)
    return f"<w:tc><w:tcPr>{settings}</w:tcPr>{paragraph}</w:tc>"
