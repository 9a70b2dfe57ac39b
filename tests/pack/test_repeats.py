import pytest

import anchorcheck
from anchorcheck.base.problems import InputError
from support import write_pack

RULE = "- {check: $-positive, repeat: %s, clause: '1', for: item, require: $ > 0, title: Positive}"
CASE = {"standard": "tiny", "items": [{"id": "a", "x": 1, "y": -1}]}


def test_rule_is_repeated_for_each_name(tmp_path):
    findings = anchorcheck.check(CASE, rules=write_pack(tmp_path, RULE % "[x, y]"))["findings"]
    assert [(one["rule"], one["status"]) for one in findings] == [("x-positive", "pass"), ("y-positive", "fail")]


@pytest.mark.parametrize("names", ["x", "[]", "[[x]]"])
def test_repeat_takes_a_list_of_names(tmp_path, names):
    with pytest.raises(InputError, match="repeat"):
        anchorcheck.check(CASE, rules=write_pack(tmp_path, RULE % names))
