"""What each unmet finding costs in resistance."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.advise.whatif.aftermath import UNMET
from anchorcheck.advise.whatif.believing import believing_evaluator
from anchorcheck.base.language import Lang, Wording, say
from anchorcheck.base.numbers import Quantity, compare, percent
from anchorcheck.base.sentences import first_few
from anchorcheck.base.units import Unit
from anchorcheck.formula.gaps import Gap, Withheld
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.naming import Named
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.levers import Resistance, levers_of

_DIGITS = 3


@dataclass(eq=False)
class Cost:
    """What one finding takes from the resistance that it hurts most. A Wording, which does not name the finding.

    It is counted as if every other finding were met, so a worse one cannot hide it. Costs do not add up.
    """

    finding: Finding
    label: Wording  # of the resistance
    subject: Subject  # that has the resistance
    subject_name: Wording
    full: float  # with every finding met, in engine units
    left: float | None  # with only this one unmet; None where the value is then withheld
    unit: Unit | None
    others: list["Cost"] = field(default_factory=list)  # the other resistances that it lowers

    @property
    def lost(self) -> float:
        return self.full - (self.left or 0.0)

    @property
    def share(self) -> float:
        return self.lost / self.full

    @property
    def rank(self) -> tuple[float, float]:
        """Sorts the greatest share first, and of equal shares the greatest amount."""
        return -round(self.share, 9), -self.lost

    def say(self, lang: Lang) -> str:
        words = say(
            lang,
            "explain.cost_all" if self.left is None else "explain.cost_part",
            label=self.label,
            subject=self.subject_name,
            full=Quantity(self.full, self.unit, _DIGITS),
            lost=Quantity(self.lost, self.unit, _DIGITS),
            share=percent(self.share),
        )
        names = list(
            dict.fromkeys(one.subject_name.say(lang) for one in self.others if one.subject is not self.subject)
        )
        others = first_few(names, lang, 1, "; ")
        return say(lang, "explain.cost_others", cost=words, names=others) if names else words


class _Place(NamedTuple):
    resistance: Resistance
    subject: Subject


def costs(assessment: Assessment, findings: Container[Finding] | None = None) -> list[Cost]:
    """Of all findings or of these, the greatest share first. A finding that lowers no known resistance is left out."""
    relief = {
        one: lifted for one in assessment.findings if one.status in UNMET and (lifted := _relief(assessment, one))
    }
    if not relief:
        return []
    world, evaluator = assessment.world, believing_evaluator(assessment)
    resistances = levers_of(assessment.pack).resistances
    everywhere = [_Place(one, subject) for one in resistances for subject in world.subjects[one.kind]]
    all_met = {(one.subject, name): value for one, lifted in relief.items() for name, value in lifted.items()}

    def rated(places: Iterable[_Place], but: Finding | None = None) -> dict[_Place, Any]:
        kept = {(but.subject, name) for name in relief[but]} if but else set()
        trial = evaluator.trial(Change(supposed={key: value for key, value in all_met.items() if key not in kept}))
        return {place: trial.evaluate(place.resistance.value, place.subject) for place in places}

    full = {place: value for place, value in rated(everywhere).items() if isinstance(value, float) and value > 0}
    found = []
    for finding in relief:
        if findings is not None and finding not in findings:
            continue
        losses = [
            _cost(assessment, finding, place, full[place], left)
            for place, left in rated(full, but=finding).items()
            if isinstance(left, Withheld) or (isinstance(left, float) and compare(left, full[place]) < 0)
        ]
        if losses:
            worst, *worst.others = sorted(losses, key=lambda cost: cost.rank)
            found.append(worst)
    return sorted(found, key=lambda cost: cost.rank)


def _cost(assessment: Assessment, finding: Finding, place: _Place, full: float, left: Any) -> Cost:
    resistance, subject = place
    kept = left if isinstance(left, float) else None
    name = Named(assessment.namer, subject)
    return Cost(finding, resistance.label, subject, name, full, kept, resistance.value.type.unit)


def _relief(assessment: Assessment, finding: Finding) -> dict[str, Any]:
    """The values that the finding's subject would have if it were met."""
    rule = finding.node.rule if finding.node else None
    if rule is None:
        return {}
    terms = levers_of(assessment.pack).penalties.get(rule.id, {})
    values = {name: assessment.world.evaluate(term, finding.subject) for name, term in terms.items()}
    own = {rule.slot.name: True} if rule.slot else {}
    return own | {name: value for name, value in values.items() if not isinstance(value, Gap)}
