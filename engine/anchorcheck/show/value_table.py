"""Passport values laid out with a column for each size, or whatever a pack's outermost subjects are."""

from typing import NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import PASSPORT_DIGITS, format_number, round_to_safe_side
from anchorcheck.base.units import in_unit
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Result
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import Value
from anchorcheck.show.describer import Describer, with_unit


class ValueRow(NamedTuple):
    value: Value
    qualifier: str  # such as the base or the concrete class
    cells: dict[Subject, Result]

    def heading(self, lang: Lang) -> str:
        slot = self.value.slot
        return with_unit(symbol_or_label(slot, lang), slot.type.unit, lang)


class ValueTable(NamedTuple):
    columns: list[Subject]
    rows: list[ValueRow]


def outermost(subject: Subject) -> Subject:
    """The largest subject around this one, short of those that a case has only one of."""
    chain = [subject.around[name] for name in (subject.kind.name, *subject.kind.around)]
    return next((one for one in reversed(chain) if not one.kind.declared.single), subject)


def value_table(describer: Describer) -> ValueTable:
    assessment = describer.assessment
    written = assessment.pack.positions
    columns: dict[Subject, None] = {}
    rows: dict[tuple[Value, str], ValueRow] = {}
    for result in assessment.values:
        if result.value.passport:
            subject = result.node.subject
            chain = reversed([subject.around[name] for name in (subject.kind.name, *subject.kind.around)])
            qualifier = ", ".join(describer.value(one.nodes[key]) for one in chain for key in one.kind.declared.over)
            columns[outermost(subject)] = None
            row = rows.setdefault((result.value, qualifier), ValueRow(result.value, qualifier, {}))
            row.cells[outermost(subject)] = Result(result.value, assessment.rated(result.node))
    return ValueTable(list(columns), sorted(rows.values(), key=lambda row: written[row.value.rules[0]]))


def safely_rounded(number: float, value: Value, lang: Lang, digits: int = PASSPORT_DIGITS) -> str:
    """Without its unit."""
    rounded = round_to_safe_side(in_unit(number, value.slot.type.unit), value.passport, digits)
    return format_number(rounded, lang, digits)
