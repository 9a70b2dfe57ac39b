"""Subjects, values and pack text as words, ready for either language."""

import datetime
from itertools import repeat
from typing import Any, NamedTuple

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import LANGUAGES, Lang, Text, say
from anchorcheck.base.numbers import DIGITS, quantity_words
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import GAPS, Gap, Unknown, Withheld
from anchorcheck.formula.notation import separator
from anchorcheck.formula.slips import Slip
from anchorcheck.formula.terms import Term, Type
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Template

_MOST_ITEMS = 12


class Namer:
    def __init__(self, world: World) -> None:
        self.world = world
        self._identities: dict[Subject, dict[str, Any]] = {}
        self._names: dict[tuple[Subject, Lang], str] = {}

    def identity(self, subject: Subject) -> dict[str, Any]:
        """The `subject` of the JSON result."""
        keys = self._identities.get(subject)
        if keys is None:
            kind = subject.kind
            keys = dict(self.identity(subject.parent)) if kind.around else {}
            for key, term in kind.identity.items():
                value = self.world.evaluate(term, subject)
                if not isinstance(value, Gap):
                    keys[key] = self.plain(value, term.type)
            self._identities[subject] = keys
        return keys

    def name(self, subject: Subject, lang: Lang) -> str:
        if (subject, lang) not in self._names:
            template = subject.kind.display
            if template is None:
                name = "/".join(map(str, self.identity(subject).values()))
            else:
                name = " ".join(self._fill(template, subject, lang, quiet=True).split())
            self._names[subject, lang] = name or subject.kind.declared.title.say(lang)
        return self._names[subject, lang]

    def fill(self, template: Template, subject: Subject) -> Text:
        return Text(*(self._fill(template, subject, lang, quiet=False) for lang in LANGUAGES))

    def _fill(self, template: Template, subject: Subject, lang: Lang, quiet: bool) -> str:
        words = []
        for piece in template.pieces[lang]:
            if not isinstance(piece, Term):
                words.append(piece)
                continue
            value = self.world.evaluate(piece, subject)
            if not (quiet and isinstance(value, Gap)):
                words.append(self.words(value, piece.type, lang))
        return "".join(words)

    def words(self, value: Any, kind: Type, lang: Lang) -> str:
        """Any value of a formula, as the user reads it."""
        if type(value) is float:
            return quantity_words(value, kind.unit, DIGITS, lang)
        if type(value) is Subject:
            return self.name(value, lang)
        if type(value) is str:
            label = kind.choices.get(value) if kind.choices else None
            return (label and label.say(lang)) or value
        if type(value) is bool:
            return say(lang, "result.yes" if value else "result.no")
        if isinstance(value, Gap):
            return say(lang, f"result.{state_of(value).replace('-', '_')}")
        if isinstance(value, Slip):
            return value.question(kind.unit, lang)
        if isinstance(value, list):
            # Subjects that may yet join those named are left to the dots.
            named = [item for item in value if isinstance(item, Subject)] or value
            items = [self.words(item, kind.single, lang) for item in named[:_MOST_ITEMS]]
            return separator(lang).join(items + ["…"] * (len(value) > len(items))) or "—"
        if isinstance(value, datetime.date):
            return f"{value:%d.%m.%Y}" if lang == "ru" else value.isoformat()
        if isinstance(value, Curve):
            return f"{value.file} ({value.load_column}; {value.displacement_column})"
        return str(value)

    def plain(self, value: Any, kind: Type) -> Any:
        """Any value of a formula, as JSON holds it."""
        if isinstance(value, float):
            number = in_unit(value, kind.unit)
            return int(number) if number.is_integer() else number
        if type(value) is str or type(value) is bool:
            return value
        if type(value) in GAPS:
            return None
        if isinstance(value, list):
            return list(map(self.plain, value, repeat(kind.single)))
        if isinstance(value, Subject):
            return self.identity(value)
        if isinstance(value, Curve):
            return {"file": value.file, "load": value.load_column, "displacement": value.displacement_column}
        return value.isoformat() if isinstance(value, datetime.date) else value


def state_of(value: Any) -> str:
    if not isinstance(value, Gap):
        return "known"
    return "unknown" if isinstance(value, Unknown) else "withheld" if isinstance(value, Withheld) else "not-applicable"


class Named(NamedTuple):
    """A subject as an argument of a message."""

    namer: Namer
    subject: Subject

    def say(self, lang: Lang) -> str:
        return self.namer.name(self.subject, lang)
