"""Products that slip between the lines of table Б.2 must not be rated as if they had been tested."""

import pytest

import anchorcheck


def screw(sizes, **product):
    return {
        "standard": "gost-r-56731-2023",
        "product": {"anchor_type": "screw", "scheme": 2, "setting_tool": "wrench"} | product,
        "sizes": [{"id": f"{size['d']}x{size['h_ef']}"} | size for size in sizes],
    }


def missing(case, rule):
    findings = anchorcheck.check(case)["findings"]
    return sorted(
        (one["subject"]["series"], one["subject"]["size"])
        for one in findings
        if one["rule"] == rule and one["status"] == "missing"
    )


@pytest.mark.parametrize(("least_depth", "expected"), [(85, [("F8", "12x80")]), (80, [])])
def test_shallow_size_needs_some_f8(least_depth, expected):
    case = screw([{"d": 8, "h_ef": least_depth}, {"d": 10, "h_ef": 90}, {"d": 12, "h_ef": 80}])
    assert missing(case, "rebar-contact-tested") == expected


@pytest.mark.parametrize(("shallow", "expected"), [({}, [("F4", "10x80"), ("F6", "10x60")]), ({"T_inst": 40}, [])])
def test_torque_stated_for_some_depths_only(shallow, expected):
    case = screw([{"d": 10, "h_ef": 60} | shallow, {"d": 10, "h_ef": 80, "T_inst": 40}])
    assert missing(case, "setting-test-for-each-diameter") == expected


@pytest.mark.parametrize(("concrete", "status"), [("B25", "pass"), ("B15", "fail")])
def test_distances_without_f9_hold_from_b25_up(concrete, status):
    case = screw([{"d": 10, "h_ef": 60}], lowest_class="B15")
    case["claims"] = [{"size": "10x60", "concrete": concrete, "c_min": 3 * 60, "s_min": 6 * 60}]
    findings = anchorcheck.check(case)["findings"]
    assert [one["status"] for one in findings if one["rule"] in ("claim-c_min", "claim-s_min")] == [status, status]
