"""`small_dossier` earns Nn,p = 18.64 kN, Nn,s = 46.4 kN, γNs = 1.5, cmin = 210 mm and δN0 = 0.3 mm."""

import pytest

import anchorcheck
from support import loads, series_of, small_dossier


def audited(claim, case=None):
    return anchorcheck.check((case or small_dossier()) | {"claims": [{"size": "M10", **claim}]})


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ({"base": "uncracked", "N_n_p": 18.64}, "pass"),
        ({"base": "uncracked", "N_n_p": 18.65}, "fail"),
        ({"N_n_p": "18 000 Н"}, "pass"),
        ({"N_n_s": 46.5}, "fail"),
        ({"gamma_Ns": 1.6}, "pass"),
        ({"gamma_Ns": 1.4}, "fail"),
        ({"c_min": 210}, "pass"),
        ({"c_min": 200}, "fail"),
        ({"delta_N0": 0.4}, "pass"),
        ({"delta_N0": 0.2}, "fail"),
        ({"group_use": True}, "pass"),
        ({"group_use": False}, "pass"),
        ({"base": "cracked", "N_n_p": 1}, "fail"),
        ({"base": "cracked", "N_n_s": 1}, "fail"),
        ({"concrete": "B15", "N_n_p": 1}, "fail"),
        ({"concrete": "B40", "N_n_p": 18}, "pass"),
        ({"concrete": "B40", "N_n_p": 19}, "fail"),
        ({"concrete": "B40", "psi_c": 1.1}, "fail"),
        ({"V0_n_s": 1}, "fail"),
    ],
)
def test_claim(claim, verdict):
    assert audited(claim)["parts"]["claims"] == verdict


def test_claim_stands_beside_what_is_earned():
    assert audited({"N_n_s": 50})["claims"] == [
        {"name": "N_n_s", "subject": {"size": "M10"}, "claimed": 50, "earned": 46.4, "unit": "kN", "status": "fail"}
    ]


def test_claim_of_a_withheld_value_fails():
    case = small_dossier()
    series_of(case, "F7")["specimens"] = loads(10)
    assert audited({"N_n_p": 1}, case)["parts"]["claims"] == "fail"


def test_claim_of_an_unknown_value_waits():
    case = small_dossier()
    case["tests"].remove(series_of(case, "F1"))
    assert audited({"N_n_p": 1}, case)["parts"]["claims"] == "incomplete"


def test_dossier_without_claims_has_no_such_part():
    assert "claims" not in anchorcheck.check(small_dossier())["parts"]
