import html
import io
import json
import random
import re
import zipfile

import pytest

import anchorcheck
from anchorcheck.show.result import check_result
from anchorcheck.web import limits
from editing import LOAD, SMALL, STRENGTH, Tab, changes, opened
from support import GOST, run
from visitor import curve, fastening, words

WHY = {"reason": "Misread from the record"}


def checked(folder):
    return json.loads(run("check", folder, "--format", "json").stdout)


@pytest.fixture
def tab(keeper):
    return opened(keeper)


def test_an_edit_is_on_the_disk_at_once_and_the_page_follows(tab, shelf):
    answer = tab.put(STRENGTH.format(3), "791", regions=["report"])
    assert answer["state"] == "saved" and checked(shelf / "small")["verdict"] == "fail"
    assert re.search(r'id="verdict">.*FAIL', answer["html"]) and 'id="matrix"' in answer["html"]
    assert f'data-fact="{STRENGTH.format(3)}">791<' in answer["html"] and LOAD.format(0) not in answer["html"]
    assert re.search(r"<s>INCOMPLETE[^<]*</s> → <b>FAIL", answer["html"])


@pytest.mark.parametrize(
    ("lang", "typed", "kept"),
    [("ru", "21,345", 21.345), ("en", "21,5", 21.5), ("ru", "2000 кгс", 19.6133), ("en", "21500 N", 21.5)],
)
def test_numbers_are_read_as_in_files(keeper, shelf, lang, typed, kept):
    opened(keeper, lang=lang).put(LOAD.format(2), typed)
    assert changes(shelf / "small") == [("tests/1/specimens/2", None, None, {"N_max": kept})]


@pytest.mark.parametrize(
    ("at", "typed", "said"),
    [
        (LOAD.format(0), "much", "number"),
        (LOAD.format(0), "21,345", "21345"),
        (LOAD.format(0), "-4", "over 0"),
        (LOAD.format(0), "21 mm", "mm"),
        ("product/R_yn", "900", "800"),
        ("tests/1/specimens/0/curve", "absent.csv", "absent.csv"),
        ("tests/1/specimens/0/curve", "../../1.csv", "outside"),
        ("product/name", "x" * 2001, "2000"),
    ],
)
def test_bad_input_is_refused_at_its_cell_and_changes_nothing(tab, shelf, at, typed, said):
    answer = tab.edit({"put": "product/coating", "value": "Zinc"}, {"put": at, "value": typed}, **WHY)
    assert answer["state"] == "refused" and answer["problems"][0]["at"] == at and said in answer["problems"][0]["words"]
    assert (shelf / "small/small.yaml").read_text() == SMALL and tab.seen == 1


def test_a_step_that_makes_no_sense_is_refused(tab):
    for step in [
        {"put": "tests/1/colour", "value": 1},
        {"put": "tests/-1/date", "value": "2025-01-01"},
        {"put": "tests/9999999/date", "value": "2025-01-01"},
        {"put": "tests/date", "value": "2025-01-01"},
        {"put": "standard", "value": "rebar-anchorage"},
        {"put": "product/R_un", "value": {"a": 1}},
        {"put": "readings/absent", "value": [1]},
        {"add": "product", "facts": {}},
        {"add": "tests", "facts": {"specimens": 5}},
        {"remove": "tests/7"},
        {"remove": "tests/-1"},
        {"remove": "product"},
        {"remove": ""},
        {"put": 1},
    ]:
        assert tab.edit(step, **WHY)["state"] == "refused", step


def test_changing_a_measurement_asks_why_and_a_first_entry_does_not(tab, shelf):
    assert tab.put(LOAD.format(2), "23")["state"] == tab.put("product/R_un", "810")["state"] == "saved"
    puts = {LOAD.format(0): "", "tests/1/R_test": 21, "tests/1/series": "F1"}
    for step in (*({"put": at, "value": value} for at, value in puts.items()), {"remove": "tests/0"}):
        assert tab.edit(step)["state"] == tab.edit(step, reason="--")["state"] == "reason"
    assert tab.put(LOAD.format(0), "25,1", **WHY)["state"] == "saved"
    entry = json.loads((shelf / "small/journal.jsonl").read_text().splitlines()[-1])
    assert (entry["by"], entry["reason"]) == ("Engineer", WHY["reason"])
    assert changes(shelf / "small") == [("tests/1/specimens/0", "N_max", 21.5, 25.1)]
    assert "A1-M10-B25 › Specimens, No. 1. Peak tension, kN: 21.5 → 25.1" in words(tab.get("journal"))


def test_undo_goes_back_step_by_step_and_is_itself_in_the_journal(tab, shelf):
    before = checked(shelf / "small")["values"]
    tab.edit({"remove": "tests/0/specimens/0"}, {"put": STRENGTH.format(2), "value": "855"}, **WHY)
    tab.put("sizes/0/id", "M10x60")
    tab.put(LOAD.format(2), "23")
    assert (tab.cell(STRENGTH.format(1)), tab.cell("tests/1/size")) == ("855", "M10x60")
    assert tab.undo()["state"] == "reason"  # else a load could be typed anew as a first entry
    assert [tab.undo(**WHY)["state"], tab.undo()["state"], tab.undo()["state"]] == ["saved"] * 3
    assert checked(shelf / "small")["values"] == before and tab.seen == 7
    assert tab.send("undo", number=1)["state"] == "overtaken"


def test_two_tabs_cannot_overwrite_each_other(keeper, tab):
    other, third, fourth = (Tab(keeper, tab.address, by="Other") for _ in range(3))
    tab.put(LOAD.format(2), "23")
    refused = other.put(LOAD.format(2), "24", **WHY)
    assert refused["state"] == "overtaken" and "Engineer" in refused["words"] and tab.cell(LOAD.format(2)) == "23"
    assert third.put("product/coating", "Zinc")["state"] == "saved"
    tab.edit({"remove": "tests/0/specimens/0"}, **WHY)
    assert fourth.put(STRENGTH.format(1), "800", **WHY)["state"] == "overtaken"  # that row is now another specimen


def test_a_record_that_is_named_cannot_go_and_one_that_lacks_a_name_cannot_come(tab):
    assert "“Tests” would name “M10”" in tab.edit({"remove": "sizes/0"})["problems"][0]["words"]
    assert tab.put("sizes/1/d", "12")["problems"] == [{"at": "sizes/1", "words": "fill in “Size” too."}]
    assert tab.edit({"put": "sizes/1/d", "value": "12"}, {"put": "sizes/1/id", "value": "M12"})["state"] == "saved"


def test_a_doubt_is_confirmed_with_who_and_why_and_lapses_once_corrected(tab, shelf):
    alike = [{"put": STRENGTH.format(at), "value": "1860"} for at in range(5)]
    page = tab.edit(*alike, regions=["data tests/0"], **WHY)["html"]
    step = json.loads(html.unescape(re.search(r'data-confirm="([^"]+)"', page)[1]))[0]
    assert tab.edit(step | {"facts": step["facts"] | {"by": "x", "reason": "n/a"}})["state"] == "refused"
    assert tab.edit(step | {"facts": step["facts"] | {"by": "Head of laboratory", **WHY}})["state"] == "saved"
    assert [one["by"] for one in checked(shelf / "small")["confirmed"]] == ["Head of laboratory"]
    tab.edit(*({"put": STRENGTH.format(at), "value": one} for at, one in enumerate([860, 841, 852, 875, 833])), **WHY)
    assert checked(shelf / "small")["confirmed"] == [] and changes(shelf / "small")[-1][0] == "confirmed/0"


def test_only_facts_that_apply_are_asked_for_and_the_programme_offers_its_rows(tab):
    specimens = tab.get("data", at="tests/0").text
    assert f'data-at="{STRENGTH.format(4)}"' in specimens and "N_max" not in re.findall(
        r'data-at="[^"]*/(\w+)"', specimens
    )
    offered = re.search(r'id="begin-all"[^>]* data-steps="([^"]+)"', tab.get("data", at="tests").text)[1]
    assert tab.edit(*json.loads(html.unescape(offered)))["state"] == "saved"
    assert 'id="begin-all"' not in tab.get("data", at="tests").text and "F7-M10" in tab.get("data", at="tests").text


@pytest.mark.parametrize("example", ["rebar", "breakout", "studs", "three-failures"])
def test_an_example_of_each_pack_becomes_a_dossier_at_its_first_edit(keeper, shelf, example):
    tab = Tab(keeper, f"/case/{example}")
    for part in re.findall(r'id="stop-([^"]+)"', tab.get("data").text):
        assert tab.get("data", at=part).status_code == 200
    assert list(shelf.iterdir()) == []
    answer = tab.put("sizes/0/id" if example == "three-failures" else "items/0/id", "Renamed", regions=["report"])
    assert answer["state"] == "saved" and tab.address != f"/case/{example}" and "Renamed" in answer["html"]
    assert "Renamed" in json.dumps(checked(shelf / example))


def test_a_calculation_is_entered_from_nothing(keeper, shelf):
    tab = Tab(keeper, keeper.post("/new", {"standard": "concrete-breakout", "name": "Post"}).request.path[:-5])
    assert tab.get().status_code == 200
    facts = {"id": "one", "h_ef": "100", "f_cube": "25,0", "cracked": "да", "edges/x_min": "-75", "anchors": "0 0"}
    answer = tab.edit(*({"put": f"items/0/{name}", "value": text} for name, text in facts.items()), regions=["report"])
    assert ">22.95<" in answer["html"]  # 7.2 · √25 · 100^1.5 · 225/300 · (0.7 + 0.3 · 75/150)


def test_in_memory_the_page_warns_until_the_dossier_is_downloaded(visitor, tmp_path, monkeypatch):
    tab = opened(visitor)
    assert "data-at-risk>" not in tab.get("data").text and "data-at-risk>" in tab.put(LOAD.format(2), "23")["html"]
    monkeypatch.setattr(limits, "KEPT_DOSSIERS", 1)
    visitor.upload({"other.yaml": fastening(100)})
    packed = tab.get("dossier.zip").data
    assert "data-at-risk>" not in tab.get("data").text
    zipfile.ZipFile(io.BytesIO(packed)).extractall(tmp_path)
    assert (tmp_path / "small/originals/2/small.yaml").read_text() == SMALL
    assert checked(tmp_path / "small")["standard"] == GOST
    again = opened(visitor, {"small.zip": packed})
    assert again.seen == 2 and again.undo(**WHY)["state"] == "saved"


def test_files_come_with_the_edit_that_names_them(visitor):
    tab = opened(visitor)
    tab.edit({"put": "tests/1/specimens/2/curve", "value": "curves/3.csv"}, files={"curves/3.csv": curve(23.45)})
    assert tab.put("product/coating", "Zinc")["state"] == "saved" and "23.45" in words(tab.get())
    assert tab.edit(files={"case.yaml": "1"})["state"] == tab.edit(files={"journal.jsonl": "1"})["state"] == "refused"


def test_users_text_stays_text_and_strangers_cannot_edit(visitor):
    marked = "<img src=x>"
    tab = opened(visitor, by=marked)
    answer = tab.edit({"put": "sizes/0/id", "value": marked}, reason=marked, regions=["report", "data tests"])
    for text in (answer["html"], tab.get("journal").text, tab.get("data", at="sizes").text):
        assert marked not in text and "&lt;img src=x&gt;" in text
    for route in ("edits", "undo", "files", "regions", "prepare"):
        assert visitor.post(f"{tab.address}/{route}", {}, headers={"Origin": "http://other.example"}).status_code == 403


def test_after_any_edits_the_page_says_what_a_fresh_check_says(keeper, tab, shelf):
    chance, is_incremental = random.Random(16), set()
    workspace = keeper.client.application.extensions["site"].dossiers.find(tab.address.rpartition("/")[2])
    for _ in range(12):
        tab.send("prepare")
        steps = [
            {"put": LOAD.format(chance.randrange(4)), "value": chance.choice(["", "19", "22.5", "31"])},
            {"put": STRENGTH.format(chance.randrange(5)), "value": chance.choice(["790", "845"])},
            {"put": "product/R_un", "value": chance.choice(["", "800", "850"])},
            {"add": "tests/1/specimens", "facts": {"N_max": "21.9", "failure": "cone"}},
            {"remove": "tests/1/specimens/0"},
        ]
        tab.edit(*chance.sample(steps, 2), **WHY)
        with workspace.held():
            shown = check_result(workspace.revision.assessment, "en")
            is_incremental.add(workspace.revision.judged.trial is not None)
        fresh = anchorcheck.check(shelf / "small")
        for result in (shown, fresh):  # a place is a line of the file only in the fresh one
            result["findings"] = [(one["rule"], one["subject"], one["status"]) for one in result["findings"]]
            result["values"] = [(one["name"], one["subject"], one["value"]) for one in result["values"]]
        assert all(shown[key] == fresh[key] for key in ("verdict", "findings", "values", "missing"))
    assert is_incremental == {False, True}


def test_a_planned_product_goes_on_as_a_dossier(keeper, shelf):
    answers = {"product.name": "Клин", "product.anchor_type": "screw", "product.scheme": "4", "sizes": "8x50"}
    tab = Tab(keeper, keeper.post(f"/form/{GOST}", answers).request.path.removesuffix("/plan"))
    assert tab.put("sizes/0/d_nom", "8", regions=["data tests", "tabs data.data"])["state"] == "saved"
    assert changes(shelf / "Клин") == [("sizes/0", "d_nom", None, 8)]
