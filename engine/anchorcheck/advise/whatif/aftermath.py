"""A change tried for a fix: whether a finding is then met, and what else becomes of the result."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeVar

from anchorcheck.advise.whatif.believing import believing_evaluator
from anchorcheck.base.language import LANGUAGES, Text, Wording
from anchorcheck.base.problems import InputError
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.infer.assessment import Assessment, Result
from anchorcheck.infer.claims import claim_holds
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Evaluator, Trial
from anchorcheck.infer.incremental.standing import differ

T = TypeVar("T")
UNMET = ("fail", "limited")
_RECORDS_PER_RUN = 20  # a check of the whole case costs one trial of a finding for about every so many records
_PART_RUN = 3


class OutOfRunsError(Exception):
    """The budget is spent."""


class Shift(NamedTuple):
    """A passport value that a change alters."""

    before: Result
    after: object  # a value or a gap


class Consequence(NamedTuple):
    """A finding that a change would bring about. It belongs to the trial, so it is kept as words."""

    status: str
    part: str
    clause: str
    title: Wording
    subject: Wording
    awaits_results: bool = False  # it lacks nothing but tests, which have findings of their own
    was_undecided: bool = False  # so the change only brings it to light


@dataclass
class Aftermath:
    """How the result of a trial differs from the original."""

    unmet: set[Finding] = field(default_factory=set)  # of the original's failed and limited findings, those still so
    new: list[Consequence] = field(default_factory=list)
    shifts: list[Shift] = field(default_factory=list)


class Runner:
    def __init__(self, assessment: Assessment, budget: int, evaluator: Evaluator | None = None) -> None:
        self.assessment = assessment
        self.evaluator = evaluator or believing_evaluator(assessment)
        self.runs_left = budget
        self._whole_run = sum(1 for _ in assessment.case.root.walk()) // _RECORDS_PER_RUN
        self._claims = {claim.finding: claim for claim in assessment.claims}
        self._known: dict[Hashable, Aftermath | None] = {}
        key = self.evaluator.key
        self._open = {(one.rule, key(one.subject)): one for one in assessment.findings if one.status != "pass"}

    def meets(self, findings: list[Finding], change: Change, runs: int = 1) -> bool:
        """A quick trial, which goes no further than these findings. With no `runs`, it is paid for already."""
        return bool(self._tried(change, runs, lambda trial: all(self._is_met(trial, one) for one in findings)))

    def spend(self, runs: int) -> None:
        if self.runs_left < runs:
            raise OutOfRunsError
        self.runs_left -= runs

    def aftermath(self, change: Change, synthetic: bool) -> Aftermath | None:
        """None if the changed case is refused. `synthetic` results are not asked for what real ones would lack."""
        key = *change.facts, repr([*change.facts.values()]), len(change.copies), synthetic
        if key not in self._known:
            statuses = UNMET if synthetic else (*UNMET, "missing")
            self._known[key] = self._tried(change, _PART_RUN, lambda trial: self._compare(trial, statuses))
        return self._known[key]

    def _tried(self, change: Change, runs: int, ask: Callable[[Trial], T]) -> T | None:
        self.spend(runs)
        trial = self.evaluator.trial(change)
        try:
            return ask(trial)
        except InputError:
            return None
        finally:
            self.runs_left -= trial.is_whole_run * self._whole_run

    def _is_met(self, trial: Trial, finding: Finding) -> bool:
        if (claim := self._claims.get(finding)) and claim.earned.slot:
            twin = trial.twin(finding.subject)
            earned = twin.nodes[claim.earned.slot.name].value if twin else NOT_APPLICABLE
            return claim_holds(claim.value, claim.claimed.value, earned)
        return bool(finding.node and finding.node.rule and trial.meets(finding.node.rule, finding.subject))

    def _compare(self, trial: Trial, statuses: tuple[str, ...]) -> Aftermath:
        changed = trial.assessment
        aftermath = Aftermath(shifts=list(self._shifts(trial)))
        for finding in changed.findings:
            if finding.status not in statuses or finding.credibility:
                continue
            old = self._open.get((finding.rule, trial.key(finding.subject)))
            if old is not None and old.status in UNMET:
                aftermath.unmet.add(old)
            if old is None or not (old.status in (finding.status, "fail") or old.decided_by):
                name = Text(*(changed.namer.name(finding.subject, lang) for lang in LANGUAGES))
                told = finding.status, finding.part, finding.clause, finding.title, name
                aftermath.new.append(Consequence(*told, _awaits(finding), old is not None and old.status == "missing"))
        return aftermath

    def _shifts(self, trial: Trial) -> Iterator[Shift]:
        twin_of = cache(trial.twin)
        for result in self.assessment.values:
            if result.value.passport and (twin := twin_of(result.node.subject)):
                new = twin.nodes[result.value.slot.name].value
                if differ(result.node.value, new):
                    yield Shift(result, new)


def _awaits(finding: Finding) -> bool:
    gap = finding.gap
    return isinstance(gap, Unknown) and bool(gap.waits) and all(fact is None for _, fact in gap.waits)
