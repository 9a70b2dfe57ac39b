"""What machines write, and the advice given where a file cannot be read unaided."""

import json
import re

import pytest
import yaml

from anchorcheck.base.problems import InputError
from anchorcheck.formula.curves import displacement_at, flag_load, flagged, peak
from anchorcheck.read.curves import read_curves
from anchorcheck.read.source import Sources

POINTS = [(0, 0), (0.5, 10.5), (1.25, 20), (2, 25.4), (3, 12)]
MOVES, LOADS = [d for d, _ in POINTS], [f * 1000 for _, f in POINTS]
HEAD = "Displacement, mm;Load, kN\n"


def rows(form="{d};{f}", points=POINTS):
    return "".join(
        form.format(d=d, f=f, n=f * 1000, t=f / 9.80665, kg=f / 9.80665e-3, i=i, more=1.2 * d, less=0.8 * d) + "\n"
        for i, (d, f) in enumerate(points)
    )


def check(curve):
    assert (list(curve.displacements), list(curve.loads)) == (pytest.approx(MOVES), pytest.approx(LOADS))


EXPORTS = {
    "strain beside": "Crosshead\tLoad\tStrain 1\nmm\tkN\tmm/mm\n" + rows("{d}\t{f}\t{i}"),
    "strain named as a displacement": "Ход, мм;Сила, кН;Деформация, мкм/м\n" + rows("{d};{f};{i}"),
    "stiffness beside": "Weg;Kraft;C\n[mm];[kN];[kN/mm]\n" + rows("{d};{f};{i}"),
    "numbered channel": "Force set point;Force;Stroke;4711\nkN;kN;mm;V\n" + rows("{i};{f};{d};{i}"),
    "numbered channel first": "Test 7\n12;Force;Stroke\nV;kN;mm\n" + rows("{i};{f};{d}"),
    "numbered channel in one row": "Force [kN];Stroke [mm];17\n" + rows("{f};{d};{i}"),
    "rows about each channel": "CH: 2\nWeg\tKraft\nmm\tkN\nT0 =1.2.2026\tT0 =1.2.2026\t\ndt =5 ms\tdt =5 ms\n\n"
    + rows("{d}\t{f}"),
    "one row under the units": "Sollkraft;Weg;Kraft\nkN;mm;kN\nCH_1;CH_2;CH_3\n" + rows("{i};{d};{f}"),
    "names that end like units": "LVDT (V);Load (g)\nmm;kN\n" + rows(),
    "full-width brackets": "Stroke （mm）;Load （kN）\n" + rows(),
    "meganewtons": "Weg [mm];Kraft [MN]\n" + "".join(f"{d};{f / 1000}\n" for d, f in POINTS),
    "millinewtons": "Weg [mm];Kraft [mN]\n" + "".join(f"{d};{f * 1e6}\n" for d, f in POINTS),
    "grams of force": "Weg [mm];Kraft [gf]\n" + rows("{d};{kg}e3"),
    "LabVIEW": "Channels\t2\t\t\nY_Unit_Label\tN\tmm\t\nX0\t0\t0\t\n***End_of_Header***\t\t\t\n"
    + "X_Value\tUntitled\tUntitled 1\tComment\n"
    + rows("{i}\t{n}\t{d}"),
    "a sensor named by its range": "LVDT (10 mm);Load M10x100\nmm;kN\n" + rows(),
    "thousands in a code page": ("s, мм;F, Н\n" + "".join(f"{d};{f * 1e3:_.0f}\n" for d, f in POINTS))
    .replace("_", "\xa0")
    .encode("cp1251"),
    "lists in JSON": json.dumps({"test": {"force": LOADS, "travel": MOVES, "units": {"force": "N", "travel": "mm"}}}),
    "points in JSON": json.dumps([{"load_kN": f, "disp_mm": d} for d, f in POINTS]),
    "rows in JSON": json.dumps({"columns": ["Weg [mm]", "Kraft [kN]"], "data": POINTS}),
}


@pytest.mark.parametrize("text", EXPORTS.values(), ids=EXPORTS)
def test_read_unaided(curve, text):
    check(found := curve(text))
    assert found.repairs == ()


@pytest.mark.parametrize(
    ("heading", "form"),
    [("Нагрузка, т", "{t}"), ("Load (kg)", "{kg}"), ("F, кг", "{kg}"), ("Force [g]", "{kg}e3"), ("Load", "{kg} kg")],
)
def test_a_mass_is_its_weight_and_says_so(curve, heading, form):
    check(found := curve(f"Ход, мм;{heading}\n" + rows("{d};" + form)))
    assert [flag.kind for flag in found.repairs] == ["mass_unit"]


@pytest.mark.parametrize("page", ["cp1250", "iso8859_2", "cp852"])
@pytest.mark.parametrize(
    "heading", ["Próbka: długość\nWydłużenie;Obciążenie", "Zkouška č. 5\nDráha;Zatížení", "Idő\nElmozdulás;Erő"]
)
def test_central_european_code_pages(curve, page, heading):
    check(found := curve(f"{heading}\n(mm);(kN)\n{rows()}".encode(page)))
    assert heading.endswith(f"{found.displacement_column};{found.load_column}")


@pytest.mark.parametrize("preamble", ["", "Report 5\nDiameter;10;20\n"])
@pytest.mark.parametrize("delimiter", [";", "\t", " ", ","])
def test_no_heading(curve, preamble, delimiter):
    check(curve((preamble + rows("{i};{d};{n}")).replace(";", delimiter), load="3, N", displacement="2, mm"))


def test_the_mean_of_gauges(curve):
    found = curve("A, mm;B, mm;Load, kN\n" + rows("{more};-{less};{f}"), displacement=["A", "2"])
    check(found)
    assert found.displacement_column == "A, mm; B, mm"


HALF = [(d, f / 2) for d, f in POINTS[:4]]
SEVERAL = {
    "stacked": HEAD + rows() + rows(points=HALF),
    "a heading each": HEAD + rows() + "\nSpecimen 2\n" + HEAD + rows(points=HALF),
    "side by side": "S1;;S2;\nWeg;Kraft;Weg;Kraft\nmm;kN;mm;kN\n"
    + "".join(f"{d};{f};{d};{f / 2}\n" for d, f in POINTS[:4])
    + "3;12;;\n",
}


@pytest.mark.parametrize("text", SEVERAL.values(), ids=SEVERAL)
def test_several_specimens_in_a_file(saved, tmp_path, text):
    first, second = read_curves(Sources(tmp_path), saved(text).name, None)
    check(first)
    assert (first.part, second.part, list(second.loads)) == (1, 2, [load / 2 for load in LOADS[:4]])


def test_a_sheet_whose_first_specimen_ends_first(saved, tmp_path, xlsx):
    cells = [["Ход 1, мм", "Сила 1, кН", "Ход 2, мм", "Сила 2, кН"]]
    cells += [[*short, *long] for short, long in zip([*HALF, (None, None)], POINTS, strict=True)]
    first, second = read_curves(Sources(tmp_path), saved(xlsx(cells)).name, None)
    check(second)
    assert max(first.loads) == 12_700


# A file, what the case said at first, and what only the user can know, in the order in which it is asked for.
ADVISED = {
    "no heading": (rows("{i};{d};{n}"), {}, ["3", "N", "2", "mm"]),
    "no unit": ("Travel;Load\n" + rows("{d};{kg}"), {}, ["kgf", "mm"]),
    "a unit that is not known": ("Ход, мм;Нагрузка, тонн-сил\n" + rows("{d};{t}"), {}, ["тс"]),
    "a function of time": ("Ход, мм;F(t)\n" + rows(), {}, ["kN"]),
    "no names": ("a [mm];b\n" + rows("{d};{n}"), {}, ["b", "N"]),
    "a mass with no name": ("a [mm];b [т]\n" + rows("{d};{t}"), {}, ["b"]),
    "another unit than the file's": ("Ход, мм;Нагрузка, т\n" + rows("{d};{t}"), {"load": "2, kN"}, []),
    "grams called kilonewtons": ("Ход, мм;Load (gf)\n" + rows("{d};{kg}e3"), {"load": "Load, kN"}, []),
    "two displacements": ("Stroke;Force;2157\nmm;kN;mm\n" + rows("{d};{f};{i}"), {}, []),
    "columns named alike": ("Load, kN;LVDT, mm;LVDT, mm;2\n" + rows("{f};{d};{d};{i}"), {}, []),
    "hundredths": ("Индикатор, 0,01 мм;F, кН\n" + rows("{d}e2;{f}"), {}, ["0.01 мм"]),
    "a multiplier by the unit": ("Displacement (x0.001 mm);F, kN\n" + rows("{d}e3;{f}"), {}, ["µm"]),
    "a multiplier by the name": ("s, мм;F·10³, Н\n" + rows(), {}, ["кН"]),
    "a multiplier among the units": ("t;Travel;Load\ns;mm;x10 N\n" + rows("{i};{d};{f}e2"), {}, ["10 N"]),
    "a multiplier in the chosen name": ("s, mm;F, 10 N\n" + rows("{d};{f}e2"), {"load": "F, 10 N"}, ["daN"]),
    "JSON": (json.dumps({"force": LOADS, "displacement": MOVES}), {}, ["N", "mm"]),
    "several specimens": (SEVERAL["stacked"], {}, []),
}
BLANK = re.compile("NUMBER|UNIT|COLUMN|НОМЕР|ЕДИНИЦА|СТОЛБЕЦ")


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(("text", "said", "known"), ADVISED.values(), ids=ADVISED)
def test_advice_gives_the_right_numbers_when_followed(curve, text, said, known, lang):
    known, refusals = iter(known), 0
    while True:
        try:
            found = curve(text, **said)
            break
        except InputError as error:
            advice = re.search(r"\{file: …, (.+?)\}", error.say(lang))[1]
        said = said | yaml.safe_load("{" + BLANK.sub(lambda _: next(known), advice) + "}")
        refusals += 1
        assert refusals < 4
    check(found)
    assert refusals


def test_the_advised_mean_is_of_the_gauges_alone(curve):
    text = "Stroke, mm;LVDT 1, mm;LVDT 2, mm;Load, kN\n" + rows("{i};{more};{less};{f}")
    with pytest.raises(InputError) as refused:
        curve(text)
    check(curve(text, **yaml.safe_load(re.search(r"displacement: \[.+\]", str(refused.value))[0])))


@pytest.mark.parametrize(
    ("text", "said", "cause"),
    [
        ("Sollkraft, kN;" + HEAD + rows("{i};{d};{f}"), {"load": "1"}, "what the machine was told"),
        ("Strain, mm/mm;Load, kN\n" + rows(), {"displacement": "1, mm"}, "cannot be the displacement"),
        (HEAD + rows(), {"displacement": ["1", "Displacement"]}, "chosen twice"),
        (HEAD + rows(), {"part": 2}, "no curve 2"),
        ('{"force": [1, 2,', {}, "damaged"),
        ('{"name": "A1"}', {}, "holds no curve"),
    ],
    ids=range(6),
)
def test_refusals(curve, text, said, cause):
    with pytest.raises(InputError, match=cause):
        curve(text, **said)


STRAIGHT = [(at / 20, at / 2) for at in range(41)]


@pytest.mark.parametrize("shown", ["", "NaN", "#N/A"])
def test_the_column_of_a_removed_gauge_may_be_left_empty(curve, shown):
    text = HEAD + "".join(f"{d if f <= 12 else shown};{f}\n" for d, f in STRAIGHT)
    found = curve(text)
    assert (peak(found), flag_load(found, "gauge_lost")) == (20_000, pytest.approx(12_000, abs=500))
    assert (displacement_at(found, 10_000), displacement_at(found, 13_000)) == (1, None)
    with pytest.raises(InputError, match=":27: the row"):
        curve(text + "2.05;3\n")


@pytest.mark.parametrize(("ending", "is_cut"), [("2.05;2", True), ("2.05;2\n", False), ("2.9;2", False)])
def test_a_fall_in_the_last_row_is_a_failure_unless_the_number_may_be_torn(curve, ending, is_cut):
    assert flagged(curve(HEAD + rows(points=STRAIGHT) + ending), "cut_short") == is_cut
