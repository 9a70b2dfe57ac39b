"""Expected counts are summed from table Б.2, and figures worked from the clauses named beside them."""

import shutil

import pytest

import anchorcheck
from anchorcheck.base.resources import RULES
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.loader import find_pack

GOST = "gost-r-56731-2023"
M10 = {"id": "M10", "d": 10, "d_drill": 10, "h_ef": 60, "A_s": 58, "T_inst": 45}


def case(sizes=(M10,), tests=(), prices=(), **product):
    usual = {"anchor_type": "torque-controlled", "scheme": 1, "constant_section": True, "R_un": 800, "R_yn": 640}
    facts = {name: value for name, value in (usual | product).items() if value is not None}
    return {"standard": GOST, "product": facts, "sizes": list(sizes), "tests": list(tests), "prices": list(prices)}


def run(series, loads, key="N_max", failure="pullout", **facts):
    conditions = {"size": "M10", "concrete": "B25", "crack": 0, "R_test": 25} | facts
    return {"series": series, **conditions, "specimens": [{key: load, "failure": failure} for load in loads]}


def plan_of(**facts):
    return anchorcheck.plan(case(**facts))["plan"]


def row_of(plan, series, **cells):
    return next(row for row in plan["rows"] if row["series"] == series and cells.items() <= row.items())


def figures(remarks):
    return {value["name"]: value["value"] for remark in remarks for value in remark["values"]}


def earlier(plan, row):
    return {plan["rows"][place]["series"] for wait in row["after"] for place in wait["rows"]}


def work(totals):
    return totals["tests"], totals["anchors"]


def test_the_contract_is_kept():
    planned, checked = anchorcheck.plan(case()), anchorcheck.check(case())
    assert not {"verdict", "parts", "findings"} & planned.keys()
    assert (planned["programme"], planned["values"]) == (checked["programme"], checked["values"])
    assert [row["series"] for row in planned["plan"]["rows"]] == [row["series"] for row in planned["programme"]]


def test_totals_count_groups_of_anchors():
    plan = plan_of()
    assert work(plan["totals"]["required"]) == (9 * 5 + 2 * 3, 51)
    assert work(plan["totals"]["optional"]) == (5 + 4 + 5 + 5, 2 * 5 + 4 + 5 + 4 * 5)
    by_concrete = [(one["concrete"], one["required"]["tests"]) for one in plan["totals_by"]["concrete"]]
    assert by_concrete == [("B25", 3 * 5 + 3), ("B60", 5 * 5 + 3), (None, 5)]


def test_totals_by_size():
    plan = plan_of(sizes=[M10, M10 | {"id": "M12", "d": 12}])
    assert [(one["size"], one["required"]["tests"]) for one in plan["totals_by"]["size"]] == [("M10", 45), ("M12", 51)]


def test_a_row_tells_the_laboratory_what_to_prepare():
    row = row_of(plan_of(), "F1")
    assert (row["clause"], row["crack"], row["drill_range"], row["slab"]) == ("5.3.3", 0.5, [10.4, 10.45], 120)
    assert row["strength"] == [25, 29]


@pytest.mark.parametrize(("series", "torques"), [("A1", (45, 22.5)), ("F7", (22.5, 22.5)), ("N2", (58.5, 58.5))])
def test_torques(series, torques):
    row = row_of(plan_of(), series)
    assert (row["setting_torque"], row["test_torque"]) == torques


@pytest.mark.parametrize(
    ("product", "series", "waits_for", "step"),
    [
        ({}, "A1", set(), 1),
        ({}, "F1", set(), 1),
        ({}, "F3", {"A1", "A2"}, 2),
        ({"scheme": 4}, "F3", {"A1"}, 2),
        ({}, "V1", {"N1"}, 2),
        *(({"anchor_type": "displacement-controlled"}, series, {"G"}, 2) for series in ("F1", "F2", "F7")),
        ({"anchor_type": "screw", "setting_tool": "both"}, "F5", {"N1"}, 2),
        ({"anchor_type": "screw", "setting_tool": "both"}, "F6", {"F5"}, 3),
    ],
)
def test_order_of_work(product, series, waits_for, step):
    plan = plan_of(**product)
    row = row_of(plan, series)
    assert (earlier(plan, row), row["step"]) == (waits_for, step)


def test_f3_shows_its_loads_once_a1_is_done():
    assert set(figures(row_of(plan_of(scheme=4), "F3")["notes"]).values()) == {None}
    plan = plan_of(scheme=4, tests=[run("A1", [19, 19, 20, 21, 21])])
    row = row_of(plan, "F3")
    base = 20 - 3.4 * 1  # the mean is 20 kN and the deviation 1 kN
    expected = {"N_cyc_max_required": 0.6 * base, "N_cyc_min_required": 0.25 * base}
    assert figures(row["notes"]) == pytest.approx(expected)
    assert (row["step"], row["after"], row_of(plan, "A1")["step"]) == (1, [], None)


def test_loads_from_a_short_series_are_provisional_and_f3_still_waits():
    plan = plan_of(scheme=4, tests=[run("A1", [19, 20, 21])])
    row = row_of(plan, "F3")
    assert [value.get("provisional") for value in row["notes"][0]["values"]] == [True, True]
    assert earlier(plan, row) == {"A1"}


@pytest.mark.parametrize(
    ("series", "stand_ins"),
    [
        ("F9", {"c_min": 180, "s_min": 360, "h_min": 240}),
        ("F10", {"c_cr_sp": 180, "s_cr_sp": 360, "h_min": 240}),
        ("V1", {"V0_n_s": 0.5 * 58 * 0.8}),
        ("V2", {"k": 2}),
    ],
)
def test_what_stands_in_for_a_skipped_row(series, stand_ins):
    assert figures(row_of(plan_of(), series)["if_skipped"]) == pytest.approx(stand_ins)


def test_rows_that_results_make_optional_say_what_skipping_costs():
    deep = M10 | {"id": "deep", "h_ef": 90}
    tests = [
        run("F7", [40] * 5, failure="steel", crack=0.3),
        run("F5", [150] * 10, "T_u", "steel", size="deep", concrete="B60", tool="impact"),
    ]
    plan = plan_of(anchor_type="screw", setting_tool="both", sizes=[M10, deep], tests=tests)
    optional = [row for row in plan["rows"] if row["optional"]]
    assert {"F6", "F7"} <= {row["series"] for row in optional}
    assert all(row["if_skipped"] for row in optional)


def test_an_optional_row_once_begun_must_be_finished():
    plan = plan_of(tests=[run("V2", [90, 95], "V_max", "pryout"), run("A1", [20] * 7)])
    assert work(plan["totals"]["remaining"]) == (46 + 3, 46 + 3 * 4)
    assert row_of(plan, "V2")["if_skipped"] == []


def test_cost_names_the_series_with_no_price():
    prices = [{"series": "A1", "per_test": 1000}, {"series": "F3", "per_test": "7000,5"}]
    plan = plan_of(scheme=4, prices=prices, tests=[run("A1", [20, 21])])
    assert plan["totals"]["required"] == {"tests": 36, "anchors": 36, "cost": 5000 + 6 * 7000.5, "unpriced_tests": 25}
    assert plan["totals"]["remaining"]["cost"] == 3000 + 6 * 7000.5
    assert plan["totals"]["optional"]["cost"] is None
    assert plan["unpriced"] == ["N1", "N2", "F1", "F2", "F7", "F9", "F10"]


def test_the_price_of_a_series_is_for_one_row_and_what_remains_is_in_proportion():
    prices = [{"series": "A1", "per_series": 1000}, {"series": "F3", "per_series": 100}]
    totals = plan_of(scheme=4, prices=prices, tests=[run("A1", [20, 21])])["totals"]
    # F3 has two rows, in B25 and B60; three of the five tests of A1 are left.
    assert (totals["required"]["cost"], totals["remaining"]["cost"]) == (1200, 800)


@pytest.mark.parametrize("price", [{}, {"per_test": 1, "per_series": 5}])
def test_a_price_is_of_a_test_or_of_a_series(price):
    with pytest.raises(anchorcheck.InputError, match="exactly one price"):
        plan_of(prices=[{"series": "A1", **price}])


def test_prices_for_no_series_of_the_programme_are_not_passed_over():
    plan = plan_of(scheme=4, prices=[{"series": "A3", "per_test": 1}])
    assert plan["totals"]["required"]["cost"] is None and "A1" in plan["unpriced"]


def test_prices_change_no_finding():
    priced = anchorcheck.check(case(prices=[{"series": "A1", "per_test": 1}]))
    assert priced["findings"] == anchorcheck.check(case())["findings"]


def test_two_prices_for_a_series_are_refused():
    with pytest.raises(anchorcheck.InputError, match="A1 has more than one price"):
        plan_of(prices=[{"series": "A1", "per_test": 1}, {"series": "А1", "per_test": 2}])


def test_an_undecided_programme_is_not_called_complete():
    assert (plan_of()["complete"], plan_of(scheme=None)["complete"]) == (True, False)


def test_cautions():
    assert plan_of()["cautions"] == []
    assert "does not cover" in plan_of(anchor_type="bonded")["cautions"][0]["text"]
    assert "State the setting torque" in plan_of(sizes=[M10 | {"T_inst": None}])["cautions"][0]["text"]


@pytest.mark.parametrize("scheme", [2, None])
def test_schemes_side_by_side(scheme):
    options = anchorcheck.plan(case(scheme=scheme, tests=[run("A2", [30] * 5, concrete="B60")]), compare=True)
    found = [
        (one["scheme"], one["totals"]["required"]["tests"], one["totals"]["remaining"]["tests"], one["chosen"])
        for one in options["comparison"]
    ]
    assert found == [(1, 51, 46, False), (2, 43, 43, scheme == 2), (3, 41, 36, False), (4, 36, 36, False)]
    assert [[name for name, may in one["claims"].items() if may] for one in options["comparison"]] == [
        ["uncracked", "cracked", "by_class", "shear"],
        ["uncracked", "cracked"],
        ["uncracked", "by_class", "shear"],
        ["uncracked"],
    ]


def edited(tmp_path, file, old, new):
    shutil.copytree(RULES / GOST, tmp_path / GOST)
    path = tmp_path / GOST / file
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    return tmp_path


def test_the_plan_follows_an_edited_rule(tmp_path):
    rules = edited(tmp_path, "05-assessment/5.6-shear-steel.yaml", "0.5 * A_s_shear", "0.4 * A_s_shear")
    row = row_of(anchorcheck.plan(case(), rules=rules)["plan"], "V1")
    assert figures(row["if_skipped"]) == pytest.approx({"V0_n_s": 0.4 * 58 * 0.8})


def test_a_slip_in_the_extra_names_its_line(tmp_path):
    rules = edited(tmp_path, "extras/planning.yaml", "value: h_least", "value: h_leest")
    with pytest.raises(anchorcheck.InputError, match=r"planning.yaml:\d+: .*h_leest"):
        planning_of(find_pack(GOST, rules))
