from datetime import date
from pathlib import Path

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.read.curves import read_curve
from anchorcheck.read.source import Sources

EXPORTS = Path(__file__).resolve().parents[3] / "shared/machine-exports"
real = pytest.mark.skipif(not EXPORTS.is_dir(), reason="the real exports are not here")
POINTS = [(0, 0), (0.5, 10.5), (1.25, 20), (2, 25.4), (3, 12)]
HEAD = "Displacement, mm;Load, kN\n"


def rows(form="{d};{f}", points=POINTS):
    return "".join(form.format(d=d, f=f, n=f * 1000, i=i) + "\n" for i, (d, f) in enumerate(points))


def commas(text):
    return text.replace(".", ",")


def check(curve, points=POINTS):
    assert list(curve.displacements) == pytest.approx([d for d, _ in points])
    assert list(curve.loads) == pytest.approx([f * 1000 for _, f in points])


@real
@pytest.mark.parametrize(
    ("name", "column", "count", "peak", "at_peak"),
    [
        ("mts793-de.dat", None, 455, 354076.54, 1.2504727),
        ("tensile-de.csv", None, 18876, 86.5222, 245.122),
        ("instron8852-de.csv", "Maschine", 712, 23371.8, 2.20705),
        ("instron8852-de.csv", "clip-gauge [mm]", 712, 23371.8, 1.35407),
    ],
)
def test_real_exports(name, column, count, peak, at_peak):
    curve = read_curve(Sources(EXPORTS), name, None, displacement=column)
    assert (len(curve.loads), *max(zip(curve.loads, curve.displacements, strict=True))) == pytest.approx(
        (count, peak, at_peak)
    )


@real
def test_a_real_export_with_several_displacements_lists_them():
    with pytest.raises(InputError, match=r"csv:2: several columns .*Maschine.*Clip-Gauge"):
        read_curve(Sources(EXPORTS), "instron8852-de.csv", None)


LAYOUTS = {
    "units in the heading": HEAD + rows(),
    "units on their own row": "Weg\tKraft\n(mm)\t(N)\n" + commas(rows("{d}\t{n}")),
    "units in the cells": "Ход;Усилие\n" + commas(rows("{d} мм;{f} кН")),
    "only units": "mm,kN\n" + rows("{d},{f}"),
    "symbols": "t, с;δ, мм;F, кН\n" + commas(rows("{i};{d};{f}")),
    "mixed letters": "Перемещение, мм;Нагрузка, H\n" + rows("{d};{n}"),
    "quoted decimal commas": '"Ход, мм","Сила, кН"\n' + commas(rows('"{d}","{f}"')),
    "heading cut by commas": "Ход, мм,Сила, кН\n" + rows("{d},{f}"),
    "spaces": "# Disp (mm) Load (kN)\n" + commas(rows("  {d}   {f}")),
    "grouped thousands": "Ход, мм;Сила, Н\n" + commas(rows("{d};{n:_.1f}")).replace("_", "\u00a0"),
    "negative": HEAD + rows("-{d};-{f}"),
    "preamble and footer": "Протокол № 5\nДиаметр;10;мм\nРазмеры;150;150\n\n" + HEAD + rows() + "\nИнженер;Иванов\n",
    "set point and crack": "Заданная нагрузка, кН;Трещина, мм;" + HEAD + rows("{i};0.3;{d};{f}"),
    "summary under": "№;" + HEAD + rows("{i};{d};{f}") + "Среднее;1.35;13.58\nРезультат;3;99\n",
    "summary above": "№;" + HEAD + "Max;3;25.4\n" + rows("{i};{d};{f}"),
    "summary in the first column": HEAD + rows() + "Максимум;25.4\n",
    "summary block": HEAD + "2;25.4\n\nt [s];" + HEAD + rows("{i};{d};{f}"),
    "another table after": HEAD + rows() + "\nTime, s;T, °C\n1;20\n2;21\n",
    "heading on every page": HEAD + rows(points=POINTS[:3]) + "\n" + HEAD + rows(points=POINTS[3:]),
    "empty rows": HEAD + rows("{d};{f}\n;"),
    "text columns": "Sample;" + HEAD.replace("\n", ";State\n") + rows("A;{d};{f};run"),
    "clock time": "Time;" + HEAD + rows("10:00:0{i};{d};{f}"),
}


@pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)
def test_layouts(curve, text):
    check(curve(text))


def test_a_sheet(curve, xlsx):
    cells = [["Испытание"], [], [None, "Перемещение", "Нагрузка"], [None, "мм", "кН"]]
    cells += [[None, d, f] for d, f in POINTS] + [["Итого", 6.75, 67.9]]
    check(curve(xlsx(cells, lambda sheet: sheet.merge_cells("A1:C1"))))


@pytest.mark.parametrize("cell", ["=1+1", "#N/A", date(2026, 4, 25), None, "—", True])
def test_a_bad_cell_is_named(curve, xlsx, cell):
    with pytest.raises(InputError, match="f:Sheet!B4: "):
        curve(xlsx([["Weg [mm]", "Kraft [kN]"], *POINTS[:2], [1, cell], *POINTS[2:]]))


def test_a_choice_may_supply_the_unit(curve):
    check(curve("s;F\n" + rows(), load="F, кН", displacement="1 [mm]"))
    check(curve("x;N_max\n" + rows("{d};{n}"), load="n_max [N]", displacement="x, мм"))


@pytest.mark.parametrize(
    ("text", "columns", "cause"),
    [
        ("Displacement, mm;Load\n" + rows(), {}, "“Load” has no known unit"),
        ("Displacement, mm;Load, tons\n" + rows(), {}, "has no known unit"),
        ("Displacement, mm;N_max\n" + rows(), {}, "no column is clearly the load"),
        ("Time, h;Ход, мм\n" + rows(), {}, "no column is clearly the load"),
        ("Gauge, mm;" + HEAD + rows("{i};{d};{f}"), {}, "several columns could be the displacement"),
        (HEAD + rows(), {"load": "Lod"}, "Did you mean “Load”"),
        (HEAD + rows(), {"load": "Load, N"}, "in kN, but the case says N"),
        ("t, s;" + HEAD + rows("{i};{d};{f}"), {"load": "t"}, "cannot be the load"),
        (HEAD + rows() + HEAD + rows(), {}, "holds 2 curves"),
        (HEAD + "0;0\n1;2\n", {}, "at least 3"),
        (HEAD + "0;0\n1;1,234\n2;2,345\n", {}, "f:3: .*decimals or thousands"),
        (HEAD + "0;0.5\n1;12,346\n2;12.347\n", {}, "f:3: .*decimals or thousands"),
        ("Disp [mm],Load [kN]\n" + commas(rows("{d:.1f},{f:.1f}")), {}, "f:2: .*commas may be parting"),
        (HEAD + rows("{i};{d};{f}"), {}, "f:2: the row does not match"),
        (HEAD + rows("{d};0"), {}, "never rises"),
        (HEAD + rows("0;{f}"), {}, "never changes"),
        (HEAD + rows(points=POINTS[::-1]), {}, "reverse order"),
        ("Displacement, mm;Load, mV\n" + rows(), {"load": "Load, kN"}, "is in mV, so it cannot be the load"),
        (rows(), {}, "no curve was found"),
    ],
    ids=range(19),
)
def test_doubt_is_refused(curve, text, columns, cause):
    with pytest.raises(InputError, match=cause):
        curve(text, **columns)


LONG = [(i / 100, i / 50) for i in range(2000)]


@pytest.mark.parametrize(
    "damage", ["1.5;", ";2", "1.5", "NaN;2", "1.5;2x", "1.5;nan", "1.5;2;3;4", "#N/A;2", "1;1e999"]
)
@pytest.mark.parametrize("at", [0, 1200, 2000])
def test_a_damaged_row_is_an_error_at_its_line(curve, damage, at):
    with pytest.raises(InputError, match=f"f:{at + 2}: "):
        curve(HEAD + rows(points=LONG[:at]) + damage + "\n" + rows(points=LONG[at:]))


@pytest.mark.parametrize("damage", ["ERR;ERR", "Pause", "Max;7", "x1.5;2"])
def test_words_among_the_points_do_not_cut_the_curve_short(curve, damage):
    with pytest.raises(InputError, match="f:1202: "):
        curve(HEAD + rows(points=LONG[:1200]) + damage + "\n" + rows(points=LONG[1200:]))


@pytest.mark.parametrize("form", ["{d};{f}", "{d} mm;{n:_.1f} N", "{d:E};{f:E}"])
def test_a_long_record_keeps_every_point(curve, form):
    check(curve(HEAD + commas(rows(form, LONG)).replace("_", " ")), LONG)
