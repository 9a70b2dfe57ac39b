"""What Word shows of a DOCX file: its body, and the headers and footers that its pages use. Lengths are in twips."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from anchorcheck.verify.reading.docx_looks import Looks, position
from anchorcheck.verify.reading.docx_package import Package, R, W, is_on, name_of, number, value
from anchorcheck.verify.shown import Cell, Item, Line, Picture, Row, Shown, Table, positioned, tidy

_WRAPPERS = {"sdt", "sdtContent", "customXml", "smartTag", "hyperlink", "ins", "moveTo", "fldSimple"}
_UNSEEN = {
    *("pPr", "rPr", "tblPr", "tblPrEx", "tblGrid", "trPr", "tcPr", "sectPr", "sdtPr", "sdtEndPr", "smartTagPr"),
    *("bookmarkStart", "bookmarkEnd", "proofErr", "permStart", "permEnd", "lastRenderedPageBreak", "softHyphen"),
    *("del", "moveFrom", "instrText", "commentRangeStart", "commentRangeEnd"),
}
_SIGNS = {"br": " ", "cr": " ", "tab": " ", "noBreakHyphen": "-"}
_TRACKED = {"ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge"}
_PAGE_FIELDS = {"PAGE", "NUMPAGES", "\\*", "MERGEFORMAT", "ARABIC"}
_WHOLE_WIDTH = 5000  # in fiftieths of a per cent
_NARROWEST_CELL, _MOST_SHIFT, _MOST_PADDING = 280, 300, 300


def read_docx(archive: ZipFile) -> Shown | None:
    """None if the archive holds no Word document."""
    package = Package(archive)
    main = package.linked("", "officeDocument")
    root = package.tree(main)
    if (body := root.find(W + "body")) is None:
        return None
    looks, sections = Looks(package, main), list(body.iter(W + "sectPr"))
    room = min((_room(section) for section in sections), default=float("inf"))
    shown = Shown(list(_Story(package, main, looks, room).items(body)))
    links, in_use = package.links(main), dict[tuple[str, str], str]()
    for section in sections:
        for sort, lines in (("header", shown.headers), ("footer", shown.footers)):
            for link in section.findall(f"{W}{sort}Reference"):  # without one, a section keeps that of the last
                in_use[sort, value(link, "type")] = links.get(link.get(R + "id", ""), ("", ""))[1]
            parts = (in_use.get((sort, page), "") for page in _pages(section, looks.settings))
            lines += [_Story(package, part, looks, room, in_margin=True).line(package.tree(part)) for part in parts]
        if not all(number(section.find(W + "pgMar"), side) >= 0 for side in ("top", "bottom", "left", "right")):
            shown.doubts.add("displaced")
    fonts = package.tree(package.linked(main, "fontTable"))
    shown.doubts |= {"font" for one in fonts.iter() if name_of(one).startswith("embed")}
    shown.doubts |= {"looks" for one in root if one is not body and value(one, "color").upper() != "FFFFFF"}
    if package.is_ambiguous or looks.is_ambiguous:
        shown.doubts.add("ambiguous")
    return shown


def _room(section: Element) -> float:
    """From the left margin to the edge of the paper."""
    return number(section.find(W + "pgSz"), "w", 12240) - number(section.find(W + "pgMar"), "left")


def _pages(section: Element, settings: Element) -> list[str]:
    first, even = is_on(section.find(W + "titlePg")), is_on(settings.find(W + "evenAndOddHeaders"))
    return ["default", *["first"] * first, *["even"] * even]


def _content(parent: Element) -> Iterator[Element]:
    for child in parent:
        if name_of(child) in _WRAPPERS:
            yield from _content(child)
        elif name_of(child) not in _UNSEEN:
            yield child


@dataclass
class _Story:
    """The body, or one header or footer."""

    package: Package
    part: str
    looks: Looks
    room: float
    in_margin: bool = False
    _table: Sequence[Element] = field(default_factory=list)  # the layers of the table being read
    _in_field_code: bool = False

    def items(self, parent: Element) -> Iterator[Item]:
        for child in parent:
            name = name_of(child)
            if name == "p":
                yield from self._paragraph(child)
            elif name == "tbl":
                yield self._read_table(child)
            elif name in _WRAPPERS - _TRACKED - {"fldSimple"}:
                yield from self.items(child)
            elif doubts := self._marks(child) or ({"unknown"} if name not in _UNSEEN else set()):
                yield Line("", frozenset(doubts))

    def line(self, parent: Element) -> Line:
        """All that a cell, a header or a footer holds."""
        items = list(self.items(parent))
        lines = [one for one in items if isinstance(one, Line)]
        others = {"picture" if isinstance(one, Picture) else "nested" for one in items if not isinstance(one, Line)}
        return Line(tidy(" ".join(one.text for one in lines)), frozenset(others).union(*(one.doubts for one in lines)))

    def _marks(self, element: Element) -> set[str]:
        """Tracked changes, and text that Word works out anew on opening."""
        names = {name_of(one) for one in element.iter()}
        doubts = {"tracked" for name in names if name in _TRACKED or name.endswith("Change")}
        codes = "".join(one.text or "" for one in element.iter(W + "instrText")).upper().split()
        codes += [code for one in element.iter(W + "fldSimple") for code in value(one, "instr").upper().split()]
        is_field = codes or "fldChar" in names
        doubts |= {"overlay" for name in names if name.endswith("AlternateContent")}
        is_page_number = self.in_margin and set(codes) <= _PAGE_FIELDS
        if any(name.endswith("dataBinding") for name in names) or (is_field and not is_page_number):
            doubts.add("field")
        return doubts

    def _paragraph(self, paragraph: Element) -> Iterator[Item]:
        looks, own = self.looks, self.looks.layers(paragraph, "paragraph")
        layers = [*looks.defaults, *self._table[:-1], *own]
        doubts, text = self._marks(paragraph), ""
        for run in _content(paragraph):
            if name_of(run) != "r":
                doubts.add("unknown")
                continue
            properties = looks.merged([*layers[:-1], *looks.layers(run, "character")], "rPr")
            words = ""
            for piece in _content(run):
                name = name_of(piece)
                if name == "t" and not len(piece):
                    words += "" if self._in_field_code else piece.text or ""
                elif name == "fldChar":
                    self._in_field_code = value(piece, "fldCharType") == "begin"
                elif name in _SIGNS:
                    words += _SIGNS[name]
                    doubts |= {"displaced"} if name == "tab" and self._table else set()
                elif name == "drawing" and (picture := self._picture(piece)):
                    yield picture
                elif name.endswith("Reference"):
                    doubts.add("comment")
                else:
                    doubts.add("overlay" if name.endswith(("drawing", "pict", "AlternateContent")) else "unknown")
            unseen = set(looks.run_doubts(properties)) if words.strip() else set()
            if "hidden" not in unseen:
                text += positioned(words, position(properties))
            doubts |= unseen
        placed = set(looks.paragraph_doubts(looks.merged(layers, "pPr"), bool(self._table)))
        doubts |= placed if text.strip() else placed & {"overlay", "looks"}
        if text.strip() or doubts:
            yield Line(tidy(text), frozenset(doubts))

    def _picture(self, drawing: Element) -> Picture | None:
        """None unless it is one upright image in the line of text."""
        images, margins = drawing.findall(".//{*}blip"), drawing.findall(".//{*}effectExtent")
        if len(drawing) != 1 or len(images) != 1 or drawing.find("{*}inline/{*}graphic/*/{*}pic") is None:
            return None
        overhangs = any(size.startswith("-") for one in margins for size in one.attrib.values())
        if overhangs or any(one.get("rot", "0") != "0" for one in drawing.iter()):
            return None
        part = self.package.links(self.part).get(images[0].get(R + "embed", ""), ("", ""))[1]
        is_replaced = images[0].get(R + "link") or images[0].find(".//{*}svgBlip") is not None
        return Picture(b"" if is_replaced else self.package.parts.read(part))

    def _read_table(self, table: Element) -> Table:
        outer, self._table = self._table, self.looks.layers(table, "table")
        settings = self.looks.merged(self._table, "tblPr")
        doubts = {*self.looks.conditional_doubts(self._table), *self.looks.ground_doubts(settings)}
        doubts |= {*self.looks.ground_doubts(self.looks.merged(self._table, "tcPr")), *_padding_doubts(settings)}
        doubts |= {"overlay"} if "tblpPr" in settings else {"looks"} if is_on(settings.get("bidiVisual")) else set()
        grid = [number(one, "w") for one in table.findall(f"{W}tblGrid/{W}gridCol")]
        indent = number(settings.get("tblInd"), "w")
        rows: list[Row] = []
        edges: dict[int, float] = {}  # where each column ends, by the first row that tells
        for row in _content(table):
            if name_of(row) == "tr":
                rows.append(self._row(row, grid, edges))
            else:
                doubts.add("unknown")
        stated = settings.get("tblW")
        is_scaled = value(stated, "type") == "pct" and 0 < number(stated, "w") <= _WHOLE_WIDTH
        overhang = 0 if is_scaled else indent + max([sum(grid), *edges.values()]) - self.room
        if not (overhang <= 0 and abs(indent) <= 2 * _MOST_SHIFT):
            doubts.add("displaced")
        if not any(cell.doubts for row in rows for cell in row):
            doubts |= self._marks(table)
        self._table = outer
        return Table(rows, frozenset(doubts))

    def _row(self, row: Element, grid: Sequence[float], edges: dict[int, float]) -> Row:
        own = self.looks.merged([*self._table[:-1], row], "trPr") | self.looks.merged([row], "tblPrEx")
        of_row = {*self.looks.ground_doubts(own), *_padding_doubts(own)}
        of_row |= {"hidden"} if is_on(own.get("hidden")) else set()
        is_shifted = not abs(number(own.get("tblInd"), "w")) + abs(number(own.get("wBefore"), "w")) <= _MOST_SHIFT
        if is_shifted or value(own.get("trHeight"), "hRule") == "exact":  # that cuts off what does not fit
            of_row.add("displaced")
        listed = list(_content(row))
        settings = [self.looks.merged([cell], "tcPr") for cell in listed]
        spans = [int(number(one.get("gridSpan"), default=1)) for one in settings]
        starts = accumulate(spans, initial=int(number(own.get("gridBefore"))))
        cells, edge = [], 0.0
        for cell, setting, span, start in zip(listed, settings, spans, starts, strict=False):
            text, doubts = self.line(cell) if name_of(cell) == "tc" else Line("", frozenset({"unknown"}))
            doubts |= {*of_row, *self.looks.ground_doubts(setting), *_padding_doubts(setting)}
            in_grid, stated = sum(grid[start : start + span]), setting.get("tcW")
            width = number(stated, "w") if value(stated, "type") == "dxa" else in_grid
            edge += width
            is_aligned = abs(edges.setdefault(start + span, edge) - edge) <= _MOST_SHIFT
            if text and not (is_aligned and min(width, in_grid) >= _NARROWEST_CELL):
                doubts |= {"displaced"}
            if text and any(name in setting and value(setting[name]) != "restart" for name in ("vMerge", "hMerge")):
                text, doubts = "", doubts | {"hidden"}
            cells.append(Cell(text, start, span, doubts))
        return cells


def _padding_doubts(settings: dict[str, Element]) -> set[str]:
    sides = (side for name in ("tcMar", "tblCellMar") for side in settings.get(name, ()))
    return {"displaced" for side in sides if not 0 <= number(side, "w") <= _MOST_PADDING}
