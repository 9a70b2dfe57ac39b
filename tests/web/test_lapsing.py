"""A dossier's own decision goes when the data that it was given for change."""

import html
import json
import re

import pytest

import anchorcheck
from dropping import export, with_test
from editing import LOAD, SMALL, STRENGTH, opened

WHY = {"reason": "Misread from the record"}
SIGNED = {"by": "Head of laboratory", "reason": "Seen on the indicator"}
PEAK = "tests/0/specimens/0/N_max"
CASE = with_test("{N_max: 25, curve: 1.csv}", "{N_max: 22}")
CONFIRMED = CASE + f"confirmed: [{json.dumps({'rule': 'typed-peak-matches-curve'} | SIGNED)}]\n"


@pytest.fixture
def decided(shelf):
    def count():
        result = anchorcheck.check(shelf / "small")
        return len(result["confirmed"]) + len(result["accepted"])

    return count


@pytest.fixture
def tab(keeper):
    return opened(keeper, {"small.yaml": CONFIRMED, "1.csv": export(21)})


def test_a_confirmation_goes_with_its_value_though_the_doubt_stands_and_undo_brings_it_back(tab, decided):
    tab.put("tests/0/specimens/1/N_max", "22.5", **WHY)
    tab.put("product/coating", "Zinc")
    assert decided() == 1
    page = tab.put(PEAK, "29", regions=["data tests/0"], **WHY)["html"]
    assert decided() == 0 and "were withdrawn: 1" in page
    assert re.findall(r'data-at="([^"]*)"[^>]*class="[^"]*doubted', page) == [PEAK]
    tab.undo()
    assert decided() == 1 and tab.cell(PEAK) == "25"
    page = tab.put(PEAK, "29", regions=["data tests/0"], **WHY)["html"]
    step = json.loads(html.unescape(re.search(r'data-confirm="([^"]+)"', page)[1]))[0]
    tab.edit(step | {"facts": step["facts"] | SIGNED})
    assert decided() == 1


@pytest.mark.parametrize(
    ("dropped", "left"),
    [
        ({"new.yaml": CONFIRMED.replace("N_max: 25", "N_max: 29")}, 0),
        ({"1.csv": export(18)}, 0),
        ({"new.yaml": CONFIRMED.replace("N_max: 22", "N_max: 23")}, 1),
    ],
    ids=["the value", "its curve", "another specimen"],
)
def test_dropped_files_withdraw_a_confirmation_of_what_they_change(tab, decided, dropped, left):
    assert tab.send("files", dropped, **WHY)["state"] == "saved" and decided() == left


def test_a_wide_confirmation_does_not_spread_to_a_new_doubt(tab, decided):
    tab.edit({"put": "tests/0/specimens/1/curve", "value": "2.csv"}, files={"2.csv": export(17)})
    assert decided() == 0


def test_an_accepted_deviation_does_not_cover_a_worse_one(keeper, decided):
    case = f"""{SMALL}laboratory: {{loading: continuous, loading_time: 0.9}}
accepted: [{{clause: "7.2.7", by: Head of laboratory, reason: The press is a little fast}}]
"""
    tab = opened(keeper, {"small.yaml": case})
    tab.put(STRENGTH.format(0), "861", **WHY)
    tab.put(LOAD.format(0), "21.6", **WHY)
    assert decided() == 1
    tab.put("laboratory/loading_time", "0.1", **WHY)
    assert decided() == 0
