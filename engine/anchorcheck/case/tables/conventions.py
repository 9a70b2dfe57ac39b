"""What the workbook's writer and its reader agree on. Workbooks in use rely on every name here."""

import re
from collections.abc import Iterable, Iterator

from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.base.spelling import fold
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.read.source import TABLE_SUFFIXES

REMARK = "#"  # opens the name of a column, a sheet or a file that is not data
NUMBER, PLAN = "number", "#plan"  # keys of the columns that are not facts
# Keys of the columns that the plan prints beside the facts.
TARGET, SCOPE, APPLIES_TO, FOLDER = MARKS = ("#target", "#scope", "#applies_to", "#folder")
SHARED, ATTESTATIONS = "shared", "attestations"  # parts of a sheet's key, as in "tests+shared"; a number is one too
READINGS = "readings"
PRINTED_SHEETS = ("guide", "programme", "lists")  # written for the reader's eyes, and never read back

_TABLE = re.compile(rf"(.+?(?:{'|'.join(map(re.escape, sorted(TABLE_SUFFIXES)))}))(?:#(.+))?", re.IGNORECASE)
_MARKER = re.compile(r"\[(\w+(?:\+\w+)?)\]$")
_SEPARATOR = re.compile(r"(?<!\\);|\n")
_NOT_A_LETTER = re.compile(r"[\W_]+")


def plain(heading: str) -> str:
    """A key under which "N_max", "Nmax" and "n max" are equal."""
    return _NOT_A_LETTER.sub("", fold(heading))


def spellings(word: str) -> set[str]:
    """A word of templates/messages/workbook.yaml in both languages, with the other spellings listed beside it."""
    return {plain(one) for lang in LANGUAGES for one in say(lang, f"workbook.{word}").split("|")}


def curve_parts(fact: Fact) -> dict[str, str]:
    """What may be chosen in the file that a fact names, each with the word that heads its column."""
    if fact.declared.type != "curve":
        return {}
    if fact.declared.many:
        return {"load": "curves_load", "displacement": "curves_displacement"}
    return {"load": "curve_load", "displacement": "curve_displacement", "part": "curve_number"}


def marked(title: str, key: str, part: str = "") -> str:
    """The first cell of a sheet. It tells what the sheet holds even after the sheet is renamed."""
    return f"{title} [{key}+{part}]" if part else f"{title} [{key}]"


def marker(cell: object) -> str | None:
    return found[1] if isinstance(cell, str) and (found := _MARKER.search(cell[-80:])) else None


def joined(items: Iterable[str]) -> str:
    return "; ".join(" ".join(item.replace(";", "\\;").split("\n")) for item in items)


def parted(cell: str) -> list[str]:
    return [item.replace("\\;", ";").strip() for item in _SEPARATOR.split(cell) if item.strip()]


def split_sheet(name: str) -> tuple[str, str | None]:
    """The file and the sheet in "results.xlsx#A1"."""
    found = _TABLE.fullmatch(name.strip())
    return (found[1], found[2]) if found else (name, None)


def names_table(value: object) -> bool:
    return isinstance(value, str) and bool(_TABLE.fullmatch(value.strip()))


def entered_kinds(kind: Kind) -> Iterator[Kind]:
    """The kind and all that are entered under it, each before its children."""
    yield kind
    for child in kind.children.values():
        yield from entered_kinds(child)


def list_parent(pack: Pack, kind: Kind) -> Kind | None:
    """The kind whose rows those of `kind` must name, if there is one."""
    parent = pack.kinds[kind.declared.inside] if kind.declared.inside else None
    return parent if parent and not is_form(pack, parent) else None


def is_form(pack: Pack, kind: Kind) -> bool:
    """Whether a case has exactly one subject of this kind."""
    return kind.declared.single and list_parent(pack, kind) is None


def planned_facts(pack: Pack, kind: Kind) -> list[str]:
    """The facts that say which row of the programme a subject answers. The plan prints these and no others."""
    columns = pack.programme.columns if pack.programme else {}
    return [name for name in columns if name in kind.facts and not kind.facts[name].declared.measured]


def curve_set_of(kind: Kind) -> Fact | None:
    """The fact that names the curves of all the subjects inside one."""
    return next((fact for fact in kind.facts.values() if fact.declared.type == "curve" and fact.declared.many), None)


def covered_kind(pack: Pack, kind: Kind) -> Kind | None:
    """The kind whose subjects each name one of `kind`, and so may be listed on its row instead."""
    naming = (one for one in pack.kinds[ROOT].children.values() if "id" in one.facts and kind.name in one.facts)
    return next((one for one in naming if may_be_shared(pack, one.facts[kind.name])), None)


def may_be_shared(pack: Pack, fact: Fact) -> bool:
    """What tells a subject from the others stands on its own row, and so do its results."""
    kind, declared = pack.kinds[fact.slot.kind], fact.declared
    own = ("id", kind.declared.set_aside_by, *planned_facts(pack, kind))
    return not (fact.slot.name in own or declared.required or declared.measured or declared.type == "curve")
