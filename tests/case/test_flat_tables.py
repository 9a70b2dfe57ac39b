import re

import pytest

from anchorcheck.base.problems import InputError

THREE_TESTS = [
    ({"series": "A1", "size": "M10", "R_test": 27}, [21, 22]),
    ({"series": "A1", "size": "M12", "R_test": 28}, [31, 32]),
    ({"series": "F1", "size": "M12", "R_test": 28}, [29]),
]


@pytest.mark.parametrize(
    "rows",
    [
        "A1;M10;27;21 A1;M10;27,0;22 А1;М12;28;31 a1;m12;28;32 F1;M12;28;29",
        "A1;M10;27;21 ;;;22 A1;M12;28;31 ;;;32 F1;M12;28;29",
        ";;-;- A1;M10;27;21 A1;M10;27;22 A1;M12;28;31 A1;M12;28;32 F1;M12;28;29",
        "A1;M10;27;21 ;;;22 Среднее;;;21,5 ;M12;28;31 ;;;32 ;Итого;;63 F1;M12;28;29",
        "A1;M10;27; ;;;21 ;;;22 A1;M12;28; ;;;31 ;;;32 F1;M12;28;29",
        "A1;M10;27;21 A1;M12;28;31 A1;M10;27;22 F1;M12;28;29 A1;M12;28;32",
        "A1;M10;27;21 -//-;-//-;-//-;22 A1;M12;28;31 »;»;»;32 F1;»;»;29",
        "A1;M10;27;21 A1;M10;27;22 A1;M12;28;31 A1;M12;28;32 F1;M12;28;29 F2;M12;; F2;M12;;",
    ],
)
def test_keys_on_each_row_or_only_on_the_first(flat, rows):
    assert flat("\n".join(["Серия;Типоразмер;R_test;N_max", *rows.split()])) == THREE_TESTS


def test_merged_keys(flat):
    def merge(sheet):
        for cells in ("A3:A6", "B3:B4", "C3:C4", "B5:B7", "C5:C7", "A1:A2", "B1:B2", "C1:D1"):
            sheet.merge_cells(cells)

    header = [["series", "size", "Results"], [None, None, "R_test", "N_max"]]
    rows = [["A1", "M10", 27, 21], [None] * 3 + [22], [None, "M12", 28, 31], [None] * 3 + [32], ["F1", None, None, 29]]
    assert flat(header + rows, adjust=merge) == THREE_TESTS


@pytest.mark.parametrize(
    "text",
    [
        "series;size;No.;N_max\nA1;M10;1;21\nA1;M10;2;22\nA1;M10;1;23\n",
        "series;size;N_max\nA1;M10;21\n;;22\nA1;M10;23\n",
        "id;series;size;N_max\na;A1;M10;21\nb;A1;M10;23\na;;;22\n",
    ],
)
def test_a_repeat_of_a_series_is_a_test_of_its_own(flat, text):
    assert [loads for _, loads in flat(text)] == [[21, 22], [23]]


def test_a_strength_for_each_specimen_stays_with_it(save, with_tests):
    (test,) = with_tests(save("series;size;R_test;N_max\nA1;M10;27;21\n;;;22\n;;29;23\n").name)
    assert "R_test" not in test.facts
    assert [one.facts.get("R_test", [None])[0] for one in test.children["specimens"]] == [27, None, 29]


@pytest.mark.parametrize("word", ["нет", "no", "-", "false"])
def test_saying_that_a_test_is_not_superseded_keeps_it(flat, with_tests, word):
    assert flat(f"series;size;superseded;N_max\nA1;M10;{word};21\n") == [({"series": "A1", "size": "M10"}, [21])]
    assert "superseded" not in with_tests([{"series": "A1", "size": "M10", "superseded": word}])[0].facts


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            "series;size;d_cut;N_max\nA1;M10;10,3;21\n;;10,4;22\n",
            "t.csv:3: d_cut: “10,4” differs from “10,3” at t.csv:2",
        ),
        ("id;series;size;N_max\na;A1;M10;21\na;F1;M10;22\n", "series: “F1” differs from “A1”"),
        ("series;size;superseded;N_max\nA1;M10;;21\nA1;M10;outlier;9\n", "only some of its rows"),
        ("series;size;N_max\nA1;M10;21\nF1;;22\n", "t.csv:3: “size” must be given"),
        ("series;size;N_max\nA1;M10;21\nA1;M10;22\n;;40\n", "t.csv:4: this row does not say what it belongs to"),
        ("id;series;size;N_max\na;A1;M10;21\nMean;A1;M10;21\n", "reads as a summary"),
    ],
)
def test_doubtful_groups_are_refused(flat, text, said):
    with pytest.raises(InputError, match=re.escape(said)):
        flat(text)


def test_sheets_are_chosen_by_name(save, with_tests):
    header = ["series", "size", "N_max"]
    save({"one": [header, ["A1", "M10", 21]], "two": [header, ["F1", "M10", 22]]})
    tests = with_tests(["t.xlsx#two", {"series": "N1", "size": "M10"}, "t.xlsx#one"])
    assert [test.facts["series"].value for test in tests] == ["F1", "N1", "A1"]
    with pytest.raises(InputError, match="several sheets: one, two"):
        with_tests("t.xlsx")
    with pytest.raises(InputError, match="no sheet “three”"):
        with_tests("t.xlsx#three")
