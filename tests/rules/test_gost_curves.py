"""Specimens that take their loads and displacements from curves."""

import hashlib

import pytest

import anchorcheck
from support import SHARED, needs_shared, series_of, small_dossier, statuses, value

LINEAR = [(0.5 * step, 0.01 * step) for step in range(41)] + [(15, 0.6)]  # 50 kN/mm up to 20 kN
SLIPPING = LINEAR[:21] + [(10, 0.2 + 0.05 * step) for step in range(1, 21)]
SLIPPING += [(10 + 0.5 * step, 1.2 + 0.02 * step) for step in range(1, 21)] + [(15, 2)]


def with_curve(tmp_path, points, **typed):
    """The middle specimen of A1, which peaks at the mean of 20 kN, comes from a curve."""
    path = tmp_path / "curve.csv"
    path.write_text("Load [kN],Displacement [mm]\n" + "".join(f"{load},{travel + 3:.4f}\n" for load, travel in points))
    case = small_dossier()
    series_of(case, "A1")["specimens"][2] = {"curve": str(path), "failure": "pullout", **typed}
    return anchorcheck.check(case)


def doubts_on_specimens(result):
    return [one["rule"] for one in result["findings"] if one["status"] == "missing" and "specimen" in one["subject"]]


def test_curve_supplies_the_peak_and_both_displacements(tmp_path):
    result = with_curve(tmp_path, LINEAR)
    found = [value(result, name, series="A1", specimen=3)["value"] for name in ("N_max", "delta_half", "delta_cont")]
    assert found == pytest.approx([20, 10 / 50, 18.64 / 1.61 / 50])
    assert doubts_on_specimens(result) == []
    assert list(result["record"]["inputs"].values()) == [
        hashlib.sha256((tmp_path / "curve.csv").read_bytes()).hexdigest()
    ]


def test_typed_value_wins_and_the_difference_is_reported(tmp_path):
    result = with_curve(tmp_path, LINEAR, N_max=19, delta_half=0.23)
    assert value(result, "N_test", series="A1", specimen=3)["value"] == 19
    assert (
        statuses(result, "typed-peak-matches-curve") == statuses(result, "typed-displacement-matches-curve") == ["note"]
    )


def test_early_plateau_is_reported_with_its_load_until_the_engineer_decides(tmp_path):
    result = with_curve(tmp_path, SLIPPING)
    (finding,) = [one for one in result["findings"] if one["rule"] == "curve-rises-to-the-limit"]
    assert "at 10 kN" in finding["message"]
    assert doubts_on_specimens(result) == ["curve-rises-to-the-limit"]
    assert value(result, "N_n_p")["provisional"] is True
    decided = with_curve(tmp_path, SLIPPING, N_1=10, slip=True)
    assert (statuses(decided, "curve-rises-to-the-limit"), value(decided, "alpha_1")["value"]) == ([], 0.5)


@needs_shared
def test_real_machine_exports():
    exports = SHARED / "machine-exports"
    case = small_dossier()
    series_of(case, "A1")["specimens"] = [
        {"curve": str(exports / "mts793-de.dat")},
        {"curve": str(exports / "tensile-de.csv")},
        {"curve": {"file": str(exports / "instron8852-de.csv"), "displacement": "Maschine"}},
    ]
    result = anchorcheck.check(case)
    peaks = [value(result, "N_max", specimen=number)["value"] for number in (1, 2, 3)]
    assert peaks == pytest.approx([354.07654, 0.0865222, 23.3718], rel=1e-6)


def finding(result, rule):
    (found,) = [one for one in result["findings"] if one["rule"] == rule and one["status"] != "pass"]
    return found


def test_the_peak_typed_as_n1_does_not_hide_a_slide(tmp_path):
    result = with_curve(tmp_path, SLIPPING, N_1=20)
    overruled = finding(result, "typed-flattening-matches-curve")
    assert (overruled["status"], value(result, "N_1_found")["value"]) == ("missing", 10)
    assert "20 kN was typed" in overruled["message"]
    assert "at 10 kN" in overruled["message"]


def test_a_slide_above_the_limit_is_only_a_note(tmp_path):
    result = with_curve(tmp_path, [(load, travel + 5 * (at > 33)) for at, (load, travel) in enumerate(LINEAR)])
    assert finding(result, "slide-counted-as-slip")["status"] == "note"
    assert doubts_on_specimens(result) == []


def test_a_marker_is_named(tmp_path):
    result = with_curve(tmp_path, [*LINEAR, (-99.999, 0.7), (-99.999, 0.8)])
    assert "-99.999 kN" in finding(result, "record-without-markers")["message"]
    assert value(result, "N_max", series="A1", specimen=3)["value"] == 20


def test_a_displacement_that_the_gauge_missed_is_asked_for(tmp_path):
    """Or its series would lose the limit on scatter."""
    result = with_curve(tmp_path, [(load, travel if load < 7 else -2) for load, travel in LINEAR])
    assert finding(result, "gauge-follows-the-rise")["status"] == "missing"
    assert value(result, "cv_delta", series="A1")["state"] == "unknown"


def test_a_corrected_displacement_is_bounded_by_its_curve(tmp_path):
    rule = "correction-within-the-curves"
    assert "at least 0.18 mm" in finding(with_curve(tmp_path, LINEAR, delta_half_corrected=0.1), rule)["message"]
    assert "missing" not in statuses(with_curve(tmp_path, LINEAR, delta_half_corrected=0.19), rule)
