import csv
import json
from xml.etree import ElementTree

import pytest

from support import CASES, run

FIGURE = CASES / "breakout-figure-7.yaml"


def steps(case, vary, *more):
    result = run("sweep", case, "--vary", vary, "--format", "json", *more)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)["steps"]


def column(found, name):
    return [one["value"] for step in found for one in step["values"] if one["name"] == name]


def test_every_step_runs_the_rules_and_the_end_is_included():
    found = steps(FIGURE, "h_ef=50:400:10")
    assert [step["at"] for step in found] == list(range(50, 401, 10))
    assert column(found, "N_etag") == pytest.approx([0.036 * depth**1.5 for depth in range(50, 401, 10)])


@pytest.mark.parametrize(
    ("vary", "numbers"),
    [
        ("h_ef=2in:4in:1in", [50.8, 76.2, 101.6]),
        ("h_ef=50:75:10 мм", [50, 60, 70]),
        ("e_x=-0,3:0,1:0,1", [-0.3, -0.2, -0.1, 0, 0.1]),
        ("x_min=-100:-100:1", [-100]),
    ],
)
def test_ranges(vary, numbers):
    assert [step["at"] for step in steps(FIGURE, vary)] == numbers


def test_facts_move_together():
    ratios = column(steps(FIGURE, "f_cube,f_cyl=20:60:20", "--value", "ratio_aci_etag"), "ratio_aci_etag")
    assert ratios == pytest.approx([1.395] * 3, abs=0.001)


def test_a_withheld_value_is_a_gap_in_every_table():
    words = ("sweep", FIGURE, "--vary", "h_ef=630:640:10", "--value", "N_aci")
    assert column(steps(FIGURE, *words[3:]), "N_aci")[1] is None
    assert "—(1) no value, because" in run(*words).stdout
    assert list(csv.reader(run(*words, "--format", "csv").stdout.splitlines()))[2][:2] == ["640", ""]


def test_one_size_of_a_dossier():
    found = steps(CASES / "wedge.yaml", "R_un=700:800:100", "--only", "M12", "--value", "N_n_s")
    assert [step["values"][0]["subject"] for step in found] == [{"size": "M12"}] * 2
    assert column(found, "N_n_s") == pytest.approx([62.2 * 0.7, 62.2 * 0.8])


def test_only_leaves_the_other_items_as_they_are():
    # 30 kN is too much for the corner group, but not for the single anchor.
    assert steps(CASES / "breakout.yaml", "N_Ed=30:30:1", "--only", "single")[0]["verdict"] == "pass"
    assert steps(CASES / "breakout.yaml", "N_Ed=30:30:1")[0]["verdict"] == "fail"


def test_a_russian_table_opens_in_excel(tmp_path):
    run("sweep", FIGURE, "--vary", "h_ef=100:100:1", "--value", "N_rec", "--lang", "ru", "-o", tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_text("utf-8").startswith("\ufeffh_ef [мм];N_rec anchor [кН];")
    assert "\n100;41,48" in (tmp_path / "t.csv").read_text("utf-8")


def test_pictures_keep_users_text_as_text_and_are_repeatable(tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text((CASES / "rebar-figures.yaml").read_text("utf-8").replace("id: ring", "id: $a^$<b>"), "utf-8")
    words = ("sweep", case, "--vary", "welded_bars=0:3:1", "--value", "ratio_design", "--lang", "ru")
    drawing = run(*words, "--format", "svg").stdout
    texts = list(ElementTree.fromstring(drawing).itertext())
    assert "2,09" in texts
    assert any(text.endswith(": $a^$<b>") for text in texts)
    assert drawing == run(*words, "--format", "svg").stdout
    run("sweep", FIGURE, "--vary", "h_ef=600:700:50", "-o", tmp_path / "plot.png")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("h_ef=50:400", "FROM:TO:STEP"),
        ("hef=50:400:10", "h_ef"),
        ("cracked=0:1:1", "not a single number"),
        ("h_ef=50:400:0", "step"),
        ("h_ef=400:50:10", "step"),
        ("h_ef=50:400:1e-320", "at most 500"),
        ("h_ef=0:400:10", "not plausible"),
        ("h_ef=50:400:10kN", "kN"),
        ("h_ef=20:40:1in", "all three"),
        ("h_ef,f_cube=50:60:10", "same unit"),
        ("x_min=-50:50:50", "x_min = 0 mm"),
        ("h_ef=50:60:10 --only nobody", "nobody"),
        ("h_ef=50:60:10 --value N_etg", "N_etag"),
        ("h_ef=50:60:10 --value utilisation_aci", "no such values"),
        ("h_ef=50:60:10 --vary f_cyl=20:30:5", "once"),
        ("h_ef=50:60:10 --format png", "-o"),
    ],
)
def test_bad_calls_are_refused_with_the_cause(words, cause):
    result = run("sweep", FIGURE, "--vary", *words.split())
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_count_takes_whole_numbers_only():
    assert "whole" in run("sweep", CASES / "rebar.yaml", "--vary", "welded_bars=0:1:0.5").stderr


def test_a_fact_that_also_narrows_a_decision_is_not_ambiguous():
    assert [step["at"] for step in steps(CASES / "half-finished.yaml", "d=10:10:1")] == [10]
