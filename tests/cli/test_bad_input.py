import pytest

from support import run

GOOD = """\
format: 1
standard: gost-r-56731-2023
product: {anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640}
sizes:
  - {id: M10, d: 10, h_ef: 60, A_s: 58}
tests:
  - series: A1
    size: M10
    concrete: B25
    specimens:
      - {N_max: 25.4}
"""

FAULTS = [
    ("size: M10", "size: M100", 8, "Did you mean “M10”?"),
    ("h_ef: 60", "h_eff: 60", 5, "Did you mean “h_ef”?"),
    ("h_ef: 60", "h_ef: 60, h_ef: 70", 5, "h_ef"),
    ("N_max: 25.4", "N_max: -25.4", 11, "must be over 0 kN"),
    ("N_max: 25.4", "N_max: 0", 11, "must be over 0 kN"),
    ("N_max: 25.4", "N_max: .nan", 11, "N_max"),
    ("N_max: 25.4", "N_max: NaN", 11, "N_max"),
    ("N_max: 25.4", "N_max: 25.4 mm", 11, "mm"),
    ("N_max: 25.4", "N_max: 25,4", 11, "25,4"),
    ("N_max: 25.4", "N_max: 4400", 11, "newtons"),
    ("N_max: 25.4", "N_max: 25.4, N_1: 26", 11, "above the specimen's peak"),
    ("N_max: 25.4", "N_max: [1, 2]", 11, "one value"),
    ("N_max: 25.4", "curve: absent.csv", 11, "absent.csv"),
    ("N_max: 25.4", "R_un: 800", 11, "product, sizes"),
    ("R_yn: 640", "R_yn: 900", 3, "above the tensile strength"),
    ("scheme: 4", "scheme: 5", 3, "at most 4"),
    ("scheme: 4", "scheme: 1.5", 3, "whole"),
    ("torque-controlled", "torque-controled", 3, "Did you mean “torque-controlled”?"),
    ("series: A1", "series: A9", 7, "A9"),
    ("gost-r-56731-2023", "gost-56731-2023", 2, "Did you mean “gost-r-56731-2023”?"),
    ("format: 1", "format: 2", 1, "format 1"),
    ("format: 1", "readings: {cone: lowest}", 1, "Did you mean “lower”?"),
    ("A_s: 58}", "A_s: 58}\n  - {id: М10}", 6, "already used"),
    ("    size: M10", "   size: M10", 8, ""),
]


def refused(tmp_path, text, *flags):
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    result = run("check", tmp_path / "case.yaml", *flags)
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr


@pytest.mark.parametrize(("good", "bad", "line", "cause"), FAULTS)
def test_fault_is_named_with_its_line(tmp_path, good, bad, line, cause):
    (message,) = [
        one for one in refused(tmp_path, GOOD.replace(good, bad, 1)).splitlines() if f"case.yaml:{line}:" in one
    ]
    assert cause in message


def test_all_problems_are_listed_in_the_order_of_the_file(tmp_path):
    text = GOOD.replace("25.4", "-1").replace("640", "900").replace("h_ef", "hef").replace("B25", "B27")
    lines = refused(tmp_path, text, "--lang", "ru").splitlines()
    assert lines[0] == "Исходные данные нельзя использовать:"
    assert [line.split(":")[1] for line in lines[1:]] == ["3", "5", "9", "11"]


@pytest.mark.parametrize(
    "text", ["", "just words", "- a\n- b", "standard: [1]", "standard: gost-r-56731-2023\nsizes: 3"]
)
def test_file_that_is_no_case(tmp_path, text):
    assert "case.yaml" in refused(tmp_path, text)


@pytest.mark.parametrize("flags", [("--reading", "cone"), ("--reading", "cones=lower"), ("--rules", "nowhere")])
def test_bad_flag(tmp_path, flags):
    assert flags[1].partition("=")[0] in refused(tmp_path, GOOD, *flags)


def test_output_never_replaces_an_input(tmp_path):
    assert "never overwritten" in refused(tmp_path, GOOD, "-o", tmp_path / "case.yaml")
    assert [path.read_text() for path in tmp_path.iterdir()] == [GOOD]


def test_absent_fact_is_no_error_and_is_named(tmp_path):
    (tmp_path / "case.yaml").write_text(GOOD)
    result = run("check", tmp_path / "case.yaml")
    assert result.exit_code == 3
    assert "W_n: Section modulus, mm³" in result.stdout
