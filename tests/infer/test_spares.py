import random

import pytest

from anchorcheck.case.loader import load_case
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental.spares import SpareCone, Spares
from support import series_of, small_dossier

GROWING = ("A1", "F7", "F1")
KEPT = 3


def dossier(results):
    case = small_dossier() | {"claims": [{"size": "M10", "N_n_p": 14, "gamma_Np": 1.2}]}
    for series, loads in zip(GROWING, results, strict=True):
        test = series_of(case, series)
        test["specimens"] = [test["specimens"][0] | {"N_max": load / 1000} for load in loads]
    return assess(load_case(case))


def plain(values):
    return [type(value) if isinstance(value, Gap) else pytest.approx(value) for value in values]


def same_as_fresh(outcome, results):
    fresh = dossier(results)
    assert [type(one) if isinstance(one, Gap) else one for one in outcome.values] == plain(
        one.node.value for one in fresh.values if one.value.passport
    )
    assert outcome.claims == [claim.finding.status == "pass" for claim in fresh.claims]
    judged = [one for one in fresh.findings if one.part == "assessment" and one.status in ("fail", "limited")]
    assert sorted(one.rule.id for one in outcome.unmet if one.rule.part == "assessment") == sorted(
        one.rule for one in judged
    )


@pytest.mark.parametrize("seed", range(2))
def test_spares_give_what_a_fresh_run_of_the_longer_series_gives(seed):
    rng = random.Random(seed)
    assessment = dossier([[20_000.0] * 7] * 3)
    tests = {one.record.facts["series"].value: one.record for one in assessment.world.subjects["test"]}
    listed = [tests[series].children["specimens"] for series in GROWING]
    varied = [(record, "N_max") for records in listed for record in records[:KEPT]]
    cone = SpareCone(assessment, varied, [Spares(records[KEPT:], ["N_max"]) for records in listed])
    for _ in range(2):
        loads = [[rng.gauss(20_000, 2_000) for _ in range(7)] for _ in GROWING]
        basic, poor, wide = (one[:KEPT] for one in loads)
        more = [[[load] for load in one[KEPT:]] for one in loads]
        same_as_fresh(cone.run([*basic, *poor, *wide]), [basic, poor, wide])
        for count, outcome in zip((1, 4), cone.alternatives(0, more[0], (1, 4)), strict=True):
            same_as_fresh(outcome, [loads[0][: KEPT + count], poor, wide])
        same_as_fresh(cone.lengthen(1, more[1][:2]), [basic, loads[1][:5], wide])
        same_as_fresh(cone.lengthen(0, more[0]), [loads[0], loads[1][:5], wide])
