"""What a draw can break, as the bits of one number: first each claim, then the checks of each series or other owner."""

from collections.abc import Iterable

from anchorcheck.advise.whatif.forecast.model import Model
from anchorcheck.formula.gaps import Gap, Unknown, Withheld
from anchorcheck.infer.incremental.cone import Outcome
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import Rule

BARRING = ("fail", "missing")


class Requirements:
    def __init__(self, model: Model) -> None:
        completed, forecasting = model.completed, model.forecasting
        self._claims = completed.claims
        self._item = forecasting.series.around[0]
        items = completed.world.subjects[self._item]
        self.owners = [*(one.subject for one in model.series), *items, completed.world.root]
        self._places = {owner: at for at, owner in enumerate(self.owners)}
        for at, series in enumerate(model.series):
            self._places |= {one: at for test in series.subject.parts for one in (test, *test.parts)}
        self.of_claims = (1 << len(self._claims)) - 1
        self._on: dict[Subject, int] = {}
        for at, claim in enumerate(self._claims):
            self._on[claim.claimed.subject] = self._on.get(claim.claimed.subject, 0) | 1 << at
        # What the case already breaks in the parts that are not drawn.
        self.breaches = [
            one for one in model.assessment.findings if one.status == "fail" and one.part in forecasting.taken_as_met
        ]
        self._whole = self._bit(completed.world.root)
        self._standing = self._whole if self.breaches else 0

    def owner(self, subject: Subject) -> int:
        """The place of the series that it belongs to, or else of what the series are run on, or else of the case."""
        near = (self._places.get(one) for one in (subject, subject.around.get(self._item)) if one)
        return next((at for at in near if at is not None), len(self.owners) - 1)

    def _bit(self, subject: Subject) -> int:
        """A check on an entry of claims takes them all away."""
        return self._on.get(subject) or 1 << len(self._claims) + self.owner(subject)

    def broken(self, outcome: Outcome) -> int:
        broken = self._standing
        for at, is_earned in enumerate(outcome.claims):
            if not is_earned:
                broken |= 1 << at
        for one in outcome.unmet:
            if one.status in BARRING:
                broken |= self._bit(one.subject)
        if broken <= self.of_claims and any(_is_lacking(one) for one in outcome.values if isinstance(one, Gap)):
            broken |= self._whole
        return broken

    def among(self, firings: Iterable[tuple[Rule, Subject]]) -> int:
        """Those that these firings decide."""
        found = 0
        for rule, subject in firings:
            if rule.sort == "check" or subject in self._on:
                found |= self._bit(subject)
        return found

    def by_item(self) -> list[int]:
        """In groups that hardly depend on each other."""
        groups: dict[Subject | None, int] = {}
        for at, subject in enumerate((*(claim.claimed.subject for claim in self._claims), *self.owners)):
            item = subject.around.get(self._item)
            groups[item] = groups.get(item, 0) | 1 << at
        return list(groups.values())


def _is_lacking(gap: Gap) -> bool:
    """A passport value that leaves the verdict incomplete, and that no fact still to be typed would bring."""
    if isinstance(gap, Unknown):
        return not any(fact for _, fact in gap.waits)
    return isinstance(gap, Withheld) and not gap.clause
