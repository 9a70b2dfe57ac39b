import json
import math
import statistics

import pytest

from anchorcheck.advise.whatif.costs import costs
from anchorcheck.advise.whatif.fixes import fixes, remedy_beside
from anchorcheck.advise.whatif.lever_travel import resample
from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.extras.levers import levers_of
from believed import believed
from support import CASES, loads, run, series_of, small_dossier, write_pack

K = {5: 3.4, 6: 3.091, 7: 2.894, 8: 2.755, 9: 2.649, 10: 2.568}  # table 5.2
BASIC = 20 * (1 - 3.4 * 0.02)  # the characteristic load of A1 in the small dossier, kN


def dossier(**series):
    case = small_dossier()
    for name, specimens in series.items():
        series_of(case, name)["specimens"] = specimens
    return case


def fixes_of(case, rule, rules=None, **options):
    assessment = believed(case, rules)
    finding = next(one for one in assessment.findings if one.rule == rule and one.status in ("fail", "limited"))
    return {fix.lever: fix for fix in fixes(assessment, [finding], **options)[finding]}


def test_fixes_for_a_scattered_series():
    found = fixes_of(dossier(F7=loads(19, 0.11)), "poor-setting")
    needed = 0.7 * BASIC
    assert found["more-specimens"].new == min(n for n in K if 19 * (1 - K[n] * 0.11) >= needed) == 8
    assert found["higher-mean-load"].new == pytest.approx(math.ceil(needed / (1 - 3.4 * 0.11) * 10) * 100)
    assert found["lower-scatter"].new == pytest.approx(math.floor((1 - needed / 19) / 3.4 * 200) / 200)
    assert "γNp = 1.4" in found["more-specimens"].say("en")


def test_further_specimens_come_with_their_chance():
    """0.648 is from 200 000 whole series drawn by the predictive law, with table 5.2 and formula 5.23 alone."""
    result = json.loads(run("explain", CASES / "three-failures.yaml", "poor-setting", "--format", "json").stdout)
    fix = next(fix for one in result["explanations"] for fix in one["fixes"] if fix["lever"] == "more-specimens")
    assert (fix["new"], fix["chance"]) == (7, pytest.approx(0.648, abs=0.03))
    assert f"about {round(100 * fix['chance'])} in 100" in fix["text"]


def test_a_number_is_named_for_a_fair_chance():
    fix = fixes_of(dossier(F7=loads(19, 0.1)), "poor-setting")["more-specimens"]
    assert fix.odds.chance < 0.8 and fix.odds.surer > fix.new
    assert f"80 in 100 or better, add {fix.odds.surer - 5} instead" in fix.say("en")


def test_no_number_may_be_enough_for_a_fair_chance():
    fix = fixes_of(dossier(F7=loads(19, 0.15)), "poor-setting")["more-specimens"]
    assert (fix.new, fix.odds.surer) == (30, None)  # 19 · (1 − 2.08 · 0.15) just reaches 0.7 of A1
    assert "No total up to 50 gives 80 in 100." in fix.say("en")


def test_what_leaves_the_series_failing_is_no_fix():
    found = fixes_of(dossier(F7=loads(36, 0.31)), "poor-setting")
    assert found["more-specimens"].outcome == "partial"
    assert found["lower-scatter"].new == pytest.approx(math.floor((1 - 0.7 * BASIC / 36) / 3.4 * 200) / 200)
    assert "Still failing: 5.3.19" in found["more-specimens"].say("en")
    assert found["more-specimens"].odds is None


def test_a_remedy_that_a_trial_rules_out_is_not_repeated():
    assessment = believed(dossier(N1=[{"sigma_b": 790}] * 5, N2=[{"N_clamp": 30}] * 5))
    finding = next(one for one in assessment.findings if one.rule == "steel-strength")
    assert "lower grade" in remedy_beside(assessment, finding, []).say("en")
    tried = fixes(assessment, [finding])[finding]
    assert remedy_beside(assessment, finding, tried).say("en") == "Retest another batch."


def test_more_specimens_cannot_raise_a_mean():
    found = fixes_of(dossier(F1=loads(15)), "large-hole")
    assert found["more-specimens"].outcome == "futile"
    assert found["higher-mean-load"].new == pytest.approx(16_000)  # 0.8 of the mean of A1, which is on the limit
    assert "lower-scatter" not in found


def test_the_torque_is_lowered_in_proportion_to_the_force():
    found = fixes_of(dossier(N2=[{"N_clamp": 40}] * 5), "over-torque")
    assert found["lower-torque-and-clamp"].new == math.floor(45 * 640 * 58 / 40_000) * 1000


def test_a_lower_grade_suits_every_specimen_and_lowers_both_strengths():
    found = fixes_of(dossier(N1=[{"sigma_b": one} for one in (790, 590, 820, 820, 820)]), "steel-strength")
    assert found["lower-grade"].works
    assert found["lower-grade"].new == {"R_un": 500, "R_yn": 400}


def test_a_grade_that_breaks_another_check_is_no_fix():
    # 30 kN is within 640 MPa on 58 mm², and over 480 MPa.
    case = dossier(N1=[{"sigma_b": 790}] * 5, N2=[{"N_clamp": 30}] * 5)
    fix = fixes_of(case, "steel-strength")["lower-grade"]
    assert fix.outcome == "blocked"
    assert "5.2.5.5" in fix.say("en")


def test_a_narrower_scheme_says_what_it_gives_up_and_needs():
    case = dossier()
    case["product"]["scheme"] = 2
    for series, concrete, crack, specimens in (("A3", "B25", 0.3, loads(15)), ("F1", "B25", 0.5, loads(15, 0.35))):
        case["tests"].append(
            series_of(case, "A1") | {"series": series, "concrete": concrete, "crack": crack, "specimens": specimens}
        )
    case["tests"] = [test for test in case["tests"] if (test["series"], test.get("crack")) != ("F1", 0)]
    fix = fixes_of(case, "scatter-ratable")["narrower-scheme"]
    assert fix.works
    assert fix.new == {"scheme": 4}
    assert "giving up cracked concrete" in fix.say("en")
    wanted = fix.say("en").partition("anew: ")[2]
    assert "F1/M10 B25" in wanted and "uncracked" not in wanted  # tests, and not the values that wait for them
    assert "F1/M10 B25" in [one.subject.say("en") for one in fix.consequences if one.status == "missing"]


def test_a_spent_budget_is_reported():
    (fix,) = fixes_of(dossier(F7=loads(19, 0.11)), "poor-setting", budget=2).values()
    assert fix.outcome == "cut_short"


def test_the_case_is_left_as_it_was():
    case = believed(dossier(F7=loads(19, 0.11))).case
    before = [(record, dict(record.facts)) for record in case.root.walk()]
    assert any(fixes(assess(case)).values())
    assert [(record, record.facts) for record in case.root.walk()] == before


def test_costs_are_ranked_and_a_worse_finding_hides_none():
    # F1 gives 0.75 / 0.8, F2 gives 0.9 / 1, and F7 at 0.85 gives a factor of 1.2.
    ranked = costs(assess(load_case(dossier(F1=loads(15), F2=loads(18), F7=loads(17)))))
    assert [cost.finding.rule for cost in ranked] == ["poor-setting-without-factor", "small-hole", "large-hole"]
    assert [cost.share for cost in ranked] == pytest.approx([1 - 1 / 1.2, 0.1, 1 - 0.75 / 0.8])
    assert [cost.full for cost in ranked] == pytest.approx([BASIC * 1000] * 3)


def test_a_withheld_resistance_is_lost_whole():
    (cost,) = costs(assess(load_case(dossier(F7=loads(10)))))
    assert (cost.left, cost.lost) == (None, pytest.approx(BASIC * 1000))


@pytest.mark.parametrize("count", [5, 6, 7, 13, 50])
def test_a_synthetic_sample_keeps_the_mean_and_the_deviation(count):
    real = [26.0, 29.5, 34.0, 30.3, 24.5]
    made = resample(real, count)
    assert len(made) == count
    assert statistics.fmean(made) == pytest.approx(statistics.fmean(real))
    assert statistics.stdev(made) == pytest.approx(statistics.stdev(real))


DESIGN = """
- {check: strong, clause: "1", for: item, require: x * y >= 100, title: Strong}
- {check: short, clause: "2", for: item, require: x <= 40, title: Short}
"""
LEVERS = """
levers:
  - {lever: longer, for: item, change: x, step: "5", as_far_as: "200", say: "Make x {new}, {added} more."}
  - {lever: thicker, for: item, change: y, among: "[v for v in [3, 6, 12, 24] if v > y]", say: "Take y = {new}."}
"""


def design(folder, levers=LEVERS, facts="x: {label: x}\ny: {label: y}", more_rules="", **item):
    write_pack(folder, DESIGN + more_rules, facts)
    if levers:
        (folder / "tiny" / "extras").mkdir()
        (folder / "tiny" / "extras" / "levers.yaml").write_text(levers, encoding="utf-8")
    return {"format": 1, "standard": "tiny", "items": [{"id": "a", **item}]}


def test_levers_of_a_design_pack(tmp_path):
    found = fixes_of(design(tmp_path, x=11, y=3), "strong", tmp_path)
    assert [fix.say("en") for fix in found.values()] == ["Make x 35, 24 more.", "Take y = 12."]


def test_a_design_fix_may_not_break_another_check(tmp_path):
    found = fixes_of(design(tmp_path, x=11, y=2), "strong", tmp_path)
    assert [(lever, fix.outcome) for lever, fix in found.items()] == [("thicker", "works"), ("longer", "blocked")]


def test_a_design_fix_mends_all_that_it_can_reach_and_owns_up_to_the_rest(tmp_path):
    case = design(
        tmp_path, more_rules='- {check: long, clause: "3", for: item, require: x >= 37, title: Long}', x=11, y=3
    )
    found = fixes_of(case, "strong", tmp_path)
    assert [(fix.outcome, fix.new) for fix in found.values()] == [("works", 40), ("partial", 12)]


def test_a_pack_without_levers_has_no_fixes(tmp_path):
    assert fixes_of(design(tmp_path, levers=None, x=11, y=3), "strong", tmp_path) == {}


@pytest.mark.parametrize(
    ("lever", "cause"),
    [
        ("change: y, as_far_as: '9'", "is a measurement"),
        ("options: [{label: a, set: {y: '9'}}]", "is a measurement"),
        ("change: x", "as_far_as"),
        ("change: xx, as_far_as: '9'", "Did you mean “x”"),
        ("change: x, as_far_as: '9', rules: [strog]", "Did you mean “strong”"),
        ("as_far_as: '9'", "exactly one"),
    ],
)
def test_a_bad_lever_is_refused_with_its_place(tmp_path, lever, cause):
    levers = f"levers:\n  - {{lever: bad, for: item, say: Bad, {lever}}}\n"
    case = design(tmp_path, levers, "x: {label: x}\ny: {label: y, measured: true}", x=1, y=1)
    with pytest.raises(InputError, match=f"levers.yaml:2: .*{cause}"):
        levers_of(load_case(case, tmp_path).pack)
