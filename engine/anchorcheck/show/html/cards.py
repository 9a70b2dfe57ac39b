"""A card for each series or item in trouble: the cause, the loss and the remedy."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.advise.explanation import Explanation, explain_finding
from anchorcheck.advise.whatif.costs import costs
from anchorcheck.advise.whatif.fixes import BUDGET, fixes
from anchorcheck.base.groups import grouped
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.explain.opening import Opening
from anchorcheck.show.html.findings import Group, Link, states
from anchorcheck.show.html.sections import Sections

# A trial of a fix takes longer the larger the case, so a large case gets fewer.
_TRIALS_BY_SUBJECTS = 80_000
_FEWEST_SHARING = 3


class Loss(NamedTuple):
    clause: str  # here and below: given only where the card has several checks
    words: Markup
    share: float


class Suggestion(NamedTuple):
    clause: str
    words: Markup
    works: bool  # otherwise it says why an obvious change is no fix


class Card(NamedTuple):
    states: list[str]
    subjects: list[Link]
    about: str
    causes: list[Markup]  # those shown to decide
    groups: list[Group]
    circumstances: list[Markup]
    losses: list[Loss]
    cures: list[Markup]  # of the named causes; they come before the fixes
    suggestions: list[Suggestion]
    remedies: list[Markup]
    rests_on_doubt: bool


class Cards:
    def __init__(self, sections: Sections) -> None:
        self._sections, self._lists, self._lang = sections, sections.lists, sections.lang
        assessment = self._assessment = self._lists.assessment
        self._opening = Opening(assessment, self._lang)
        subjects = sum(map(len, assessment.world.subjects.values()))
        self._fixes = fixes(assessment, budget=min(BUDGET, _TRIALS_BY_SUBJECTS // subjects))
        self._costs = {cost.finding: cost for cost in costs(assessment)}
        self.cut_short = sum(fix.outcome == "cut_short" for tried in self._fixes.values() for fix in tried)

    def listed(self) -> list[Card]:
        """Failures first, and then by the share that is lost."""
        held = grouped(sorted(self._fixes, key=self._rank), self._holder)
        alike = grouped(held, lambda one: self._likeness(held[one]) or one).values()
        sharing = [same for like in alike for same in ([like] if len(like) >= _FEWEST_SHARING else zip(like))]
        cards = [([one for subject in same for one in held[subject]], list(same)) for same in sharing]
        return [self._card(*card) for card in sorted(cards, key=lambda card: self._rank(card[0][0]))]

    def _holder(self, finding: Finding) -> Subject:
        return self._sections.holder(finding.subject)

    def _rank(self, finding: Finding) -> tuple[int, float]:
        return STATUSES.index(finding.status), self._costs[finding].rank[0] if finding in self._costs else 0

    def _likeness(self, findings: list[Finding]) -> frozenset[tuple[str, str]] | None:
        """Series that break the same rules share a card, unless there is a loss or a fix to tell of each."""
        if any(one in self._costs or any(fix.works for fix in self._fixes[one]) for one in findings):
            return None
        return frozenset((one.rule, one.status) for one in findings)

    def _card(self, findings: list[Finding], subjects: list[Subject]) -> Card:
        typeset, lang, is_shared = self._lists.typeset, self._lang, len(subjects) > 1
        explained = [self._explained(one, traced=not is_shared) for one in self._representatives(findings)]
        several = len({one.rule for one in findings}) > 1
        clauses = {one: one.clause if several else "" for one in findings}
        tried = {
            fix.say(lang): (clauses[one.finding], fix.works)
            for one in explained
            for fix in one.fixes
            if one.finding and fix.outcome != "cut_short"
        }
        suggestions = [Suggestion(clause, typeset(words), works) for words, (clause, works) in tried.items()]
        remedies = {one: words.say(lang) for one in explained if (words := one.remedy(self._assessment))}
        priced = [self._costs[one] for one in findings if one in self._costs]
        return Card(
            states(findings),
            [*map(self._lists.link, subjects)],
            "" if is_shared else self._sections.about(subjects[0]),
            self._once(self._causes(explained)),
            self._lists.groups(findings),
            [] if is_shared else self._once(self._opening.circumstances(explained[0])),
            [Loss(clauses[cost.finding], typeset(cost.say(lang)), cost.share) for cost in priced],
            self._once(words for one, words in remedies.items() if one.has_named_remedy),
            sorted(suggestions, key=lambda one: not one.works),
            self._once(words for one, words in remedies.items() if not one.has_named_remedy),
            any(one.rests_on for one in findings),
        )

    def _representatives(self, findings: list[Finding]) -> list[Finding]:
        """The first of each rule, and any other that has a fix."""
        rules = grouped(findings, lambda one: one.rule).values()
        return [one for same in rules for one in same if one is same[0] or any(fix.works for fix in self._fixes[one])]

    def _explained(self, finding: Finding, traced: bool) -> Explanation:
        is_traced = traced and finding.node is not None
        bare = Explanation("finding", finding.subject, finding)
        explanation = explain_finding(self._assessment, finding) if is_traced else bare
        explanation.take_fixes(self._assessment, self._fixes[finding])
        return explanation

    def _causes(self, explained: list[Explanation]) -> list[str]:
        """Several checks on a series may have one cause. It is told once, in the words that say the most."""
        alike = grouped(explained, _root)
        told = (max(([*self._opening.root_causes(one)] for one in same), key=_length) for same in alike.values())
        return [sentence for sentences in told for sentence in sentences]

    def _once(self, sentences: Iterable[str]) -> list[Markup]:
        return [*map(self._lists.typeset, dict.fromkeys(sentences))]


def _root(explanation: Explanation) -> object:
    named, spreads = explanation.named, explanation.spreads
    return tuple(named.struck) if named and named.decides else spreads[0].node if spreads else explanation


def _length(sentences: list[str]) -> int:
    return sum(map(len, sentences))
