"""Claims that hold only together, that the scheme does not cover, or that cannot be meant."""

import pytest

import anchorcheck
from support import loads, small_dossier, statuses

EDGE_TESTS = [(60, 160, 130), (140, 55, 130), (90, 90, 200)]  # c, s, h
CORNER_TESTS = [(130, 130), (170, 110)]  # c, h


def audited(*claims, **product):
    case = small_dossier(expansion_control=True, **product)
    common = {"size": "M10", "concrete": "B25", "R_test": 25, "crack": 0}
    torques = [{"T_u": 120 + step} for step in range(5)]
    case["tests"] += [common | {"series": "F9", "c": c, "s": s, "h": h, "specimens": torques} for c, s, h in EDGE_TESTS]
    case["tests"] += [common | {"series": "F10", "c": c, "h": h, "specimens": loads(20)} for c, h in CORNER_TESTS]
    return anchorcheck.check(case | {"claims": [{"size": "M10"} | claim for claim in claims]})


@pytest.mark.parametrize(
    ("claims", "verdict"),
    [
        ([{"c_min": 60}], "pass"),
        ([{"c_min": 60, "s_min": 55}], "fail"),
        ([{"c_min": 60}, {"s_min": 55}], "fail"),
        ([{"c_min": 60, "s_min": 160}, {"c_min": 140, "s_min": 55}], "pass"),
        ([{"c_min": 60, "s_at_c_min": 160, "s_min": 55, "c_at_s_min": 140, "h_min": 130}], "pass"),
        ([{"c_min": 60, "s_at_c_min": 159}], "fail"),
        ([{"s_min": 55, "c_at_s_min": 139}], "fail"),
        ([{"c_min": 90, "s_at_c_min": 90}], "pass"),
        ([{"c_min": 90, "s_min": 90, "h_min": 200}], "pass"),
        ([{"c_min": 90, "s_min": 90, "h_min": 130}], "fail"),
        ([{"h_min": 130}, {"base": "uncracked", "c_min": 90, "s_min": 90}], "fail"),
        ([{"h_min": 130}], "pass"),
        ([{"h_min": 129, "c_cr_sp": 170}], "fail"),
    ],
)
def test_distances_hold_only_as_they_were_tested(claims, verdict):
    assert audited(*claims)["parts"]["claims"] == verdict


def test_untested_pair_is_explained():
    result = audited({"c_min": 60, "s_min": 100})
    assert {one["name"]: one["earned"] for one in result["claims"]} == {"c_min": 90, "s_min": 160}
    assert statuses(result, "claimed-pair-tested") == ["note"]


@pytest.mark.parametrize(("scheme", "status"), [(1, "pass"), (2, "fail"), (3, "pass"), (4, "fail")])
def test_bending_can_be_claimed_only_with_shear(scheme, status):
    assert statuses(audited({"M0_n_s": 55}, scheme=scheme), "claim-M0_n_s") == [status]


@pytest.mark.parametrize(
    ("name", "claimed", "status"),
    [
        ("M0_n_s", 0.055, "missing"),
        ("M0_n_s", "0.055 kN·m", "pass"),
        ("N_n_s", 0.046, "missing"),
        ("N_n_s", 1, "pass"),
        ("gamma_Ns", 150, "missing"),
        ("delta_N0", 300, "missing"),
        ("c_min", 2999, "pass"),
        ("c_min", 3001, "missing"),
    ],
)
def test_claim_50_times_on_the_safe_side_is_asked_about(name, claimed, status):
    result = audited({name: claimed}, scheme=4 if name != "M0_n_s" else 3)
    assert statuses(result, f"claim-{name}") == ["pass"]
    assert statuses(result, f"credible-claim-{name}") == [status]
