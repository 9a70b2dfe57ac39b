"""Sections 1, 4 and 6 to 8 and annexes В, Г and Д, from a case to its findings."""

import copy
from collections import Counter
from functools import cache

import pytest
import yaml

import anchorcheck
from anchorcheck.audit.clauses import clause_map
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from support import CASES, SHARED, needs_shared, run, small_dossier, statuses, value

# How many numbered clauses each heading has, counted in the standard's text.
CLAUSE_COUNTS = {
    "1": 3, "4": 9, "5.1": 6, "5.2": 5, "5.2.5": 5, "5.3": 20, "5.3.2": 6, "5.3.3": 7, "5.3.4": 7, "5.3.5": 9,
    "5.3.6": 8, "5.3.7": 7, "5.3.8": 8, "5.4": 2, "5.5": 4, "5.5.1": 9, "5.5.2": 6, "5.5.3": 4, "5.5.4": 2,
    "5.6": 8, "5.7": 6, "5.8": 7, "6.1": 2, "6.2": 9, "6.3": 3, "6.4": 5, "6.5": 3, "6.6": 5, "7.1": 3, "7.2": 8,
    "7.3": 5, "7.4": 2, "7.5": 3, "7.6": 7, "7.7": 2, "7.8": 5, "8": 5, "Г": 3,
}  # fmt: skip
TABLE_COUNTS = {"5": 5, "6": 1, "А": 5, "Б": 2, "В": 1, "Г": 1, "Д": 1}
NUMBERED = {"clauses": CLAUSE_COUNTS, "formulas": {"5": 47}, "tables": TABLE_COUNTS}
OURS = ("conditions", "protocol")


@cache
def _read(name):
    return yaml.load((CASES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.SafeLoader)


def example(name):
    return copy.deepcopy(_read(name))


def place(case, where):
    """A single section by its key, or the size, test, rig or batch with this id."""
    lists = (one for key in ("sizes", "tests", "rigs", "batches") for one in case[key])
    return case.get(where) or next(one for one in lists if one["id"] == where)


def check(case):
    return anchorcheck.check(case, matcher="plain")


def changed(name, where, **facts):
    case = example(name)
    place(case, where).update(facts)
    return check(case)


def having(result, status):
    return [one for one in result["findings"] if one["status"] == status and one["part"] in OURS]


@pytest.mark.parametrize("section", NUMBERED)
def test_the_map_accounts_for_every_number(section):
    entries = [one for one in clause_map(load_case(small_dossier()).pack) if one.section == section and one.mapped]
    wanted = {f"{head}.{n}" for head, count in NUMBERED[section].items() for n in range(1, count + 1)}
    assert wanted - {one.number for one in entries if one.state != "unaccounted"} == set()


@pytest.mark.parametrize(
    ("name", "code"),
    [("wedge", 0), ("drop-in", 0), ("undercut", 0), ("screw", 0), ("three-failures", 1), ("half-finished", 3)],
)
def test_examples_exit_as_they_say(name, code):
    assert run("check", CASES / f"{name}.yaml").exit_code == code


def test_three_failures_has_nothing_else():
    unmet = [one for one in check(example("three-failures"))["findings"] if one["status"] in ("fail", "missing")]
    assert sorted(one["clause"] for one in unmet) == ["5.2.2", "5.2.5.5", "5.5.1.9"]


@pytest.mark.parametrize(
    ("name", "where", "facts", "clause"),
    [
        ("undercut", "product", {"random_sampling": False}, "4.6"),
        ("undercut", "laboratory", {"temperature_min": 9}, "6.1.1"),
        ("undercut", "A1-M10", {"humidity": 71}, "6.1.1"),
        ("undercut", "B25-plain", {"water_cement": 0.76}, "6.2.3"),
        ("undercut", "B25-plain", {"granite": False}, "6.2.2"),
        ("undercut", "B25-plain", {"strengths": [25, 29]}, "6.2.5"),
        ("undercut", "A1-M10", {"R_test": 29.1}, "6.2.4"),
        ("undercut", "A3-M16", {"h": 219}, "6.2.7"),
        ("undercut", "A1-M10", {"batch": "B25-cracked", "rebar_distance": 119}, "6.2.7"),
        ("undercut", "tension", {"support_distance": 219}, "6.4.2"),
        ("undercut", "tension", {"displacement_error": 0.03}, "6.5.3"),
        ("undercut", "M10", {"neighbour_distance": 200}, "7.2.2"),
        ("undercut", "F7-M10", {"T_eased": 40}, "5.5.1.6"),
        ("undercut", "A1-M10", {"loading_time": "30 s"}, "7.2.7"),
        ("undercut", "N2-M10", {"T_applied": 40}, "7.5.2"),
        ("undercut", "F1-M10", {"crack_loaded": 0.3}, "7.3.3"),
        ("undercut", "pulsator", {"frequency": 8}, "7.8.2"),
        ("undercut", "F1-M10", {"d_cut": 16.3}, "В.1"),
        ("undercut", "product", {"through_fixing": True}, "Д.1"),
        ("screw", "F7-8x50", {"d_cut": 8.45}, "В.1"),
        ("screw", "shear", {"ptfe_sheet": False}, "6.4.5"),
        ("drop-in", "F7-M12", {"travel": 13.5}, "5.5.1.4"),
        ("drop-in", "F1-M12", {"travel": 11.1}, "5.3.3.4"),
        ("drop-in", "G-M12", {"blows_reduced": 7}, "Г.1"),
        ("three-failures", "F7-M10", {"T_applied": 45}, "5.5.1.3"),
        ("three-failures", "A1-M10", {"easing_wait": 5}, "7.2.3"),
        ("undercut", "A1-M10", {"T_applied": 80}, "6.3.1"),
        ("undercut", "A1-M10", {"rebar_distance": 10}, "6.2.7"),
        ("undercut", "A3-M10", {"crack_at_setting": 0.3}, "7.3.2"),
        ("undercut", "B25-plain", {"strengths": [41, 42, 43]}, "6.2.4"),
        ("undercut", "F8-M10", {"batch": "B25-plain"}, "7.7.2"),
        ("undercut", "F3-M12", {"N_cyc_max": 22, "N_cyc_min": 21.9}, "5.3.5.5"),
    ],
)
def test_a_broken_condition_fails_under_its_clause_and_makes_values_provisional(name, where, facts, clause):
    result = changed(name, where, **facts)
    assert {one["clause"] for one in having(result, "fail")} == {clause}
    assert any(one.get("provisional") for one in result["values"])


@pytest.mark.parametrize(
    ("name", "where", "facts", "rule", "verdict"),
    [
        ("undercut", "A1-M10", {"setting_depth": 200}, "setting-depth-plausible", "incomplete"),
        ("undercut", "A3-M10", {"crack_loaded": 0.5}, "basic-crack-not-too-wide", "incomplete"),
        ("drop-in", "G-M12", {"neighbour_distance": 100}, "room-for-the-cone", "pass"),
    ],
)
def test_a_doubt_without_a_limit_in_the_standard_is_a_note(name, where, facts, rule, verdict):
    result = changed(name, where, **facts)
    assert (result["verdict"], statuses(result, rule, test=where)) == (verdict, ["note"])
    assert result["provisional"] == (verdict != "pass")


def test_a_specimen_that_never_failed_breaks_the_test():
    case = example("undercut")
    place(case, "A1-M10")["specimens"][0]["failure"] = "none"
    assert [one["rule"] for one in having(check(case), "fail")] == ["every-specimen-failed"]


def test_a_batch_puts_only_its_own_tests_in_doubt():
    result = changed("undercut", "B25-cracked", cement=200)
    assert [one["subject"] for one in having(result, "fail")] == [{"batch": "B25-cracked"}]
    assert value(result, "mean", test="A3-M10")["provisional"]
    assert not value(result, "mean", test="A1-M10").get("provisional")


def test_a_rig_is_judged_while_another_test_names_none():
    case = example("undercut")
    del place(case, "N1-M10")["rig"]
    place(case, "tension")["load_error"] = 3
    result = check(case)
    assert statuses(result, "load-error", rig="tension") == ["fail"]
    assert {one["rule"] for one in having(result, "missing")} == {"rigs-named", "protocol-test"}


def test_strength_comes_from_the_batch_unless_the_test_has_its_own():
    case = example("undercut")
    place(case, "B25-plain")["R_test"] = 31
    place(case, "A1-M10").pop("R_test", None)
    place(case, "A1-M12")["R_test"] = 27
    result = check(case)
    assert statuses(result, "concrete-strength-in-range", test="A1-M10") == ["fail"]
    assert statuses(result, "concrete-strength-in-range", test="A1-M12") == ["pass"]


def test_young_concrete_passes_only_within_its_range_of_strength():
    for strength, status in ((27, "pass"), (24, "fail")):
        result = changed("undercut", "A1-M10", date="2025-02-17", R_test=strength)
        assert statuses(result, "concrete-age", test="A1-M10") == [status]


def test_a_test_before_the_casting_is_impossible():
    result = changed("undercut", "A1-M10", date="2025-01-20")
    first = result["findings"][0]
    assert (result["verdict"], first["rule"]) == ("incomplete", "tested-after-casting")
    assert first["credibility"] == "impossible" and first["place"].endswith("date")


@pytest.mark.parametrize(
    ("facts", "clause", "rule", "named"),
    [
        ({"d_drill": 11}, "В.1", "drill-diameter", "11 mm"),
        ({"d": 9}, "Г.1", "setting-blows", "9 mm"),
        ({"d": 9}, "Д.1", "fixture-hole", "9 mm"),
    ],
)
def test_a_diameter_that_a_table_lacks_is_a_note_that_names_it(facts, clause, rule, named):
    result = changed("drop-in", "M8", **facts)
    (note,) = (one for one in having(result, "note") if one["clause"] == clause)
    assert named in note["message"]
    assert statuses(result, rule, size="M8") == []


def test_a_bare_dossier_is_asked_for_each_fact_once_and_fails_nothing():
    assessment = assess(load_case(small_dossier()), "plain")
    asked = Counter(request.fact for request in assessment.requests)
    assert {"rigs", "batches", "date", "temperature_min", "T_applied"} <= set(asked)
    assert max(asked.values()) == 1
    assert not {"sleeve_height", "crack_at_setting", "travel", "rebar_notch", "torque_step"} & set(asked)
    assert [assessment.parts[part] for part in OURS] == ["incomplete", "incomplete"]


@needs_shared
@pytest.mark.parametrize("name", ["drop-in-scheme-4", "screw-scheme-1", "undercut-scheme-2", "wedge-scheme-1"])
def test_outside_dossiers_are_incomplete_with_few_findings(name):
    assessment = assess(load_case(SHARED / "dossiers" / f"{name}.yaml"), "plain")
    assert [assessment.parts[part] for part in OURS] == ["incomplete", "incomplete"]
    kinds = Counter(one.subject.kind.name for one in assessment.findings if one.part in OURS)
    assert kinds["specimen"] == 0
    assert kinds["test"] <= 18 * len(assessment.world.subjects["test"])
