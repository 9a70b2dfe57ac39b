import math
import random
from importlib import import_module

import pytest

import anchorcheck
from support import CASES, statuses, value

BAR = {"diameter": 16, "concrete_class": "C25/30", "f_yk": 500, "gamma_s": 1.1, "sigma_sd": 500}
BAR |= {"profile": "sickle", "bond": "good", "action": "tension", "shape": "straight"}
CHAPTER_8 = "nen_en_1992_1_1_c2_2011.chapter_8_detailing_of_reinforcement_and_prestressing_tendons"


def check(*items, readings=None):
    listed = [{"id": str(position)} | item for position, item in enumerate(items)]
    return anchorcheck.check({"format": 1, "standard": "rebar-anchorage", "items": listed}, readings=readings)


def number(item, name, readings=None):
    return value(check(item, readings=readings), name)["value"]


@pytest.mark.parametrize(("profile", "ratios"), [("sickle", (1.02, 1.46, 2.04)), ("ring", (0.82, 1.16, 1.63))])
def test_figure_1(profile, ratios):
    found = [number(BAR | {"profile": profile, "sigma_sd": stress}, "ratio_basic") for stress in (500, 350, 250)]
    assert found == pytest.approx(ratios, abs=0.01)


@pytest.mark.parametrize(
    ("end", "ratios"), [({}, (1.02, 1.46, 1.46, 1.02)), ({"shape": "bent", "c_d": 48.01}, (1.46, 2.09, 2.09, 1.46))]
)
def test_figure_3(end, ratios):
    found = [number(BAR | end | {"welded_bars": n}, "ratio_design") for n in range(4)]
    assert found == pytest.approx(ratios, abs=0.01)


def test_the_figures_do_not_come_out_with_the_coefficient_in_the_papers_text():
    assert number(BAR, "ratio_basic", {"en-bond": "paper"}) == pytest.approx(2.5 / 2 / 1.1)


def test_a_bent_bar_with_little_cover_is_in_the_straight_group_of_figure_3():
    assert number(BAR | {"shape": "bent", "c_d": 48}, "ratio_design") == pytest.approx(1.02, abs=0.01)


def test_the_other_reading_gives_a_bent_bar_the_snb_length_of_a_straight_one():
    bent = number(BAR | {"shape": "bent", "c_d": 50}, "l_bd_snb", {"snb-bent-cover": "as-straight"})
    assert bent == number(BAR | {"c_d": 50}, "l_bd_snb")


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"sigma_sd": 900, "l_prov": 2000}, "fail"),
        ({"method": "snb", "l_prov": 770}, "incomplete"),
        ({"method": "snb", "l_prov": 840}, "pass"),
        ({"method": "snb", "sigma_sd": 450, "area_ratio": 0.5, "l_prov": 500}, "incomplete"),
    ],
)
def test_no_pass_for_a_stress_that_the_bar_or_its_length_cannot_carry(change, verdict):
    assert check(BAR | change)["verdict"] == verdict


def test_a_tensile_strength_over_that_of_the_class_is_noted():
    assert statuses(check(BAR | {"f_ctd": 2}), "tensile-strength-fits-class") == ["note"]
    assert statuses(check(BAR), "tensile-strength-fits-class") == []


@pytest.mark.parametrize(
    ("item", "bond", "length"),
    [
        ({"diameter": 16, "concrete_class": "C25/30", "bond": "good"}, 2.6932, 645.75),
        ({"diameter": 40, "concrete_class": "C30/37", "bond": "poor"}, 1.9586, 2219.87),
    ],
)
def test_published_values_from_the_fewest_facts(item, bond, length):
    assert number(item, "f_bd_en") == pytest.approx(bond, abs=5e-5)
    assert number(item | {"sigma_sd": 434.78}, "l_b_en") == pytest.approx(length, abs=0.015)


def test_a_plain_bar_has_no_en_length_and_passes_only_by_snb_alone():
    plain = BAR | {"profile": "plain", "sigma_sd": 450, "l_prov": 1100}
    result = check(plain)
    assert value(result, "l_bd_en")["state"] == "withheld"
    assert value(result, "l_bd_snb")["value"] == pytest.approx(4 * 500 / 1.1 / (1.5 * 0.14 * 25 ** (2 / 3)))
    assert (statuses(result, "en-ribbed-only"), result["verdict"]) == (["limited"], "incomplete")
    assert check(plain | {"method": "snb"})["verdict"] == "pass"


def test_the_note_names_the_factor_that_makes_the_difference():
    assert number(BAR | {"welded_bars": 1}, "main_factor") == "welded-bars"
    assert number(BAR | {"sigma_sd": 250}, "main_factor") == "stress"


def test_a_pass_needs_a_length_on_every_item():
    assert anchorcheck.check(CASES / "rebar.yaml")["verdict"] == "pass"
    assert check(BAR | {"l_prov": 750})["verdict"] == "fail"
    assert check(BAR | {"l_prov": 800}, BAR)["verdict"] == check()["verdict"] == "incomplete"


def random_bar(draw):
    diameter = draw.choice([6, 8, 10, 12, 16, 20, 25, 32, 36, 40])
    bar = {"diameter": diameter, "f_ctd": draw.uniform(0.7, 2.4), "f_yk": 500, "gamma_s": 1.15, "profile": "ring"}
    bar |= {"sigma_sd": draw.uniform(60, 434), "c_d": draw.uniform(0.5, 6) * diameter, "welded_bars": draw.randrange(3)}
    bar |= {"bond": draw.choice(["good", "poor"]), "action": draw.choice(["tension", "compression"])}
    bar |= {"shape": draw.choice(["straight", "bent"]), "K": draw.choice([0, 0.05, 0.1])}
    bar |= {"lambda_st": draw.uniform(0, 4), "p": draw.choice([0, draw.uniform(0, 10)]), "method": "eurocode"}
    if bar["welded_bars"] and draw.random() < 0.6:
        bar |= {"d_t": draw.choice([6, 8, 12] if diameter <= 12 else [14, 20, 32]), "f_cd": draw.uniform(10, 40)}
        bar |= {"F_wd": draw.uniform(5, 120), "l_t": draw.uniform(40, 200), "c_t": draw.uniform(15, 70)}
        bar |= {"sigma_cm": draw.choice([0, 2])}
    return bar


def formula(number):
    return import_module(f"blueprints.codes.eurocode.{CHAPTER_8}.formula_8_{number}")


def cross_bar_force(bar, area):
    if bar["d_t"] <= 12:
        thin = formula(9).Form8Dot9AnchorageCapacityWeldedTransverseBarSmallDiameter
        return thin(bar["F_wd"], bar["d_t"], bar["diameter"], area, bar["f_cd"])
    thick = formula("8n")
    y = thick.SubForm8Dot8nFunctionY(thick.SubForm8Dot8nFunctionX(bar["c_t"], bar["d_t"]))
    stress = thick.SubForm8Dot8nConcreteStress(bar["f_ctd"], bar["sigma_cm"], y, bar["f_cd"])
    length = thick.SubForm8Dot8nDesignLengthOfTransverseBar(bar["d_t"], 500 / 1.15, stress, bar["l_t"])
    return thick.Form8Dot8nAnchorageCapacityWeldedTransverseBar(length, bar["d_t"], stress, bar["F_wd"])


def by_blueprints(bar):
    """It leaves the C60/75 limit and the factors of table 8.2 to its caller."""
    diameter, tension, bent = bar["diameter"], bar["action"] == "tension", bar["shape"] == "bent"
    eta_2 = formula(2).SubForm8Dot2CoefficientBarDiameter(diameter)
    f_ctd = min(bar["f_ctd"], 0.7 * 2.12 * math.log(7.8) / 1.5)
    bond = formula(2).Form8Dot2UltimateBondStress(1 if bar["bond"] == "good" else 0.7, eta_2, f_ctd)
    area = math.pi * diameter**2 / 4
    stress = max(bar["sigma_sd"] - (1000 * cross_bar_force(bar, area) / area if "d_t" in bar else 0), 0)
    basic = formula(3).Form8Dot3RequiredAnchorageLength(diameter, stress, bond)
    least = formula(6).Form8Dot6MinimumTensionAnchorage if tension else formula(7).Form8Dot7MinimumCompressionAnchorage
    reductions = (0.15 * (bar["c_d"] / diameter - (3 if bent else 1)), bar["K"] * bar["lambda_st"], 0.04 * bar["p"])
    alpha_2, alpha_3, alpha_5 = (min(1, max(0.7, 1 - one)) if tension else 1 for one in reductions)
    alpha_1 = 0.7 if tension and bent and bar["c_d"] > 3 * diameter else 1
    alphas = (alpha_1, alpha_2, alpha_3, 0.7 if bar["welded_bars"] else 1, alpha_5)
    design = formula(4).Form8Dot4DesignAnchorageLength(*alphas, basic, least(basic, diameter), 0.7)
    return {"f_bd_en": float(bond), "l_b_en": float(basic), "l_bd_en": float(design)}


def test_en_lengths_agree_with_blueprints():
    pytest.importorskip("blueprints", reason="the test extra's blue-prints is not installed")
    draw = random.Random(1992)
    bars = [random_bar(draw) for _ in range(500)]
    found = {(one["subject"]["item"], one["name"]): one["value"] for one in check(*bars)["values"]}
    for position, bar in enumerate(bars):
        expected = by_blueprints(bar)
        assert {name: found[str(position), name] for name in expected} == pytest.approx(expected, rel=1e-9), bar
