"""The conditions of an order: those that many series share, and a table for each series."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.advise.plan.conditions import Demand
from anchorcheck.advise.plan.order import Order
from anchorcheck.advise.plan.rows import PlanRow, by_line
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, say
from anchorcheck.base.sentences import in_sentence
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.pack.extras.order import Further
from anchorcheck.render.document import BLANK, Block, Cell, Content, Paragraph, Row, Section, Table
from anchorcheck.show.plan.details import settings
from anchorcheck.show.plan.view import NOTHING, UNKNOWN, PlanView

_MOST_LINES_APART = 3  # a condition that more series share is said once
_MOST_COLUMNS = 4
_LONGEST_REPEATED = 14


class _Line(NamedTuple):
    """One condition, and its limit on each row that has it."""

    title: str
    clause: str
    limits: dict[PlanRow, str]  # empty words where it is only to be confirmed
    hint: str = ""

    @property
    def explained(self) -> str:
        return f"{self.title}. {self.hint}" if self.hint else self.title


def centred(*titles: Content) -> list[Cell]:
    return [Cell(title, centred=True) for title in titles]


class ConditionsView(PlanView):
    def __init__(self, order: Order, lang: Lang) -> None:
        super().__init__(order.plan, lang)
        self.order = order
        self._lines = sorted([*self._demanded(), *map(self._further, order.ordering.further)], key=_by_clause)
        self._shared = [line for line in self._lines if line.limits and self._is_shared(line)]

    def word(self, key: str, /, **args: object) -> str:
        return say(self.lang, f"order.{key}", **args)

    def shared(self) -> list[Block]:
        figures: list[Row] = []
        statements: list[Row] = []
        for line in self._shared:
            limit, where = next(iter(line.limits.values())), self._where(list(line.limits))
            if limit:
                figures.append([line.explained, Cell(limit, centred=True), where, line.clause])
            else:
                statements.append([line.explained, where, line.clause])
        series, clause = self.word("series"), self.say("clause")
        return [
            Table(
                figures,
                [centred(self.word("condition"), self.word("limit"), series, clause)],
                (48, 16, 26, 10),
                style="dense",
            ),
            Paragraph(self.word("to_confirm")),
            Table(statements, [centred(self.word("statement"), series, clause)], (64, 26, 10), style="dense"),
        ]

    def series(self, rows: Sequence[PlanRow]) -> Section:
        first, optional = rows[0], all(row.amounts and row.amounts.skippable for row in rows)
        heading = f"{self.lines(rows)}. {first.purpose.say(self.lang)} ({first.source.clause})"
        stated = [self.stated(cell) for cell in settings(self, first, True) if cell.gap is not NOT_APPLICABLE]
        tables = [self._table(rows[at : at + _MOST_COLUMNS]) for at in range(0, len(rows), _MOST_COLUMNS)]
        notes = [Paragraph(text, "note") for text in dict.fromkeys(text for row in rows for text in self._notes(row))]
        results = [in_sentence(self.asked(fact.slot)) for fact in self.order.conditions[first].results]
        notes += [Paragraph(self.word("record", results="; ".join(results)), "note")] if results else []
        return Section(
            heading + f" — {self.say('optional')}" * optional, [Paragraph(" · ".join(stated)), *tables, *notes]
        )

    def _notes(self, row: PlanRow) -> Iterator[str]:
        """Figures are repeated only where the table could not give them all."""
        is_short = any(demand.limit.is_pending for demand in self.order.conditions[row].demands)
        for note in row.notes:
            if (row.pick and row.pick.arrangement and note.text == row.pick.arrangement.text) or not note.cells:
                yield note.text.say(self.lang)
            elif is_short and all(cell.gap is None and not cell.provisional for cell in note.cells):
                yield f"{self.item(row)}. {self.remarks([note])}"
        if row.pick and row.pick.again and row.amounts and (owed := row.amounts.left - row.amounts.again) > 0:
            yield self.word("finish_begun", item=self.item(row), count=owed)

    def _table(self, rows: Sequence[PlanRow]) -> Table:
        counts = [str(row.amounts.left) if row.amounts else UNKNOWN for row in rows]
        body = [_row(self.word("tests"), counts, ""), *self._layout(rows)]
        for line in self._lines:
            if line not in self._shared and any(row in line.limits for row in rows):
                limits = [line.limits.get(row, NOTHING) or say(self.lang, "result.yes") for row in rows]
                body.append(_row(line.title if any(line.limits.values()) else line.explained, limits, line.clause))
        head = centred(self.word("condition"), *map(self.item, rows), self.say("clause"))
        each = max(26 / len(rows), 13)
        return Table(body, [head], (91 - each * len(rows), *[each] * len(rows), 9), style="dense")

    def _layout(self, rows: Sequence[PlanRow]) -> Iterator[Row]:
        """What no claim settles is left for the customer to fill in."""
        found = [self.order.conditions[row] for row in rows]
        for slot in found[0].layout:
            values = [one.layout[slot] if one.is_settled else None for one in found]
            cells: list[Content] = [self.number(one, slot.type) if isinstance(one, float) else BLANK for one in values]
            yield [self.asked(slot), *centred(*cells), ""]

    def _demanded(self) -> Iterator[_Line]:
        pairs = [(row, demand) for row, found in self.order.conditions.items() for demand in found.demands]
        alike = grouped(pairs, lambda pair: (pair[1].fact, self._title(pair[1]), pair[1].limit.clauses))
        for (fact, title, clauses), same in alike.items():
            hint = fact.declared.hint.say(self.lang) if fact.declared.hint else ""
            yield _Line(title, ", ".join(clauses), {row: self._limit(demand) for row, demand in same}, hint)

    def _title(self, demand: Demand) -> str:
        title, condition = self.asked(demand.fact.slot), demand.limit.condition
        if condition is None:
            return title
        slot = condition.subject.kind.slots[condition.name]
        answers = ", ".join(self.words(one, slot.type) for one in condition.answers)
        asked = in_sentence(slot.label.say(self.lang)) + f" — {answers}" * (condition.answers != (True,))
        return self.word("if", title=title, condition=asked)

    def _limit(self, demand: Demand) -> str:
        fact, limit = demand
        if limit.is_pending:
            said = self.order.ordering.pending.get(fact.slot.name)
            return said.say(self.lang) if said else UNKNOWN
        return "" if limit.answer else limit.words(fact.slot.type.unit, self.lang)

    def _further(self, further: Further) -> _Line:
        world, limit, limits = self.assessment.world, further.limit, {}
        for row in self.order.rows:
            if world.evaluate(further.when, row.source.subject) is True:
                bound = world.evaluate(limit.bound, row.source.subject) if limit else None
                limits[row] = f"{limit.sign} {self.words(bound, limit.bound.type)}" if limit else ""
        return _Line(further.title.say(self.lang), further.rule.clause, limits)

    def _is_shared(self, line: _Line) -> bool:
        many = len(by_line(list(line.limits))) > _MOST_LINES_APART or len(line.limits) == len(self.order.rows)
        return many and len(set(line.limits.values())) == 1

    def _where(self, rows: list[PlanRow]) -> str:
        """The shorter of the series meant, and those excepted."""
        meant = {row.line for row in rows}
        others = [row for row in self.order.rows if row.line not in meant]
        if not others:
            return self.word("all")
        return (
            self.word("all_but", series=self.lines(others)) if len(by_line(others)) < len(meant) else self.lines(rows)
        )


def _row(title: str, values: Sequence[str], clause: str) -> Row:
    is_one_text = len(set(values)) == 1 and len(values[0]) > _LONGEST_REPEATED
    cells = [Cell(values[0], centred=True, columns=len(values))] if is_one_text else centred(*values)
    return [title, *cells, clause]


def _by_clause(line: _Line) -> list[tuple[bool, int | str]]:
    """Numbered clauses, then annexes."""
    return [(not part.isdigit(), int(part) if part.isdigit() else part) for part in re.split(r"[.,] ?", line.clause)]
