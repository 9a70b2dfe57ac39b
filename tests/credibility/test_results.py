"""Slips in results, each made in an example that passes: the rule that asks, and what it says."""

import copy
import math
import random
from functools import cache

import pytest

import anchorcheck
from anchorcheck.formula.slips import slip

from .honest import open_doubts
from .spoiling import example


@cache
def one_size(name, size):
    case = example(name)
    sizes = [one for one in case["sizes"] if one["id"] == size]
    tests = [test for test in case["tests"] if test["size"] == size and "superseded" not in test]
    kept = {key: case[key] for key in ("format", "standard", "product", "batches", "rigs")}
    return kept | {"sizes": sizes, "tests": tests}


@pytest.fixture
def wedge():
    return copy.deepcopy(one_size("wedge", "M10"))


def rows(case, series):
    return next(test for test in case["tests"] if test["series"] == series)["specimens"]


def scale(case, series, factor, *names):
    for specimen in rows(case, series):
        specimen.update({name: round(specimen[name] * factor, 6) for name in names})


def asked(case):
    return {finding.rule: finding for finding in open_doubts(case)}


@pytest.mark.parametrize(
    ("series", "factor", "names", "rule"),
    [
        ("V1", 2, ["V_max"], "shear-near-steel"),
        ("V1", 4.5, ["V_max"], "loads-within-steel"),
        ("F7", 3, ["N_max"], "loads-within-steel"),
        ("F1", 2, ["N_max"], "not-far-above-sister"),
        ("A1", 0.001, ["N_max"], "loads-not-tiny"),
        ("A1", 0.001, ["delta_half", "delta_cont"], "displacement-in-range"),
        ("A3", 0.1, ["delta_half", "delta_cont"], "displacement-near-other-series"),
        ("A1", 0.1, ["delta_cont"], "two-displacements-agree"),
        ("N2", 0.1, ["N_clamp"], "clamping-force-suits-torque"),
        ("F9", 10, ["T_u", "T_max"], "failure-torque-in-range"),
    ],
)
def test_whole_series_out_of_scale(wedge, series, factor, names, rule):
    scale(wedge, series, factor, *names)
    assert rule in asked(wedge)


def test_slipped_cell_is_named_with_the_likely_number(wedge):
    rows(wedge, "F1")[1]["N_max"] = 1.46
    (finding,) = open_doubts(wedge)
    assert "(14.6 for 1.46?)" in finding.detail.say("en")
    assert "(14,6 вместо 1,46?)" in finding.detail.say("ru")
    assert "specimens" in str(finding.place)


@pytest.mark.parametrize("series", ["N1", "N2", "A1", "V1"])
def test_five_identical_specimens(wedge, series):
    rows(wedge, series)[:] = [dict(rows(wedge, series)[2]) for _ in range(5)]
    assert asked(wedge).keys() & {"results-scatter", "rows-not-copied"}


@pytest.mark.parametrize("series", ["A1", "F1", "V1"])
def test_best_two_rows_over_the_worst_two(wedge, series):
    ranked = sorted(rows(wedge, series), key=lambda row: row.get("N_max") or row["V_max"])
    rows(wedge, series)[:] = [dict(row) for row in ranked[2:] + ranked[3:]]
    assert "rows-not-copied" in asked(wedge)


@pytest.mark.parametrize(
    ("factor", "order", "rule"), [(1, -1, "results-not-copied"), (0.97, 1, "results-not-rescaled")]
)
def test_series_made_from_another(wedge, factor, order, rule):
    for specimen, model in zip(rows(wedge, "F7"), rows(wedge, "A4")[::order], strict=True):
        specimen["N_max"] = round(factor * model["N_max"], 1)
    assert list(asked(wedge)) == [rule]


@pytest.mark.parametrize(("rescaled", "seeds", "copies"), [(0, [1] * 5, 4), (0.02, [1] * 5, 4), (0.02, range(5), 0)])
def test_curve_used_again(wedge, tmp_path, rescaled, seeds, copies):
    for place, seed in enumerate(seeds):
        rng, peak = random.Random(seed), 1 + rescaled * place
        loads = [peak * (22 * math.sin(step / 100) + rng.gauss(0, 0.03)) if step else 0 for step in range(220)]
        path = tmp_path / f"{place}.csv"
        path.write_text("Load [kN],Displacement [mm]\n" + "".join(f"{y:.3f},{x / 100}\n" for x, y in enumerate(loads)))
        rows(wedge, "A1")[place] = {"curve": str(path), "failure": "pullout"}
    assert sum(finding.rule == "curve-not-copied" for finding in open_doubts(wedge)) == copies


@pytest.mark.parametrize(
    ("series", "mode", "rule"), [("A3", "steel", "steel-failure-suits-load"), ("A1", "splitting", "mode-suits-series")]
)
def test_mode_at_odds(wedge, series, mode, rule):
    for specimen in rows(wedge, series):
        specimen["failure"] = mode
    assert list(asked(wedge)) == [rule]


def test_flattening_loads_that_leave_almost_no_resistance(wedge):
    for specimen in rows(wedge, "A1")[:2]:
        specimen |= {"N_1": 13.6, "slip": True}  # the scatter is 28.4 %, and 1/K is 29.4 %
    assert "flattening-leaves-a-resistance" in asked(wedge)


def test_confirming_clears_an_improbable_result(wedge):
    rows(wedge, "A1")[0] |= {"N_1": 2.3, "slip": True}
    assert list(asked(wedge)) == ["flattening-load-not-tiny"]
    wedge["confirmed"] = [{"rule": "flattening-load-not-tiny", "test": "A1-M10", "by": "Reviewer", "reason": "Seen"}]
    assert anchorcheck.check(wedge)["parts"]["credibility"] == "pass"


def test_no_swap_is_suggested_that_would_begin_with_a_zero():
    assert slip(106.0, 12.0, 20.0).question(None, "en") == ""
    assert "(16 for 61," in slip(61.0, 12.0, 20.0).question(None, "en")


def test_limit_on_groups_names_the_series_at_fault_while_others_are_awaited(wedge):
    wedge["tests"] = [test for test in wedge["tests"] if test["series"] == "A1"]
    for specimen, moved in zip(rows(wedge, "A1"), (0.4, 0.5, 0.9, 1.3, 0.6), strict=True):
        specimen["delta_half"] = moved
    (finding,) = (one for one in anchorcheck.check(wedge)["findings"] if one["rule"] == "group-use-allowed")
    assert finding["message"].endswith("in A1/M10 B25, …")
