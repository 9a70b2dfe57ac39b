"""A fact as a column of a table or a line of a form: its heading, its general hint, and its values as cells."""

import datetime
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from anchorcheck.base.language import Lang, say
from anchorcheck.base.spelling import fold
from anchorcheck.base.units import in_unit
from anchorcheck.case.model import Case
from anchorcheck.case.tables.conventions import curve_parts, joined
from anchorcheck.formula.shapes import Point
from anchorcheck.pack.model import Fact


class Column(NamedTuple):
    key: str
    label: str
    holds: str = "text"  # text, choice, number or date
    unit: str = ""
    hint: str = ""
    choices: tuple[str, ...] = ()
    refers_to: str = ""  # the kind whose ids it takes
    bounds: tuple[float, float] | None = None
    fact: Fact | None = None

    @property
    def is_part(self) -> bool:
        """Of a curve's reference."""
        return self.fact is not None and self.key.rpartition(".")[2] != self.fact.slot.name

    @property
    def heading(self) -> str:
        """As one who adds this column would head it."""
        return f"{self.label}, {self.unit}" if self.unit else self.label


def word(lang: Lang, key: str, /, **args: object) -> str:
    """Without the other spellings that are listed for the reader."""
    return say(lang, f"workbook.{key}", **args).partition("|")[0]


@dataclass
class FactColumns:
    """The columns that a fact takes in a workbook, and what its value puts in their cells."""

    case: Case
    lang: Lang
    folder: Path | None  # where the workbook will lie

    def columns(self, fact: Fact) -> Iterator[Column]:
        lang, one, many = self.lang, fact.slot.type.single, fact.slot.type.item is not None
        label, bounds = fact.slot.label.say(lang), None
        if fact.range and one.name == "number" and not many:
            low, high = (max(-1e12, min(1e12, in_unit(end, one.unit))) for end in (fact.range.low, fact.range.high))
            bounds = (low, high)
        values = (True, False) if one.name == "boolean" else one.choices or ()
        yield Column(
            fact.slot.name,
            label,
            one.name if one.name in ("number", "date") and not many else "choice" if values else "text",
            one.unit.say(lang) if one.unit else "",
            self._hint(fact),
            tuple(self.single(fact, value) for value in values),
            one.kind,
            bounds,
            fact,
        )
        for part, heading in curve_parts(fact).items():
            yield Column(f"{fact.slot.name}.{part}", word(lang, heading), hint=word(lang, f"hint_{part}"), fact=fact)

    def cell(self, column: Column, value: Any) -> Any:
        fact = column.fact
        assert fact is not None
        if fact.slot.type.single.name == "curve":
            return self._curve_cell(fact, column.key.removeprefix(fact.slot.name)[1:], value)
        if fact.slot.type.item is None:
            return self.single(fact, value)
        return joined(self._text(self.single(fact, item)) for item in value)

    def _curve_cell(self, fact: Fact, part: str, value: Any) -> Any:
        if not fact.declared.many and value not in self.case.curves:
            return None  # it came from the set of its parent, which is written instead
        named = value.named if fact.declared.many else [self.case.curves[value]]
        if not part:
            paths = [self.path(one.file) for one in named]
            return joined(paths) if fact.declared.many else paths[0]
        choice = getattr(named[0], part)
        return joined(choice) if isinstance(choice, tuple) else choice

    def single(self, fact: Fact, value: Any) -> Any:
        one = fact.slot.type.single
        if isinstance(value, bool):
            return word(self.lang, "yes" if value else "no")
        if isinstance(value, Point):
            return " ".join(self._text(in_unit(coordinate, one.unit)) for coordinate in value)
        if isinstance(value, int | float):
            return in_unit(value, one.unit)
        if fact.declared.type == "file":
            return self.path(value)
        label = fact.offered(value, self.lang) if one.choices else ""
        return label if label and fact.spellings.get(fold(label)) == value else value

    def _text(self, cell: Any) -> str:
        if isinstance(cell, datetime.date):
            return f"{cell:%d.%m.%Y}" if self.lang == "ru" else cell.isoformat()
        if not isinstance(cell, float):
            return str(cell)
        text = f"{cell:.14g}"
        text += "0" * (text[-4:-3] == "." and "e" not in text)  # three decimals would look like thousands
        return text.replace(".", ",") if self.lang == "ru" else text

    def path(self, name: str) -> str:
        if self.folder is None or Path(name).is_absolute():
            return name
        path = self.case.sources.locate(name, None)
        path = path.parent.resolve() / path.name
        try:
            return Path(os.path.relpath(path, self.folder.resolve())).as_posix()
        except ValueError:  # on another drive
            return path.as_posix()

    def _hint(self, fact: Fact) -> str:
        lang, declared, kinds = self.lang, fact.declared, self.case.pack.kinds
        if declared.many and declared.type == "curve":
            return word(lang, "hint_curves")
        parts = [declared.hint.say(lang).rstrip(".")] if declared.hint else []
        if fact.slot.type.single.name in ("curve", "file"):
            parts.append(word(lang, "hint_file"))
        if fact.slot.type.single.name == "point":
            parts.append(word(lang, "hint_point"))
        if declared.many:
            parts.append(word(lang, "hint_many"))
        if fact.holders:
            parts.append(word(lang, "hint_inherited", sheet=kinds[fact.holders[0]].declared.title))
        elif fact.default is not None and not declared.many:
            parts.append(word(lang, "hint_default", value=self._text(self.single(fact, fact.default))))
        return ". ".join(parts)
