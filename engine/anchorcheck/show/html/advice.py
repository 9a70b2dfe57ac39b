"""What to fix, and what costs the most resistance."""

from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.advise.effects import UNMET
from anchorcheck.advise.fixes import costs, fixes
from anchorcheck.show.html.findings import FindingLists, Group, Link, Suggestion


class CostRow(NamedTuple):
    status: str
    clause: str
    title: str
    subject: Link
    words: Markup
    share: float
    trace: int | None


def to_fix(lists: FindingLists) -> list[Group]:
    suggestions = {
        finding: tuple(Suggestion(lists.typeset(fix.say(lists.lang)), fix.works) for fix in found)
        for finding, found in fixes(lists.assessment).items()
    }
    return lists.groups([one for one in lists.assessment.findings if one.status in UNMET], suggestions)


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
