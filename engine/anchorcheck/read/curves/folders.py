"""The files that a folder or a pattern means, in the order in which a person would number them."""

import re
from fnmatch import fnmatchcase
from pathlib import Path

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.spelling import fold
from anchorcheck.read.source import Sources

_MOST_FILES = 10_000
_WILD = re.compile(r"[*?]")
_DIGITS = re.compile(r"([0-9]+)")
# What lies beside the curves without being one. Any other file is read, so that none is passed over for its ending.
BESIDE = re.compile(
    r"^(?:\.|~\$|#)|\.(?:jpe?g|png|gif|bmp|tiff?|heic|svg|pdf|docx?|odt|rtf|html?|md|ya?ml|zip|db|ini|lnk|bak|tmp)$",
    re.IGNORECASE,
)


def files_named(sources: Sources, name: str, origin: Origin | None) -> list[str]:
    """`name` is a file, a folder, or a pattern with * and ?, in which capitals do not matter."""
    steps = name.strip().replace("\\", "/").split("/")
    fixed = next((at for at, step in enumerate(steps) if _WILD.search(step)), len(steps))
    found = [sources.locate("/".join(steps[:fixed]) or ".", origin)]
    if fixed == len(steps) and not found[0].is_dir():
        return [name]
    for step in [step for step in steps[fixed:] if step] or ["*"]:
        pattern = step.casefold().replace("[", "[[]")
        found = [
            entry
            for folder in found
            for entry in _entries(sources, folder, origin)
            if fnmatchcase(entry.name.casefold(), pattern) and not BESIDE.search(entry.name)
        ]
        if len(found) > _MOST_FILES:
            raise refusal(origin, "curves.too_many_files", name=name, limit=_MOST_FILES)
    files = sorted((sources.name(path) for path in found if not path.is_dir()), key=natural_order)
    if not files:
        raise refusal(origin, "curves.no_files", name=name)
    return files


def _entries(sources: Sources, folder: Path, origin: Origin | None) -> list[Path]:
    sources.locate(name := sources.name(folder), origin)  # a link on the way may lead out of bounds
    try:
        return list(folder.iterdir()) if folder.is_dir() else []
    except OSError as error:
        raise refusal(origin, "read.cannot_open", name=name, reason=error.strerror) from None


def natural_order(name: str) -> tuple[list[tuple[str, int]], str]:
    """Puts "2.csv" before "10.csv", and "a.csv" before "a (2).csv"."""
    pieces = [*_DIGITS.split(name.rpartition(".")[0] or name), "-1"]
    return [(fold(text), int(number)) for text, number in zip(pieces[::2], pieces[1::2], strict=True)], name
