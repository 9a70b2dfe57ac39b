"""What would fix a failed or limited finding.

Every answer comes from trying the change on the rules. levers.py describes what may change.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from anchorcheck.advise.whatif.aftermath import UNMET, Aftermath, Consequence, OutOfRunsError, Runner, Shift
from anchorcheck.advise.whatif.fix_company import Company
from anchorcheck.advise.whatif.fix_odds import Odds, law_of, odds_of
from anchorcheck.advise.whatif.fix_sentences import FixSentences
from anchorcheck.advise.whatif.lever_travel import Travel, travel_of
from anchorcheck.advise.why.working import work_out
from anchorcheck.base.language import Lang, Message, Wording
from anchorcheck.formula.terms import NUMBER, Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject, upstream
from anchorcheck.pack.extras.levers import Lever, levers_of

BUDGET = 700  # trials of one finding; a check of the whole case counts as several, by its size
_MOST_SUBJECTS = 2  # that one lever is tried on for one finding
_RUNS_FOR_ODDS = 12  # it takes more trials, but light ones

Outcome = Literal["works", "partial", "blocked", "futile", "cut_short"]


@dataclass(eq=False)
class Fix:
    """A Wording: `say(lang)` gives whole sentences, with the consequences.

    Only those with `works` are fixes. The others come last, and say why an obvious lever is none:
    `partial`, the series or item would still fail another check;
    `blocked`, it would make something else fail; `futile`, no value in its range is enough;
    `cut_short`, the budget ran out before every lever was tried.
    """

    outcome: Outcome
    wording: Wording
    lever: str = ""  # its id in the pack
    subject: Subject | None = None  # what the lever acts on
    old: Any = None  # in engine units; None for an option
    new: Any = None  # the same; for an option, its facts by name
    type: Type = NUMBER  # of `old` and `new`
    shifts: list[Shift] = field(default_factory=list)  # the passport values that it alters
    consequences: list[Consequence] = field(default_factory=list)  # new limits, and tests that it needs
    odds: Odds | None = None  # of one that works by adding specimens

    @property
    def works(self) -> bool:
        return self.outcome == "works"

    def say(self, lang: Lang) -> str:
        return self.wording.say(lang)


def fixes(
    assessment: Assessment, findings: Iterable[Finding] | None = None, budget: int = BUDGET
) -> dict[Finding, list[Fix]]:
    """For each failed or limited finding (of `findings`, if given), in their order; the list may be empty.

    Failures draw on the budget first. It counts runs, not time, so the same case always gives the same answer.
    """
    unmet = [one for one in (assessment.findings if findings is None else findings) if one.status in UNMET]
    found: dict[Finding, list[Fix]] = {finding: [] for finding in unmet}
    if unmet and levers_of(assessment.pack).levers:
        search = _Search(assessment, budget)
        # No fix is sought for a result on data in doubt: settling the doubt comes first.
        for finding in sorted((one for one in unmet if not one.rests_on), key=lambda one: one.status != "fail"):
            try:
                for fix in search.fixes_of(finding):
                    found[finding].append(fix)
            except OutOfRunsError:
                found[finding].append(Fix("cut_short", Message("explain.cut_short")))
            found[finding].sort(key=lambda fix: not fix.works)
            say_sequels_once(found[finding])
    return found


def remedy_beside(assessment: Assessment, finding: Finding, tried: Iterable[Fix]) -> Wording | None:
    """The rule's own remedy, less what the trials have ruled out."""
    declared = levers_of(assessment.pack).remedies.get(finding.rule) if finding.remedy else None
    if declared and any(fix.lever in declared.advises and not fix.works for fix in tried):
        return declared.rest
    return finding.remedy


def say_sequels_once(found: list[Fix]) -> None:
    said = None
    for wording in (fix.wording for fix in found if fix.works and isinstance(fix.wording, FixSentences)):
        sequel = wording.sequel("en")
        wording.repeats, said = sequel == said, sequel


class _Search:
    def __init__(self, assessment: Assessment, budget: int) -> None:
        self.assessment = assessment
        self.world = assessment.world
        self.levers = levers_of(assessment.pack)
        self.runner = Runner(assessment, budget)
        self.company = Company(assessment, self.levers)

    def fixes_of(self, finding: Finding) -> Iterator[Fix]:
        read = upstream([finding.node] if finding.node else [])
        for lever in self.levers.levers:
            if lever.excludes(finding.rule) or finding.status not in lever.declared.statuses:
                continue
            for subject in self._subjects(lever, finding):
                possible = travel_of(self.world, lever, subject)
                if not possible or not possible.stops:
                    continue
                if lever.names(finding.rule) or not read.isdisjoint(possible.touches):
                    yield from self._try(finding, lever, subject, possible, read)

    def _subjects(self, lever: Lever, finding: Finding) -> list[Subject]:
        """The one around the finding, or else the nearest that governed it."""
        own = finding.subject.around.get(lever.kind)
        nodes = [] if own or finding.node is None else [finding.node]
        for node in nodes:  # grows as it goes
            if lever.kind not in node.subject.around:
                nodes += [one for one in work_out(self.assessment, node).governing if one not in nodes]
        found = dict.fromkeys([own] if own else (node.subject.around.get(lever.kind) for node in nodes))
        return [one for one in found if one and self.world.evaluate(lever.when, one) is True][:_MOST_SUBJECTS]

    def _try(
        self, finding: Finding, lever: Lever, subject: Subject, possible: Travel, read: set[Node]
    ) -> Iterator[Fix]:
        """First for a stop that also mends whatever else fails beside the finding, and is within the lever's reach."""
        together = self.company.with_its_like(finding)
        beside = [one for one in self.company.vital(finding, subject) if one.status == "fail" and one not in together]
        reached = [one for one in beside if lever.names(one.rule) or _reads(one, possible)]
        # A lever that is named for a rule may work by a way that the trace does not show, such as ending a series.
        quick = not read.isdisjoint(possible.touches) and not (lever.options and lever.names(finding.rule))
        found: list[Fix] = []
        for wanted in [together + reached, together] if reached else [together]:
            for stop, aftermath in self._stops_that_meet(wanted, lever, possible, quick):
                found.append(self._fix(finding, lever, subject, possible, stop, aftermath, beside))
                if found[-1].outcome != "blocked":
                    yield found[-1]
                    return
        if found:
            yield found[0]
        elif lever.futile and subject in finding.subject.around.values():
            wording = FixSentences(self.assessment, finding, subject, lever.futile, possible, possible.stops[-1])
            yield Fix("futile", wording, lever.id, subject, possible.old, type=possible.type)

    def _stops_that_meet(
        self, wanted: list[Finding], lever: Lever, possible: Travel, quick: bool
    ) -> Iterator[tuple[Any, Aftermath]]:
        def meets(at: int) -> bool:
            change = possible.quick_change(possible.stops[at])
            return change is not None and (not quick or self.runner.meets(wanted, change))

        if possible.gradual and quick:
            nearest = _nearest(meets, len(possible.stops), steady=lever.fact is None)
            candidates: Iterable[int] = [] if nearest is None else [nearest]
        else:
            candidates = filter(meets, range(len(possible.stops)))
        for stop in (possible.stops[at] for at in candidates):
            change = possible.change(stop)
            aftermath = change and self.runner.aftermath(change, synthetic=bool(lever.declared.vary))
            if aftermath and aftermath.unmet.isdisjoint(wanted):
                yield stop, aftermath

    def _fix(
        self,
        finding: Finding,
        lever: Lever,
        subject: Subject,
        possible: Travel,
        stop: Any,
        aftermath: Aftermath,
        beside: list[Finding],
    ) -> Fix:
        failing = [one for one in aftermath.new if one.status == "fail" and one.part not in self.levers.repeat_parts]
        broken = [one for one in failing if not one.was_undecided]
        wording = FixSentences(self.assessment, finding, subject, lever.say, possible, stop, aftermath, broken)
        wording.still_failing = [*(one for one in beside if one in aftermath.unmet), *failing]
        wording.caveat = lever.declared.caveat
        new = {name: self.world.evaluate(term, subject) for name, term in stop.facts.items()} if lever.options else stop
        outcome: Outcome = "blocked" if broken else "partial" if wording.still_failing else "works"
        fix = Fix(
            outcome, wording, lever.id, subject, possible.old, new, possible.type, aftermath.shifts, aftermath.new
        )
        if fix.works and possible.sample:
            fix.odds = wording.odds = self._odds(finding, lever, subject, possible, round(stop))
        return fix

    def _odds(self, finding: Finding, lever: Lever, series: Subject, possible: Travel, count: int) -> Odds:
        """That the finding is met, and that the series fails none of its own checks."""
        sample = possible.sample
        assert sample is not None
        vital = [one for one in self.company.vital(finding, series) if one.subject is series and one is not finding]
        self.runner.spend(_RUNS_FOR_ODDS)

        def passes(count: int, mean: float, cv: float) -> bool:
            change = sample.restated(count, mean, cv)
            return change is not None and self.runner.meets([finding, *vital], change, runs=0)

        results, most = sample.measured[0][0], round(possible.stops[-1])
        counts = sorted({one for one in lever.declared.counts if one < most} | {most})
        return odds_of(results, law_of(self.world, series, results), passes, count, counts)


def _reads(finding: Finding, possible: Travel) -> bool:
    return finding.node is not None and not upstream([finding.node]).isdisjoint(possible.touches)


def _nearest(meets: Callable[[int], bool], count: int, steady: bool) -> int | None:
    """The first stop that works, by doubling and then halving. If more is `steady` better, the last is tried first."""
    if steady and not meets(count - 1):
        return None
    failed, works = -1, min(3, count - 1)
    while not ((steady and works == count - 1) or meets(works)):
        if works == count - 1:
            return None
        failed, works = works, min(4 * works + 3, count - 1)
    while works - failed > 1:
        middle = (failed + works) // 2
        failed, works = (failed, middle) if meets(middle) else (middle, works)
    return works
