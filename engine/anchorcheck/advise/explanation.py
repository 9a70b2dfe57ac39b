"""Explanations as data. show/explain/ puts them into words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import TYPE_CHECKING, Literal

from anchorcheck.advise.whatif.aftermath import UNMET
from anchorcheck.advise.whatif.costs import Cost, costs
from anchorcheck.advise.whatif.fixes import Fix, fixes, remedy_beside, say_sequels_once
from anchorcheck.advise.whatif.named_causes import NamedCause, named_cause
from anchorcheck.advise.why.causes import Causes, Contest, Link, Spread
from anchorcheck.advise.why.watching import suppose, watch
from anchorcheck.advise.why.working import Working, decision_of, work_out
from anchorcheck.base.language import Wording
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.doubts import doubt_of
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.levers import levers_of
from anchorcheck.pack.model import STATUSES, Rule

if TYPE_CHECKING:
    from anchorcheck.advise.why.lookup import Meaning

_MOST_CONTESTS = 2
_RETESTS = ("mean", "scatter")
_MOST_VALUES = 4  # of more, only the values themselves are told
_MOST_UNDECIDED = 3  # explained one by one where nothing fails


@dataclass(eq=False)
class Explanation:
    """One answer. Its topic says which fields are filled.

    finding  a check, met or not: `finding`, `cost`, `fixes`, and in `related` the same check's like findings
    value    `node`; `related` holds the unmet findings that bear on it, `doubts` those that make it provisional
    row      a row of the programme, listed or not: `workings` says why the rule made it and what its need rests on
    rule     what a rule did with the subjects asked about: `workings`, one for each
    subject  a series, a test or an item as a whole: its findings are in `related`, its results in `values`
    """

    topic: Literal["finding", "value", "row", "rule", "subject"]
    subject: Subject | None
    finding: Finding | None = None
    node: Node | None = None
    rule: Rule | None = None
    listed: bool | None = None  # of a row; None where that is unknown
    absent: str = ""  # the name of the row that a rule would have made
    workings: list[Working] = field(default_factory=list)
    related: list[Finding] = field(default_factory=list)
    doubts: list[Finding] = field(default_factory=list)
    values: list[Node] = field(default_factory=list)
    contests: list[Contest] = field(default_factory=list)
    spreads: list[Spread] = field(default_factory=list)
    scatter_is_cause: bool = False  # the check would be met but for the term that holds the first spread
    named: NamedCause | None = None  # such as slip, which is then not called scatter
    entered: list[Node] = field(default_factory=list)  # the typed or assumed facts that it reads directly
    cost: Cost | None = None
    fixes: list[Fix] = field(default_factory=list)
    chain: list[Link] = field(default_factory=list)
    has_more: bool = False  # the governing branch goes on below the chain

    @property
    def has_named_remedy(self) -> bool:
        return bool(self.named and self.named.decides and self.finding and self.finding.status in UNMET)

    def take_fixes(self, assessment: Assessment, tried: list[Fix]) -> None:
        """Where a named cause decides, a retest “with the same mean” or “the same scatter” would keep that cause."""
        retests = {one.declared.lever for one in levers_of(assessment.pack).levers if one.declared.vary in _RETESTS}
        self.fixes = [fix for fix in tried if not (self.has_named_remedy and fix.lever in retests)]
        say_sequels_once(self.fixes)

    def remedy(self, assessment: Assessment) -> Wording | None:
        """That of a named cause that decides; else the rule's own, less what the fixes have ruled out."""
        if self.named and self.has_named_remedy:
            return self.named.causes[0].declared.remedy
        return remedy_beside(assessment, self.finding, self.fixes) if self.finding else None


def explain(
    assessment: Assessment, what: str | None = None, depth: int | None = None, everything: bool = False
) -> list[Explanation]:
    """Of what `what` names, or of every failed or limited finding. Raises InputError if it names nothing.

    The chain has `depth` levels, or fits a screen; with `everything` it takes in the inputs that did not govern.
    """
    explainer = _Explainer(assessment, depth, everything)
    from anchorcheck.advise.why.lookup import look_up  # a report asks nothing by name

    found = list(explainer.of_meaning(look_up(assessment, what)) if what is not None else explainer.of_whole())
    unmet = {one: one.finding for one in found if one.finding and one.finding.status in UNMET}
    prices = {cost.finding: cost for cost in costs(assessment, set(unmet.values()))} if unmet else {}
    # A value is helped by whatever fixes the first finding that bears on it.
    bearing = {one: one.related[0] for one in found if one.topic == "value" and one.related}
    remedies = fixes(assessment, dict.fromkeys((*unmet.values(), *bearing.values())))
    for one, finding in unmet.items():
        one.take_fixes(assessment, remedies[finding])
        one.cost = prices.get(finding)
    for one, finding in bearing.items():
        one.fixes = [fix for fix in remedies[finding] if fix.works]
    return found


def explain_finding(assessment: Assessment, finding: Finding, depth: int | None = 0) -> Explanation:
    """Without fixes and cost, which take further runs: ask `fixes` and `costs` for all findings at once."""
    return _Explainer(assessment, depth, False).of_finding(finding)


class _Explainer:
    def __init__(self, assessment: Assessment, depth: int | None, everything: bool) -> None:
        self.assessment, self.world = assessment, assessment.world
        self.depth, self.everything = depth, everything
        self._asked_to_go_deep = depth is not None or everything
        self._chains = 0

    def _traced(self, explanation: Explanation, node: Node, always: bool = False, chained: bool = True) -> None:
        """Unless a depth was asked for, only the first answer gets a chain, so that all stay in sight."""
        causes = Causes(self.assessment, node)
        causes.focus = {one.subject for one in explanation.related[:1]} if explanation.topic == "value" else set()
        explanation.contests = list(islice(causes.contests(), _MOST_CONTESTS))
        explanation.spreads = causes.main_spreads()
        explanation.entered = causes.nearest_facts()
        if not chained:
            explanation.has_more = True
        elif always or not self._chains or self._asked_to_go_deep:
            self._chains += 1
            explanation.chain = causes.chain(self.depth, self.everything)
            shown = {one for link in explanation.chain for one in (link.working.node, *link.entered)}
            explanation.has_more = any(one.role == "derived" and one not in shown for one in causes.parents)

    def of_whole(self) -> Iterator[Explanation]:
        findings = self.assessment.findings
        unmet = [one for one in findings if _needs_an_answer(one)]
        yield from self._of_findings(unmet, chain_failures=True)
        if not unmet:
            yield Explanation("subject", self.world.root, related=findings)
        # Where nothing fails, it is what is missing that decides the verdict.
        if not any(one.status == "fail" for one in unmet):
            missing = [one for one in findings if one.status == "missing" and not one.is_open_doubt]
            main = self.assessment.pack.declared.default_part
            undecided = self._alike(sorted(missing, key=lambda one: one.part != main))
            yield from (self.of_finding(*like) for like in undecided[:_MOST_UNDECIDED])

    def _alike(self, findings: Iterable[Finding]) -> list[list[Finding]]:
        """Doubts, then the worst. Those of one check on the members of one list, or undecided for it, go together."""
        groups: dict[object, list[Finding]] = {}
        for one in sorted(findings, key=lambda one: (not one.is_open_doubt, STATUSES.index(one.status))):
            inside = one.subject.kind.declared.inside
            undecided = one.status == "missing" and not one.is_open_doubt
            holder = None if undecided else one.subject.around[inside] if inside else one
            groups.setdefault((one.rule, one.status, holder), []).append(one)
        return list(groups.values())

    def _of_findings(self, findings: Iterable[Finding], chain_failures: bool = False) -> Iterator[Explanation]:
        asked = list(findings)
        for like in self._alike(dict.fromkeys([*(one.rests_on for one in asked if one.rests_on), *asked])):
            yield self.of_finding(*like, chained=chain_failures and like[0].status == "fail")

    def of_finding(self, finding: Finding, *like: Finding, chained: bool = False) -> Explanation:
        node = finding.node
        explanation = Explanation(
            "finding", finding.subject, finding, node, node.rule if node else None, related=list(like)
        )
        if node is not None:
            self._traced(explanation, node, chained)
            explanation.scatter_is_cause = self._scatter_is_cause(explanation, node)
            explanation.named = named_cause(self.assessment, finding, explanation.spreads)
        return explanation

    def _scatter_is_cause(self, explanation: Explanation, check: Node) -> bool:
        spreads, working = explanation.spreads, work_out(self.assessment, check)
        if not spreads or spreads[0].function != "stdev" or check.value is not False or working.whole is None:
            return False
        if spreads[0].node in working.governing:
            return True
        if not explanation.contests or any(other.node.value >= spreads[0].node.value for other in spreads[1:]):
            return False
        contest = explanation.contests[0]
        values = {step.term: contest.otherwise for step in working.whole.walk() if step.node is contest.node}
        return suppose(self.world, working.whole.term, check.subject, values) is True

    def of_meaning(self, meaning: "Meaning") -> Iterator[Explanation]:
        yield from self._of_findings(meaning.findings)
        yield from self._of_rules(meaning.rules)
        yield from self._of_subjects(meaning.subjects)
        in_full = len(meaning.nodes) <= _MOST_VALUES or self._asked_to_go_deep
        yield from (self._of_value(node, in_full) for node in meaning.nodes)
        for rule, subject, name in meaning.absent:
            workings = [decision_of(self.assessment, rule, subject)]
            yield Explanation("rule", subject, rule=rule, workings=workings, absent=name)

    def _of_rules(self, rules: dict[Rule, list[Subject]]) -> Iterator[Explanation]:
        asked = {(rule.id, subject) for rule, subjects in rules.items() for subject in subjects}
        findings = [one for one in self.assessment.findings if (one.rule, one.subject) in asked]
        yield from self._of_findings(filter(_needs_an_answer, findings))
        main = [rule for rule in rules if _is_main(self.assessment, rule)]
        for rule in rules if self.everything or not main else main:
            subjects = rules[rule]
            decided = [one for one in subjects if rule in one.decisions and one.decisions[rule].role == "derived"]
            workings = [decision_of(self.assessment, rule, subject) for subject in decided or subjects[:1]]
            explanation = Explanation("rule", None, rule=rule, workings=[] if rule.sort == "validate" else workings)
            explanation.related = [one for one in findings if one.rule == rule.id]
            if decided and len(main or rules) == 1:
                self._traced(explanation, workings[0].node)
            yield explanation

    def _of_subjects(self, subjects: list[Subject]) -> Iterator[Explanation]:
        programme = self.assessment.pack.programme
        rows = [one for one in subjects if programme and one.kind.name == programme.kind]
        families = {subject: _family(subject) for subject in subjects}
        findings = {
            subject: [one for one in self.assessment.findings if not family.isdisjoint(one.subject.around.values())]
            for subject, family in families.items()
        }
        unmet = dict.fromkeys(one for listed in findings.values() for one in listed if _needs_an_answer(one))
        yield from self._of_findings(unmet)
        # What is unmet fills the screen, so the rest is then told in brief.
        in_full = not unmet or self._asked_to_go_deep
        for subject in subjects:
            if subject not in rows and (in_full or unmet.keys().isdisjoint(findings[subject])):
                yield self._of_subject(subject, findings[subject], chained=not rows or self._asked_to_go_deep)
        for row in rows:
            explanation = self._of_row(row, findings[row])
            if explanation.listed and not in_full:
                explanation.workings, explanation.values = explanation.workings[:1], []
            yield explanation

    def _of_subject(self, subject: Subject, findings: list[Finding], chained: bool) -> Explanation:
        """Beside the subject's row of the programme, the screen has no room for a chain."""
        own = {subject, *_groups(subject)}
        results = [result for result in self.assessment.values if result.node.subject in own]
        values = [result.node for result in sorted(results, key=lambda result: not result.value.passport)]
        explanation = Explanation("subject", subject, related=findings, values=values)
        main = self.assessment.pack.declared.default_part
        judged = [one for one in findings if one.part == main and one.status == "pass" and one.node]
        if judged and not any(one.status in UNMET for one in findings):
            # The check that rests on its own results, and on the most, stands for the subject.
            explanation.node = max((one.node for one in judged if one.node), key=self._weight)
            self._traced(explanation, explanation.node, chained=chained)
        return explanation

    def _weight(self, node: Node) -> tuple[bool, int]:
        causes = Causes(self.assessment, node)
        return bool(causes.main_spreads()), len(causes.parents)

    def _of_row(self, row: Subject, findings: list[Finding]) -> Explanation:
        programme = self.assessment.pack.programme
        assert programme is not None
        listed = watch(self.world, programme.listed, row)
        deciding = [step.node for step in listed.walk() if step.node]
        nodes = [*([row.made_by] if row.made_by else []), *deciding]
        explanation = Explanation("row", row, rule=row.maker, related=findings)
        explanation.listed = listed.value if isinstance(listed.value, bool) and row.presence is None else None
        explanation.workings = [work_out(self.assessment, node) for node in nodes]
        cells = (
            step.node for term in programme.columns.values() if (step := watch(self.world, term, row)).term.op == "name"
        )
        explanation.values = [node for node in cells if node and node.value is not NOT_APPLICABLE]
        if deciding and self._asked_to_go_deep:
            self._traced(explanation, deciding[0])
        return explanation

    def _of_value(self, node: Node, in_full: bool) -> Explanation:
        explanation = Explanation("value", node.subject, node=node, rule=node.rule)
        behind = Causes(self.assessment, node).parents
        for finding in self.assessment.findings:
            if finding.status in UNMET and finding.node and finding.node.rule:
                judged = work_out(self.assessment, finding.node).governing[:1]
                if finding.node in behind or any(one in behind and one.role == "derived" for one in judged):
                    explanation.related.append(finding)
        if in_full:
            self._traced(explanation, node)
        else:
            explanation.has_more = True
        explanation.doubts = self._doubts(node) if node.provisional and not isinstance(node.value, Gap) else []
        return explanation

    def _doubts(self, node: Node) -> list[Finding]:
        pending, seen = [node], {node}
        while pending:
            fresh = {one for one in pending.pop().inputs if one.provisional} - seen
            seen |= fresh
            pending += fresh
        doubting = (one for one in self.assessment.findings if one.doubted or one.blamed)
        return [one for one in doubting if any(map(doubt_of(self.world, one).covers, seen))]


def _needs_an_answer(finding: Finding) -> bool:
    return finding.status in UNMET or finding.is_open_doubt


def _is_main(assessment: Assessment, rule: Rule) -> bool:
    """A check, a line of the programme or a published value, as against a step on the way to one."""
    if rule.sort == "derive" and rule.slot:
        return bool(assessment.pack.kinds[rule.kind].values[rule.slot.name].published_as)
    return rule.sort != "validate"


def _groups(subject: Subject) -> list[Subject]:
    """Those that gather it together with others inside a subject that is not the whole case."""
    groups = (node.value for rule, node in subject.decisions.items() if rule.sort == "group")
    return [one for one in groups if isinstance(one, Subject) and not one.parent.kind.declared.single]


def _family(subject: Subject) -> set[Subject]:
    return {subject, *subject.parts, *_groups(subject)}
