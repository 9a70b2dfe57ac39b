import csv
import io
import math

import openpyxl
import pytest
import yaml

from support import run, small_dossier

ITEMS = """standard: concrete-breakout
items:
  - {id: "=dead", h_ef: 100, f_cube: 25, f_cyl: 20, cracked: true, N_Ed: 5, gamma: 1.5}
  - {id: heavy, h_ef: 150, f_cube: 25, f_cyl: 20, cracked: true, N_Ed: 400, gamma: 1.5}
  - {id: bare, f_cube: 25}
"""


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.yaml").write_text(ITEMS, encoding="utf-8")
    return tmp_path / "case.yaml"


def test_each_item_has_a_row_with_its_status_and_values(case):
    result = run("check", case, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert result.exit_code == 1
    assert [(row["id"], row["Status"]) for row in rows] == [
        ("'=dead", "pass"),
        ("heavy", "fail"),
        ("bare", "incomplete"),
    ]
    # ETAG 001, cracked: 7.2 √f_cube h_ef^1.5
    assert [float(row["N_etag [kN]"]) for row in rows[:2]] == pytest.approx([36, 0.036 * math.pow(150, 1.5)], rel=1e-5)
    assert rows[2]["N_etag [kN]"] == ""


def test_a_workbook_has_the_same_sheet_with_numbers_as_numbers(case, tmp_path):
    for name in ("out.csv", "out.xlsx"):
        run("check", case, "-o", tmp_path / name, "--lang", "ru")
    head, *rows = csv.reader(io.StringIO((tmp_path / "out.csv").read_text(encoding="utf-8-sig")), delimiter=";")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    first, *cells = book.worksheets[0].values
    assert (book.sheetnames, list(first)) == (["Результаты", "Сводка", "Столбцы"], head)
    assert [row[:3] for row in cells] == [
        ("=dead", "соответствует", 36),
        ("heavy", "не соответствует", float(rows[1][2].replace(",", "."))),
        ("bare", rows[2][1], None),
    ]
    assert book.worksheets[0]["A2"].data_type == "s"


def test_no_size_passes_while_the_case_as_a_whole_does_not(tmp_path):
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(small_dossier()), encoding="utf-8")
    result = run("check", tmp_path / "case.yaml", "--format", "csv")
    (row,) = csv.DictReader(io.StringIO(result.stdout))
    assert (result.exit_code, row["id"], row["Status"], row["N_n_s [kN]"]) == (3, "M10", "incomplete", "46.4")


def test_a_table_of_results_is_ours_until_somebody_adds_to_it(case, tmp_path):
    for name in ("out.csv", "out.xlsx"):
        assert [run("check", case, "-o", tmp_path / name, "--lang", lang).exit_code for lang in ("ru", "en")] == [1, 1]
    table = tmp_path / "out.csv"
    table.write_bytes(table.read_bytes().replace(b"\n", b",agreed\n"))
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    book.worksheets[0]["BZ2"] = "agreed"
    book.save(tmp_path / "out.xlsx")
    assert "--force" in run("check", case, "-o", table).stderr
    assert "BZ2" in run("check", case, "-o", tmp_path / "out.xlsx").stderr


def test_many_cases_have_a_row_each(case):
    rows = list(csv.DictReader(io.StringIO(run("check", case, case, "--format", "csv").stdout)))
    assert [(row["Case"], row["Verdict"]) for row in rows] == [(str(case), "FAIL")] * 2
