"""The evaluator for fixes and costs. What is only supposed is not doubted, which spares half of all firings."""

from functools import lru_cache

from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.incremental.evaluator import Evaluator, evaluator_of
from anchorcheck.pack.extras.levers import levers_of
from anchorcheck.pack.model import Pack, Rule
from anchorcheck.pack.needs import rules_needed


def believing_evaluator(assessment: Assessment) -> Evaluator:
    """Its trials have the passport, the resistances, and every finding but doubts and mere notes."""
    return evaluator_of(assessment, _rules_that_judge(assessment.pack))


@lru_cache(maxsize=16)
def _rules_that_judge(pack: Pack) -> frozenset[Rule]:
    checks = [one for one in pack.rules.values() if one.sort == "check" and not (one.credibility or one.only_advises)]
    values = [
        value
        for kind in pack.kinds.values()
        for name, value in kind.values.items()
        if value.passport or name in kind.facts
    ]
    wanted = [*checks, *(rule for value in values for rule in value.rules), *(one.rule for one in pack.claimables)]
    return rules_needed(pack, wanted, [one.value for one in levers_of(pack).resistances])
