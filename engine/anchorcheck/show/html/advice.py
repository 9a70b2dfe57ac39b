"""What to fix, and what costs the most resistance."""

from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.advise.whatif.costs import costs
from anchorcheck.advise.whatif.fixes import BUDGET, fixes, remedy_beside
from anchorcheck.show.explain.opening import Opening
from anchorcheck.show.html.findings import FindingLists, Group, Link, Suggestion

# A trial of a fix takes longer the larger the case, so a large case gets fewer.
_TRIALS_BY_SUBJECTS = 80_000
_MOST_EXPLAINED = 12  # of the findings of one rule


class ToFix(NamedTuple):
    groups: list[Group]
    cut_short: int  # findings for which the search for fixes did not finish


class CostRow(NamedTuple):
    status: str
    clause: str
    title: str
    subject: Link
    words: Markup
    share: float
    trace: int | None


def to_fix(lists: FindingLists) -> ToFix:
    assessment = lists.assessment
    subjects = sum(map(len, assessment.world.subjects.values()))
    found = fixes(assessment, budget=min(BUDGET, _TRIALS_BY_SUBJECTS // subjects))
    suggestions = {
        finding: tuple(
            Suggestion(lists.typeset(fix.say(lists.lang)), fix.works) for fix in tried if fix.outcome != "cut_short"
        )
        for finding, tried in found.items()
    }
    remedies = {finding: remedy_beside(assessment, finding, tried) for finding, tried in found.items()}
    groups, opening = lists.groups(list(found), suggestions, remedies.__getitem__), Opening(assessment, lists.lang)
    for entry in (entry for group in groups for entry in group.entries[:_MOST_EXPLAINED]):
        if len(entry.findings) == 1:
            # The first sentence says what happened, as the entry itself does.
            entry.causes.extend(map(lists.typeset, opening.of_finding(entry.findings[0])[1:]))
    cut_short = sum(fix.outcome == "cut_short" for tried in found.values() for fix in tried)
    return ToFix(groups, cut_short)


def cost_rows(lists: FindingLists) -> list[CostRow]:
    return [
        CostRow(
            cost.finding.status,
            cost.finding.clause,
            cost.finding.title.say(lists.lang),
            lists.link(cost.finding.subject),
            lists.typeset(cost.say(lists.lang)),
            cost.share,
            lists.figures.trace(cost.finding.node),
        )
        for cost in costs(lists.assessment)
    ]
