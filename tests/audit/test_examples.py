import pytest


def derive(value, given, then, more=""):
    return f"derive: r, gives: x, value: '{value}', {more} examples: [{{given: {{{given}}}, then: {then}}}]"


def check(*examples, more=""):
    listed = ", ".join(f"{{given: {{{given}}}, then: {then}}}" for given, then in examples)
    return f"check: c, require: N >= 2 * kN, {more} examples: [{listed}]"


@pytest.mark.parametrize(
    "rule",
    [
        derive("N / (d * h)", "N: 3, d: 10, h: 100", 3, "unit: MPa,"),
        derive("d / h", "d: 10, h: 30", 33.333, "unit: percent,"),
        derive("d", "", "unknown"),
        derive("d", "d: withheld", "withheld"),
        derive("R", "", "~"),
        derive("wet", "", "false"),
        derive("d", "wet: false", "skipped", "when: wet,"),
        derive("d", "d: 8, wet: true", "withheld", "withheld: {when: wet, because: T},"),
        derive("reading.safe_side", "", "upper"),
        derive("reading.safe_side", "reading.safe_side: lower", "lower"),
        derive("twin.d + twin.h", "h: 100, twin: {d: 8}", 108),
        derive("twin.h - h", "h: 100, twin: {h: 130}", 30),
        derive("twin.wall.h", "h: 100, twin: {wall: {id: other}}", "unknown"),
        derive("twin == self", "id: a, twin: a", "true"),
        derive("[b for b in bolts if b != self]", "bolts: [self, {id: b}, {id: c}]", "[b, c]"),
        derive("[b.number for b in bolts]", "bolts: [{}, {}]", "[1, 2]"),
        derive("len(find(bolt, d=d))", "d: 8, find.bolt: [{d: 8}, {d: 10}]", 2),
        derive("displacement_at(record, 5 * kN)", "record: [[0, 0], [10, 3]]", 1.5, "unit: mm,"),
        derive("y_of(at)", "at: [1, 2]", 2),
        derive("at", "at: [1, 2]", "[1, 2]"),
        "derive: r, gives: N, value: 1 * kN, examples: [{then: 1}, {given: {N: 4}, then: skipped}]",
        check(("N: 2", "pass"), ("N: 1.9", "fail"), ("", "missing"), ("N: ~", "missing")),
        check(("N: 2", "pass"), ("N: 1", "limited"), more="otherwise: limited,"),
        "validate: v, require: d < h, blame: d, "
        "examples: [{given: {d: 8, h: 9}, then: pass}, {given: {d: 8, h: 8}, then: fail}]",
        "row: j, set: {load: '[N, 2 * N]', times: 3}, "
        "examples: [{given: {N: 4}, then: [{load: 4, times: 3}, {load: 8, times: 3}]}]",
    ],
)
def test_true_examples_pass(tiny, rule):
    assert tiny.rules(rule).faults("test") == []


@pytest.mark.parametrize(
    ("rule", "fault"),
    [
        (derive("2 * N", "N: 5", 10.002, "unit: kN,"), "r: expected 10.002, got 10"),
        (derive("2 * N", "", 10), "r: expected 10, got unknown (not given: N)"),
        (derive("R", "", "unknown"), "r: expected unknown, got ~"),
        (derive("d", "wet: false", "~", "when: wet,"), "r: expected ~, got skipped"),
        (derive("bolts", "bolts: [{id: a}, {id: b}]", "[a]"), "r: expected [a], got [a, b]"),
        (derive("d", "d: 8, load: 1", 8), "r: “load”: a subject of the kind “bolt” sees no such name."),
        (derive("d", "twin: {grad: low}", 8), "Did you mean “grade”?"),
        (derive("d", "grade: hihg", 8), "Did you mean “high”?"),
        (derive("d", "reading.safe_side: middle", 8), "unknown name “middle”"),
        (derive("d", "d: [8]", 8), "a single value is expected"),
        (derive("d", "bolts: {d: 8}", 8), "a list is expected"),
        (derive("d", "twin: [a]", 8), "a mapping or an id is expected"),
        (derive("d", "record: [1, 2]", 8), "pairs is expected"),
        (derive("d", "at: 1", 8), "a pair [x, y] is expected"),
        ("derive: r, gives: x, value: d", "r: the rule has no examples."),
        ("derive: r, gives: x, value: d, examples: [{given: {d: 8}}]", "“examples” must be a list"),
        (check(("N: 2", "pass"), ("", "missing")), "c: no example shows the requirement broken."),
        (check(("N: 1", "fail")), "c: no example shows the requirement met."),
        (check(("N: 1", "pass")), "c: expected pass, got fail"),
        (check(("N: 1", "failed")), "Did you mean “fail”?"),
        ("row: j, set: {load: N, times: 3}, examples: [{then: {times: 3}}]", "just these fields: load, times"),
        (
            "row: j, set: {load: 0, times: 3}, examples: [{then: {load: 0, times: 4}}]",
            "expected [{load: 0, times: 4}], got [{load: 0, times: 3}]",
        ),
    ],
)
def test_faults_are_reported_at_their_line(tiny, rule, fault):
    (found,) = tiny.rules(rule).faults("test")
    assert found.startswith("rules.yaml:2: ")
    assert fault in found


def test_examples_may_be_merged_from_anchors(tiny):
    examples = "[{given: &base {d: 8, h: 2}, then: 10}, {given: {<<: *base, h: 3}, then: 11}]"
    assert tiny.rules(f"derive: r, gives: x, value: d + h, examples: {examples}").faults("test") == []


def test_only_chooses_by_rule_or_file_and_refuses_to_choose_nothing(tiny):
    tiny.rules(derive("d", "d: 8", 8), "derive: bare, gives: y, value: d")
    assert tiny.faults("test", "--only", "r") == []
    assert len(tiny.faults("test", "--only", "rules*")) == 1
    assert tiny.run("test", "--only", "nothing").exit_code == 2
    assert tiny.run("test", "tinny").exit_code == 2
