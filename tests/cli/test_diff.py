import random

from anchorcheck.advise.review.judging import Revision
from anchorcheck.case.loader import load_case
from parties import backwards, laboratory, named, on_specimen, on_test, result, revision, top, without
from support import CASES, run

WEDGE = CASES / "wedge.yaml"


def retyped(dossier):
    """The same facts in other units, under another file's name, and typed at another level."""
    for specimen in named(dossier, "A3-M10")["specimens"]:
        specimen["N_max"] = f"{specimen['N_max'] * 1000 / 9.80665:.8f} kgf"
    test = named(dossier, "A2-M10")
    strength = test.pop("R_test")
    for specimen in test["specimens"]:
        specimen["R_test"] = strength
    named(dossier, "A1-M12")["specimens"][0]["curve"] = "curves/renamed.csv"
    dossier["claims"] += [{"size": "M10", "V0_n_s": dossier["claims"][0].pop("V0_n_s")}]


def test_another_order_unit_and_format_are_no_change(tmp_path):
    case = revision(tmp_path, retyped, backwards)
    (tmp_path / "curves" / "a1-m12-1.csv").rename(tmp_path / "curves" / "renamed.csv")
    run("plan", case, "-o", tmp_path / "dossier.xlsx", "--lang", "ru")
    for other in (case, tmp_path / "dossier.xlsx"):
        changes = result("diff", WEDGE, other)
        assert [changes[key] for key in ("facts", "values", "findings")] == [[], [], []]
    assert "Nothing has changed" in run("diff", WEDGE, case).stdout


def test_nor_do_they_change_a_fingerprint(tmp_path):
    def faults(dossier):
        dossier["laboratory"] |= {"loading_time": 0.5, "humidity_max": None, "verified": False}
        named(dossier, "A2-M10")["R_test"] = 80
        named(dossier, "A3-M10")["specimens"][1]["N_max"] *= 0.1
        named(dossier, "A3-M12-first")["specimens"][0]["N_max"] = 9

    def shuffled(dossier):
        for rows in (dossier["tests"], dossier["sizes"], *(test["specimens"] for test in dossier["tests"])):
            random.Random(14).shuffle(rows)

    first, second = revision(tmp_path / "1", faults), revision(tmp_path / "2", faults, retyped, shuffled)
    (second.parent / "curves" / "a1-m12-1.csv").rename(second.parent / "curves" / "renamed.csv")
    run("plan", second, "-o", second.with_suffix(".xlsx"))
    marks = [
        sorted(point.mark for point in Revision(load_case(path)).undecided({}).points if point.answer)
        for path in (first, second, second.with_suffix(".xlsx"))
    ]
    assert len(set(marks[0])) > 10
    assert marks[0] == marks[1] == marks[2]


def test_altered_and_removed_measurements_stand_first(tmp_path):
    old = revision(tmp_path / "old", without("F7-M12"), on_specimen("N1-M16", 3, sigma_b=788))
    new = revision(
        tmp_path / "new",
        laboratory(temperature_max=23),
        on_specimen("N1-M16", 3, sigma_b=838),
        lambda dossier: named(dossier, "N1-M10")["specimens"].append({"sigma_b": 866}),
        lambda dossier: named(dossier, "N2-M12")["specimens"].pop(0),
        on_test("F10-M16", superseded="Retest"),
        top(readings={"k-at-60": "one"}),
        backwards,
    )
    curve = new.parent / "curves" / "a1-m12-2.csv"
    curve.write_bytes(b"\n".join(curve.read_bytes().split(b"\n")[:-3]))
    changes = result("diff", old, new)
    told = [(one["name"], one["subject"].get("test"), one["measured"]) for one in changes["facts"]]
    assert set(told[:4]) == {
        ("sigma_b", "N1-M16", True),
        ("N_clamp", "N2-M12", True),
        ("curve", "A1-M12", True),
        ("superseded", "F10-M16", True),
    }
    assert told[4] == ("temperature_max", None, False)
    assert {one["old"] for one in changes["facts"][5:]} == {None}
    assert [(one["old"], one["new"]) for one in changes["facts"] if one["subject"].get("test") == "N1-M16"] == [
        (788, 838)
    ]
    assert [(one["old"], one["new"]) for one in changes["findings"] if one["rule"] == "steel-strength"] == [
        ("fail", "pass")
    ]
    (steel,) = (one for one in changes["values"] if one["name"] == "N_n_s")
    assert (steel["old"], round(steel["new"], 2)) == (None, 93.52)  # 116.9 mm² · 800 MPa
    assert changes["requests"] == [{"name": "k-at-60", "subject": {}, "old": None, "new": "one"}]
    assert changes["verdict"] == {"old": "fail", "new": "incomplete"}


def test_other_packs_compare_too_but_not_with_each_other(tmp_path):
    longer = revision(tmp_path, lambda dossier: dossier["items"][0].update(l_prov=750), case="rebar")
    (fact,) = result("diff", CASES / "rebar.yaml", longer)["facts"]
    assert (fact["name"], fact["subject"], fact["old"], fact["new"]) == ("l_prov", {"item": "bottom-16"}, 700, 750)
    assert run("diff", CASES / "rebar.yaml", CASES / "studs.yaml").exit_code == 2
