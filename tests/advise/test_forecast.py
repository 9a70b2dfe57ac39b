import json
import pickle
from functools import partial

import pytest
import yaml

import anchorcheck
from anchorcheck.advise.whatif.forecast.model import Model
from anchorcheck.advise.whatif.forecast.outlook import forecast
from anchorcheck.advise.whatif.forecast.simulation import Job, Simulation
from anchorcheck.base.problems import InputError
from anchorcheck.base.stopping import Abandoned, stopping_when
from anchorcheck.bulk import forecasts
from anchorcheck.case.loader import load_case
from anchorcheck.cli.common import Settings
from anchorcheck.infer.assessment import assess
from anchorcheck.show.forecast.result import forecast_result
from support import CASES, entries, loads, run, series_of, small_dossier


def result_of(case, draws=20, budget=0, **options):
    return forecast_result(forecast(assess(load_case(case)), draws, budget=budget, **options), "en")


def without(*series, **more):
    case = small_dossier(constant_section=True, expansion_control=True)
    return case | {"tests": [test for test in case["tests"] if test["series"] not in series]} | more


def laws(result, name="N_max"):
    return {one["subject"]["series"]: one for one in result["assumptions"] if one.get("name") == name}


def saved(folder, case):
    path = folder / "case.yaml"
    path.write_text(yaml.safe_dump(case), encoding="utf-8")
    return path


def test_a_finished_dossier_is_forecast_as_it_is_checked():
    checked, found = anchorcheck.check(CASES / "wedge.yaml"), result_of(CASES / "wedge.yaml", 1000)
    assert (found["chance_of_pass"], found["chance_of_claims"], found["advice"]) == (1, 1, [])
    assert len(found["values"]) > 100
    for one in found["values"]:
        (earned,) = [
            it["value"] for it in checked["values"] if (it["name"], it["subject"]) == (one["name"], one["subject"])
        ]
        assert one["p10"] == one["p90"] == pytest.approx(earned)


def test_each_series_follows_what_is_expected_then_its_results_then_the_default():
    case = without(
        "F7", expected=[{"series": "F1", "mean": 30, "cv": 5}, {"series": "F1", "size": "M10", "mean": 18, "cv": 4}]
    )
    for series in ("F1", "F2"):
        del series_of(case, series)["specimens"][3:]
    result = result_of(case)
    found = {series: (one["law"], one["entered"], one["drawn"]) for series, one in laws(result).items()}
    assert found == {
        "A1": ("predictive", 5, 0),
        "F1": ("expected", 3, 2),
        "F2": ("predictive", 3, 2),
        "F7": ("default", 0, 5),
    }
    assert [(laws(result)[series]["mean"], laws(result)[series]["cv"]) for series in ("F1", "F7")] == [(18, 4), (20, 2)]
    assert any("F1 (expected[0]) is not used" in one for one in result["cautions"])


def test_an_entered_failure_stays_and_its_withheld_value_earns_no_claim():
    case = without(
        claims=[{"size": "M10", "N_n_s": 1, "gamma_Np": 1.4}], expected=[{"series": "N1", "mean": 900, "cv": 1}]
    )
    series_of(case, "N1")["specimens"] = [{"sigma_b": 790}]
    result = result_of(case)
    assert (result["chance_of_pass"], result["chance_of_claims"]) == (0, 0)
    assert {one["name"]: one["chance"] for one in result["claims"]} == {"N_n_s": 0, "gamma_Np": 1}
    assert entries(result["values"], "name", "N_n_s", {})[0]["p90"] is None
    assert (result["risks"][0]["subject"]["series"], result["risks"][0]["rules"]) == ("N1", ["steel-strength"])


def test_a_condition_that_is_already_broken_is_not_taken_as_met():
    result = result_of(without() | {"laboratory": {"used_once": False}})
    assert result["chance_of_pass"] == 0
    assert "is broken" in result["cautions"][0]


def test_an_optional_series_is_run_only_for_a_claim_that_needs_it():
    assert not laws(result_of(without(claims=[{"size": "M10", "c_min": 210}])), "T_u")
    result = result_of(without(claims=[{"size": "M10", "c_min": 60, "s_min": 50}]))
    assert list(laws(result, "T_u")) == ["F9"]
    assert result["chance_of_claims"] > 0.6


def test_a_claim_beyond_the_scheme_is_no_risk_to_the_pass(tmp_path):
    case = without("F7", claims=[{"size": "M10", "base": "cracked", "N_n_p": 5}])
    found = result_of(case)
    assert found["chance_of_claims"] == 0
    assert all(one["chance_of_failure"] <= 1.01 - found["chance_of_pass"] for one in found["risks"])
    text = run("forecast", saved(tmp_path, case), "--draws", 60, "--budget", 0).stdout
    assert "earned in no draw" in text
    assert ": .\n" not in text


def test_no_test_is_drawn_at_a_distance_that_cannot_be_built():
    assert result_of(without(claims=[{"size": "M10", "c_min": 2}]))["chance_of_claims"] == 0


@pytest.mark.parametrize(("failure", "sizes"), [("steel", ["M10"]), ("cone", ["M10", "deep"])])
def test_a_row_falls_away_where_the_steel_keeps_failing(failure, sizes):
    case = without()
    case["sizes"].append(case["sizes"][0] | {"id": "deep", "h_ef": 90})
    series_of(case, "F7")["specimens"] = [one | {"failure": failure} for one in loads(19.5)[:3]]
    drawn = entries(
        [one for one in result_of(case, 1)["assumptions"] if "law" in one], "name", "N_max", {"series": "F7"}
    )
    assert [one["subject"]["size"] for one in drawn] == sizes


def test_a_fact_that_a_check_needs_is_asked_for():
    case = without()
    del case["product"]["R_yn"]
    with pytest.raises(InputError, match="the forecast needs R_yn"):
        result_of(case)


def lottery(**more):
    expected = [{"series": series, "mean": 20, "cv": 8} for series in ("A1", "F7")]
    return without("A1", "F7", claims=[{"size": "M10", "gamma_Np": 1.0}], expected=expected, **more)


def test_advice_keeps_to_the_budget_and_leaves_the_reference_series_alone():
    """More of A1 would raise its characteristic load, and so lower the ratio."""
    result = result_of(
        lottery(prices=[{"series": "A1", "per_test": 1}, {"series": "F7", "per_test": 4000}]), 100, 17_000
    )
    (step,) = result["advice"]
    assert [step[key] for key in ("series", "size", "concrete", "add", "cost")] == ["F7", "M10", "B25", 4, 16_000]
    assert step["chance_of_claims"] > result["chance_of_claims"] + 0.1
    assert {one["subject"]["series"] for one in result["risks"] if one["sways"]} == {"A1", "F7"}


def test_a_draw_is_the_same_in_a_process_that_reads_the_case_again(tmp_path, monkeypatch):
    monkeypatch.setattr(forecasts, "_LEAST_SPAWNED", 5)
    path = saved(tmp_path, lottery())
    read = partial(Settings("en", None, {}, None).assess, path)
    simulation = Simulation(Model(read(), 3))
    work = pickle.dumps(forecasts._Work(simulation, read))  # as it goes to a spawned process
    jobs = [Job(7, range(at, at + 2)) for at in range(0, 10, 2)]
    alone = simulation(Job(7, range(10)))
    assert pickle.loads(work)(jobs[2]) == alone[4:6]
    assert [draw for some in forecasts.on_cores(read, 2, simulation, jobs) for draw in some] == alone
    assert simulation(Job(8, range(10))) != alone
    saved(tmp_path, without())
    assert pickle.loads(work)(jobs[2]) is None


def test_it_reports_progress_and_can_be_stopped():
    shares = []
    with pytest.raises(Abandoned), stopping_when(lambda: len(shares) > 2):
        result_of(lottery(), 1000, progress=shares.append)
    assert shares == sorted(set(shares)) and len(shares) == 3 and shares[-1] < 1


def test_the_command_in_each_format(tmp_path):
    case = lottery()
    case["product"]["name"] = "<b>Wedge</b>"
    words = ["forecast", saved(tmp_path, case), "--draws", "30", "--budget", "0"]
    found = run(*words, "--format", "json")
    result = json.loads(found.stdout)
    assert "100 % done" in found.stderr
    assert result["chance_of_claims"] == round(result["chance_of_claims"], 1)
    assert f"All claims are earned: {round(100 * result['chance_of_claims'])} %" in run(*words).stdout
    run(*words, "--lang", "ru", "-o", tmp_path / "forecast.html")
    page = (tmp_path / "forecast.html").read_text(encoding="utf-8")
    assert "<svg" in page and "Допущения" in page and "<b>Wedge" not in page


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["wedge.yaml", "--budget", "-1"], "under zero"),
        (["wedge.yaml", "--budget", "a lot"], "--budget"),
        (["studs.yaml"], "no tests"),
    ],
)
def test_a_bad_call_is_refused(words, cause):
    found = run("forecast", CASES / words[0], *words[1:])
    assert (found.exit_code, cause in found.stderr) == (2, True)


def test_what_is_expected_changes_no_result():
    plain, expecting = (
        anchorcheck.check(case) for case in (without("F7"), without("F7", expected=lottery()["expected"]))
    )
    assert plain == expecting
