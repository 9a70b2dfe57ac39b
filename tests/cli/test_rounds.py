"""What a second revision can do to the remarks of the first."""

import pytest

from parties import fill, laboratory, named, on_specimen, on_test, result, revision, states, top
from support import run

WIDE_DRILL = on_test("A1-M12", d_cut=12.9)


def one_size(dossier):
    """It passes: the scatter of F7 is mended."""
    dossier["sizes"] = [size for size in dossier["sizes"] if size["id"] == "M12"]
    dossier["tests"] = [test for test in dossier["tests"] if test["size"] == "M12"]
    for specimen, load in zip(dossier["tests"][-1]["specimens"], (28.1, 29.5, 30.6, 30.3, 27.9), strict=True):
        specimen["N_max"] = load


def small(folder, *edits):
    return revision(folder, one_size, *edits, case="three-failures")


@pytest.fixture(scope="module")
def accepted(tmp_path_factory):
    """A revision with a wide drill, and the workbook that accepts it."""
    folder = tmp_path_factory.mktemp("accepted")
    run("review", case := small(folder / "first", WIDE_DRILL), "-o", book := folder / "remarks.xlsx")
    fill(book, {1: (None, "accept", "Reviewer", "Measured again")})
    return case, book


def test_a_condition_that_is_typed_over_is_an_altered_measurement(accepted, tmp_path):
    second = small(tmp_path, laboratory(name="Another"), on_test("F1-M12", series="F7"))
    facts = result("diff", accepted[0], second)["facts"]
    assert [(one["name"], one["rewritten"]) for one in facts] == [("d_cut", True), ("series", True), ("name", False)]
    told = " ".join(run("review", small(tmp_path), "--previous", accepted[0]).stdout.split())
    assert "By altering or removing measurements: A1-M12: dcut 12.9 mm → 12.3 mm" in told


def test_a_decision_that_lapses_is_no_change_of_the_applicants(accepted, tmp_path):
    second = small(tmp_path, on_test("A1-M12", d_cut=13.4))
    review = result("review", second, "--previous", accepted[0], "--decisions", accepted[1])
    assert [one["name"] for one in review["changes"]["facts"]] == ["d_cut"]


def test_a_renamed_test_keeps_its_remark(accepted, tmp_path):
    second = small(tmp_path, WIDE_DRILL, on_test("A1-M12", id="first pull"))
    assert states(result("review", second, "--previous", accepted[0])) == {1: ("В.1", "open")}
    (remark,) = result("review", second, "--previous", accepted[0], "--decisions", accepted[1])["remarks"]
    assert (remark["number"], remark["state"], remark["lapsed"]["by"]) == (1, "open", "Reviewer")


def test_a_figure_that_is_doubted_and_out_of_range_is_one_remark(tmp_path):
    (remark,) = result("review", small(tmp_path, on_test("A1-M12", R_test=18)))["remarks"]
    assert "concrete-strength-in-range" in [one["rule"] for one in remark["follows"]]


def test_a_request_that_is_wrongly_written_is_listed_and_cannot_be_granted(tmp_path):
    signed = {"by": "Maker", "reason": "The drill was new"}
    waivers = [{"clause": "В.1"}, {"clause": "В.1", "tset": "F1-M12"} | signed, "В.1", {"clause": "В.1"} | signed]
    case = small(tmp_path, WIDE_DRILL, top(accepted=waivers, confirmed="all", readings={"k-at-60": "three"}))
    review = result("review", case)
    assert review["verdict"] == "fail"
    assert [one["state"] for one in review["requests"]] == ["open", *["void"] * 5]
    assert "Did you mean “test”?" in review["requests"][2]["effect"]
    assert run("review", case, "-o", book := tmp_path / "remarks.xlsx", "--lang", "ru").exit_code == 1
    assert run("check", case, "--decisions", book).exit_code == 1
    assert run("check", case).exit_code == 2
    assert run("review", small(tmp_path, on_test("A1-M12", d_cut="wide"), top(accepted=waivers))).exit_code == 2


def test_a_renamed_rig_alters_no_measurement(tmp_path):
    def renamed(dossier):
        dossier["rigs"][0]["id"] = named(dossier, "N1-M12")["rig"] = "press"

    facts = result("diff", small(tmp_path / "old"), small(tmp_path / "new", renamed))["facts"]
    assert {one["name"]: one["rewritten"] for one in facts} == {"id": False, "rig": False}


def test_verify_says_that_a_pass_rests_on_the_applicants_own_waiver(tmp_path):
    case = small(tmp_path, WIDE_DRILL, top(accepted=[{"clause": "В.1", "by": "Maker", "reason": "It will do"}]))
    run("passport", case, "-o", passport := tmp_path / "passport.html")
    assert "the dossier's own, not a reviewer's" in run("verify", passport, case).stdout
    assert result("verify", passport, case)["decisions"] == {"source": "dossier"}


def test_a_confirmation_lapses_with_the_figure_but_not_with_the_order_of_rows(tmp_path):
    run("review", small(tmp_path, on_specimen("A1-M12", 1, delta_cont=4)), "-o", book := tmp_path / "remarks.xlsx")
    fill(book, {1: (None, "confirm the data", "Reviewer", "Seen in the journal")})
    moved = small(
        tmp_path, on_specimen("A1-M12", 1, delta_cont=4), lambda case: named(case, "A1-M12")["specimens"].reverse()
    )
    assert result("review", moved, "--decisions", book)["verdict"] == "pass"
    (remark,) = result("review", small(tmp_path, on_specimen("A1-M12", 1, delta_cont=5)), "--decisions", book)[
        "remarks"
    ]
    assert (remark["state"], remark["lapsed"]["by"]) == ("open", "Reviewer")


@pytest.mark.parametrize("fault", [{"calibrated_until": "2025-03-01"}, {"support_distance": 100}])
def test_one_fault_of_a_rig_is_one_remark(tmp_path, fault):
    case = revision(tmp_path, lambda dossier: dossier["rigs"][2].update(fault), case="three-failures")
    (remark,) = [one for one in result("review", case)["remarks"] if one["clause"].startswith("6.")]
    assert len(remark["findings"]) == 12  # four series on each of three sizes
