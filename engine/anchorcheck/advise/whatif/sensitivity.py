"""How much the result hangs on the readings: each alternative tried by running the rules again."""

from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from anchorcheck.base.numbers import compare
from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Given
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment, ProgrammeRow, Result, assess
from anchorcheck.pack.model import Reading


class ValueChange(NamedTuple):
    sides: tuple[Result | None, Result | None]  # before and after; None where the value does not apply
    owner: Assessment
    result: Result  # a side that exists, from `owner`

    @property
    def ratio(self) -> float | None:
        old, new = (side.node.value if side else None for side in self.sides)
        return new / old if isinstance(old, float) and isinstance(new, float) and old else None


class Effect(NamedTuple):
    reading: Reading
    used: str
    alternative: str
    trial: Assessment
    parts: dict[str, tuple[str | None, str | None]]  # those whose verdict changes
    rows_added: list[ProgrammeRow]
    rows_removed: list[ProgrammeRow]
    values: list[ValueChange]


class Sensitivity(NamedTuple):
    tried: int
    differences: list[Effect]  # only the alternatives that change a verdict, the programme or a passport value


def sensitivity(assessment: Assessment) -> Sensitivity:
    """A reading that no rule consulted cannot matter, so only those relied on are tried."""
    tried, differences = 0, []
    for node in assessment.readings:
        assert node.slot is not None
        reading = assessment.pack.readings[node.slot.name]
        for alternative in reading.declared.choices:
            if alternative != node.value:
                tried += 1
                effect = effect_of(assessment, reading, node.value, alternative)
                if effect.parts or effect.rows_added or effect.rows_removed or effect.values:
                    differences.append(effect)
    return Sensitivity(tried, differences)


def effect_of(assessment: Assessment, reading: Reading, used: str, alternative: str) -> Effect:
    case, _ = assessment.case.copy()
    case.readings[reading.id] = Given(alternative, Origin("--sensitivity"))
    trial = assess(case, assessment.matcher, trial=True)
    verdicts = {part: (assessment.parts.get(part), trial.parts.get(part)) for part in assessment.pack.declared.parts}
    old_rows, new_rows = _rows(assessment), _rows(trial)
    return Effect(
        reading,
        used,
        alternative,
        trial,
        {part: pair for part, pair in verdicts.items() if pair[0] != pair[1]},
        [row for key, row in new_rows.items() if key not in old_rows],
        [row for key, row in old_rows.items() if key not in new_rows],
        list(_value_changes(assessment, trial)),
    )


def _rows(assessment: Assessment) -> dict[Hashable, ProgrammeRow]:
    return {tuple(map(_comparable, row.cells.values())): row for row in assessment.programme}


def _passport(assessment: Assessment) -> dict[Hashable, Result]:
    identity = assessment.namer.identity
    return {
        (result.value, *identity(result.node.subject).items()): result
        for result in assessment.values
        if result.value.passport
    }


def _comparable(value: Any) -> Any:
    return type(value) if isinstance(value, Gap) else value


def _value_changes(assessment: Assessment, trial: Assessment) -> Iterator[ValueChange]:
    before, after = _passport(assessment), _passport(trial)
    for key in before | after:
        change = ValueChange(
            (before.get(key), after.get(key)), *((assessment, before[key]) if key in before else (trial, after[key]))
        )
        old, new = (_comparable(side.node.value) if side else None for side in change.sides)
        if compare(old, new) if isinstance(old, float) and isinstance(new, float) else old != new:
            yield change
