"""Results that could each be true, but not beside the rest; and what stands beside the verdict."""

import copy

import pytest

import anchorcheck
from anchorcheck.advise.explanation import explain
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.show.banner import doubt_lines
from anchorcheck.show.describer import Describer
from support import entries, loads, series_of, small_dossier

from .test_results import asked, one_size, rows, scale


def wedge():
    return copy.deepcopy(one_size("wedge", "M10"))


def screw():
    return copy.deepcopy(one_size("screw", "10x55"))


def without(case, series):
    return case | {"tests": [test for test in case["tests"] if test["series"] != series]}


def test_doubled_pry_out_is_asked_about_even_with_no_shear_test_of_one_anchor():
    case = without(screw(), "V1")
    scale(case, "V2", 2, "V_max")
    assert list(asked(case)) == ["shear-near-steel"]


def test_a_group_holds_no_more_than_its_four_anchors():
    case = screw()
    scale(case, "V2", 1.5, "V_max")
    assert list(asked(case)) == ["group-within-four-anchors"]


def test_a_sleeve_counts_in_shear_unasked_only_where_it_was_sheared():
    case = wedge()
    case["sizes"][0] |= {"d_nom": 11.5, "A_s_shear": 85, "through_fixing": True}
    assert "shear-section-suits-bolt" not in asked(case)
    assert "shear-section-suits-bolt" in asked(without(case, "V1"))


def test_cracked_and_uncracked_results_that_changed_places():
    case = wedge()
    plain, cracked = series_of(case, "A1"), series_of(case, "A3")
    plain["specimens"], cracked["specimens"] = cracked["specimens"], plain["specimens"]
    assert list(asked(case)) == ["not-far-above-sister"]


def test_a_corner_leaves_too_little_cone_for_the_full_load():
    case = wedge()
    series_of(case, "F10")["c"] = 60
    assert str(asked(case)["corner-load-within-cone"].place).endswith(".c")


def test_a_setting_torque_a_tenth_of_the_true_one():
    case = screw()
    rows(case, "F4")[3]["T_set"] = 2.1
    assert "(21 for 2.1?)" in asked(case)["setting-torque-not-tiny"].detail.say("en")


def test_a_stainless_screw_may_have_a_long_tip():
    case = screw()
    case["sizes"][0] |= {"setting_depth": 88, "hole_depth": 90}
    assert "setting-suits-effective-depth" not in asked(case)


def test_an_impossible_cell_is_not_also_offered_for_confirming():
    case = wedge()
    rows(case, "F1")[1]["N_max"] = 146
    assert list(asked(case)) == ["loads-within-steel"]


def test_no_swapped_digits_are_suggested_for_a_whole_series():
    case = wedge()
    scale(case, "F7", 3, "N_max")  # 63.3 would fit as 36.3
    assert "swapped" not in asked(case)["loads-within-steel"].detail.say("en")


def test_one_cell_is_one_doubt_in_the_banner():
    case = wedge()
    case["sizes"][0]["hole_depth"] = 800
    (line,) = doubt_lines(Describer(assess(load_case(case)), "en"))
    assert line.count("Hole within the slab") == 1 and "more" not in line


def test_a_late_casting_is_named_before_the_tests_that_it_contradicts():
    case = wedge()
    case["batches"][1]["cast_on"] = "2025-12-03"
    doubts = asked(case)
    assert list(doubts) == ["tested-after-casting"]
    assert str(doubts["tested-after-casting"].place) == "batches[1].cast_on"


@pytest.mark.parametrize(("share", "told"), [(0.5, ["60 %"]), (0.7, [])])
def test_flattening_that_takes_over_a_fifth_stands_beside_the_verdict(share, told):
    case = small_dossier()
    for specimen in rows(case, "A1"):
        specimen["N_1"] = share * specimen["N_max"]  # it counts as 1.2 N1
    limits = anchorcheck.check(case)["heavy_limits"]
    assert [one["rule"] for one in limits] == ["flattening-takes-little"] * len(told)
    assert all(words in one["message"] for words, one in zip(told, limits, strict=True))


def test_limits_that_take_over_a_fifth_only_together_stand_beside_the_verdict():
    case = small_dossier()
    series_of(case, "F1")["specimens"] = loads(14.4)  # 0.72 of A1 against a limit of 0.8
    series_of(case, "F7")["specimens"] = loads(18)  # γNp is 1.2
    (limit,) = anchorcheck.check(case)["heavy_limits"]
    assert limit["rule"] == "limits-together-take-little" and "leave 0.75 " in limit["message"]


def test_a_superseded_test_outside_the_programme_is_not_called_harmless():
    case = small_dossier()
    case["tests"].append(series_of(case, "A1") | {"superseded": "cracked slab", "crack": 0.1, "specimens": loads(8)})
    (note,) = entries(anchorcheck.check(case)["findings"], "rule", "set-aside", {})
    assert "fits no row" in note["message"]


def test_a_claim_is_explained_by_the_rule_that_its_finding_names():
    case = small_dossier() | {"claims": [{"size": "M10", "N_n_s": 50}]}
    (answer,) = explain(assess(load_case(case)), "claim-N_n_s")
    assert (answer.finding.rule, answer.finding.status) == ("claim-N_n_s", "fail")
