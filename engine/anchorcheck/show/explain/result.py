"""`anchorcheck explain` as JSON."""

from anchorcheck.advise.explanation import Explanation
from anchorcheck.advise.whatif.costs import Cost
from anchorcheck.advise.whatif.fixes import Fix
from anchorcheck.advise.why.causes import Link
from anchorcheck.base.language import Lang
from anchorcheck.base.units import in_unit, json_unit
from anchorcheck.formula.terms import BOOLEAN
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.naming import state_of
from anchorcheck.infer.trace import Node
from anchorcheck.show.explain.chain import Chain
from anchorcheck.show.explain.opening import Opening
from anchorcheck.show.json_entries import Json
from anchorcheck.show.result import RESULT_FORMAT


def explain_result(assessment: Assessment, explanations: list[Explanation], lang: Lang) -> Json:
    return {
        "format": RESULT_FORMAT,
        "standard": assessment.pack.id,
        "verdict": assessment.verdict,
        "accepted_deviations": len(assessment.acceptances),
        "confirmations": len(assessment.confirmations),
        "explanations": [_explanation(assessment, one, lang) for one in explanations],
    }


def _explanation(assessment: Assessment, explanation: Explanation, lang: Lang) -> Json:
    finding, rule, chain = explanation.finding, explanation.rule, Chain(assessment, lang)
    remedy = explanation.remedy(assessment)
    return {
        "topic": explanation.topic,
        "subject": assessment.namer.identity(explanation.subject) if explanation.subject else None,
        "rule": finding.rule if finding else rule.id if rule else None,
        "clause": finding.clause if finding else rule.clause if rule else None,
        "status": finding.status if finding else None,
        "place": str(finding.place) if finding and finding.place else None,
        "value": _node(assessment, explanation.node) if explanation.topic == "value" and explanation.node else None,
        "lead": Opening(assessment, lang).sentences(explanation),
        "cost": _cost(assessment, explanation.cost, lang) if explanation.cost else None,
        "remedy": remedy.say(lang) if remedy else None,
        "fixes": [_fix(assessment, fix, lang) for fix in explanation.fixes],
        "chain": [_link(chain, link) for link in explanation.chain],
    }


def _node(assessment: Assessment, node: Node) -> Json:
    kind = node.slot.type if node.slot else BOOLEAN
    return {
        "name": node.slot.name if node.slot else None,
        "subject": assessment.namer.identity(node.subject),
        "state": state_of(node.value),
        "value": assessment.namer.plain(node.value, kind),
        "unit": json_unit(kind.unit),
        "provisional": node.provisional,
        "origin": str(node.origin) if node.origin else None,
    }


def _link(chain: Chain, link: Link) -> Json:
    node = link.working.node
    return {
        "depth": link.depth,
        "rule": node.rule.id if node.rule else None,
        "clause": node.rule.clause if node.rule else None,
        **_node(chain.assessment, node),
        "text": chain.calculation(link),
        "entered": [_node(chain.assessment, one) for one in link.entered],
    }


def _fix(assessment: Assessment, fix: Fix, lang: Lang) -> Json:
    single = fix.old is not None
    return {
        "outcome": fix.outcome,
        "lever": fix.lever or None,
        "old": assessment.namer.plain(fix.old, fix.type) if single else None,
        "new": assessment.namer.plain(fix.new, fix.type) if single else None,
        "unit": json_unit(fix.type.unit),
        **_odds(fix),
        "text": fix.say(lang),
    }


def _odds(fix: Fix) -> Json:
    if fix.odds is None:
        return {}
    surer = fix.odds.surer
    return {"chance": fix.odds.chance, "add_for_80": None if surer is None else round(surer - fix.old)}


def _cost(assessment: Assessment, cost: Cost, lang: Lang) -> Json:
    return {
        "subject": assessment.namer.identity(cost.subject),
        "full": in_unit(cost.full, cost.unit),
        "lost": in_unit(cost.lost, cost.unit),
        "unit": json_unit(cost.unit),
        "text": cost.say(lang),
    }
