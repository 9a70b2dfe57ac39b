import math

import pytest

import anchorcheck
from support import CASES, statuses, value

BEAM = {"kind": "beam", "d": 19, "h_sc": 100, "f_u": 450, "f_ck": 25, "E_cm": 31000}
ACROSS = {"deck": "across", "b_0": 82, "h_p": 58, "n_r": 1}
PLATE = {"kind": "plate", "d": 16, "h_sc": 300, "n_rows": 2, "n_per_row": 2, "z": 200}
PLATE |= {"concrete_type": "heavy", "R_b": 14.5, "R_s": 305}


def case(*items):
    return {"format": 1, "standard": "sto-0062-2009", "items": [{"id": "a"} | item for item in items]}


def check(item, **readings):
    return anchorcheck.check(case(item), readings={name.replace("_", "-"): one for name, one in readings.items()})


def number(result, name):
    return value(result, name, item="a")["value"]


def test_published_example_msb04():
    result = check(BEAM | ACROSS, gamma_v="eurocode")
    assert number(result, "P_Rd_steel") == pytest.approx(81.66, abs=0.005)
    assert number(result, "P_Rd") == pytest.approx(73.73, abs=0.005)
    assert number(result, "k_deck") == pytest.approx(0.717, abs=0.0005)
    assert number(result, "P_Rd_deck") == pytest.approx(0.717 * 73.73, rel=1e-3)


def test_the_printed_factor_is_the_default_and_five_facts_are_enough():
    result = check(BEAM)
    assert number(result, "P_Rd") == pytest.approx(73.73 * 1.25 / 1.5, abs=0.005)
    assert result["verdict"] == "incomplete"


@pytest.mark.parametrize("change", [{"d": 13}, {"d": 26}, {"h_sc": 56}, {"density": 1700}])
def test_outside_the_range_there_is_no_value_and_the_range_is_named(change):
    result = check(BEAM | change)
    assert value(result, "P_Rd")["state"] == "withheld"
    (finding,) = (one for one in result["findings"] if one["rule"] == "resistance-range")
    assert finding["status"] == "fail"
    assert "16 ≤ d ≤ 25" in finding["message"]


@pytest.mark.parametrize("change", [{"n_r": 3}, {"h_p": 86, "b_0": 120}, {"b_0": 57}, {"d": 16, "welded": "holes"}])
def test_decking_outside_its_range_withholds_only_the_reduced_resistance(change):
    result = check(BEAM | ACROSS | change)
    assert number(result, "k_deck") is None
    assert number(result, "P_Rd_deck") is None
    assert number(result, "P_Rd") > 0
    assert result["verdict"] == "fail"


def test_a_factor_that_table_3_may_cap_waits_for_the_decking():
    tall = BEAM | ACROSS | {"h_sc": 150}
    assert value(check(tall), "k_deck")["state"] == "unknown"
    assert number(check(tall | {"welded": "through", "t_deck": 1}), "k_deck") == 0.85


def test_a_diameter_in_neither_column_of_table_3_fails_however_it_is_welded():
    assert statuses(check(BEAM | ACROSS | {"d": 25}), "table-3-range") == ["fail"]


def test_tension_over_a_tenth_gets_no_rating():
    assert number(check(BEAM | {"F_ten": 6.1}), "P_Rd") == pytest.approx(61.44, abs=0.005)
    assert number(check(BEAM | {"F_ten": 6.2}), "P_Rd") is None


def test_shear_is_checked_against_the_reduced_resistance():
    assert statuses(check(BEAM | {"deck": "none", "T": 50}), "shear-on-stud") == ["pass"]
    assert statuses(check(BEAM | ACROSS | {"T": 50}), "shear-on-stud") == ["fail"]
    assert statuses(check(BEAM | {"T": 50}), "shear-on-stud") == ["missing"]


@pytest.mark.parametrize("decking", [{}, ACROSS | {"h_sc": 150}])
def test_a_shear_over_the_unreduced_resistance_fails_whatever_the_decking(decking):
    assert statuses(check(BEAM | decking | {"T": 62}), "shear-on-stud") == ["fail"]


@pytest.mark.parametrize(
    ("loads", "tension", "shear", "omega"),
    [
        ({"M": 6, "N": 20, "V": 60}, 40, 27, 0.3 * 40 / 27),
        ({"M": -6, "N": 20, "V": -60}, 40, 27, 0.3 * 40 / 27),
        ({"M": 1, "N": 40, "V": 60}, 25, 30, 0.6 * 40 / 60),
        ({"M": 1, "N": -100, "V": 60}, 0, 15, 0),
        ({"M": 0, "N": 0, "V": 60}, 0, 30, 0),
        ({"M": 0, "N": 50, "V": 0}, 25, 0, 0),
    ],
)
def test_plate_against_a_separate_calculation(loads, tension, shear, omega):
    stud = math.pi * 64
    factor = 4.75 * 14.5 ** (1 / 3) / (1 + 0.0015 * stud) / math.sqrt(305)
    area = 1100 * math.hypot(tension, shear * math.sqrt(1 + omega) / factor) / 305
    together = 0.7 + 0.3 * tension / (tension + shear) if tension else 1
    result = check(PLATE | loads)
    assert number(result, "A_an") == pytest.approx(area)
    assert number(result, "l_an") == pytest.approx((0.7 * 305 * area / (2 * stud) / 14.5 + 11) * 16 * together)


def test_a_doubtful_row_of_the_annex_gives_its_value_with_a_note_and_never_a_pass():
    plate = {"kind": "plate", "plate_size": "300x200", "d": 13, "concrete_class": "C40/50", "M": 0, "N": 1, "V": 1}
    result = check(plate)
    assert number(result, "V_table") == 114.5
    assert [one["status"] for one in result["findings"] if one["rule"] == "table-row-doubtful"] == ["note"]
    assert statuses(result, "load-within-table") == []


@pytest.mark.parametrize("item", [BEAM, {"kind": "welding"}])
def test_plan_lists_the_inspection(item):
    rows = [(row["test"], row["count"], row["angle"]) for row in anchorcheck.plan(case(item))["programme"]]
    assert rows == [("bend", 10, 60), ("tension", 1, None), ("section", 2, None)]


def test_the_example_passes_but_not_without_its_shear_and_an_empty_case_does_not(tmp_path):
    assert anchorcheck.check(CASES / "studs.yaml")["verdict"] == "pass"
    unloaded = tmp_path / "case.yaml"
    unloaded.write_text((CASES / "studs.yaml").read_text("utf-8").replace("T: 38", ""), "utf-8")
    assert anchorcheck.check(unloaded)["verdict"] == "incomplete"
    assert anchorcheck.check(case())["verdict"] == "incomplete"
