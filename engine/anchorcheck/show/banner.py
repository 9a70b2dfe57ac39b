"""What must stand beside the verdict, in every view: decisions that it rests on, doubts, heavy limits, and files."""

from anchorcheck.base.language import Wording, say
from anchorcheck.base.numbers import compare
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.pack.declarations import HeavyLimitsDeclaration
from anchorcheck.show.decisions import decision_lines
from anchorcheck.show.describer import Describer
from anchorcheck.show.unread import file_lines

_MOST_LIMITS = 3


def banner_lines(describer: Describer, priced: bool = True) -> list[str]:
    """Pricing the limits takes further runs of the rules, which the first answer to an edit cannot wait for."""
    return [
        *decision_lines(describer),
        *doubt_lines(describer),
        *(limit_lines(describer) if priced else ()),
        *file_lines(describer.assessment.case, describer.lang),
    ]


def doubt_lines(describer: Describer) -> list[str]:
    """One cell that many tests contradict is one doubt."""
    doubts: dict[object, Finding] = {}
    for one in describer.assessment.findings:
        if one.is_open_doubt:
            doubts.setdefault((one.rule, one.place or one.subject), one)
    named = (f"{one.title.say(describer.lang)} ({describer.name(one.subject)})" for one in doubts.values())
    titles = list(dict.fromkeys(named))
    return [say(describer.lang, "credibility.banner_doubts", titles=describer.some(titles, 2, "; "))] if doubts else []


def limit_lines(describer: Describer) -> list[str]:
    lines = [words for _, words in heavy_limits(describer)]
    more = len(lines) - _MOST_LIMITS
    return lines if more <= 1 else [*lines[:_MOST_LIMITS], say(describer.lang, "credibility.banner_more", count=more)]


def heavy_limits(describer: Describer) -> list[tuple[Finding, str]]:
    """Those that take more of a resistance than the pack lets pass unnamed, the heaviest first; then its notes."""
    assessment, declared = describer.assessment, describer.assessment.pack.declared.heavy_limits
    if declared is None:
        return []
    found: list[tuple[Finding, Wording | None]] = []
    if suspects := _suspects(assessment, declared):
        from anchorcheck.advise.whatif.costs import costs

        found += [(one.finding, one) for one in costs(assessment, suspects) if compare(one.share, declared.share) > 0]
    told = (one for one in assessment.findings if one.status == "note" and one.rule in declared.told)
    found += [(one, one.detail) for one in told if not one.advisory]
    return [(finding, _limit_words(describer, finding, cost)) for finding, cost in found]


def _limit_words(describer: Describer, finding: Finding, cost: Wording | None) -> str:
    limit = {"clause": finding.clause, "title": finding.title, "subject": describer.name(finding.subject)}
    return say(describer.lang, "credibility.banner_limit", cost=cost, **limit)


def _suspects(assessment: Assessment, declared: HeavyLimitsDeclaration) -> set[Finding]:
    """Pricing a limit takes runs of the rules, so it is done only where a factor is far enough from 1."""
    kept = 1 - declared.share

    def is_suspect(finding: Finding) -> bool:
        nodes = filter(None, map(finding.subject.nodes.get, declared.factors))
        return any(isinstance(node.value, float) and not kept <= node.value <= 1 / kept for node in nodes)

    return {
        one
        for one in assessment.findings
        if one.status == "limited" and (one.rule in declared.priced or is_suspect(one))
    }
