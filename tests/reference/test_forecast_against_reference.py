"""The forecast's chances against a second simulation, and against closed forms.

ANCHORCHECK_DRAWS=10000 makes the same comparisons sharper, and slower.
"""

import math
import os
import statistics

import pytest

from anchorcheck.advise.whatif.fixes import fixes
from anchorcheck.advise.whatif.forecast.outlook import forecast
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from believed import believed
from reference.simulation import simulate
from support import loads, series_of, small_dossier

DRAWS = int(os.environ.get("ANCHORCHECK_DRAWS", "120"))
STEEL = {"series": "N1", "mean": 850, "cv": 2.5}
CLAMP = {"series": "N2", "mean": 27, "cv": 8}


def forecast_of(case, draws=DRAWS, budget=0):
    return forecast(assess(load_case(case)), draws, budget=budget)


def assert_close(found, expected, *counts):
    """Within 3.5 standard errors, of as many samples as there are counts."""
    middle = (found + expected) / 2
    assert abs(found - expected) <= 3.5 * math.sqrt(middle * (1 - middle) * sum(1 / count for count in counts))


def share(truths):
    return statistics.fmean(truths)


def bare(anchor_type, scheme, *expected, **product):
    case = small_dossier(anchor_type=anchor_type, scheme=scheme, constant_section=True, elongation=12, **product)
    claims = [{"size": "M10", "base": "uncracked", "N_n_p": 14}, {"size": "M10", "gamma_Np": 1.0, "N_n_s": 46}]
    return case | {"tests": [], "claims": claims, "expected": [STEEL, CLAMP, *expected]}


def half_finished():
    """A1 is done and F7 begun, in concrete stronger than its class; F1 has too few results to follow."""
    case = bare("torque-controlled", 4)
    case["tests"] = [series_of(small_dossier(), name) | {"R_test": 29} for name in ("A1", "F1", "F7")]
    for test, specimens in zip(case["tests"], (loads(24, 0.06), loads(20)[:2], loads(24, 0.05)[1:4]), strict=True):
        test["specimens"] = specimens
    return case


CASES = {
    "half finished": half_finished(),
    "undercut": bare(
        "undercut", 1, {"series": "F7", "concrete": "B25", "mean": 22, "cv": 9}, undercut_setting="torque"
    ),
    "drop-in": bare(
        "displacement-controlled", 2, {"series": "A1", "mean": 24, "cv": 6}, {"series": "G", "mean": 9, "cv": 3}
    ),
    "screw": bare(
        "screw",
        3,
        {"series": "F4", "mean": 135, "cv": 8},
        {"series": "F5", "mean": 220, "cv": 8},
        {"series": "F6", "broken": 0.5},
        setting_tool="both",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_chances_agree_with_a_second_simulation(name):
    found, second = forecast_of(CASES[name]), simulate(CASES[name], DRAWS)
    assert 0.2 < found.chances.of_pass < 0.95
    assert_close(found.chances.of_pass, share(passed for passed, _, _ in second), DRAWS, DRAWS)
    assert_close(found.chances.of_claims, share(all(claims.values()) for _, claims, _ in second), DRAWS, DRAWS)
    identity = found.model.completed.namer.identity
    for claim, chance in found.claims:
        key = (claim.value.published_as, "M10", identity(claim.claimed.subject).get("base"))
        assert_close(chance, share(claims[key] for _, claims, _ in second), DRAWS, DRAWS)
    for spread in (one for one in found.values if one.value.published_as == "N_n_p"):
        drawn = [values["N_n_p", "M10", identity(spread.subject)["base"]] or 0 for _, _, values in second]
        for level in (0.5, 0.9):
            limit = spread.at(level) / 1000
            # Many draws may give the cone's value exactly.
            under, up_to = share(one < limit - 1e-6 for one in drawn), share(one <= limit + 1e-6 for one in drawn)
            assert_close(min(max(level, under), up_to), level, DRAWS, DRAWS)


def with_steel(strengths, *expected):
    case = small_dossier() | {"expected": list(expected)}
    series_of(case, "N1")["specimens"] = [{"sigma_b": one} for one in strengths]
    return forecast_of(case, 4 * DRAWS).chances.of_pass


def test_four_normal_specimens_are_all_strong_enough():
    chance = with_steel([840], {"series": "N1", "mean": 825, "cv": 3})
    assert_close(chance, (1 - statistics.NormalDist(825, 0.03 * 825).cdf(800)) ** 4, 4 * DRAWS)


def test_a_fifth_specimen_follows_students_law():
    strengths = [802, 806, 830, 850]
    t = (statistics.mean(strengths) - 800) / (statistics.stdev(strengths) * math.sqrt(1 + 1 / 4))
    with_three_degrees = 0.5 + (math.atan(t / math.sqrt(3)) + math.sqrt(3) * t / (3 + t * t)) / math.pi
    assert_close(with_steel(strengths), with_three_degrees, 4 * DRAWS)


def test_an_anchor_that_poor_setting_does_not_weaken_gets_a_factor_in_45_programmes_of_100():
    case = small_dossier() | {"claims": [{"size": "M10", "gamma_Np": 1.0}]}
    case["tests"] = [test for test in case["tests"] if test["series"] not in ("A1", "F7")]
    case["expected"] = [{"series": series, "mean": 20, "cv": 8} for series in ("A1", "F7")]
    assert_close(1 - forecast_of(case, 3 * DRAWS).chances.of_claims, 0.45, 3 * DRAWS)


def with_blanks(case, series, count):
    tests = [
        one | {"specimens": one["specimens"] + [{}] * count} if one["series"] == series else one
        for one in case["tests"]
    ]
    return case | {"tests": tests}


def test_the_chance_that_advice_promises_is_that_of_the_longer_series():
    case = small_dossier() | {"claims": [{"size": "M10", "gamma_Np": 1.0}]}
    series_of(case, "A1")["specimens"] = loads(20, 0.07, delta_cont=0.3)
    series_of(case, "F7")["specimens"] = loads(20, 0.09)
    case["expected"] = [{"series": "F7", "mean": 20, "cv": 9}]
    (step,) = forecast_of(case, budget=5).advice
    assert (step.series.subject.nodes["series"].value, step.add) == ("F7", 5)
    second = simulate(with_blanks(case, "F7", 5), DRAWS)
    assert_close(step.chances.of_claims, share(all(claims.values()) for _, claims, _ in second), DRAWS, DRAWS)


@pytest.mark.parametrize(
    ("series", "specimens", "rule", "expected"),
    [
        ("F7", loads(19, 0.105), "poor-setting", []),
        ("F7", loads(19, 0.105), "poor-setting", [{"series": "F7", "mean": 18, "cv": 12}]),
        ("N2", [{"N_clamp": 30 + 2.3 * step} for step in (-1, -1, 0, 1, 1)], "over-torque", []),
    ],
)
def test_the_chance_of_a_fix_is_that_of_the_longer_series(series, specimens, rule, expected):
    case = small_dossier() | {"expected": expected}
    series_of(case, series)["specimens"] = specimens
    assessment = believed(case)
    finding = next(one for one in assessment.findings if one.rule == rule)
    fix = next(one for one in fixes(assessment, [finding])[finding] if one.lever == "more-specimens")

    def chance_with(count):
        return share(passed for passed, _, _ in simulate(with_blanks(case, series, count - 5), DRAWS))

    assert_close(fix.odds.chance, chance_with(round(fix.new)), DRAWS, 2000)
    if fix.odds.surer:
        assert_close(min(chance_with(fix.odds.surer), 0.8), 0.8, DRAWS, 2000)
    else:
        assert_close(max(chance_with(50), 0.8), 0.8, DRAWS, 2000)
