"""The choice is held against a search through every programme, judged by the second calculation in tests/reference."""

import itertools
import math
import random

import pytest
import yaml
from openpyxl import load_workbook

import anchorcheck
from credibility.honest import honest_dossier
from good_results import M10, M12, TYPES, anchors_of, product, rows_under, well_run
from reference.calculation import calculate
from support import CASES, run

SAFE_BELOW = ("N_n_p", "psi_c", "V0_n_s", "k", "N_n_s")
WISHES = [
    {"N_n_p": 12},
    {"N_n_p": 12, "base": "cracked"},
    {"N_n_s": 46},
    {"psi_c": 1.4, "concrete": "B60"},
    {"V0_n_s": 23},
    {"V0_n_s": 28},
    {"delta_V0": 2},
    {"k": 2},
    {"k": 2.2},
    {"c_min": 70},
    {"c_min": 180},
    {"s_min": 90},
    {"h_min": 140},
    {"c_cr_sp": 100},
    {"s_cr_sp": 200},
]
SERIES = [
    "N1",
    "N2",
    "A1",
    "A2",
    "A3",
    "A4",
    "F1",
    "F2",
    "F3",
    "F4",
    "F5",
    "F6",
    "F7",
    "F8",
    "F9",
    "F10",
    "V1",
    "V2",
    "G",
]


def cheapest(*claims, lang="en", **facts):
    return anchorcheck.plan(
        product(claims=[{"size": "M10"} | one for one in claims], **facts), cheapest=True, lang=lang
    )["cheapest"]


def picked(found):
    return {(row["series"], row["size"]) for row in found["optional"]}


def holds(claim, values):
    where = {key: claim[key] for key in ("size", "base", "concrete") if key in claim}
    ((name, claimed),) = ((key, one) for key, one in claim.items() if key not in where)
    earned = [one["value"] for one in values if one["name"] == name and where.items() <= one["subject"].items()]
    sign = 1 if name in SAFE_BELOW else -1
    return bool(earned) and all(one is not None and sign * (one - claimed) >= -1e-9 for one in earned)


def every_programme(case):
    for scheme in (1, 2, 3, 4):
        rows = rows_under(case, scheme)
        optional = [row for row in rows if row["need"] == "optional"]
        for taken in itertools.chain(*(itertools.combinations(optional, n) for n in range(len(optional) + 1))):
            names = {(row["series"], row["size"]) for row in taken}
            values = calculate(well_run(case, scheme, dict.fromkeys(names)))["values"]
            yield scheme, names, [row for row in rows if row["need"] == "required" or row in taken], values


@pytest.mark.parametrize("anchor_type", TYPES)
def test_no_programme_earns_the_claims_for_less(anchor_type):
    rng, programmes = random.Random(anchor_type), list(every_programme(product(anchor_type)))
    for turn in range(2):
        claims = [{"size": "M10"} | one for one in rng.sample(WISHES, 2 + 2 * turn)]
        prices = {series: rng.choice((1, 3, 40)) * 1000 for series in SERIES} if turn % 2 else {}
        case = product(
            anchor_type, claims=claims, prices=[{"series": key, "per_test": one} for key, one in prices.items()]
        )
        outlays = {
            (scheme, frozenset(names)): sum(
                row["count"] * prices[row["series"]] if prices else anchors_of(row) for row in rows
            )
            for scheme, names, rows, values in programmes
            if all(holds(claim, values) for claim in claims)
        }
        found = anchorcheck.plan(case, cheapest=True)["cheapest"]
        assert found["unearnable"] == found["undecided"] == [], claims
        assert outlays[found["scheme"], frozenset(picked(found))] == min(outlays.values()), claims
        assert found["totals"]["cost" if prices else "anchors"] == min(outlays.values())


def test_the_chosen_programme_earns_the_claims_and_no_part_of_it_does():
    claims = [
        {"size": "M10", "base": "cracked", "N_n_p": 12, "c_min": 60, "s_at_c_min": 120, "V0_n_s": 28},
        {"size": "M10", "s_min": 70, "c_at_s_min": 100},
        {"size": "M12", "h_min": 150, "k": 2.2, "V0_n_s": 33},
    ]
    case = product(sizes=[M10, M12], claims=claims)
    found = anchorcheck.plan(case, cheapest=True)["cheapest"]
    layouts = {(row["series"], row["size"]): row["layout"] for row in found["optional"]}
    assert layouts.keys() == {("F9", "M10"), ("V1", "M10"), ("F9", "M12"), ("F10", "M12"), ("V2", "M12")}
    assert layouts["F9", "M10"] == {"c": 60, "s": 70, "h": 4 * 60}

    def failing(optional):
        result = anchorcheck.check(well_run(case, found["scheme"], optional))
        return {(one["name"], one["subject"]["size"]) for one in result["claims"] if one["status"] != "pass"}

    assert failing(layouts) == set()
    for row in found["optional"]:
        reasons = {(one["name"], one["subject"]["size"]) for one in row["claims"]}
        assert reasons == failing({key: one for key, one in layouts.items() if key != (row["series"], row["size"])})
        assert reasons


def test_whatever_an_honest_dossier_earned_is_within_reach():
    """With every other test taken out, so that entered and made-up results meet."""
    case = honest_dossier(7)
    case["sizes"] = case["sizes"][:1]
    case["tests"] = [test for test in case["tests"] if test["size"] == case["sizes"][0]["id"]]
    claimable = {*SAFE_BELOW, "gamma_Np", "c_min", "s_min", "c_cr_sp", "h_min", "N_cont"}
    earned = [one for one in anchorcheck.check(case)["values"] if one["name"] in claimable and one["value"]]
    claims = [one["subject"] | {one["name"]: one["value"]} for one in earned]
    found = anchorcheck.plan(case | {"claims": claims, "tests": case["tests"][::2]}, cheapest=True)["cheapest"]
    assert (len(claims) > 20, found["unearnable"], found["undecided"]) == (True, [], [])


def test_claims_beyond_any_testing_are_named_and_buy_nothing():
    cone = 13.2 * math.sqrt(0.745 * 25) * 60**1.5 / 1000
    found = cheapest(
        {"N_n_s": 47, "N_n_p": 30, "gamma_Np": 0.9, "gamma_Vc": 0.9, "c_min": 5, "V0_n_s": 60},
        {"concrete": "B60", "psi_c": 1.6},
    )
    best = {one["name"]: one["best"] for one in found["unearnable"] if one["cause"] == "beyond"}
    expected = {"N_n_s": 58 * 0.8, "N_n_p": cone, "gamma_Np": 1, "gamma_Vc": 1, "psi_c": math.sqrt(60 / 25)}
    assert best == pytest.approx(expected | {"c_min": 3 * 60, "V0_n_s": 58 * 0.8})
    reasons = {one["name"]: one["reason"] for one in found["unearnable"]}
    assert ("c > 5 mm" in reasons["c_min"], "convention" in reasons["gamma_Vc"]) == (True, True)
    assert (found["scheme"], found["optional"]) == (4, [])


def test_a_slender_anchor_is_held_by_its_steel_and_may_lose_by_a_test():
    slender = M10 | {"h_ef": 150}
    found = cheapest({"N_n_p": 80, "k": 2}, sizes=[slender])
    assert [(one["name"], one["best"]) for one in found["unearnable"]] == [("N_n_p", pytest.approx(1.5 * 58 * 0.8))]
    assert (found["scheme"], found["optional"]) == (3, [])


def test_a_claim_for_every_base_may_exclude_a_claim_for_cracked_concrete():
    found = cheapest({"N_n_p": 24}, {"base": "cracked", "N_n_p": 12})
    assert (found["scheme"], [(one["claimed"], one["cause"]) for one in found["unearnable"]]) == (2, [(24, "conflict")])


def test_an_unlikely_layout_is_ordered_with_a_warning():
    found = cheapest({"c_min": 20})
    assert (picked(found), [one["name"] for one in found["doubtful"]]) == ({("F9", "M10")}, ["c_min"])


def test_a_claim_for_b15_extends_the_programme():
    found = cheapest({"concrete": "B15", "N_n_p": 10, "c_min": 70})
    assert (found["extended"], found["unearnable"]) == ({"lowest_class": "B15"}, [])
    assert {row["series"] for row in found["rows"] if row["concrete"] == "B15"} == {"A1", "F9", "F10"}


def test_a_lacking_fact_leaves_a_claim_undecided():
    found = cheapest({"V0_n_s": 20}, R_un=None)
    assert (found["scheme"], found["unearnable"]) == (3, [])
    assert "Declared tensile strength" in found["undecided"][0]["reason"]


@pytest.mark.parametrize(("unpriced", "scheme", "by"), [((), 2, "cost"), (("N1",), 2, "cost"), (("A3",), 4, "anchors")])
def test_a_scheme_does_not_win_by_what_has_no_price(unpriced, scheme, by):
    """Scheme 2 adds A3 and A4, but has one F3 where scheme 4 has two."""
    prices = [{"series": one, "per_test": 30000 if one == "F3" else 1000} for one in SERIES if one not in unpriced]
    found = cheapest({"N_n_p": 12}, prices=prices)
    assert (found["scheme"], found["by"]) == (scheme, by)


def test_the_next_schemes_up():
    found = cheapest({"N_n_p": 12}, prices=[{"series": one, "per_test": 1000} for one in SERIES])
    steps = [(one["scheme"], one["adds"], one["tests"], one["cost"]) for one in found["next"]]
    assert steps == [(2, ["cracked"], 5 + 5 - 3, 7000), (3, ["by_class", "shear"], 5, 5000)]


def test_tests_already_done_cost_nothing():
    done = well_run(product(), 1, {})["tests"]
    assert (found := cheapest({"N_n_p": 12}, tests=done, scheme=1))["totals"]["tests"] == 0
    assert found["scheme"] == 1  # 4 is the shortest, but its F1, F2 and F7 are uncracked


def test_a_begun_row_is_finished_and_a_closer_layout_is_tested_anew():
    done = well_run(product(), 3, {("F9", "M10"): {"c": 90, "s": 90, "h": 200}, ("V2", "M10"): {}})["tests"]
    del done[-1]["specimens"][3:]
    assert [(row["series"], row["tests"]) for row in cheapest({"c_min": 90, "k": 2}, tests=done)["optional"]] == [
        ("V2", 2)
    ]
    found = cheapest({"c_min": 60, "k": 2}, tests=done)
    assert [(row["series"], row["tests"]) for row in found["optional"]] == [("F9", 5), ("V2", 2)]


def test_results_that_deny_a_claim_are_told_from_the_impossible():
    done = [test for test in well_run(product(), 2, {})["tests"] if test["series"] == "A3"]
    found = cheapest({"base": "cracked", "N_n_p": 18}, tests=done)
    (lost,) = found["unearnable"]
    mean = 0.63 * 11.4 * 5 * 60**1.5 / 1000
    assert (found["scheme"], lost["cause"]) == (2, "results")
    assert lost["best"] == pytest.approx(mean * (1 - 3.4 * 0.01 * math.sqrt(2.32 / 4)))


@pytest.mark.parametrize("facts", [{"anchor_type": "bonded"}, {"sizes": []}])
def test_without_a_programme_no_scheme_is_named(facts):
    assert anchorcheck.plan(product(**facts), cheapest=True)["cheapest"]["scheme"] is None


def test_the_reasons_in_russian_and_the_workbook(tmp_path):
    case, book = tmp_path / "case.yaml", tmp_path / "plan.xlsx"
    case.write_text(yaml.safe_dump(product(claims=[{"size": "M10", "V0_n_s": 28, "N_n_s": 50}], scheme=1)))
    assert (
        "Схемы 2, 4 не дают: V⁰n,s = 28 кН"
        in run("plan", case, "--cheapest", "--lang", "ru", "--format", "html").output
    )
    assert "will not earn Nn,s = 50 kN" in run("plan", case, "--cheapest", "-o", book).output
    ids = {cell.value for row in load_workbook(book, read_only=True)["Tests"].iter_rows() for cell in row}
    assert ("V1-M10-B25" in ids, "V2-M10-B25" in ids, "A3-M10-B25" in ids) == (True, False, False)


def test_a_claim_on_a_base_that_a_scheme_lacks_is_lost_once(tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text(yaml.safe_dump(product(claims=[{"size": "M10", "base": "cracked", "N_n_p": 9}])))
    lines = [line.split() for line in run("plan", case, "--cheapest").output.splitlines()]
    assert [line[1] for line in lines if line[:1] in (["3"], ["4"]) and len(line) == 4] == ["1", "1"]


def test_a_pack_without_schemes_says_so():
    result = run("plan", CASES / "studs.yaml", "--cheapest")
    assert (result.exit_code, "does not say how" in result.output) == (2, True)
