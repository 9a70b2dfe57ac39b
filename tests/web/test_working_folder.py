import errno
import io
import itertools
import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest

from anchorcheck.bulk.cases import candidates
from anchorcheck.case.dossier.journal import changed_since, read_journal
from anchorcheck.case.loader import load_case
from anchorcheck.case.received import receive
from anchorcheck.web.work.shelf import folder_name
from editing import LOAD, SMALL, STRENGTH, Tab, changes, opened
from support import run
from visitor import curve, fastening, words

WHY = {"reason": "Misread from the record"}
WITH_CURVE = {"small.yaml": SMALL.replace("{N_max: 21.5}", "{curve: curves/1.csv}"), "1.csv": curve(23.45)}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def agrees_with_its_journal(folder):
    return not changed_since(read_journal(folder), load_case(folder).sources.hashes)


def corrected(workbook, old, new):
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    next(cell for row in book["Specimens"].iter_rows() for cell in row if cell.value == old).value = new
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_a_dossier_is_a_plain_folder_that_is_listed_checked_and_received(keeper, restart, shelf, tmp_path):
    tab = opened(keeper, WITH_CURVE)
    assert run("check", shelf / "small").exit_code == 3
    tab.put(STRENGTH.format(3), "791")
    assert set(contents(shelf / "small")) == {"case.yaml", "journal.jsonl", "curves/1.csv", "originals/2/small.yaml"}
    assert contents(shelf / "small")["originals/2/small.yaml"] == WITH_CURVE["small.yaml"].encode()
    assert run("check", shelf / "small").exit_code == 1
    assert [one.path for one in candidates([shelf])] == [shelf / "small"]
    for sent in (shelf / "small", Path(shutil.make_archive(tmp_path / "sent", "zip", shelf, "small"))):
        received = receive(sent)
        assert list(received.case.sources.hashes) == ["case.yaml", "curves/1.csv"] and received.unused == []
    later = restart()
    assert f'href="{tab.address}"' in later.get("/").text
    assert Tab(later, tab.address).undo(**WHY)["state"] == "saved" and run("check", shelf / "small").exit_code == 3


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ('Анкер "КМ": М10/М12?', "Анкер КМ М10 М12"),
        ("CON", "dossier CON"),
        ("nul", "dossier nul"),
        ("com1.old", "dossier com1.old"),
        ("../..\\up. ", "up"),
        ("...", "dossier"),
        ("~$a\tb", "a b"),
        ("я" * 300, "я" * 60),
    ],
)
def test_a_name_becomes_a_folder_that_windows_takes(title, name):
    assert folder_name(title) == name


def test_namesakes_get_folders_of_their_own(keeper, shelf):
    for name in ("Bolt", "BOLT"):
        keeper.post("/new", {"standard": "rebar-anchorage", "name": name})
    assert sorted(path.name for path in shelf.iterdir()) == ["BOLT (2)", "Bolt"]


class Killed(BaseException):
    pass


@pytest.mark.parametrize("fault", [Killed(), OSError(errno.ENOSPC, "full")], ids=["kill", "full disk"])
def test_a_fault_at_any_step_of_saving_leaves_the_old_dossier_or_the_new(restart, shelf, monkeypatch, fault):
    """The edit replaces a curve and the case. After a kill nothing more reaches the disk."""
    outcomes, pristine = set(), shelf.with_name("pristine")
    address = opened(restart(), WITH_CURVE).address
    shutil.copytree(folder := shelf / "small", pristine)
    for lucky in itertools.count():
        shutil.rmtree(folder)
        shutil.copytree(pristine, folder)
        tab, calls, answer = Tab(restart(), address), itertools.count(), None

        def failing(real, calls=calls, lucky=lucky):
            def call(*args):
                if next(calls) == lucky:
                    raise fault
                return real(*args)

            return call

        with monkeypatch.context() as disk:
            disk.setattr(os, "fsync", failing(os.fsync))
            disk.setattr(Path, "replace", failing(Path.replace))
            try:
                answer = tab.put(LOAD.format(1), "24", files={"curves/1.csv": curve(25)}, **WHY)
            except Killed:
                assert len(read_journal(folder)) == 1 + (folder / "case.yaml").exists()
        if next(calls) <= lucky:
            break
        is_new = Tab(restart(), address).cell(LOAD.format(1)) == "24"
        outcomes.add(is_new)
        assert agrees_with_its_journal(folder) and len(read_journal(folder)) == 1 + is_new
        assert is_new or contents(folder) == contents(pristine)
        assert answer is None or is_new == (answer["state"] == "saved")
        assert answer is None or is_new or "no room" in answer["problems"][0]["words"]
    assert outcomes == {False, True}


def test_a_line_that_a_kill_broke_off_is_dropped(keeper, restart, shelf):
    address = opened(keeper).address
    with (shelf / "small/journal.jsonl").open("ab") as journal:
        journal.write(b'{"format": 1, "number": 2, "ti')
    assert run("check", shelf / "small").exit_code == 3
    assert Tab(restart(), address).put("product/coating", "Zinc")["entry"] == 2 == len(read_journal(shelf / "small"))


@pytest.mark.parametrize("while_stopped", [False, True])
def test_an_edit_by_hand_is_kept_and_enters_the_journal(keeper, restart, shelf, while_stopped):
    tab, file = opened(keeper), shelf / "small/case.yaml"
    tab.put("product/coating", "Zinc")
    before = file.stat()
    file.write_text(by_hand := file.read_text().replace("21.5", "27.5").replace("format: 1", "# A note"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    tab.visitor = restart() if while_stopped else keeper
    assert tab.put(LOAD.format(0), "20", **WHY)["state"] == "overtaken"
    assert changes(shelf / "small") == [("tests/1/specimens/0", "N_max", 21.5, 27.5)]
    assert tab.put("product/material", "Steel")["state"] == "saved" and tab.cell(LOAD.format(0)) == "27.5"
    assert (shelf / "small/originals/4/case.yaml").read_text() == by_hand


def test_a_file_broken_by_hand_is_explained_and_not_overwritten(keeper, shelf):
    tab = opened(keeper)
    (shelf / "small/small.yaml").write_text(broken := SMALL.replace("21.5", "2l.5"))
    assert tab.put("product/coating", "Zinc")["state"] == "refused" and "2l.5" in words(tab.get())
    assert (shelf / "small/small.yaml").read_text() == broken
    assert keeper.upload({"small.yaml": SMALL}, earlier=tab.address[6:]).status_code == 200
    assert (shelf / "small/originals/2/small.yaml").read_text() == broken


def test_a_folder_put_there_by_hand_is_taken_up(keeper, shelf):
    (shelf / "Mine").mkdir()
    (shelf / "Mine/anchor.yaml").write_text(SMALL)
    address = keeper.get("/").text.split('<th scope="row"><a href="')[1].partition('"')[0]
    assert Tab(keeper, address).put("product/coating", "Zinc")["state"] == "saved"
    assert (shelf / "Mine/originals/2/anchor.yaml").read_text() == SMALL


def test_a_corrected_workbook_replaces_the_facts_and_keeps_the_curves(keeper, shelf):
    workbook = opened(keeper).get("download/workbook.xlsx").data
    tab, folder = opened(keeper, {"book.xlsx": workbook}), shelf / "book"
    second = corrected(workbook, 841, 845)
    assert tab.send("files", {"book.xlsx": second})["state"] == "reason"
    assert tab.send("files", {"book.xlsx": second}, **WHY)["state"] == "saved"
    assert changes(folder) == [("tests/0/specimens/1", "sigma_b", 841, 845)] and "book.xlsx:" in tab.get().text

    tab.edit({"put": "tests/1/curves", "value": "A1"}, files={"A1/1.csv": curve(21.5), "A1/2.csv": curve(22.4)})
    third = corrected(second, 860, 865)
    assert tab.send("files", {"book (1).xlsx": third}, **WHY)["state"] == "saved"
    assert changes(folder) == [("tests/0/specimens/0", "sigma_b", 860, 865)]
    assert tab.cell("tests/1/specimens/1/curve") == "A1/2.csv" and agrees_with_its_journal(folder)
    assert {workbook, second, third} <= set(contents(folder).values())
    assert tab.undo()["state"] == "saved" and tab.cell(STRENGTH.format(0)) == "860"

    before = contents(folder)
    refused = tab.send("files", {"book.xlsx": corrected(third, 852, "much")}, **WHY)
    assert "book.xlsx:Specimens!" in refused["problems"][0]["words"] and contents(folder) == before


def test_a_corrected_curve_asks_why_keeps_the_original_and_can_be_undone(keeper, shelf):
    tab = opened(keeper, WITH_CURVE)
    assert tab.send("files", {"1.csv": curve(25.67)})["state"] == "reason"
    assert "25.67" in tab.send("files", {"1.csv": curve(25.67)}, regions=["data tests/1"], **WHY)["html"]
    assert (shelf / "small/originals/2/curves/1.csv").read_text() == curve(23.45)
    assert "23.45" in tab.undo(regions=["data tests/1"])["html"]


@pytest.mark.parametrize("spoiled", [{"case": "../other.yaml"}, {"kept": ["/a"]}, {"by": 1}, {"format": 2}])
def test_a_spoiled_journal_is_a_clear_error(keeper, shelf, spoiled):
    opened(keeper)
    journal = shelf / "small/journal.jsonl"
    journal.write_text(json.dumps(json.loads(journal.read_text()) | spoiled) + "\n")
    result = run("check", shelf / "small")
    assert result.exit_code == 2 and "journal.jsonl:1" in result.output


def test_the_reviewer_is_shown_the_journal_and_told_where_it_stops(keeper, shelf, tmp_path):
    tab = opened(keeper, by="Test engineer")
    tab.put(LOAD.format(0), "25.1", **WHY)
    (tmp_path / "sent.zip").write_bytes(tab.get("dossier.zip").data)
    told = " ".join(run("review", tmp_path / "sent.zip", "--lang", "en").stdout.split())
    assert "measurements changed or removed: 1" in told and "21.5 25.1" in told and "does not tell how" not in told
    (file := shelf / "small/case.yaml").write_text(file.read_text().replace("25.1", "27"))
    assert "does not tell how: case.yaml" in " ".join(run("review", shelf / "small", "--lang", "en").stdout.split())
    entry = json.loads(run("review", file, "--format", "json").stdout)["journal"][-1]
    assert (entry["by"], entry["reason"], entry["changes"][0]["old"]) == ("Test engineer", WHY["reason"], 21.5)


def test_a_list_of_results_by_the_journals_name_makes_no_working_folder(shelf):
    (shelf / "a.yaml").write_text(fastening(100))
    (shelf / "journal.jsonl").write_text(run("check", shelf / "a.yaml", "--format", "json").stdout)
    assert [one.path.name for one in candidates([shelf])] == ["a.yaml"]
