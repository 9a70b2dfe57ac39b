"""The parts of a DOCX file, found as Word finds them: by their links, not by their usual names."""

import posixpath
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from anchorcheck.read.workbooks.parts import Parts

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
OFF = ("0", "false", "off", "none", "nil")


def name_of(element: Element) -> str:
    """An element of another namespace keeps it, and so is taken for none of Word's."""
    return element.tag.removeprefix(W)


def value(element: Element | None, attribute: str = "val", default: str = "") -> str:
    return default if element is None else element.get(W + attribute, default)


def number(element: Element | None, attribute: str = "val", default: float = 0) -> float:
    """Not a number if it is written with a unit or cannot be read; that then fails every bound."""
    try:
        return float(value(element, attribute) or default)
    except ValueError:
        return float("nan")


def is_on(element: Element | None) -> bool:
    return element is not None and value(element) not in OFF


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self.parts = Parts(archive)
        self.is_ambiguous = len(self.parts.names) != len(archive.namelist())  # two parts have one name

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id: the sort of each link and the part that it leads to, which is empty if outside the file."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = list(self.parts.tree(listing)) if listing in self.parts.names else []
        links = {}
        for link in found:
            target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))[1:].lower()
            is_inside = link.get("TargetMode") != "External" and target in self.parts.names
            links[link.get("Id", "")] = (link.get("Type", "").rpartition("/")[2], target * is_inside)
        self.is_ambiguous |= len(links) != len(found)
        return links

    def linked(self, part: str, sort: str) -> str:
        targets = [target for its_sort, target in self.links(part).values() if its_sort == sort]
        self.is_ambiguous |= len(targets) > 1
        return targets[0] if targets else ""

    def tree(self, part: str) -> Element:
        return self.parts.tree(part) if part else Element("absent")
