"""Which columns of a machine's export hold the load and the displacement."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import Unit
from anchorcheck.read.curves.scales import scaled_unit
from anchorcheck.read.headers import bare_unit, split_header
from anchorcheck.read.machine_units import channel_unit
from anchorcheck.read.scalars import split_number


class Role(NamedTuple):
    option: str  # the key by which a case chooses the column
    measures: str
    names: re.Pattern[str]
    example: str

    @property
    def title(self) -> Message:
        return Message(f"curves.{self.option}")

    @property
    def units(self) -> Message:
        return Message(f"curves.{self.option}_units")


def _pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


LOAD = Role(
    "load",
    "force",
    _pattern(
        r"load|force|kraft|belastung|\blast\b|нагрузк|усили|\bсила|навантаж|зусилл"
        r"|obciąż|\bsi[łl]a\b|\bsíla|zatížen|\berő\b|fuerza|\bcarga|\bforza|(?-i:^[FP] ?[,(\[])"
    ),
    "kN",
)
DISPLACEMENT = Role(
    "displacement",
    "length",
    _pattern(
        r"disp|extens|elongat|stroke|travel|deflect|position|crosshead|slip|lvdt|weg\b|verschieb|verform|traverse"
        r"|перемещ|смещ|удлин|деформац|\bход\b|траверс|положени|прогиб|переміщ"
        r"|przemieszcz|wydłuż|posun|dráha|elmozdul|déplac|desplaz|spostam"
    ),
    "mm",
)
KNOWN_WORDS = (
    "нагрузка усилие сила перемещение смещение удлинение время кН кгс тс мм мкм",
    "Prüfzeit Länge Höhe déplacement",
    "obciążenie siła wydłużenie próbka síla zatížení dráha čas erő idő elmozdulás",
)
SET_POINT = _pattern(r"soll|set.?point|command|target|demand|задан|уставк|consigne|zadan")
# Columns in the right unit that are something else.
_NOT_MEASURED = _pattern(
    rf"{SET_POINT.pattern}|\brate\b|speed|geschw|скорост"
    r"|crack|riss|трещин|diam|durchmesser|диаметр|width|breite|ширин|thick|dicke|толщин|depth|tiefe|глубин"
)
MACHINE_TRAVEL = _pattern(r"stroke|travel|position|crosshead|travers|ma[s]?chine|\bweg\b|\bход\b|траверс|положени")
_OF_TIME = re.compile(r"\w{1,2}\(t\)")  # F(t) is not in tonnes
# Columns that serve only where there is no other.
_LAST_RESORT = _pattern(r"\babs|\bабс|peak|max|макс|\bпик")


class Column(NamedTuple):
    place: int
    header: str
    under: str  # its cell in the row of units
    first: object  # its first value

    def __str__(self) -> str:
        return self.header or self.under or str(self.place + 1)

    def split(self, role: Role, chosen: bool = False) -> tuple[str, Unit | None]:
        """The name and the unit. Doubtful spellings count only where the column is known to play `role`."""
        measures = role.measures if chosen or role.names.search(self.header) else None
        name, unit = split_header(self.header, measures, channel_unit)
        under = unit_in(self.under, measures)
        # Beside a row of units, the "V" of "LVDT (V)" is part of a name.
        if unit and ((under and not split_header(self.header, measures)[1]) or _OF_TIME.fullmatch(self.header)):
            return self.header, under
        return name, unit or under

    def may_be(self, role: Role) -> bool:
        unit = self.split(role)[1]
        if unit is None and isinstance(self.first, str) and (number := split_number(self.first)):
            unit = number[1] and channel_unit(number[1].en, role.measures if role.names.search(self.header) else None)
        fits = unit.measures == role.measures if unit else bool(role.names.search(self.header))
        return fits and not _NOT_MEASURED.search(self.header)


def unit_in(cell: object, measures: str | None = None) -> Unit | None:
    return bare_unit(cell, measures, channel_unit)


def split_choice(choice: str, role: Role) -> tuple[str, Unit | None]:
    return split_header(choice, role.measures, scaled_unit)


def headings(above: Sequence[Sequence[str]], first: Sequence[object]) -> Iterator[list[Column]]:
    """The columns that the rows of text `above` may give to a table whose first row of numbers is `first`.

    The rows nearest to the table come first. Farther ones count if they are as wide as the table, since some machines
    put many rows about each channel under its name.
    """
    width = _filled(first)
    for end in range(len(above), 0, -1):
        if end == len(above) or _filled(above[end - 1]) == width <= _filled(above[end]):
            yield _columns(above[:end], first)


def _filled(row: Sequence[object]) -> int:
    return max((place + 1 for place, cell in enumerate(row) if cell not in (None, "")), default=0)


def _columns(above: Sequence[Sequence[str]], first: Sequence[object]) -> list[Column]:
    names: Sequence[str] = above[-1]
    units: Sequence[str] = ()
    if is_units(names):
        names, units = (above[-2] if len(above) > 1 else ()), names
    elif len(above) > 1 and is_units(above[-2]):
        units = above[-2]
        if len(above) > 2 and _names_channels(above[-3]) and not _names_channels(names):
            names = above[-3]
    return [
        Column(place, name.lstrip("# "), unit, first[place] if place < len(first) else None)
        for place, (name, unit) in enumerate(zip_longest(names, units, fillvalue=""))
        if name or unit
    ]


def _names_channels(row: Sequence[str]) -> bool:
    return any(LOAD.names.search(cell) or DISPLACEMENT.names.search(cell) for cell in row)


def candidates(columns: Sequence[Column], role: Role, choice: str | None) -> list[Column]:
    if choice is None:
        fitting = [column for column in columns if column.may_be(role)]
        return [column for column in fitting if not _LAST_RESORT.search(column.header)] or fitting
    name = split_choice(choice, role)[0]
    return (
        [column for column in columns if fold(str(column)) == fold(choice)]
        or [column for column in columns if fold(column.split(role, chosen=True)[0]) == fold(name)]
        or [column for column in columns if name.removeprefix("#") == str(column.place + 1)]
    )


def choice_of(column: Column, columns: Sequence[Column], role: Role) -> str:
    """The words that choose this column and no other. "#2" is the second, even if another is called "2"."""
    number = str(column.place + 1)
    typable = [column.header] if column.header.isprintable() and not {'"', "\\", ";"} & set(column.header) else []
    return next(
        (words for words in (*typable, number) if words and candidates(columns, role, words) == [column]), f"#{number}"
    )


def side_by_side(loads: Sequence[Column], displacements: Sequence[Column]) -> int:
    """How many specimens have a pair of columns each; 0 unless the pairs follow one another."""
    pairs = [sorted((load.place, move.place)) for load, move in zip(loads, displacements, strict=False)]
    places = [place for pair in pairs for place in pair]
    return len(pairs) if len(loads) == len(displacements) > 1 and places == sorted(set(places)) else 0


def is_units(row: Sequence[str]) -> bool:
    filled = [cell for cell in row if cell]
    known = [cell for cell in filled if unit_in(cell, LOAD.measures)]
    others = [cell for cell in filled if cell not in known]
    if "-" in filled and all(cell == "-" for cell in others):
        return True
    # "mm/s" or "N/mm" is one more unit, though it reads like a name and a unit.
    named = _names_channels(others) or any(split_header(cell)[1] and not _is_quotient(cell) for cell in others)
    return not named and len(known) >= min(2, len(filled)) and any(_is_of_curve(cell) for cell in known)


def _is_quotient(cell: str) -> bool:
    parts = cell.strip("()[]").split("/")
    return len(parts) == 2 and all(unit_in(part) for part in parts)


def _is_of_curve(cell: str) -> bool:
    unit = unit_in(cell, LOAD.measures)
    return unit is not None and unit.measures in (LOAD.measures, DISPLACEMENT.measures)
