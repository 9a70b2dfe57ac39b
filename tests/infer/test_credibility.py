"""Doubts about the data: what they block, where they point, and what clears them."""

import pytest

import anchorcheck
from anchorcheck.base.units import UNITS
from anchorcheck.case.loader import load_case
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.slips import slip
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.decisions import decisions_of, with_decisions
from support import run, statuses, value, write_pack

FACTS = """
load: {label: Load, unit: kN, measured: true}
area: {label: Area, unit: mm2}
spare: {label: Spare, unit: mm, optional: true}
"""
RULES = """
- {derive: strength, clause: "1", for: item, title: Strength, gives: R, value: load / 2, unit: kN, passport: lower}
- {derive: section, clause: "2", for: item, title: Section, gives: A, value: area, unit: mm2, passport: lower}
- {check: light, clause: "3", for: item, title: Light, require: load <= 120 * kN, remedy: Test again.}
- {check: thin, clause: "4", for: item, title: Thin, require: area <= 80 * mm2, credibility: impossible, note: Ours,
   blame: [spare, A]}
- {check: usual, clause: "5", for: item, title: Usual, require: load <= 30 * kN, credibility: improbable, note: Ours,
   blame: "either(spare / mm * kN, load)", doubts: self, message: "is it {load}?{slip(load, 15 * kN)}"}
- {check: odd, clause: "6", for: item, title: Odd, require: load != 13 * kN, otherwise: note, doubts: self}
"""
DECISIONS = """
kinds:
  acceptance: {title: Accepted, key: accepted, optional: true}
  confirmation: {title: Confirmed, key: confirmed, optional: true}
facts:
  acceptance: &entry
    rule: {type: text, optional: true, label: Rule}
    clause: {type: text, optional: true, label: Clause}
    item: {type: item, optional: true, label: Item}
    by: {type: text, required: true, label: By}
    reason: {type: text, required: true, label: Reason}
  confirmation: *entry
"""
SIGNED = {"by": "The reviewer", "reason": "Checked against the log"}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = write_pack(tmp_path_factory.mktemp("rules"), RULES, FACTS)
    header = folder / "tiny" / "pack.yaml"
    text = header.read_text("utf-8").replace("parts: {", "parts: {credibility: {title: Credibility}, ")
    text += "confirmations: confirmation\nacceptances: {kind: acceptance, parts: [main, credibility]}\n"
    header.write_text(text, "utf-8")
    (folder / "tiny" / "reviewer.yaml").write_text(DECISIONS, "utf-8")
    return folder


def case(load=15, area=58, **more):
    items = [{"id": "a", "load": load, "area": area}, {"id": "b", "load": load, "area": 58}]
    return {"format": 1, "standard": "tiny", "items": items} | more


def written(folder, load=15, area=58, more=""):
    path = folder / "case.yaml"
    path.write_text(f"format: 1\nstandard: tiny\nitems:\n- id: a\n  load: {load}\n  area: {area}\n{more}", "utf-8")
    return path


def test_the_part_is_there_and_asks_for_nothing(rules):
    result = anchorcheck.check({"format": 1, "standard": "tiny", "items": [{"id": "a"}]}, rules=rules)
    assert result["parts"] == {"credibility": "pass", "main": "incomplete"}
    assert not [one for one in result["findings"] if one["part"] == "credibility"]


def test_a_doubt_names_the_cell_and_the_slip_and_comes_before_a_retest(rules, tmp_path):
    doubt, *rest = anchorcheck.check(written(tmp_path, load=141), rules=rules)["findings"]
    assert (doubt["status"], doubt["credibility"], doubt["place"]) == ("missing", "improbable", "case.yaml:5")
    assert doubt["message"] == "Usual: is it 141 kN? (14.1 for 141?)"
    (failure,) = [one for one in rest if one["status"] == "fail"]
    assert failure["remedy"].index("in doubt") < failure["remedy"].index("Test again")


@pytest.mark.parametrize("words", [["explain"], ["check"], ["check", "--format", "html"]])
def test_every_view_gives_the_doubt_first(rules, tmp_path, words):
    output = " ".join(run(*words, written(tmp_path, load=141), "--rules", rules).output.split())
    assert output.index("case.yaml:5") < output.index("Test again")


def test_a_value_on_impossible_data_is_a_dash_but_stays_in_json(rules, tmp_path):
    path = written(tmp_path, area=85.5)
    result = anchorcheck.check(path, rules=rules)
    section = value(result, "A")
    assert (result["verdict"], section["value"], section["provisional"]) == ("incomplete", 85.5, True)
    assert "cannot be true: Thin (a, case.yaml:6)" in section["reason"]
    assert "provisional" not in value(result, "R")
    passport = run("check", path, "--rules", rules).output.partition("rounded")[2]
    assert "85.5" not in passport
    assert "cannot be true" in passport


def test_a_confirmation_lifts_only_the_doubt_that_it_names(rules):
    result = anchorcheck.check(case(load=50, confirmed=[{"rule": "usual", "item": "a", **SIGNED}]), rules=rules)
    assert (statuses(result, "usual", item="a"), statuses(result, "usual", item="b")) == (["note"], ["missing"])
    assert [value(result, "R", item=item).get("provisional") for item in "ab"] == [None, True]
    assert result["confirmed"] == [SIGNED | {"findings": [{"rule": "usual", "clause": "5", "subject": {"item": "a"}}]}]
    assert (result["verdict"], result["accepted"]) == ("incomplete", [])


@pytest.mark.parametrize("words", [["explain"], ["check"], ["check", "--format", "html"]])
def test_every_view_shows_a_confirmation_with_the_verdict(rules, tmp_path, words):
    path = written(tmp_path, load=50, more="confirmed: [{rule: usual, by: The reviewer, reason: See the log}]")
    output = " ".join(run(*words, path, "--rules", rules).output.split())
    beside = output[output.rindex("PASS (confirmations of data: 1)") :][:400]
    assert "confirmed by The reviewer: See the log" in beside


@pytest.mark.parametrize(
    ("facts", "key", "entry", "cause"),
    [
        ({"area": 85}, "confirmed", {"rule": "thin"}, "only correcting the data"),
        ({"area": 85}, "accepted", {"clause": "4"}, "only correcting the data"),
        ({"load": 50}, "accepted", {"rule": "usual"}, "move this entry"),
        ({"load": 141}, "confirmed", {"rule": "light"}, "not a doubt"),
        ({}, "confirmed", {"rule": "usual"}, "matches no doubt"),
        ({"load": 50}, "confirmed", {"rule": "usual", "by": "TBD"}, "names nobody"),
        ({"load": 50}, "confirmed", {"rule": "usual", "reason": "?.."}, "is no reason"),
        ({"load": 50}, "confirmed", {"rule": "usual", "reason": "не указано"}, "is no reason"),
        ({"load": 50}, "confirmed", {"rule": "usual", "by": "  "}, "by"),
        ({"load": 50}, "confirmed", {"rule": "usual", "by": "—"}, "by"),
    ],
)
def test_a_decision_that_cannot_stand_is_refused(rules, facts, key, entry, cause):
    with pytest.raises(anchorcheck.InputError, match=cause):
        anchorcheck.check(case(**facts, **{key: [SIGNED | entry]}), rules=rules)


@pytest.mark.parametrize("rule", ["odd", "provisional-value"])
def test_a_note_that_makes_a_passport_value_provisional_must_be_answered(rules, rule):
    result = anchorcheck.check(case(load=13), rules=rules)
    assert (result["verdict"], statuses(result, "odd", item="a")) == ("incomplete", ["note"])
    assert statuses(result, "provisional-value", item="a") == ["missing"]
    result = anchorcheck.check(case(load=13, confirmed=[{"rule": rule, **SIGNED}]), rules=rules)
    assert (result["verdict"], result["provisional"]) == ("pass", False)


def test_decisions_can_be_set_aside_or_replaced(rules):
    own = load_case(case(load=50, confirmed=[{"rule": "usual", **SIGNED}]), rules)
    bare = with_decisions(own, {})
    verdicts = [assess(one).verdict for one in (bare, own, with_decisions(bare, decisions_of(own)))]
    assert verdicts == ["incomplete", "pass", "pass"]


@pytest.mark.parametrize(
    ("typed", "expected", "unit", "words"),
    [
        (141, (15,), "kN", " (14.1 for 141?)"),
        (1.41, (15,), "kN", " (14.1 for 1.41?)"),
        (1438, (14,), "kN", " (in kgf? 1438 kgf is 14.1 kN)"),
        (14100, (14,), "kN", " (in N? 14100 N is 14.1 kN)"),
        (0.00044, (0.1, 2), "mm", " (in m? 0.00044 m is 0.44 mm)"),
        (85, (30, 78), "mm2", " (58 for 85, with two digits swapped?)"),
        (44, (15,), "kN", ""),
        (16, (15,), "kN", ""),
        (0, (15,), "kN", ""),
    ],
)
def test_the_likely_slip(typed, expected, unit, words):
    numbers = [number * UNITS[unit].factor for number in (typed, *expected)]
    assert slip(*numbers).question(UNITS[unit], "en") == words


def test_no_slip_is_guessed_from_a_gap():
    assert slip(141.0, NOT_APPLICABLE).question(None, "en") == ""
