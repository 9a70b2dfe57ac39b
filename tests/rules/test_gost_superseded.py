"""Superseded tests are judged, and heavy limits are named."""

import pytest

import anchorcheck
from anchorcheck.infer import set_aside
from support import entries, loads, series_of, small_dossier, statuses, value

SIGNED = {"by": "The reviewer", "reason": "The log shows that the jack leaked"}


def with_first_try(series, specimens, **more):
    case = small_dossier()
    first = series_of(case, series) | {"id": "first", "superseded": "retest", "specimens": specimens} | more
    case["tests"].append(first)
    return case


def judged(case):
    (finding,) = entries(anchorcheck.check(case)["findings"], "rule", "set-aside", {"test": "first"})
    return finding


# With the scatter and all else the same, Nn,p goes as the mean of A1.
@pytest.mark.parametrize(
    ("mean", "status", "words"),
    [(20.2, "note", "Nm = 20.2 kN"), (18, "note", "worse by 10 %"), (17.8, "missing", "worse by 11 %")],
)
def test_one_that_would_have_lowered_a_value_by_over_a_tenth_needs_confirming(mean, status, words):
    finding = judged(with_first_try("A1", loads(mean, delta_cont=0.3)))
    assert finding["status"] == status
    assert words in finding["message"]


def test_failed_steel_tests_need_confirming_and_change_no_value():
    case = with_first_try("N1", [{"sigma_b": 700 + step} for step in range(5)])
    result = anchorcheck.check(case)
    assert "would fail 5.2.2" in judged(case)["message"]
    assert (value(result, "N_n_s")["value"], value(result, "N_n_s")["provisional"]) == (pytest.approx(46.4), True)
    result = anchorcheck.check(case | {"confirmed": [{"rule": "set-aside", "test": "first", **SIGNED}]})
    assert statuses(result, "set-aside") == ["note"]
    assert "provisional" not in value(result, "N_n_s")


def test_leaving_out_a_fact_does_not_escape_the_judgement():
    case = with_first_try("A1", loads(10, delta_cont=0.3))
    del case["tests"][-1]["R_test"]
    assert judged(case)["status"] == "missing"


def test_cutting_a_series_short_does_not_escape_a_check_that_gives_no_value():
    finding = judged(with_first_try("N2", [{"N_clamp": 45}, {"N_clamp": 46}]))
    assert finding["status"] == "missing"
    assert "leave undecided 5.2.5.5" in finding["message"]


def test_beyond_the_most_that_are_tried_none_is_believed(monkeypatch):
    monkeypatch.setattr(set_aside, "MOST_TRIED", 1)
    case = with_first_try("A1", loads(20.2, delta_cont=0.3))
    case["tests"].append(case["tests"][-1] | {"id": "second"})
    result = anchorcheck.check(case)
    assert [statuses(result, "set-aside", test=name) for name in ("first", "second")] == [["note"], ["missing"]]


def test_an_optional_row_is_owed_a_repeat_and_its_default_does_not_return():
    case = small_dossier()
    assert value(anchorcheck.check(case), "c_cr_sp")["value"] == 3 * 70
    case["tests"].append(series_of(case, "A1") | {"series": "F10", "c": 210, "h": 200, "superseded": "too low"})
    result = anchorcheck.check(case)
    assert statuses(result, "superseded-repeated", series="F10") == ["missing"]
    assert [row["need"] for row in result["programme"] if row["series"] == "F10"] == ["required"]
    assert value(result, "c_cr_sp")["value"] is None


@pytest.mark.parametrize(("date", "status"), [("2025-03-20", "pass"), ("2025-03-21", "missing")])
def test_a_repeat_cannot_come_before_its_original(date, status):
    case = with_first_try("A1", loads(20.2, delta_cont=0.3), date=date)
    series_of(case, "A1")["date"] = "2025-03-20"
    assert statuses(anchorcheck.check(case), "repeat-after-original") == [status]


# F1 must reach 0.8 of A1, which has a mean of 20 kN: 13 kN leaves 0.8125 of Nn,p, and 12 kN leaves 0.75.
@pytest.mark.parametrize(("mean", "named"), [(13, []), (12, ["large-hole"])])
def test_a_limit_that_takes_over_a_fifth_is_named(mean, named):
    case = small_dossier()
    series_of(case, "F1")["specimens"] = loads(mean)
    result = anchorcheck.check(case)
    assert statuses(result, "large-hole") == ["limited"]
    assert [one["rule"] for one in result["heavy_limits"]] == named
    assert all("(25 %)" in one["message"] for one in result["heavy_limits"])


def test_scatter_is_priced_with_what_it_takes_from_the_fractile():
    case = small_dossier()
    series_of(case, "A1")["specimens"] = loads(20, 0.21, delta_cont=0.3)
    # βcv = 1 / 1.18 alone takes 15 %; with (1 − 3.4 · 0.21) / (1 − 3.4 · 0.15), 51 %.
    (limit,) = anchorcheck.check(case)["heavy_limits"]
    assert (limit["rule"], "(51 %)" in limit["message"]) == ("scatter-without-reduction", True)
