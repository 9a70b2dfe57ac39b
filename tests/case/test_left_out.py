"""No row vanishes: it is read, refused by its place, or listed as left out."""

import shutil
import subprocess

import openpyxl
import pytest
from openpyxl.worksheet.filters import AutoFilter
from openpyxl.worksheet.table import Table

import anchorcheck
from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from support import run, statuses

HEAD = "standard;concrete-breakout\nid;h_ef;N_Ed\n"
ROWS = [["standard", "concrete-breakout"], ["id", "h_ef"], ["a", 100], ["b", 110], ["c", 120]]


def ids(case):
    return [item.facts["id"].value for item in case.root.children["items"]]


def left_out(case):
    return [(one.what, str(one.origin), one.text) for one in case.unread.left_out]


@pytest.mark.parametrize(
    "row", ["total load;100;70", "Среднее;100;35", "sum;90;5", "Итого по оси А;;500", "mean;120;"], ids=range(5)
)
def test_an_item_may_be_named_like_a_summary(save, loaded, row):
    case = loaded(save(f"{HEAD}a;100;30\nb;100;40\n{row}\n"))
    assert (ids(case), left_out(case)) == (["a", "b", row.partition(";")[0]], [])


def test_a_true_total_is_left_out_and_listed(save, loaded):
    case = loaded(save(f"{HEAD}a;100;30\nb;100;40\nTotal;;70\n"))
    assert (ids(case), left_out(case)) == (["a", "b"], [("row", "t.csv:5", "Total; 70")])


def test_a_test_may_be_named_like_a_summary(flat):
    tests = flat("id;series;size;N_max\ntotal;A1;M10;21\ntotal;A1;M10;22\n")
    assert [loads for _, loads in tests] == [[21, 22]]


def test_a_remark_does_not_make_a_numbered_specimen_a_summary(specimens):
    read = specimens("No.;N_max;Remarks\n1;20;\n2;22;average\n3;9;total\n")
    assert [one.facts["N_max"].value for one in read] == [20_000, 22_000, 9_000]


@pytest.mark.parametrize("heading", ["Remarks", "Примечание", "Where it is"])
def test_a_column_of_prose_is_skipped_and_listed(save, loaded, heading):
    case = loaded(save(f"standard;concrete-breakout\nid;h_ef;{heading}\na;100;by the door\n"))
    assert (ids(case), left_out(case)) == (["a"], [("column", "t.csv:2", heading)])


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("craked", "surely"), ("Wind", "12"), ("Wind, kN", "strong"), ("Damaged", "yes"), ("reason", "too close")],
)
def test_a_column_that_may_be_a_fact_is_refused(save, loaded, heading, cell):
    with pytest.raises(InputError, match=f"unknown column “{heading}”"):
        loaded(save(f"standard;concrete-breakout\nid;h_ef;{heading}\na;100;{cell}\n"))


@pytest.mark.parametrize("name", ["Read me", "Инструкция", "From the designer"])
def test_a_sheet_of_prose_is_skipped_and_listed(save, loaded, name):
    case = loaded(save({name: [["Fill in the yellow cells."], ["Revision", 2]], "Sheet1": ROWS}))
    assert (ids(case), left_out(case)) == (["a", "b", "c"], [("sheet", f"t.xlsx:{name}", name)])


@pytest.mark.parametrize(
    ("name", "rows"),
    [("Itmes", [["to come"]]), ("Read me", ROWS[1:]), ("More", [[1], [2], [3]]), ("Notes", [["h_ef", 9]])],
)
def test_a_sheet_that_may_hold_data_is_refused(save, loaded, name, rows):
    with pytest.raises(InputError, match=f"“{name}” is none of the tables"):
        loaded(save({"items": ROWS, name: rows}))


def hide(filtered, holder):
    """Row 4 is hidden, under buttons that may or may not filter."""

    def adjust(sheet):
        buttons = AutoFilter("A2:B5")
        if filtered:
            buttons.add_filter_column(0, ["a", "c"])
        if holder == "table":
            sheet.add_table(Table(displayName="Items", ref="A2:B5", autoFilter=buttons))
        else:
            sheet.auto_filter = buttons
        sheet.row_dimensions[4].hidden = True

    return adjust


@pytest.mark.parametrize("holder", ["sheet", "table"])
def test_a_filtered_row_is_read_and_one_hidden_by_hand_is_refused(save, loaded, holder):
    assert ids(loaded(save(ROWS, adjust=hide(True, holder)))) == ["a", "b", "c"]
    with pytest.raises(InputError, match="A4: this row is hidden"):
        loaded(save(ROWS, adjust=hide(False, holder)))


def test_a_filter_excuses_only_its_own_rows(save, loaded):
    book = openpyxl.load_workbook(path := save([*ROWS, ["d", 130]], adjust=hide(True, "sheet")))
    book.active.row_dimensions[6].hidden = True
    book.save(path)
    with pytest.raises(InputError, match="A6: this row is hidden"):
        loaded(path)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_hidden_rows_are_told_apart_in_xls_too(save, loaded, tmp_path):
    books = [save(ROWS, f"{filtered}.xlsx", hide(filtered, "sheet")) for filtered in (True, False)]
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "xls", "--outdir", tmp_path, *books], check=True)
    assert ids(loaded(tmp_path / "True.xls")) == ["a", "b", "c"]
    with pytest.raises(InputError, match="A4: this row is hidden"):
        loaded(tmp_path / "False.xls")


@pytest.mark.parametrize("name", ["../items.csv", "link.csv"])
def test_a_file_outside_the_folder_is_listed_or_on_request_refused(save, loaded, tmp_path, name):
    table = save("id;h_ef\na;100\n", "items.csv")
    path = save(f"standard: concrete-breakout\nitems: {name}\n", "dossier/case.yaml")
    (path.parent / "link.csv").symlink_to(table)
    assert loaded(path).sources.outside == [name]
    with pytest.raises(InputError, match="outside the case's folder"):
        raise InputError(load_case(path, confine=path.parent).problems)


def test_what_was_left_out_or_came_from_elsewhere_stands_beside_the_verdict(save):
    save("id;h_ef;N_Ed;Remarks\na;100;30;by the door\nb;100;40;\nTotal;;70;\n", "items.csv")
    path = save("standard: concrete-breakout\nitems: ../items.csv\n", "dossier/case.yaml")
    result = anchorcheck.check(path)
    assert result["outside_files"] == ["../items.csv"]
    assert result["left_out"][1] == {"what": "row", "place": "../items.csv:4", "text": "Total; 70"}
    assert statuses(result, "left-out") == ["note", "note"]
    top = run("check", path).stdout.split("\n\n")[0]
    for words in ("summaries: ../items.csv:4", "column “Remarks”", "outside the case's folder: ../items.csv"):
        assert words in top
