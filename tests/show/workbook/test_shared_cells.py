"""Cells that serve several tests, further sheets of one table, and the folders of curves: nothing typed is lost."""

import datetime
import shutil

import openpyxl
import pytest

from anchorcheck.case.entered import lacking
from anchorcheck.case.loader import load_case
from support import run
from workbook_filling import Product, lines_of, planned, rows_of, sheet_of

A1, F7, F1 = "A1-M10-B25", "F7-M10-B25", "F1-M10-B25"
DAY = datetime.date(2025, 3, 10)


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    return planned(Product("torque-controlled", 4).starter(), tmp_path_factory.mktemp("blank") / "a.xlsx")


class Book:
    def __init__(self, path):
        self.path, self.book = path, openpyxl.load_workbook(path)
        self.tests = {row["id"].value: row for row in rows_of(self.book, "tests")}
        self.shared = sheet_of(self.book, "tests+shared")

    def line(self, key, test):
        return next(
            line[key]
            for line in lines_of(self.book, "tests+shared")
            if key in line and test in line["#applies_to"].value
        )

    def add_line(self, heading, value, tests):
        row = next(row for row in self.shared.iter_rows(4) if not row[0].value)
        row[0].value, row[2].value, row[6].value = heading, value, tests

    def read(self):
        self.book.save(self.path)
        case = load_case(self.path)
        return case, {one.facts["id"].value: one for one in case.root.children["tests"]}

    def problems(self):
        return [problem.say("en") for problem in self.read()[0].problems]


@pytest.fixture
def book(blank, tmp_path):
    return Book(shutil.copy(blank, tmp_path / "a.xlsx"))


def values(record, *names):
    return [record.facts[name].value if name in record.facts else None for name in names]


def put_curves(folder, *peaks):
    folder.mkdir(parents=True)
    for number, peak in enumerate(peaks, 1):
        text = f"F;G;s, mm\n0;0;0\n{peak / 2};1;1\n{peak};2;3\n{peak / 2};1;4\n"
        (folder / f"{number}.csv").write_text(text, encoding="utf-8")


def test_a_shared_value_goes_to_the_tests_begun_and_waits_for_the_rest(book):
    book.line("d_cut", A1).value, book.line("d_cut", F1).value = 10.3, 10.42
    for row in rows_of(book.book, "rigs"):
        row["id"].value = "jack 2" if row["#scope"].value in ("Tension", "Repeated load") else None
    book.tests[A1]["date"].value = DAY
    case, tests = book.read()
    assert (list(tests), values(tests[A1], "d_cut", "rig"), case.problems) == ([A1], [10.3, "jack 2"], [])
    assert len(case.root.children["rigs"]) == 1
    assert book.line("d_cut", F1).coordinate in [
        origin.cell for origin in lacking(case, None) if origin.sheet == book.shared.title
    ]
    assert run("plan", book.path, "-o", book.path.with_name("b.xlsx"), "--lang", "ru").exit_code == 0
    again = Book(book.path.with_name("b.xlsx"))
    assert (again.tests[A1]["d_cut"].value, again.line("d_cut", A1).value) == (None, 10.3)
    again.tests[F1]["date"].value = DAY
    assert values(again.read()[1][F1], "d_cut", "rig") == [10.42, "jack 2"]


def test_exceptions_are_made_and_optional_rows_deleted(book):
    book.line("d_cut", A1).value, book.tests[A1]["d_cut"].value = 10.3, 10.26
    book.tests[F7]["date"].value = book.tests["N2-M10-B60"]["date"].value = DAY
    book.add_line("Measured drill diameter, cm", 1.034, F7)
    for key in ("specimens", "tests"):
        for row in reversed([row for row in rows_of(book.book, key) if row["#plan"].value == "optional"]):
            sheet_of(book.book, key).delete_rows(row["#plan"].row)
    case, tests = book.read()
    assert case.problems == []
    assert [tests[name].facts["d_cut"].value for name in (A1, F7, "N2-M10-B60")] == pytest.approx([10.26, 10.34, 10.3])


def test_slips_on_the_shared_sheet_are_refused(book):
    book.line("d_cut", A1).value = 10.3
    book.line("T_applied", A1).value = "much"  # though no test is begun
    book.line("d_cut", F1).offset(column=3).value = 10.42
    book.add_line("Measured drill diameter", 10.34, f"{A1}; {F1}")
    book.add_line("Number of cycles", 5, "F3-M10-B52")
    book.add_line("Number of cycles", 5, None)
    book.add_line("Series", "A2", A1)
    book.tests[A1]["d_cut target"].value = 10.31
    said = "\n".join(book.problems())
    for words in (
        "much",
        "“10.42” stands in",
        "“10.31” stands in",
        "another value",
        "F3-M10-B52",
        "names no test",
        "cannot be given",
    ):
        assert words in said


def test_curves_are_found_in_their_folders_and_strays_are_listed(book):
    curves = book.path.parent / "curves"
    put_curves(curves / "а1-м10-в25", 20, 22)  # in small Cyrillic letters
    put_curves(curves / F1)
    put_curves(curves / "F7-M10", 19)
    book.line("curves.load", A1).value = "F, kN"
    case, tests = book.read()
    assert (list(tests), case.problems) == ([A1], [])
    assert [max(one.facts["curve"].value.loads) for one in tests[A1].children["specimens"]] == [20_000, 22_000]
    assert [(one.what, one.text) for one in case.unread.left_out] == [("curves", "curves/F7-M10")]
    assert (
        run("plan", book.path, "-o", later := book.path.with_name("b.xlsx"), "--lang", "ru", "--folders").exit_code == 0
    )
    (curves / F7).rmdir()
    put_curves(curves / F7, 19)
    assert [one.facts["id"].value for one in load_case(later).root.children["tests"]] == [A1, F7]


def test_a_column_is_added_by_its_heading(book):
    sheet = sheet_of(book.book, "tests")
    (guard,) = (
        one for one in sheet.data_validations.dataValidation if sheet.cell(3, sheet.max_column).coordinate in one
    )
    offered = [cell.value for (cell,) in book.book["Lists"][guard.formula1.partition("!")[2]]]
    for place, heading in enumerate(offered, sheet.max_column):
        sheet.cell(3, place, heading)
    column = sheet.max_column - len(offered) + 1 + offered.index("Slab thickness, mm")
    sheet.cell(book.tests[A1]["id"].row, column, 210)
    case, tests = book.read()
    assert (values(tests[A1], "h"), case.problems) == ([210], [])


def test_a_further_sheet_continues_the_rows_of_the_first(tmp_path):
    case = Product("torque-controlled", 1).starter() | {"claims": [{"size": "M10", "N_n_s": 40, "V0_n_s": 20}]}
    book = Book(planned(case, tmp_path / "a.xlsx"))
    assert [values(one, "N_n_s", "V0_n_s") for one in book.read()[0].root.children["claims"]] == [[40_000, 20_000]]
    rows_of(book.book, "claims+2")[1]["V0_n_s"].value = 21
    assert ["no filled row" in one for one in book.problems()] == [True]
