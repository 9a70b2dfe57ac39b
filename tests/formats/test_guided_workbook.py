"""The workbooks in guided/ are frozen; LibreOffice saved the Russian one. If one stops opening, mend the reader."""

from pathlib import Path

import pytest

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess

HERE = Path(__file__).parent / "guided"


def facts(record):
    return {name: given.value for name, given in record.facts.items()}


@pytest.mark.parametrize("name", ["en.xlsx", "ru.xlsx"])
def test_a_workbook_with_shared_cells_and_folders_opens_whole(name):
    case = assess(load_case(HERE / name)).case
    lists = case.root.children
    steel, basic = lists["tests"]
    assert facts(lists["laboratory"][0]) == {"used_once": True, "humidity_max": pytest.approx(0.55)}
    assert facts(lists["product"][0])["sampling_act"] is False
    assert list(map(facts, lists["batches"])) == [{"id": "first", "R_test": 27.5}]
    assert list(map(facts, steel.children["specimens"])) == [{"sigma_b": 851}]
    assert (facts(basic)["batch"], facts(basic)["d_cut"]) == ("first", 10.3)
    assert [max(facts(one)["curve"].loads) for one in basic.children["specimens"]] == [24_500]
    assert [line.value for line in case.unread.shared if "F1-M10-B25" in line.ids and line.key == "d_cut"] == [10.42]
    assert list(map(facts, lists["claims"])) == [{"size": "M10", "N_n_s": 40_000, "V0_n_s": 20_000}]
    assert (case.readings["n1-count"].value, case.unread.left_out, case.unread.lines) == ("three", [], [])
