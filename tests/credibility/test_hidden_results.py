"""Labels, splices and slips that would turn a bad result into a pass."""

import copy

import pytest

from support import series_of

from .spoiling import example
from .test_results import asked, one_size, rows, scale


def undercut():
    return copy.deepcopy(one_size("undercut", "M10"))


def with_other_try(loads, **labels):
    case = undercut()
    specimens = [{"N_max": load, "failure": "cone", "delta_half": 0.68} for load in loads]
    case["tests"].append(series_of(case, "F8") | {"id": "other", "specimens": specimens} | labels)
    return case


WORSE, BETTER = (11.3, 12.9, 10.2, 13.4, 12.1), (16.1, 16.8, 15.7, 16.4, 17.0)
WIDER = {"crack": 0.5, "crack_loaded": 0.51}


@pytest.mark.parametrize(
    ("loads", "labels", "rules"),
    [
        (WORSE, {"concrete": "B60"}, ["surplus-test-not-relabelled"]),
        (WORSE, WIDER, ["surplus-test-not-relabelled"]),
        (WORSE, {"concrete": "B15", "R_test": 16, "batch": None}, []),
        (WORSE, WIDER | {"superseded": "retest"}, ["superseded-test-fits-a-row"]),
        (BETTER, WIDER | {"superseded": "retest"}, []),
    ],
)
def test_a_label_that_fits_no_row_hides_no_worse_result(loads, labels, rules):
    assert list(asked(with_other_try(loads, **labels))) == rules


def test_clamping_forces_of_one_size_in_another_unit():
    case = copy.deepcopy(example("three-failures"))
    case["tests"] = [test for test in case["tests"] if test["series"] == "N2"]
    scale(case, "N2", 0.4536, "N_clamp")
    assert list(asked(case)) == ["clamping-force-like-other-sizes"]


@pytest.mark.parametrize(("name", "size", "modulus"), [("wedge", "M10", 98.2), ("screw", "8x50", 50.2)])
def test_the_modulus_of_the_plain_bar(name, size, modulus):
    case = copy.deepcopy(one_size(name, size)) | {"tests": []}
    case["sizes"][0]["W_n"] = modulus
    assert list(asked(case)) == ["modulus-suits-section"]


def test_a_series_spliced_from_two_others():
    case = undercut()
    series_of(case, "F8")["specimens"] = copy.deepcopy(rows(case, "A3")[:3] + rows(case, "F7")[:2])
    assert list(asked(case)) == ["rows-not-spliced"]


def test_cycles_that_outlast_the_concrete():
    case = copy.deepcopy(one_size("undercut", "M12"))
    series_of(case, "F3")["cycles"] = 100_000_000
    assert "cycles-within-age" in asked(case)
