"""The parts of an xlsx archive, and the links between them."""

import posixpath
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from anchorcheck.read import limits


class Parts:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self.is_workbook = "xl/workbook.xml" in self.names

    def read(self, name: str) -> bytes:
        return self.archive.read(self.names[name]) if name in self.names else b""

    def tree(self, name: str) -> ElementTree.Element:
        xml = self.read(name)
        if len(xml) > limits.DOCUMENT_BYTES or b"<!ENTITY" in xml:
            raise ValueError(name)
        return ElementTree.fromstring(xml)

    def sheets(self) -> Iterator[tuple[str, str, bool]]:
        """Each worksheet's name, its part of the archive, and whether it is hidden."""
        links = {link.get("Id"): link for link in self.tree("xl/_rels/workbook.xml.rels")}
        for sheet in self.tree("xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
            link = links[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if link.attrib["Type"].endswith("/worksheet"):
                part = _target("xl", link)
                if part not in self.names:
                    raise FileNotFoundError(part)
                yield sheet.attrib["name"], part, sheet.get("state", "visible") != "visible"

    def linked(self, part: str, kind: str) -> list[str]:
        """The parts of one kind, such as "table", that belong to a sheet."""
        folder, name = posixpath.split(part)
        listing = f"{folder}/_rels/{name}.rels"
        links = self.tree(listing) if listing in self.names else ()
        found = (_target(folder, link) for link in links if link.get("Type", "").endswith(f"/{kind}"))
        return [one for one in found if one in self.names]


def _target(folder: str, link: ElementTree.Element) -> str:
    return posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"]))[1:].lower()
