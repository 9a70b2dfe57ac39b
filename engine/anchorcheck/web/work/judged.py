"""The assessment of a case that is being edited. After an edit, only the rules that it reaches fire again."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from anchorcheck.case.model import Case, Given, Record
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Trial, evaluator_of


class Judged(NamedTuple):
    """All that come of one `base` share a live world, so only one thread may use them."""

    base: Assessment
    trial: Trial | None = None

    @classmethod
    def anew(cls, case: Case) -> "Judged":
        return cls(assess(case, trial=True))

    @property
    def assessment(self) -> Assessment:
        return self.trial.assessment if self.trial else self.base

    def prepare(self) -> None:
        """Builds the live world, which takes longer than a whole run, and so is left for an idle moment."""
        if self.base.evaluator is None:
            evaluator_of(self.base).trial(Change()).assessment  # noqa: B018 - asking is what builds it

    def after(self, case: Case) -> "Judged":
        """Raises InputError where the pack refuses the case."""
        change = Change(readings=_differing(self.base.case.readings, case.readings))
        if self.base.evaluator is None or not _gather(self.base.case.root, case.root, change):
            return Judged.anew(case)
        trial = evaluator_of(self.base).trial(change)
        assessment = trial.assessment
        return Judged(assessment) if trial.is_whole_run else Judged(self.base, trial)


def _differing(old: Mapping[str, Given], new: Mapping[str, Given]) -> dict[str, Any]:
    return {name: new.get(name) for name in {**old, **new} if old.get(name) != new.get(name)}


def _gather(old: Record, new: Record, change: Change) -> bool:
    """False where a change cannot say it: records have gone, or have come with none to copy."""
    if old.facts != new.facts:
        change.facts[old] = _differing(old.facts, new.facts)
    for key, news in new.children.items():
        olds = old.children[key]
        added = news[len(olds) :]
        if len(news) < len(olds) or (added and (not olds or olds[-1].children)):
            return False
        change.copies += [(olds[-1], dict.fromkeys(olds[-1].facts) | one.facts) for one in added]
        if not all(_gather(one, other, change) for one, other in zip(olds, news, strict=False)):
            return False
    return True
