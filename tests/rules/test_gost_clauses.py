"""Clauses that are easy to misread. `small_dossier` has a basic resistance of 18.64 kN, As = 58 mm² and hef = 70 mm."""

import pytest

import anchorcheck
from support import loads, series_of, small_dossier, statuses, value


def made(series, concrete, specimens, **more):
    common = {"size": "M10", "concrete": concrete, "R_test": int(concrete[1:]), "crack": 0}
    return {"series": series, **common, "specimens": specimens} | more


@pytest.mark.parametrize(("anchor_type", "mean"), [("torque-controlled", 11), ("displacement-controlled", 15)])
def test_scheme_2_takes_the_lower_of_a3_and_a4_where_a4_is_in_the_programme(anchor_type, mean):
    case = small_dossier(scheme=2, anchor_type=anchor_type)
    case["tests"] += [made("A3", "B25", loads(15), crack=0.3), made("A4", "B60", loads(11), crack=0.3)]
    assert value(anchorcheck.check(case), "N0_n_p", base="cracked")["value"] == pytest.approx(0.932 * mean)


@pytest.mark.parametrize(
    ("upper", "lower", "status"), [(9, 4.7, "pass"), (9, 4.8, "fail"), (14, 7.1, "pass"), (14, 7.2, "fail")]
)
def test_lower_load_of_the_cycle_follows_the_upper_load_applied(upper, lower, status):
    """At 9 kN the limit is 1.02 · 0.25 · 18.64 = 4.75 kN; at 14 kN, 1.02 · (14 − 6.96) = 7.18 kN."""
    case = small_dossier()
    series_of(case, "F3").update(N_cyc_max=upper, N_cyc_min=lower)
    assert statuses(anchorcheck.check(case), "cycle-range", test="F3-M10-B25") == [status]


def test_lowered_cycle_must_keep_its_range():
    """With N⁰ = 27.96 kN the full cycle runs from 9.82 to 16.78 kN; at 11 kN it must go down to 6.99."""
    case = small_dossier()
    series_of(case, "A1")["specimens"] = loads(30)
    series_of(case, "F3").update(N_cyc_max=11, N_cyc_min=9.5)
    assert statuses(anchorcheck.check(case), "cycle-range", test="F3-M10-B25") == ["fail"]


def impact(count, broken=None, **more):
    return made("F6", "B25", [{"failure": "steel" if at == broken else "none"} for at in range(1, count + 1)], **more)


@pytest.mark.parametrize(
    ("tests", "status"),
    [
        ([impact(15, 4), impact(30)], "pass"),
        ([impact(15, 4), impact(15), impact(15)], "pass"),
        ([impact(45, 15)], "pass"),
        ([impact(30, date="2025-05-02"), impact(15, 4, date="2025-05-01")], "pass"),
        ([impact(15, 4), impact(29)], "fail"),
        ([impact(15), impact(30, 4)], "fail"),
        ([impact(30, 4), impact(15)], "fail"),
        ([impact(45, 16)], "fail"),
        ([impact(15, 4, date="2025-05-02"), impact(30, date="2025-05-01")], "fail"),
    ],
)
def test_only_a_failure_before_the_further_30_is_excused(tests, status):
    case = small_dossier(anchor_type="screw", setting_tool="impact") | {"tests": tests}
    assert statuses(anchorcheck.check(case, readings={"f6-retest": "one-failure"}), "impact-setting") == [status]


def test_middle_depth_takes_the_worse_of_its_own_diameter():
    case = small_dossier()
    model = case["sizes"][0]
    poorly_set = {"M8": 15, "M10x70": 19.5, "M10x80": None, "M10x90": 17}
    case["sizes"] = [model | {"id": f"M10x{depth}", "h_ef": depth} for depth in (70, 80, 90)]
    case["sizes"].append(model | {"id": "M8", "d": 8, "d_nom": 8, "A_s": 36.6, "W_n": 31.2})
    case["tests"] = [made("A1", "B25", loads(20), size=size) for size in poorly_set]
    case["tests"] += [made("F7", "B25", loads(mean), size=size) for size, mean in poorly_set.items() if mean]
    factors = [one for one in anchorcheck.check(case)["values"] if one["name"] == "gamma_Np"]
    assert {one["subject"]["size"]: one["value"] for one in factors} == {
        "M8": 1.4,
        "M10x70": 1,
        "M10x80": 1.2,
        "M10x90": 1.2,
    }


@pytest.mark.parametrize(("spacing", "status"), [(199, "fail"), (200, "pass"), (220, "pass"), (221, "fail")])
def test_pry_out_spacing_may_be_5_percent_off(spacing, status):
    case = small_dossier(scheme=3)
    case["tests"].append(made("V2", "B25", [{"V_max": 250}] * 5, s=spacing, c=140, R_prism=16))
    result = anchorcheck.check(case)
    assert statuses(result, "pry-out-spacing") == [status]
    assert value(result, "k")["value"] == pytest.approx(250e3 / (13.2 * 70**1.5 * 4 * ((spacing + 210) / 210) ** 2))


@pytest.mark.parametrize(
    ("mean", "reading", "factor", "remarks"),
    [(21, "printed", 1, ["note"]), (21, "psi-c", 1.2, []), (24, "printed", 1, ["pass"])],
)
def test_undercut_in_b60_against_the_resistance_rated_for_b60(mean, reading, factor, remarks):
    """ψc is 25/20, so 21 kN is 1.05 of B25 but 0.84 of what is rated for B60."""
    case = small_dossier(scheme=3, anchor_type="undercut", undercut_setting="torque")
    case["tests"] += [made("A2", "B60", loads(25)), made("F7", "B60", loads(mean))]
    result = anchorcheck.check(case, readings={"f7-undercut-b60": reading})
    assert (value(result, "gamma_Np")["value"], statuses(result, "poor-setting-by-class")) == (factor, remarks)
