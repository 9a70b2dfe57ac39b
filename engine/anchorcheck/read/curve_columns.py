"""Which columns of a machine's export hold the load and the displacement."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import Unit
from anchorcheck.read.headers import bare_unit, split_header
from anchorcheck.read.scalars import split_number


class Role(NamedTuple):
    option: str  # the key by which a case chooses the column
    measures: str
    names: re.Pattern[str]
    example: str

    @property
    def wording(self) -> Message:
        return Message(f"read.{self.option}")


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


LOAD = Role("load", "force", _words(r"load|force|kraft|belastung|\blast\b|нагрузк|усили|\bсила"), "kN")
DISPLACEMENT = Role(
    "displacement",
    "length",
    _words(
        r"disp|extens|elongat|stroke|travel|deflect|position|crosshead|slip|lvdt|weg\b|verschieb|verform|traverse"
        r"|перемещ|смещ|удлин|деформац|\bход\b|траверс|положени|прогиб"
    ),
    "mm",
)
KNOWN_WORDS = ("нагрузка усилие сила перемещение смещение удлинение время кН кгс тс мм мкм", "Prüfzeit Länge Höhe")
# Columns in the right unit that are something else.
_NOT_MEASURED = _words(
    r"soll|set.?point|command|target|demand|задан|уставк|\brate\b|speed|geschw|скорост"
    r"|crack|riss|трещин|diam|durchmesser|диаметр|width|breite|ширин|thick|dicke|толщин|depth|tiefe|глубин"
)
# Columns that serve only where there is no other.
_LAST_RESORT = _words(r"\babs|\bабс|peak|max|макс|\bпик")


class Column(NamedTuple):
    place: int
    header: str
    under: str  # its cell in the row of units
    first: object  # its first value

    def __str__(self) -> str:
        return self.header or self.under

    def split(self, role: Role, chosen: bool = False) -> tuple[str, Unit | None]:
        """The name and the unit. Doubtful spellings count only where the column is known to play `role`."""
        measures = role.measures if chosen or role.names.search(self.header) else None
        name, unit = split_header(self.header, measures)
        return name, unit or bare_unit(self.under, measures)

    def may_be(self, role: Role) -> bool:
        unit = self.split(role)[1]
        if unit is None and isinstance(self.first, str) and (number := split_number(self.first)):
            unit = number[1]
        fits = unit.measures == role.measures if unit else bool(role.names.search(self.header))
        return fits and not _NOT_MEASURED.search(self.header)


def columns_of(above: Sequence[Sequence[str]], first: Sequence[object]) -> list[Column]:
    """The columns that the rows of text `above` give to a table whose first row of numbers is `first`."""
    names: Sequence[str] = above[-1]
    units: Sequence[str] = ()
    if _is_units(names):
        names, units = (above[-2] if len(above) > 1 else ()), names
    elif len(above) > 1 and _is_units(above[-2]):
        units = above[-2]
    return [
        Column(place, name.lstrip("# "), unit, first[place] if place < len(first) else None)
        for place, (name, unit) in enumerate(zip_longest(names, units, fillvalue=""))
        if name or unit
    ]


def candidates(columns: Sequence[Column], role: Role, choice: str | None) -> list[Column]:
    if choice is None:
        fitting = [column for column in columns if column.may_be(role)]
        return [column for column in fitting if not _LAST_RESORT.search(column.header)] or fitting
    name = split_header(choice, role.measures)[0]
    return (
        [column for column in columns if fold(str(column)) == fold(choice)]
        or [column for column in columns if fold(column.split(role, chosen=True)[0]) == fold(name)]
        or [column for column in columns if name == str(column.place + 1)]
    )


def _is_units(row: Sequence[str]) -> bool:
    filled = [cell for cell in row if cell]
    known = [cell for cell in filled if bare_unit(cell, LOAD.measures)]
    named = any(split_header(cell)[1] or LOAD.names.search(cell) or DISPLACEMENT.names.search(cell) for cell in filled)
    if "-" in filled and all(cell == "-" or bare_unit(cell) for cell in filled):
        return True
    return not named and len(known) >= min(2, len(filled)) and any(_is_of_curve(cell) for cell in known)


def _is_of_curve(cell: str) -> bool:
    unit = bare_unit(cell, LOAD.measures)
    return unit is not None and unit.measures in (LOAD.measures, DISPLACEMENT.measures)
