"""Runs the rules on a changed case: whether a finding is then met, and what else becomes of the result."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from anchorcheck.advise.whatif.trial import Change, Original, Trial, Twins
from anchorcheck.base.language import LANGUAGES, Text, Wording
from anchorcheck.base.numbers import compare
from anchorcheck.base.problems import InputError
from anchorcheck.case.model import Record
from anchorcheck.formula.gaps import Gap, Unknown
from anchorcheck.infer.assessment import Assessment, Result, assess
from anchorcheck.infer.claims import audit_claims
from anchorcheck.infer.findings import Finding, FindingMaker
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Rule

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


@dataclass
class Aftermath:
    unmet: set[Finding] = field(default_factory=set)  # of the original's failed and limited findings, those still so
    new: list[Consequence] = field(default_factory=list)
    shifts: list[Shift] = field(default_factory=list)


class Runner:
    def __init__(self, assessment: Assessment, budget: int) -> None:
        self.assessment = assessment
        self.original = Original(assessment.world)
        self.runs_left = budget
        self._whole_run = _PART_RUN + sum(1 for _ in assessment.case.root.walk()) // _RECORDS_PER_RUN
        self._whole: dict[Hashable, Aftermath | None] = {}

    def _spend(self, runs: int) -> None:
        if self.runs_left < runs:
            raise OutOfRunsError
        self.runs_left -= runs

    def meets(self, findings: list[Finding], change: Change, only: set[Record], stale: set[Node] | None) -> bool:
        """A quick trial of a few findings on the records that their trace reaches."""
        self._spend(1)
        trial = Trial(self.original, change, only | set(change.facts), stale)
        return all(_is_met(trial, finding) for finding in findings)

    def aftermath_downstream(self, change: Change, reached: set[Node]) -> Aftermath:
        """For a change of measured numbers alone, which can alter only the nodes that rest on them."""
        self._spend(_PART_RUN)
        trial = Trial(self.original, change, stale=reached)
        for subject in dict.fromkeys(node.subject for node in self.assessment.world.nodes if node in reached):
            twin = trial.twins.of(subject)
            for rule in _checks_to_run(subject, reached) if twin else ():
                assert twin is not None
                trial.decide(rule, twin)
        results = [result for result in self.assessment.values if result.node in reached]
        shifts = _shifts(results, trial.twins)
        namer = Namer(trial)
        findings = _ChecksOnly(trial, namer).make()
        if any(claim.finding.node in reached for claim in self.assessment.claims):
            findings += [claim.finding for claim in audit_claims(trial)]
        aftermath = self._compare([one for one in findings if one.status in UNMET], trial.twins, namer, shifts)
        aftermath.unmet |= {one for one in self.assessment.findings if one.status in UNMET and one.node not in reached}
        return aftermath

    def aftermath_on_whole(self, change: Change) -> Aftermath | None:
        """For a change of a fact, which may alter anything. None if the changed case is refused."""
        key = tuple((record, repr(facts)) for record, facts in change.facts.items())
        if key not in self._whole:
            self._spend(self._whole_run)
            case, originals = self.original.changed(change)
            try:
                trial = assess(case, self.assessment.matcher, trial=True)
            except InputError:
                self._whole[key] = None
            else:
                twins = Twins(trial.world, originals)
                shifts = _shifts(self.assessment.values, twins)
                self._whole[key] = self._compare(trial.findings, twins, trial.namer, shifts)
        return self._whole[key]

    def _compare(self, findings: list[Finding], twins: Twins, namer: Namer, shifts: list[Shift]) -> Aftermath:
        open_before = (one for one in self.assessment.findings if one.status != "pass")
        before = {(one.rule, twins.key(one.subject)): one for one in open_before}
        aftermath = Aftermath(shifts=shifts)
        for finding in findings:
            if finding.status not in (*UNMET, "missing"):
                continue
            old = before.get((finding.rule, twins.key(finding.subject)))
            if old is not None and old.status in UNMET:
                aftermath.unmet.add(old)
            if old is None or not (old.status in (finding.status, "fail") or old.accepted_by):
                name = Text(*(namer.name(finding.subject, lang) for lang in LANGUAGES))
                aftermath.new.append(
                    Consequence(finding.status, finding.part, finding.clause, finding.title, name, _awaits(finding))
                )
        return aftermath


def _awaits(finding: Finding) -> bool:
    gap = finding.gap
    return isinstance(gap, Unknown) and bool(gap.waits) and all(fact is None for _, fact in gap.waits)


class _ChecksOnly(FindingMaker):
    def _of_unused_facts(self, subject: Subject) -> list[Finding]:
        """These are only notes, and finding them means reading every fact of the case."""
        return []


def _checks_to_run(subject: Subject, reached: set[Node]) -> Iterator[Rule]:
    """Those that read a reached node, and those that the matcher ruled out on account of one."""
    yield from (rule for rule, node in subject.decisions.items() if rule.sort == "check" and node in reached)
    for rule, condition in (skip for skips in subject.skips for skip in skips if skip.rule.sort == "check"):
        slots = (term.data for term in condition.walk() if term.op == "name")
        if any(subject.around[slot.kind].nodes[slot.name] in reached for slot in slots):
            yield rule


def _is_met(trial: Trial, finding: Finding) -> bool:
    subject = trial.twins.of(finding.subject)
    if subject is None or finding.node is None:
        return False
    if finding.node.rule is not None:
        node = trial.decide(finding.node.rule, subject)
        return node.value is True or node.role == "skipped"
    claims = [one.finding for one in audit_claims(trial) if one.finding.subject is subject]
    return any(one.rule == finding.rule and one.status == "pass" for one in claims)


def _shifts(results: Iterable[Result], twins: Twins) -> list[Shift]:
    shifts = []
    for result in results:
        if result.value.passport and (twin := twins.of(result.node.subject)):
            old, new = result.node.value, twin.nodes[result.value.slot.name].value
            if isinstance(old, float) and isinstance(new, float):
                differs = compare(old, new) != 0
            else:
                differs = type(old) is not type(new) if isinstance(old, Gap) else old != new
            if differs:
                shifts.append(Shift(result, new))
    return shifts
