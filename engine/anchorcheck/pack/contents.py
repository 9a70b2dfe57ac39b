"""A pack's files as bytes, and their hash."""

import hashlib
import os
import re
from pathlib import Path

from anchorcheck.read.source import Sources

PACK_FILE = "pack.yaml"
_RULE_FILE = re.compile(r"[^.].*\.ya?ml(?:\.txt)?", re.IGNORECASE)  # Notepad adds .txt, and Windows hides it


def pack_contents(folder: Path) -> dict[str, bytes]:
    """Every YAML file of the pack by its path there, in the order of clauses: 5.3.2 comes before 5.3.10."""
    sources = Sources(folder)
    names = []
    for place, folders, files in os.walk(folder):
        within = "".join(f"{part}/" for part in Path(place).relative_to(folder).parts)
        names += [within + name for name in (*folders, *files) if _RULE_FILE.fullmatch(name)]
    return {name: sources.read(folder / name) for name in sorted(names, key=clause_order)}


def clause_order(name: str) -> list[str]:
    return [piece.zfill(8) if piece.isdigit() else piece for piece in re.split(r"(\d+)", name)]


def content_hash(contents: dict[str, bytes]) -> str:
    """Line ends do not count, so that a Windows checkout of a pack has the same hash."""
    digest = hashlib.sha256()
    for name, content in contents.items():
        digest.update(name.encode() + b"\0" + content.replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
