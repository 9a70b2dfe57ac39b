"""What must stand beside the verdict, in every view: decisions that it rests on, doubts, heavy limits, and files."""

from anchorcheck.base.language import say
from anchorcheck.base.numbers import compare
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.show.phrases import Phrases
from anchorcheck.show.unread import file_lines

_MOST_LIMITS = 3


def banner_lines(phrases: Phrases) -> list[str]:
    return [
        *decision_lines(phrases),
        *doubt_lines(phrases),
        *limit_lines(phrases),
        *file_lines(phrases.assessment.case, phrases.lang),
    ]


def decision_lines(phrases: Phrases) -> list[str]:
    assessment = phrases.assessment
    return [*map(phrases.acceptance, (*assessment.acceptances, *assessment.confirmations))]


def doubt_lines(phrases: Phrases) -> list[str]:
    doubts = [finding for finding in phrases.assessment.findings if finding.is_open_doubt]
    titles = list(dict.fromkeys(f"{one.title.say(phrases.lang)} ({phrases.name(one.subject)})" for one in doubts))
    return [say(phrases.lang, "credibility.banner_doubts", titles=phrases.some(titles, 2, "; "))] if doubts else []


def limit_lines(phrases: Phrases) -> list[str]:
    lines = [words for _, words in heavy_limits(phrases)]
    more = len(lines) - _MOST_LIMITS
    return lines if more <= 1 else [*lines[:_MOST_LIMITS], say(phrases.lang, "credibility.banner_more", count=more)]


def heavy_limits(phrases: Phrases) -> list[tuple[Finding, str]]:
    """Those that take more of a resistance than the pack lets pass unnamed, the heaviest first."""
    declared = phrases.assessment.pack.declared.heavy_limits
    suspects = _suspects(phrases.assessment)
    if declared is None or not suspects:
        return []
    from anchorcheck.advise.whatif.costs import costs

    found = []
    for cost in costs(phrases.assessment, suspects):
        if compare(cost.share, declared.share) > 0:
            finding = cost.finding
            limit = {"clause": finding.clause, "title": finding.title, "subject": phrases.name(finding.subject)}
            found.append((finding, say(phrases.lang, "credibility.banner_limit", cost=cost, **limit)))
    return found


def _suspects(assessment: Assessment) -> set[Finding]:
    """Pricing a limit takes runs of the rules, so it is done only where a factor is far enough from 1."""
    declared = assessment.pack.declared.heavy_limits
    if declared is None:
        return set()
    kept = 1 - declared.share

    def is_suspect(finding: Finding) -> bool:
        nodes = filter(None, map(finding.subject.nodes.get, declared.factors))
        return any(isinstance(node.value, float) and not kept <= node.value <= 1 / kept for node in nodes)

    return {
        one
        for one in assessment.findings
        if one.status == "limited" and (one.rule in declared.priced or is_suspect(one))
    }
