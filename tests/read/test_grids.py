import re
import shutil
import struct
import subprocess
from datetime import date, datetime

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.base.units import UNITS
from anchorcheck.read import limits
from anchorcheck.read.scalars import BadCell, parse_date, parse_number


@pytest.mark.parametrize(
    "text",
    [
        "Серия;N, кН\nА1;25,4\n",
        "sep=;\nСерия;N, кН\nА1;25,4",
        "Серия\tN, кН\r\n А1 \t25,4\r\n\t\r\n",
        'Серия,"N, кН"\nА1,"25,4"\n',
        '"Серия"; "N, кН";;\n"А1"; "25,4";;\n',
    ],
)
def test_delimiters(grids, text):
    (grid,) = grids(text.encode("cp1251"))
    assert grid.rows == [["Серия", "N, кН"], ["А1", "25,4"]]


def test_one_column_is_not_cut_at_its_decimal_commas(grids):
    assert grids("N, кН\n25,4\n26,1\n")[0].rows == [["N, кН"], ["25,4"], ["26,1"]]


def test_lines_are_counted_through_cells_that_span_them(grids):
    (grid,) = grids('"Анкер" ООО\n\n' + 'a;"two\nlines"\n' * 2000 + "b;1\n")
    assert grid.rows[0] == ["Анкер ООО", None]
    assert grid.rows[2:-1] == [["a", "two\nlines"]] * 2000
    assert str(grid.origin(2002, 1)) == "f:4003"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,N,note\n1,25,4,\n", "f:2: .*commas may be parting"),
        ('a;b\n1;"x\n2;y\n3;"z"\n', "f:2: a quote"),
        ("\n\n", "empty"),
        ("<?xml version?>", "format cannot be read"),
        ('<meta charset="utf-8">\n<table>', "a web page"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        ("a;b\n" + "1;" * 60_000, "f:2: the line is longer"),
        ("a;" * 1001, "past the limit"),
    ],
    ids=range(9),
)
def test_unusable_tables(grids, content, cause):
    with pytest.raises(InputError, match=cause):
        grids(content)


ROWS = [["Серия", 25.4, 0.12345, 12, date(2026, 12, 20), True, "#DIV/0!"], [None, "=B1*2", '=""', " 1,5 "]]


def dress(sheet):
    sheet.merge_cells("A1:A2")
    sheet["C1"].number_format = "0.0%"
    sheet["D1"].number_format = '0"%"'


def check_dressed(grid):
    name, load, share, plain, day, flag, error = grid.rows[0]
    assert (name, load, plain, flag, error) == ("Серия", 25.4, 12, True, BadCell("#DIV/0!"))
    assert parse_number(share, UNITS["percent"], ",") == pytest.approx(0.12345)
    assert parse_date(day) == date(2026, 12, 20)
    assert (grid.rows[1][0], grid.copies, grid.rows[1][3]) == ("Серия", {(1, 0): (0, 0)}, "1,5")
    assert str(grid.origin(1, 27)) == "f:Sheet!AB2"


@pytest.mark.parametrize(
    "rewrite",
    [
        None,
        lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", xml),
        lambda xml: re.sub(rb'<c r="(\w+)"( [^>/]*)', rb"<c\2 r='\1'", xml),
        lambda xml: re.sub(rb' r="[A-Z]1"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
    ],
    ids=["plain", "zero for a result", "address last", "no addresses", "prefixes"],
)
def test_xlsx_cells(grids, xlsx, rewrite):
    (grid,) = grids(xlsx(ROWS, dress, rewrite))
    check_dressed(grid)
    assert grid.rows[1][1] == BadCell()


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_saved_by_libreoffice(grids, xlsx, tmp_path, tmp_path_factory, suffix):
    (tmp_path / "book.xlsx").write_bytes(xlsx([[*ROWS[0][:-1], "=1/0"], ROWS[1]], dress))
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "out", "book.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    (grid,) = grids((tmp_path / f"out/book.{suffix}").read_bytes())
    check_dressed(grid)
    assert grid.rows[1][1:3] == [50.8, None]


def test_a_far_cell_is_refused_but_far_formatting_is_not(grids, xlsx):
    def format_far(sheet):
        sheet["XFD1048576"].number_format = "0.00"

    assert grids(xlsx([[1]], format_far))[0].rows == [[1]]
    with pytest.raises(InputError, match="f:Sheet: the table is past the limit"):
        grids(xlsx([[1]], lambda sheet: sheet.cell(1048576, 16384, 1)))


def test_unpacked_size_is_limited(grids, xlsx, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacked"):
        grids(xlsx([[1]]))


def test_ods_cells(grids, ods):
    cells = (
        '<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="2.5"/>'
        '<table:table-cell table:formula="of:=1+1"/>'
        '<table:table-cell office:value-type="date" office:date-value="2026-12-20"/>'
        "<table:table-cell><office:annotation><text:p>remark</text:p></office:annotation>"
        "<text:p>a<text:s/>b</text:p></table:table-cell>"
    )
    blank = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    (grid,) = grids(ods(f"<table:table-row>{cells}</table:table-row>{blank}"))
    assert grid.rows == [[2.5, 2.5, BadCell(), datetime(2026, 12, 20), "a b"]]
    with pytest.raises(InputError, match="past the limit"):
        grids(ods(f'<table:table-row table:number-rows-repeated="999999999">{cells}</table:table-row>'))


def test_a_ring_of_sectors_in_an_xls_file_is_refused(grids):
    def entry(name, kind, child, first, size):
        title = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBBiii36xii4x", title, len(title), kind, 1, -1, -1, child, first, size)

    head = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x9i", 62, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, 2, 1, -2, 0, 0
    )
    sectors = struct.pack("<4i", -3, -2, -2, -2)
    folder = entry("Root Entry", 5, 1, 3, 512) + entry("Workbook", 2, -1, 0, 100)
    ring = struct.pack("<2i", 1, 0)
    parts = [head.ljust(512, b"\xff"), sectors.ljust(512, b"\xff"), folder.ljust(512, b"\0"), ring.ljust(1024, b"\xff")]
    with pytest.raises(InputError, match="sector chain"):
        grids(b"".join(parts))


def test_a_far_cell_is_noticed_wherever_it_stands_in_a_long_sheet(grids, xlsx):
    rows = [[number, number] for number in range(600)]
    assert len(grids(xlsx(rows))[0].rows) == 600
    for far in (b"XFD2", b"B9999999"):
        with pytest.raises(InputError) as caught:
            grids(xlsx(rows, rewrite=lambda xml, far=far: xml.replace(b'r="B2"', b'r="%s"' % far)))
        assert caught.value.problems[0].message.key == "read.table_too_large"
