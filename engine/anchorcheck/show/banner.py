"""What must stand beside the verdict, in every view: decisions that it rests on, doubts, heavy limits, and files."""

from anchorcheck.base.language import say
from anchorcheck.base.numbers import compare
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.show.decisions import decision_lines
from anchorcheck.show.describer import Describer
from anchorcheck.show.unread import file_lines

_MOST_LIMITS = 3


def banner_lines(describer: Describer) -> list[str]:
    return [
        *decision_lines(describer),
        *doubt_lines(describer),
        *limit_lines(describer),
        *file_lines(describer.assessment.case, describer.lang),
    ]


def doubt_lines(describer: Describer) -> list[str]:
    doubts = [finding for finding in describer.assessment.findings if finding.is_open_doubt]
    titles = list(dict.fromkeys(f"{one.title.say(describer.lang)} ({describer.name(one.subject)})" for one in doubts))
    return [say(describer.lang, "credibility.banner_doubts", titles=describer.some(titles, 2, "; "))] if doubts else []


def limit_lines(describer: Describer) -> list[str]:
    lines = [words for _, words in heavy_limits(describer)]
    more = len(lines) - _MOST_LIMITS
    return lines if more <= 1 else [*lines[:_MOST_LIMITS], say(describer.lang, "credibility.banner_more", count=more)]


def heavy_limits(describer: Describer) -> list[tuple[Finding, str]]:
    """Those that take more of a resistance than the pack lets pass unnamed, the heaviest first."""
    declared = describer.assessment.pack.declared.heavy_limits
    suspects = _suspects(describer.assessment)
    if declared is None or not suspects:
        return []
    from anchorcheck.advise.whatif.costs import costs

    found = []
    for cost in costs(describer.assessment, suspects):
        if compare(cost.share, declared.share) > 0:
            finding = cost.finding
            limit = {"clause": finding.clause, "title": finding.title, "subject": describer.name(finding.subject)}
            found.append((finding, say(describer.lang, "credibility.banner_limit", cost=cost, **limit)))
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
