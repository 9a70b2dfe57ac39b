"""How much the result hangs on the readings: each alternative tried on the rules."""

from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from anchorcheck.base.problems import Origin
from anchorcheck.case.model import Given
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment, ProgrammeRow, Result
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Trial, evaluator_of
from anchorcheck.infer.incremental.standing import differ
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
    tried: Trial
    parts: dict[str, tuple[str | None, str | None]]  # those whose verdict changes
    rows_added: list[ProgrammeRow]
    rows_removed: list[ProgrammeRow]
    values: list[ValueChange]

    @property
    def trial(self) -> Assessment:
        return self.tried.assessment


class Sensitivity(NamedTuple):
    tried: int
    differences: list[Effect]  # only the alternatives that change a verdict, the programme or a passport value


def sensitivity(assessment: Assessment) -> Sensitivity:
    """A reading that no rule consulted cannot matter, so only those relied on are tried."""
    tried, differences, before = 0, [], _Outline.of(assessment)
    for node in assessment.readings:
        reading = assessment.pack.readings[node.own_slot.name]
        for alternative in reading.declared.choices:
            if alternative != node.value:
                tried += 1
                effect = _effect(before, reading, node.value, alternative, once=False)
                if effect.parts or effect.rows_added or effect.rows_removed or effect.values:
                    differences.append(effect)
    return Sensitivity(tried, differences)


def effect_of(assessment: Assessment, reading: Reading, used: str, alternative: str) -> Effect:
    return _effect(_Outline.of(assessment), reading, used, alternative, once=True)


class _Outline(NamedTuple):
    assessment: Assessment
    rows: dict[Hashable, ProgrammeRow]
    passport: dict[Hashable, Result]

    @classmethod
    def of(cls, assessment: Assessment) -> "_Outline":
        return cls(assessment, _rows(assessment), _passport(assessment))


def _effect(before: _Outline, reading: Reading, used: str, alternative: str, once: bool) -> Effect:
    change = Change(readings={reading.id: Given(alternative, Origin("--sensitivity"))})
    trial = evaluator_of(before.assessment).trial(change, once)
    after = _Outline.of(trial.assessment)
    old, new = before.assessment.parts, after.assessment.parts
    verdicts = {part: (old.get(part), new.get(part)) for part in before.assessment.pack.declared.parts}
    return Effect(
        reading,
        used,
        alternative,
        trial,
        {part: pair for part, pair in verdicts.items() if pair[0] != pair[1]},
        [row for key, row in after.rows.items() if key not in before.rows],
        [row for key, row in before.rows.items() if key not in after.rows],
        list(_value_changes(before, after)),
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


def _value_changes(before: _Outline, after: _Outline) -> Iterator[ValueChange]:
    for key in before.passport | after.passport:
        old, new = before.passport.get(key), after.passport.get(key)
        if not (old and new) or differ(old.node.value, new.node.value):
            side = before if old else after
            yield ValueChange((old, new), side.assessment, side.passport[key])
