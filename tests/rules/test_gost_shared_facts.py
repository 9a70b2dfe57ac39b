"""The area of the shear zone, a failure mode given once for a test, and the date of a rig's verification."""

import pytest
import yaml

import anchorcheck
from support import series_of, small_dossier, statuses, value


@pytest.mark.parametrize(("more", "resistance"), [({}, 0.5 * 42 * 0.8), ({"A_s_shear": 58}, 0.5 * 58 * 0.8)])
def test_shear_without_v1_takes_the_area_of_the_shear_zone(more, resistance):
    case = small_dossier(scheme=3, constant_section=True)
    case["sizes"][0] |= {"A_s": 42} | more
    result = anchorcheck.check(case)
    assert value(result, "V0_n_s")["value"] == pytest.approx(resistance)
    assert value(result, "N_n_s")["value"] == pytest.approx(42 * 0.8)


@pytest.mark.parametrize(("own", "status"), [({}, "pass"), ({"failure": "steel"}, "fail")])
def test_failure_mode_of_a_test_serves_the_specimens_that_give_none(own, status):
    case = small_dossier(anchor_type="screw", setting_tool="impact")
    specimens = [{"R_test": 26} for _ in range(14)] + [{"R_test": 26} | own]
    case["tests"] = [
        {"series": "F6", "size": "M10", "concrete": "B25", "crack": 0, "failure": "none", "specimens": specimens}
    ]
    assert statuses(anchorcheck.check(case), "impact-setting") == [status]


@pytest.mark.parametrize(("day", "status"), [("2025-03-31", "pass"), ("2025-04-01", "fail")])
def test_test_after_the_verification_ran_out_breaks_6_5_1(day, status):
    case = small_dossier() | {"rigs": [{"id": "jack", "certificate": "17/24", "calibrated_until": "2025-03-31"}]}
    series_of(case, "A1").update(rig="jack", date=day)
    assert statuses(anchorcheck.check(case), "verification-in-date") == [status]


def test_table_with_only_failure_modes_lists_specimens(tmp_path):
    rows = ["series,size,concrete,crack,failure", *["F6,M10,B25,0,none"] * 14, "F6,M10,B25,0,steel"]
    (tmp_path / "tests.csv").write_text("\n".join(rows))
    case = small_dossier(anchor_type="screw", setting_tool="impact") | {"tests": "tests.csv"}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    result = anchorcheck.check(tmp_path / "case.yaml")
    assert (value(result, "n", series="F6")["value"], statuses(result, "impact-setting")) == (15, ["fail"])


def test_absent_failure_mode_is_asked_of_its_specimen():
    case = small_dossier()
    del series_of(case, "A1")["specimens"][2]["failure"]
    (request,) = [one for one in anchorcheck.check(case)["missing"] if one["fact"] == "failure"]
    assert (request["of"], [one["specimen"] for one in request["subjects"]]) == ("specimen", [3])
