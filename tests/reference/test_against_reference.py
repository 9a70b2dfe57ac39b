import copy
import itertools

import pytest

import anchorcheck
from reference import ANCHOR_TYPES, READINGS, calculate, differences, make_dossier

PAIRS = list(itertools.product(ANCHOR_TYPES, (1, 2, 3, 4)))
SEEDED = [(seed, *PAIRS[seed % len(PAIRS)], None) for seed in range(len(PAIRS))]
# Screws have the most series of their own, so they get more dossiers, and poorer ones.
SEEDED += [(seed, "screw", seed % 4 + 1, 0.2) for seed in range(36, 40)]
ALTERNATIVES = [(name, choice) for name, choices in READINGS.items() for choice in choices[1:]]

# The kind of dossier on which a reading can matter.
SETTINGS = {
    "f3-b60": [{"anchor_type": "torque-controlled"}],
    "f7-scheme-2": [{"anchor_type": "undercut", "scheme": 2}, {"anchor_type": "torque-controlled", "scheme": 2}],
    "a4-scheme-2": [{"anchor_type": "torque-controlled", "scheme": 2}],
    "f7-undercut-b60": [{"anchor_type": "undercut", "scheme": 1}, {"anchor_type": "undercut", "scheme": 3}],
    "f7-km-uncracked": [{"anchor_type": "torque-controlled", "scheme": 1}],
    "f8-sizes": [{"anchor_type": "undercut", "scheme": 2, "diameters": 4, "depths": 1}],
    "no-torque": [{"anchor_type": "screw", "scheme": 4}],
    "b15-scope": [{"anchor_type": "screw", "scheme": 1, "b15": True}],
    "scatter-scope": [{"anchor_type": "screw", "scheme": 3, "trouble": 0.15}, {"scheme": 3, "trouble": 0.15}],
    "b60-reference": [{"scheme": 2}, {"anchor_type": "displacement-controlled", "scheme": 4}],
    "formula-5-12": [{"trouble": 0.15}],
    "untested-sizes": [{"scheme": scheme, "diameters": 5, "depths": 1, "trouble": 0.05} for scheme in (3, 4)],
    "f5-strength": [{"anchor_type": "screw", "scheme": 4, "trouble": 0.15}],
    "f6-retest": [{"anchor_type": "screw", "scheme": 4, "trouble": 0.15}],
}


def dossier_where_it_matters(name, choice, setting):
    """The first seeded dossier on which the default's results are not all those of the choice."""
    for seed in range(200):
        case = make_dossier(seed, readings={name: choice}, **{"diameters": 2, "b15": False, "gaps": 0} | setting)
        del case["readings"]
        if differences(calculate(case, {name: choice}), calculate(case)):
            return case
    raise AssertionError(f"{name}={choice} changes nothing")


@pytest.mark.parametrize(("seed", "anchor_type", "scheme", "trouble"), SEEDED)
def test_seeded_dossier(seed, anchor_type, scheme, trouble):
    case = make_dossier(seed, anchor_type, scheme, trouble=trouble)
    expected = calculate(case)
    assert differences(anchorcheck.check(case), expected) == []


@pytest.mark.parametrize(("name", "choice"), ALTERNATIVES)
def test_alternative_reading(name, choice):
    for setting in SETTINGS.get(name, [{}]):
        case = dossier_where_it_matters(name, choice, setting)
        expected = calculate(case, {name: choice})
        assert differences(anchorcheck.check(case, readings={name: choice}), expected) == []


def test_comparison_sees_each_kind_of_difference():
    expected = calculate(make_dossier(0, "torque-controlled", 1, b15=True, gaps=0))
    result = copy.deepcopy(expected)
    assert differences(result, expected) == []

    result["programme"][0]["count"] += 1
    result["findings"].append({"clause": "5.2.2", "status": "fail", "subject": {"test": "other"}})
    in_b25, in_b15 = [value for value in result["values"] if value["name"] == "N0_n_p"][:2]
    result["values"].remove(in_b25)
    in_b15["value"] = in_b25["value"]
    found = differences(result, expected)
    assert [line.split()[0] for line in found] == ["programme", "programme", "finding", "N0_n_p", "N0_n_p"]
    assert found[3].endswith("got nothing")
