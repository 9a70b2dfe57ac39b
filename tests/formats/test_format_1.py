"""The files beside this one are frozen. If one stops opening, users' files have stopped too: mend the reader."""

import datetime
from pathlib import Path

import pytest

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.show.workbook.writer import plan_workbook

HERE = Path(__file__).parent
BARS = {
    "standard": "sample-pack",
    "items": [
        {"id": "a", "area": 100, "pulls": [{"load": 16}, {"load": 15}]},
        {"id": "b", "area": 50, "grade": "high"},
    ],
}


def facts(record):
    return {name: given.value for name, given in record.facts.items()}


@pytest.mark.parametrize("name", ["case.yaml", "case-en.xlsx", "case-ru.xlsx"])
def test_a_case_opens_whole(name):
    case = assess(load_case(HERE / name)).case
    lists = case.root.children
    old, test = lists["tests"]
    typed, recorded = map(facts, test.children["specimens"])
    assert sum(len(record.facts) for record in case.root.walk()) == 43
    assert case.readings["k-between"].value == "interpolate"
    assert facts(lists["product"][0])["anchor_type"] == "torque-controlled"
    assert facts(lists["sizes"][0])["T_inst"] == 45_000
    assert facts(lists["batches"][0]) == {
        "id": "first",
        "cast_on": datetime.date(2025, 2, 3),
        "strengths": [26.5, 27, 28],
    }
    assert facts(old)["superseded"] == "wrong batch"
    assert typed == {"N_max": pytest.approx(2590 * 9.80665), "failure": "pullout", "delta_half": 0.31}
    assert max(recorded["curve"].loads) == 24_500
    assert facts(lists["claims"][0]) == {"size": "M10", "base": "uncracked", "N_n_p": 18_000}


def test_a_pack_opens_whole():
    result = anchorcheck.check(BARS, rules=HERE / "pack")
    assert [value["value"] for value in result["values"]] == [100 * 200 / 1250, 50 * 400 / 1250]
    assert [finding["status"] for finding in result["findings"]] == ["pass", "fail"]
    assert [(row["item"], row["count"]) for row in result["programme"]] == [("a", 2), ("b", 2)]


def test_a_pack_with_no_extras_has_a_workbook(tmp_path):
    path = tmp_path / "bars.xlsx"
    path.write_bytes(plan_workbook(assess(load_case(BARS, HERE / "pack")), "ru"))
    assert (
        anchorcheck.check(path, rules=HERE / "pack")["findings"]
        == anchorcheck.check(BARS, rules=HERE / "pack")["findings"]
    )
