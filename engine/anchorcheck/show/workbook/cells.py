"""One fact of one record as a cell: its value, its colour, its target and its hint."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from anchorcheck.advise.entry.conditions import Condition
from anchorcheck.advise.entry.guidance import Ask, Entry, Guidance
from anchorcheck.advise.entry.limits import Limit
from anchorcheck.case.model import Record
from anchorcheck.pack.model import Fact
from anchorcheck.show.workbook.columns import Column, FactColumns, word
from anchorcheck.show.workbook.draft import Draft

# needed: to be filled in. optional: likewise, if an optional series is run. from_curve: likewise, if there is no curve.
# free: may be. unused: of no use on this row. The others are put there by the plan.
Look = Literal["needed", "optional", "from_curve", "free", "unused", "printed", "target", "listing"]


class Trigger(NamedTuple):
    """Holds while another cell shows one of the answers."""

    entry: Entry
    answers: tuple[str, ...]


class Cell(NamedTuple):
    value: Any
    look: Look
    hint: str = ""  # in place of its column's
    target: str = ""
    limits: tuple[tuple[Limit, Trigger | None], ...] = ()
    turns: tuple[Trigger, Look] | None = None  # the look that it takes on another answer
    entry: Entry | None = None


class CellMaker:
    def __init__(self, draft: Draft, fact_columns: FactColumns, matcher: str) -> None:
        self.draft, self.fact_columns, self.lang, self.pack = draft, fact_columns, fact_columns.lang, draft.case.pack
        optional = {record for record in draft.listed if draft.needs.get(record) == "optional"}
        self.guidance = Guidance(draft.case, optional, matcher)
        self.asks = dict(self.guidance.asks)
        self.asks |= {(row, "id"): Ask(need == "optional") for row, need in draft.proposed.items()}

    def cell(self, column: Column, record: Record) -> Cell:
        """On the record's own row."""
        fact = column.fact
        assert fact is not None
        name = fact.slot.name
        given = None if self.draft.elsewhere & {(record, name), (record, column.key)} else record.facts.get(name)
        value = self.fact_columns.cell(column, given.value) if given else None
        if given and record in self.draft.needs:
            return Cell(value, "printed")
        if not self.guidance.applies(record, name):
            return Cell(value, "unused")
        if column.is_part:
            return Cell(value, "free")
        limits = self.guidance.limits.get((record, name), ())
        if not fact.holders and (sheet := self._giving_sheet(fact)):
            column = column._replace(hint=word(self.lang, "hint_inherited", sheet=sheet))
        return self.guided(column, value, self.asks.get((record, name)), limits)._replace(entry=(record, name))

    def guided(self, column: Column, value: Any, ask: Ask | None, limits: Sequence[Limit]) -> Cell:
        fact, lang = column.fact, self.lang
        assert fact is not None
        target = "; ".join(self._target(fact, limit) for limit in limits)
        clauses = list(dict.fromkeys(clause for limit in limits for clause in limit.clauses))
        hints = [self._limit_hint(column, fact, limits)] if limits else []
        look, turns = self._look(fact, ask)
        if ask and ask.condition:
            label = ask.condition.subject.kind.facts[ask.condition.name].slot.label
            hints.append(word(lang, "hint_only_if", fact=label, answers=" / ".join(self._answers(ask.condition))))
        hints += [word(lang, "look_from_curve").capitalize()] * (look == "from_curve")
        hints += [word(lang, "hint_optional")] * (fact.declared.optional and not ask)
        cited = clauses or list(filter(None, [fact.declared.clause]))
        hints += [column.hint, *[word(lang, "hint_clause", clause=cited)] * bool(cited)]
        watched = tuple((limit, self._trigger(limit.condition) if limit.condition else None) for limit in limits)
        is_number = fact.slot.type.name == "number"  # an attestation's answer is not put under the pen
        return Cell(value, look, ". ".join(filter(None, hints)), target * is_number, watched, turns)

    def _giving_sheet(self, fact: Fact) -> str | None:
        preparation, named = self.draft.preparation, fact.slot.type.kind
        if preparation is None or all(preparation.kind.facts[one.fact] is not fact for one in preparation.sharings):
            return None
        if named and any(row.kind == named for row in self.draft.covers):
            return self.pack.kinds[named].declared.title.say(self.lang)
        return word(self.lang, "sheet_shared")

    def _look(self, fact: Fact, ask: Ask | None) -> tuple[Look, tuple[Trigger, Look] | None]:
        if ask is None:
            return "free", None
        look: Look = "optional" if ask.is_optional else "from_curve" if self._is_on_curve(fact) else "needed"
        if ask.condition is None:
            return look, None
        if ask.is_barred:
            return "free", (self._trigger(ask.condition), look)
        subject, name, answers = ask.condition
        wanted = subject.kind.facts[name].slot.type
        others = tuple(one for one in wanted.choices or (True, False) if one not in answers)
        return look, (self._trigger(Condition(subject, name, others)), "free")

    def _is_on_curve(self, fact: Fact) -> bool:
        value = self.pack.kinds[fact.slot.kind].values.get(fact.slot.name)
        return any(part.type.name == "curve" for rule in (value.rules if value else ()) for part in rule.formula.walk())

    def _target(self, fact: Fact, limit: Limit, unit: str = "") -> str:
        words = f"{limit.words(fact.slot.type.unit, self.lang)} {unit}".strip()
        if limit.condition and limit.answer is None and self._has_rivals(limit.condition):
            return f"{words} ({' / '.join(self._answers(limit.condition))})"
        return words

    def _has_rivals(self, condition: Condition) -> bool:
        """ "≥ 120 (yes)" would say nothing."""
        return condition.subject.kind.facts[condition.name].slot.type.name != "boolean"

    def _limit_hint(self, column: Column, fact: Fact, limits: Sequence[Limit]) -> str:
        if all(limit.is_pending for limit in limits):
            return word(self.lang, "hint_pending")
        if column.holds != "number":
            return word(self.lang, "hint_answer", answer=limits[0].words(None, self.lang))
        return word(self.lang, "hint_limit", limit="; ".join(self._target(fact, one, column.unit) for one in limits))

    def _trigger(self, condition: Condition) -> Trigger:
        return Trigger((self.guidance.record(condition.subject), condition.name), self._answers(condition))

    def _answers(self, condition: Condition) -> tuple[str, ...]:
        fact = condition.subject.kind.facts[condition.name]
        return tuple(self.fact_columns.single(fact, answer) for answer in condition.answers)
