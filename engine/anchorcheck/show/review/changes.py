"""What changed between two revisions, with altered and removed measurements first."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from anchorcheck.advise.review.changes import Changes, FactChange
from anchorcheck.base.curve import Curve
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, Quantity, digits_to_tell_apart
from anchorcheck.base.units import UNITS, in_unit
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.formula.terms import Slot, Type
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.render.document import Block, Content, Document, Paragraph, Row, Section, Table
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.describer import Describer
from anchorcheck.show.indices import Indices
from anchorcheck.show.listed import only_waits

_ABSENT = "—"
_MOST_NAMES = 6


def changes_document(changes: Changes, names: tuple[str, str], lang: Lang) -> Document:
    view = ChangeView(changes, lang)
    opening = [
        Paragraph(f"{view.heading()} · {names[0]} → {names[1]}", "subtitle"),
        Paragraph(view.verdicts(), "verdict"),
        Paragraph(view.say("as_received"), "note"),
    ]
    blocks = [view.measurements(), *view.beside_measurements()]
    return Document(
        lang, view.say("changes_title"), [Paragraph(view.say("no_change"))] if changes.is_empty else blocks, opening
    )


class ChangeView(Describer):
    area = "review"

    def __init__(self, changes: Changes, lang: Lang) -> None:
        super().__init__(changes.new, lang)
        self.changes, self.old = changes, Describer(changes.old, lang)

    @cached_property
    def typeset(self) -> Callable[[str], Content]:
        return Indices(self.assessment.pack, self.lang).in_runs

    def verdicts(self) -> str:
        before, after = (say(self.lang, f"text.verdict_{one.verdict}") for one in (self.changes.old, self.changes.new))
        if before == after:
            return self.say("verdict_as_before", verdict=after)
        return say(self.lang, "sensitivity.verdict", before=before, after=after)

    def summary(self) -> str:
        changes = self.changes
        if changes.is_empty:
            return self.say("no_change")
        rewritten, added = (
            sum(getattr(one, sort) for one in changes.facts) for sort in ("rewrites_a_measurement", "is_addition")
        )
        other = len(changes.facts) - rewritten - added
        return self.say("changes_summary", rewritten=rewritten, other=other, added=added, values=len(changes.values))

    def where(self, subjects: Sequence[Subject | None]) -> str:
        old, new = subjects
        return self.name(new) if new else self.old.name(old) if old else ""

    def label(self, change: FactChange) -> str:
        return symbol_or_label(change.fact.slot, self.lang)

    def sides(self, values: Sequence[Any], kind: Type) -> list[str]:
        numbers = [in_unit(one, kind.unit) for one in values if isinstance(one, float)]
        digits = max(DIGITS, digits_to_tell_apart(numbers))
        told = [
            _ABSENT if one is None else self._curve(one) if isinstance(one, Curve) else self.words(one, kind, digits)
            for one in values
        ]
        return [told[0], self.say("other_content", text=told[1])] if told[0] == told[1] else told

    def _curve(self, curve: Curve) -> str:
        return self.say("curve", file=curve.file, count=len(curve.loads), peak=Quantity(max(curve.loads), UNITS["kN"]))

    def line(self, change: FactChange) -> str:
        old, new = self.sides(change.values, change.fact.slot.type)
        return f"{self.where(change.subjects)}: {self.label(change)} {old} → {new}"

    def measurements(self, most: int | None = None) -> Block:
        rows = list(self._rows([one for one in self.changes.facts if one.rewrites_a_measurement]))
        more = [self.say("more_changes", count=len(rows) - most)] if most and len(rows) > most else []
        return self._section("rewritten", rows[:most], more)

    def beside_measurements(self) -> list[Block]:
        return [*self.other_facts(), self.findings(), self.values(), self.requests()]

    def other_facts(self) -> list[Block]:
        rest = [one for one in self.changes.facts if not one.rewrites_a_measurement]
        altered = list(self._rows([one for one in rest if not one.is_addition]))
        added = [one for one in rest if one.is_addition]
        whole = [one.subject for one in added if one.is_whole]
        inner = {part for subject in whole for part in subject.parts}
        rows: list[Row] = [
            [
                self.names(subjects, _MOST_NAMES),
                subjects[0].kind.declared.title.say(self.lang),
                _ABSENT,
                self.say("added", count=len(subjects)),
            ]
            for subjects in grouped(
                (one for one in dict.fromkeys(whole) if one not in inner), lambda one: (one.kind, one.parent)
            ).values()
        ]
        return [
            self._section("altered", altered),
            self._section("added", [*rows, *self._rows([one for one in added if not one.is_whole])]),
        ]

    def _rows(self, changes: list[FactChange]) -> Iterator[Row]:
        """A subject that is gone takes one row."""
        for same in grouped(
            changes, lambda one: one.subject if one.is_whole else (one.subject, one.name, id(one))
        ).values():
            first = same[0]
            where = f"{self.where(first.subjects)} ({first.place})"
            if first.is_whole:
                held = self.typeset(self.some(list(map(self._held, same)), _MOST_NAMES, "; "))
                yield [where, self.say("whole_record"), held, self.say("removed")]
            else:
                yield [where, self._symbol(first.fact.slot), *self.sides(first.values, first.fact.slot.type)]

    def _held(self, change: FactChange) -> str:
        slot = change.fact.slot
        return f"{self.label(change)}{' = ' if slot.symbol else ': '}{self.sides(change.values, slot.type)[0]}"

    def _symbol(self, slot: Slot) -> Content:
        return symbol(slot.symbol.say(self.lang)) if slot.symbol else label(slot.label.say(self.lang))

    def findings(self) -> Block:
        """Of those that only wait, or have ceased to, the count is enough."""
        told = [
            pair
            for pair in self.changes.findings
            if any(one and one.status != "pass" and not only_waits(one) for one in pair)
        ]
        rows: list[Row] = []
        for (what, old, new), pairs in grouped(told, self._moved).items():
            names = [self.where([one.subject if one else None for one in pair]) for pair in pairs]
            rows.append([self.some(list(dict.fromkeys(names)), _MOST_NAMES), what, old, new])
        rest = len(self.changes.findings) - len(told)
        return self._section("findings", rows, [self.say("more_findings", count=rest)] if rest else [])

    def _moved(self, pair: Sequence[Finding | None]) -> tuple[str, str, str]:
        last = next(one for one in reversed(pair) if one)
        old, new = (
            self.say(f"status_{'doubt' if one.is_open_doubt else one.status}") if one else _ABSENT for one in pair
        )
        return f"{last.clause} {last.title.say(self.lang)}".strip(), old, new

    def values(self) -> Block:
        rows: list[Row] = []
        for pair in self.changes.values:
            slot = next(one.value.slot for one in pair if one)
            sides = self.sides([one.node.value if one else None for one in pair], slot.type)
            rows.append(
                [
                    self.where([one.node.subject if one else None for one in pair]),
                    self._symbol(slot),
                    *sides,
                ]
            )
        return Section(self.values_title(), self._table(rows))

    def requests(self) -> Block:
        pack, rows = self.assessment.pack, list[Row]()
        for name, choices in self.changes.readings.items():
            declared = pack.readings[name].declared
            sides = (declared.choices[one].say(self.lang) if one else _ABSENT for one in choices)
            rows.append([declared.clause, declared.title.say(self.lang), *sides])
        for records in self.changes.waivers:
            record = next(one for one in records if one)
            facts = pack.kinds[record.kind].facts
            text = "; ".join(self.words(given.value, facts[name].slot.type) for name, given in record.facts.items())
            title = pack.kinds[record.kind].declared.title.say(self.lang)
            rows.append([str(record.origin), title, *(text if one else _ABSENT for one in records)])
        return self._section("requests", rows)

    def _section(self, key: str, rows: Sequence[Row], notes: Sequence[str] = ()) -> Block:
        return Section(self.say(f"changes_{key}"), [*self._table(rows), *(Paragraph(note, "note") for note in notes)])

    def _table(self, rows: Sequence[Row]) -> list[Block]:
        head = [self.say(f"column_{key}") for key in ("where", "what", "was", "now")]
        return [Table(rows, [head], (28, 24, 30, 18), style="dense", sheet_widths=(44, 36, 34, 34))] if rows else []
