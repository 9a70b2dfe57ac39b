import csv
import re
from io import BytesIO, StringIO
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import docx
import openpyxl
import pytest

from anchorcheck.render.document import Cell, Document, Figure, Paragraph, Passage, Section, Table, headed
from anchorcheck.render.formats import FORMATS, chosen_format, file_bytes, write
from anchorcheck.render.symbols import symbol

TYPED = "=1+1 <b>&amp; {{7}} a|b [x](y) \x00\x1b\uffff\ud800"
LOADS = Table([["M10", "18,5", 3], ["M12", "—", 12]], [["Size", symbol("N_n"), "Count"]], figures_from=1)
SAMPLE = Document(
    "ru",
    "Title",
    [
        Section("Loads", [LOADS._replace(notes=["— none"])]),
        Section("Left out", [Section("Also left out", [])]),
        Passage([Paragraph("Mind", "warning"), headed("Cause", ["Detail"]), Paragraph("")]),
    ],
    preamble=[Paragraph("Under it")],
)


def sheet_of(document):
    return openpyxl.load_workbook(BytesIO(write(document, "xlsx"))).worksheets[0]


def test_text_indents_what_belongs_together_and_sets_figures_right():
    assert write(SAMPLE).splitlines() == [
        *("Title", "Under it", ""),
        *("Loads", "  Size    Nn  Count", "  M10   18,5      3", "  M12      —     12", "  — none", ""),
        *("! Mind", "Cause", "  Detail"),
    ]


def test_text_sets_terms_beside_their_blocks_and_folds_cells_to_given_widths():
    terms = Passage([headed("a", ["one", "two"]), headed("long", ["three"])], as_terms=True)
    assert write(Document("en", "", [terms])) == "a     one\n      two\nlong  three\n"
    lines = write(Document("en", "", [Table([["x\ny", "word " * 60]], widths=(1, 1))])).splitlines()
    assert max(map(len, lines)) <= 110 and lines[1].startswith("y  word") and "".join(lines).count("word") == 60


def test_markdown_and_csv():
    assert write(SAMPLE, "markdown").split("\n\n")[:4] == [
        *("# Title", "Under it", "## Loads"),
        "| Size | *N*<sub>n</sub> | Count |\n| --- | --- | --- |\n| M10 | 18,5 | 3 |\n| M12 | — | 12 |",
    ]
    assert file_bytes(SAMPLE, "csv") == "Size;Nn;Count\nM10;18,5;3\nM12;—;12\n".encode("utf-8-sig")


def test_a_merged_head_keeps_its_columns_where_cells_cannot_merge():
    head = [[Cell("What", columns=2, rows=2), Cell("Sizes", columns=2)], ["M10", "M12"]]
    assert write(Document("en", "", [Table([["a", "b", 1, 2]], head)]), "csv") == "What,,Sizes,\n,,M10,M12\na,b,1,2\n"


def test_a_lone_table_is_a_sheet_to_sort_with_figures_as_numbers():
    sheet = sheet_of(Document("ru", "Loads", [LOADS]))
    assert list(sheet.values) == [("Size", "Nn", "Count"), ("M10", 18.5, 3), ("M12", "—", 12)]
    assert (sheet.title, sheet.freeze_panes, sheet.auto_filter.ref) == ("Loads", "B2", "A1:C3")


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_takes_any_text_anywhere_and_repeats_byte_for_byte(form):
    table = Table([[TYPED, "-1.5"]], [[TYPED, "b"]], caption=TYPED, notes=[TYPED])
    blocks = [Section(TYPED, [headed(TYPED, [TYPED]), table, Figure(TYPED, TYPED)]), Table([]), Table([], [["a"]])]
    document = Document("en", TYPED, blocks, draft=TYPED, formal=True)
    data = file_bytes(document, form)
    assert data == file_bytes(document, form)
    if form == "docx":
        file = docx.Document(BytesIO(data))
        assert all(table.rows for table in file.tables)
        assert file.tables[0].cell(1, 0).text == file.core_properties.title == TYPED[:-4] + "\ufffd" * 4
    elif form == "xlsx":
        assert {cell.data_type for row in sheet_of(document) for cell in row if cell.value} == {"s"}
    elif form == "csv":
        assert [cell[:4] for cell in list(csv.reader(StringIO(write(document, form))))[1]] == ["'=1+", "-1.5"]
    else:
        assert b"\x1b" not in data and (form == "text" or not re.search(rb"(?<!\\)<b>", data))


def test_docx_names_only_what_it_holds():
    styles = ("body", "prose", "note", "warning", "verdict", "item", "subtitle", "subheading")
    document = SAMPLE._replace(preamble=[Paragraph("x", style) for style in styles], landscape=True)
    archive = ZipFile(BytesIO(write(document, "docx")))
    parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert all(len(ElementTree.fromstring(part.encode())) for part in parts.values())
    named = re.findall(r'w:(?:\w+Style|basedOn|next) w:val="(\w+)"', "".join(parts.values()))
    assert set(named) <= set(re.findall(r'w:styleId="(\w+)"', parts["word/styles.xml"]))
    targets = re.findall(r'Target="(.+?)"', parts["word/_rels/document.xml.rels"])
    assert {f"word/{target}" for target in targets} <= parts.keys()
    assert '<w:zoom w:percent="100"/>' in parts["word/settings.xml"]
    page = docx.Document(BytesIO(write(document, "docx"))).sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (297, 210)


@pytest.mark.parametrize(
    ("asked", "name", "expected"),
    [(None, "a.DOCX", "docx"), (None, "a.md", "markdown"), (None, "a.txt", "text"), ("csv", "a.htm", "csv")],
)
def test_the_format_follows_the_flag_and_then_the_ending(asked, name, expected):
    assert chosen_format(asked, Path(name)) == expected
