import pytest

import anchorcheck
from support import write_pack

FACTS = "x: {label: x}\ncolour: {label: colour, choices: [red, green]}"


def derive(name, formula, more=""):
    return f"- {{derive: {name}, clause: '1', for: item, gives: {name}, value: '{formula}', title: T{more}}}\n"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (derive("a", "colur"), "rules.yaml:2: unknown name “colur”. Did you mean “colour”?"),
        (derive("a", "b") + derive("b", "xx"), "rules.yaml:3: unknown name “xx”"),
        (derive("a", 'colour == "gren"'), "Did you mean “green”?"),
        (derive("a", "x + colour"), "do not fit"),
        (derive("a", "x +"), "cannot read"),
        (derive("a", "b") + derive("b", "a"), "cycle: a, b"),
        (derive("a", "1", ", when: b > 0") + derive("b", "a"), "cycle"),
        (derive("a", "1") + derive("a", "2"), "declared twice"),
        (derive("a", "1", ", units: mm"), "Did you mean “unit”?"),
        (derive("a", "1", ", unit: furlong"), "unknown name “furlong”"),
        (derive("a", '__import__("os")'), "unknown name “__import__”"),
        (derive("a", "x.__class__"), "do not fit"),
        (derive("a", "lambda: 1"), "not allowed"),
        (derive("a", "(" * 500 + "1" + ")" * 500), "cannot read"),
        (derive("a", "1") + derive("b", "2").replace("gives: b", "gives: a"), "both give “a”"),
        ("- {check: c, clause: '1', for: item, require: x, title: T}", "do not fit"),
        ("- {check: c, clause: '1', for: item, require: x > 0, otherwise: pass, title: T}", "unknown name “pass”"),
        ("- {check: c, for: item, require: x > 0, title: T}", "“clause” is missing"),
        (
            derive("a", "1") + "- {validate: v, clause: '1', for: item, require: a > 0, blame: x, title: T}",
            "only facts",
        ),
    ],
)
def test_faulty_rule_is_refused(tmp_path, rules, message):
    with pytest.raises(anchorcheck.InputError) as error:
        anchorcheck.check({"standard": "tiny", "items": [{"x": 1}]}, rules=write_pack(tmp_path, rules, FACTS))
    assert message in str(error.value)


def test_clause_number_stays_text(tmp_path):
    rules = write_pack(tmp_path, "- {check: c, clause: 5.10, for: item, require: x > 0, title: T}")
    assert anchorcheck.check({"standard": "tiny", "items": [{"x": 1}]}, rules=rules)["findings"][0]["clause"] == "5.10"


def test_edited_pack_is_loaded_anew(tmp_path):
    def verdict(limit):
        rules = write_pack(tmp_path, f"- {{check: c, clause: '1', for: item, require: x > {limit}, title: T}}")
        return anchorcheck.check({"standard": "tiny", "items": [{"x": 1}]}, rules=rules)["verdict"]

    assert (verdict(0), verdict(2)) == ("pass", "fail")
