"""`anchorcheck explain` as plain text."""

from anchorcheck.advise.explanation import Explanation
from anchorcheck.base.language import Lang, say
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject
from anchorcheck.render.text import page, wrapped
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.describer import Describer
from anchorcheck.show.explain.chain import Chain
from anchorcheck.show.explain.opening import Opening

_MOST_SOURCES = 3
_DEEPEST_INDENT = 20


def explain_text(assessment: Assessment, explanations: list[Explanation], lang: Lang, everything: bool = False) -> str:
    opening, chain = Opening(assessment, lang), Chain(assessment, lang)
    sections = []
    for explanation in explanations:
        first, *rest = opening.sentences(explanation)
        lines = wrapped(first) + [line for sentence in rest for line in wrapped(sentence, 2)]
        sections.append(lines + _advice(assessment, explanation, lang) + _chain(chain, explanation, everything))
    return page([*sections, _ranking(opening, explanations), _closing(assessment, explanations, lang)])


def _advice(assessment: Assessment, explanation: Explanation, lang: Lang) -> list[str]:
    """The pack's general remedy is given only where no trial found a particular one, or the cause has a name."""
    advice = [("→" if fix.works else "·", fix.say(lang)) for fix in explanation.fixes]
    remedy = explanation.remedy(assessment)
    if remedy and (explanation.has_named_remedy or not any(fix.works for fix in explanation.fixes)):
        advice.insert(0, ("→", remedy.say(lang)))
    return [line for mark, words in advice for line in wrapped(f"{mark} {words}", 2)]


def _chain(chain: Chain, explanation: Explanation, everything: bool) -> list[str]:
    lines: list[str] = []
    above: list[Subject | None] = [explanation.subject]
    finding, links = explanation.finding, explanation.chain
    if len(links) == 1 and finding and finding.gap is not None:
        return []
    # The opening has already given the check itself, with its numbers.
    told = int(finding is not None and finding.detail is None and finding.gap is None and len(links) > 1)
    for link in links[told:]:
        indent = 4 + min(2 * (link.depth - told), _DEEPEST_INDENT)
        del above[link.depth - told + 1 :]
        lines += wrapped(chain.heading(link, above[-1]), indent)
        lines += wrapped(chain.calculation(link), indent + 2)
        lines += wrapped(chain.sources(link, None if everything else _MOST_SOURCES), indent + 2)
        above.append(link.working.node.subject)
    return [f"  {say(chain.lang, 'explain.heading_chain')}", *lines] if lines else []


def _ranking(opening: Opening, explanations: list[Explanation]) -> list[str]:
    ranked = sorted((one.cost for one in explanations if one.cost), key=lambda cost: cost.rank)
    lines = [opening.say("heading_costs")] if len(ranked) > 1 else []
    for number, cost in enumerate(ranked if lines else (), 1):
        place = f"{opening.name(cost.finding.subject)}, {cost.finding.clause}"
        lines += wrapped(f"{number}. {place} → {cost.say(opening.lang)}", 2, 3)
    return lines


def _closing(assessment: Assessment, explanations: list[Explanation], lang: Lang) -> list[str]:
    describer = Describer(assessment, lang)
    words = say(lang, "explain.verdict", verdict=describer.verdict())
    if any(one.has_more for one in explanations):
        words += " " + say(lang, "explain.deeper")
    return [*wrapped(words), *(line for one in banner_lines(describer) for line in wrapped(one, 2))]
