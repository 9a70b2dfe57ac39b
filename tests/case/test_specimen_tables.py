import datetime
import io
import re
import zipfile

import pytest

from anchorcheck.base.problems import InputError


def newtons(records):
    return pytest.approx([record.facts["N_max"].value for record in records])


@pytest.mark.parametrize(
    "text",
    [
        "N_max\n25.4\n26.1\n",
        "# Exported 20.12.2026\nN_max,failure\n# first day\n25.4,cone\n26.1,cone\n",
        "N_max;failure\n25,4;cone\n26,1;cone\n",
        'failure,Nmax\ncone,"25,4"\ncone,"26,1"\n',
        "Peak tension (N)\tFailure mode\n25 400\tcone\n26\u00a0100\tcone\n",
        "№;Максимальное усилие вырыва, кН;Вид разрушения\n1;25,4;конус\n2;26,1;КОНУС\n",
        "Максимальное усилие вырыва N_max, даН\n2540\n2610\n",
        "No.;N_max;δ_0.5\n;N;mm\n1;25400;0,3\n2;26100;-\n",
        "N_max, кН\n25400 Н\n26,1\n",
        "Протокол 12;;\nСерия;A1;\n\n№;N_max;failure\n\n1;25,4;cone\n\n2;26,1;cone\n",
        "№;N_max;failure\n1;2;3\n1;25,4;cone\n2;26,1;cone\n",
        "No.;N_max\n2;26,1\n1;25,4\n3;\n4;—\n",
        "№;N_max\n1;25,4\n2;26,1\nСреднее;25,75\nСКО;0,49\nКоэф. вариации, %;1,9\nmax;26,1\nИТОГО:;51,5\n",
        ";N_max\n;25.4\n;26.1\nMean value;25.75\nσ;0.49\n",
        "N_max;failure\n25,4;cone\n26,1;cone\n25,75;среднее\n",
        "N_max;# note;empty column\n25,4;max load reached;\n26,1;;\n",
        "N_max;failure\n25,4;cone\nN_max;failure\n26,1;cone\n",
        "series;size;N_max\nА1;м10;25,4\n;;26,1\n",
        ";Нагрузка, Н\n№;N_max\n1;25400\n2;26100\n",
    ],
)
def test_ordinary_tables_give_the_same_two_specimens(specimens, text):
    assert newtons(specimens(text)) == [25400, 26100]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251", "cp866"])
def test_encodings(specimens, encoding):
    (one,) = specimens("N_max, тс;Тип разрушения\r\n2;по стали\r\n", encoding=encoding)
    assert (one.facts["N_max"].value, one.facts["failure"].value) == (pytest.approx(19613.3), "steel")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("N_max;Nmx\n25;3\n", "t.csv:1: unknown column “Nmx”. Did you mean"),
        ("Gauge;N_max\n12;25\n", "unknown column “Gauge”"),
        ("N_max;failure;\n25;cone;7\n", "t.csv:2: “7” stands in column C"),
        ("N_max;Peak tension\n25;26\n", "in two columns: A, B"),
        ("N_max;failure\n1,234;cone\n", "1,234"),
        ("N_max;delta_half\n1,234;0.5\n", "1,234"),
        ("N_max, mm\n25\n", "no unit that fits “Peak tension”"),
        ("N_max;delta_half\nкг;мм\n25;1\n", "no unit that fits “Peak tension”"),
        ("N_max, N;delta_half\nkN;mm\n25;1\n", "two units: N and kN"),
        ("Slip;Failure mode;Peak tension\nslip;failure;V_max\nno;cone;3\n", "name different things"),
        ("25,1;cone\nN_max;failure\n25,4;cone\n", "t.csv:1: this row looks like data"),
        ("a;b\n1;2\n", "no row of headings"),
        ("series;N_max\nA1;25\nF1;26\n", "t.csv:3: series: “F1” differs from “A1” at case.yaml"),
        ("No.;N_max\n1;25\n1;26\n", "the number 1 is already used"),
        ("N_max;failure\n24;cone\n25;cone\n29;cone\n26;\n", "t.csv:5: 26 equals the mean"),
        ("N_max\n24.1\n25.3\n29.4\n26.267\n2.78\n", "26.267 equals the mean"),
        ("№;N_max\n1;24\n2;25\n3;29\n;78\n", "78 equals the mean or the sum"),
        ([["N_max"], [datetime.date(2026, 4, 25)]], "t.xlsx:S!A2: Peak tension:"),
        ([["N_max"], ["=B1*2"]], "t.xlsx:S!A2: Peak tension:"),
        ([["N_max", "curve"], [25, "#REF!"]], "t.xlsx:S!B2: Load-displacement curve:"),
        ([["N_max", "N_1"], [25, 9], [26, 9], ["=AVERAGE(A2:A3)", 9]], "S!A4: this formula sums up"),
    ],
)
def test_what_could_be_misread_is_refused_by_place(specimens, content, said):
    with pytest.raises(InputError, match=re.escape(said)):
        specimens(content)


def test_a_specimen_may_equal_the_mean_of_the_others(specimens):
    assert newtons(specimens("N_max;failure\n24;cone\n25;cone\n29;cone\n26;cone\n")) == [24e3, 25e3, 29e3, 26e3]


@pytest.mark.parametrize("formula", ["AVERAGE(A2:A3)", "($A$2+A3)/2", "ROUND(_xlfn.STDEV.S(A2:A3),2)"])
def test_a_formula_over_the_column_is_no_specimen_but_one_along_the_row_is(specimens, save, tmp_path, formula):
    path = save([["N_max", "# raw"], [25, None], ["=B3/1000", 26000], [f"={formula}"]])
    calculated = io.BytesIO()
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(calculated, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>26</v>", source.read(name)))
    assert newtons(specimens(calculated.getvalue().decode("latin-1"), name="c.xlsx", encoding="latin-1")) == [
        25e3,
        26e3,
    ]


def test_a_merged_measurement_counts_once(specimens):
    def merge(sheet):
        for cells in ("A2:A3", "B2:B4", "A4:A5"):
            sheet.merge_cells(cells)

    read = specimens([["N_max", "failure"], [25, "cone"], [], [26], [None, None], [27, "steel"]], adjust=merge)
    assert newtons(read) == [25e3, 26e3, 27e3]
    assert [one.facts["failure"].value for one in read] == ["cone", "cone", "steel"]
    assert [str(one.facts["N_max"].origin) for one in read] == ["t.xlsx:S!A2", "t.xlsx:S!A4", "t.xlsx:S!A6"]


def test_a_measurement_merged_over_two_specimens_is_refused(specimens):
    with pytest.raises(InputError, match="would count twice"):
        specimens([["N_max", "N_1"], [25, 20], [None, 21]], adjust=lambda sheet: sheet.merge_cells("A2:A3"))


def test_a_value_merged_across_columns_belongs_to_the_first(specimens):
    (one,) = specimens([["N_max", "N_1"], [25]], adjust=lambda sheet: sheet.merge_cells("A2:B2"))
    assert list(one.facts) == ["N_max"]


def test_a_row_hidden_by_hand_is_refused_and_one_hidden_by_a_filter_is_read(specimens):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True

    def filter_out(sheet):
        hide(sheet)
        sheet.auto_filter.ref = "A1:A3"
        sheet.auto_filter.add_filter_column(0, ["25"])

    with pytest.raises(InputError, match="S!A3: this row is hidden"):
        specimens([["N_max"], [25], [26]], adjust=hide)
    assert newtons(specimens([["N_max"], [25], [26]], adjust=filter_out)) == [25e3, 26e3]
