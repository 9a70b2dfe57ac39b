"""decisions.yaml and remarks.xlsx (saved by LibreOffice) are frozen. Their fingerprints must go on fitting."""

from pathlib import Path

import pytest

from parties import result

HERE = Path(__file__).parent


@pytest.mark.parametrize(("name", "unchecked"), [("decisions.yaml", 1), ("remarks.xlsx", 0)])
def test_decisions_still_stand(name, unchecked):
    review = result("review", HERE / "case.yaml", "--decisions", HERE / name)
    closed = {one["rule"]: one["number"] for one in review["remarks"] if one["state"] == "accepted"}
    assert closed.keys() == {"set-aside", "sampling-act"}
    assert (review["decisions"]["lapsed"], review["decisions"]["unchecked"]) == ([], unchecked)
    assert review["requests"][0]["state"] == "granted"
    if name == "remarks.xlsx":
        assert closed == {"set-aside": 1, "sampling-act": 15}
        assert [one["number"] for one in review["remarks"] if one.get("reply") == "Испытания назначены"] == [2]
