"""Slips in the product, the concrete and the calendar; and unusual anchors that are no slips."""

import copy
import datetime
from functools import cache

import pytest
import yaml

import anchorcheck
from support import CASES, GOST, statuses


@cache
def smallest_size(name):
    case = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    size = case["sizes"][0]
    tests = [test for test in case["tests"] if test["size"] == size["id"] and test["series"] in ("A1", "F9", "F10")]
    return case | {"sizes": [size], "tests": tests, "accepted": []}


def changed(name, where, **facts):
    case = copy.deepcopy(smallest_size(name))
    records = {one["id"]: one for key in ("sizes", "tests", "batches") for one in case[key]}
    (case.get(where) or records[where]).update(facts)
    return anchorcheck.check(case, lang="en", matcher="plain")


def doubts(result):
    return [one for one in result["findings"] if one["part"] == "credibility" and one["status"] != "pass"]


@pytest.mark.parametrize(
    ("where", "fact", "typed", "sort", "words"),
    [
        ("M10", "A_s", 85, "impossible", "58 for 85"),
        ("M10", "A_s_shear", 85, "improbable", "58 for 85"),
        ("M10", "W_n", 623, "impossible", "62.3 for 623"),
        ("M10", "d_nom", 61, "impossible", "16 for 61"),
        ("M10", "h_ef", 600, "impossible", "60 for 600"),
        ("M10", "T_inst", 4, "improbable", "40 for 4"),
        ("M10", "hole_depth", 800, "impossible", "80 for 800"),
        ("M10", "setting_depth", 85, "impossible", "hole of 80 mm"),
        ("product", "elongation", 70, "improbable", "7 for 70"),
        ("product", "R_yn", 64, "improbable", "640 for 64"),
        ("F9-M10", "c", 6, "impossible", "60 for 6"),
        ("F9-M10", "s", 5.5, "impossible", "55 for 5.5"),
        ("F9-M10", "h", 12, "impossible", "120 for 12"),
        ("F10-M10", "c", 12, "improbable", "120 for 12"),
        ("A1-M10", "R_prism", 2.1, "improbable", "21 for 2.1"),
        ("A1-M10", "humidity", 7.4, "improbable", "7.4 %"),
        ("A1-M10", "date", "2205-03-14", "impossible", "still to come"),
        ("B25-plain", "strengths", [25, 38, 41], "improbable", "one batch"),
        ("B25-plain", "warm_days", 280, "impossible", "28 for 280"),
        ("B25-plain", "cast_on", "2005-02-03", "improbable", "the year"),
    ],
)
def test_a_slip_is_asked_about_at_its_cell(where, fact, typed, sort, words):
    found = doubts(changed("undercut", where, **{fact: typed}))
    assert any(
        (one["credibility"], one["status"]) == (sort, "missing") and words in one["message"]
        for one in found
        if f".{fact}" in one["place"]
    )


def test_a_test_of_today_is_not_in_the_future():
    today = datetime.date.today()
    for date, status in ((today, "pass"), (today + datetime.timedelta(days=3), "missing")):
        assert statuses(changed("undercut", "A1-M10", date=date), "test-not-in-future", test="A1-M10") == [status]


@pytest.mark.parametrize(("hole", "table", "fits"), [(12, "pass", "pass"), (9, "fail", "missing")])
def test_the_hole_in_the_fixture_suits_the_thread_of_a_screw(hole, table, fits):
    result = changed("screw", "8x50", d_f=hole)
    assert (statuses(result, "fixture-hole"), statuses(result, "anchor-passes-fixture")) == ([table], [fits])


SIZE_FACTS = ("d", "d_nom", "d_drill", "h_ef", "A_s", "W_n", "T_inst", "setting_depth", "hole_depth")


# Synthetic, at the ends of what makers sell.
@pytest.mark.parametrize(
    ("anchor_type", "steel", "size", "edge_test"),
    [
        ("torque-controlled", (700, 560, 12), (6, 6, 6, 30, 13.2, 12.7, 4, 38, 45), (35, 35, 80)),
        ("torque-controlled", (580, 464, 9), (24, 24, 24, 125, 254, 935, 200, 148, 160), (135, 100, 250)),
        ("torque-controlled", (800, 640, 12), (8, 12, 12, 60, 36.6, 31.2, 25, 72, 80), (60, 60, 120)),
        ("displacement-controlled", (400, 240, 22), (12, 15, 15, 25, 84.3, 109, 35, 25, 27), (150, 200, 80)),
        ("displacement-controlled", (500, 210, 40), (20, 25, 25, 80, 245, 541, 100, 80, 85), (280, 200, 160)),
        ("undercut", (800, 640, 12), (20, 35, 37, 250, 245, 541, 300, 260, 266), (200, 250, 350)),
        ("screw", (1000, 900, 4), (6, 7.5, 6, 26, 22.9, 15.5, 10, 35, 45), (35, 35, 80)),
        ("screw", (730, 630, 7), (14, 14, 14, 92, 132, 214, 85, 115, 125), (60, 60, 200)),
    ],
)
def test_an_unusual_anchor_is_not_doubted(anchor_type, steel, size, edge_test):
    test = {"series": "F9", "size": "A", "concrete": "B25", "crack": 0} | dict(zip("csh", edge_test, strict=True))
    product = {"anchor_type": anchor_type, "scheme": 4} | dict(zip(("R_un", "R_yn", "elongation"), steel, strict=True))
    sizes = [{"id": "A"} | dict(zip(SIZE_FACTS, size, strict=True))]
    result = anchorcheck.check({"standard": GOST, "product": product, "sizes": sizes, "tests": [test]})
    assert (doubts(result), statuses(result, "spacing-suits-size")) == ([], ["pass"])
