import pytest

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.case.starter import starter
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.loader import find_pack

GOST = "gost-r-56731-2023"


def started(**answers):
    return starter(find_pack(GOST), answers)


def section(**size):
    case = {"standard": GOST, "sizes": [{"id": "one", **size}]}
    nodes = assess(load_case(case)).world.subjects["size"][0].nodes
    return [nodes[name].value if isinstance(nodes[name].value, float) else None for name in ("A_s", "W_n")]


def test_answers_become_a_case():
    answers = {"M12x70.T_inst": "6 кгс·м", "T_inst": "22,5", "anchor_type": "КМ", "name": " ", "R_un": "800"}
    assert started(sizes="M10x60; M12 x 70", **answers) == {
        "format": 1,
        "standard": GOST,
        "product": {"anchor_type": "torque-controlled", "R_un": 800},
        "sizes": [
            {"id": "M10x60", "d": 10, "h_ef": 60, "metric_thread": True, "T_inst": 22.5},
            {"id": "M12x70", "d": 12, "h_ef": 70, "metric_thread": True, "T_inst": 58.8399},
        ],
    }


@pytest.mark.parametrize("sizes", ["м8х48,М10Х60.5", "M8×48 m10*60.5", "8x48, Ø10x60.5,"])
def test_sizes_as_people_type_them(sizes):
    assert [(size["d"], size["h_ef"]) for size in started(sizes=sizes)["sizes"]] == [(8, 48), (10, 60.5)]


@pytest.mark.parametrize("answers", [{"sizes": "10x60"}, {"sizes": "M10x60", "anchor_type": "Ш"}])
def test_only_a_metric_thread_is_offered_its_section(answers):
    assert "metric_thread" not in started(**answers)["sizes"][0]


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"sizes": "7,5x50"}, "sizes: “7” is not understood"),
        ({"sizes": "M10x62,5"}, "sizes: “5” is not understood"),
        ({"sizes": "M10x1.5"}, "M10x1.5.*h_ef.*not plausible"),
        ({"sizes": "M10x60,М10х60"}, "listed twice"),
        ({"scheme": "5"}, "scheme: 5 is not plausible"),
        ({"shceme": "1"}, "Did you mean “scheme”"),
        ({"T_inst": "45"}, "T_inst: .*none are given"),
        ({"sizes": "M10x60", "M12x70.T_inst": "45"}, "“M12x70” is not among"),
    ],
)
def test_an_answer_is_never_dropped_or_guessed(answers, message):
    with pytest.raises(anchorcheck.InputError, match=message):
        started(**answers)


# Nominal stress areas of ISO 898-1, to their three figures.
AREAS = {4: 8.78, 5: 14.2, 6: 20.1, 8: 36.6, 10: 58.0, 12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245}
AREAS |= {22: 303, 24: 353, 27: 459, 30: 561, 33: 694, 36: 817, 39: 976}


@pytest.mark.parametrize(("d", "area"), AREAS.items())
def test_thread_areas(d, area):
    assert float(f"{section(d=d, metric_thread=True)[0]:.3g}") == area


def test_thread_modulus():
    assert section(d=10, metric_thread=True)[1] == pytest.approx(62.3, abs=0.05)


@pytest.mark.parametrize("size", [{"d": 10}, {"d": 10, "metric_thread": False}, {"d": 11, "metric_thread": True}])
def test_an_absent_section_otherwise_stays_unknown(size):
    assert section(**size) == [None, None]


def test_a_given_area_wins_and_stops_the_modulus_being_assumed():
    assert section(d=10, metric_thread=True, A_s=44) == [44, None]


def test_check_lists_the_section_as_assumed():
    assumed = anchorcheck.check(started(sizes="M10x60,M11x60,12x70"))["assumptions"]
    found = {(one["name"], one["subject"]["size"]) for one in assumed if one["name"] in ("A_s", "W_n")}
    assert found == {("A_s", "M10x60"), ("W_n", "M10x60")}
