"""Slips of the hand that must not pass, and spellings that must."""

import pytest

import anchorcheck
from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.pack.loader import find_pack
from support import GOST, series_of, small_dossier, statuses, value, write_pack


def test_loads_in_kilograms_force_are_refused():
    case = small_dossier()
    series_of(case, "A1")["specimens"][0]["N_max"] = 2040  # 20 kN; the steel holds 46.4 kN
    with pytest.raises(InputError, match="kgf"):
        anchorcheck.check(case)


def test_loads_ten_times_too_large_are_doubted():
    case = small_dossier()
    for one in series_of(case, "A1")["specimens"]:
        one["N_max"] *= 10
    result = anchorcheck.check(case, matcher="plain")
    assert statuses(result, "loads-within-steel", series="A1") == ["missing"]
    assert value(result, "N0_n_p")["provisional"]


@pytest.mark.parametrize(("name", "typed"), [("A_s", 580), ("W_n", 623)])
def test_section_larger_than_the_anchor_is_refused(name, typed):
    case = small_dossier()
    case["sizes"][0][name] = typed
    with pytest.raises(InputError, match=f"{name}: .* 10 mm across"):
        anchorcheck.check(case)


@pytest.mark.parametrize(("change", "doubted"), [({}, False), ({"R_test": 40}, True), ({"d_cut": 11}, True)])
def test_broken_setting_test_makes_the_series_set_by_it_provisional(change, doubted):
    case = small_dossier(anchor_type="displacement-controlled")
    travels = [{"travel_standard": 10, "travel_reduced": 7}] * 5
    case["tests"].append(series_of(case, "F2") | {"series": "G", "specimens": travels} | change)
    result = anchorcheck.check(case, matcher="plain")
    marks = [value(result, "mean", series=series).get("provisional", False) for series in ("F1", "F2", "F7", "A1")]
    assert marks == [doubted, doubted, doubted, False]


def test_decision_names_its_test_in_either_alphabet_and_needs_an_author():
    case = small_dossier()
    series_of(case, "A1")["R_test"] = 33
    case["accepted"] = [{"clause": "6.2.4", "test": "а1-м10-в25", "by": "Reviewer", "reason": "Close enough"}]
    assert statuses(anchorcheck.check(case), "concrete-strength-in-range", series="A1") == ["note"]
    case["accepted"][0]["by"] = "—"
    with pytest.raises(InputError, match="“by” must be given"):
        anchorcheck.check(case)


def test_standard_and_reading_by_their_russian_names():
    case = load_case({"standard": "ГОСТ Р 56731-2023", "readings": {"n1-count": "Три"}})
    assert (case.pack.id, case.readings["n1-count"].value) == (GOST, "three")


def test_rules_saved_by_notepad_count_and_the_pack_itself_may_be_named(tmp_path):
    folder = write_pack(tmp_path, "- {check: c, clause: '1', for: item, require: x > 0, title: T}") / "tiny"
    (folder / "rules.yaml").rename(folder / "rules.YAML.txt")
    assert list(find_pack("tiny", folder).rules) == ["c"]
