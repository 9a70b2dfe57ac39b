"""Unknown, not applicable and withheld through every sort of operation."""

import json

import pytest

import anchorcheck
from support import statuses, write_pack

FACTS = """
one: {label: one}
absent: {label: absent}
other: {label: other}
skipped: {label: skipped, optional: true}
force: {label: force, unit: kN}
more: {label: more, unit: newton}
"""
ITEM = {"id": "a", "one": 1, "force": 1, "more": 500}


def checked(tmp_path, rule):
    rules = write_pack(tmp_path, "- " + json.dumps({"clause": "1", "for": "item", "title": "T"} | rule), FACTS)
    return anchorcheck.check({"standard": "tiny", "items": [ITEM]}, rules=rules)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("one + absent", "unknown"),
        ("0 * absent", "unknown"),
        ("one + skipped", "not applicable"),
        ("min(one, absent)", "unknown"),
        ("min(one, skipped)", 1),
        ("mean([one, skipped])", "not applicable"),
        ("one > 2 and absent > 0", False),
        ("absent > 0 and one > 2", False),
        ("absent > 0 or one > 0", True),
        ("absent > 0 and one > 0", "unknown"),
        ("not absent > 0", "unknown"),
        ("2 < one < absent", False),
        ("1 if absent > 0 else 1", "unknown"),
        ("len([x for x in [one, absent] if x > 0])", "unknown"),
        ("any(x > 0 for x in [absent, one])", True),
        ("all(x > 0 for x in [absent, one])", "unknown"),
        ("2 in [one, absent]", "unknown"),
        ("either(skipped, 3)", 3),
        ("either(absent, 3)", "unknown"),
        ("needed(skipped)", "unknown"),
        ("given(skipped)", False),
        ("one / 0", "withheld"),
        ("sqrt(-one)", "withheld"),
        ("(-one) ** 0.5", "withheld"),
        ("10 ** 400", "withheld"),
        ("one / 0 + absent", "withheld"),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("(force + more) / kN", 1.5),
    ],
)
def test_value(tmp_path, formula, expected):
    values = checked(tmp_path, {"derive": "r", "gives": "v", "value": formula, "publish": True})["values"]
    found = values[0].get("state", values[0]["value"]) if values else "not applicable"
    assert (found, type(found)) == (expected, type(expected))


@pytest.mark.parametrize(
    "requirement", ["absent > 0", "skipped > 0", "all(x > 0 for x in [one] if x > 5)", "one / 0 > 0"]
)
def test_check_that_cannot_be_decided_is_missing(tmp_path, requirement):
    result = checked(tmp_path, {"check": "c", "require": requirement})
    assert (statuses(result, "c"), result["verdict"]) == (["missing"], "incomplete")


def test_check_that_may_or_may_not_apply_is_missing(tmp_path):
    assert statuses(checked(tmp_path, {"check": "c", "when": "absent > 0", "require": "one > 0"}), "c") == ["missing"]


def test_every_absent_fact_is_named(tmp_path):
    result = checked(tmp_path, {"check": "c", "require": "absent + other > 0"})
    assert [request["fact"] for request in result["missing"]] == ["absent", "other"]


def test_case_with_nothing_to_judge_is_no_pass(tmp_path):
    result = checked(tmp_path, {"check": "c", "when": "one > 5", "require": "one > 0"})
    assert (result["verdict"], statuses(result, "nothing-to-judge")) == ("incomplete", ["missing"])


def test_message_adds_digits_until_the_numbers_differ(tmp_path):
    (finding,) = checked(tmp_path, {"check": "c", "require": "0.9499996 * one >= 0.95"})["findings"]
    assert finding["message"].endswith("= 0.9499996 < 0.95")


def test_empty_case_is_no_pass_even_if_every_part_is_optional(tmp_path):
    header = write_pack(tmp_path, "- {check: c, clause: '1', for: item, require: x > 0, title: T}") / "tiny/pack.yaml"
    header.write_text(header.read_text().replace("title: Main", "title: Main, optional: true"))
    assert anchorcheck.check({"standard": "tiny"}, rules=tmp_path)["verdict"] == "incomplete"
