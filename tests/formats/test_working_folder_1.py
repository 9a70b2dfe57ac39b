"""working-folder/ is frozen. If it stops opening, users' dossiers have stopped too: mend the reader."""

import shutil
from contextlib import closing
from pathlib import Path

from anchorcheck.case.dossier.journal import changed_since
from anchorcheck.case.received import receive
from anchorcheck.web.app import create_app
from anchorcheck.web.site import Site
from editing import LOAD, Tab
from visitor import Visitor

SAMPLE = Path(__file__).with_name("working-folder")


def test_a_working_folder_opens_whole():
    received = receive(SAMPLE)
    assert [entry.action for entry in received.journal] == [
        "upload",
        "edit",
        "edit",
        "undo",
        "upload",
        "outside",
        "edit",
    ]
    assert not changed_since(received.journal, received.case.sources.hashes) and received.unused == []
    corrected = received.journal[1]
    assert (corrected.by, corrected.reason) == ("Инженер-испытатель", "Ошибка при переносе из журнала")
    assert corrected.changes[0][:4] == ("tests/1/specimens/1", "N_max", 22.4, 24.2)
    recorded, typed = received.case.root.children["tests"][1].children["specimens"]
    assert (max(recorded.facts["curve"].value.loads), typed.facts["N_max"].value) == (25_000, 24_200)


def test_work_goes_on_in_it_and_all_of_it_can_be_undone(tmp_path):
    shutil.copytree(SAMPLE, tmp_path / "sample")
    with closing(Site("en", folder=tmp_path)) as site:
        tab = Tab(Visitor(create_app(site)), f"/case/{site.dossiers.shelf.listed()[0].key}")
        assert [tab.undo(reason="Trying it")["entry"] for _ in range(4)] == [8, 9, 10, 11]
        assert tab.cell(LOAD.format(1)) == "22.4"
    assert (tmp_path / "sample/curves/1.csv").read_bytes() == (SAMPLE / "originals/5/curves/1.csv").read_bytes()
