import pytest
import yaml

import anchorcheck
from support import loads, run, series_of, small_dossier, value

SIGNED = {"by": "Opening reviewer", "reason": "Within the error of the press"}


@pytest.fixture
def case():
    """The concrete of A1 and F1 is over the 29 MPa of its class."""
    dossier = small_dossier()
    series_of(dossier, "A1")["R_test"] = series_of(dossier, "F1")["R_test"] = 29.5
    return dossier


def strength_findings(result):
    unmet = [one for one in result["findings"] if one["clause"] == "6.2.4" and one["status"] != "pass"]
    return {one["subject"]["series"]: one["status"] for one in unmet}


def test_decision_covers_only_what_it_names(case):
    result = anchorcheck.check(case | {"accepted": [{"clause": "6.2.4", "test": "A1-M10-B25", **SIGNED}]})
    assert (result["verdict"], strength_findings(result)) == ("fail", {"A1": "note", "F1": "fail"})
    (accepted,) = result["accepted"]
    assert accepted.items() >= SIGNED.items()
    assert [one["subject"]["test"] for one in accepted["findings"]] == ["A1-M10-B25"]


def test_accepted_deviation_no_longer_makes_values_provisional(case):
    assert value(anchorcheck.check(case), "N_n_p")["provisional"] is True
    assert "provisional" not in value(anchorcheck.check(case | {"accepted": [{"clause": "6.2.4", **SIGNED}]}), "N_n_p")


def test_decision_stands_beside_the_verdict(case, tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text(yaml.safe_dump(case | {"accepted": [{"clause": "6.2.4", **SIGNED}]}))
    top = " ".join(" ".join(run("check", path).stdout.splitlines()[:4]).split())
    assert top.startswith("INCOMPLETE (accepted deviations: 1)")
    assert "accepted by Opening reviewer: Within the error of the press" in top


@pytest.mark.parametrize(
    "named",
    [{"clause": "5.5.1.9"}, {"rule": "poor-setting"}, {"clause": "Б.2"}, {"clause": "1.3"}, {"rule": "cycle-range"}],
)
def test_only_conditions_and_the_protocol_can_be_waived(case, named):
    series_of(case, "F7")["specimens"] = loads(10)[:4]
    series_of(case, "F3")["N_cyc_min"] = 9
    with pytest.raises(anchorcheck.InputError, match=r"accepted\[0\].*cannot be waived"):
        anchorcheck.check(case | {"accepted": [named | SIGNED]})


@pytest.mark.parametrize(
    "named", [{}, {"clause": "6.2.4", "series": "F2"}, {"clause": "9.9"}, {"rule": "no-such-rule"}]
)
def test_decision_that_matches_nothing_is_an_error(case, named):
    with pytest.raises(anchorcheck.InputError, match="matches no failed or missing finding"):
        anchorcheck.check(case | {"accepted": [named | SIGNED]})


def test_decision_needs_who_and_why(case):
    with pytest.raises(anchorcheck.InputError, match=r"(?s)“by” must be given.*“reason” must be given"):
        anchorcheck.check(case | {"accepted": [{"clause": "6.2.4"}]})
