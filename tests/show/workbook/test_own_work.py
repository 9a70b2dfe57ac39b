"""Planning again keeps what the laboratory added, or says that it does not."""

import datetime
import io

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font
from PIL import Image as Picture

from support import run

ANCHOR = (
    "standard: gost-r-56731-2023\nproduct: {anchor_type: torque-controlled, scheme: 4}\nsizes: [{id: M10, d: 10}]\n"
)
DAY = datetime.datetime(2026, 3, 14)


def columns(sheet):
    return {cell.value: cell.column for cell in sheet[4]}


def specimens(book, heading):
    """Cells of one column, by test and number."""
    sheet = book.worksheets[[one["A1"].value.endswith("[specimens]") for one in book if one["A1"].value].index(True)]
    at = columns(sheet)
    rows = (row for row in sheet.iter_rows(6) if row[0].value)
    return {(row[at["test.id"] - 1].value, row[at["number"] - 1].value): row[at[heading] - 1] for row in rows}


@pytest.fixture(scope="module")
def again(tmp_path_factory):
    folder = tmp_path_factory.mktemp("again")
    (folder / "case.yaml").write_text(ANCHOR, encoding="utf-8")
    run("plan", folder / "case.yaml", "-o", folder / "first.xlsx")
    book = openpyxl.load_workbook(folder / "first.xlsx")
    sheet, last = book["Specimens"], book["Specimens"].max_column
    sheet.cell(4, last + 1, "# Operator")
    sheet.cell(4, last + 2, "# Cast on")
    specimens(book, "N_max")["A1-M10-B25", 2].value = 31.5
    specimens(book, "N_max")["A1-M10-B25", 2].comment = Comment("rig slipped", "")
    specimens(book, "# Operator")["A1-M10-B25", 2].value = "first shift"
    specimens(book, "# Operator")["F1-M10-B25", 3].value = "booked"  # a test not yet run
    specimens(book, "# Cast on")["A1-M10-B25", 2].value = DAY
    sheet.cell(sheet.max_row, last + 1, "beside no row")
    book["Product"]["H3"], book["Product"]["H5"] = "# Source", "drawing 12"
    log = book.create_sheet("# Log")
    for row in (["Slab", "Holes", None], ["a", 12, "=B2*2"], ["=not a formula", 0.5, "=Specimens!A6"]):
        log.append(row)
    log["A3"].data_type, log["A1"].font = "s", Font(bold=True)
    Picture.new("RGB", (2, 2)).save(picture := io.BytesIO(), "png")
    log.add_image(Image(picture), "E1")
    book.save(folder / "first.xlsx")
    results = [run("plan", folder / "first.xlsx", "-o", folder / "next.xlsx", "--lang", lang) for lang in ("ru", "en")]
    assert [result.exit_code for result in results] == [0, 0]
    return openpyxl.load_workbook(folder / "next.xlsx"), results[-1].stderr, book["Product"]["D5"].value


def test_own_cells_stay_on_their_rows(again):
    book, _, fact = again
    operators = {row: cell.value for row, cell in specimens(book, "# Operator").items() if cell.value}
    assert operators == {("A1-M10-B25", 2): "first shift", ("F1-M10-B25", 3): "booked"}
    assert specimens(book, "# Cast on")["A1-M10-B25", 2].value == DAY
    assert {row[3]: row[6] for row in book["Product"].iter_rows(4, values_only=True) if row[6]} == {fact: "drawing 12"}


def test_an_own_sheet_keeps_its_looks_and_its_own_formulas(again):
    log = again[0]["# Log"]
    assert [log[cell].value for cell in ("A1", "B2", "C2", "A3")] == ["Slab", 12, "=B2*2", "=not a formula"]
    assert (log["A1"].font.bold, log["C2"].data_type, log["A3"].data_type, log["C3"].data_type) == (True, "f", "s", "s")


def test_what_has_no_place_is_set_apart_and_named(again):
    book, said, _ = again
    assert {"beside no row", "rig slipped"} <= {cell for row in book["# Set apart"].values for cell in row}
    for words in ("first.xlsx:Specimens!", "values on the sheets: # Log", "image1.png"):
        assert words in said
