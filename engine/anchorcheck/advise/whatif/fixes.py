"""What would fix a failed or limited finding.

Every answer comes from trying the change on the rules. levers.py describes what may change.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from anchorcheck.advise.whatif.aftermath import UNMET, Aftermath, Consequence, OutOfRunsError, Runner, Shift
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


@dataclass(eq=False)
class Fix:
    """A Wording: `say(lang)` gives whole sentences, with the consequences.

    Only those with `works` are fixes. The others come last, and say why an obvious lever is none:
    `blocked`, it would make something else fail; `futile`, no value in its range is enough;
    `cut_short`, the budget ran out before every lever was tried.
    """

    outcome: Literal["works", "blocked", "futile", "cut_short"]
    wording: Wording
    lever: str = ""  # its id in the pack
    subject: Subject | None = None  # what the lever acts on
    old: Any = None  # in engine units; None for an option
    new: Any = None  # the same; for an option, its facts by name
    type: Type = NUMBER  # of `old` and `new`
    shifts: list[Shift] = field(default_factory=list)  # the passport values that it alters
    consequences: list[Consequence] = field(default_factory=list)  # new limits, and tests that it needs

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
            _say_sequels_once(found[finding])
    return found


def _say_sequels_once(found: list[Fix]) -> None:
    said = None
    for wording in (fix.wording for fix in found if isinstance(fix.wording, FixSentences)):
        sequel = wording.sequel("en")
        wording.repeats, said = sequel == said, sequel


class _Search:
    def __init__(self, assessment: Assessment, budget: int) -> None:
        self.assessment = assessment
        self.world = assessment.world
        self.levers = levers_of(assessment.pack)
        self.runner = Runner(assessment, budget)
        self._unmet: dict[str, list[Finding]] = {}
        for finding in assessment.findings:
            if finding.status in UNMET:
                self._unmet.setdefault(finding.rule, []).append(finding)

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

    def _with_its_like(self, finding: Finding) -> list[Finding]:
        """A change that meets a check for one member of a list, and not for its neighbour, is no fix."""
        holder = finding.subject.around.get(finding.subject.kind.declared.inside or "")
        if holder is None or not holder.kind.around or holder.kind.declared.single:
            return [finding]
        return [one for one in self._unmet[finding.rule] if one.subject in holder.parts]

    def _try(
        self, finding: Finding, lever: Lever, subject: Subject, possible: Travel, read: set[Node]
    ) -> Iterator[Fix]:
        together = self._with_its_like(finding)
        # A lever that is named for a rule may work by a way that the trace does not show, such as ending a series.
        quick = not read.isdisjoint(possible.touches) and not (lever.options and lever.names(finding.rule))

        def meets(at: int) -> bool:
            change = possible.change(possible.stops[at])
            return change is not None and (not quick or self.runner.meets(together, change))

        if possible.gradual and quick:
            nearest = _nearest(meets, len(possible.stops), steady=lever.fact is None)
            candidates: Iterable[int] = [] if nearest is None else [nearest]
        else:
            candidates = filter(meets, range(len(possible.stops)))
        blocked = None
        for at in candidates:
            change = possible.change(possible.stops[at])
            assert change is not None
            aftermath = self.runner.aftermath(change, synthetic=bool(lever.declared.vary))
            if aftermath is None or not aftermath.unmet.isdisjoint(together):
                continue
            fix = self._fix(finding, lever, subject, possible, at, aftermath)
            if fix.works:
                yield fix
                return
            blocked = blocked or fix
        if blocked:
            yield blocked
        elif lever.futile and subject in finding.subject.around.values():
            wording = FixSentences(self.assessment, finding, subject, lever.futile, possible, possible.stops[-1])
            yield Fix("futile", wording, lever.id, subject, possible.old, type=possible.type)

    def _fix(
        self, finding: Finding, lever: Lever, subject: Subject, possible: Travel, at: int, aftermath: Aftermath
    ) -> Fix:
        stop = possible.stops[at]
        broken = [one for one in aftermath.new if one.status == "fail" and one.part not in self.levers.repeat_parts]
        wording = FixSentences(self.assessment, finding, subject, lever.say, possible, stop, aftermath, broken)
        still = (one for one in self.assessment.findings if one.subject is finding.subject and one in aftermath.unmet)
        wording.still_failing = [one for one in still if one.status == "fail"]
        wording.caveat = lever.declared.caveat
        new = {name: self.world.evaluate(term, subject) for name, term in stop.facts.items()} if lever.options else stop
        outcome: Literal["works", "blocked"] = "blocked" if broken else "works"
        return Fix(
            outcome, wording, lever.id, subject, possible.old, new, possible.type, aftermath.shifts, aftermath.new
        )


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
