import pytest

from anchorcheck.advise.why.reduction import Reduction
from anchorcheck.advise.why.working import decision_of, work_out
from anchorcheck.case.loader import load_case
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.notation import notation
from anchorcheck.infer.assessment import assess
from assessed import assessed_example
from support import write_pack

RULES = """
- {derive: copy, clause: "1", for: item, gives: same, value: y, title: Copy}
- derive: least
  clause: "2"
  for: item
  gives: z
  value: min(2 * x, same + 1, None) if x > 0 else 7
  withheld: {when: x > 100, because: too large}
  title: Least
- {check: both, clause: "3", for: item, when: x > 1 and y > 50, require: z > 1, title: Both}
"""


def worked(folder, name="z", **facts):
    write_pack(folder, RULES)
    assessment = assess(load_case({"format": 1, "standard": "tiny", "items": [{"id": "a", **facts}]}, folder))
    (item,) = assessment.world.subjects["item"]
    if name in assessment.pack.rules:
        return decision_of(assessment, assessment.pack.rules[name], item)
    return work_out(assessment, item.nodes[name])


def names(nodes):
    return [node.slot.name for node in nodes]


def test_the_formula_is_reduced_to_its_branch_with_every_part_valued(tmp_path):
    working = worked(tmp_path, x=4, y=5)
    assert notation(working.formula, "en") == "min(2 · x, same + 1)"
    assert [working.values[part] for part in working.formula.args] == [8, 6]
    assert working.steps[working.formula].winner().value == 6
    assert [step.value for step in working.conditions] == [True]


@pytest.mark.parametrize(
    ("facts", "outcome", "governing"),
    [
        ({"x": 4, "y": 5}, "computed", ["y"]),  # through the copy
        ({"x": 1, "y": 5}, "computed", ["x"]),
        ({"x": -1, "y": 5}, "computed", ["x"]),  # a constant, chosen by x
        ({"x": 101, "y": 5}, "refused", ["x"]),
        ({"x": 4}, "computed", ["y"]),  # unknown for want of y
    ],
)
def test_what_governs(tmp_path, facts, outcome, governing):
    working = worked(tmp_path, **facts)
    assert (working.outcome, names(working.governing)) == (outcome, governing)


def test_a_rule_that_did_not_apply_names_the_false_condition(tmp_path):
    working = worked(tmp_path, "both", x=4, y=5)
    assert (working.outcome, notation(working.formula, "en")) == ("not_applied", "y > 50")


@pytest.mark.parametrize("case", ["three-failures", "breakout", "studs"])
def test_running_a_formula_again_gives_the_value_in_the_trace(case):
    assessment = assessed_example(case)
    compared = 0
    for node in list(assessment.world.nodes):
        working = work_out(assessment, node)
        if working.outcome == "computed" and node.rule.sort != "row" and not isinstance(node.value, Gap | list):
            assert working.values[working.formula] == node.value, node.rule.id
            compared += 1
    assert compared > 50


def test_items_of_one_case_are_each_governed_by_their_own_winner(tmp_path):
    items = [{"id": "a", "x": 4, "y": 5}, {"id": "b", "x": 1, "y": 5}, {"id": "c", "x": 9, "y": 2}, {"id": "d", "x": 4}]
    assessment = assess(load_case({"standard": "tiny", "items": items}, write_pack(tmp_path, RULES)))
    governing = [work_out(assessment, item.nodes["z"]).governing for item in assessment.world.subjects["item"]]
    found = [[(node.subject.nodes["id"].value, node.slot.name) for node in nodes] for nodes in governing]
    assert found == [[("a", "y")], [("b", "x")], [("c", "y")], [("d", "y")]]


@pytest.mark.parametrize("case", ["three-failures", "breakout"])
def test_runs_of_one_course_reduce_alike(case):
    assessment, shared = assessed_example(case), 0
    for node in list(assessment.world.nodes):
        if run := work_out(assessment, node).run:
            tape, kept = run
            assert vars(Reduction(tape.steps[-1])) == vars(kept), node.rule
            shared += 1
    assert shared > len(assessment.reductions) > 20
