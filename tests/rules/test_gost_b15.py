"""A product extended to B15 (5.1.3).

In `small_dossier` every series scatters by 2 %, so a fractile of five is 0.932 of its mean, and B25 earns 18.64 kN.
"""

import math

import pytest

import anchorcheck
from support import loads, series_of, small_dossier, statuses, value


def in_b15(series, specimens, strength=15, **more):
    common = {"size": "M10", "concrete": "B15", "R_test": strength, "crack": 0}
    return {"id": f"{series}-weak", "series": series, **common, "specimens": specimens} | more


def extended(*tests, basic=None, **product):
    case = small_dossier(lowest_class="B15", **product)
    case["tests"] += [basic or in_b15("A1", loads(14, delta_cont=0.3)), *tests]
    return case


def by_class(result, name):
    return {one["subject"].get("concrete"): one["value"] for one in result["values"] if one["name"] == name}


def test_each_factor_is_the_least_of_both_classes_and_they_combine_once():
    case = extended(basic=in_b15("A1", loads(14, 0.18, delta_cont=0.3)))
    series_of(case, "F1")["specimens"] = loads(14.4)
    scatter, large_hole = 1 / (1 + 0.03 * 3), 14.4 / 20 / 0.8
    assert by_class(anchorcheck.check(case), "N_n_p") == pytest.approx(
        {None: 18.64 * large_hole, "B15": 14 * (1 - 3.4 * 0.18) * scatter * large_hole}
    )


def test_b15_is_never_rated_above_b25():
    case = extended(basic=in_b15("A1", loads(22, delta_cont=0.3)))
    assert by_class(anchorcheck.check(case), "N_n_p") == pytest.approx({None: 18.64, "B15": 18.64})


@pytest.mark.parametrize(("basic", "corner", "load", "status"), [(13, 15, 14, "fail"), (15, 13, 12.5, "pass")])
def test_corner_is_compared_at_one_strength(basic, corner, load, status):
    """0.95 · 14 · √(15/13) = 14.29 is over 14; and 12.5 · √(15/13) = 13.43 is over 0.95 · 14."""
    case = extended(in_b15("F10", loads(load), corner, c=140, h=140), basic=in_b15("A1", loads(14), basic))
    result = anchorcheck.check(case)
    assert statuses(result, "corner-pull-out") == [status]
    assert by_class(result, "N0_n_p")["B15"] == pytest.approx(14 * 0.932)


@pytest.mark.parametrize("series", ["F1", "F2", "F3", "F7"])
def test_special_series_is_compared_at_one_strength(series):
    case = extended(in_b15(series, loads(13), 18), basic=in_b15("A1", loads(14), 12.5))
    ratio = value(anchorcheck.check(case), "alpha_F", test=f"{series}-weak")["value"]
    assert ratio == pytest.approx(13 / 14 * math.sqrt(12.5 / 18))


@pytest.mark.parametrize(("scheme", "crack"), [(4, 0), (2, 0.3)])
def test_series_run_in_b15_counts_though_it_was_not_asked_for(scheme, crack):
    cracked = [in_b15("A3", loads(14), crack=crack)] if crack else []
    result = anchorcheck.check(extended(in_b15("F7", loads(9), crack=crack), *cracked, scheme=scheme))
    assert statuses(result, "poor-setting", test="F7-weak") == ["fail"]
    assert value(result, "gamma_Np", size="M10")["state"] == "withheld"
    assert {row["series"] for row in result["programme"] if row["concrete"] == "B15"} <= {"A1", "A3", "F9", "F10"}


def test_series_run_in_b15_is_surplus_where_b15_is_not_claimed():
    case = small_dossier()
    case["tests"].append(in_b15("F7", loads(9)))
    assert anchorcheck.check(case)["parts"]["assessment"] == "pass"


@pytest.mark.parametrize("series", ["F4", "F5"])
@pytest.mark.parametrize(
    ("strength", "torque", "status"),
    [(15, 94.5, "pass"), (15, 94, "fail"), (12, 94, "fail"), (18, 103, "fail"), (18, 104, "pass")],
)
def test_setting_torque_is_judged_at_15_mpa(series, strength, torque, status):
    """2.1 · 45 = 94.5 N·m, and 103.5 at 18 MPa."""
    specimens = [{"T_u": torque, "T_set": 30, "failure": "concrete"}] * 10
    case = extended(in_b15(series, specimens, strength), anchor_type="screw", setting_tool="wrench")
    rule = "ultimate-torque-weak-concrete" if series == "F4" else "ultimate-torque-strong-concrete"
    assert statuses(anchorcheck.check(case), rule) == [status]


def test_b15_has_its_own_control_load(tmp_path):
    """The curves rise by 20 kN/mm to 10 kN, which is under the control load of B25."""
    curve = tmp_path / "curve.csv"
    points = [(step / 2, step / 40) for step in range(21)] + [(9, 0.6), (6, 0.8), (3, 1)]
    curve.write_text("Load (kN),Displacement (mm)\n" + "\n".join(f"{load},{shift}" for load, shift in points))
    case = extended(basic=in_b15("A1", [{"curve": str(curve), "failure": "pullout"}] * 5))
    case["claims"] = [{"size": "M10", "concrete": "B20", "N_cont": 7}]
    result = anchorcheck.check(case)
    assert by_class(result, "N_cont") == pytest.approx({None: 18.64 / 1.61, "B15": 10 / 1.61})
    assert value(result, "delta_N0")["value"] == pytest.approx(10 / 1.61 / 20)
    assert statuses(result, "claim-N_cont") == ["fail"]
