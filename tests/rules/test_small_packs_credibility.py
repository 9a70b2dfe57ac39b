"""One slip in an example of the studs, breakout or rebar pack."""

import pytest
import yaml

import anchorcheck
from support import CASES, value


def changed(name, item, **facts):
    case = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    case["items"] = [one | facts if one["id"] == item else one for one in case["items"]]
    return anchorcheck.check(case, lang="en")


@pytest.mark.parametrize(
    ("name", "item", "fact", "typed", "sort"),
    [
        ("breakout", "single", "h_ef", 1500, "improbable"),
        ("breakout", "single", "f_cyl", 52, "improbable"),
        ("breakout", "single", "N_Ed", 0.04, "improbable"),
        ("breakout", "corner-group", "c_ac", 30, "improbable"),
        ("breakout", "corner-group", "anchors", [[0, 0], [0.15, 0]], "impossible"),
        ("breakout", "corner-group", "k_uncr", 42, "improbable"),
        ("rebar", "bottom-16", "l_prov", 7000, "improbable"),
        ("rebar", "bottom-16", "gamma_s", 1.51, "improbable"),
        ("rebar", "bottom-16", "c_d", 250, "improbable"),
        ("rebar", "bottom-16", "f_ctd", 2.6, "improbable"),
        ("rebar", "top-hook-20", "sigma_sd", 35, "improbable"),
        ("rebar", "welded-16", "F_wd", 430, "improbable"),
        ("studs", "B1", "f_y_stud", 730, "impossible"),
        ("studs", "B1", "b_0", 820, "improbable"),
        ("studs", "B1", "spacing", 20.7, "improbable"),
        ("studs", "P1", "z", 1700, "impossible"),
        ("studs", "P1", "R_s", 503, "improbable"),
        ("studs", "P1", "R_b", 41.5, "improbable"),
    ],
)
def test_a_slip_blocks_the_pass_and_names_its_cell(name, item, fact, typed, sort):
    result = changed(name, item, **{fact: typed})
    doubts = [one for one in result["findings"] if one["part"] == "credibility" and one["status"] == "missing"]
    assert result["verdict"] != "pass"
    assert any(one["credibility"] == sort and f".{fact}" in one["place"] for one in doubts)


def test_a_stud_of_three_quarters_of_an_inch_is_size_19():
    assert changed("studs", "B1", d="3/4 in")["verdict"] == "pass"


def test_a_stud_counts_to_75_mm_above_ribs_along_the_beam():
    result = changed("studs", "B1", deck="along", h_sc=175, h_p=70, b_0=90)
    assert value(result, "k_deck", item="B1")["value"] == pytest.approx(0.6 * 90 / 70 * 75 / 70)
