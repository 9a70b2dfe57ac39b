"""What a browser shows of an HTML file, on the screen and on paper."""

import binascii
from collections.abc import Iterator
from functools import cache

from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.render.document import Document
from anchorcheck.render.html import write
from anchorcheck.verify.reading.css import Declaration, content_text, declarations, doubt_of, is_wide, may_match
from anchorcheck.verify.reading.legibility import is_ground, is_ink, is_text_font
from anchorcheck.verify.reading.markup import Markup, Tag
from anchorcheck.verify.shown import Cell, Item, Line, Picture, Row, Shown, Table, positioned, tidy

_BLOCKS = {"html", "head", "body", "main", "section", "div", "p", "figure", "ul", "li", "h1", "h2", "h3", "h4", "dl"}
_INLINE = {"span", "font", "b", "strong", "i", "em", "u", "a", "sub", "sup", "br", "sdfield", "o:p"}
_UNSEEN = {"title", "style", "meta", "link"}
_OF_TABLES = {"table", "thead", "tbody", "tr", "td", "th", "col", "colgroup"}
_KNOWN = {*_BLOCKS, *_INLINE, *_OF_TABLES, "img"}
_NOT_READ = {"del": "tracked", "ins": "tracked", "s": "struck", "strike": "struck", "script": "script"}
_PLAIN_ATTRIBUTES = {
    *("class", "style", "id", "name", "lang", "title", "href", "alt", "src", "scope", "colspan", "rowspan", "align"),
    *("valign", "height", "size", "link", "vlink", "aria-hidden", "subtype", "format", "sdval", "sdnum", "clear"),
}
# Our own style sheet hides or floats these, so they may hold nothing but the draft mark.
_MARK_CLASSES = {"draft": "draft", "screen-only": "draft", "watermark": "watermark"}
_MOST_RULES = 100


@cache
def _own_style() -> frozenset[Declaration]:
    pages = (Document("en", "", [], draft="-", landscape=turned, formal=True) for turned in (False, True))
    return frozenset(one for page in pages for one in _style_of(Markup(write(page)).root))


def _style_of(root: Tag) -> list[Declaration]:
    return [one for tag in root.walk() if tag.name == "style" for one in declarations(tag.text)]


def read_html(text: str) -> Shown:
    markup = Markup(text)
    page = _Page(markup.root)
    page.shown.items = list(page.items(markup.root, frozenset()))
    if markup.is_ambiguous:
        page.shown.doubts.add("ambiguous")
    classes = {name for tag in markup.root.walk() for name in tag.classes}
    if "screen-only" in classes and not (page.shown.headers and "watermark" in classes):
        page.shown.doubts.add("unprinted")
    page.shown.footers += page.shown.headers  # a browser may leave them out, so they count for no draft mark
    page.shown.headers = []
    return page.shown


class _Page:
    def __init__(self, root: Tag) -> None:
        self.shown = Shown()
        self._rules: dict[str, set[str]] = {}  # by selector: the doubts that it raises
        style = _style_of(root)
        self._has_fixed_columns = any(one.name == "table-layout" for one in style)
        for one in style:
            self._take(one)
        if len(self._rules) > _MOST_RULES:
            self._rules = {"*": {"looks"}}

    def _take(self, declaration: Declaration) -> None:
        context, name, value = declaration
        inner = [one for one in context if not one.startswith("@media")]
        is_page = bool(inner) and inner[0].startswith("@page")
        if is_page and name == "content" and (text := content_text(value)) is not None:
            (self.shown.headers if "@top" in inner[-1] else self.shown.footers).append(Line(tidy(text)))
        elif declaration in _own_style() or (is_page and name.startswith("margin") and "-" not in value):
            return
        elif doubt := doubt_of(name, value):
            if len(inner) == 1 and name and not inner[0].startswith("@"):
                self._rules.setdefault(inner[0], set()).add(doubt)
            else:
                self.shown.doubts.add(doubt)

    def _style_doubts(self, tag: Tag) -> set[str]:
        doubts = {doubt for selector, raised in self._rules.items() if may_match(selector, tag) for doubt in raised}
        own = declarations(tag.attributes.get("style", ""))
        grows = tag.name in _OF_TABLES  # to hold its content, whatever height it is given
        found = (doubt_of(one.name, one.value) for one in own if not (grows and one.name == "height"))
        return doubts.union(filter(None, found))

    def _doubts(self, tag: Tag) -> frozenset[str]:
        doubts = self._style_doubts(tag)
        doubts.update(filter(None, (self._attribute_doubt(tag, *pair) for pair in tag.attributes.items())))
        if tag.name not in _KNOWN:
            doubts.add(_NOT_READ.get(tag.name, "unknown"))
        for name in tag.classes & _MARK_CLASSES.keys():
            marks = (say(lang, f"documents.{_MARK_CLASSES[name]}") for lang in LANGUAGES)
            doubts |= {"overlay"} if tag.tags or tidy(tag.text) not in marks else set()
        is_index = [one.name if isinstance(one, Tag) else one for one in tag.children] == ["sup", "sub"]
        if "indices" in tag.classes and not is_index:
            doubts.add("displaced")
        return frozenset(doubts)

    def _attribute_doubt(self, tag: Tag, name: str, value: str) -> str | None:
        if name in _PLAIN_ATTRIBUTES or name.startswith(("xmlns", "data-")) or (name, tag.name) == ("type", "sdfield"):
            return None
        if name in ("color", "text", "bgcolor", "hidden"):
            return None if name != "hidden" and (is_ground if name == "bgcolor" else is_ink)(value) else "hidden"
        if name == "width":
            return "displaced" if self._has_fixed_columns and not is_wide(value) else None
        is_small = name in ("border", "cellpadding", "cellspacing", "hspace") and value.isdecimal() and int(value) <= 12
        if is_small or (name, value) == ("dir", "ltr") or (name == "face" and is_text_font(value)):
            return None
        return "script" if name.startswith("on") else "looks"

    def items(self, block: Tag, around: frozenset[str]) -> Iterator[Item]:
        """The lines, tables and pictures in a block."""
        text, doubts = "", set[str]()
        for piece in (*self._pieces(block, around, ""), None):
            if isinstance(piece, Line):
                text, doubts = text + piece.text, doubts | piece.doubts
                continue
            if text.strip() or doubts:
                yield Line(tidy(text), frozenset(doubts))
            text, doubts = "", set()
            yield from [piece] if piece else []

    def _pieces(self, tag: Tag, around: frozenset[str], position: str) -> Iterator[Item | None]:
        """Runs of text, as lines that are not tidied yet, and None where a block begins or ends."""
        if tag.name in _UNSEEN:
            self.shown.doubts |= self._style_doubts(tag)  # a style can make even these show
            loads = "stylesheet" in tag.attributes.get("rel", "").lower()
            acts = tag.attributes.get("http-equiv", "content-type").lower() != "content-type"
            self.shown.doubts |= {"script"} if loads or acts or any(k[:2] == "on" for k in tag.attributes) else set()
            return
        own = self._doubts(tag) | ({"hidden"} if position and tag.name in ("sub", "sup") else set())
        doubts = around | own
        if tag.name == "table":
            yield self._table(tag, doubts)
        elif tag.name == "img":
            yield from (Line("", own), Picture(_embedded(tag.attributes.get("src", ""))))
        elif tag.name == "script":
            self.shown.doubts |= own
        else:
            edge = [None] if tag.name in _BLOCKS else []
            position = tag.name if tag.name in ("sub", "sup") else position
            yield from (*edge, Line(" " * (tag.name == "br"), own if not tag.text.strip() else frozenset()))
            for child in tag.children:
                if isinstance(child, Tag):
                    self.shown.doubts |= {"ambiguous"} if child.name in _OF_TABLES - {"table"} else set()
                    yield from self._pieces(child, doubts, position)
                elif child.strip():
                    yield Line("" if "hidden" in doubts else positioned(child, position), doubts)
                else:
                    yield Line(child)
            yield from edge

    def _parts(self, parent: Tag, *names: str) -> list[Tag]:
        """A browser moves anything else out of the table."""
        is_stray = any(one.strip() if isinstance(one, str) else one.name not in names for one in parent.children)
        self.shown.doubts |= {"ambiguous"} if is_stray else set()
        return [one for one in parent.tags if one.name in names]

    def _table(self, table: Tag, around: frozenset[str]) -> Table:
        rows: list[Row] = []
        doubts: set[str] = set()
        covered: dict[int, int] = {}  # by column: the first row that no cell from above reaches
        for group in self._parts(table, "col", "colgroup", "thead", "tbody", "tr"):
            if group.name.startswith("col"):
                doubts = doubts.union(*map(self._doubts, (group, *self._parts(group, "col"))))
                continue
            # A browser shows a head first wherever it stands, and lets no cell reach into the next group.
            if group.name != "tr" and ((group.name == "thead" and rows) or max([0, *covered.values()]) > len(rows)):
                doubts.add("displaced")
            for row in [group] if group.name == "tr" else self._parts(group, "tr"):
                rows.append(self._row(row, around | self._doubts(group), len(rows), covered))
        return Table(rows, frozenset(doubts))

    def _row(self, row: Tag, around: frozenset[str], index: int, covered: dict[int, int]) -> Row:
        cells, start, around = [], 0, around | self._doubts(row)
        for cell in self._parts(row, "td", "th"):
            while covered.get(start, 0) > index:
                start += 1
            sizes = [cell.attributes.get(name, "1") for name in ("colspan", "rowspan")]
            span, depth = (int(one) if one.isdecimal() and 0 < int(one) < 100 else 0 for one in sizes)
            items = list(self.items(cell, around))
            lines = [one for one in items if isinstance(one, Line)]
            doubts = {"picture" if isinstance(one, Picture) else "nested" for one in items if not isinstance(one, Line)}
            doubts |= set() if span and depth else {"ambiguous"}
            text = tidy(" ".join(one.text for one in lines))
            cells.append(Cell(text, start, span, frozenset(doubts).union(*(one.doubts for one in lines))))
            covered |= dict.fromkeys(range(start, start + span), index + depth)
            start += span
        return cells


def _embedded(source: str) -> bytes:
    kind, _, data = source.partition(";base64,")
    try:
        return binascii.a2b_base64(data) if kind.startswith("data:image/") else b""
    except ValueError:
        return b""
