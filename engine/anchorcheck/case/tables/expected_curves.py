"""The folders in which a workbook expects curves. One that is absent or empty means that there are none yet."""

from contextlib import suppress
from pathlib import PurePosixPath

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Origin
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Given
from anchorcheck.case.tables.conventions import FOLDER, curve_set_of
from anchorcheck.case.tables.entries import Entry
from anchorcheck.case.tables.ledger import Ledger
from anchorcheck.case.tables.names import Target
from anchorcheck.case.unread import LeftOut, Unread
from anchorcheck.pack.literals import as_text
from anchorcheck.read.source import Sources

_NONE_YET = ("curves.no_files", "read.outside_folder")
_DEPTHS = ("*", "*/*", "*/*/*")
_MOST_NOTED = 100


def attach_curves(ledger: Ledger, entry: Entry) -> None:
    fact = curve_set_of(entry.kind)
    if fact is None or FOLDER not in entry.marks:
        return
    name, origin = as_text(entry.marks[FOLDER].value).replace("\\", "/"), entry.marks[FOLDER].origin
    ledger.unread.folders[fold(str(entry.fields.get("id", origin)))] = name
    if "file" in entry.fields.get(fact.slot.name, ()):  # the folder's files will be listed as not read
        return
    found = _spelt_as_on_disk(ledger.sources, name)
    if any(ledger.sources.locate(file, origin).exists() for file in _files(ledger.sources, found, origin)):
        entry.put(ledger, Target(entry.kind.name, fact.slot.name, fact), Given(found, origin))


def note_unread_curves(sources: Sources, unread: Unread) -> None:
    """Once all is read: whatever lies among the expected folders and went to no subject."""
    roots = dict.fromkeys(str(PurePosixPath(name).parent) for name in unread.folders.values())
    strays = []
    for root in (root for root in roots if PurePosixPath(root).name not in ("", "..")):
        try:
            sources.locate(root, None)
            files = [file for depth in _DEPTHS for file in _files(sources, f"{root}/{depth}", None)]
        except InputError:  # out of reach, so it may well hold curves
            strays.append(root)
            continue
        for file in (file for file in files if file not in sources.hashes):
            folder = str(PurePosixPath(file).parent)
            strays.append(file if folder == root else folder)
    unread.left_out += [LeftOut("curves", Origin(name), name) for name in list(dict.fromkeys(strays))[:_MOST_NOTED]]


def _files(sources: Sources, name: str, origin: Origin | None) -> list[str]:
    from anchorcheck.read.curves.folders import files_named

    try:
        return files_named(sources, name, origin)
    except InputError as error:
        if all(isinstance(one.message, Message) and one.message.key in _NONE_YET for one in error.problems):
            return []
        raise


def _spelt_as_on_disk(sources: Sources, name: str) -> str:
    """A folder's name may have been typed in the other alphabet, or in small letters."""
    with suppress(InputError, OSError):
        path = sources.locate(name, None)
        if not path.exists():
            alike = [one for one in path.parent.iterdir() if fold(one.name) == fold(path.name)]
            return sources.name(alike[0]) if len(alike) == 1 else name
    return name
