import io
import json

import openpyxl
import pytest

from anchorcheck.case.dossier.journal import read_journal
from anchorcheck.case.loader import load_case
from dropping import PLANNED, Drop, export, points, text_of, with_test
from editing import opened
from visitor import zipped


@pytest.fixture
def tab_of(keeper):
    return lambda case: opened(keeper, {"small.yaml": case})


@pytest.fixture
def folder(shelf):
    return shelf / "small"


def peaks(folder):
    """In kN, as the command line reads the saved dossier."""
    return {
        test.facts["id"].value: [
            round(max(one.facts["curve"].value.loads) / 1e3, 2) if "curve" in one.facts else None
            for one in test.children["specimens"]
        ]
        for test in load_case(folder).root.children["tests"]
    }


def test_a_drop_is_attached_once_confirmed_with_its_planned_tests_and_can_be_undone(tab_of, folder):
    tab = tab_of(with_test("{N_max: 21}", "{N_max: 22}"))
    files = {
        "Графики/А1/М10/обр. 2.csv": export(22),
        "Графики/А1/М10/обр. 1.csv": export(21),
        "Графики/фото.jpg": b"\xff\xd8",
        "A1 M12x80.zip": zipped({"1.csv": export(31), "3.csv": export(33)}),
        "Ф7_М12.zip": zipped({"1.csv": export(28)}),
    }
    drop = Drop(tab, files)
    assert drop.states == ["ready"] * 5 and len(read_journal(folder)) == 1
    assert "22 kN ✓ typed 22 kN" in " ".join(drop.tile("обр. 2").text_content().split())
    assert "фото.jpg" in text_of(drop.html) and "no curve: 2, 4, 5" in text_of(drop.html)
    assert drop.attach()["done"]
    assert peaks(folder) == {"A1-M10": [21, 22], "A1-M12-B25": [31, None, 33], "F7-M12-B25": [28]}
    assert (folder / "curves/Графики/А1/М10/обр. 2.csv").read_bytes() == export(22).encode()
    assert tab.get(drop.route).request.path.endswith("/curves")
    assert Drop(tab, files).states == ["attached"] * 5
    tab.undo(reason="wrong folder")
    assert peaks(folder) == {"A1-M10": [None, None]}


def test_curves_that_come_beside_a_case_are_matched_and_stay_where_they_lie(keeper, folder):
    case = with_test("{N_max: 21}", "{N_max: 22}", "{N_max: 23}")
    files = {"small.yaml": case, "A1 M10/1.csv": export(21), "A1 M10/2.csv": export(22)}
    tab = opened(keeper, {"small.zip": zipped(files)})
    assert 'id="match-loose"' in tab.get().text
    entry = tab.send("files", {"small.yaml": f"{case}# Corrected.\n", "A1 M10 3.csv": export(23)})["entry"]
    assert Drop(tab, entry=entry).states == ["ready"]
    assert Drop(tab).attach()["done"] and peaks(folder) == {"A1-M10": [21, 22, 23]}
    assert 'id="unused"' not in tab.get().text and Drop(tab).taken == {"state": "other"}


def test_what_is_asked_waits_for_its_answer(tab_of, folder):
    files = {f"lab/{101 + at}.csv": export(20 + at) for at in range(4)} | {"A1 M12 1.csv": export(30)}
    drop = Drop(tab_of(PLANNED), files)
    assert drop.states == ["asked"] * 4 + ["ready"]
    assert not drop.attach()["done"] and peaks(folder) == {"A1-M12-B25": [30]}
    drop.say("group", "101", "A1-M10-B25")
    assert drop.states == ["asked"] * 4 + ["attached"]
    drop.say("number", "102", "-")
    drop.say("test", "104", "A1-M12-B25")
    drop.say("order", "101")
    drop.say("number", "104", "2")
    drop.say("number", "103", "1")
    assert drop.states[:4] == ["asked", "left", "asked", "ready"]
    drop.say("number", "101", "2")
    assert drop.attach()["done"] and peaks(folder) == {"A1-M12-B25": [30, 23], "A1-M10-B25": [22, 20]}


def test_typed_peaks_and_copies_raise_questions(tab_of):
    tab = tab_of(with_test("{N_max: 21}", "{N_max: 21.5}", "{N_max: 26}", "{N_max: 23}"))
    loads = {"A1 M10 1": 21.5, "A1 M10 2": 21, "A1 M10 3": 24, "A1 M10 4": 23.3, "A1 M12 1": 30, "F7 M12 1": 30}
    drop = Drop(tab, {f"{name}.csv": export(load) for name, load in loads.items()})
    assert drop.states == ["asked"] * 3 + ["ready"] + ["asked"] * 2
    assert "typed for 2" in drop.tile("A1 M10 1").text_content()
    assert "≠ typed 23 kN" in drop.tile("A1 M10 4").text_content()


def test_counting_off_a_group_does_not_answer_for_its_peaks(tab_of):
    tab = tab_of(with_test("{N_max: 21}", "{N_max: 22}", "{N_max: 23}"))
    drop = Drop(tab, {f"A1 M10 {101 + at}.csv": export(peak) for at, peak in enumerate((22, 21, 23))})
    drop.say("order", "101")
    assert drop.states == ["asked", "asked", "ready"]


def test_the_curves_of_a_superseded_test_do_not_go_to_its_repeat(tab_of, folder):
    first = "{id: A1-M10-first, superseded: a loose gauge, series: A1, size: M10, concrete: B25, crack: 0}"
    tab = tab_of(with_test("{N_max: 21}").replace("tests: [", f"tests: [{first}, "))
    assert Drop(tab, {"A1-M10-1.csv": export(21)}).states == ["asked"]
    assert Drop(tab, {"A1-M10-first-1.csv": export(21.5)}).attach()["done"]
    assert peaks(folder) == {"A1-M10-first": [21.5], "A1-M10": [None]}


def test_columns_and_units_are_chosen_once_for_a_layout_and_offered_again(tab_of, folder):
    def gauged(peak):
        return export(peak, "Force;LVDT 1, mm;LVDT 2, mm\n", "{newtons:.0f};{travel:.3f};{twice:.3f}\n")

    tab, bare = tab_of(PLANNED), export(33, "", "{travel:.3f}\t{load:.3f}\n")
    drop = Drop(tab, {"A1 M10 1.csv": gauged(21), "A1 M10 2.csv": gauged(22), "A1 M12 1.txt": bare})
    assert drop.states == ["unread"] * 3
    drop.answer("columns displacement 0", "1 2")
    assert drop.states == ["unread"] * 3
    drop.answer("unit load 0", "N")
    assert drop.states == ["ready", "ready", "unread"]
    for name, value in {"columns load": "1", "unit load": "kN", "columns displacement": "0"}.items():
        drop.answer(f"{name} 1", value)
    drop.answer("unit displacement 1", "mm")
    drop.attach()
    later = Drop(tab, {"A1 M10 3.csv": gauged(23)})
    assert "Chosen as for the files" in later.html and later.attach()["done"]
    assert peaks(folder) == {"A1-M10-B25": [21, 22, 23], "A1-M12-B25": [33]}
    curve = load_case(folder).root.children["tests"][0].children["specimens"][2].facts["curve"].value
    assert curve.displacements[curve.loads.index(23_000)] == pytest.approx((2.5 + 5) / 2)


def test_a_file_of_several_specimens_fills_several_rows(tab_of, folder):
    book = openpyxl.Workbook()
    for title, peak in (("Обр. 2", 32), ("Обр. 1", 31)):
        sheet = book.create_sheet(title)
        for row in [("Load, kN", "Displacement, mm"), *points(peak)]:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    drop = Drop(tab_of(PLANNED), {"A1 M10.csv": export(21) + export(23) + export(22), "A1 M12.xlsx": saved.getvalue()})
    assert drop.attach()["done"] and peaks(folder) == {"A1-M10-B25": [21, 23, 22], "A1-M12-B25": [31, 32]}


def test_a_lone_json_and_specimens_side_by_side_in_shear(tab_of, folder):
    tab = tab_of(PLANNED + "tests: [{series: V1, size: M12, concrete: B25, crack: 0}]")
    rows = zip(points(41), points(42), strict=True)
    paired = "Load;Travel, mm;Load;Travel, mm\n" + "".join(
        f"{a:.3f};{x:.3f};{b:.3f};{y:.3f}\n" for (a, x), (b, y) in rows
    )
    drop = Drop(tab, {"V1 M12.csv": paired})
    drop.answer("unit load 0", "kN")
    assert drop.attach()["done"]
    record = json.dumps([{"Load, kN": load, "Displacement, mm": travel} for load, travel in points(43)])
    assert Drop(tab, {"V1 M12 3.json": record}).attach()["done"] and peaks(folder) == {"V1-M12-B25": [41, 42, 43]}
    page = tab.get("curves").text
    assert "Peak shear" in page and 'id="marker"' not in page


def test_a_replaced_curve_needs_a_word_and_a_reason_and_its_file_stays(keeper, folder):
    confirmed = "confirmed: [{rule: record-starts-unloaded, test: A1-M10, specimen: 1, by: Engineer, reason: seated}]"
    case = with_test("{curve: {file: curves/A1-M10-1.csv, part: 1}}") + confirmed
    tab = opened(keeper, {"small.yaml": case, "curves/A1-M10-1.csv": (old := export(21, start=3))})
    drop = Drop(tab, {"A1-M10-1.csv": export(25, start=9)})
    assert drop.states == ["asked"]
    drop.say("number", "A1-M10-1", "1")
    assert drop.attach()["state"] == "reason" and drop.attach(reason="exported anew")["done"]
    assert peaks(folder) == {"A1-M10": [25]} and (folder / "curves/A1-M10-1.csv").read_bytes() == old.encode()
    assert load_case(folder).root.children["confirmed"] == []


def test_only_what_was_shown_is_attached(tab_of, folder):
    tab = tab_of(with_test("{N_max: 21}"))
    drop = Drop(tab, {"A1 M10 1.csv": export(21), "A1 M10 2.csv": export(22)})
    shown = drop.html
    drop.say("group", "A1 M10 1", "A1-M12-B25")
    drop.html = shown
    assert drop.attach()["state"] == "refused" and peaks(folder) == {"A1-M10": [None]}


def test_other_drops_and_bad_ones(visitor, site):
    tab, marked = opened(visitor, {"small.yaml": PLANNED}), "<img src=x>"
    assert Drop(tab, {"new.yaml": PLANNED, "1.csv": export(20)}).taken == {"state": "other"}
    assert Drop(tab, {"letterhead.png": b"\x89PNG", "notes.txt": "words"}).taken == {"state": "other"}
    assert Drop(tab, {"curves.zip": b"broken"}).taken["state"] == "refused"
    damaged = export(22).replace("\n13.200", "\n13.2 00?")
    files = {f"{marked}/A1 M10 1.csv": export(21, f"Load {marked}, kN;Travel, mm\n"), "A1 M10 2.csv": damaged}
    drop = Drop(tab, files | {"A1 M10 3.xlsx": b"PK broken"})
    assert drop.states == ["ready", "unread"] and "A1 M10 3.xlsx" in text_of(drop.html)
    assert marked not in drop.html and "&lt;img src=x&gt;" in drop.html
    for name, value in [("number 99.0", "1"), ("number 0.0", "0"), ("unit load 0", "mm"), ("columns", ""), (1, 2)]:
        sent = {"name": name, "value": value}
        assert visitor.client.post(f"{tab.address}/{drop.route}/answer", json=sent).status_code == 400
    for route in ("curves/dropped", f"{drop.route}/attach", "curves/judge"):
        assert visitor.post(f"{tab.address}/{route}", {}, headers={"Origin": "null"}).status_code == 403
    visitor.post(f"{tab.address}/forget", {})
    assert site.dossiers.find(drop.route.rpartition("/")[2]) is None
