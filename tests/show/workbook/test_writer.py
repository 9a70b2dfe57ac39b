import io
import shutil
import subprocess

import openpyxl
import pytest
import yaml

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.show.workbook.writer import plan_workbook
from support import CASES, small_dossier
from workbook_filling import FIRST, colour, lines_of, planned, rows_of, sheet_of


def contents(record):
    """Everything entered, without its origins. A curve is its points."""

    def value(one):
        return [*one.loads, *one.displacements] if hasattr(one, "loads") else one

    facts = {name: value(given.value) for name, given in record.facts.items()}
    rounded = {name: round(one, 6) if isinstance(one, float) else one for name, one in facts.items()}
    return rounded, {key: list(map(contents, children)) for key, children in record.children.items()}


def entered(source):
    case = load_case(source)
    assert [problem.say("en") for problem in case.problems] == []
    return contents(case.root), {name: given.value for name, given in case.readings.items()}


@pytest.mark.parametrize(
    ("name", "lang"), [("half-finished", "ru"), ("studs", "en"), ("breakout", "ru"), ("rebar", "en")]
)
def test_a_workbook_holds_all_of_its_case(tmp_path, name, lang):
    assert entered(planned(CASES / f"{name}.yaml", tmp_path / "a.xlsx", lang)) == entered(CASES / f"{name}.yaml")


def test_planning_again_keeps_awkward_data_and_gives_the_same_bytes(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "c.csv").write_text("F;G;s, mm\n0;0;0\n5;6;1\n9;12;2\n", encoding="utf-8")
    case = small_dossier(name='=HYPERLINK("x")', description="-", material="@a_x0041_\nb")
    case["readings"] = {"k-between": "interpolate"}
    case["batches"] = [{"id": "007", "strengths": [25.125, 26], "cast_on": "2025-02-03"}]
    case["tests"][2] |= {"superseded": "+1 day late", "batch": "007"}
    case["tests"][3]["specimens"] = [{"curve": {"file": "c.csv", "load": "G, kN"}}, {}, {"N_max": "2590 kgf"}]
    case["tests"] += [
        {"series": "A4", "size": "M10", "concrete": "B40", "crack": 0.3, "specimens": [{"N_max": 9}]},
        {"series": "V1", "size": "M10", "concrete": "B25", "crack": 0},
    ]
    source = tmp_path / "in" / "case.yaml"
    source.write_text(yaml.safe_dump(case), encoding="utf-8")
    first = planned(source, tmp_path / "a.xlsx", "ru")
    assert entered(first) == entered(source)
    assert planned(first, tmp_path / "b.xlsx", "ru").read_bytes() == first.read_bytes()
    cells = [cell for sheet in openpyxl.load_workbook(first) for row in sheet for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert [cell.quotePrefix for cell in cells if str(cell.value).startswith("=HYPER")] == [True]


def test_rows_are_prepared_for_what_remains():
    case = small_dossier()
    del case["tests"][3]  # F1
    del case["tests"][2]["specimens"][3:]  # two of A1
    book = openpyxl.load_workbook(io.BytesIO(plan_workbook(assess(load_case(case)), "en")))
    blank = [row for row in rows_of(book, "specimens") if row["#plan"].value]
    required = [(row["test.id"].value, row["number"].value) for row in blank if row["#plan"].value == "required"]
    assert required == [("A1-M10-B25", 4), ("A1-M10-B25", 5), *(("F1-M10-B25", number) for number in range(1, 6))]
    optional = {row["series"] for row in anchorcheck.plan(case)["programme"] if row["need"] == "optional"}
    assert (
        {row["test.id"].value.split("-")[0] for row in blank if row["#plan"].value == "optional"} == optional != set()
    )
    assert {key for row in blank for key, cell in row.items() if cell.value} == {"test.id", "number", "#plan"}
    assert [colour(blank[0][key]) for key in ("failure", "N_max", "sigma_b")] == ["FFF8D6", "E6F3E1", "D9D9D9"]
    assert "V_max" not in blank[0]  # scheme 4 has no shear
    sheet = sheet_of(book, "specimens")
    (failure,) = (one for one in sheet.data_validations.dataValidation if blank[0]["failure"].coordinate in one)
    assert "cone" in [cell.value for (cell,) in book["Lists"][failure.formula1.partition("!")[2]]]
    assert sheet.freeze_panes == "C6"
    assert sheet_of(book, "programme").protection.sheet


def fill_in(path, tests):
    """As a laboratory does: each test goes into the rows prepared for it."""
    book = openpyxl.load_workbook(path)
    prepared, specimens = rows_of(book, "tests"), rows_of(book, "specimens")
    lines = {(key, line["#applies_to"].value): line[key] for line in lines_of(book, "tests+shared") for key in line}
    for test in tests:
        row = next(row for row in prepared if all(row[key].value == test.get(key) for key in ("series", "concrete")))
        own = [one for one in specimens if one["test.id"].value == row["id"].value]
        del test["specimens"][len(own) :]
        for cells, facts in ((row, test), *zip(own, test["specimens"], strict=True)):
            for key, value in facts.items():
                if key != "specimens":
                    (cells[key] if key in cells else lines[key, row["id"].value]).value = value
    book.save(path)


def outcome(source):
    result = anchorcheck.check(source)
    result["findings"] = [finding | {"place": None} for finding in result["findings"]]
    return {key: sorted(map(str, result[key])) for key in ("findings", "values", "programme")}, result["verdict"]


def test_a_filled_plan_gives_the_result_of_the_same_case_in_yaml(tmp_path):
    case = small_dossier()
    path = planned(case | {"tests": []}, tmp_path / "plan.xlsx", "ru")
    assert load_case(path).root.children["tests"] == []
    fill_in(path, case["tests"])
    assert outcome(path) == outcome(case)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_workbook_saved_by_libreoffice_holds_the_same(tmp_path):
    case = small_dossier(name="=1+1")
    path = planned(case, tmp_path / "plan.xlsx", "ru")
    book = openpyxl.load_workbook(path)
    sheet, column = sheet_of(book, "specimens"), rows_of(book, "specimens")[0]["N_max"].column_letter
    sheet[f"{column}{sheet.max_row}"] = f"=AVERAGE({column}{FIRST}:{column}{sheet.max_row - 1})"
    book.save(path)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "ods", "--outdir", tmp_path, path], check=True)
    assert entered(tmp_path / "plan.ods") == entered(case)
