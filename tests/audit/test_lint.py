import pytest

from anchorcheck.audit.lint.checks import lint


def value(formula, unit=None):
    return f"derive: r, gives: x, value: '{formula}'" + (f", unit: {unit}" if unit else "")


def givers(*conditions):
    return [f"derive: r{number}, gives: x, value: '1', when: '{when}'" for number, when in enumerate(conditions)]


def only_fault(tiny, place):
    (fault,) = tiny.faults("lint")
    assert fault.startswith(f"{place}: ")
    return fault


def test_what_the_loader_refuses_is_a_finding(tiny):
    assert "unknown name “dd”" in only_fault(tiny.rules(value("dd")), "rules.yaml:2")
    assert "in a cycle" in tiny.rules(value("y"), "derive: s, gives: y, value: x").faults("lint")[0]


@pytest.mark.parametrize(
    "rule",
    [
        value("R * d ** 2", "kN"),
        value("sqrt(R / MPa) * (h / mm) ** 1.5 * newton", "kN"),
        value("sqrt(d * h) + (d * d * d) ** (1 / 3)", "mm"),
        value("max(0, d - h) / d + 5 * percent"),
        value("mean(b.N for b in bolts if b.d > 0) / len(bolts)", "kN"),
    ],
)
def test_sound_dimensions(tiny, rule):
    assert tiny.rules(rule).faults("lint") == []


@pytest.mark.parametrize(
    ("rule", "fault"),
    [
        (value("d + N", "mm"), "“d + N”: mm against N"),
        (value("d > 10"), "mm against a pure number"),
        (value("N / d", "MPa"), "its value that of MPa"),
        (value("d"), "dimension of mm, but its value that of a pure number"),
        (value("sqrt(R) * h ** 1.5", "kN"), "its value that of N"),
        (value("min(b.N for b in bolts) if wet else d", "mm"), "N against mm"),
        (value("ln(d)"), "“ln(d)”"),
        (value("d ** n", "mm"), "“d^n”"),
        (value("displacement_at(record, d)", "mm"), "mm against N"),
        (value("find(bolt, d=N)"), "N against mm"),
        ("row: j, set: {load: d, times: 1}", "its value that of N"),
        ("check: c, require: wet, remedy: {en: '{d + 1}', ru: '{d + 1}'}", "mm against a pure number"),
    ],
)
def test_mismatched_dimensions(tiny, rule, fault):
    assert fault in only_fault(tiny.rules(rule), "rules.yaml:2")


def test_a_table_is_looked_up_in_the_dimension_of_its_key(tiny):
    assert "N against mm" in only_fault(tiny.table("{d: mm}", "[8, 1]").rules(value("k[N]")), "rules.yaml:2")


@pytest.mark.parametrize(
    ("first", "second", "fault"),
    [
        ('"[6, 10)"', '"[10, 20]"', None),
        ("8", "10", None),
        ('"[6, 10]"', '"[10, 20]"', "overlaps the one at tiny/tables.yaml:9"),
        ("8", "8", "overlaps"),
        ('"[6, 10)"', '"(10, 20]"', "no row covers d = 10."),
        ('"[6, 10]"', '"[11, 20]"', "no row covers d = (10, 11)."),
    ],
)
def test_rows_of_a_table(tiny, first, second, fault):
    tiny.table("{d: mm}", f"[{first}, 1]", f"[{second}, 2]").rules(value("k[d]"))
    assert fault in only_fault(tiny, "tables.yaml:10") if fault else tiny.faults("lint") == []


def test_nothing_lies_between_neighbouring_counts(tiny):
    tiny.table("{n: number}", '["[1, 5]", 1]', '["[6, 9]", 2]', '["[11, 20]", 3]').rules(value("k[n]"))
    assert "n = (9, 11)" in only_fault(tiny, "tables.yaml:11")


def test_another_key_does_not_fill_a_gap(tiny):
    tiny.table("{grade: text, d: mm}", '[low, "[6, 8)", 1]', '[mid, "[6, 20)", 1]', '[low, "[9, 20)", 1]')
    assert "d = [8, 9)" in only_fault(tiny, "tables.yaml:11")


@pytest.mark.parametrize(
    ("conditions", "fault"),
    [
        (("d < 10 * mm", "d >= 10 * mm"), None),
        (("d < h", "h <= d"), None),
        (("n <= 5", "n >= 6"), None),
        (("d == 8 * mm", "d == 10 * mm"), None),
        (("given(R)", "not given(R)"), None),
        (("d < 5 * mm", "d < 9 * mm"), None),  # the first is outside the fact's range
        (('grade == "low"', 'grade == "mid"'), None),
        (("d <= 10 * mm", "d >= 10 * mm"), "both give “x” where d = 10 mm."),
        (("d <= h", "h <= d"), "both give"),
        (('grade != "low"', 'grade in ["low", "high"]'), "both give “x” where grade = high."),
        (("wet", 'reading.safe_side == "lower"'), "wet = true, safe-side = lower"),
        (("d < 10 * mm", "d > 10 * mm"), "nothing gives “x” where d = 10 mm."),
        (("wet and d <= 10 * mm", "wet and 12 * mm <= d"), "nothing gives “x” where wet = true, d = 11 mm."),
    ],
)
def test_rules_of_one_value(tiny, conditions, fault):
    tiny.rules(*givers(*conditions))
    assert fault in only_fault(tiny, "rules.yaml:3") if fault else tiny.faults("lint") == []


def test_impossible_overlaps_are_no_findings(tiny):
    thick = "derive: t, gives: thick, value: d > 12 * mm"
    assert tiny.rules(*givers("thick", "d <= 12 * mm"), thick).faults("lint") == []
    refused = "validate: v, when: wet, require: 'grade != \"low\"', blame: grade"
    assert tiny.rules(*givers("wet", 'grade == "low"'), refused).faults("lint") == []


def test_an_uncovered_case_matters_only_where_the_value_is_needed(tiny):
    rules = givers('grade == "low"', 'grade == "mid"')
    assert "no rule gives it where grade = high" in only_fault(
        tiny.rules(*rules, "check: c, require: n > x"), "rules.yaml:4"
    )
    for reader in (
        "when: given(x), require: n > x",
        "require: 'n > either(x, 1)'",
        "require: 'n > (3 if grade == \"high\" else x)'",
    ):
        assert tiny.rules(*rules, f"check: c, {reader}").faults("lint") == []


def test_a_fact_that_nothing_reads(tiny):
    tiny.write("extras/form.yaml", "shown: [wet, h, N, R, n, record, at]")
    assert "bolt.grade" in only_fault(tiny, "subjects.yaml:20")
    assert tiny.rules(value("twin.grade")).faults("lint") == []


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("note: {en: Only English}", "missing in: ru"),
        ("note: {en: '', ru: Только русский}", "missing in: en"),
        ("note: Only English", "in one language only"),
        ("remedy: {en: 'Use {d}', ru: 'Возьмите {h}'}", "only one language has {d}, {h}"),
    ],
)
def test_translations(tiny, text, fault):
    assert fault in only_fault(tiny.rules(f"check: c, require: wet, {text}"), "rules.yaml:2")


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ("", "clause 9: no rule, no attestation and no reason"),
        ("rules: [cc]", "there is no rule “cc”. Did you mean “c”?"),
        ("attested: [r]", "is not a check"),
        ("rules: [c], not_normative: T", "marked as not normative"),
        ("rulez: [c]", "unknown key “rulez”"),
    ],
)
def test_entries_of_the_clause_map(tiny, entry, fault):
    tiny.rules("check: c, require: wet", value("wet"))
    tiny.write("extras/clauses.yaml", f"clauses:\n  '1': {{title: T}}\n  '9': {{title: T, {entry}}}")
    assert fault in only_fault(tiny, "extras/clauses.yaml:3")


def test_a_choice_may_be_called_like_a_language(tiny):
    assert tiny.rules("derive: r, gives: x, value: '\"en\"', choices: {en: {en: EN, ru: EN}}").faults("lint") == []


def test_numbers_left_out_of_the_clause_map(tiny):
    tiny.rules("check: c, require: wet, clause: '3', formula: '4, 5'").table("{d: mm}", "[8, 1]")
    tiny.write("extras/clauses.yaml", "clauses: {'1': {title: T}}\nformulas: {'4': {title: T}}")
    assert [fault.partition(": named by")[0] for fault in tiny.faults("lint")] == [
        "rules.yaml:2: clause 3",
        "rules.yaml:2: formula (5)",
        "tables.yaml:3: table 7",
    ]


@pytest.mark.parametrize("name", ["levers", "planning", "starter", "report", "workbook", "passport", "mutants"])
def test_fault_in_any_extra_is_found(tiny, name):
    (tiny.folder / "extras").mkdir(exist_ok=True)
    (tiny.folder / "extras" / f"{name}.yaml").write_text("no_such_key: 1\n", encoding="utf-8")
    assert f"tiny/extras/{name}.yaml:1" in [str(problem.origin) for problem in lint(tiny.folder)]
