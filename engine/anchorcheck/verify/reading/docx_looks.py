"""Whether Word's formatting, direct or through styles, leaves a text plainly visible. Lengths are in twips."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from anchorcheck.verify.reading.docx_package import OFF, Package, W, is_on, name_of, number, value
from anchorcheck.verify.reading.legibility import is_ground, is_ink, is_text_font, is_text_size

_PLAIN_RUN = {"rStyle", "b", "bCs", "i", "iCs", "u", "lang", "noProof", "kern", "szCs", "vertAlign", "snapToGrid"}
_SWITCHES = {"vanish": "hidden", "specVanish": "hidden", "strike": "struck", "dstrike": "struck"}
_SWITCHES |= dict.fromkeys(("caps", "smallCaps", "webHidden", "bdr"), "looks")
_SWITCHES |= dict.fromkeys(("rtl", "cs", "outline", "shadow", "emboss", "imprint", "effect", "em"), "looks")
_WORD_2010 = "{http://schemas.microsoft.com/office/word/2010/wordml}"
_TYPOGRAPHY = {_WORD_2010 + name for name in ("ligatures", "numForm", "numSpacing", "cntxtAlts")}
_THEME_NAMES = {"text1": "t1", "text2": "t2", "background1": "bg1", "background2": "bg2"}
_THEME_USUAL = {"t1": "dark1", "t2": "dark2", "bg1": "light1", "bg2": "light2"}
_MOST_INDENT, _MOST_IN_CELL, _MOST_OUTDENT = 5000, 400, 720

Properties = dict[str, Element]


class Looks:
    def __init__(self, package: Package, main: str) -> None:
        sheet, self.numbering, self.theme, self.settings = (
            package.tree(package.linked(main, sort)) for sort in ("styles", "numbering", "theme", "settings")
        )
        listed = sheet.findall(W + "style")
        self.styles = {value(style, "styleId"): style for style in listed}
        self.usual = {value(one, "type"): one for one in listed if value(one, "default", "0") not in OFF}
        self.defaults = sheet.findall(f"{W}docDefaults/*")
        self.is_ambiguous = sheet.find(".//{*}AlternateContent") is not None
        self.is_ambiguous |= len(self.styles) != len(listed) or any(
            name_of(one) not in ("style", "docDefaults", "latentStyles") for one in sheet
        )

    def layers(self, owner: Element, sort: str) -> list[Element]:
        """The styles of a run, a paragraph or a table, the most general first, and then itself."""
        tag = {"character": "r", "paragraph": "p", "table": "tbl"}[sort]
        style = self.styles.get(value(owner.find(f"{W}{tag}Pr/{W}{tag}Style")), self.usual.get(sort))
        chain = [owner]
        while style is not None and style not in chain:
            chain.insert(0, style)
            style = self.styles.get(value(style.find(W + "basedOn")))
        return chain

    def merged(self, layers: Sequence[Element], group: str) -> Properties:
        """Later layers win, attribute by attribute. A property that one layer sets twice may be read either way."""
        merged: Properties = {}
        for layer in layers:
            own = layer.findall(f"{W}{group}/*")
            self.is_ambiguous |= len({one.tag for one in own}) != len({(one.tag, *one.items()) for one in own})
            for one in own:
                name = name_of(one)
                if name in ("ind", "spacing", "rFonts") and name in merged:
                    one = Element(one.tag, merged[name].attrib | one.attrib)
                is_kept = name in _SWITCHES and name_of(layer) == "style" and is_on(merged.get(name))
                merged[name] = merged[name] if is_kept else one  # a style cannot switch off what another has set
        return merged

    def run_doubts(self, properties: Properties) -> Iterator[str]:
        for name, one in properties.items():
            if name in _SWITCHES:
                yield from [_SWITCHES[name]] * is_on(one)
            elif name in ("color", "highlight", "shd"):
                yield from ["hidden"] * (not self._is_clear(name, one))
            elif name == "sz":
                yield from ["hidden"] * (not is_text_size(number(one) / 2))
            elif name not in _PLAIN_RUN and name not in _TYPOGRAPHY and not _is_usual(name, one):
                yield "looks"

    def paragraph_doubts(self, properties: Properties, in_cell: bool) -> Iterator[str]:
        indent, spacing = properties.get("ind"), properties.get("spacing")
        most, least = (_MOST_IN_CELL, -_MOST_IN_CELL / 2) if in_cell else (_MOST_INDENT, -_MOST_OUTDENT)
        shifts = [number(indent, side) for side in ("left", "start", "right", "end", "firstLine")]
        shifts += [max(shifts[:2]) - number(indent, "hanging")]
        if indent is not None:
            shifts += [2.4 * number(indent, key.removeprefix(W)) for key in indent.attrib if key.endswith("Chars")]
        if not all(least <= shift <= most for shift in shifts):
            yield "displaced"
        if value(spacing, "lineRule") != "atLeast" and not number(spacing, "line", 240) >= 180:
            yield "displaced"
        if "framePr" in properties:
            yield "overlay"
        if is_on(properties.get("bidi")) or self._is_numbered(properties.get("numPr"), in_cell):
            yield "looks"
        yield from self.ground_doubts(properties)

    def ground_doubts(self, properties: Properties) -> list[str]:
        return ["hidden"] * ("shd" in properties and not self._is_clear("shd", properties["shd"]))

    def conditional_doubts(self, table_layers: Sequence[Element]) -> Iterator[str]:
        """A table's style may format its first row, last column and so on. Each is taken to apply."""
        for part in (one for layer in table_layers for one in layer.findall(W + "tblStylePr")):
            run = self.merged([part], "rPr")
            yield from self.run_doubts(run)
            yield from ["looks"] * ("vertAlign" in run)
            yield from self.paragraph_doubts(self.merged([part], "pPr"), in_cell=True)
            yield from self.ground_doubts(self.merged([part], "tcPr"))

    def _is_numbered(self, numbered: Element | None, in_cell: bool) -> bool:
        """A list puts signs before a paragraph that are not in its text. Only a bullet outside a table is harmless."""
        if numbered is None or (chosen := value(numbered.find(W + "numId"))) == "0":
            return False
        lists = [one for one in self.numbering.findall(W + "num") if value(one, "numId") == chosen]
        bases = {value(one.find(W + "abstractNumId")) for one in lists}
        lists += [one for one in self.numbering.findall(W + "abstractNum") if value(one, "abstractNumId") in bases]
        depth = value(numbered.find(W + "ilvl"), default="0")
        levels = (level for one in lists for level in one.iter(W + "lvl") if value(level, "ilvl") == depth)
        signs = [value(level.find(W + "lvlText")) for level in levels]
        return in_cell or not signs or any(len(sign) > 1 or sign.isalnum() for sign in signs)

    def _is_clear(self, name: str, setting: Element) -> bool:
        if name == "highlight":
            return value(setting) in ("none", "green") or is_ground(value(setting))  # Word's green is a bright one
        if name == "color":
            own, themed, fits, toned = value(setting), value(setting, "themeColor"), is_ink, "themeTint"
        elif value(setting) in ("clear", "nil"):
            own, themed, fits, toned = value(setting, "fill"), value(setting, "themeFill"), is_ground, "themeFillShade"
        else:
            return False
        if own not in ("", "auto") and not fits(f"#{own}"):
            return False
        return not themed or (fits(self._theme_colour(themed)) and value(setting, toned, "FF").upper() >= "BF")

    def _theme_colour(self, name: str) -> str:
        key = _THEME_NAMES.get(name, name)
        mapped = value(self.settings.find(W + "clrSchemeMapping"), key, _THEME_USUAL.get(key, key))
        slot = mapped.replace("dark", "dk").replace("light", "lt")
        colour = self.theme.find(f".//{{*}}clrScheme/{{*}}{slot}/*") if slot.isalnum() else None
        return "" if colour is None else "#" + colour.get("lastClr", colour.get("val", ""))


def position(properties: Properties) -> str:
    """Whether a run is raised or lowered."""
    raised = number(properties.get("position"))
    named = {"superscript": "sup", "subscript": "sub"}.get(value(properties.get("vertAlign")))
    return named or ("sup" if raised > 1 else "sub" if raised < -1 else "")


def _is_usual(name: str, setting: Element) -> bool:
    if name == "rFonts":
        return all(is_text_font(value(setting, script)) for script in ("ascii", "hAnsi"))
    bounds = {"w": (70, 150), "spacing": (-10, 40), "position": (-16, 16)}
    return name in bounds and bounds[name][0] <= number(setting) <= bounds[name][1]
