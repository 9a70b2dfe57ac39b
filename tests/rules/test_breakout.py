import math

import pytest

import anchorcheck
from anchorcheck.base.problems import InputError
from support import CASES, statuses, value

POUND, INCH = 4.4482216152605e-3, 25.4
ANCHOR = {"h_ef": 100, "f_cube": 25, "f_cyl": 25, "cracked": True}


def check(*items):
    listed = [{"id": f"a{position or ''}"} | item for position, item in enumerate(items)]
    return anchorcheck.check({"format": 1, "standard": "concrete-breakout", "items": listed})


def number(item, name):
    return value(check(item), name, item="a")["value"]


def test_published_example_aci_349():
    item = {"h_ef": "4.69 in", "f_cyl": "4000 psi", "cracked": True}
    assert number(item, "N_aci") / POUND == pytest.approx(15417, abs=0.5)


def test_published_example_hilti():
    anchors = [[f"{9 * x} in", f"{6 * y} in"] for x in range(4) for y in range(4)]
    item = {"h_ef": "5.75 in", "f_cyl": "4000 psi", "cracked": True, "cast_in": False, "k_c": 21}
    item |= {"anchors": anchors, "edges": {"y_min": "-8 in"}}
    assert number(item, "A_c") / INCH**2 == pytest.approx(1532.16, abs=0.005)
    assert number(item, "N_aci") / POUND == pytest.approx(92242, abs=0.5)


def test_published_example_xc():
    assert number({"h_ef": 210, "f_cube": 25, "cracked": False}, "N_etag") == pytest.approx(153.68, abs=0.005)


def test_aci_steps_down_at_11_inches():
    assert number(ANCHOR | {"h_ef": 279.399}, "N_aci") == pytest.approx(234.5, abs=0.05)
    assert number(ANCHOR | {"h_ef": 279.4}, "N_aci") == pytest.approx(233.2, abs=0.05)


@pytest.mark.parametrize(("f_cyl", "least", "most"), [(25, 39, 47), (20, 24, 32)])
def test_how_far_aci_lies_above_etag(f_cyl, least, most):
    items = [ANCHOR | {"h_ef": depth, "f_cyl": f_cyl, "wide_reinforcement": True} for depth in range(50, 401, 10)]
    ratios = [one["value"] for one in check(*items)["values"] if one["name"] == "ratio_aci_etag"]
    assert (round(100 * min(ratios)), round(100 * max(ratios))) == (100 + least, 100 + most)


def test_each_method_needs_only_its_own_facts():
    assert number({"h_ef": 100, "f_cube": 25}, "N_rec") == pytest.approx(4.8 * 25**0.67)
    item = {"h_ef": 100, "f_cyl": 25, "cracked": True, "method": "aci", "N_Ed": 10, "gamma": 1.5}
    assert check(item)["verdict"] == "pass"


def test_three_edges_lower_the_depth():
    item = ANCHOR | {"h_ef": 200, "edges": {"x_min": -90, "x_max": 120, "y_min": -60, "y_max": 2000}}
    expected = 7.2 * 5 * 80**1.5 * (210 * 180) / 240**2 * (0.7 + 0.3 * 60 / 120) / 1000
    assert number(item, "N_etag") == pytest.approx(expected)


def test_a_group_by_the_recommendations_uses_the_cones_and_says_so():
    result = check(ANCHOR | {"f_cube": 27, "anchors": [[0, 0], [100, 0]]})
    area = 1e4 * (2 * math.pi - 2 * math.pi / 3 + math.sqrt(3) / 2)
    assert value(result, "N_rec")["value"] == pytest.approx(0.5 * area * 0.23 * 9 / 1000)
    assert value(result, "rec_formula")["value"] == "4"


def test_beyond_25_inches_only_aci_is_withheld():
    result = check(ANCHOR | {"h_ef": 640})
    assert value(result, "N_aci")["state"] == "withheld"
    assert statuses(result, "aci-depth-range") == ["limited"]
    assert value(result, "N_etag")["value"] > 0


def test_a_pass_needs_a_load_and_a_safety_factor_on_every_item():
    loaded = ANCHOR | {"N_Ed": 20, "gamma": 1.5}
    assert check(loaded)["verdict"] == anchorcheck.check(CASES / "breakout.yaml")["verdict"] == "pass"
    assert check(loaded | {"N_Ed": 24.1})["verdict"] == "fail"
    for items in ([], [ANCHOR], [loaded, ANCHOR], [ANCHOR | {"N_Ed": 20}], [loaded | {"f_cube": 90}]):
        assert check(*items)["verdict"] == "incomplete"


@pytest.mark.parametrize(
    "anchors", ["0 0; 150,5 -20", "[0, 0], [150.5, -20]", "(0 0); (15.05 cm -2 cm)", ["0 0", "150.5, -20"]]
)
def test_ways_to_write_points(anchors):
    assert number(ANCHOR | {"anchors": anchors}, "A_c") == pytest.approx(2 * 300**2 - 149.5 * 280)


@pytest.mark.parametrize(
    "change",
    [
        *({"anchors": text} for text in ("0,150", "0 0 150 0", [0, 150], [[0, 0, 0]], ";", "0 0; 0 0", [[0, "x"]])),
        {"anchors": [[x, 0] for x in range(101)]},
        {"edges": {"x_min": 100}},
        {"edges": {"left": 100}},
        {"edges": 100},
    ],
)
def test_a_doubtful_layout_is_refused(change):
    with pytest.raises(InputError, match=r"anchors|edges|left"):
        check(ANCHOR | change)


@pytest.mark.parametrize(
    ("more", "factor"), [({"k_uncr": 24}, 24), ({"k_c": 17, "k_uncr": 30}, 30), ({"k_c": 21}, 24), ({}, 17 * 1.4)]
)
def test_uncracked_concrete_earns_over_24_only_by_approval(more, factor):
    item = {"h_ef": "2 in", "f_cyl": "4000 psi", "cracked": False, "cast_in": False} | more
    assert number(item, "N_aci") / POUND == pytest.approx(factor * math.sqrt(4000) * 2**1.5)
