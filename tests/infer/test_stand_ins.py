"""A fact that hangs on another, for which a rule stands in. The order of the rules must not decide."""

import textwrap

import pytest

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Evaluator
from anchorcheck.pack.needs import rules_needed
from support import write_pack

FACTS = """
kinds:
  box: {title: Boxes, key: boxes, identity: {box: id}}
  item: {title: Items, key: items, inside: box, identity: {item: number}}
facts:
  box: {id: {type: text, label: id}, u: {label: u}}
  item:
    x: {label: x}
    inherited: {label: inherited, optional: true, also_on: [box]}
    conditional: {label: conditional, default: "100", when: "either(inherited, 0) > 20"}
"""
STAND_IN = '- {derive: stand-in, clause: "1", for: box, gives: inherited, value: 2 * u, title: Twice}'
CHECK = '- {{check: small, clause: "1", for: item, require: "x + either({}, 0) <= 10", title: Small}}'
VALIDATION = '- {{validate: untyped, clause: "1", for: item, require: "not given({})", blame: x, title: Untyped}}'


def assessed(folder, rules, u):
    write_pack(folder, "\n".join(rules))
    (folder / "tiny" / "facts.yaml").write_text(textwrap.dedent(FACTS), encoding="utf-8")
    return assess(load_case({"standard": "tiny", "boxes": [{"id": "a", "u": u, "items": [{"x": 1}]}]}, folder))


@pytest.mark.parametrize("name", ["inherited", "conditional"])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("validated", [False, True])
def test_a_check_sees_what_stands_in_and_a_validation_does_not(tmp_path, name, order, validated):
    rules = [CHECK.format(name), STAND_IN, *[VALIDATION.format(name)] * validated][::order]
    failing, passing = assessed(tmp_path, rules, u=50), assessed(tmp_path, rules, u=4)
    assert (failing.verdict, passing.verdict) == ("fail", "pass")  # 1 + 100, and at most 1 + 8

    (box,) = passing.case.root.children["boxes"]
    for only in (None, rules_needed(passing.pack, [passing.pack.rules["small"]])):
        evaluator = Evaluator(passing, only)
        verdicts = [evaluator.trial(Change({box: {"u": u}})).assessment.verdict for u in (4.0, 50.0, 3.0)]
        assert verdicts == ["pass", "fail", "pass"]


def test_a_rule_may_stand_in_from_those_that_inherit(tmp_path):
    gathering = STAND_IN.replace("2 * u", '"max([one.inherited for one in items] + [u])"')
    assert assessed(tmp_path, [CHECK.format("inherited"), gathering], u=50).verdict == "fail"
