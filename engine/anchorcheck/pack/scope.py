"""What a name in a formula means. A value's type comes from its formulas, so these are parsed on first mention."""

import re
from collections.abc import Callable, Iterable

from anchorcheck.base.language import LANGUAGES, Lang, Text
from anchorcheck.base.problems import BadValueError
from anchorcheck.formula.parser import parse
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import Slot, Term, Type, list_type, subject_type
from anchorcheck.pack.model import Pack, Template
from anchorcheck.pack.vocabulary import one_of

_PLACE = re.compile(r"\{([^{}]+)\}")


class PackScope:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.makers: dict[str, dict[str, Callable[[], Slot]]] = {kind: {} for kind in pack.kinds}
        self._making: list[tuple[str, str]] = []
        self._parsed: dict[tuple[str, str], Term] = {}
        self._singles = [name for name, kind in pack.kinds.items() if kind.declared.single]

    def promise(self, kind: str, name: str, make: Callable[[], Slot]) -> None:
        if name in self.makers[kind] or name in self.pack.kinds[kind].slots:
            raise BadValueError("pack.declared_twice", name=name)
        self.makers[kind][name] = make

    def slot(self, kind: str, name: str) -> Slot | None:
        slots = self.pack.kinds[kind].slots
        if name not in slots and name in self.makers[kind]:
            if (kind, name) in self._making:
                names = [made for _, made in self._making[self._making.index((kind, name)) :]]
                raise BadValueError("pack.cycle", names=names)
            self._making.append((kind, name))
            try:
                slots[name] = self.makers[kind][name]()
            finally:
                self._making.pop()
        return slots.get(name)

    def name(self, kind: str, name: str) -> Term | None:
        around = self.pack.kinds[kind].around
        if name == "self" or name == kind or name in around or name in self._singles:
            found = kind if name == "self" else name
            return Term("around", subject_type(found), data=found)
        for owner in (kind, *around):
            if slot := self.slot(owner, name):
                return Term("name", slot.type, data=slot)
        if name in self.pack.sets:
            values = self.pack.sets[name]
            return Term("set", list_type(Type("text", choices=dict.fromkeys(values, Text()))), data=(name, values))
        return None

    def names(self, kind: str) -> Iterable[str]:
        owners = (kind, *self.pack.kinds[kind].around)
        slots = [name for owner in owners for name in (*self.pack.kinds[owner].slots, *self.makers[owner])]
        return [*slots, *owners, *self.pack.sets]

    def reading(self, name: str) -> Term:
        by_name = {reading.replace("-", "_"): reading for reading in self.pack.readings}
        reading = self.pack.readings[by_name[one_of(name, by_name)]]
        return Term("reading", reading.slot.type, data=reading.id)

    def table(self, name: str) -> Table:
        return self.pack.tables[one_of(name, self.pack.tables)]

    def kind(self, name: str) -> str:
        return one_of(name, self.pack.kinds)

    def formula(self, source: str, kind: str, expected: str | None = None) -> Term:
        if (source, kind) not in self._parsed:
            self._parsed[source, kind] = parse(source, kind, self)
        term = self._parsed[source, kind]
        if expected and term.type.name not in (expected, "none"):
            raise BadValueError("pack.type_mismatch", source=source)
        return term

    def template(self, text: Text, kind: str) -> Template:
        pieces: dict[Lang, tuple[str | Term, ...]] = {}
        for lang in LANGUAGES:
            split = _PLACE.split(text.say(lang))
            pieces[lang] = tuple(self.formula(piece, kind) if odd % 2 else piece for odd, piece in enumerate(split))
        return Template(text, pieces)
