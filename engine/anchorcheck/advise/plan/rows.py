"""The rows of a plan: what each asks of the laboratory, how far it has got, and what it waits for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from anchorcheck.advise.plan.layouts import Arrangement
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Text
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.terms import Term
from anchorcheck.infer.assessment import Assessment, ProgrammeRow
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.planning import Column, Planning, RemarkRule


class Cell(NamedTuple):
    column: Column
    values: tuple[Any, ...]
    provisional: bool = False

    @property
    def gap(self) -> Gap | None:
        return next((value for value in self.values if isinstance(value, Gap)), None)


class Remark(NamedTuple):
    text: Text
    cells: list[Cell]


class Pick(NamedTuple):
    """A new test on a row."""

    arrangement: Arrangement | None = None
    again: bool = False  # beside those that the row has

    @property
    def facts(self) -> dict[str, Any]:
        return {slot.name: value for slot, value in self.arrangement.values.items()} if self.arrangement else {}


@dataclass(frozen=True)
class Amounts:
    count: int
    done: int
    anchors: int  # in one test
    optional: bool
    price: float | None  # of one test
    picked: bool = False
    again: int = 0  # of `count`, the tests of a further series

    @property
    def skippable(self) -> bool:
        """An optional row that was begun counts in the results, so it has to be finished."""
        return self.optional and not self.done and not self.picked

    @property
    def all_anchors(self) -> int:
        return self.count * self.anchors

    @property
    def left(self) -> int:
        return max(self.count - self.done, 0)


class Prerequisite(NamedTuple):
    rows: list["PlanRow"]
    because: Text


@dataclass(eq=False)
class PlanRow:
    source: ProgrammeRow
    line: Text  # what it shares with the same test of other items
    purpose: Text
    cells: dict[str, Cell]
    amounts: Amounts | None  # None where the pack does not count, or a fact is lacking
    notes: list[Remark]
    skipping: list[Remark]
    pick: Pick | None = None
    waits: list[Prerequisite] = field(default_factory=list)  # only those not yet finished
    step: int | None = None  # None once it is finished

    @property
    def finished(self) -> bool:
        return self.amounts is not None and not self.amounts.left


def by_line(rows: Sequence[PlanRow]) -> list[list[PlanRow]]:
    return list(grouped(rows, lambda row: row.line).values())


def cell_of(assessment: Assessment, column: Column, subject: Subject) -> Cell:
    frame = Frame(assessment.world, subject)
    values = tuple(assessment.world.formulas[term](frame) for term in column.terms)
    return Cell(column, values, any(node.provisional for node in frame.reads))


def remarks_on(assessment: Assessment, rules: list[RemarkRule], subject: Subject) -> list[Remark]:
    return [
        Remark(assessment.namer.fill(rule.text, subject), [cell_of(assessment, one, subject) for one in rule.values])
        for rule in rules
        if assessment.world.evaluate(rule.when, subject) is True
    ]


def plan_rows(assessment: Assessment, planning: Planning, picks: Mapping[Subject, Pick] | None) -> list[PlanRow]:
    made = (_row(assessment, planning, one, (picks or {}).get(one.subject)) for one in assessment.programme)
    rows = {row.source.subject: row for row in made if picks is None or not (row.amounts and row.amounts.skippable)}
    unfinished = {subject: row for subject, row in rows.items() if not row.finished}
    places = {subject: place for place, subject in enumerate(rows)}
    for subject, row in unfinished.items():
        for rule in planning.waits:
            if assessment.world.evaluate(rule.when, subject) is True:
                named = assessment.world.evaluate(rule.rows, subject)
                found = [one for one in ([] if isinstance(named, Gap) else named) if one in unfinished]
                earlier = [unfinished[one] for one in sorted(found, key=places.__getitem__)]
                row.waits += [Prerequisite(earlier, rule.because)] if earlier else []
    if planning.amounts:
        _number_steps(list(unfinished.values()))
    return list(rows.values())


def _row(assessment: Assessment, planning: Planning, source: ProgrammeRow, pick: Pick | None) -> PlanRow:
    subject = source.subject
    rule = subject.maker
    amounts = amounts_of(assessment.world, planning, subject)
    if amounts and pick:
        amounts = replace(amounts, picked=True)
        if pick.again:
            amounts = replace(amounts, count=max(amounts.count, amounts.done) + amounts.count, again=amounts.count)
    return PlanRow(
        source,
        _line(assessment, planning, subject),
        rule.declared.title if rule and rule.declared else Text(),
        {column.key: cell_of(assessment, column, subject) for column in planning.columns},
        amounts,
        [*remarks_on(assessment, planning.notes, subject), *_layout(pick)],
        remarks_on(assessment, planning.skipping, subject) if amounts and amounts.skippable else [],
        pick,
    )


def _layout(pick: Pick | None) -> list[Remark]:
    if pick is None or pick.arrangement is None or not pick.arrangement.is_claimed:
        return []
    cells = [
        Cell(Column(slot.name, slot.label, (Term("name", slot.type, data=slot),)), (value,))
        for slot, value in pick.arrangement.values.items()
    ]
    return [Remark(pick.arrangement.text, cells)]


def _line(assessment: Assessment, planning: Planning, subject: Subject) -> Text:
    if planning.line is None:
        return Text()
    filled = assessment.namer.fill(planning.line, subject)
    return Text(filled.en.strip(), filled.ru.strip())


def amounts_of(world: World, planning: Planning, subject: Subject) -> Amounts | None:
    found = {key: world.evaluate(term, subject) for key, term in planning.amounts.items()}
    price = found.pop("price", None)
    if not found or any(isinstance(value, Gap) for value in found.values()):
        return None
    count, done, anchors = (round(found[key]) for key in ("count", "done", "anchors"))
    return Amounts(count, done, anchors, found["optional"], None if isinstance(price, Gap) else price)


def _number_steps(rows: list[PlanRow]) -> None:
    """Each row takes the first step after all that it waits for. Rows that wait for each other share the last."""
    step = 0
    while rows:
        step += 1
        ready = [row for row in rows if all(one.step for wait in row.waits for one in wait.rows)]
        for row in ready or rows:
            row.step = step
        rows = [row for row in rows if row.step is None]
