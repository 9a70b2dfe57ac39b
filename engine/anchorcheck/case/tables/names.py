"""What a heading may mean: a fact by its name, label, symbol or other spelling, perhaps with a unit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from anchorcheck.base.language import LANGUAGES, Text, Wording
from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import suggestion
from anchorcheck.base.units import UNITS, Unit
from anchorcheck.case.tables.conventions import MARKS, NUMBER, PLAN, REMARK, curve_parts, list_parent, plain, spellings
from anchorcheck.pack.model import Fact, Kind, Pack
from anchorcheck.read.headers import bare_unit, split_header

# How surely a spelling names its fact: the lower wins.
_EXACT, _NAME, _LABEL, _SYMBOL, _COMMON = range(5)
_LONGEST = 300
_REMEMBERED = 20_000
_COUNTS = frozenset(("", "шт", "pcs", "ед"))


class Target(NamedTuple):
    """What a column holds. One with no `kind` is not a fact."""

    kind: str
    name: str
    fact: Fact | None = None
    part: str = ""  # of a curve's reference

    @property
    def label(self) -> Text:
        """A workbook hides its keys, so a message names a column as its heading does."""
        return self.fact.slot.label if self.fact else Text(self.name)

    @property
    def holds(self) -> str:
        return self.fact.slot.type.single.name if self.fact and not self.part else "text"

    @property
    def unit(self) -> Unit | None:
        return self.fact.slot.type.single.unit if self.fact else None

    @property
    def is_numeric(self) -> bool:
        return self.holds in ("number", "point")

    def takes(self, unit: Unit) -> bool:
        return self.is_numeric and unit.measures == (self.unit or UNITS["percent"]).measures


NUMBERING, PLANNED, REMARKS = Target("", NUMBER), Target("", PLAN), Target("", REMARK)
UNKNOWN = Target("", "")
STANDARD, FORMAT = Target("", "standard"), Target("", "format")
Meanings = dict[Target, int]


class Names:
    def __init__(self) -> None:
        self._exact: dict[str, Meanings] = defaultdict(dict)
        self._plain: dict[str, Meanings] = defaultdict(dict)
        self._offered: list[str] = []
        self._measures: set[str] = set()
        self.meanings = lru_cache(maxsize=_REMEMBERED)(self._meanings)  # asked only once all names are added

    def add(self, target: Target, names: Iterable[str], others: Iterable[tuple[int, str]] = ()) -> None:
        for name in names:
            self._exact[name][target] = _EXACT
        for rank, spelling in (*((_NAME, name) for name in names), *others):
            if key := plain(spelling):
                self._plain[key][target] = min(rank, self._plain[key].get(target, rank))
            if rank <= _LABEL:
                self._offered.append(spelling)
        self._measures |= {target.unit.measures} if target.unit else set()

    def add_word(self, target: Target, word: str, *signs: str) -> None:
        for key in filter(None, spellings(word)):
            self._plain[key][target] = _COMMON
        for sign in signs:
            self.add_sign(target, sign)

    def add_sign(self, target: Target, sign: str) -> None:
        self._exact[sign][target] = _COMMON

    def add_kind(self, kind: Kind, facts: Iterable[Fact]) -> None:
        for fact in facts:
            name = fact.slot.name
            self.add(Target(kind.name, name, fact), _qualified(kind, name), _spellings(fact))
            for part, word in curve_parts(fact).items():
                self.add(Target(kind.name, name, fact, part), [f"{name}.{part}"])
                self.add_word(Target(kind.name, name, fact, part), word)

    def _meanings(self, cell: object) -> Meanings:
        if not isinstance(cell, str) or len(cell) > _LONGEST:
            return {}
        if cell.startswith(REMARK) and cell not in self._exact:
            return {REMARKS: _EXACT}
        if cell in MARKS:  # "#folder" is not the fact called "folder"
            return self._exact[cell]
        if cell in self._exact:
            return self._whole(cell)
        misfits: Meanings = {}
        for measures in (None, *sorted(self._measures)):
            name, unit = split_header(cell, measures)
            named = self._whole(name) if unit else {}
            if unit and (fitting := {target: rank for target, rank in named.items() if target.takes(unit)}):
                # "c_min" is a name of its own before it is c in minutes.
                return fitting if measures is None else self._whole(cell) or fitting
            misfits = misfits or named
        return self._whole(cell) or misfits

    def hint(self, cell: object) -> Wording:
        return suggestion(split_header(cell)[0], self._offered) if isinstance(cell, str) else Text()

    def _whole(self, text: str) -> Meanings:
        return self._plain.get(plain(text), {}) | self._exact.get(text, {})


@lru_cache(maxsize=128)
def table_names(pack: Pack, kind: Kind) -> Names:
    """A table of one kind may also hold the facts of its parent or of its children."""
    names, parent = Names(), list_parent(pack, kind)
    for one in (kind, *kind.children.values(), *filter(None, [parent])):
        names.add_kind(one, one.facts.values())
    if parent:
        titles = [(_LABEL, parent.declared.title.say(lang)) for lang in LANGUAGES]
        names.add(Target(parent.name, "id", parent.facts.get("id")), [f"{parent.name}.id", parent.name], titles)
    elif "id" in kind.facts:
        names.add(Target(kind.name, "id", kind.facts["id"]), [], [(_SYMBOL, kind.name)])
    names.add_word(NUMBERING, "number", "№", "#", "N")
    names.add_word(PLANNED, "plan", PLAN)
    names.add_word(STANDARD, "standard")
    for key in MARKS:
        names.add_sign(Target("", key), key)
    return names


def best(meanings: Meanings, own: str) -> list[Target]:
    """The surest meanings; among equals, those of the table's own kind."""
    order = {target: (rank, target.kind != own) for target, rank in meanings.items()}
    return [target for target, rank in order.items() if rank == min(order.values())]


def unit_in_heading(cell: object, target: Target) -> Unit | None:
    if not isinstance(cell, str) or target.fact is None or not target.is_numeric:
        return None
    own = (*_qualified_names(target), *(spelling for _, spelling in _spellings(target.fact)))
    if plain(cell) in map(plain, own) and not cell.endswith("%"):
        return None
    unit = split_header(cell, target.unit.measures if target.unit else None)[1]
    return _checked(unit, cell, target) if unit else None


def unit_in_cell(cell: object, target: Target) -> Unit | None:
    """From a row or a column of units."""
    if cell is None or not target.is_numeric:
        return None
    unit = bare_unit(cell, target.unit.measures if target.unit else None)
    return None if unit is None and plain(str(cell)) in _COUNTS else _checked(unit, str(cell), target)


def _checked(unit: Unit | None, text: str, target: Target) -> Unit:
    if unit and target.takes(unit):
        return unit
    if target.unit is None:
        raise BadValueError("case.unit_not_wanted", key=target.label, text=text)
    fitting = [other for other in UNITS.values() if target.takes(other)]
    raise BadValueError("case.bad_column_unit", key=target.label, text=text, units=fitting)


def _qualified(kind: Kind, name: str) -> list[str]:
    return [name, *(f"{owner}.{name}" for owner in (kind.name, kind.declared.key) if owner)]


def _qualified_names(target: Target) -> tuple[str, str]:
    return target.name, f"{target.kind}.{target.name}"


def _spellings(fact: Fact) -> Iterator[tuple[int, str]]:
    slot = fact.slot
    for spelling in fact.declared.also:
        yield _LABEL, spelling
    for lang in LANGUAGES:
        label = slot.label.say(lang)
        yield _LABEL, label
        yield _SYMBOL, f"{label} {slot.name}"
        if slot.symbol:
            yield _SYMBOL, slot.symbol.say(lang)
            yield from ((_SYMBOL, f"{one} {slot.symbol.say(lang)}") for one in (label, *fact.declared.also))
