"""Tables and workbooks as laboratories really keep them."""

import openpyxl
import pytest

import anchorcheck
from anchorcheck.base.problems import InputError
from support import GOST, run

LOADS = "№;Nmax, кН\n1;25,4\n2;26\n3;27\n"
CASE = f"""
standard: {GOST}
product: {{anchor_type: КМ, scheme: 4, R_un: 800}}
sizes: [{{id: M10, d: 10}}]
tests: [{{series: N1, size: M10, specimens: t.csv}}]
"""


@pytest.mark.parametrize("label", ["Nm", "v, %", "5% квантиль", "K (n=5)"])
def test_row_with_a_word_for_its_number_is_refused(specimens, label):
    with pytest.raises(InputError, match=r"t\.csv:5: .* is not a number like"):
        specimens(f"{LOADS}{label};22\n")


@pytest.mark.parametrize("footer", ["Nср;26,1", "Нормативное значение;22", "Инженер;Иванов И.И.", "Подпись;"])
def test_known_footer_is_no_specimen(specimens, footer):
    assert len(specimens(f"{LOADS}{footer}\n")) == 3


@pytest.mark.parametrize(
    "labels", [("1", "2*", "2а"), ("A1-1", "A1-2", "A1-3"), ("а", "б", "в"), ("1.1", "1.2", "1.3")]
)
def test_specimens_may_have_marks(specimens, labels):
    assert len(specimens("№;Nmax\n" + "".join(f"{label};25\n" for label in labels))) == 3


def test_subheading_does_not_join_two_series(specimens, flat):
    with pytest.raises(InputError, match=r"t\.csv:5: “Серия А2” parts the table"):
        specimens(f"{LOADS}Серия А2;\n4;35\n5;36\n")
    tests = flat("№;Серия;Типоразмер;Nmax\nСерия А1\n1;A1;M10;25\nСерия А2\n2;A2;M10;35\n")
    assert [loads for _, loads in tests] == [[25], [35]]


def test_unit_in_the_title_is_not_passed_over(specimens):
    with pytest.raises(InputError, match=r"t\.csv:1: this line speaks of tf"):
        specimens("Нагрузки указаны в тс\n№;Nmax\n1;2,5\n")
    assert len(specimens("Нагрузки указаны в кН\nАнкер в бетоне\n№;Nmax\n1;25\n")) == 1


def test_usual_headings_and_failure_modes(specimens):
    (one,) = specimens("Разрушающая нагрузка Nmax, кН;Механизм разрушения\n25;Разрушение по контакту с основанием\n")
    assert {name: given.value for name, given in one.facts.items()} == {"N_max": 25000, "failure": "pullout"}


def test_unknown_heading_beside_the_numbers_is_named(specimens):
    with pytest.raises(InputError, match="unknown column “Сила, кН”"):
        specimens("№ п/п;Сила, кН\n1;25\n")


def test_choices_are_offered_in_russian(save):
    save("Тип разрушения\nпо стале\n")
    output = run("check", save(CASE, "case.yaml"), "--lang", "ru").output
    assert "по контакту" in output
    assert "«по стали»" in output


def weak_specimens(path):
    findings = anchorcheck.check(path, matcher="plain")["findings"]
    return [
        one["subject"]["specimen"] for one in findings if (one["rule"], one["status"]) == ("steel-strength", "fail")
    ]


@pytest.mark.parametrize(
    ("rows", "number"), [("1;\n2;810\n3;790\n", 3), ("1;810\n3;790\n4;810\n", 3), ("6;810\n7;790\n8;810\n", 2)]
)
def test_blank_row_keeps_its_number(save, rows, number):
    save(f"№;sigma_b\n{rows}")
    assert weak_specimens(save(CASE, "case.yaml")) == [number]


def test_workbook_keeps_numbers_and_refuses_a_value_beside_its_cell(save, tmp_path):
    save("№;sigma_b\n1;810\n2;\n3;\n4;790\n")
    path = tmp_path / "plan.xlsx"
    assert run("plan", save(CASE, "case.yaml"), "-o", path).exit_code == 0
    assert weak_specimens(path) == [4]
    book = openpyxl.load_workbook(path)
    assert [row[1] for row in book["Specimens"].values if row[0] == "N1-M10"] == [1, 2, 3, 4, 5]
    next(row for row in book["Product"] if row[3].value == "lowest_class")[2].value = "B15"
    book.save(path)
    with pytest.raises(InputError, match="“B15” stands in column C"):
        anchorcheck.check(path)
