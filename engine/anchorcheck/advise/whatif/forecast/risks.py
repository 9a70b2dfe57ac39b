"""The series that carry the risk: those that fail or limit, and those on whose luck a claim hangs."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from anchorcheck.advise.whatif.forecast.requirements import BARRING
from anchorcheck.advise.whatif.forecast.simulation import Draw, Simulation
from anchorcheck.infer.claims import Claim
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import Rule

_LEAST_CHANCE = 0.01
_ERRORS = 4  # standard errors of a difference; hundreds of pairs are looked at, so it must be far beyond luck


class Sway(NamedTuple):
    """A claim's chance in the third of the draws where a series came out lowest, and highest."""

    claim: Claim
    if_low: float
    if_high: float


class Risk(NamedTuple):
    subject: Subject  # a series; for other checks, what the series are run on, or the case
    of_failure: float  # or of leaving the case incomplete
    of_limit: float
    failing: Rule | None  # the commonest of each
    limiting: Rule | None
    sway: Sway | None  # the greatest

    @property
    def weight(self) -> tuple[float, float]:
        return self.of_failure + (abs(self.sway.if_high - self.sway.if_low) / 2 if self.sway else 0), self.of_limit


def risks_in(simulation: Simulation, draws: Sequence[Draw]) -> list[Risk]:
    """The gravest first."""
    by_rule: Counter[tuple[int, bool, str]] = Counter()
    by_owner: Counter[tuple[int, bool]] = Counter()
    pack = simulation.model.completed.pack
    rules, of_claims = pack.rules, {claimable.rule.kind for claimable in pack.claimables}
    for draw in draws:
        unmet = {
            (owner, status in BARRING, rule)
            for rule, owner, status in draw.unmet
            if status != "note" and rules[rule].kind not in of_claims  # those cost a claim, not the pass
        }
        by_rule.update(unmet)
        by_owner.update({key[:2] for key in unmet})
    commonest = {key[:2]: rules[key[2]] for key in sorted(by_rule, key=lambda key: (by_rule[key], key))}
    found = [
        Risk(
            owner,
            by_owner[at, True] / len(draws),
            by_owner[at, False] / len(draws),
            commonest.get((at, True)),
            commonest.get((at, False)),
            _sway(simulation, draws, at),
        )
        for at, owner in enumerate(simulation.requirements.owners)
    ]
    worth_naming = (one for one in found if one.sway or max(one.of_failure, one.of_limit) >= _LEAST_CHANCE)
    return sorted(worth_naming, key=lambda one: one.weight, reverse=True)


def _sway(simulation: Simulation, draws: Sequence[Draw], at: int) -> Sway | None:
    third = len(draws) // 3
    if not third or at >= len(simulation.model.series) or draws[0].merits[at] == draws[-1].merits[at]:
        return None
    ordered = [draw.broken for draw in sorted(draws, key=lambda draw: draw.merits[at])]
    sways = []
    for bit, claim in enumerate(simulation.model.completed.claims):
        low, high = (sum(not one >> bit & 1 for one in part) / third for part in (ordered[:third], ordered[-third:]))
        middle = (low + high) / 2
        if abs(high - low) > _ERRORS * math.sqrt(2 * middle * (1 - middle) / third):
            sways.append(Sway(claim, low, high))
    return max(sways, key=lambda one: abs(one.if_high - one.if_low), default=None)
