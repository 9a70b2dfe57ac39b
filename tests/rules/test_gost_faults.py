"""Faults known from other engineering checkers, and the handling of pooled, surplus and short series.

In `small_dossier` A1 has a mean of 20 kN and a scatter of 2 %, so its fractile is 20 · (1 − 3.4 · 0.02) = 18.64 kN.
"""

import copy
import shutil

import openpyxl
import pytest
import yaml

import anchorcheck
from support import GOST, ROOT, loads, run, series_of, small_dossier, statuses, value


@pytest.fixture
def case():
    return small_dossier()


def pull_out(result):
    return value(result, "N_n_p", base="uncracked")


def test_small_dossier_passes_section_5(case):
    result = anchorcheck.check(case)
    assert (result["parts"]["programme"], result["parts"]["assessment"]) == ("pass", "pass")
    assert pull_out(result) == {
        "name": "N_n_p",
        "subject": {"size": "M10", "base": "uncracked"},
        "value": pytest.approx(18.64),
        "unit": "kN",
        "clause": "5.3.9",
    }


def test_fact_that_a_series_cannot_use_is_reported(case):
    series_of(case, "A1")["specimens"][0]["T_u"] = 50
    case["product"]["setting_tool"] = "impact"
    assert statuses(anchorcheck.check(case), "unused-fact") == ["note", "note"]


def test_slip_without_its_load_is_not_ignored(case):
    series_of(case, "A1")["specimens"][0]["slip"] = True
    result = anchorcheck.check(case)
    assert pull_out(result)["value"] is None
    assert "N_1" in [request["fact"] for request in result["missing"]]


def test_scatter_past_its_range_is_refused_and_not_clamped(case):
    series_of(case, "A1")["specimens"] = loads(20, 0.35) * 6
    result = anchorcheck.check(case)
    assert statuses(result, "scatter-ratable", series="A1") == ["fail"]
    assert pull_out(result)["state"] == "withheld"


def test_scatter_factor_is_applied_once(case):
    series_of(case, "A1")["specimens"] = loads(20, 0.2, delta_cont=0.3)
    assert pull_out(anchorcheck.check(case))["value"] == pytest.approx(20 * (1 - 3.4 * 0.2) / (1 + 0.03 * 5))


@pytest.mark.parametrize(
    ("count", "factor"), [(3, 5.310), (5, 3.400), (7, 2.894), (12, 2.568), (15, 2.329), (60, 1.965)]
)
def test_k_follows_the_count(case, count, factor):
    series_of(case, "A1")["specimens"] = (loads(20) * 12)[:count]
    assert value(anchorcheck.check(case), "K", series="A1")["value"] == factor


@pytest.mark.parametrize("series", ["N1", "N2", "A1", "F3", "F7"])
def test_test_without_specimens_never_passes(case, series):
    series_of(case, series)["specimens"] = []
    parts = anchorcheck.check(case)["parts"]
    assert (parts["programme"], parts["assessment"]) == ("incomplete", "incomplete")


@pytest.mark.parametrize("absent", ["sizes", "tests", "product"])
def test_dossier_without_a_section_is_incomplete(case, absent):
    del case[absent]
    if absent == "sizes":
        del case["tests"]
    result = anchorcheck.check(case)
    assert "pass" not in (result["verdict"], result["parts"]["programme"], result["parts"]["assessment"])


def test_resistance_below_zero_fails(case):
    series_of(case, "A1")["specimens"] = loads(20, 0.295)
    result = anchorcheck.check(case)
    assert statuses(result, "characteristic-positive", series="A1") == ["fail"]
    assert pull_out(result)["value"] is None


@pytest.mark.parametrize("strength", [25, 26.3, 27.7, 29])
@pytest.mark.parametrize(("mean", "gamma"), [(19, 1), (18.999, 1.2), (16, 1.2), (14, 1.4), (13.999, None)])
def test_value_on_a_limit_meets_it_after_scaling(case, strength, mean, gamma):
    series_of(case, "F7").update(specimens=loads(mean), R_test=strength)
    series_of(case, "A1")["R_test"] = strength
    assert value(anchorcheck.check(case), "gamma_Np")["value"] == gamma


def test_short_series_gives_provisional_values(case):
    del series_of(case, "A1")["specimens"][2]
    result = anchorcheck.check(case)
    assert (result["parts"]["programme"], result["provisional"]) == ("incomplete", True)
    assert pull_out(result)["provisional"] is True
    assert "provisional" not in value(result, "N_n_s")


def test_pooled_specimens_are_scaled_each_by_its_own_concrete(case):
    case["tests"].append(series_of(case, "A1") | {"R_test": 28.09, "specimens": loads(21.2)})
    result = anchorcheck.check(case)
    assert value(result, "mean", series="A1")["subject"]["test"] == "A1-M10-B25"
    assert [value(result, name, series="A1")["value"] for name in ("n", "mean")] == [10, pytest.approx(20)]


def test_pooled_specimen_stands_under_the_first_id(case):
    case["tests"].append(series_of(case, "N1") | {"id": "second", "specimens": [{"sigma_b": 830}, {"sigma_b": 790}]})
    (failed,) = [finding for finding in anchorcheck.check(case)["findings"] if finding["status"] == "fail"]
    assert failed["subject"] == {"size": "M10", "series": "N1", "test": "N1-M10", "specimen": 7}


@pytest.mark.parametrize("change", [{"concrete": "B40", "R_test": 41}, {"crack": 0.3, "crack_loaded": 0.31}])
def test_surplus_tests_change_no_result(case, change):
    before = anchorcheck.check(case)
    case["tests"].append(series_of(case, "F7") | {"id": "extra", "specimens": loads(5, 0.4)} | change)
    after = anchorcheck.check(case)
    assert (after["parts"], pull_out(after), after["programme"]) == (
        before["parts"],
        pull_out(before),
        before["programme"],
    )
    assert {finding["status"] for finding in after["findings"] if finding["subject"].get("test") == "extra"} == {"note"}


@pytest.mark.parametrize("product", [{"anchor_type": "bonded"}, {"static_loads": False}])
def test_out_of_scope_fails_and_rates_nothing(product):
    result = anchorcheck.check(small_dossier(**product))
    assert result["verdict"] == "fail"
    assert [value(result, name)["value"] for name in ("N_n_s", "N_n_p", "gamma_Ns", "h_min")] == [None] * 4


def test_check_leaves_its_argument_unchanged(case):
    untouched = copy.deepcopy(case)
    anchorcheck.check(case)
    assert case == untouched


def test_edited_copy_of_the_pack_changes_the_verdict(case, tmp_path):
    shutil.copytree(ROOT / "rules" / GOST, tmp_path / GOST)
    (tmp_path / GOST / "own.yaml").write_text(
        "rules:\n- {check: strong, clause: '9', for: size_base, require: N_n_p >= 19 * kN, title: Strong enough}"
    )
    result = anchorcheck.check(case, rules=tmp_path)
    assert (result["verdict"], statuses(result, "strong")) == ("fail", ["fail"])
    assert result["record"]["pack"]["sha256"] != anchorcheck.check(case)["record"]["pack"]["sha256"]


def test_added_programme_row_reaches_the_plan_the_workbook_and_the_report(case, tmp_path):
    rules = tmp_path / "rules"
    shutil.copytree(ROOT / "rules" / GOST, rules / GOST)
    (rules / GOST / "own.yaml").write_text(
        "rules:\n- {row: own, clause: '9', for: size, title: Own line,\n"
        "   set: {series: F1, concrete: B40, crack: 0, drill: max, count: 7}}"
    )
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    for command, output in (("plan", "plan.xlsx"), ("check", "report.html")):
        run(command, tmp_path / "case.yaml", "--rules", rules, "-o", tmp_path / output)
    assert anchorcheck.check(tmp_path / "plan.xlsx", rules=rules)["parts"]["programme"] == "incomplete"
    assert "Own line" in (tmp_path / "report.html").read_text(encoding="utf-8")
    sheets = openpyxl.load_workbook(tmp_path / "plan.xlsx").worksheets
    assert max(sum(any("B40" in str(cell) for cell in row) for row in sheet.values) for sheet in sheets) == 7
