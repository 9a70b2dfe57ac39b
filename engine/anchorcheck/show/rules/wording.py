"""A pack's examples, tables and texts with labels in place of its names, for a reader who has not seen its files."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from anchorcheck.audit.mocks import literal
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.numbers import Quantity, format_number
from anchorcheck.base.problems import BadValueError
from anchorcheck.formula.notation import separator
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import BOOLEAN, Slot, Term, Type, list_type, subject_type
from anchorcheck.pack.model import STATUSES, Pack, Rule, Template
from anchorcheck.pack.scope import PackScope

_DIGITS = 8
_PLAIN_NUMBER = re.compile(r"-?\d+\.\d+")
_WORDS = re.compile("[a-z]{3}")
_GAPS = {"unknown": "result.unknown", "withheld": "result.withheld"}


class Worked(NamedTuple):
    given: list[str]
    then: str


class PackWording:
    """All that it gives is pack text, in which a word with an index is a symbol."""

    def __init__(self, pack: Pack, lang: Lang) -> None:
        self.pack, self.lang, self._scope = pack, lang, PackScope(pack)
        self._made_up: dict[str, int] = {}
        slots = [slot for kind in pack.kinds.values() for slot in kind.slots.values()]
        self._choices = {
            (slot.name, choice): label for slot in slots for choice, label in (slot.type.choices or {}).items()
        }

    def examples(self, rule: Rule) -> list[Worked]:
        written = rule.declared.examples.written
        return [
            self._worked(rule, one)
            for one in (written if isinstance(written, list) else ())
            if isinstance(one, Mapping)
        ]

    def heading(self, table: Table, column: str) -> str:
        unit = (table.keys | table.columns)[column].unit
        return table.labels.get(column, Text(column)).say(self.lang) + (f", {unit.say(self.lang)}" if unit else "")

    def cell(self, column: str, value: Any) -> str:
        """A text is taken for a choice of the fact that its column is named after."""
        if isinstance(value, float):
            return format_number(value, self.lang, _DIGITS)
        if isinstance(value, bool) or value in ("true", "false"):
            return say(self.lang, "result.yes" if value in (True, "true") else "result.no")
        if value is None:
            return "—"
        return self._choices.get((column, value), Text()).say(self.lang) or self._numbers(str(value))

    def text(self, template: Template) -> str:
        """Each place for a value is left open, under its symbol if it has one."""
        return "".join(one if isinstance(one, str) else self._place(one) for one in template.pieces[self.lang])

    def _place(self, term: Term) -> str:
        symbol = term.data.symbol if term.op in ("name", "attr") and isinstance(term.data, Slot) else None
        return symbol.say(self.lang) if symbol else "…"

    def _numbers(self, text: str) -> str:
        text = text.replace("inf", "∞")
        return text.replace(", ", "; ").replace(".", ",") if self.lang == "ru" else text

    def _worked(self, rule: Rule, example: Mapping[str, Any]) -> Worked:
        self._made_up.clear()
        return Worked([*self._entries(rule.kind, example.get("given") or {})], self._outcome(rule, example.get("then")))

    def _outcome(self, rule: Rule, then: Any) -> str:
        if then == "skipped":
            return say(self.lang, "result.not_applicable")
        if rule.sort in ("check", "validate") and then in STATUSES:
            return say(self.lang, f"report.state_{then}")
        if rule.makes:
            made = subject_type(rule.makes)
            return self._value(then, list_type(made) if isinstance(then, list) else made)
        return self._value(then, rule.slot.type if rule.slot else BOOLEAN)

    def _entries(self, kind: str, given: Mapping[str, Any]) -> Iterator[str]:
        for name, raw in given.items():
            label, symbol, wanted = self._meaning(kind, name)
            value = self._value(raw, wanted)
            yield f"{symbol.say(self.lang)} = {value}" if symbol else f"{label.say(self.lang)}: {value}"

    def _meaning(self, kind: str, name: str) -> tuple[Text, Text | None, Type]:
        prefix, _, rest = name.partition(".")
        if prefix == "reading" and (reading := self.pack.readings.get(rest.replace("_", "-"))):
            return reading.slot.label, None, reading.slot.type
        if prefix == "find" and rest in self.pack.kinds:
            return self.pack.title_of("kind", rest), None, list_type(subject_type(rest))
        term = self._scope.name(kind, name)
        if name == "id" and "id" not in self.pack.kinds[kind].slots:
            return Text(say(self.lang, "rules.field_symbol")), None, Type("text")
        if term is not None and term.op == "name":
            return term.data.label, term.data.symbol, term.type
        if term is not None and term.op == "around":
            return self.pack.title_of("kind", term.data), None, term.type
        return Text(name), None, Type("text")  # `rules test` reports it

    def _value(self, raw: Any, wanted: Type) -> str:
        if raw is None:
            return "—"
        if isinstance(raw, Mapping):
            return f"({'; '.join(self._entries(wanted.kind, raw)) or '…'})" if wanted.kind else "…"
        if isinstance(raw, list):
            return f"[{separator(self.lang).join(self._value(one, wanted.item or wanted) for one in raw)}]"
        if label := (wanted.choices or {}).get(raw):
            return label.say(self.lang) or str(raw)
        if raw in _GAPS:
            return say(self.lang, _GAPS[raw])
        if wanted.kind and raw == "self":
            return say(self.lang, "rules.own_subject")
        if wanted.name in ("number", "boolean"):
            with suppress(BadValueError):
                value = literal(raw, wanted)
                is_number = isinstance(value, float)
                return Quantity(value, wanted.unit, _DIGITS).say(self.lang) if is_number else self.cell("", value)
        if _WORDS.search(raw) and not wanted.choices:  # an id or a description, which is in one language only
            return say(self.lang, "rules.made_up", number=self._made_up.setdefault(raw, len(self._made_up) + 1))
        return self._numbers(raw) if _PLAIN_NUMBER.fullmatch(raw) else str(raw)
