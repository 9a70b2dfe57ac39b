import re

import yaml


def survivors(tiny, *words):
    result = tiny.run("test", "--mutate", *words)
    pasted = yaml.safe_load("\n".join(line for line in result.output.splitlines() if line.startswith("  - ")))
    return [one["change"] for one in pasted or ()]


def limit(*examples):
    listed = ", ".join(f"{{given: {{N: {load}}}, then: {then}}}" for load, then in examples)
    return f"check: c, require: N >= 20 * kN, examples: [{listed}]"


def test_examples_far_from_a_limit_leave_it_free(tiny):
    tiny.rules(limit((50, "pass"), (5, "fail")))
    assert survivors(tiny) == [
        "require: ≥ → > in N ≥ 20 kN",
        "require: 20 kN → 22 kN in N ≥ 20 kN",
        "require: 20 kN → 18 kN in N ≥ 20 kN",
    ]
    result = tiny.run("test", "--mutate")
    assert result.exit_code == 1
    assert "# tiny/rules.yaml:2" in result.output
    assert "mutants 4, killed 1, survived 3 (75 %), unexplained 3" in result.output


def test_examples_on_and_beside_a_limit_pin_it(tiny):
    assert tiny.rules(limit((20, "pass"), (19.9, "fail"))).run("test", "--mutate").exit_code == 0


def test_a_failing_example_kills_nothing(tiny):
    assert len(survivors(tiny.rules(limit((50, "fail"))))) == 4


def test_every_formula_of_a_rule_is_changed(tiny):
    tiny.rules(
        "derive: r, gives: x, when: 'grade in [\"low\"]', value: 'min(d, 2 * h, 2 * h)', "
        "withheld: {when: 'True', because: T}",
        "row: j, set: {load: 0, times: 5}",
    )
    assert survivors(tiny) == [
        "when: ∈ → ∉ in grade ∈ {low}",
        "value: min → max in min(d, 2 · h, 2 · h)",
        "value: 2 → 3 in 2 · h",
        "value: 2 → 3 in 2 · h (2)",
        "withheld: true → false",
        "load: 0 kN → 1 kN",
        "times: 5 → 6",
    ]


def test_a_table_is_judged_by_the_rules_that_use_it(tiny):
    tiny.table("{d: mm}", '["(-inf, 10)", 1.5]', '["[10, inf)", 2.5]')
    rule = "derive: r, gives: x, value: 'k[d]', examples: [{given: {d: 10}, then: 2.5}%s]"
    assert survivors(tiny.rules(rule % ""), "--only", "tables.yaml") == [
        "k at (-inf, 10): 1.5 → 1.65",
        "d: 10 mm → 9 mm",
    ]
    assert tiny.rules(rule % ", {given: {d: 9.9}, then: 1.5}").run("test", "--mutate").exit_code == 0


def with_one_survivor(tiny, others, change="value: min → max in min(d, d)", because="{en: Equal, ru: Равны}"):
    value = " + ".join(["min(d, d)", *["1 * mm"] * others])
    tiny.rules(f"derive: r, gives: x, value: '{value}', examples: [{{given: {{d: 8}}, then: {8 + others}}}]")
    tiny.write("extras/mutants.yaml", f"survivors:\n  - {{rule: r, change: '{change}', because: {because}}}")
    return tiny.run("test", "--mutate")


def test_explained_survivors_must_still_be_under_two_percent(tiny):
    assert with_one_survivor(tiny, 50).exit_code == 0
    at_the_limit = with_one_survivor(tiny, 49)
    assert at_the_limit.exit_code == 1
    assert "must be under 2 %" in at_the_limit.output


def test_an_empty_reason_explains_nothing(tiny):
    assert with_one_survivor(tiny, 50, because="{en: '', ru: ''}").exit_code == 1


def test_a_stale_explanation_fails(tiny):
    tiny.rules(limit((20, "pass"), (19.9, "fail")))
    tiny.write("extras/mutants.yaml", "survivors:\n  - {rule: gone, change: old, because: {en: Why, ru: Почему}}")
    (fault,) = tiny.faults("test", "--mutate")
    assert re.match("extras/mutants.yaml:2: gone: .*no such mutant", fault)
