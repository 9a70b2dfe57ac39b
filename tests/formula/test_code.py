"""Formulas as Python functions: whole, and part by part."""

import pytest

import anchorcheck
from anchorcheck.advise.why.watching import watch
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.terms import TRUE
from anchorcheck.infer.compiler import Frame, Untraced
from anchorcheck.infer.incremental.steps import same
from assessed import assessed_example
from support import write_pack


def value_of(folder, formula, **facts):
    rule = (
        f"- derive: r\n  clause: '1'\n  for: item\n  gives: v\n  title: T\n  publish: true\n  value: >-\n    {formula}"
    )
    case = {"standard": "tiny", "items": [facts]}
    (found,) = anchorcheck.check(case, rules=write_pack(folder, rule))["values"]
    return found.get("state", found["value"])


def test_a_formula_deeper_than_python_would_parse(tmp_path):
    assert value_of(tmp_path, f"sum([{' + '.join(['one * x'] * 80)} for one in [1, 2]])", x=3) == 80 * 3 * 3


def test_text_of_a_pack_stays_text(tmp_path):
    assert value_of(tmp_path, """"') or exit('" if x > 0 else "{k0}" """, x=1) == "') or exit('"


@pytest.mark.parametrize("formula", ["x / (x - x)", "x ** 1000 * x ** 1000", "(-x) ** 0.5"])
def test_undefined_arithmetic_is_withheld_on_the_quick_path_too(tmp_path, formula):
    assert value_of(tmp_path, formula, x=2) == "withheld"


@pytest.mark.parametrize("name", ["breakout", "rebar", "studs"])
def test_part_by_part_a_formula_gives_what_it_gives_whole(name):
    world = assessed_example(name).world
    fired = [(node.rule.formula, node.subject) for node in world.nodes if node.role == "derived" and node.rule]
    assert len(fired) > 20
    for formula, subject in fired:
        whole, by_parts = world.evaluate(formula, subject), watch(world, formula, subject).value
        assert type(whole) is type(by_parts) if isinstance(whole, Gap) else same(whole, by_parts)


@pytest.mark.parametrize("name", ["breakout", "rebar", "studs", "wedge"])
def test_without_a_trace_a_formula_gives_the_same_and_records_nothing(name):
    world, untraced = assessed_example(name).world, Untraced()
    for node in (one for one in world.nodes if one.rule):
        for formula in (node.rule.when, node.rule.formula) if node.role == "derived" else (node.rule.when,):
            if formula is not TRUE and node.subject.kind.name == node.rule.kind:
                frame = Frame(world, node.subject)
                assert same(untraced[formula](frame), world.evaluate(formula, node.subject)) and not frame.reads


@pytest.mark.parametrize(
    ("facts", "expected"),
    [({"x": 2, "y": 3}, True), ({"x": 4, "y": 3}, False), ({"x": 0.5}, False), ({"x": 2}, "unknown")],
)
def test_a_chain_of_comparisons_is_false_as_soon_as_one_link_is(tmp_path, facts, expected):
    assert value_of(tmp_path, "x / x <= x <= y", **facts) == expected
