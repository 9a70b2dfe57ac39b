"""Figures are from sections 6 and 7 and the annexes of the standard."""

import zipfile

import pytest
import yaml

from anchorcheck.advise.plan.cheapest import find_cheapest
from anchorcheck.advise.plan.order import make_order
from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.show.order import cheapest_order, document
from documents import assessed, blocks, under, words
from good_results import M10, M12, TYPES, product, well_run
from support import CASES, run

# The scope is no duty of the laboratory.
UNSAID = {"scope-anchor-type", "scope-driven-sleeve", "scope-static-loads"}


def series_words(order, series):
    heading = next(one.heading for one in blocks(order) if getattr(one, "heading", "").startswith(series))
    return words(under(order, heading))


@pytest.mark.parametrize("example", ["drop-in", "undercut", "screw"])
def test_every_condition_that_a_finished_dossier_was_judged_by_is_in_its_order(example):
    done = assessed(CASES / f"{example}.yaml")
    rules = done.pack.rules
    judged = {rules[one.rule] for one in done.findings if one.part == "conditions" and one.rule not in UNSAID}
    case = yaml.safe_load((CASES / f"{example}.yaml").read_text(encoding="utf-8"))
    order = make_order(make_plan(assessed({key: case[key] for key in ("standard", "product", "sizes")})))
    said = {
        (fact.slot.name, clause)
        for one in order.conditions.values()
        for fact, limit in one.demands
        for clause in limit.clauses
    }
    said |= {(name, "6.1.1") for name in ("temperature_min", "humidity_max")}  # given as limits on each test
    said |= {("T_max", "7.6.7"), ("failure", "7.3.1")}  # among the results to record

    def is_said(rule):
        names = {
            part.data.name for part in rule.formula.walk() if part.op in ("name", "attr") and hasattr(part.data, "name")
        }
        return any((name, rule.clause) in said for name in names) or rule in [
            one.rule for one in order.ordering.further
        ]

    assert [rule.id for rule in judged if not rule.only_advises and not is_said(rule)] == []


@pytest.mark.parametrize(
    ("anchor_type", "series", "lines"),
    [
        ("torque-controlled", "F3 B25", ["Hz | 5–7 | 7.8.2", "cycles | ≥ 100000 | 7.8.3", "from the basic series"]),
        (
            "torque-controlled",
            "F1",
            ["mm | 10.4–10.45 | 12.45–12.5 | В.1", "Slab thickness, mm | ≥ 120 | ≥ 140", "MPa | 25–29"],
        ),
        (
            "displacement-controlled",
            "G",
            ["kg | exactly 4.5", "standard setting | exactly 6 | exactly 7", "s | ≤ 15 | ≤ 15 | Г.3"],
        ),
        ("screw", "F7", ["mm | 10.6–10.65"]),
    ],
)
def test_conditions_of_a_series(anchor_type, series, lines):
    said = series_words(document(assessed(product(anchor_type, [M10, M12], scheme=1)), "en"), series)
    assert [line for line in lines if line not in said] == []


def test_what_is_done_is_left_out_and_gives_the_loads_of_f3():
    done = [test for test in well_run(product(), 4, {})["tests"] if test["series"] == "A1"]
    done[0]["specimens"] = [{"N_max": load, "failure": "pullout"} for load in (19, 19, 20, 21, 21)]
    order = document(assessed(product(scheme=4, tests=done)), "en")
    assert "Upper: 9.96 kN" in series_words(order, "F3 B25")  # 0.6 · (20 − 3.4 · 1)
    assert "A1 B25 |" not in words(order)


def test_quantities_and_cost_follow_the_cheapest_programme():
    prices = [{"series": "A1", "per_test": 4000}, {"series": "F3", "per_series": 90000}]
    found = find_cheapest(assessed(product(sizes=[M10, M12], claims=[{"size": "M12", "h_min": 150}], prices=prices)))
    said = words(cheapest_order(found, "en"))
    tests = 2 * 6 * 5 + 2 * 3 + 5 + 4
    assert f"Total | {tests} | {tests + 5} |  | ≥ 220 000" in said.replace("\u202f", " ")
    assert f"M10 | 30\nM12 | {30 + 6 + 10 + 4}" in said
    # With hef = 60 a slab of 2000 × 1500 holds 9 × 7 anchors at 208 mm; with 70, 8 × 6 at 243 mm.
    slabs = {one.title.en: (one.thickness, one.needed) for one in make_order(found.plan).slabs}
    assert slabs == {
        "B25, uncracked": (140, 1),
        "B60, uncracked": (140, 1),
        "B25, anchors at the edge": (150, 2),  # two pairs 420 mm long on each long edge
        "B25, anchors in the corners": (150, 1),
    }


def test_a_smaller_slab_holds_fewer_anchors():
    """800 × 600 less 120 mm all round holds 3 × 2 anchors at 208 mm, and B25 has 5 + 5 + 3 + 5 tests."""
    case = product(scheme=4) | {"laboratory": {"slab_length": 800, "slab_width": 600}}
    slabs = {one.title.en: (one.needed, one.with_optional) for one in make_order(make_plan(assessed(case))).slabs}
    assert (slabs["B25, uncracked"], slabs["B25, anchors in the corners"]) == ((3, 3), (0, 1))


@pytest.mark.parametrize("anchor_type", ["undercut", None])
def test_the_command_writes_word(anchor_type, tmp_path):
    case, order = tmp_path / "case.yaml", tmp_path / "order.docx"
    case.write_text(yaml.safe_dump(product(anchor_type, scheme=2, maker="<b>Maker</b>")))
    assert run("plan", case, "-o", order, "--lang", "ru").exit_code == 0
    body = zipfile.ZipFile(order).read("word/document.xml").decode()
    assert "&lt;b&gt;Maker" in body
    assert ("Подписи" in body) == (anchor_type in TYPES)


@pytest.mark.parametrize("words", [("--format", "docx"), ("--order", "--compare"), ("--order", "--format", "json")])
def test_options_that_do_not_go_together(words):
    assert run("plan", CASES / "wedge.yaml", *words).exit_code == 2
