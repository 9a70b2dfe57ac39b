from pathlib import Path

import pytest

from anchorcheck.read.workbooks.formats import unit_in_text


@pytest.mark.parametrize(
    ("code", "cell"),
    [
        ('0.00" тс"', "2365.5 тс"),
        ('#,##0\\ "kgf";[Red]-0', "2365.5 kgf"),
        ("0\\ \\k\\N_)", "2365.5 kN"),
        ('0.0," kN"', "2.3655 kN"),
        ('General" mm2"', "2365.5 mm2"),
        ("0.0 [$кгс-419]", "2365.5 кгс"),
        ('0" шт"', 2365.5),
        ('0" г."', 2365.5),
    ],
)
def test_a_unit_in_the_number_format_is_the_cells_own(grids, xlsx, code, cell):
    (grid,) = grids(xlsx([[2365.5]], lambda sheet: setattr(sheet["A1"], "number_format", code)))
    assert grid.rows == [[cell]]


@pytest.mark.parametrize("name", ["units.xls", "units.ods"])
def test_units_in_the_formats_of_other_workbooks(grids, name):
    """LibreOffice saved both from one workbook, in which every cell of column A is 2365.5."""
    (grid,) = grids((Path(__file__).parent / "samples" / name).read_bytes())
    cells = ["2365.5 тс", "2365.5 kgf", "2.3655 kN", "2365.5 mm2", 2365.5, "2365.5 N", "236550 %", "2365.5 мм"]
    assert [row[0] for row in grid.rows] == cells


@pytest.mark.parametrize(
    ("shown", "cell"), [("2 365,50 тс", "2365.5 тс"), ("2,366 N", "2365.5 N"), ("2,4 кН", "2.3655 кН")]
)
def test_a_unit_in_the_text_shown(shown, cell):
    assert unit_in_text(shown, 2365.5).on(2365.5) == cell
