"""Dossiers whose results were calculated by separate code."""

import json

import pytest

import anchorcheck
from support import SHARED, entries, needs_shared

NAMES = ["wedge-scheme-1", "wedge-scheme-3", "drop-in-scheme-4", "undercut-scheme-2", "screw-scheme-1"]


@needs_shared
@pytest.mark.parametrize("name", NAMES)
def test_dossier_gives_the_expected_result(name):
    expected = json.loads((SHARED / "dossiers" / f"{name}.expected.json").read_text(encoding="utf-8"))
    result = anchorcheck.check(SHARED / "dossiers" / f"{name}.yaml")
    columns = ("series", "size", "concrete", "crack", "drill", "count", "need")
    rows = [{tuple(row[key] for key in columns) for row in side["programme"]} for side in (result, expected)]
    assert rows[0] == rows[1]
    for wanted in expected["values"]:
        found = {entry["value"] for entry in entries(result["values"], "name", wanted["name"], wanted["subject"])}
        assert list(found) == [wanted["value"] and pytest.approx(wanted["value"], rel=1e-6)], wanted
    unmet = [one for one in result["findings"] if one["status"] in ("limited", "fail") and "test" in one["subject"]]
    findings = [
        {(one["subject"]["test"], one["clause"], one["status"]) for one in side}
        for side in (unmet, expected["findings"])
    ]
    assert findings[0] == findings[1]
    assert (result["parts"]["conditions"], result["parts"]["protocol"]) == ("incomplete", "incomplete")
